// Reads a file of any kind as titles, a header and rows. The header settles the dialect, or else the first row does,
// and from then on a label's text decides nothing:
//
//   Line strengths,                 a title: passed over, with a note
//   label,call                      the header: commas separate, and the calls are in the second column
//   # from Edmonds                  a comment
//   #2; see |a>,"w6f(1,1,1,1,1,1)"  a row, since there is a call where the header has one
import { quoted } from "../input-limits.js";
import { Dialect, mayEndInQuotes } from "./dialect.js";
import type { FileKind, ShortCut } from "./file-kind.js";
import { fits, hasLabels, type Header, type Heading, headingIn, isHeader } from "./headings.js";
import type { Line } from "./lines.js";
import { RecordJoiner, type TextRecord } from "./records.js";
import {
  badRow,
  declaredSeparator,
  isBlank,
  isComment,
  type Notify,
  type Row,
  rowOf,
  type RowReader,
  withoutComment,
} from "./rows.js";
import { separatorOf } from "./separators.js";

/** The last lines above the rows that are searched for a header. */
const MAX_HEADINGS = 20;
/** A row's number as its label. */
const NUMBERED = /^\s*"?#\d+"?[\s,;|]/;

export class Sheet<Content> implements RowReader<Content> {
  private headings: Heading[] = [];
  /** A program may print its header again on each page. */
  private lastHeading: Line | undefined;
  /** Until the first good row, these two are only the likeliest. */
  private header: Header | undefined;
  private dialect: Dialect | undefined;
  private isSettled = false;
  private shortCut: ShortCut<Content> | undefined;
  private declared: string | undefined;
  private hasRows = false;
  private hasHashLabels = false;

  private readonly joiner = new RecordJoiner({
    endsInQuotes: (text) => {
      if (this.kind.embedded?.takes(text, this.header !== undefined)) return false;
      if (isComment(text) && !text.trimStart().startsWith('"') && !this.startsWithLabel) return false;
      return this.header && this.dialect ? this.dialect.endsInQuotes(text) : mayEndInQuotes(withoutComment(text));
    },
    standsAlone: (text) => !this.header && this.kind.isRowLike(text),
    mayFollowCell: (text) => /^(?:\s*(?:[,;|\t]|$))/.test(text) || (this.dialect?.separator === " " && text[0] === " "),
    ignoresRareEnds: () => this.header !== undefined && hasLabels(this.header) && !this.header.line.hasRareEnd,
  });

  constructor(
    private readonly kind: FileKind<Content>,
    private readonly notify: Notify,
  ) {}

  *read(lines: readonly Line[]): Generator<Row<Content>> {
    let prepared: Dialect | undefined;
    for (const line of lines) {
      if (this.joiner.passes(line) && !this.kind.embedded) {
        const isOrdinary = this.isSettled && !line.problem && line.text !== this.lastHeading?.text;
        const row = (isOrdinary && this.shortCut?.(line)) || this.rowIn(line);
        if (row) yield row;
        continue;
      }
      if (this.isSettled && !prepared) (prepared = this.dialect)?.readAhead(lines);
      yield* this.rowsIn(this.joiner.push(line));
    }
  }

  *end(): Generator<Row<Content>> {
    yield* this.rowsIn(this.joiner.end());
    yield* this.kind.embedded?.end() ?? [];
  }

  private *rowsIn(records: Iterable<TextRecord>): Generator<Row<Content>> {
    const { embedded } = this.kind;
    for (const record of records) {
      if (!record.problem && embedded?.takes(record.text, this.header !== undefined)) {
        this.hasRows = true;
        if (!isComment(record.text)) yield* embedded.read(record);
        continue;
      }
      if (record.parts) this.checkJoined(record.parts);
      const row = this.rowIn(record);
      if (row) yield row;
    }
  }

  /** Two stray quotation marks make one good cell of the rows between them. */
  private checkJoined(parts: readonly Line[]): void {
    if (parts.filter(({ text }) => this.kind.isRowLike(text.replaceAll('"', ""))).length < 2) return;
    const [first, last] = [parts[0].number, parts[parts.length - 1].number];
    this.notify(first, `A cell runs on to line ${last}, so these lines are read as one row.`);
  }

  private rowIn(line: Line): Row<Content> | undefined {
    const { text, problem } = line;
    if (problem) return isComment(text) && !this.startsWithLabel ? undefined : badRow(line, problem);
    if (this.takeMarkup(line)) return undefined;
    if (!this.isSettled) {
      if (this.takeHeading(line)) return undefined;
      this.settle(line);
    }
    const { header, dialect = new Dialect(",") } = this;
    const row = rowOf(line, () => this.kind.read(text, dialect, header));
    if (this.isSettled && this.kind.mayBeHeader(text, row) && this.takeLaterHeader(line)) return undefined;
    if (!this.isSettled && !("problem" in row)) {
      this.isSettled = true;
      this.shortCut = this.kind.shortCut?.(dialect, header);
    }
    this.hasRows = true;
    return row;
  }

