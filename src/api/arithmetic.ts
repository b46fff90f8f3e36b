import { checkVariableCount } from "../input/notation/call.js";
import { type Argument, parseValue } from "../input/notation/values.js";
import { WignerError } from "../numeric/errors.js";
import * as expression from "../symbolic/expression/expression.js";
import { Calculation } from "./calculation.js";
import { calculationOf, isResult, type Result, toResult } from "./result.js";

/** A result, a number, or an expression such as "(-1)^(j-m)*sqrt(2j+1)". */
export type Operand = Result | Argument;

function expressionOf(operand: Operand): expression.Expression {
  if (
    typeof operand === "number" &&
    !Number.isInteger(2 * operand) &&
    Number(operand.toPrecision(14)) !== operand &&
    Number.isFinite(operand)
  ) {
    throw new WignerError(`${operand} looks rounded. Pass the exact value as a string, such as "1/3" or "sqrt(2)".`);
  }
  if (!isResult(operand)) return parseValue(operand, "An operand").value;
  const { answer } = calculationOf(operand);
  // An exact value stands for itself, so that a long chain of sums does not work out its symbols again and again.
  if (answer.kind !== "exact" || expression.variablesOf(answer.source).length > 0) return answer.source;
  if (answer.value.length === 0 && answer.source.type === "symbol") return answer.source;
  return answer.value.map(expression.number).reduce(expression.sum, expression.rational(0n));
}

function combined(
  operands: readonly Operand[],
  combine: (values: expression.Expression[]) => expression.Expression,
): Result {
  const isDoubled = operands.some((operand) => isResult(operand) && calculationOf(operand).isDoubled);
  return toResult(new Calculation(checkVariableCount(combine(operands.map(expressionOf))), isDoubled));
}

export function add(...terms: Operand[]): Result {
  return combined(terms, (values) => values.reduce(expression.sum, expression.rational(0n)));
}

export function subtract(minuend: Operand, subtrahend: Operand): Result {
  return combined([minuend, subtrahend], ([a, b]) => expression.difference(a, b));
}

export function multiply(...factors: Operand[]): Result {
  return combined(factors, (values) => values.reduce(expression.product, expression.rational(1n)));
}

export function divide(dividend: Operand, divisor: Operand): Result {
  return combined([dividend, divisor], ([a, b]) => expression.quotient(a, b));
}

/** An integer power, or a half-integer one where the root can be taken. */
export function power(base: Operand, exponent: Argument): Result {
  return combined([base, exponent], ([a, b]) => expression.power(a, b));
}
