// The jobs that need KaTeX.
import { typeset } from "../../render/print/katex.js";
import { latexLine } from "../../render/print/printed-answer.js";
import { checked, FORMAT_OPTIONS, type FormatOptions, type OptionNames } from "../options.js";
import { calculationOf, type Result } from "../result.js";

export { typeset };

export interface MarkupOptions extends FormatOptions {
  /** Sets the formula within a line of text, and not as a centred block. */
  readonly inline?: boolean;
}

const MARKUP_OPTIONS: OptionNames<MarkupOptions> = { ...FORMAT_OPTIONS, inline: true };

function markup(result: Result, output: "html" | "mathml", options: MarkupOptions): string {
  return typeset(latexLine(calculationOf(result).answer, options), output, !options.inline);
}

/** KaTeX's markup; the page needs the style sheet `wigner-algebra/katex.css`. */
export function toHtml(result: Result, options: MarkupOptions = {}): string {
  return markup(result, "html", checked(options, MARKUP_OPTIONS, "toHtml"));
}

export function toMathml(result: Result, options: MarkupOptions = {}): string {
  return markup(result, "mathml", checked(options, MARKUP_OPTIONS, "toMathml"));
}
