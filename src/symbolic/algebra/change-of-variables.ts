import { spend } from "../../numeric/work-limits.js";
import { type Int, intList, multiply } from "./int.js";
import { type LinearForm, namesIn } from "./linear-form.js";
import { type Monomial, monomialProduct, powerAt } from "./monomial.js";
import { Polynomial, WORK_PER_COEFFICIENT } from "./polynomial.js";
import { polynomialOf, type PolynomialTerm, rowsIn, shiftRow } from "./rows.js";

/** With x + p/q for a variable x, times q^degree. That is a polynomial in y = qx, shifted by p. Its terms are unsorted. */
function shifted(polynomial: Polynomial, variable: number, by: number, scales: readonly Int[]): Polynomial {
  const degree = scales.length - 1;
  const following = polynomial.names.length - 1 - variable;
  const monomials: Monomial[] = [];
  const coefficients = intList();
  spend((WORK_PER_COEFFICIENT * polynomial.size * degree) / 2);
  rowsIn(polynomial, variable).forEach((row, others) => {
    for (let k = 0; k < row.length; k++) row[k] = multiply(row[k], scales[degree - k]);
    shiftRow(row, by);
    for (let k = row.length - 1; k >= 0; k--) {
      if (row[k] === 0) continue;
      monomials.push(monomialProduct(others, powerAt(following, k)));
      coefficients.push(multiply(row[k], scales[k]));
    }
  });
  return new Polynomial(polynomial.names, monomials, coefficients);
}

/** With the variable of each value, and its sign, in place of a variable. */
function renamed(polynomial: Polynomial, values: readonly LinearForm[]): Polynomial {
  const names = namesIn(values);
  const places = values.map((value) => names.length - 1 - names.indexOf(value.names[0]));
  const terms: PolynomialTerm[] = [];
  for (let term = 0; term < polynomial.size; term++) {
    let monomial: Monomial = 0;
    let sign = 1;
    for (let variable = 0; variable < values.length; variable++) {
      const exponent = polynomial.exponent(term, variable);
      monomial = monomialProduct(monomial, powerAt(places[variable], exponent));
      if (exponent % 2 === 1 && values[variable].coefficients[0] < 0) sign = -sign;
    }
    terms.push({ monomial, coefficient: multiply(polynomial.coefficients[term], sign) });
  }
  return polynomialOf(names, terms);
}

/**
 * The polynomial with a value in place of each variable, all at once. Each value is ±x + constant, and has a variable
 * x of its own. The true result is `numerator / denominator`.
 */
export function changeVariables(
  polynomial: Polynomial,
  values: readonly LinearForm[],
): { numerator: Polynomial; denominator: Int } {
  let numerator = polynomial;
  let denominator: Int = 1;
  for (let variable = 0; variable < values.length; variable++) {
    const value = values[variable];
    if (value.constant === 0) continue;
    const scales: Int[] = [1];
    for (let k = 0; k < polynomial.degreeIn(variable); k++) scales.push(multiply(scales[k], value.denominator));
    numerator = shifted(numerator, variable, value.constant, scales);
    denominator = multiply(denominator, scales[scales.length - 1]);
  }
  return { numerator: renamed(numerator, values), denominator };
}
