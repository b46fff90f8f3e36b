// Turns two sides in plain syntax into a claim that can be judged: abbreviations are written out, conditions become
// assumptions, and one side becomes the call. Beside a symbol with a, b and c, the condition a+b+c = 2g defines g, and
// says that it is an integer.
import { type Assumption, checkNames } from "../../input/conditions/assumptions.js";
import { parseTranslated, VARIABLE, writtenOut } from "../../input/latex/translated.js";
import { isIndicator } from "../../input/notation/functions.js";
import { WignerError } from "../../numeric/errors.js";
import { linear } from "../../render/layout/display-tree.js";
import { PLAIN, writeInfix } from "../../render/print/infix.js";
import { LinearForm, namesIn } from "../../symbolic/algebra/linear-form.js";
import { type Expression, type SymbolCall, variablesOf } from "../../symbolic/expression/expression.js";
import { assumptionsOfCase } from "../cases.js";

export interface Claim {
  readonly callText: string;
  readonly formulaText: string;
  readonly call: Expression;
  readonly formula: Expression;
  readonly assumptions: readonly Assumption[];
}

/** One case of an equality, in plain syntax. */
interface Translation {
  readonly left: string;
  readonly right: string;
  /** The lists of conditions of this case, and of those before it. */
  readonly when: readonly (readonly string[])[];
  readonly earlier: readonly Translation["when"][];
  /** The conditions of the whole equation. */
  readonly conditions: readonly string[];
  /** Conditions that are used only if they fit. */
  readonly optional: readonly string[];
  readonly meaningOf: (name: string) => string | undefined;
}

export const writeForm = (form: LinearForm): string => writeInfix(linear(form), PLAIN).replaceAll(" ", "");

export const partsOf = (value: Expression): Expression[] => [
  value,
  ...("operands" in value ? value.operands.flatMap(partsOf) : []),
];

export const symbolsIn = (value: Expression): SymbolCall[] =>
  partsOf(value).flatMap((part) => (part.type === "symbol" && !isIndicator(part.definition.name) ? [part] : []));

/** The arguments that are no projections. */
export const momentaOf = ({ definition, args }: SymbolCall): LinearForm[] =>
  args.filter((_, i) => !/^m/i.test(definition.parameters[i]));

export const namesInSymbols = (value: Expression): string[] => namesIn(symbolsIn(value).flatMap(({ args }) => args));

export function claimOf(callText: string, formulaText: string, assumptions: readonly Assumption[]): Claim {
  return { callText, formulaText, call: parseTranslated(callText), formula: parseTranslated(formulaText), assumptions };
}

/** The names that are neither arguments of a symbol nor bounds of a sum. */
export function unknownsOf({ call, formula }: Claim): string[] {
  const bounds = [call, formula]
    .flatMap(partsOf)
    .flatMap((part) => (part.type === "summation" ? part.operands.slice(1) : []));
  const known = [...[call, formula].flatMap(namesInSymbols), ...bounds.flatMap(variablesOf)];
  return [...new Set([call, formula].flatMap(variablesOf))].filter((name) => !known.includes(name));
}

/** The formula's names that the call lacks. */
export function strangersOf({ call, formula }: Claim): string[] {
  const own = variablesOf(call);
  return variablesOf(formula).filter((name) => !own.includes(name));
}

/** Whether a symbol has -j-1 for a momentum. Books continue the symbols to those, and here they are 0. */
export function hasMirroredMomentum({ call, formula }: Claim): boolean {
  const momenta = [call, formula].flatMap(symbolsIn).flatMap(momentaOf);
  return momenta.some(
    (form) => form.constant < 0 && !form.isConstant && form.coefficients.every((weight) => weight < 0),
  );
}

/** The result, or else the mistake that stood in its way. */
export function attempt<T>(work: () => T): T | WignerError {
  try {
    return work();
  } catch (error) {
    if (error instanceof WignerError) return error;
    throw error;
  }
}

class Names {
  private readonly meanings = new Map<string, string>();

  /** The `fixed` names stand for themselves. */
  constructor(
    private readonly fixed: readonly string[],
    private readonly elsewhere: Translation["meaningOf"],
  ) {}

