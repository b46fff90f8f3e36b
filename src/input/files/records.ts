// Joins the lines of a row whose quoted cell runs over several. A quote that is never closed spoils only its own line:
// the lines that were held for it are then read again, each by itself.
import { MAX_LINE_LENGTH, MAX_ROW_LINES } from "../input-limits.js";
import type { Line } from "./lines.js";

/** What the file has shown of itself so far. */
interface Quoting {
  /** Whether a row that starts with this text ends inside quotes. */
  endsInQuotes(text: string): boolean;
  /** Whether this line cannot be the middle of a cell. */
  standsAlone(text: string): boolean;
  /** Whether the first text after a cell's closing quote may be this. */
  mayFollowCell(text: string): boolean;
  /** Whether Unicode's rare line ends are text, as they are in a label. */
  ignoresRareEnds(): boolean;
}

/** A row's text, under the number of its first line. */
export interface TextRecord extends Line {
  /** The lines that were joined. */
  readonly parts?: readonly Line[];
}

export class RecordJoiner {
  private held: Line[] = [];
  private length = 0;
  private isInQuotes = false;

  constructor(private readonly quoting: Quoting) {}

  /** Whether the line is a record as it stands. Most are, and need not be pushed. */
  passes({ text, hasRareEnd }: Line): boolean {
    return this.held.length === 0 && !hasRareEnd && !text.includes('"');
  }

  /** The records that the line completes. Each must be dealt with before the next is asked for. */
  *push(line: Line): Generator<TextRecord> {
    yield* this.join([line]);
  }

  *end(): Generator<TextRecord> {
    while (this.held.length > 0) {
      const [first, ...others] = this.release();
      yield first;
      yield* this.join(others);
    }
  }

  private *join(waiting: Line[]): Generator<TextRecord> {
    for (let line = waiting.shift(); line; line = waiting.shift()) {
      const isInQuotes = this.quotesAfter(line);
      this.held.push(line);
      this.length += line.text.length;
      if (isInQuotes === undefined || this.length > MAX_LINE_LENGTH || this.held.length > MAX_ROW_LINES) {
        const [first, ...others] = this.release();
        waiting.unshift(...others);
        yield first;
      } else if (isInQuotes || (line.hasRareEnd && this.quoting.ignoresRareEnds())) this.isInQuotes = isInQuotes;
      else yield joined(this.release());
    }
  }

  /** Whether a quote is open at the line's end; undefined if the line cannot go on from those before it. */
  private quotesAfter({ text, problem }: Line): boolean | undefined {
    const { quoting } = this;
    if (problem) return undefined;
    if (!this.isInQuotes) return quoting.endsInQuotes(this.held.length > 0 ? `x${text}` : text);
    const bare = text.replaceAll('""', "");
    const closing = bare.indexOf('"');
    if (closing < 0) return quoting.standsAlone(text) ? undefined : true;
    return quoting.mayFollowCell(bare.slice(closing + 1)) ? quoting.endsInQuotes(`"${text}`) : undefined;
  }

  private release(): Line[] {
    const lines = this.held;
    [this.held, this.length, this.isInQuotes] = [[], 0, false];
    return lines;
  }
}

function joined(parts: readonly Line[]): TextRecord {
  if (parts.length === 1) return parts[0];
  const text = parts.map((part, i) => (i === 0 ? "" : parts[i - 1].hasRareEnd ? " " : "\n") + part.text).join("");
  return { number: parts[0].number, text, parts };
}
