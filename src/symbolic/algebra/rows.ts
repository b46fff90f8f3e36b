// A polynomial as dense rows, on which a change of basis in one variable is done in place.
// In a, the rows of a²b + 3ab + 5 are [0, 3, 1] for the monomial b, and [5] for the monomial 1.
import { addProduct, type Int, intList } from "./int.js";
import { exponentAt, type Monomial, monomialQuotient, powerAt } from "./monomial.js";
import { Polynomial } from "./polynomial.js";

/** The coefficients of the powers of one variable, lowest first. */
export type Row = Int[];

export interface PolynomialTerm {
  readonly monomial: Monomial;
  readonly coefficient: Int;
}

/** A row in the variable for each monomial in the others. */
export function rowsIn({ names, monomials, coefficients }: Polynomial, variable: number): Map<Monomial, Row> {
  const following = names.length - 1 - variable;
  const rows = new Map<Monomial, Row>();
  for (let term = 0; term < monomials.length; term++) {
    const exponent = exponentAt(monomials[term], following);
    const others = monomialQuotient(monomials[term], powerAt(following, exponent));
    let row = rows.get(others);
    if (!row) rows.set(others, (row = intList()));
    while (row.length <= exponent) row.push(0);
    row[exponent] = coefficients[term];
  }
  return rows;
}

/** The sum of terms whose monomials differ and whose coefficients are not 0. It sorts the list. */
export function polynomialOf(names: readonly string[], terms: PolynomialTerm[]): Polynomial {
  terms.sort(inDescendingOrder);
  const monomials: Monomial[] = [];
  const coefficients = intList();
  for (let i = 0; i < terms.length; i++) {
    monomials.push(terms[i].monomial);
    coefficients.push(terms[i].coefficient);
  }
  return new Polynomial(names, monomials, coefficients);
}

const inDescendingOrder = (a: PolynomialTerm, b: PolynomialTerm): number => (a.monomial > b.monomial ? -1 : 1);

/** From p(x) to p(x + by). */
export function shiftRow(row: Row, by: number): void {
  for (let done = 0; done < row.length - 1; done++) {
    for (let k = row.length - 2; k >= done; k--) row[k] = addProduct(row[k], row[k + 1], by);
  }
}

/** Rewrites a row in x in the basis 1, x, u, xu, u², xu², ... with u = x(x + shift). */
export function toCasimirBasis(row: Row, shift: number): void {
  for (let done = 2; shift !== 0 && done < row.length; done += 2) {
    for (let k = row.length - 1; k >= done; k--) row[k - 1] = addProduct(row[k - 1], row[k], -shift);
  }
}
