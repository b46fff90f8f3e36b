import type { Dialect } from "./dialect.js";
import type { Header, Heading } from "./headings.js";
import type { Line } from "./lines.js";
import type { Row } from "./rows.js";

export interface Title {
  /** What a note says that the line is taken for. Without it the line cannot have been meant as a row. */
  readonly role?: string;
  /** The columns that it suggests, though not by their names. */
  readonly columns?: readonly number[];
}

/** Rows in a notation of their own, which may stand among the others. */
export interface Embedded<Content> {
  takes(text: string, isUnderHeader: boolean): boolean;
  read(line: Line): Iterable<Row<Content>>;
  end(): Iterable<Row<Content>>;
}

/** Gives the good row that `read` would, or nothing. The line has no quotation mark. */
export type ShortCut<Content> = (line: Line) => Row<Content> | undefined;

/** What sets files of calls, of arguments and of formulas apart. `Sheet` does the rest. */
export interface FileKind<Content> {
  /** Where the wanted columns stand, if these cells name them. */
  columnsIn(cells: readonly string[], separator: string): readonly number[] | undefined;
  /** Undefined for a row. With `isAmongRows`, a header or a bad row has come before the line. */
  titleIn(heading: Heading, isAmongRows: boolean): Title | undefined;
  /** The header that holds for the first row. Throws if the headings forbid reading on. */
  headerFor(headings: readonly Heading[], row: string): Header | undefined;
  /** The rows' separator, where it need not be the one that a header or a `sep=` line has given. */
  separatorFor?(row: string, given: string | undefined, header: Header | undefined): string;
  /** A quick test, which spares nearly all rows the search for a header. */
  mayBeHeader(text: string, row: Row<Content>): boolean;
  /** Whether a line among the rows is the header of those that follow. */
  startsAnew(heading: Heading, current: Header | undefined): boolean;

  /** Whether a line looks like a row, whatever its dialect. */
  isRowLike(text: string): boolean;
  /** The cells of a line under a header. It need not be well-formed. */
  cellsIn(text: string, dialect: Dialect, header: Header): readonly string[];
  /** Whether the wanted columns hold what a row has there, good or damaged. */
  holdsValues(cells: readonly string[], header: Header): boolean;
  /** Throws for a bad row. */
  read(text: string, dialect: Dialect, header: Header | undefined): Content & { readonly call: string };

  /** For the rows after the first good one. */
  shortCut?(dialect: Dialect, header: Header | undefined): ShortCut<Content> | undefined;
  readonly embedded?: Embedded<Content>;
}
