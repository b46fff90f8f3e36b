// The names of each job's options, and the check that they are spelt right.
import type { Conventions } from "../input/latex/math/conventions.js";
import { requireChoice } from "../input/notation/values.js";
import { STYLES } from "../render/format-list.js";
import type { FormatOptions } from "../render/print/printed-answer.js";

export { type Conventions, requireChoice, type FormatOptions };

export interface DoublingOptions {
  /** Momenta and projections are given as 2j and 2m. */
  readonly doubled?: boolean;
}

export interface ReadingOptions extends DoublingOptions {
  /** How to read LaTeX where authors differ: `"cg=jjmm, hat=dimension"` or `{ cg: "jjmm" }`. */
  readonly reading?: Conventions | string;
}

/** Every option of a type, so that the compiler notices one that is left out. */
export type OptionNames<Options> = Readonly<Record<keyof Options, true>>;

export const DOUBLING_OPTIONS: OptionNames<DoublingOptions> = { doubled: true };
export const READING_OPTIONS: OptionNames<ReadingOptions> = { doubled: true, reading: true };
export const FORMAT_OPTIONS: OptionNames<FormatOptions> = {
  style: true,
  digits: true,
  conditions: true,
  equation: true,
};

const reported = new Set<string>();

/**
 * Warns, once, of each option that the function `name` does not have. It is no error, because programs may pass one
 * object to several functions, or use a function as a callback that is also handed an index.
 */
export function checked<Options extends object>(options: Options, known: OptionNames<Options>, name: string): Options {
  for (const key of typeof options === "object" && options !== null ? Object.keys(options) : []) {
    if (Object.hasOwn(known, key) || reported.has(`${name} ${key}`)) continue;
    reported.add(`${name} ${key}`);
    const choices = Object.keys(known).join(", ");
    console.warn(`wigner-algebra: ${name} has no option ${JSON.stringify(key)}, and ignores it. It has: ${choices}.`);
  }
  if ("style" in known && (options as FormatOptions).style !== undefined)
    requireChoice((options as FormatOptions).style, STYLES, "The style");
  return options;
}
