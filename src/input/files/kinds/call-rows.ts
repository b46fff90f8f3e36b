import { WignerError } from "../../../numeric/errors.js";
import { symbolNamed } from "../../notation/catalog.js";
import { hasPrintedSymbol } from "../../notation/printed/brackets.js";
import { cellsUnder, restored } from "./call-cells.js";
import { type MaybeNumbers, NumberScanner } from "./number-rows.js";
import { Dialect } from "../dialect.js";
import type { FileKind, ShortCut, Title } from "../file-kind.js";
import { type Header, type Heading, isHeader, widthOf } from "../headings.js";
import { withoutComment } from "../rows.js";

/** A name and a bracket with a comma soon after, as any symbol has. */
const SYMBOL = /\w ?[([][^,]{0,100},/;
/** A title may name a printed symbol, so words rule one out. */
const hasSymbol = (text: string): boolean =>
  SYMBOL.test(text) || (hasPrintedSymbol(text) && !/^[^\w\\]*\p{L}{3,}\.?:? /u.test(text));
const FUNCTION = /\w[([]|\b(?:sqrt|abs|factorial)\b/i;

/** Words, which no one would mean as algebra: "Table 3", "Ca+ lines at 4 K", but not "alpha/2" or "2 j m". */
export function isProse(text: string): boolean {
  if (!/\p{L}{3}/u.test(text)) return false;
  return !/[-+*/^!√=]/.test(text) || /\p{L}{3}[:,]? +[\p{L}\d]|\S\+ \p{L}{3}/u.test(text);
}

/** What files have in common whose header has a column "call". */
export abstract class CallColumns<Content> implements FileKind<Content> {
  /** The names of the columns, "call" first. A header must have the first `required` of them. */
  constructor(
    private readonly names: readonly string[],
    private readonly required: number,
  ) {}

  abstract read(text: string, dialect: Dialect, header: Header | undefined): Content & { readonly call: string };

  /** For a line without a function in it. */
  protected abstract isTitle(text: string): boolean;

  columnsIn(cells: readonly string[], separator: string): number[] | undefined {
    if (separator === " " && cells.length > 1) return undefined;
    const columns = this.names.map((name) => cells.findIndex((cell) => cell.toLowerCase() === name));
    return columns.slice(0, this.required).includes(-1) ? undefined : columns;
  }

  titleIn({ line: { text } }: Heading, isAmongRows: boolean): Title | undefined {
    const isRow = isAmongRows || this.isRowLike(text) || FUNCTION.test(text) || !this.isTitle(text);
    return isRow ? undefined : { role: "a title" };
  }

  /** A comment is a header only if the row cannot be read without it. */
  headerFor(headings: readonly Heading[], row: string): Header | undefined {
    const headers = headings.filter(isHeader);
    const header =
      headers.findLast(({ isRemark }) => !isRemark) ??
      headers.findLast((remark) => {
        const cells = this.cellsIn(row, new Dialect(remark.separator), remark);
        return this.holdsValues(cells, remark) && cells[0] !== "" && !hasSymbol(cells[0]);
      });
    return header && widthOf(header) + Number(header.isRemark) > 1 ? header : undefined;
  }

  mayBeHeader(text: string): boolean {
    return /call/i.test(text);
  }

  startsAnew(heading: Heading): boolean {
    return isHeader(heading) && !heading.isRemark;
  }

  isRowLike(text: string): boolean {
    return hasSymbol(text);
  }

  cellsIn(text: string, dialect: Dialect, header: Header): string[] {
    return cellsUnder(header, dialect.endsInQuotes(text) ? text.replaceAll('"', "") : text, dialect);
  }

  holdsValues(cells: readonly string[], { columns }: Header): boolean {
    return hasSymbol(cells[columns[0]] ?? "");
  }

  /** The cells of a row in the wanted columns; an empty one for a column that is not there. */
  protected wantedIn(text: string, dialect: Dialect, header: Header): string[] {
    const { cells: names, columns } = header;
    const twice = names.find((name, i) => !columns.includes(i) && this.names.includes(name.toLowerCase()));
    if (twice) throw new WignerError(`The header has two columns named ${twice.toLowerCase()}.`);
    const cells = cellsUnder(header, text, dialect);
    const width = cells.findLastIndex(Boolean) + 1;
    if (width <= names.length) return columns.map((column) => cells[column] ?? "");
    const hint = "Put a cell with a separator in it in quotes.";
    throw new WignerError(`The header has ${names.length} columns, but the row has ${width}. ${hint}`);
  }
}

/** A file with one call on each line, or with a column headed "call". */
export class Calls extends CallColumns<MaybeNumbers> {
  constructor(private readonly isDoubled = false) {
    super(["call"], 1);
  }

  /** For a line such as w6f(1,1,1,1/2,1/2,1/2). */
  shortCut(_: Dialect, header: Header | undefined): ShortCut<MaybeNumbers> | undefined {
    if (header) return undefined;
    const scanners = new Map(
      ["w3f", "w6f", "w9f", "cg"].map((name) => [name, new NumberScanner(symbolNamed(name), this.isDoubled, ",")]),
    );
    return ({ number, text }) => {
      const opening = text.endsWith(")") ? text.indexOf("(") : 0;
      const numbers = scanners.get(text.slice(0, opening))?.scan(text.slice(opening + 1, -1), true);
      return numbers && { line: number, call: text, numbers };
    };
  }

  read(text: string, dialect: Dialect, header: Header | undefined): { call: string } {
    return { call: header ? this.wantedIn(text, dialect, header)[0] : restored(withoutComment(text)) };
  }

  protected isTitle(text: string): boolean {
    // A spreadsheet's mark for an error, such as #NAME?, stands where a call was.
    return isProse(withoutComment(text)) && !/^\W*#/.test(text);
  }
}
