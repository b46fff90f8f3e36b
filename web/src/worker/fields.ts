import type { Calculation } from "../../../src/api/calculation.js";
import { readCall } from "../../../src/api/latex/read-call.js";
import { type Style, STYLES } from "../../../src/api/choices.js";
import { blaming, InputError } from "../../../src/api/errors.js";
import { type ReadingOptions, requireChoice } from "../../../src/api/options.js";
import type { Fields } from "../protocol.js";

/** A field's text, unless it is blank. */
export const filled = (fields: Fields, name: string): string | undefined =>
  fields[name]?.trim() ? fields[name] : undefined;

export function required(fields: Fields, name: string, request: string): string {
  const text = filled(fields, name);
  if (text === undefined) throw new InputError(name, request);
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

export const doublingIn = (fields: Fields): ReadingOptions => ({
  doubled: fields.doubled !== undefined,
  reading: filled(fields, "reading"),
});

export const callTextIn = (fields: Fields): string =>
  required(fields, "call", "Type a call, such as w3f(j+1,j,2,m,-m-1,1).");

export const callIn = (fields: Fields): Calculation => readCall(callTextIn(fields), doublingIn(fields));

/** Keeps the last result while the named fields stay the same, so that typing a value does not redo the formula. */
export function remembered<T>(names: readonly string[], work: (fields: Fields) => T): (fields: Fields) => T {
  let last: { key: string; value: T } | undefined;
  return (fields) => {
    const key = JSON.stringify(names.map((name) => fields[name]));
    if (last?.key !== key) last = { key, value: work(fields) };
    return last.value;
  };
}
