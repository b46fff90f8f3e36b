import type { writeAnswer } from "../../render/formats.js";
import { isPrinted, writePrinted } from "../../render/print/printed-formats.js";
import type { Calculation } from "../calculation.js";
import type { ResultFormat } from "../choices.js";
import type { FormatOptions } from "../options.js";

/** Writes a result, without a line end. `fields` go into JSON beside the result's own. */
type Writer = (calculation: Calculation, fields: { readonly call?: string }) => string;

/** The large parts that only some formats call. */
interface Parts {
  readonly typeset: (latex: string, output: "html" | "mathml") => string;
  readonly writeAnswer: typeof writeAnswer;
}

const isMarkup = (format: ResultFormat) => format === "html" || format === "mathml";

export function writerWith(parts: Parts, format: ResultFormat, options: FormatOptions, isOneLine = false): Writer {
  if (format === "json") return (calculation, fields) => calculation.json(fields, options);
  if (isPrinted(format)) return ({ answer }) => writePrinted(answer, format, options, isOneLine);
  if (!isMarkup(format)) return ({ answer }) => parts.writeAnswer(answer, format, options);
  // The line ends in KaTeX's markup are white space inside SVG paths.
  return ({ answer }) => parts.typeset(writePrinted(answer, "latex", options), format).replaceAll("\n", " ");
}

/** Loads KaTeX or the exports only if the format needs them. */
export async function writerFor(format: ResultFormat, options: FormatOptions, isOneLine = false): Promise<Writer> {
  const isExport = !isPrinted(format) && !isMarkup(format);
  const typeset = isMarkup(format) ? (await import("./markup.js")).typeset : String;
  const writeAnswer = isExport ? (await import("../../render/formats.js")).writeAnswer : String;
  return writerWith({ typeset, writeAnswer }, format, options, isOneLine);
}
