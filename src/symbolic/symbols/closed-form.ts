import { canonicalTerm, isDefinedOn } from "../terms/canonical.js";
import { sumByDixon } from "./dixon.js";
import { type Domain, nonNegative, zero } from "../domain/domain.js";
import type { Equation } from "./equations.js";
import { generalSum } from "./general-sum.js";
import { compareForms, type LinearForm } from "../algebra/linear-form.js";
import { openPlan, type Plan, rankedPlans } from "./shortest-series.js";
import { instantiate, seriesOf, termsOf } from "./series.js";
import { withinLimits } from "../symbolic-errors.js";
import type { Symmetry } from "./symmetries.js";
import { sumSeries } from "../terms/series-sum.js";
import { combineTerms } from "../terms/term-sum.js";
import { isClosed, multiplyTerms, type Piece, type Term } from "../terms/term.js";
import { sumOut } from "./theorems.js";

/** What the engine knows about one of the three symbols. */
export interface Method {
  readonly name: string;
  readonly equation: Equation;
  readonly symmetries: () => readonly Symmetry[];
  /** A single sum that is shorter than `equation`, for results that stay sums. */
  readonly shortSum?: Equation;
  /** Closes a sum that is left open. A 3j symbol needs none: where a theorem fits, one of its images has a finite sum. */
  readonly byTheorems?: typeof byTheorems;
  /** The forms that the selection rules keep non-negative. */
  readonly margins: (args: readonly LinearForm[]) => LinearForm[];
  /** The symbol on a part of the domain. */
  readonly derive: (args: readonly LinearForm[], domain: Domain) => Piece[];
}

/** A store of the finite sums that have been derived, which gives the formulas of related symbols. */
export interface Recollection {
  recall(method: Method, args: readonly LinearForm[], domain: Domain): Term[] | undefined;
  /** `phase` is that of the series, before the domain simplified it. */
  remember(method: Method, args: readonly LinearForm[], formula: Piece, phase: LinearForm): void;
}

let recollection: Recollection | undefined;

/** Does some work with a store. Outside such work, every formula is derived afresh. */
export function recalling<T>(store: Recollection, work: () => T): T {
  const outer = recollection;
  recollection = store;
  try {
    return work();
  } finally {
    recollection = outer;
  }
}

/** Terms in a sum that is written out. */
const MAX_TERMS = 4000;
/** The same, where a theorem must then be applied to each of them. */
const MAX_THEOREM_TERMS = 36;
/** Images that are tried until one gives a formula without 0/0 at an edge. The first nearly always does. */
const MAX_IMAGES = 8;
const MAX_CASES = 1100;
/** A closed form with factorials of a bounded offset gives way to cases, if there are no more than this many. */
const FEW_CASES = 64;
/** No variable of a user's can have these names. */
const INDICES = ["#x", "#y", "#z"];

const openCount = (plan: Plan): number => plan.limits.filter((limit) => limit === Infinity).length;

/** prefactor · Σ terms in canonical form, unless that fails to hold at every point of the domain. */
function finish(prefactor: Term, terms: readonly Term[], domain: Domain): Term[] | undefined {
  const combined = terms.length > 1 ? combineTerms(terms, domain) : terms;
  const closed = combined
    .map((value) => canonicalTerm(multiplyTerms(prefactor, value), domain))
    .filter(({ coefficient }) => !coefficient.isZero);
  return closed.every((value) => isDefinedOn(value, domain)) ? closed : undefined;
}

function byFiniteSum(method: Method, plans: readonly Plan[], args: readonly LinearForm[], domain: Domain) {
  for (const plan of plans.slice(0, MAX_IMAGES)) {
    if (openCount(plan) > 0 || plan.length > MAX_TERMS) break;
    const series = seriesOf(plan, args, INDICES);
    const { prefactor } = series;
    const closed = finish(prefactor, series.terms.length > 1 ? [sumSeries(series, domain)] : termsOf(series), domain);
    if (!closed) continue;
    recollection?.remember(method, args, { domain, terms: closed }, prefactor.phase);
    return closed;
  }
  return undefined;
}

export function byTheorems(plans: readonly Plan[], args: readonly LinearForm[], domain: Domain) {
  for (const plan of plans) {
    if (openCount(plan) !== 1 || plan.length > MAX_THEOREM_TERMS) continue;
    const { prefactor, terms } = instantiate(plan, args, INDICES);
    const summed = sumOut(terms, INDICES[plan.limits.indexOf(Infinity)], domain);
    // A pole above the line could revive a term that a zero below the line has removed.
    const hasNoPole = ({ factorials }: Term) =>
      factorials.every(({ base, exponent }) => exponent < 0 || domain.implies(nonNegative(base)));
    const closed = summed?.every(hasNoPole) && finish(prefactor, summed, domain);
    if (closed) return closed;
  }
  return undefined;
}