  /** Whether the line is blank, a `sep=` line, a repeated heading or a comment. */
  private takeMarkup(line: Line): boolean {
    const { text } = line;
    if (isBlank(text) || text === this.lastHeading?.text) return true;
    const declared = declaredSeparator(text);
    if (declared) this.declared = declared;
    else if (!isComment(text) || this.isLabelled(line)) return false;
    else if (this.isSettled) this.takeLaterHeader(line);
    else this.remember(this.headingIn(line));
    return true;
  }

  private get startsWithLabel(): boolean {
    return this.header !== undefined && !this.header.columns.includes(0);
  }

  /** Whether a line that starts with "#" is a row, and that its label. A doubtful comment gets a note. */
  private isLabelled({ number, text }: Line): boolean {
    const { header, dialect, kind } = this;
    const isNumbered = NUMBERED.test(text);
    let isDoubtful = isNumbered && kind.isRowLike(text.replace(NUMBERED, ""));
    // Among comments, one that mentions the names is no reason to take the next for a row.
    if (header && dialect && this.startsWithLabel && (this.isSettled || isNumbered || !header.isRemark)) {
      const cells = kind.cellsIn(text, dialect, header);
      const isFilled = fits(cells, header) && header.columns.some((column) => cells[column]);
      const isSpaced = dialect.separator === " ";
      if (kind.holdsValues(cells, header) ? !isSpaced || cells[0] !== "#" : isNumbered && isFilled && !isSpaced) {
        if (!this.hasHashLabels) this.notify(number, 'This "#" is in a column of labels, so it starts no comment.');
        return (this.hasHashLabels = true);
      }
      isDoubtful ||= kind.isRowLike(text) || (isFilled && !isSpaced);
    }
    if (isDoubtful) this.notify(number, `${quoted(text.trim())} is taken for a comment.`);
    return false;
  }

  private headingIn(line: Line): Heading {
    return headingIn(line, this.declared, (cells, separator) => this.kind.columnsIn(cells, separator));
  }

  private remember(heading: Heading): void {
    if (!heading.isRemark) this.lastHeading = heading.line;
    // However many comments follow a header, it stays.
    this.headings = [...this.headings.filter((old, i, all) => old === this.header || i >= all.length - MAX_HEADINGS)];
    this.headings.push(heading);
    const isWeaker = (heading.isRemark || heading.isGuess) && this.header && !this.header.isRemark;
    if (!isHeader(heading) || isWeaker) return;
    this.header = heading;
    this.dialect = new Dialect(heading.separator);
  }

  private hasValues(text: string): boolean {
    const { header, dialect, kind } = this;
    return (
      header !== undefined && dialect !== undefined && kind.holdsValues(kind.cellsIn(text, dialect, header), header)
    );
  }

  /** Whether a line above the first good row is a title or a header. A doubtful one counts as a row. */
  private takeHeading(line: Line): boolean {
    if (isComment(line.text) || this.hasValues(line.text)) return false;
    const heading = this.headingIn(line);
    if (isHeader(heading)) {
      this.remember(heading);
      return true;
    }
    const title = this.kind.titleIn(heading, this.hasRows || this.header?.isRemark === false);
    if (!title) return false;
    if (title.role) this.notify(line.number, `${quoted(line.text.trim())} is taken for ${title.role}.`);
    this.remember({ ...heading, columns: title.columns, isGuess: true });
    return true;
  }

  private settle(row: Line): void {
    this.header = this.kind.headerFor(this.headings, row.text);
    const given = this.header?.separator ?? this.declared;
    this.dialect = new Dialect(
      this.kind.separatorFor?.(row.text, given, this.header) ?? given ?? separatorOf(row.text),
    );
  }

  /** Files that were joined bring a header each, and their orders may differ. */
  private takeLaterHeader(line: Line): boolean {
    if (this.hasValues(line.text)) return false;
    const heading = this.headingIn(line);
    if (!this.kind.startsAnew(heading, this.header)) return false;
    if (this.header && hasLabels(this.header) && heading.cells.join() !== this.header.cells.join())
      this.notify(line.number, `${quoted(line.text.trim())} is taken for a new header.`);
    [this.headings, this.header, this.lastHeading, this.isSettled] = [[], undefined, undefined, false];
    this.remember(heading);
    return true;
  }
}
