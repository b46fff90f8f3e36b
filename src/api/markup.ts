// The jobs that need KaTeX.
import { typeset } from "../render/print/katex.js";
import { checked, FORMAT_OPTIONS, type FormatOptions } from "./options.js";
import { calculationOf, type Result } from "./result.js";

export { typeset };

/** KaTeX's markup; the page needs KaTeX's style sheet. */
export function toHtml(result: Result, options: FormatOptions = {}): string {
  return typeset(calculationOf(result).write("latex", checked(options, FORMAT_OPTIONS, "toHtml")), "html");
}

export function toMathml(result: Result, options: FormatOptions = {}): string {
  return typeset(calculationOf(result).write("latex", checked(options, FORMAT_OPTIONS, "toMathml")), "mathml");
}
