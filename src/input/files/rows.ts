import { WignerError } from "../../numeric/errors.js";
import type { Line } from "./lines.js";

/** What a line of a file holds, or why it cannot be read. A bad row's `call` is the line as it stands. */
export type Row<Content> = { readonly line: number; readonly call: string } & (Content | { readonly problem: string });

/** Turns the lines of one file into rows. It throws only if no later line could be trusted either. */
export interface RowReader<Content = object> {
  /** The rows that the next lines complete. */
  read(lines: readonly Line[]): Iterable<Row<Content>>;
  end(): Iterable<Row<Content>>;
}

/** Tells the user of a line that was passed over, where that could be a mistake. */
export type Notify = (line: number, message: string) => void;

export function badRow({ number, text }: Line, problem: string): Row<never> {
  return { line: number, call: text.trim(), problem };
}

/** The line's row. A mistake in the line makes it a bad one. */
export function rowOf<Content>(line: Line, read: () => Content & { call: string }): Row<Content> {
  try {
    return { line: line.number, ...read() };
  } catch (error) {
    if (!(error instanceof WignerError)) throw error;
    return badRow(line, error.message);
  }
}

/** Also a spreadsheet's empty row, a rule across a printed table, and Markdown's fence around pasted text. */
export function isBlank(text: string): boolean {
  return !/[^\s,;|"]/.test(text) || /^[\s|]*(?:[-=_]{3}[-=_+|\s]*|```\w*\s*)$/.test(text);
}

/** A spreadsheet's marks for errors, such as #N/A and #DIV/0!, start no comment. */
const HASH = String.raw`#(?!N/?[AV]\b|[A-Z/0]{3,9}[!?])`;
const COMMENT_LINE = new RegExp(String.raw`^\s*"?${HASH}`);
const COMMENT_START = new RegExp(String.raw`"[^"]*"|(?<=\s)${HASH}`, "g");

/** A spreadsheet may have put the comment in quotes. */
export const isComment = (text: string): boolean => COMMENT_LINE.test(text);

export function withoutComment(text: string): string {
  return text.includes("#") ? text.slice(0, commentStarts(text).at(0)) : text;
}

/** The places at which a comment could start after other text. */
export function commentStarts(text: string): number[] {
  return [...text.matchAll(COMMENT_START)].flatMap((found) => (found[0] === "#" ? [found.index] : []));
}

/** The separator that a line such as `sep=;` names for Excel. */
export const declaredSeparator = (text: string): string | undefined => /^"?sep=([,;\t|])"?[\s,;]*$/i.exec(text)?.[1];
