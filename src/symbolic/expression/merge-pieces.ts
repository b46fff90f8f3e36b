// Joins cases on which one formula holds. The formula of one case is tried on the others, and then on all else that
// lies in their hull. So the ten cases of Σ ⟨j m-q 1 q | J m⟩², each 1, become 1 for |J-1| <= j <= J+1 and |m| <= J.
import type { Domain } from "../domain/domain.js";
import { facesAcross, hull, stripSlices } from "../domain/hull.js";
import { withinLimits } from "../symbolic-errors.js";
import type { Piece, Term } from "../terms/term.js";
import { agreesOn, type Formula, joined } from "./agreement.js";
import type { Evaluation, Gap } from "./evaluator.js";
import { sumKey } from "./exclusions.js";

export { stripSlices };

/** Factors compared and domains intersected in one round of the search for partial unions: a tenth of a second. */
const MAX_EFFORT = 8000;
/** Cases whose formulas are lifted and tried on all the others. */
const MAX_SEEDS = 3;

function sizeOf(formula: Formula): number {
  const sizes = formula.flatMap(({ linears, factorials, polynomials }) => [
    1 + linears.length + factorials.length,
    ...polynomials.map(({ base }) => base.size),
  ]);
  return sizes.reduce((total, size) => total + size, 0);
}

const isZero = ({ terms }: Piece): boolean => terms.length === 0;

/** The terms of a sum of symbols drop out one by one at the edges, and the general formula often holds there too. */
export function singleFormula(domain: Domain, pieces: readonly Piece[], gaps: readonly Gap[]): Term[] | undefined {
  const cases = pieces.filter((piece) => !isZero(piece));
  for (const { terms } of cases.filter((piece) => piece.domain.solutions.size === domain.solutions.size)) {
    const whole =
      cases.every((piece) => agreesOn(terms, piece)) && joined(terms, domain, cases, pieces.filter(isZero), gaps);
    if (whole && !whole.divisors?.length) return [...whole.terms];
  }
  return undefined;
}

/** The formulas to try for a case, as `liftings` lists them. */
type Lift = (seed: Piece) => Formula[];

class Merger {
  private effort = 0;
  private readonly zeros: readonly Piece[];

  /** Without `lift`, a formula is tried only on all the cases at once, and on those that are written alike. */
  constructor(
    private cases: readonly Piece[],
    private readonly evaluation: Evaluation,
    private readonly outer: Domain,
    private readonly lift?: Lift,
  ) {
    this.zeros = evaluation.pieces.filter((piece) => !cases.includes(piece));
  }

  /** The members as one case. Their loose hull has the simpler conditions, so it is tried first. */
  private union(formula: Formula, members: readonly Piece[]): Piece | undefined {
    const { gaps, rules, pieces } = this.evaluation;
    const domains = members.map(({ domain }) => domain);
    const others = this.cases.filter((piece) => !members.includes(piece));
    for (const faces of [[], [...rules, ...facesAcross(domains)]]) {
      this.effort += pieces.length + gaps.length;
      const domain = hull(domains, this.outer, faces);
      if (others.some((other) => other.domain.and(domain.constraints))) continue;
      const whole = joined(formula, domain, members, this.zeros, gaps);
      if (whole) return whole;
    }
    return undefined;
  }

  /** The most general cases first, and of those the shortest. */
  private seeds(): Piece[] {
    return this.cases.toSorted(
      (a, b) => a.domain.solutions.size - b.domain.solutions.size || sizeOf(a.terms) - sizeOf(b.terms),
    );
  }

  private whole(around: Domain): Piece | undefined {
    const seeds = this.seeds();
    const general = seeds.filter(({ domain }) => domain.solutions.size === around.solutions.size);
    const lifted = this.lift && general.length === 0 ? seeds.slice(0, MAX_SEEDS).flatMap(this.lift) : [];
    for (const formula of [...general.map(({ terms }) => terms), ...lifted]) {
      const whole = seeds.every((piece) => agreesOn(formula, piece)) && this.union(formula, this.cases);
      if (whole) return whole;
    }
    return undefined;
  }

