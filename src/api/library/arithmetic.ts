import { parseAnyExpression } from "../../input/latex/formula.js";
import { checkVariableCount } from "../../input/notation/call.js";
import { type ExpressionNode, fromMathjs } from "../../input/notation/mathjs-text.js";
import { type Argument, parseValue } from "../../input/notation/values.js";
import { quoted } from "../../input/input-limits.js";
import { WignerError } from "../../numeric/errors.js";
import { answerTo, simplified } from "../../recoupling/simplify/simplify.js";
import * as expression from "../../symbolic/expression/expression.js";
import { Calculation } from "../calculation.js";
import type { ResultOf } from "./known-variables.js";
import { calculationOf, isResult, type Result, toResult } from "../result.js";

/** A result, a number, or an expression such as "(-1)^(j-m)*sqrt(2j+1)". */
export type Operand = Result | Argument;

type Given = Operand | ExpressionNode;

function readOperand(text: string): expression.Expression {
  try {
    return parseAnyExpression(text);
  } catch (error) {
    if (!(error instanceof WignerError)) throw error;
    throw new WignerError(`An operand, ${quoted(text)}, cannot be read. ${error.message}`, error.position);
  }
}

function expressionOf(given: Given): expression.Expression {
  const operand = fromMathjs<Operand>(given);
  if (typeof operand === "string") return readOperand(operand);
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
  operands: readonly Given[],
  combine: (values: expression.Expression[]) => expression.Expression,
): Result {
  const known = operands.flatMap((operand) => (isResult(operand) ? [calculationOf(operand)] : []));
  const solver = known.some((own) => own.solver === simplified) ? simplified : answerTo;
  const source = checkVariableCount(combine(operands.map(expressionOf)));
  return toResult(
    new Calculation(
      source,
      known.some(({ isDoubled }) => isDoubled),
      undefined,
      solver,
    ),
  );
}

export function add<Operands extends Given[]>(...terms: Operands): ResultOf<Operands[number]>;
export function add(...terms: Given[]): Result;
export function add(...terms: Given[]): Result {
  return combined(terms, (values) => values.reduce(expression.sum, expression.rational(0n)));
}

export function subtract<A extends Given, B extends Given>(minuend: A, subtrahend: B): ResultOf<A | B>;
export function subtract(minuend: Given, subtrahend: Given): Result;
export function subtract(minuend: Given, subtrahend: Given): Result {
  return combined([minuend, subtrahend], ([a, b]) => expression.difference(a, b));
}

export function multiply<Operands extends Given[]>(...factors: Operands): ResultOf<Operands[number]>;
export function multiply(...factors: Given[]): Result;
export function multiply(...factors: Given[]): Result {
  return combined(factors, (values) => values.reduce(expression.product, expression.rational(1n)));
}

export function divide<A extends Given, B extends Given>(dividend: A, divisor: B): ResultOf<A | B>;
export function divide(dividend: Given, divisor: Given): Result;
export function divide(dividend: Given, divisor: Given): Result {
  return combined([dividend, divisor], ([a, b]) => expression.quotient(a, b));
}

/** An integer power, or a half-integer one where the root can be taken. */
export function power<A extends Given, B extends Argument | ExpressionNode>(base: A, exponent: B): ResultOf<A | B>;
export function power(base: Given, exponent: Argument | ExpressionNode): Result;
export function power(base: Given, exponent: Argument | ExpressionNode): Result {
  return combined([base, exponent], ([a, b]) => expression.power(a, b));
}