  readonly writtenOut = (text: string): string =>
    writtenOut(text, (name) =>
      this.fixed.includes(name) ? undefined : (this.meanings.get(name) ?? this.elsewhere(name)),
    );

  /** With only those names written out that conditions define. */
  readonly withOwn = (text: string): string => writtenOut(text, (name) => this.meanings.get(name));

  /** What is left of a condition once any name that it defines is taken from it. */
  define(condition: string): string[] {
    const [, left, right] = /^([^=<>]+) = ([^=<>]+)$/.exec(condition) ?? [];
    const isNew = (name: string) => !this.fixed.includes(name) && !this.meanings.has(name);
    if (!left) return [condition];
    if (left.match(VARIABLE)?.[0] === left && isNew(left)) {
      this.meanings.set(left, right);
      return [];
    }
    const gap = attempt(() => parseTranslated(`${left}-(${right})`));
    if (gap instanceof WignerError || gap.type !== "linear") return [condition];
    const [name, ...others] = gap.form.names.filter(isNew);
    if (name === undefined || others.length > 0) return [condition];
    const [weight, { denominator }] = [gap.form.coefficientOf(name), gap.form];
    this.meanings.set(name, writeForm(LinearForm.variable(name).minus(gap.form.scaled(denominator, weight))));
    return Math.abs(weight) === 2 * denominator && gap.form.names.length > 2 ? [`${name} integer`] : [];
  }
}

export interface ReadClaim extends Claim {
  /** The optional conditions that were used. */
  readonly used: readonly string[];
  /** Why a difference would not be a fault of the print, as when a condition could not be used. */
  readonly obstacle?: string;
}

export function readClaim({ left, right, when, earlier, conditions, optional, meaningOf }: Translation): ReadClaim {
  const raw = [left, right].map((text) => parseTranslated(text));
  const leading = raw.findIndex((side) => symbolsIn(side).length > 0);
  if (leading < 0) throw new WignerError("No symbol could be read in it.");
  const indices = raw.flatMap(partsOf).flatMap((part) => (part.type === "summation" ? [part.index] : []));
  const fixed = [...namesInSymbols(raw[leading]), ...indices];
  const names = new Names(fixed, meaningOf);
  const defining = (texts: readonly string[], own = names) => texts.flatMap((text) => own.define(text));
  const [ownWhen, ownConditions] = [when.map((texts) => defining(texts)), defining(conditions)];
  const extras = optional.map((text) => ({ text, rest: names.define(text) }));
  let claim = claimOf(
    names.writtenOut(leading === 0 ? left : right),
    names.writtenOut(leading === 0 ? right : left),
    [],
  );
  const reversed = {
    ...claim,
    callText: claim.formulaText,
    formulaText: claim.callText,
    call: claim.formula,
    formula: claim.call,
  };
  if (strangersOf(claim).length > 0 && symbolsIn(claim.formula).length > 0 && strangersOf(reversed).length === 0)
    claim = reversed;

  const variables = variablesOf(claim.call);
  const assumed = (own: Translation["when"], before: Translation["earlier"] = [], write = names.writtenOut) =>
    attempt(() => {
      const assumptions = assumptionsOfCase(own, before, (text) => parseTranslated(write(text.trim())));
      checkNames(assumptions, variables, "the symbol");
      return assumptions;
    });
  // In another case, the same letter may be defined in another way: a+b+c = 2g, and a+b+c = 2g+1.
  const before = earlier.map((lists) => {
    const own = new Names(fixed, meaningOf);
    return lists.map((texts) => defining(texts, own).map((text) => text.replace(/^\S+(?= integer$)/, own.writtenOut)));
  });
  const required = [assumed(ownWhen, before), ...ownConditions.map((text) => assumed([[text]]))];
  const fitting = extras.flatMap(({ text, rest }) => {
    const assumptions = assumed([rest], [], names.withOwn);
    return assumptions instanceof WignerError || assumptions.length === 0 ? [] : [{ text, assumptions }];
  });
  return {
    ...claim,
    assumptions: [
      ...required.flatMap((own) => (own instanceof WignerError ? [] : own)),
      ...fitting.flatMap((own) => own.assumptions),
    ],
    used: fitting.map(({ text }) => text),
    obstacle: required.find((own) => own instanceof WignerError)?.message,
  };
}
