import { isPrinted } from "../../render/print/printed-formats.js";
import type { ResultFormat } from "../choices.js";
import type { FormatOptions } from "../options.js";
import { isMarkup, type Writer, writerWith } from "./writer.js";

/** Loads KaTeX or the exports only if the format needs them. */
export async function writerFor(format: ResultFormat, options: FormatOptions, isOneLine = false): Promise<Writer> {
  const isExport = !isPrinted(format) && !isMarkup(format);
  const typeset = isMarkup(format) ? (await import("./markup.js")).typeset : String;
  const writeAnswer = isExport ? (await import("../../render/formats.js")).writeAnswer : String;
  return writerWith({ typeset, writeAnswer }, format, options, isOneLine);
}
