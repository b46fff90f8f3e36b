// Finds the first of many changes with which a claim holds. Each must pass three sieves: estimates at a few points, where
// nearly all fail at once; exact values at more points; and the full judgement. So a suggestion is never a guess.
import { parseTranslated } from "../../input/latex/translated.js";
import { WignerError } from "../../numeric/errors.js";
import { metered } from "../../numeric/work-limits.js";
import { LinearForm, type Substitution } from "../../symbolic/algebra/linear-form.js";
import { constantsOf, type Expression, rational, variablesOf } from "../../symbolic/expression/expression.js";
import { scopeOfComparison } from "../comparison-domain.js";
import { PointFinder } from "../points.js";
import { sample } from "../sampling.js";
import { attempt, type Claim, strangersOf, unknownsOf } from "./claim.js";
import { Estimator, type Point } from "./estimates.js";
import { judge, withoutEdges } from "./judge.js";
import { domainOf, hiddenEquations } from "./narrowing.js";
import type { Suggestion } from "./verdicts.js";

/** Candidates that are judged in full. */
export const MAX_JUDGED = 4;
/** The smallest points at which a candidate is tried, and the work that it may take. */
const [POINTS, TRIAL_WORK] = [24, 5e7];
/** Points at which it is estimated, and how far apart two estimates of one value may be. */
const [ESTIMATES, ROUNDING] = [6, 1e-6];
/** A search ends at this cost, a second or two. It is counted in characters that are read. */
const MAX_COST = 1_500_000;
/** The cost of a step of an estimate, of the domain of a new call, and of a trial with exact values. */
const [STEP_COST, DOMAIN_COST, TRIAL_COST] = [0.2, 1000, 4000];

/** The bounds of a sum are worked out as it is read. */
const SUM_COST = 4;

export interface Candidate {
  readonly change: () => string;
  readonly callText?: string;
  readonly formulaText?: string;
}

/** Holds formulas against one call. */
export class Trial {
  private readonly scope;
  readonly points: readonly Substitution[];
  private readonly found: Iterator<Substitution>;

  constructor(private readonly claim: Claim) {
    const { call, assumptions } = withoutEdges(claim) ?? claim;
    this.scope = scopeOfComparison(
      call,
      constantsOf(call),
      assumptions.flatMap(({ options }) => options[0] ?? []),
    );
    this.found = new PointFinder(this.scope.domain, variablesOf(call)).points(POINTS);
    // The larger of the small points come first: at the smallest, most factors are 1.
    this.points = this.morePoints(POINTS).reverse();
  }

  /** After the smallest come random ones from further out. */
  morePoints(count: number): Substitution[] {
    return Array.from({ length: count }, () => this.found.next()).flatMap((next) => (next.done ? [] : [next.value]));
  }

  private outcomeAt(formula: Expression, points: readonly Substitution[]) {
    return metered(() => sample(this.claim.call, formula, this.scope, points, true), TRIAL_WORK);
  }

  /** Agreement says little if there are few points at which both have a value, or at which the call is not 0. */
  passes(formula: Expression): boolean {
    const { points } = this;
    const outcome = this.outcomeAt(formula, points);
    if (typeof outcome !== "number" || outcome === 0) return false;
    if (3 * outcome < 2 * Number(this.outcomeAt(this.claim.call, points))) return false;
    const isTelling = (point: Substitution) => typeof this.outcomeAt(rational(0n), [point]) !== "number";
    return this.claim.formulaText === "0" || 8 * points.filter(isTelling).length >= points.length;
  }
}

/** The number of variables that the rules leave free to grow; -1 if they allow nothing. */
export function widthOf(claim: Claim, domain = domainOf(claim)): number {
  if (!domain) return -1;
  const free = variablesOf(claim.call).flatMap((name) =>
    domain.solutions.has(name) ? [] : [LinearForm.variable(name)],
  );
  return free.filter((form) => domain.maximum(form) - domain.minimum(form) === Infinity).length;
}

/** A change of the symbol must not make the equation true by leaving little to compare. */
function isAsWide(claim: Claim, width: number): boolean {
  const domain = domainOf(claim);
  return domain !== undefined && widthOf(claim, domain) >= width && hiddenEquations(claim, domain).length === 0;
}

