import { writeAnswer } from "../../render/formats.js";
import type { Calculation } from "../calculation.js";
import type { ResultFormat } from "../choices.js";
import type { FormatOptions } from "../options.js";

/** Writes a result, without a line end. `fields` go into JSON beside the result's own. */
type Writer = (calculation: Calculation, fields: { readonly call?: string }) => string;

type Typeset = (latex: string, output: "html" | "mathml") => string;

/** A writer of any format. Only the two that need it call `typeset`, so that KaTeX can stay unloaded. */
export function writerWith(typeset: Typeset, format: ResultFormat, options: FormatOptions, isOneLine = false): Writer {
  if (format === "json") return (calculation, fields) => calculation.json(fields, options);
  if (format !== "html" && format !== "mathml") return ({ answer }) => writeAnswer(answer, format, options, isOneLine);
  // The line ends in KaTeX's markup are white space inside SVG paths.
  return ({ answer }) => typeset(writeAnswer(answer, "latex", options), format).replaceAll("\n", " ");
}

/** Loads KaTeX only if the format needs it. */
export async function writerFor(format: ResultFormat, options: FormatOptions, isOneLine = false): Promise<Writer> {
  const typeset = format === "html" || format === "mathml" ? (await import("./markup.js")).typeset : String;
  return writerWith(typeset, format, options, isOneLine);
}
