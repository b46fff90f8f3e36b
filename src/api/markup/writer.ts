import type { writeAnswer } from "../../render/formats.js";
import { isPrinted, writePrinted } from "../../render/print/printed-formats.js";
import type { Calculation } from "../calculation.js";
import type { ResultFormat } from "../choices.js";
import type { FormatOptions } from "../options.js";

/** Writes a result, without a line end. `fields` go into JSON beside the result's own. */
export type Writer = (calculation: Calculation, fields: { readonly call?: string }) => string;

/** The large parts that only some formats call. */
interface Parts {
  readonly typeset: (latex: string, output: "html" | "mathml") => string;
  readonly writeAnswer: typeof writeAnswer;
}

export const isMarkup = (format: ResultFormat) => format === "html" || format === "mathml";

export function writerWith(parts: Parts, format: ResultFormat, options: FormatOptions, isOneLine = false): Writer {
  if (format === "json") return (calculation, fields) => calculation.json(fields, options);
  if (isPrinted(format)) return ({ answer }) => writePrinted(answer, format, options, isOneLine);
  if (!isMarkup(format)) return ({ answer }) => parts.writeAnswer(answer, format, options);
  // The line ends in KaTeX's markup are white space inside SVG paths.
  return ({ answer }) => parts.typeset(writePrinted(answer, "latex", options), format).replaceAll("\n", " ");
}
