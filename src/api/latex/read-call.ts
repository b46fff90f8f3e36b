// Apart from calculation.ts, so that the command line loads the reader of LaTeX only for a call that needs it.
import { parseAnyCall } from "../../input/latex/formula.js";
import { type Conventions, conventionsIn } from "../../input/latex/math/conventions.js";
import { type Calculation, readPlainCall } from "../calculation.js";
import { blaming } from "../errors.js";
import type { ReadingOptions } from "../options.js";

export const conventionsOf = ({ reading }: ReadingOptions): Conventions =>
  blaming("reading", () => conventionsIn(reading));

/** Reads a call, or an expression with calls in it, in plain syntax or in LaTeX. */
export function readCall(text: string, options: ReadingOptions = {}): Calculation {
  const conventions = conventionsOf(options);
  return readPlainCall(text, options, (own, isDoubled) => parseAnyCall(own, isDoubled, conventions));
}
