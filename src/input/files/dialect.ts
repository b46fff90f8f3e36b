// Cuts a row's text into cells. csv-parse reads whatever has a quotation mark in it.
import { CsvError, parse } from "csv-parse/browser/esm/sync";
import { WignerError } from "../../numeric/errors.js";
import type { Line } from "./lines.js";

/** Besides these, a space separates numbers. It stands for any run of white space. */
export const SEPARATORS = ["\t", ";", ",", "|"];

/** The records of a text, or undefined if it ends inside quotes. */
function recordsIn(text: string, separators: string[]): string[][] | undefined {
  const options = { record_delimiter: "\n", relax_quotes: true, relax_column_count: true };
  try {
    const records = parse(text, { ...options, delimiter: separators, ltrim: !separators.includes(" ") });
    return records.map((cells) => cells.map((cell) => cell.trim()));
  } catch (error) {
    if (error instanceof CsvError) return undefined;
    throw error;
  }
}

const hasOddQuotes = (text: string): boolean => text.split('"').length % 2 === 0;

/** For a line whose separator is not known yet. */
export const mayEndInQuotes = (text: string): boolean => hasOddQuotes(text) && !recordsIn(text, SEPARATORS);

/** How one file separates its cells. */
export class Dialect {
  private readonly ahead = new Map<string, string[]>();

  constructor(readonly separator: string) {}

  /** Has one parser read the quoted lines of a whole piece of the file: a parser for each takes ten times as long. */
  readAhead(lines: readonly Line[]): void {
    this.ahead.clear();
    const texts = lines.flatMap(({ text }) => (text.includes('"') && !hasOddQuotes(text) ? [this.tidied(text)] : []));
    const records = texts.length > 1 ? recordsIn(texts.join("\n"), [this.separator]) : undefined;
    if (records?.length === texts.length) records.forEach((cells, i) => this.ahead.set(texts[i], cells));
  }

  /** The cells of a row, trimmed. */
  cells(text: string): string[] {
    const cells = this.cut(text);
    if (cells) return cells;
    throw new WignerError("A quotation mark is not closed.");
  }

  /** For a line that need not be well-formed, such as a title. */
  looseCells(text: string): string[] {
    return this.cut(text) ?? this.cells(text.replaceAll('"', ""));
  }

  endsInQuotes(text: string): boolean {
    return this.cut(text) === undefined;
  }

  private tidied(text: string): string {
    return this.separator === " " ? text.trim().replace(/\s+/g, " ") : text;
  }

  private cut(typed: string): string[] | undefined {
    const text = this.tidied(typed);
    if (!text.includes('"')) return text.split(this.separator).map((cell) => cell.trim());
    return this.ahead.get(text) ?? recordsIn(text, [this.separator])?.[0];
  }
}

/** Spreadsheets pad their rows with empty cells. */
export function withoutPadding(cells: readonly string[]): readonly string[] {
  if (cells[0] && cells[cells.length - 1]) return cells;
  return cells.slice(Math.max(0, cells.findIndex(Boolean)), cells.findLastIndex(Boolean) + 1);
}

export const outsideQuotes = (text: string): string => text.replace(/"[^"]*"/g, "x");
