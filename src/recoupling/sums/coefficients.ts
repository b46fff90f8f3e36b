// An expression as a polynomial in one variable, with expressions for its coefficients.
import { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { Domain } from "../../symbolic/domain/domain.js";
import { evaluateWithExclusions } from "../../symbolic/expression/evaluator.js";
import { type Expression, linear, product, sum, variablesOf } from "../../symbolic/expression/expression.js";
import { NoCanonicalForm } from "../../symbolic/symbolic-errors.js";
import { constantExponent, isPlain } from "./expand.js";

/** Each degree more adds a line to the graph, and about triples the work. */
export const MAX_MOMENT = 10;

/** Lowest power first. */
export type Coefficients = readonly Expression[];

export const numberOf = (numerator: number, denominator = 1): Expression =>
  linear(LinearForm.number(numerator, denominator));

export const isPlainlyZero = (value: Expression): boolean => value.type === "linear" && value.form.isZero;

export function isIdenticallyZero(value: Expression): boolean {
  if (value.type === "linear" || !isPlain(value)) return isPlainlyZero(value);
  try {
    const { pieces, gaps } = evaluateWithExclusions(value, Domain.over(variablesOf(value)));
    return gaps.length === 0 && pieces.every(({ terms, divisors }) => terms.length === 0 && !divisors?.length);
  } catch (error) {
    if (error instanceof NoCanonicalForm) return false;
    throw error;
  }
}

export const times = (a: Expression, b: Expression): Expression =>
  isPlainlyZero(a) || isPlainlyZero(b) ? numberOf(0) : product(a, b);

export const plus = (a: Expression = numberOf(0), b: Expression = numberOf(0)): Expression =>
  isPlainlyZero(a) ? b : isPlainlyZero(b) ? a : sum(a, b);

export const addPolynomials = (a: Coefficients, b: Coefficients): Coefficients =>
  Array.from({ length: Math.max(a.length, b.length) }, (_, i) => plus(a[i], b[i]));

export function multiplyPolynomials(a: Coefficients, b: Coefficients): Coefficients {
  return a.reduce<Coefficients>(
    (total, own, i) =>
      addPolynomials(total, [...Array<Expression>(i).fill(numberOf(0)), ...b.map((other) => times(own, other))]),
    [],
  );
}

/** Undefined if the expression is no polynomial in the variable, or one of too high a degree. */
export function coefficientsIn(value: Expression, name: string): Coefficients | undefined {
  if (!variablesOf(value).includes(name)) return [value];
  if (value.type === "linear") {
    const slope = LinearForm.number(value.form.coefficientOf(name), value.form.denominator);
    return [linear(value.form.substitute(new Map([[name, LinearForm.ZERO]]))), linear(slope)];
  }
  const exponent = value.type === "power" ? constantExponent(value) : undefined;
  const isRepeated =
    value.type === "power" && exponent?.denominator === 1 && exponent.value > 0 && exponent.value <= MAX_MOMENT;
  const operands = isRepeated
    ? Array<Expression>(exponent.value).fill(value.operands[0])
    : value.type === "sum" || value.type === "product"
      ? value.operands
      : [];
  let total: Coefficients | undefined;
  for (const operand of operands) {
    const own = coefficientsIn(operand, name);
    total = own && total ? (value.type === "sum" ? addPolynomials : multiplyPolynomials)(total, own) : own;
    if (!total || total.length > MAX_MOMENT + 2) return undefined;
  }
  return total;
}
