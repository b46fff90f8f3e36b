import { WignerError } from "../numeric/errors.js";
import type { SymbolDefinition } from "../symbolic/expression.js";
import { isNumber, numberText } from "./cell-numbers.js";
import { cellsOf, outsideQuotes, withoutPadding } from "./cells.js";
import { Header } from "./header.js";
import { quoted } from "./limits.js";
import type { Line } from "./lines.js";
import { trimEnd } from "./pasted.js";
import {
  declaredSeparator,
  isBlank,
  isComment,
  type Notify,
  type Row,
  rowOf,
  type RowReader,
  withoutComment,
} from "./rows.js";

/** The last lines above the rows that are searched for a header. */
const MAX_HEADINGS = 20;
const DECIMAL_COMMA = /^[-−–+]?\d+,\d+(?:[eEdD][+-]?\d+)?$/;

/** A comma separates cells only where nothing else does: it may be the decimal mark. */
function separatorOf(text: string, preferred?: string): string {
  const line = outsideQuotes(text);
  if (preferred && preferred !== " " && line.includes(preferred)) return preferred;
  const inner = trimEnd(line, /[\s,;]/).trim();
  if (inner.includes(";")) return ";";
  if (inner.includes("|")) return "|";
  if (inner.includes("\t") && !/,\t|\d +[-+]?\d+(?![/\d])/.test(inner)) return "\t";
  if (!inner.includes(",")) return " ";
  const words = inner.split(/\s+/);
  return words.length > 1 && words.every((word) => !word.includes(",") || DECIMAL_COMMA.test(word)) ? " " : ",";
}

/** Also what only a damaged row would hold: a signed name, a sum, a date, NaN, Fortran's stars for an overflow. */
function looksLikeValue(word: string): boolean {
  return isNumber(word) || /^(?:[-−+.#*]+[\w*]|\d[\d.,]*[-+/*.]\d|\w+[+-]\d|\d+-[a-z]{3}$|nan$|inf$)/i.test(word);
}

/** A file whose rows are the arguments of one symbol. Each row becomes a call. */
export class ColumnReader implements RowReader {
  private headings: { header: Header; isCertain: boolean }[] = [];
  private hasStarted = false;
  private separator: string | undefined;
  /** The header by which the columns are found; without one they are read from left to right. */
  private header: Header | undefined;
  /** A program may print its header again on each page. */
  private lastHeading: Line | undefined;

  constructor(
    private readonly symbol: SymbolDefinition,
    private readonly isDoubled: boolean,
    private readonly notify: Notify,
  ) {}

  read(line: Line): Row<object>[] {
    if (isBlank(line.text)) return [];
    if (!this.hasStarted && !line.problem && this.takeHeading(line)) return [];
    if (isComment(line.text) || line.text === this.lastHeading?.text) return [];
    if (!this.hasStarted) this.start(line);
    return rowOf(line, () => ({ call: this.callIn(line.text) }));
  }

  end(): Row<object>[] {
    if (!this.hasStarted && this.lastHeading) this.notify(this.lastHeading.number, "No row of numbers follows.");
    return [];
  }

  private split(typed: string): { cells: string[]; separator: string } {
    const text = withoutComment(typed);
    const separator = separatorOf(text, this.separator);
    // Other separators at the end are left by a spreadsheet that took the whole row for one cell.
    const line = trimEnd(text, separator === "," ? /[\s;]/ : separator === " " ? /[\s,;]/ : / /);
    return { cells: cellsOf(line, separator), separator };
  }

  /** For lines that need not be well-formed. */
  private splitLoosely(text: string): { cells: string[]; separator: string } {
    try {
      return this.split(text);
    } catch (error) {
      if (!(error instanceof WignerError)) throw error;
      return this.split(text.replaceAll('"', ""));
    }
  }

  /** Whether the line is a title, a header, a comment or a `sep=` line. A doubtful one counts as a row. */
  private takeHeading(line: Line): boolean {
    const declared = declaredSeparator(line.text);
    if (declared) {
      this.separator = declared;
      return true;
    }
    const isRemark = isComment(line.text);
    const { cells, separator } = this.splitLoosely(isRemark ? line.text.replace("#", "") : line.text);
    const header = new Header(line.number, cells, separator, this.symbol);
    if (!isRemark) {
      const words = cells.flatMap((cell) => cell.split(/\s+/)).filter(Boolean);
      const values = words.filter(looksLikeValue).length;
      if (values > 0 && !header.namesAll) {
        const prose = words.filter((word) => /^\p{L}{2,}[:.]?$/u.test(word) && !looksLikeValue(word)).length;
        const isRowShaped = separator !== " " && cells.filter(Boolean).length >= this.symbol.parameters.length - 1;
        if (isRowShaped || looksLikeValue(words[0]) || prose === 0 || values > prose + 1) return false;
        this.notify(line.number, `${quoted(line.text.trim())} is taken for a title.`);
      }
      this.lastHeading = line;
    }
    this.headings = [...this.headings.slice(-MAX_HEADINGS), { header, isCertain: !isRemark && separator !== " " }];
    return true;
  }

  /** Settles, at the first row, what the lines above it say about the columns. */
  private start(first: Line): void {
    this.hasStarted = true;
    const width = withoutPadding(this.splitLoosely(first.text).cells).length;
    // A title or a comment may mention the parameters among other words, and then has more cells than a row.
    this.header = this.headings.findLast(
      ({ header, isCertain }) => header.namesAll && (isCertain || withoutPadding(header.cells).length === width),
    )?.header;
    this.header?.checkUnique();
    this.separator ??= this.header?.separator;
    for (const header of this.header ? [this.header] : this.headings.map((heading) => heading.header)) {
      header.checkDoubling(this.isDoubled);
      if (!this.header) header.checkOrder();
    }
  }

  private argumentsIn(cells: readonly string[]): readonly string[] {
    const { name, parameters } = this.symbol;
    const filled = withoutPadding(cells);
    if (!this.header) {
      if (filled.length === parameters.length) return filled;
      const hint = filled.length > parameters.length ? " With other columns, a header must name these." : "";
      const expected = `${parameters.length} columns (${parameters.join(", ")})`;
      throw new WignerError(`${name} takes ${expected}, but the row has ${filled.length}.${hint}`);
    }
    const { cells: names, columns } = this.header;
    // A cell too many or too few would shift the others into the wrong columns.
    const fits = cells.length > names.findLastIndex(Boolean) && cells.findLastIndex(Boolean) < names.length;
    if (fits) return columns.map((column) => cells[column]);
    throw new WignerError(`The header has ${withoutPadding(names).length} columns, but the row has ${filled.length}.`);
  }

  private callIn(text: string): string {
    const { name, parameters } = this.symbol;
    const { cells, separator } = this.split(text);
    const args = this.argumentsIn(cells);
    const decimalMark = separator === ";" ? "," : args.some((cell) => cell.includes(",")) ? undefined : ".";
    return `${name}(${args.map((cell, i) => numberText(cell, parameters[i], decimalMark)).join(",")})`;
  }
}
