import type { FormatOptions } from "./render/print/printed-answer.js";
import { typeset } from "./render/print/katex.js";
import { answerOf, type Result } from "./api/result.js";
import { checkedOptions, writeAnswer } from "./render/formats.js";
import type { TableFormatOptions } from "./tables/table-cells.js";
import { htmlTable } from "./tables/html-table.js";
import { planOf, type Table } from "./api/table.js";

/** KaTeX's markup; the page needs KaTeX's style sheet. */
export function toHtml(result: Result, options: FormatOptions = {}): string {
  return typeset(writeAnswer(answerOf(result), "latex", options), "html");
}

export function toMathml(result: Result, options: FormatOptions = {}): string {
  return typeset(writeAnswer(answerOf(result), "latex", options), "mathml");
}

/** A self-contained page, in pieces. */
export function tableToHtml(value: Table, options: TableFormatOptions = {}): Iterable<string> {
  checkedOptions(options);
  return htmlTable(planOf(value), options);
}
