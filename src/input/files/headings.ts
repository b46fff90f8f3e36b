// The lines above a file's rows: titles, comments and headers.
import { Dialect, SEPARATORS, withoutPadding } from "./dialect.js";
import type { Line } from "./lines.js";
import { isComment, withoutComment } from "./rows.js";
import { separatorOf, withoutTail } from "./separators.js";

export interface Heading {
  readonly line: Line;
  readonly cells: readonly string[];
  readonly separator: string;
  /** A comment may be a header, or may only mention the names. */
  readonly isRemark: boolean;
  /** Where each of the wanted columns stands, if the heading tells; -1 for one that may be left out, and is. */
  readonly columns?: readonly number[];
  /** The names are not the wanted ones, and are taken in their order. */
  readonly isGuess?: boolean;
}

export type Header = Heading & Required<Pick<Heading, "columns">>;

export const isHeader = (heading: Heading): heading is Header => heading.columns !== undefined;

export const widthOf = ({ cells }: Heading): number => withoutPadding(cells).length;

/** Whether there are other columns than the wanted ones. Their cells may hold any text. */
export const hasLabels = ({ cells, columns }: Header): boolean => cells.some((_, i) => !columns.includes(i));

/** Whether a row has a cell for each name, and no more. One too many or too few would shift the others. */
export function fits(cells: readonly string[], { cells: names }: Heading): boolean {
  return cells.length > names.findLastIndex(Boolean) && cells.findLastIndex(Boolean) < names.length;
}

/** Cuts a line at the separator that shows it to be a header; failing that, at the one that its form suggests. */
export function headingIn(
  line: Line,
  preferred: string | undefined,
  columnsIn: (cells: readonly string[], separator: string) => readonly number[] | undefined,
): Heading {
  const isRemark = isComment(line.text);
  // What stands before a colon introduces the names, as in "# columns: j1 j2 j3".
  const whole = isRemark ? line.text.replace(/# *(?:[^:]*: *)?/, "") : line.text;
  const bare = withoutComment(whole);
  const cut = (text: string, separator: string): Heading => {
    const cells = new Dialect(separator).looseCells(withoutTail(text, separator));
    return { line, cells, separator, isRemark, columns: columnsIn(cells, separator) };
  };
  const likeliest = cut(bare, separatorOf(bare, preferred));
  if (likeliest.columns) return likeliest;
  // The name of a column may itself hold a separator, or a "#".
  for (const text of new Set([bare, whole])) {
    for (const separator of SEPARATORS) {
      const heading = text.includes(separator) ? cut(text, separator) : undefined;
      if (heading?.columns) return heading;
    }
  }
  return likeliest;
}