  /** The largest union around a seed that is found by adding the cases that agree, all at once or else one by one. */
  private grown(formula: Formula, seed: Piece, agreeing: readonly Piece[], isGreedy: boolean) {
    const whole = this.union(formula, [seed, ...agreeing]);
    if (whole) return { whole, members: [seed, ...agreeing] };
    let best = { whole: seed, members: [seed] };
    for (let size = 0; isGreedy && agreeing.length > 1 && size < best.members.length;) {
      size = best.members.length;
      for (const piece of agreeing.filter((other) => !best.members.includes(other))) {
        const larger = this.effort < MAX_EFFORT && this.union(formula, [...best.members, piece]);
        if (larger) best = { whole: larger, members: [...best.members, piece] };
      }
    }
    return best;
  }

  /** One round over the cases. `formulasOf` lists what is tried for a seed, and `isNear` says on which others. */
  private mergeSome(formulasOf: Lift, isNear: (seed: Piece, other: Piece) => boolean, isGreedy: boolean): void {
    this.effort = 0;
    for (const seed of this.seeds()) {
      if (this.effort > MAX_EFFORT) return;
      if (!this.cases.includes(seed)) continue;
      const near = this.cases.filter((other) => other !== seed && isNear(seed, other));
      let best = { whole: seed, members: [seed] };
      for (const formula of near.length > 0 ? formulasOf(seed) : []) {
        const agreeing = near.filter(
          (other) => (this.effort += sizeOf(formula) + sizeOf(other.terms)) < MAX_EFFORT && agreesOn(formula, other),
        );
        if (agreeing.length < best.members.length) continue;
        const own = this.grown(formula, seed, agreeing, isGreedy);
        if (own.members.length > best.members.length) best = own;
      }
      this.cases = this.cases.flatMap((piece) =>
        piece === seed ? [best.whole] : best.members.includes(piece) ? [] : [piece],
      );
    }
  }

  merge(around: Domain): readonly Piece[] {
    const whole = withinLimits(() => this.whole(around));
    if (whole) return [whole];
    const keys = new Map(this.cases.map((piece) => [piece, sumKey(piece.terms)]));
    const keyOf = (piece: Piece) => keys.get(piece) ?? sumKey(piece.terms);
    const isEdge = ({ domain }: Piece, other: Piece) =>
      domain.equations.every((form) => other.domain.reduce(form).isZero);
    withinLimits(() => {
      const isNear = (seed: Piece, other: Piece) =>
        keyOf(seed) === keyOf(other) || (this.lift !== undefined && isEdge(seed, other));
      // A greedy round can give a shared edge to the wrong side, so whole unions go first.
      if (this.lift) this.mergeSome(this.lift, () => true, false);
      this.mergeSome(({ terms }) => [terms], isNear, true);
      if (this.lift) this.mergeSome(this.lift, () => true, true);
    });
    return this.cases;
  }
}

/**
 * As few cases as are found to say the same as `cases`, and a domain that holds them. They are among the pieces of
 * the evaluation, whose divisors must be exclusions; its other pieces are 0. It must cover `outer`.
 */
export function mergeCases(
  cases: readonly Piece[],
  evaluation: Evaluation,
  outer: Domain,
  lift?: Lift,
): { domain: Domain; cases: readonly Piece[] } {
  const around = (pieces: readonly Piece[]) =>
    pieces.length === 1
      ? pieces[0].domain
      : hull(
          pieces.map((piece) => piece.domain),
          outer,
        );
  const domain = around(cases);
  const merged = cases.length === 1 ? cases : new Merger(cases, evaluation, outer, lift).merge(domain);
  return { domain: merged.length === cases.length ? domain : around(merged), cases: merged };
}
