// The one form of a sum over a product of symbols, which `recouple` and `simplify` share. It is a Term whose opaque
// factors are symbols. Flat, its indices stand beside it; `nest` moves them into it as summations, and `flatten` back.
import { LinearForm, type Substitution } from "../../symbolic/algebra/linear-form.js";
import { type Constraint, integer, nonNegative } from "../../symbolic/domain/domain.js";
import { supportOf } from "../../symbolic/expression/evaluator.js";
import type { SymbolDefinition } from "../../symbolic/expression/expression.js";
import { DELTA, TRIANGLE } from "../../symbolic/symbols/delta-and-triangle.js";
import { CG } from "../../symbolic/symbols/related-coefficients.js";
import { constraintsOf } from "../../symbolic/symbols/symbol-rules.js";
import { W3F, W6F, W9F } from "../../symbolic/symbols/wigner-symbols.js";
import { substituteTerm } from "../../symbolic/terms/restrict.js";
import { freshName, namesInTerm } from "../../symbolic/terms/term-names.js";
import { multiplyTerms, type Opaque, type SymbolFactor, type Term } from "../../symbolic/terms/term.js";

/** Σ term, over all integer and half-integer values of the indices at which the limits and the symbols' rules hold. */
export interface SymbolSum {
  readonly indices: readonly string[];
  readonly term: Term;
  /** What restricts the variables and indices beyond the symbols' rules, such as the bounds that a user gave. */
  readonly limits: readonly Constraint[];
}

export const DEFINITIONS: Readonly<Record<SymbolFactor["name"], SymbolDefinition>> = {
  w3f: W3F,
  cg: CG,
  w6f: W6F,
  w9f: W9F,
  delta: DELTA,
  triangle: TRIANGLE,
};

export const unsummed = (term: Term): SymbolSum => ({ indices: [], term, limits: [] });

/** The term's own symbols, each as often as its exponent says. */
export function symbolsOf({ opaque }: Term): SymbolFactor[] {
  return opaque.flatMap(({ base, exponent }) =>
    base.type === "symbol" ? Array<SymbolFactor>(exponent).fill(base) : [],
  );
}

const knownRules = new WeakMap<Opaque, readonly Constraint[]>();

/** The selection rules of a factor that is not itself a sum. */
export function rulesOfFactor(factor: Opaque): readonly Constraint[] {
  if (factor.type === "written") return supportOf(factor.expression);
  if (factor.type !== "symbol") return [];
  let rules = knownRules.get(factor);
  if (!rules) knownRules.set(factor, (rules = constraintsOf(DEFINITIONS[factor.name].rules(factor.args))));
  return rules;
}

export const rulesOf = ({ opaque }: Term): Constraint[] => opaque.flatMap(({ base }) => rulesOfFactor(base));

export const constraintsOfSum = ({ term, limits }: SymbolSum): Constraint[] => [...rulesOf(term), ...limits];

/** The indices and the variables. */
export function namesInSum({ indices, term, limits }: SymbolSum): string[] {
  return [...new Set([...indices, ...namesInTerm(term), ...limits.flatMap(({ form }) => form.names)])];
}

export function substituteLimits(limits: readonly Constraint[], values: Substitution): Constraint[] {
  return limits.map(({ is, form }) => ({ is, form: form.substitute(values) }));
}

/** An index that gets a value is no longer summed over. */
export function substituteSum({ indices, term, limits }: SymbolSum, values: Substitution): SymbolSum {
  return {
    indices: indices.filter((index) => !values.has(index)),
    term: substituteTerm(term, values),
    limits: substituteLimits(limits, values),
  };
}

/** The same sum with indices whose names are not among those taken. */
export function avoiding(sum: SymbolSum, taken: readonly string[]): SymbolSum {
  const clashing = sum.indices.filter((index) => freshName(index, taken) !== index);
  if (clashing.length === 0) return sum;
  const used = new Set([...taken, ...namesInSum(sum)]);
  const names = new Map<string, string>();
  for (const index of clashing) used.add(names.set(index, freshName(index, used)).get(index) ?? index);
  const values = new Map([...names].map(([index, name]) => [index, LinearForm.variable(name)]));
  return { ...substituteSum(sum, values), indices: sum.indices.map((index) => names.get(index) ?? index) };
}

export function multiplySums(first: SymbolSum, second: SymbolSum): SymbolSum {
  const b = second.indices.length > 0 ? avoiding(second, namesInSum(first)) : second;
  const a = first.indices.length > 0 ? avoiding(first, namesInSum(b)) : first;
  return {
    indices: [...a.indices, ...b.indices],
    term: multiplyTerms(a.term, b.term),
    limits: [...a.limits, ...b.limits],
  };
}

/** The limits of an index that runs in steps of 1 from the largest lower bound to the smallest upper one. */
export function limitsOf(index: string, lower: readonly LinearForm[], upper: readonly LinearForm[]): Constraint[] {
  const x = LinearForm.variable(index);
  return [
    ...lower.flatMap((low) => [integer(x.minus(low)), nonNegative(x.minus(low))]),
    ...upper.map((high) => nonNegative(high.minus(x))),
  ];
}

/** Undoes the nesting. The outer indices come first. */
export function flatten(nested: Term): SymbolSum {
  const own = { ...nested, opaque: nested.opaque.filter(({ base }) => base.type !== "summation") };
  return nested.opaque.reduce((total, { base }) => {
    if (base.type !== "summation") return total;
    const { indices, term, limits } = avoiding(flatten(base.body), [base.index]);
    const bounds = base.isComplete ? [] : limitsOf(base.index, base.lower, base.upper);
    return multiplySums(total, { indices: [base.index, ...indices], term, limits: [...bounds, ...limits] });
  }, unsummed(own));
}
