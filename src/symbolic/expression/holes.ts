// Where an expression has no value, in few words. Evaluation leaves that set in disjoint fragments. Each is widened,
// by dropping its conditions and joining it to others, for as long as it meets no point that has a value.
// For a quotient by (j j 0; m -m 0), "j-m integer, j+m >= 0, m > j" widens to "m > j".
import { type Constraint, Domain, zero } from "../domain/domain.js";
import { contains, hull } from "../domain/hull.js";
import { minimalConstraints } from "../domain/minimal-constraints.js";
import type { Piece, Term } from "../terms/term.js";
import type { Evaluation } from "./evaluator.js";
import { exclusionsOn, planeOf, rulesOut, sumKey } from "./exclusions.js";

/** Intersections of domains that widening may take. Past that the holes stay as they are, which is only longer. */
const MAX_INTERSECTIONS = 1500;

/** The points of a domain, or only those at which `factor` is 0. */
export interface Hole {
  readonly domain: Domain;
  readonly factor?: Term;
}

function fragments({ pieces, gaps }: Evaluation): Hole[] {
  const zeros = pieces.flatMap(({ domain, divisors = [] }) =>
    divisors.flatMap((factor): Hole[] => {
      const plane = planeOf(factor);
      const part = plane ? domain.and([zero(plane)]) : domain;
      return part ? [plane ? { domain: part } : { domain, factor }] : [];
    }),
  );
  // A factor may itself have no value in the holes without one, so those come first.
  return [
    ...gaps.map(({ domain }) => ({ domain })),
    ...zeros.filter(({ factor }) => !factor),
    ...zeros.filter(({ factor }) => factor),
  ];
}

/** The pieces' divisors must be exclusions. Outside `evaluated`, the expression is 0. */
export function holesOf(evaluation: Evaluation, evaluated: Domain): Hole[] {
  const found = fragments(evaluation);
  if (found.length === 0) return found;
  const everywhere = Domain.over(evaluated.reals);
  const outside = everywhere.without(evaluated.constraints).map((domain): Piece => ({ domain, terms: [] }));
  const valued = [...evaluation.pieces, ...outside];
  let budget = MAX_INTERSECTIONS;
  const isHole = (domain: Domain | undefined, factor?: Term): domain is Domain =>
    domain !== undefined &&
    !factor?.opaque.length &&
    valued.every(({ domain: own, divisors = [] }) => {
      if (budget-- <= 0) return false;
      const shared = own.and(domain.constraints);
      return !shared || (factor ? rulesOut(divisors, [factor], shared) : !exclusionsOn(divisors, shared));
    });
  const widened = ({ domain, factor }: Hole): Domain => {
    if (budget <= 0) return domain;
    const suffice = (constraints: readonly Constraint[]) => isHole(everywhere.and(constraints), factor);
    let kept = minimalConstraints(domain);
    const alone = kept.findLast((constraint) => suffice([constraint]));
    for (const constraint of alone ? [] : kept) {
      const others = kept.filter((other) => other !== constraint);
      if (suffice(others)) kept = others;
    }
    return everywhere.and(alone ? [alone] : kept) ?? domain;
  };
  const keyOf = ({ factor }: Hole) => sumKey(factor ? [factor] : []);
  let holes: Hole[] = [];
  for (const hole of found) {
    const alike = holes.filter((other) => keyOf(other) === keyOf(hole));
    if (budget > 0 && alike.some((other) => contains(other.domain, hole.domain))) continue;
    let domain = widened(hole);
    for (const other of budget > 0 ? alike : []) {
      const both = hull([domain, other.domain], everywhere);
      if (!isHole(both, hole.factor)) continue;
      domain = widened({ ...hole, domain: both });
      holes = holes.filter((kept) => kept !== other);
    }
    holes.push({ ...hole, domain });
  }
  return holes;
}
