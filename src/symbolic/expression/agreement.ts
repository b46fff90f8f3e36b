// Whether one formula can stand for several pieces. It must equal each of them, the zeros among them included, and
// conditions of the form "≠ 0" must rule out just the points that have no value.
import type { Domain } from "../domain/domain.js";
import { stripSlices } from "../domain/hull.js";
import { isDefinedOn } from "../terms/canonical.js";
import { restrictTerm } from "../terms/restrict.js";
import { canonicalSum } from "../terms/term-sum.js";
import { isClosed, negateTerm, type Piece, type Power, type Term } from "../terms/term.js";
import type { Gap } from "./evaluator.js";
import { distinctTerms, excludedPlane, exclusionsOn, rulesOut, sumKey, vanishingFactors } from "./exclusions.js";

export type Formula = readonly Term[];

/** Whether a formula has a value at every point of the domain that the exclusions leave. */
function isDefinedBeside(formula: Formula, exclusions: readonly Term[], domain: Domain): boolean {
  const raised = <Base>(factors: readonly Power<Base>[]) =>
    factors.map(({ base, exponent }) => ({ base, exponent: Math.abs(exponent) }));
  return formula.every((value) => {
    const { linears, polynomials, opaque } = value;
    return (
      isDefinedOn(
        { ...value, linears: raised(linears), polynomials: raised(polynomials), opaque: raised(opaque) },
        domain,
      ) && rulesOut(exclusions, vanishingFactors(value, -1, domain), domain)
    );
  });
}

export function agreesOn(formula: Formula, piece: Piece): boolean {
  const { domain, terms, divisors = [] } = piece;
  if (!exclusionsOn(divisors, domain) || sumKey(formula) === sumKey(terms)) return true;
  if (!isClosed(formula) || !isDefinedBeside(formula, divisors, domain)) return false;
  const restricted = [...formula, ...terms.map(negateTerm)].map((value) => restrictTerm(value, domain));
  if (canonicalSum(restricted, domain).length === 0) return true;
  // On a strip, a formula can vanish at each step without being 0 as a polynomial.
  return stripSlices(domain)?.every((slice) => agreesOn(formula, { ...piece, domain: slice })) ?? false;
}

function partsIn<Part extends { readonly domain: Domain }>(parts: readonly Part[], domain: Domain): Part[] {
  return parts.flatMap((part) => {
    const shared = part.domain.and(domain.constraints);
    return shared ? [{ ...part, domain: shared }] : [];
  });
}

/** Exclusions that rule out just the points without a value, for a domain that the pieces and gaps cover. */
function sharedExclusions(domain: Domain, pieces: readonly Piece[], gaps: readonly Gap[]): Term[] | undefined {
  const planes = gaps.flatMap((gap) => gap.domain.equations.map((form) => domain.reduce(form)));
  const valid = distinctTerms([
    ...planes.filter((form) => !form.isConstant).map(excludedPlane),
    ...pieces.flatMap(({ divisors = [] }) => divisors),
  ]).filter(
    (factor) =>
      isDefinedOn(factor, domain) &&
      pieces.every(({ divisors = [], domain: own }) => rulesOut(divisors, [factor], own)),
  );
  const isComplete =
    gaps.every((gap) => !exclusionsOn(valid, gap.domain)) &&
    pieces.every(({ divisors = [], domain: own }) => rulesOut(valid, divisors, own));
  return isComplete ? exclusionsOn(valid, domain) : undefined;
}

/** One piece for a domain that is covered by `agreeing`, on which the formula is known to hold, `others` and `gaps`. */
export function joined(
  formula: Formula,
  domain: Domain,
  agreeing: readonly Piece[],
  others: readonly Piece[],
  gaps: readonly Gap[],
): Piece | undefined {
  const inside: Piece[] = [];
  for (const other of others) {
    const [part] = partsIn([other], domain);
    if (part && !agreesOn(formula, part)) return undefined;
    if (part) inside.push(part);
  }
  const divisors = sharedExclusions(domain, [...agreeing, ...inside], partsIn(gaps, domain));
  if (!divisors || !isDefinedBeside(formula, divisors, domain)) return undefined;
  return {
    domain,
    divisors,
    terms: canonicalSum(
      formula.map((value) => restrictTerm(value, domain)),
      domain,
    ),
  };
}
