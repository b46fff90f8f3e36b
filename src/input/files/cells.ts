import { CsvError, parse } from "csv-parse/browser/esm/sync";
import { WignerError } from "../../numeric/errors.js";
import { trimEnd } from "../notation/pasted.js";

export const SEPARATORS = "\t;,|";

/** The cells of a line, trimmed. A space as the separator stands for any run of white space. */
export function cellsOf(text: string, separator: string): string[] {
  const isSpaced = separator === " ";
  const line = isSpaced ? text.trim().replace(/\s+/g, " ") : text;
  // Without quotes the result is the same, and a parser for each line would take most of the time.
  if (!line.includes('"')) return line.split(separator).map((cell) => cell.trim());
  try {
    const options = { delimiter: separator, record_delimiter: "\n", relax_quotes: true, ltrim: !isSpaced };
    return parse(line, options)[0].map((cell) => cell.trim());
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new WignerError("A quotation mark is not closed, or stands inside a cell. A row must be on one line.");
  }
}

/** Spreadsheets pad their rows with empty cells. */
export function withoutPadding(cells: readonly string[]): string[] {
  return cells.slice(Math.max(0, cells.findIndex(Boolean)), cells.findLastIndex(Boolean) + 1);
}

export const outsideQuotes = (text: string): string => text.replace(/"[^"]*"/g, "x");

/** The places of some characters where they stand outside all brackets. */
export function outermost(text: string, characters: string): number[] {
  const places: number[] = [];
  for (let i = 0, depth = 0; i < text.length; i++) {
    if ("([{".includes(text[i])) depth++;
    else if (")]}".includes(text[i])) depth--;
    else if (depth <= 0 && characters.includes(text[i])) places.push(i);
  }
  return places;
}

/** As `cellsOf`, for cells with calls: in a file typed by hand, a call's own commas have no quotes around them. */
export function cellsAround(text: string, separator: string): string[] {
  if (separator !== "," || text.includes('"')) return cellsOf(text, separator);
  const ends = [...outermost(text, ","), text.length];
  return ends.map((end, i) => text.slice(i === 0 ? 0 : ends[i - 1] + 1, end).trim());
}

/** A line with a call, without the empty cells around it. A spreadsheet may also have cut the call at its commas. */
export function restored(typed: string): string {
  const text = trimEnd(typed, /[\s,;]/).replace(/^[\s,;]+/, "");
  const isQuoted = text.startsWith('"');
  if (!isQuoted && text.includes(",")) return text;
  const separator = /[,;\t]/.exec(outsideQuotes(text))?.[0];
  const cells = withoutPadding(cellsOf(text, separator ?? ","));
  return cells.length === 1 || !cells.some((cell) => cell.includes(",")) ? cells.join(",") : text;
}

/** The columns of a file whose header names them. */
export class NamedColumns {
  private constructor(
    private readonly names: readonly string[],
    private readonly separator: string,
  ) {}

  /** The header that a line is, if it has all these names. */
  static of(text: string, required: readonly string[]): NamedColumns | undefined {
    const line = text.toLowerCase();
    for (const separator of line.includes(required[0]) ? SEPARATORS : "") {
      const names = line.split(separator).map((name) => name.replaceAll('"', "").trim());
      if (required.every((name) => names.includes(name))) return new NamedColumns(names, separator);
    }
    return undefined;
  }

  get width(): number {
    return withoutPadding(this.names).length;
  }

  /** The cells of a row in the wanted columns; an empty one for a column that is not there. */
  read(text: string, wanted: readonly string[]): string[] {
    const { names } = this;
    const twice = wanted.find((name) => names.indexOf(name) !== names.lastIndexOf(name));
    if (twice) throw new WignerError(`The header has two columns named ${twice}.`);
    const cells = cellsAround(text, this.separator);
    const width = cells.findLastIndex(Boolean) + 1;
    if (width <= names.length) return wanted.map((name) => cells[names.indexOf(name)] ?? "");
    const hint = "Put a cell with a separator in it in quotes.";
    throw new WignerError(`The header has ${names.length} columns, but the row has ${width}. ${hint}`);
  }
}
