import { WignerError } from "../../numeric/errors.js";
import { shortestDecimal, toDecimal, toDouble } from "../../numeric/exact/decimal.js";
import type { Answer } from "../../symbolic/expression/answer.js";
import { variablesOf } from "../../symbolic/expression/expression.js";

/** The shortest decimal that reads back as the nearest double, or else so many digits of the exact value. */
export function writeDouble(answer: Answer, digits?: number): string {
  if (answer.kind === "exact")
    return digits === undefined ? shortestDecimal(toDouble(answer.value)) : toDecimal(answer.value, digits);
  const names = variablesOf(answer.source).join(", ");
  throw new WignerError(`The format double is for numbers, but this is a formula. Give a value for ${names}.`);
}
