// Polynomials in powers of the Casimir v(v+1), and of the books' X = b(b+1)+c(c+1)-a(a+1).
// For X, a polynomial is first written in u = a(a+1), and then u = b(b+1)+c(c+1)-X is put in by Horner's rule.
// So a²+a-b² is u-b², which is b+c²+c-X.
import { add, intList, multiply } from "./int.js";
import { exponentAt, monomialProduct, powerAt } from "./monomial.js";
import type { Polynomial } from "./polynomial.js";
import { polynomialOf, type PolynomialTerm, type Row, rowsIn, toCasimirBasis } from "./rows.js";

/** The shift for which the polynomial could be one in v(v+shift), read off its two highest coefficients in v. */
export function shiftOfSymmetry(polynomial: Polynomial, variable: number): number | undefined {
  const degree = polynomial.degreeIn(variable);
  if (degree < 2 || degree % 2 === 1) return undefined;
  const { monomials, coefficients } = polynomial;
  const leading: number[] = [];
  const next: number[] = [];
  for (let term = 0; term < monomials.length; term++) {
    const exponent = polynomial.exponent(term, variable);
    if (exponent >= degree - 1) (exponent === degree ? leading : next).push(term);
  }
  if (next.length === 0) return 0;
  const shift = Math.round((2 * Number(coefficients[next[0]])) / (degree * Number(coefficients[leading[0]])));
  if (next.length !== leading.length || !Number.isSafeInteger(shift) || shift === 0) return undefined;
  const v = powerAt(polynomial.names.length - 1 - variable, 1);
  const ratio = multiply(shift, degree / 2);
  for (let i = 0; i < next.length; i++) {
    if (monomialProduct(monomials[next[i]], v) !== monomials[leading[i]]) return undefined;
    if (coefficients[next[i]] !== multiply(coefficients[leading[i]], ratio)) return undefined;
  }
  return shift;
}

/** The coefficients of the powers of v(v+shift), lowest first, if the polynomial is one in that. */
export function inCasimir(polynomial: Polynomial, variable: number, shift: number): Polynomial[] | undefined {
  const digits: PolynomialTerm[][] = [];
  while (2 * digits.length <= polynomial.degreeIn(variable)) digits.push([]);
  for (const [monomial, row] of rowsIn(polynomial, variable)) {
    toCasimirBasis(row, shift);
    for (let k = 0; k < row.length; k++) {
      if (row[k] === 0) continue;
      if (k % 2 === 1) return undefined;
      digits[k / 2].push({ monomial, coefficient: row[k] });
    }
  }
  return digits.map((terms) => polynomialOf(polynomial.names, terms));
}

/** A polynomial in two variables b and c: a row in c for each power of b. */
type Plane = Row[];

/** Lengthens the plane so that its row `i` has this many places. */
function rowOf(plane: Plane, i: number, length: number): Row {
  while (plane.length <= i) plane.push(intList());
  const row = plane[i];
  while (row.length < length) row.push(0);
  return row;
}

/** Adds b(b+1)+c(c+1) times one plane to another. */
function addWithCasimirs(source: Plane, target: Plane): void {
  for (let i = 0; i < source.length; i++) {
    const row = source[i];
    if (row.length === 0) continue;
    const twoUp = rowOf(target, i + 2, row.length);
    const oneUp = rowOf(target, i + 1, row.length);
    const level = rowOf(target, i, row.length + 2);
    for (let k = 0; k < row.length; k++) {
      const value = row[k];
      if (value === 0) continue;
      twoUp[k] = add(twoUp[k], value);
      oneUp[k] = add(oneUp[k], value);
      level[k + 2] = add(level[k + 2], value);
      level[k + 1] = add(level[k + 1], value);
    }
  }
}

/**
 * A polynomial in three variables, in powers of X = b(b+1)+c(c+1)-a(a+shift), where a is the chosen one. Each list has
 * the terms of one coefficient, lowest power first. They are at most linear in a.
 */
export function digitsInX(polynomial: Polynomial, variable: number, shift: number): PolynomialTerm[][] {
  // For each of b and c, how many variables follow it.
  const b = variable === 0 ? 1 : 2;
  const c = variable === 2 ? 1 : 0;
  // The coefficients of 1, a, u, au, u², ... at first, and with -X in place of u at the end.
  const planes: Plane[] = [];
  while (planes.length <= polynomial.degreeIn(variable)) planes.push([]);
  rowsIn(polynomial, variable).forEach((row, monomial) => {
    toCasimirBasis(row, shift);
    const inC = exponentAt(monomial, c);
    for (let k = 0; k < row.length; k++) {
      if (row[k] !== 0) rowOf(planes[k], exponentAt(monomial, b), inC + 1)[inC] = row[k];
    }
  });
  for (let done = 2; done < planes.length; done += 2) {
    for (let k = planes.length - 1; k >= done; k--) addWithCasimirs(planes[k], planes[k - 2]);
  }
  const digits: PolynomialTerm[][] = [];
  while (2 * digits.length < planes.length) digits.push([]);
  for (let k = planes.length - 1; k >= 0; k--) {
    for (let i = planes[k].length - 1; i >= 0; i--) {
      const row = planes[k][i];
      const start = monomialProduct(powerAt(2 - variable, k % 2), powerAt(b, i));
      for (let j = row.length - 1; j >= 0; j--) {
        const coefficient = multiply(row[j], k % 4 < 2 ? 1 : -1);
        if (coefficient !== 0) digits[k >> 1].push({ monomial: monomialProduct(start, powerAt(c, j)), coefficient });
      }
    }
  }
  return digits;
}
