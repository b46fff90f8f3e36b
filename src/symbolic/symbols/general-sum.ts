import { canonicalTerm } from "../terms/canonical.js";
import { simplestPhase } from "../domain/congruences.js";
import { type Domain, integer, nonNegative } from "../domain/domain.js";
import { compareForms, LinearForm, namesIn } from "../algebra/linear-form.js";
import type { Plan } from "./shortest-series.js";
import { instantiate } from "./series.js";
import {
  byKey,
  mergePowers,
  multiplyTerms,
  negateTerm,
  powers,
  type Summation,
  type Term,
  term,
  ZERO,
} from "../terms/term.js";
import { stepOf } from "./theorems.js";

/** With larger numbers in the arguments, the factorials before a sum are shorter as they stand than multiplied out. */
const MAX_TIDIED_CONSTANT = 20;

/** Names for summation indices that hide none of the variables in use. */
function freshNames(wanted: readonly string[], taken: readonly string[]): string[] {
  for (let suffix = 0; ; suffix++) {
    const plain = wanted.length === 1 ? [wanted, ["k"], ["t"]] : [wanted];
    const names = plain[suffix] ?? wanted.map((name) => `${name}${suffix - plain.length + 1}`);
    if (!names.some((name) => taken.includes(name))) return [...names];
  }
}

/** Drops each bound that another makes needless; `sign` is 1 for lower bounds and -1 for upper ones. */
export function essentialBounds(bounds: readonly LinearForm[], sign: number, domain: Domain): LinearForm[] {
  let kept = bounds.toSorted(compareForms);
  for (const bound of kept.toReversed()) {
    const others = kept.toSpliced(kept.lastIndexOf(bound), 1);
    if (others.some((other) => domain.implies(nonNegative(other.minus(bound).scaled(sign))))) kept = others;
  }
  return kept;
}

/** Nests the sums in the order of `indices`, with each factor outside the sums that it does not depend on. */
function nest(summand: Term, indices: readonly string[], domain: Domain): Term {
  const depends = ({ base }: { base: LinearForm }) => indices.some((index) => stepOf(base, index) !== 0);
  const merged = mergePowers(
    summand.factorials.filter((factorial) => !depends(factorial)),
    byKey,
  );
  const atZero = new Map(indices.map((index) => [index, LinearForm.ZERO]));
  const outside = term({ phase: summand.phase.substitute(atZero), factorials: merged });
  if (indices.length === 0) return outside;
  const [index, ...inner] = indices;
  const variable = LinearForm.variable(index);
  const inside = summand.factorials.filter(depends);
  const limiting = inside
    .filter(({ base, exponent }) => exponent < 0 && inner.every((other) => stepOf(base, other) === 0))
    .map(({ base }) => base);
  const bounds = (step: number) => {
    const own = limiting.filter((form) => stepOf(form, index) === step);
    return essentialBounds(
      own.map((form) => variable.plus(form, -step)),
      step,
      domain,
    );
  };
  const within = domain.and([integer(variable), ...limiting.map(nonNegative)]) ?? domain;
  const body = nest(term({ phase: summand.phase.minus(outside.phase), factorials: inside }), inner, within);
  const summation: Summation = { type: "summation", index, lower: bounds(1), upper: bounds(-1), body };
  return { ...outside, opaque: powers([summation], 1) };
}

/** The symbol as the plan's sums with explicit bounds. An index that can only be 0 is left out. */
export function generalSum(plan: Plan, args: readonly LinearForm[], domain: Domain): Term {
  const limits = plan.limits.map((limit) => (limit === 0 ? 0 : Infinity));
  const names = freshNames(plan.equation.indices, [
    ...namesIn(args),
    ...domain.solutions.keys(),
    ...domain.lattice.names,
  ]);
  const { prefactor, terms } = instantiate({ ...plan, limits }, args, names);
  if (terms.length === 0) return ZERO;
  const open = names.filter((_, k) => limits[k] > 0);
  const whole = multiplyTerms(prefactor, nest(terms[0], open, domain));
  if (args.every(({ value }) => Math.abs(value) <= MAX_TIDIED_CONSTANT)) return canonicalTerm(whole, domain);
  const { phase, sign } = simplestPhase(whole.phase, domain);
  return { ...(sign < 0 ? negateTerm(whole) : whole), phase, factorials: mergePowers(whole.factorials, byKey) };
}
