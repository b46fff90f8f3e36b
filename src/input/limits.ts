import { WignerError } from "../numeric/errors.js";

/** Characters in a call, or in a line of a file. */
export const MAX_LINE_LENGTH = 100_000;
/** Brackets within brackets, and signs or powers on top of one another. */
export const MAX_NESTING = 100;
/** Digits in a number, and the size of its exponent. */
export const MAX_DIGITS = 1000;
export const MAX_NAME_LENGTH = 64;
export const MAX_VARIABLES = 32;
/** The size of a number in an argument. */
export const MAX_MAGNITUDE = 1e12;

export function checkLength(text: string): void {
  if (text.length > MAX_LINE_LENGTH) {
    throw new WignerError(`The input has ${text.length} characters; the limit is ${MAX_LINE_LENGTH}.`);
  }
}

/** A piece of the user's text, short enough for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 37)}...` : text);
}
