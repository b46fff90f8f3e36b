// The zeros of what a user has divided by. An exclusion is a term of one factor, and is printed as "factor ≠ 0".
import { LinearForm } from "../algebra/linear-form.js";
import type { Polynomial } from "../algebra/polynomial.js";
import { type Domain, nonNegative } from "../domain/domain.js";
import { restrictTerm } from "../terms/restrict.js";
import { canonicalSum } from "../terms/term-sum.js";
import { type Piece, powers, type Term, term, termKey } from "../terms/term.js";

export const sumKey = (terms: readonly Term[]): string => terms.map(termKey).join("+");
export const planeOf = (exclusion: Term): LinearForm | undefined => exclusion.linears.at(0)?.base;
export const excludedPlane = (form: LinearForm): Term => term({ linears: powers([form.direction], 1) });

export function distinctTerms(terms: readonly Term[]): Term[] {
  return [...new Map(terms.map((value) => [sumKey([value]), value])).values()];
}

/** Whether a polynomial is a positive number plus monomials that are never negative, as j² + j + 1 is for j >= 0. */
function isPlainlyPositive(polynomial: Polynomial, domain: Domain): boolean {
  const { names, coefficients, size } = polynomial;
  const isUnsigned = names.map((name) => domain.implies(nonNegative(LinearForm.variable(name))));
  return (
    names.every((_, variable) => polynomial.exponent(size - 1, variable) === 0) &&
    coefficients.every(
      (coefficient, i) =>
        coefficient > 0 && names.every((_, k) => isUnsigned[k] || polynomial.exponent(i, k) % 2 === 0),
    )
  );
}

/** The factors above the line (`side` 1) or below it (-1) that may be 0 somewhere on the domain. */
export function vanishingFactors({ linears, polynomials, opaque }: Term, side: 1 | -1, domain: Domain): Term[] {
  const basesOf = <Base>(factors: readonly { base: Base; exponent: number }[]) =>
    factors.filter(({ exponent }) => exponent * side > 0).map(({ base }) => base);
  return [
    ...basesOf(linears)
      .filter((form) => domain.canVanish(form))
      .map(excludedPlane),
    ...basesOf(polynomials)
      .filter((base) => !isPlainlyPositive(base, domain))
      .map((base) => term({ polynomials: powers([base], 1) })),
    ...basesOf(opaque).map((base) => term({ opaque: powers([base], 1) })),
  ];
}

/** Each has a value wherever those before it are not 0. */
export function exclusionsOf({ domain, terms, divisors = [], isGuarded }: Piece): Term[] {
  if (isGuarded) return [];
  return distinctTerms([
    ...divisors.flatMap((divisor) => vanishingFactors(divisor, 1, domain)),
    ...terms.flatMap((value) => vanishingFactors(value, -1, domain)),
  ]);
}

/** What exclusions come to on a smaller domain; undefined if one of them is 0 all over it. */
export function exclusionsOn(exclusions: readonly Term[], domain: Domain): Term[] | undefined {
  const found: Term[] = [];
  for (const exclusion of exclusions) {
    const own = canonicalSum([restrictTerm(exclusion, domain)], domain).at(0);
    if (!own) return undefined;
    found.push(...vanishingFactors(own, 1, domain));
  }
  return found;
}

/** Whether it is plain that, on the domain, `exclusions` rule out every point that `others` do. */
export function rulesOut(exclusions: readonly Term[], others: readonly Term[], domain: Domain): boolean {
  if (others.length === 0) return true;
  const keys = exclusionsOn(exclusions, domain)?.map((factor) => sumKey([factor]));
  return !keys || (exclusionsOn(others, domain)?.every((factor) => keys.includes(sumKey([factor]))) ?? false);
}
