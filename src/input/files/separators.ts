import { trimEnd } from "../notation/pasted.js";
import { outsideQuotes } from "./dialect.js";
import { withoutComment } from "./rows.js";

const DECIMAL_COMMA = /^[-−–+]?\d+,\d+(?:[eEdD][+-]?\d+)?$/;

/**
 * The separator that a line's own form suggests, unless it has the preferred one. A comma separates cells only where
 * nothing else does: it may be the decimal mark.
 */
export function separatorOf(text: string, preferred?: string): string {
  const line = outsideQuotes(withoutComment(text));
  if (preferred && preferred !== " " && line.includes(preferred)) return preferred;
  const inner = trimEnd(line, /[\s,;]/).trim();
  if (inner.includes(";")) return ";";
  if (inner.includes("|")) return "|";
  // Tabs may also only pad a row that has commas or spaces between its numbers.
  if (inner.includes("\t") && !/,\t|\d +[-+]?\d+(?![/\d])/.test(inner)) return "\t";
  if (!inner.includes(",")) return " ";
  const words = inner.split(/\s+/);
  return words.length > 1 && words.every((word) => !word.includes(",") || DECIMAL_COMMA.test(word)) ? " " : ",";
}

/** Other separators at the end are left by a spreadsheet that took the whole row for one cell. */
export function withoutTail(text: string, separator: string): string {
  return trimEnd(text, separator === "," ? /[\s;]/ : separator === " " ? /[\s,;]/ : / /);
}
