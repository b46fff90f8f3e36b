import { WignerError } from "../../numeric/errors.js";
import type { SymbolDefinition } from "../../symbolic/expression/expression.js";
import { isNumber, numberText } from "./cell-numbers.js";
import { withoutPadding } from "./cells.js";
import { Header } from "./header.js";
import { quoted } from "../input-limits.js";
import type { Line } from "./lines.js";
import { badRow, declaredSeparator, isBlank, isComment, type Notify, type Row, rowOf, type RowReader } from "./rows.js";
import { splitLoosely, splitRow } from "./separators.js";

/** The last lines above the rows that are searched for a header. */
const MAX_HEADINGS = 20;

/** Also what only a damaged row would hold: a signed name, a sum, a date, NaN, Fortran's stars for an overflow. */
function looksLikeValue(word: string): boolean {
  return (
    isNumber(word) ||
    /^(?:[-−+.#]+\w|\*+$|\d[\d.,]*[-+/*.]\d|\w+[+-]\d|\d+-[a-z]{3}$|(?:nan|inf|n\/?a|null)$)/i.test(word)
  );
}

/** A file whose rows are the arguments of one symbol. Each row becomes a call. */
export class ColumnReader implements RowReader {
  /** The lines above the first good row. A header is certain if it is no comment and has separators of its own. */
  private headings: { header: Header; isCertain: boolean }[] = [];
  private hasStarted = false;
  private declared: string | undefined;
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
    const { text, problem } = line;
    if (problem) return isComment(text) ? [] : [badRow(line, problem)];
    if (isBlank(text) || text === this.lastHeading?.text) return [];
    if (this.hasStarted && !isComment(text)) {
      const rows = rowOf(line, () => ({ call: this.callIn(text) }));
      if (!("problem" in rows[0]) || !this.takeLaterHeader(line)) return rows;
    } else if (this.hasStarted) this.takeLaterHeader(line);
    else if (!this.takeHeading(line)) {
      this.chooseHeader(line);
      const rows = rowOf(line, () => ({ call: this.callIn(text) }));
      this.hasStarted = !("problem" in rows[0]);
      return rows;
    }
    return [];
  }

  end(): Row<object>[] {
    if (!this.hasStarted && this.lastHeading) this.notify(this.lastHeading.number, "No good row of numbers follows.");
    return [];
  }

  private headerIn({ number, text }: Line): Header {
    // What stands before a colon introduces the names, as in "# columns: j1 j2 j3".
    const names = isComment(text) ? text.replace(/# *(?:[^:]*: *)?/, "") : text;
    const { cells, separator } = splitLoosely(names, this.declared);
    return new Header(number, cells, separator, this.symbol);
  }

  private remember(line: Line, header: Header): void {
    const isRemark = isComment(line.text);
    if (!isRemark) this.lastHeading = line;
    this.headings = [
      ...this.headings.slice(-MAX_HEADINGS),
      { header, isCertain: !isRemark && header.separator !== " " },
    ];
  }

  /** Whether the line is a title, a header, a comment or a `sep=` line. A doubtful one counts as a row. */
  private takeHeading(line: Line): boolean {
    const declared = declaredSeparator(line.text);
    if (declared) {
      this.declared = declared;
      return true;
    }
    const header = this.headerIn(line);
    if (!isComment(line.text) && !header.namesAll) {
      const { parameters } = this.symbol;
      const words = header.cells.flatMap((cell) => cell.split(/\s+/)).filter(Boolean);
      const values = words.filter(looksLikeValue).length;
      const prose = words.filter((word) => /^\p{L}{2,}[:.]?$/u.test(word) && !looksLikeValue(word)).length;
      const width = header.cells.filter(Boolean).length;
      const isRowShaped = header.separator === " " ? width === parameters.length : width >= parameters.length - 1;
      const isProse = values > 0 && !looksLikeValue(words[0]) && prose >= Math.max(1, values - 1);
      if (values > 0 && (!isProse || (isRowShaped && header.separator !== " "))) return false;
      const role = values > 0 ? "a title" : `a header; the columns are read as ${parameters.join(", ")}`;
      if (values > 0 || isRowShaped) this.notify(line.number, `${quoted(line.text.trim())} is taken for ${role}.`);
    }
    this.remember(line, header);
    return true;
  }

  /** Files that were joined bring a header each, and their orders may differ. */
  private takeLaterHeader(line: Line): boolean {
    const header = this.headerIn(line);
    const isProse = isComment(line.text) && header.width > this.symbol.parameters.length;
    if (header.namesAll && !isProse) {
      this.headings = [];
      this.lastHeading = undefined;
      this.hasStarted = false;
      this.remember(line, header);
    } else if (!this.header) header.checkOrder();
    return !this.hasStarted;
  }

  /** Settles what the lines above a row say about its columns. */
  private chooseHeader(row: Line): void {
    const { length } = this.symbol.parameters;
    const isBare = withoutPadding(splitLoosely(row.text, this.declared).cells).length === length;
    // A title or a comment may mention the parameters among other words, and then has more cells than a row.
    this.header = this.headings.findLast(
      ({ header, isCertain }) => header.namesAll && (isCertain || header.width === length || !isBare),
    )?.header;
    this.header?.checkUnique();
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
    throw new WignerError(`The header has ${this.header.width} columns, but the row has ${filled.length}.`);
  }

  private callIn(text: string): string {
    const { name, parameters } = this.symbol;
    const { cells, separator } = splitRow(text, this.declared ?? this.header?.separator);
    const args = this.argumentsIn(cells);
    const decimalMark = separator === ";" ? "," : args.some((cell) => cell.includes(",")) ? undefined : ".";
    return `${name}(${args.map((cell, i) => numberText(cell, parameters[i], decimalMark)).join(",")})`;
  }
}
