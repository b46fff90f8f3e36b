import { WignerError } from "../../numeric/errors.js";
import { cellsOf, outsideQuotes } from "./cells.js";
import { trimEnd } from "../notation/pasted.js";
import { withoutComment } from "./rows.js";

const DECIMAL_COMMA = /^[-−–+]?\d+,\d+(?:[eEdD][+-]?\d+)?$/;

/** A comma separates cells only where nothing else does: it may be the decimal mark. */
function separatorOf(text: string, preferred?: string): string {
  const line = outsideQuotes(text);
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

interface SplitRow {
  readonly cells: string[];
  readonly separator: string;
}

/** A row of numbers in cells. Its own form tells the separator, unless the row has the preferred one. */
export function splitRow(typed: string, preferred?: string): SplitRow {
  const text = withoutComment(typed);
  const separator = separatorOf(text, preferred);
  // Other separators at the end are left by a spreadsheet that took the whole row for one cell.
  const line = trimEnd(text, separator === "," ? /[\s;]/ : separator === " " ? /[\s,;]/ : / /);
  return { cells: cellsOf(line, separator), separator };
}

/** For a line that need not be well-formed, such as a title. */
export function splitLoosely(text: string, preferred?: string): SplitRow {
  try {
    return splitRow(text, preferred);
  } catch (error) {
    if (!(error instanceof WignerError)) throw error;
    return splitRow(text.replaceAll('"', ""), preferred);
  }
}
