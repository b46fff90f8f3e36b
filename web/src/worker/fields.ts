import { toMomentum } from "../../../src/input/notation/arguments.js";
import { parseCall } from "../../../src/input/notation/call.js";
import { parseValue, requireChoice } from "../../../src/input/notation/values.js";
import { WignerError } from "../../../src/numeric/errors.js";
import { type Style, STYLES } from "../../../src/render/layout/term-layout.js";
import type { Expression } from "../../../src/symbolic/expression/expression.js";
import type { LinearForm } from "../../../src/symbolic/algebra/linear-form.js";
import type { Fields } from "../protocol.js";

export class FieldError extends WignerError {
  constructor(
    readonly field: string,
    message: string,
    position?: number,
  ) {
    super(message, position);
  }
}

/** Runs `work`, and lays any mistake that it finds at the door of one field. */
export function blaming<T>(field: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof WignerError) || error instanceof FieldError) throw error;
    throw new FieldError(field, error.message, error.position);
  }
}

/** A field's text, unless it is blank. */
export const filled = (fields: Fields, name: string): string | undefined =>
  fields[name]?.trim() ? fields[name] : undefined;

export function required(fields: Fields, name: string, request: string): string {
  const text = filled(fields, name);
  if (text === undefined) throw new FieldError(name, request);
  return text;
}

export function chosen<Choice extends string>(
  fields: Fields,
  name: string,
  choices: readonly Choice[],
): Choice | undefined {
  const text = filled(fields, name);
  return text === undefined ? undefined : blaming(name, () => requireChoice(text, choices, `The ${name}`));
}

export const styleIn = (fields: Fields): Style | undefined => chosen(fields, "style", STYLES);

export function momentumIn(fields: Fields, name: string, subject: string, isDoubled = false): LinearForm | undefined {
  const text = filled(fields, name);
  return text === undefined
    ? undefined
    : blaming(name, () => toMomentum(parseValue(text, subject), subject, isDoubled));
}

export function callIn(fields: Fields): Expression {
  const call = required(fields, "call", "Type a call, such as w3f(j+1,j,2,m,-m-1,1).");
  return blaming("call", () => parseCall(call, fields.doubled !== undefined));
}

/** Keeps the last result while the named fields stay the same, so that typing a value does not redo the formula. */
export function remembered<T>(names: readonly string[], work: (fields: Fields) => T): (fields: Fields) => T {
  let last: { key: string; value: T } | undefined;
  return (fields) => {
    const key = JSON.stringify(names.map((name) => fields[name]));
    if (last?.key !== key) last = { key, value: work(fields) };
    return last.value;
  };
}
