import { CsvError, parse } from "csv-parse/browser/esm/sync";
import { WignerError } from "../numeric/errors.js";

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
