import { WignerError } from "../../numeric/errors.js";
import { defineByFormula } from "../../recoupling/coefficient.js";
import { type TwelveJ, twelveJFirstKind, twelveJSecondKind } from "../../recoupling/formula/twelve-j.js";
import { completeSum } from "../../recoupling/sums/complete-sum.js";
import type { Expression, SymbolDefinition } from "../../symbolic/expression/expression.js";
import { DELTA, TRIANGLE } from "../../symbolic/symbols/delta-and-triangle.js";
import { CG, GAUNT, LS_JJ, RACAH_W, REAL_GAUNT, REDUCED_C } from "../../symbolic/symbols/related-coefficients.js";
import { W3F, W6F, W9F } from "../../symbolic/symbols/wigner-symbols.js";
import { quoted } from "../input-limits.js";
import { checkArity, toCall } from "./arguments.js";
import { type Application, bareName, BRA_KET, isSymbol, keyOf, SYMBOL_NAMES, type SymbolKey } from "./functions.js";
import { noted } from "./notes.js";
import type { Catalog } from "./parser.js";
import { withCalls } from "./printed/calls.js";
import { braKet, hintForCg, wigner3j } from "./printed/readings.js";

/** A way to call a symbol. */
interface Signature {
  readonly definition: SymbolDefinition;
  /** For each of the definition's parameters, the position at which it is typed. */
  readonly order?: readonly number[];
  /** The sizes of the lists that Mathematica groups the arguments in. */
  readonly lists?: readonly number[];
  /** For a symbol that is written in more than one order. */
  readonly read?: (application: Application, isDoubled: boolean) => Expression;
}

function twelveJ(name: string, build: () => TwelveJ): () => Signature {
  let signature: Signature | undefined;
  return () => {
    if (!signature) {
      const { parameters, formula } = build();
      signature = { definition: defineByFormula(name, parameters, formula) };
    }
    return signature;
  };
}

const SIX_J: Signature = { definition: W6F, lists: [3, 3] };
const NINE_J: Signature = { definition: W9F, lists: [3, 3, 3] };
const CLEBSCH_GORDAN: Signature = { definition: CG, lists: [2, 2, 2] };

const SIGNATURES: Readonly<Record<SymbolKey, Signature | (() => Signature)>> = {
  w3f: { definition: W3F },
  w6f: SIX_J,
  w9f: NINE_J,
  cg: CLEBSCH_GORDAN,
  racahw: { definition: RACAH_W },
  gaunt: { definition: GAUNT },
  realgaunt: { definition: REAL_GAUNT },
  reducedc: { definition: REDUCED_C },
  lsjj: { definition: LS_JJ },
  w12f1: twelveJ("w12f1", twelveJFirstKind),
  w12f2: twelveJ("w12f2", twelveJSecondKind),
  wigner_3j: { definition: W3F },
  wigner_6j: SIX_J,
  wigner6j: SIX_J,
  wigner_9j: NINE_J,
  wigner9j: NINE_J,
  clebsch_gordan: { definition: CG, order: [0, 3, 1, 4, 2, 5] },
  racah: { definition: RACAH_W },
  real_gaunt: { definition: REAL_GAUNT },
  threejsymbol: { definition: W3F, order: [0, 2, 4, 1, 3, 5], lists: [2, 2, 2] },
  sixjsymbol: SIX_J,
  ninejsymbol: NINE_J,
  clebschgordan: CLEBSCH_GORDAN,
  wigner3j: { definition: W3F, read: wigner3j },
  [BRA_KET]: { definition: CG, read: braKet },
  delta: { definition: DELTA },
  δ: { definition: DELTA },
  kroneckerdelta: { definition: DELTA },
  triangle: { definition: TRIANGLE },
};

/** The name is known to be a symbol's or an indicator's. */
function signatureOf(name: string): Signature {
  const entry = SIGNATURES[keyOf(name) as SymbolKey];
  return typeof entry === "function" ? entry() : entry;
}

/** A symbol by its own name, or as 3j, 6j or 9j. */
export function symbolNamed(name: string): SymbolDefinition {
  const own = name.replace(/^([369])-?j$/i, "w$1f");
  if (isSymbol(own) && !signatureOf(own).order && !signatureOf(own).read) return signatureOf(own).definition;
  throw new WignerError(`Unknown symbol ${quoted(name)}. The symbols are 3j, 6j, 9j, ${SYMBOL_NAMES}.`);
}

function applySymbol(application: Application, isDoubled: boolean): Expression {
  const { name: typedName, args, lists, position } = application;
  const name = bareName(typedName);
  const { definition, order, lists: sizes, read } = signatureOf(name);
  if (read) return read(application, isDoubled);
  // Without its lists, the order of ThreeJSymbol's arguments would be a guess.
  if (lists ? lists.join() !== sizes?.join() : sizes && order) {
    const expected = sizes
      ? `${sizes.length} lists of ${sizes[0]} arguments, each list in braces`
      : "no lists in braces";
    throw new WignerError(`${name} takes ${expected}.`, position);
  }
  const typedParameters = definition.parameters.map(
    (_, typed) => definition.parameters[order?.indexOf(typed) ?? typed],
  );
  checkArity(name, typedParameters, args.length, position);
  const symbol = toCall(definition, name, args, isDoubled, order);
  return definition === CG && !lists ? noted(symbol, () => hintForCg(symbol, application, order)) : symbol;
}

export const CATALOG: Catalog = { applySymbol, completeSum, withCalls };
