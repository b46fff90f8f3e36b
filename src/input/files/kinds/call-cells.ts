// Cells with calls in them. A call has commas of its own, and in a file typed by hand no quotes around it.
import { trimEnd } from "../../notation/pasted.js";
import { hasPrintedSymbol, outermost } from "../../notation/printed/brackets.js";
import { Dialect, outsideQuotes, withoutPadding } from "../dialect.js";
import type { Header } from "../headings.js";

const depthOf = (text: string): number => text.split(/[([{]/).length - text.split(/[)\]}]/).length;

/** The cells of a row; where it has no quotes, commas within brackets do not cut it, nor do a printed symbol's marks. */
export function cellsAround(text: string, dialect: Dialect): string[] {
  const { separator } = dialect;
  const mayBeWithin = separator === "," || (";|".includes(separator) && hasPrintedSymbol(text));
  if (!mayBeWithin || text.includes('"')) return dialect.cells(text);
  const ends = [...outermost(text, separator), text.length];
  return ends.map((end, i) => text.slice(i === 0 ? 0 : ends[i - 1] + 1, end).trim());
}

/** The same under a header, where a label may have quotes, or a bracket without its partner. */
export function cellsUnder(header: Header, text: string, dialect: Dialect): string[] {
  const around = cellsAround(text, dialect);
  if (around.length === header.cells.length) return around;
  if (dialect.separator !== ",") return dialect.cells(text);
  if (!text.includes('"') && around.every((cell) => depthOf(cell) === 0)) return around;
  const pieces = dialect.cells(text);
  const cells: string[] = [];
  let [spare, depth] = [pieces.length - header.cells.length, 0];
  for (const piece of pieces) {
    if (depth > 0 && spare-- > 0) cells[cells.length - 1] += `,${piece}`;
    else cells.push(piece);
    depth = header.columns.includes(cells.length - 1) ? Math.max(0, depth + depthOf(piece)) : 0;
  }
  return cells;
}

/** A line with a call, without the empty cells around it. A spreadsheet may also have cut the call at its commas. */
export function restored(typed: string): string {
  const text = trimEnd(typed, /[\s,;]/).replace(/^[\s,;]+/, "");
  const isQuoted = text.startsWith('"');
  if (!isQuoted && (text.includes(",") || hasPrintedSymbol(text))) return text;
  if (/^"[^"]*"$/.test(text)) return text.slice(1, -1).trim();
  const separator = /[,;\t]/.exec(outsideQuotes(text))?.[0];
  const cells = withoutPadding(new Dialect(separator ?? ",").cells(text));
  return cells.length === 1 || !cells.some((cell) => cell.includes(",") || hasPrintedSymbol(cell))
    ? cells.join(",")
    : text;
}
