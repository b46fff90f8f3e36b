import { WignerError } from "../numeric/errors.js";

/** Characters in a call, or in a line of a file. */
export const MAX_LINE_LENGTH = 100_000;
/** Characters in a line of a file for verify, which may be a whole JSON array. */
export const MAX_CLAIMS_LINE_LENGTH = 2_000_000;
/** Lines in one row of a file. A spreadsheet's cell has 254 at most. */
export const MAX_ROW_LINES = 256;
/** Brackets within brackets, and signs or powers on top of one another. */
export const MAX_NESTING = 100;
/** Digits in a number, and the size of its exponent. */
export const MAX_DIGITS = 1000;
export const MAX_NAME_LENGTH = 64;
export const MAX_VARIABLES = 32;
/** Different names in one text: variables, functions, indices and abbreviations. */
export const MAX_NAMES = 100;
/** Abbreviations within abbreviations. */
export const MAX_ABBREVIATION_DEPTH = 10;
/** Characters in a formula once its abbreviations are written out. */
export const MAX_FORMULA_LENGTH = 200_000;
/** The size of a number in an argument. */
export const MAX_MAGNITUDE = 1e12;

export function checkLength(text: { readonly length: number }): void {
  if (text.length > MAX_LINE_LENGTH) {
    throw new WignerError(`The input has ${text.length} characters; the limit is ${MAX_LINE_LENGTH}.`);
  }
}

export function tooDeep(position?: number): WignerError {
  return new WignerError(`The input is nested more than ${MAX_NESTING} deep.`, position);
}

export function tooManyVariables(position?: number): WignerError {
  return new WignerError(`An expression may have at most ${MAX_VARIABLES} variables.`, position);
}

/** A piece of the user's text, short enough for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 37)}...` : text);
}