const differ = (a: number, b: number): boolean =>
  Number.isFinite(a + b) && Math.abs(a - b) > ROUNDING * Math.abs(a) + ROUNDING ** 2;

class Search {
  private readonly estimator = new Estimator();
  private readonly trial: Trial;
  /** With the estimates of the two sides as printed. */
  private readonly points: readonly { point: Point; call: number; formula: number; isFar: boolean }[];
  private cost = 0;
  private judged = 0;

  constructor(
    private readonly claim: Claim,
    private readonly width: number,
  ) {
    this.trial = new Trial(claim);
    const far = this.trial.morePoints(2 * ESTIMATES);
    const points = [...far, ...this.trial.points]
      .map((values) => new Map([...values].map(([name, { value }]) => [name, value])))
      .map((point, i) => ({
        isFar: i < far.length,
        point,
        call: this.estimator.at(claim.call, point),
        formula: this.estimator.at(claim.formula, point),
      }))
      .filter(({ call }) => Math.abs(call) > ROUNDING ** 2 || claim.formulaText === "0");
    // Those at which the print fails tell most.
    const failing = points.filter(({ call, formula }) => differ(call, formula)).slice(0, ESTIMATES);
    this.points = [...failing, ...points.filter((point) => !failing.includes(point)).slice(0, ESTIMATES)];
  }

  get isOver(): boolean {
    return this.cost + STEP_COST * this.estimator.steps > MAX_COST || this.judged >= MAX_JUDGED;
  }

  private isPlainlyWrong({ call, formula }: Claim): boolean {
    const isOwnCall = call === this.claim.call;
    const failing = this.points.filter((known) => differ(known.call, known.formula)).length;
    let gaps = 0;
    return this.points.some((known) => {
      const left = isOwnCall ? known.call : this.estimator.at(call, known.point);
      const right = formula === this.claim.formula ? known.formula : this.estimator.at(formula, known.point);
      // To take away the value at the points that fail is no repair, but for a few at the edge.
      if (!Number.isFinite(left + right))
        return differ(known.call, known.formula) && (known.isFar || ++gaps > failing / 2);
      // A new call may be forbidden at the old one's points.
      return (isOwnCall || Math.abs(left) > ROUNDING ** 2) && differ(left, right);
    });
  }

  private read(text: string | undefined, printed: Expression): Expression {
    this.cost += (text?.length ?? 0) * (text?.includes("sum(") ? SUM_COST : 1);
    return text === undefined ? printed : parseTranslated(text);
  }

  judgementOn({ callText, formulaText }: Candidate) {
    const { claim } = this;
    const changed = {
      ...claim,
      callText: callText ?? claim.callText,
      formulaText: formulaText ?? claim.formulaText,
      call: this.read(callText, claim.call),
      formula: this.read(formulaText, claim.formula),
    };
    if (this.isPlainlyWrong(changed) || strangersOf(changed).length > 0 || unknownsOf(changed).length > 0)
      return undefined;
    if (callText !== undefined) this.cost += DOMAIN_COST;
    if (callText !== undefined && !isAsWide(changed, this.width)) return undefined;
    // The box in which a new call's points are looked for grows with each variable.
    this.cost += TRIAL_COST * (callText === undefined ? 1 : 1 + 2 ** (variablesOf(changed.call).length - 6));
    if (!(callText === undefined ? this.trial : new Trial(changed)).passes(changed.formula)) return undefined;
    this.judged++;
    return judge(changed);
  }
}

/** A new call must leave `width` variables free. */
export function firstThatHolds(
  claim: Claim,
  candidates: readonly Candidate[],
  width = widthOf(claim),
): Suggestion | undefined {
  const search = new Search(claim, width);
  let best: Suggestion | undefined;
  for (const candidate of candidates) {
    if (search.isOver) break;
    const { change, callText = claim.callText, formulaText = claim.formulaText } = candidate;
    // To make a delta 1 is to leave it out.
    if (/delta\(([^(),]+),\1\)/.test(candidate.formulaText ?? "")) continue;
    const outcome = attempt(() => search.judgementOn(candidate));
    if (!outcome || outcome instanceof WignerError || outcome.verdict === "different") continue;
    const suggestion = { change: change(), call: callText, formula: formulaText, verdict: outcome.verdict };
    if (outcome.verdict === "proved" || !outcome.warnings) return suggestion;
    best ??= suggestion;
  }
  return best;
}
