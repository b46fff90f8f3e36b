import { isDefinedOn } from "../terms/canonical.js";
import { type Constraint, type Domain, nonNegative } from "../domain/domain.js";
import type { Gap } from "./evaluator.js";
import { restrictTerm } from "../terms/restrict.js";
import { canonicalSum } from "../terms/term-sum.js";
import { isClosed, negateTerm, type Piece, type Term } from "../terms/term.js";

/** A strip along an edge is checked step by step if it is no wider than this. */
const MAX_STRIP_WIDTH = 32;

/** The smallest domain that holds all the given ones and has only faces parallel to theirs or to `outer`'s. */
export function hull(domains: readonly Domain[], outer: Domain): Domain {
  const constraints = domains.flatMap((domain) => domain.constraints);
  const distinct = new Map(
    constraints.map((c) => [`${c.is} ${c.is === "nonNegative" ? c.form.familyKey : c.form.key}`, c]),
  );
  const shared = [...distinct.values()].flatMap((constraint): Constraint[] => {
    if (constraint.is !== "nonNegative")
      return domains.every((domain) => domain.implies(constraint)) ? [constraint] : [];
    const unit = outer.unit(constraint.form);
    const least = Math.min(...domains.map((domain) => domain.minimum(unit)));
    return least === -Infinity ? [] : [nonNegative(unit.shifted(-least))];
  });
  return outer.and(shared) ?? outer;
}

/** The steps of a narrow strip that the domain lies in, if it lies in one. */
export function stripSlices(domain: Domain): Domain[] | undefined {
  const strip = domain.inequalities.find((form) => domain.valueCount(form) <= MAX_STRIP_WIDTH);
  return strip && domain.slices(strip);
}

function agreesOn(terms: readonly Term[], { domain, terms: own }: Piece): boolean {
  if (![...terms, ...own].every((value) => isDefinedOn(value, domain))) return false;
  const restricted = [...terms, ...own.map(negateTerm)].map((value) => restrictTerm(value, domain));
  if (canonicalSum(restricted, domain).length === 0) return true;
  // On a strip, a formula can vanish at each step without being 0 as a polynomial.
  return stripSlices(domain)?.every((slice) => agreesOn(terms, { domain: slice, terms: own })) ?? false;
}

/** The terms of a sum of symbols drop out one by one at the edges, and the general formula often holds there too. */
export function singleFormula(domain: Domain, pieces: readonly Piece[], gaps: readonly Gap[]): Term[] | undefined {
  const candidates = pieces.filter(
    (piece) => piece.terms.length > 0 && isClosed(piece.terms) && piece.domain.solutions.size === domain.solutions.size,
  );
  if (candidates.length === 0 || gaps.some((gap) => gap.domain.and(domain.constraints))) return undefined;
  const inside = pieces.flatMap((piece) => {
    const part = piece.terms.length > 0 ? piece.domain : piece.domain.and(domain.constraints);
    return part ? [{ domain: part, terms: piece.terms }] : [];
  });
  const general = candidates.find(
    ({ terms }) =>
      terms.every((value) => isDefinedOn(value, domain)) && inside.every((piece) => agreesOn(terms, piece)),
  );
  return (
    general &&
    canonicalSum(
      general.terms.map((value) => restrictTerm(value, domain)),
      domain,
    )
  );
}