function byDixon(equation: Equation, args: readonly LinearForm[], domain: Domain): Piece[] | undefined {
  const { prefactor, terms } = instantiate(openPlan(equation), args, INDICES);
  const isSixBelow = terms[0]?.factorials.every(({ exponent }) => exponent < 0);
  const pieces: Piece[] = [];
  for (const part of (isSixBelow && sumByDixon(terms[0], INDICES[0], domain)) || []) {
    // A parity can pin a variable, and the terms would still be written in it.
    const closed = part.domain.solutions.size === domain.solutions.size && finish(prefactor, part.terms, part.domain);
    if (!closed) return undefined;
    pieces.push({ domain: part.domain, terms: closed });
  }
  return pieces.length > 0 ? pieces : undefined;
}

/** Of the margins that take finitely many values, at most `most`, the one that takes the fewest. */
function narrowest(margins: readonly LinearForm[], domain: Domain, most: number) {
  return margins
    .map((margin) => domain.unit(margin))
    .filter((form) => !form.isConstant)
    .map((form) => ({ form, count: domain.valueCount(form) }))
    .filter(({ count }) => count <= most)
    .sort((a, b) => a.count - b.count || compareForms(a.form, b.form))
    .at(0);
}

/** Estimates the cases by following the middle value of each offset in turn; `sample` is the case reached. */
function surveyCases(margins: readonly LinearForm[], domain: Domain, most: number): { count: number; sample: Domain } {
  const offset = narrowest(margins, domain, most);
  const middle = offset && domain.and([zero(offset.form.shifted(-domain.minimum(offset.form) - (offset.count >> 1)))]);
  if (!offset || !middle) return { count: offset?.count ?? 1, sample: domain };
  const rest = surveyCases(margins, middle, most);
  return { count: offset.count * rest.count, sample: rest.sample };
}

/** About how many cases there are, one for each value of the margins that the domain bounds. */
export const caseCount = (margins: readonly LinearForm[], domain: Domain): number =>
  surveyCases(margins, domain, MAX_CASES).count;

/** A closed form for each value of the offsets that the selection rules bound. */
function byCases(method: Method, args: readonly LinearForm[], domain: Domain, most: number): Piece[] | undefined {
  const margins = method.margins(args);
  const offset = narrowest(margins, domain, most);
  if (!offset) return undefined;
  const { count, sample } = surveyCases(margins, domain, most);
  const closes = (pieces: readonly Piece[]) => pieces.every(({ terms }) => isClosed(terms));
  if (count > most || (sample !== domain && !closes(method.derive(args, sample)))) return undefined;
  const pieces = domain.slices(offset.form).flatMap((slice) => method.derive(args, slice));
  return closes(pieces) ? pieces : undefined;
}

/** The best answer there is for a symbol with some variable in it, on a domain where its selection rules hold. */
export function deriveSymbol(method: Method, args: readonly LinearForm[], domain: Domain): Piece[] {
  const related = withinLimits(() => recollection?.recall(method, args, domain));
  if (related) return [{ domain, terms: related }];
  const plans = rankedPlans(method.equation, method.symmetries(), args);
  const finite = withinLimits(() => byFiniteSum(method, plans, args, domain));
  if (finite) {
    const hidesCases = finite.some(({ factorials }) => factorials.some(({ base }) => domain.maximum(base) < Infinity));
    return (hidesCases && byCases(method, args, domain, FEW_CASES)) || [{ domain, terms: finite }];
  }
  const pieces = withinLimits(() => {
    const summed = method.byTheorems?.(plans, args, domain);
    if (summed) return [{ domain, terms: summed }];
    return (method.shortSum && byDixon(method.shortSum, args, domain)) ?? byCases(method, args, domain, MAX_CASES);
  });
  if (pieces) return pieces;
  const zeroCount = (plan: Plan) => plan.limits.filter((limit) => limit === 0).length;
  const shortest = plans.reduce((best, plan) => (zeroCount(plan) > zeroCount(best) ? plan : best));
  return [{ domain, terms: [generalSum(method.shortSum ? openPlan(method.shortSum) : shortest, args, domain)] }];
}
