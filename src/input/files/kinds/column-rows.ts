import { WignerError } from "../../../numeric/errors.js";
import type { SymbolDefinition } from "../../../symbolic/expression/expression.js";
import { isNumber, numberText } from "./cell-numbers.js";
import { Dialect, withoutPadding } from "../dialect.js";
import type { FileKind, ShortCut, Title } from "../file-kind.js";
import { fits, hasLabels, type Header, type Heading, isHeader, widthOf } from "../headings.js";
import { type MaybeNumbers, NumberRow, NumberScanner } from "./number-rows.js";
import { ParameterNames } from "./parameter-names.js";
import { commentStarts, type Row } from "../rows.js";
import { separatorOf, withoutTail } from "../separators.js";

/** So many "#" in a row are each tried as the start of its comment. */
const MAX_COMMENT_STARTS = 20;

/** Also what only a damaged row would hold: a signed name, a sum, a date, NaN, Fortran's stars for an overflow. */
function looksLikeValue(word: string): boolean {
  return (
    isNumber(word) ||
    /^(?:[-−+.#]+\w|\*+$|\d[\d.,]*[-+/*.]\d|\w+[+-]\d|\d+-[a-z]{3}$|(?:nan|inf|n\/?a|null)$)/i.test(word)
  );
}

/** A row without its comment. Under a header, that starts only once every column has its cell. */
function cellsPart(text: string, dialect: Dialect, header: Header | undefined): string {
  const upTo = (end?: number) => withoutTail(text.slice(0, end), dialect.separator);
  if (!text.includes("#")) return upTo();
  const isComplete = (end: number) =>
    !header || !hasLabels(header) || dialect.looseCells(upTo(end)).length > header.cells.findLastIndex(Boolean);
  return upTo(commentStarts(text).slice(0, MAX_COMMENT_STARTS).find(isComplete));
}

/** A file whose rows have the arguments of one symbol. */
export abstract class SymbolColumns<Content> implements FileKind<Content> {
  private readonly count: number;
  /** The cells of a row that has no header. */
  protected readonly width: number;

  constructor(
    protected readonly symbol: SymbolDefinition,
    protected readonly isDoubled: boolean,
    /** The columns that follow the arguments. */
    private readonly further: readonly string[] = [],
  ) {
    this.count = symbol.parameters.length;
    this.width = this.count + further.length;
  }

  protected abstract contentOf(
    cells: readonly string[],
    separator: string,
    header: Header | undefined,
  ): Content & { readonly call: string };

  private namesIn({ cells, line }: Heading): ParameterNames {
    return new ParameterNames(cells, this.symbol, line.number);
  }

  columnsIn(cells: readonly string[]): readonly number[] | undefined {
    const names = new ParameterNames(cells, this.symbol);
    return names.namesAll ? names.columns : undefined;
  }

  titleIn(heading: Heading, isAmongRows: boolean): Title | undefined {
    const { cells, separator } = heading;
    const words = cells.flatMap((cell) => cell.split(/\s+/)).filter(Boolean);
    const values = words.filter(looksLikeValue).length;
    const width = cells.filter(Boolean).length;
    const isRowShaped = separator === " " ? width === this.width : width >= this.width - 1;
    if (values > 0) {
      const prose = words.filter((word) => /^\p{L}{2,}[:.]?$/u.test(word) && !looksLikeValue(word)).length;
      const isProse = !looksLikeValue(words[0]) && prose >= Math.max(1, values - 1);
      return isProse && (!isRowShaped || separator === " ") ? { role: "a title" } : undefined;
    }
    // What follows a label's "#" or stands between its separators is hidden from the words above.
    const { text } = heading.line;
    if (text.split(/[,;|\t]/).filter((cell) => isNumber(cell.trim())).length >= this.count) return undefined;
    const columns = this.namesIn(heading).likelyColumns;
    if (isAmongRows && !columns) return { role: "a title" };
    const names = columns?.map((column) => cells[column]) ?? cells.filter(Boolean);
    // Programs in C write ta for twice a.
    const hint = !this.isDoubled && names.every((name) => /^t[a-z]/i.test(name)) ? " (for 2j, add --doubled)" : "";
    const reading = `${columns ? names.join(", ") : "the columns"} are read as ${[...this.symbol.parameters, ...(columns ? [] : this.further)].join(", ")}`;
    if (columns || isRowShaped) return { role: `a header; ${reading}${hint}`, columns };
    return this.isRowLike(text) ? { role: "a title" } : {};
  }

  headerFor(headings: readonly Heading[], row: string): Header | undefined {
    // A title or a comment may mention the parameters among other words, and then has more cells than a row.
    const holds = (header: Header) => {
      if (header.isGuess && !this.holdsValues(this.cellsIn(row, new Dialect(header.separator), header), header))
        return false;
      const isSpaced = header.separator === " ";
      if ((!header.isRemark && !header.isGuess && !isSpaced) || widthOf(header) === this.width) return true;
      const dialect = new Dialect(separatorOf(row, header.separator));
      const cells = dialect.looseCells(cellsPart(row, dialect, undefined));
      const isBare = withoutPadding(cells).length === this.width;
      return !isBare || (!isSpaced && dialect.separator === header.separator && cells.length === header.cells.length);
    };
    const headers = headings.filter(isHeader).filter(holds);
    const named = headers.findLast(({ isGuess }) => !isGuess);
    if (named) this.namesIn(named).checkUnique();
    for (const names of (named ? [named] : headings).map((heading) => this.namesIn(heading))) {
      names.checkDoubling(this.isDoubled);
      if (!named) names.checkOrder();
    }
    return named ?? headers.at(-1);
  }

  /** Names are often typed with spaces between them, whatever the rows have. */
  separatorFor(row: string, given: string | undefined, header: Header | undefined): string {
    if (!header) return separatorOf(row, given);
    if (header.separator !== " ") return header.separator;
    const own = separatorOf(row);
    const holdsWith = (separator: string) =>
      this.holdsValues(this.cellsIn(row, new Dialect(separator), header), header);
    return !holdsWith(own) && holdsWith(" ") ? " " : own;
  }

  mayBeHeader(_: string, row: Row<Content>): boolean {
    return "problem" in row;
  }

  startsAnew(heading: Heading, current: Header | undefined): boolean {
    if (isHeader(heading) && !(heading.isRemark && widthOf(heading) > this.width)) return true;
    if (!current) this.namesIn(heading).checkOrder();
    return false;
  }

  isRowLike(text: string): boolean {
    return text.split(/[\s,;|"]+/).filter(isNumber).length >= this.count;
  }

  cellsIn(text: string, dialect: Dialect, header: Header): string[] {
    return dialect.looseCells(cellsPart(text, dialect, header));
  }

  holdsValues(cells: readonly string[], header: Header): boolean {
    const values = header.columns.filter((column) => looksLikeValue(cells[column] ?? "")).length;
    // Any sentence has cells between its spaces.
    if (header.separator === " ") return values === this.count && fits(cells, header);
    return 2 * values >= this.count || (values > 0 && fits(cells, header) && header.columns.every((i) => cells[i]));
  }

  /** A row that was pasted in from elsewhere may have a separator of its own. */
  read(text: string, dialect: Dialect, header: Header | undefined): Content & { readonly call: string } {
    const readIn = (own: Dialect) => this.contentOf(own.cells(cellsPart(text, own, header)), own.separator, header);
    // Between tabs, a cell may be empty or hold 1 1/2.
    const first = dialect.separator === " " && text.includes("\t") ? new Dialect(separatorOf(text)) : dialect;
    try {
      return readIn(first);
    } catch (error) {
      const own = new Dialect(separatorOf(text, header && hasLabels(header) ? first.separator : undefined));
      const isForeign = own.separator !== first.separator && (!header || fits(this.cellsIn(text, own, header), header));
      if (!(error instanceof WignerError) || !isForeign) throw error;
      return readIn(own);
    }
  }

  protected callIn(cells: readonly string[], separator: string, header: Header | undefined): string {
    const { name, parameters } = this.symbol;
    const args = this.argumentsIn(cells, header);
    const decimalMark = separator === ";" ? "," : args.some((cell) => cell.includes(",")) ? undefined : ".";
    return `${name}(${args.map((cell, i) => numberText(cell, parameters[i], decimalMark)).join(",")})`;
  }

  private argumentsIn(cells: readonly string[], header: Header | undefined): readonly string[] {
    if (header && fits(cells, header)) return header.columns.map((column) => cells[column]);
    const filled = withoutPadding(cells);
    if (header) throw new WignerError(`The header has ${widthOf(header)} columns, but the row has ${filled.length}.`);
    if (filled.length === this.width) return filled.slice(0, this.count);
    const { name, parameters } = this.symbol;
    const hint = filled.length > this.width ? " With other columns, a header must name these." : "";
    const expected = `${this.width} columns (${[...parameters, ...this.further].join(", ")})`;
    throw new WignerError(`${name} takes ${expected}, but the row has ${filled.length}.${hint}`);
  }
}

/** Each row becomes a call. */
export class ArgumentColumns extends SymbolColumns<MaybeNumbers> {
  shortCut(dialect: Dialect, header: Header | undefined): ShortCut<MaybeNumbers> {
    const scanner = new NumberScanner(
      this.symbol,
      this.isDoubled,
      dialect.separator,
      header?.columns,
      header?.cells.length,
    );
    const callIn = (text: string) => this.read(text, dialect, header).call;
    return ({ number, text }) => {
      const numbers = scanner.scan(text);
      return numbers && new NumberRow(number, numbers, text, callIn);
    };
  }

  protected contentOf(cells: readonly string[], separator: string, header: Header | undefined): { call: string } {
    return { call: this.callIn(cells, separator, header) };
  }
}
