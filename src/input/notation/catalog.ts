import { WignerError } from "../../numeric/errors.js";
import { defineByFormula } from "../../recoupling/formula/definition.js";
import { type TwelveJ, twelveJFirstKind, twelveJSecondKind } from "../../recoupling/formula/twelve-j.js";
import type { SymbolDefinition } from "../../symbolic/expression/expression.js";
import { CG, GAUNT, LS_JJ, RACAH_W, REAL_GAUNT, REDUCED_C } from "../../symbolic/symbols/related-coefficients.js";
import { W3F, W6F, W9F } from "../../symbolic/symbols/wigner-symbols.js";
import { quoted } from "../input-limits.js";

/** A way to call a symbol. */
interface Signature {
  readonly definition: SymbolDefinition;
  /** For each of the definition's parameters, the position at which it is typed. */
  readonly order?: readonly number[];
  /** The sizes of the lists that Mathematica groups the arguments in. */
  readonly lists?: readonly number[];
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

/** By name in lower case: ours, then SymPy's, then Mathematica's. */
const SIGNATURES = new Map<string, Signature | (() => Signature)>([
  ...[W3F, RACAH_W, GAUNT, REAL_GAUNT, REDUCED_C, LS_JJ].map(
    (definition) => [definition.name.toLowerCase(), { definition }] as const,
  ),
  ["w6f", SIX_J],
  ["w9f", NINE_J],
  ["cg", CLEBSCH_GORDAN],
  ["w12f1", twelveJ("w12f1", twelveJFirstKind)],
  ["w12f2", twelveJ("w12f2", twelveJSecondKind)],
  ["wigner_3j", { definition: W3F }],
  ["wigner_6j", SIX_J],
  ["wigner6j", SIX_J],
  ["wigner_9j", NINE_J],
  ["wigner9j", NINE_J],
  ["clebsch_gordan", { definition: CG, order: [0, 3, 1, 4, 2, 5] }],
  ["racah", { definition: RACAH_W }],
  ["real_gaunt", { definition: REAL_GAUNT }],
  ["threejsymbol", { definition: W3F, order: [0, 2, 4, 1, 3, 5], lists: [2, 2, 2] }],
  ["sixjsymbol", SIX_J],
  ["ninejsymbol", NINE_J],
  ["clebschgordan", CLEBSCH_GORDAN],
]);

export const SYMBOL_NAMES = "w3f, w6f, w9f, cg, racahW, gaunt, realGaunt, reducedC, lsjj, w12f1 and w12f2";

export function signatureOf(name: string): Signature | undefined {
  const entry = SIGNATURES.get(name.toLowerCase());
  return typeof entry === "function" ? entry() : entry;
}

/** A symbol by its own name, or as 3j, 6j or 9j. */
export function symbolNamed(name: string): SymbolDefinition {
  const signature = signatureOf(name.replace(/^([369])-?j$/i, "w$1f"));
  if (signature && !signature.order) return signature.definition;
  throw new WignerError(`Unknown symbol ${quoted(name)}. The symbols are 3j, 6j, 9j, ${SYMBOL_NAMES}.`);
}
