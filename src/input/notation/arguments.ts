import { WignerError } from "../../numeric/errors.js";
import { Domain, integer } from "../../symbolic/domain/domain.js";
import { linearFormOf } from "../../symbolic/expression/evaluator.js";
import { call, type Expression, type SymbolCall, type SymbolDefinition } from "../../symbolic/expression/expression.js";
import type { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { withinLimits } from "../../symbolic/symbolic-errors.js";
import { MAX_MAGNITUDE, quoted } from "../input-limits.js";

const LARGEST = MAX_MAGNITUDE.toExponential().replace("+", "");

/** An expression and where it stands in the input. */
export interface Typed {
  readonly value: Expression;
  readonly text: string;
  readonly position?: number;
}

/** A momentum or projection: linear in its variables, and able to be an integer or half-integer. */
export function toMomentum({ value, text, position }: Typed, subject: string, isDoubled: boolean): LinearForm {
  const refuse = (expected: string) =>
    new WignerError(`${subject} must be ${expected}, not ${quoted(text)}.`, position);
  let typed: LinearForm | undefined;
  try {
    typed = linearFormOf(value);
  } catch (error) {
    if (!(error instanceof WignerError)) throw error;
    if (value.type === "number") throw refuse(`an integer or a half-integer of at most ${LARGEST} in size`);
    throw new WignerError(`${subject}, ${quoted(text)}, cannot be used. ${error.message}`, position);
  }
  if (!typed) throw refuse("a number or linear in its variables, such as 3/2 or j+1");
  if ([typed.value, ...typed.coefficients].some((number) => Math.abs(number) > MAX_MAGNITUDE)) {
    throw refuse(`at most ${LARGEST} in size`);
  }
  const form = isDoubled ? typed.scaled(1, 2) : typed;
  if (form.denominator > 2 && !Domain.of([integer(form.scaled(2))])) {
    throw refuse(isDoubled ? "an integer, as arguments are doubled" : "an integer or a half-integer");
  }
  return form;
}

/** A value of a constant where it must be a fraction, as in a range. */
export function toFraction(typed: Typed, subject: string): LinearForm {
  const form = withinLimits(() => linearFormOf(typed.value));
  if (form?.isConstant) return form;
  throw new WignerError(
    `${subject} must be a fraction, or a decimal of up to 15 digits, not ${quoted(typed.text)}.`,
    typed.position,
  );
}

export function checkArity(name: string, parameters: readonly string[], count: number, position?: number): void {
  if (count === parameters.length) return;
  const expected = `${parameters.length} argument${parameters.length === 1 ? "" : "s"} (${parameters.join(", ")})`;
  throw new WignerError(`${name} takes ${expected}, not ${count}.`, position);
}

/** `order` gives, for each parameter, the position at which it was typed. */
export function toCall(
  definition: SymbolDefinition,
  name: string,
  args: readonly Typed[],
  isDoubled: boolean,
  order?: readonly number[],
): SymbolCall {
  const forms = definition.parameters.map((parameter, i) => {
    const typed = order?.[i] ?? i;
    return toMomentum(args[typed], `Argument ${typed + 1} (${parameter}) of ${name}`, isDoubled);
  });
  return call(definition, forms);
}
