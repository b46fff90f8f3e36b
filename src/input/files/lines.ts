import { decodeLine, decodeLines, HEAD_SIZE, type Transcoder, transcoderFor } from "./decoding.js";
import { MAX_LINE_LENGTH } from "../input-limits.js";

export interface Line {
  /** Counted from 1. */
  readonly number: number;
  readonly text: string;
  /** Why the line cannot be used. `text` is then only its start. */
  readonly problem?: string;
  /** It ends in one of Unicode's other line ends. */
  readonly hasRareEnd?: boolean;
}

const [LF, CR] = [10, 13];
/** Unicode's other line ends. */
const RARE_ENDS = /[\u0085\u2028\u2029]/;
/** DOS marks the end of a file with this character. */
const END_OF_FILE = "\x1a";
/** Those, and a byte-order mark. */
const NEEDS_CARE = new RegExp(`${RARE_ENDS.source}|[${END_OF_FILE}\ufeff]`);
/** Characters of an over-long line that are kept, to show which line it was. */
const KEPT = 40;

const isLineEnd = (byte: number): boolean => byte === LF || byte === CR;

function concatenate(pieces: readonly Uint8Array[]): Uint8Array {
  if (pieces.length === 1) return pieces[0];
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  pieces.reduce((offset, piece) => (whole.set(piece, offset), offset + piece.length), 0);
  return whole;
}

/** Cuts a stream of bytes into lines of text. It holds one line at most, and only up to the limit. */
export class LineSplitter {
  private head: Uint8Array = new Uint8Array();
  private transcode: Transcoder | undefined;
  private pieces: Uint8Array[] = [];
  private size = 0;
  private count = 0;
  private isAfterCr = false;

  constructor(private readonly maxLength = MAX_LINE_LENGTH) {}

  /** The lines that these bytes complete. The bytes must not be changed afterwards. */
  push(bytes: Uint8Array): Line[] {
    if (this.transcode) return this.split(this.transcode(bytes));
    this.head = concatenate([this.head, bytes]);
    // One typed line must be enough to tell the encoding, or its answer would wait for the next.
    const hasLine = this.head.some((byte, i) => i > 0 && isLineEnd(byte));
    if (!hasLine && this.head.length < HEAD_SIZE) return [];
    this.transcode = transcoderFor(this.head);
    return this.split(this.transcode(this.head));
  }

  /** The last line, if it has no line end. */
  *end(): Generator<Line> {
    if (!this.transcode) {
      this.transcode = transcoderFor(this.head);
      yield* this.split(this.transcode(this.head));
    }
    yield* this.split(this.transcode());
    if (this.size > 0) yield* this.finish();
  }

  /** A character takes up to three bytes of UTF-8, and so does a byte-order mark. */
  private get isOverfull(): boolean {
    return this.size > 3 * (this.maxLength + 1);
  }

  private hold(piece: Uint8Array): void {
    if (!this.isOverfull && piece.length > 0) this.pieces.push(piece);
    this.size += piece.length;
  }

  /** The lines that lie wholly within the bytes are decoded together, unless one of them needs care. */
  private split(bytes: Uint8Array): Line[] {
    const start = bytes.indexOf(LF) + 1;
    const end = bytes.lastIndexOf(LF) + 1;
    const text = start < end ? decodeLines(bytes.subarray(start, end)) : undefined;
    if (text === undefined || NEEDS_CARE.test(text)) return [...this.splitEach(bytes)];
    const lines = [...this.splitEach(bytes.subarray(0, start))];
    const texts = text.split(text.includes("\r") ? /\r\n?|\n/ : "\n");
    for (let i = 0; i < texts.length - 1; i++) lines.push(this.line(texts[i]));
    for (const line of this.splitEach(bytes.subarray(end))) lines.push(line);
    return lines;
  }

  private *splitEach(bytes: Uint8Array): Generator<Line> {
    let start = 0;
    for (let i = 0; i < bytes.length; i++) {
      const byte = bytes[i];
      if (byte === CR || (byte === LF && !this.isAfterCr)) {
        this.hold(bytes.subarray(start, i));
        yield* this.finish();
      }
      if (isLineEnd(byte)) start = i + 1;
      this.isAfterCr = byte === CR;
    }
    this.hold(bytes.subarray(start));
  }

  private finish(): Line[] {
    const bytes = concatenate(this.pieces);
    const lines = this.isOverfull
      ? [this.tooLong(new TextDecoder().decode(bytes.subarray(0, 4 * KEPT)))]
      : decodeLine(bytes)
          .split(RARE_ENDS)
          .map((text, i, all) => {
            const line = this.line(text.endsWith(END_OF_FILE) ? text.slice(0, -1) : text);
            return i + 1 < all.length ? { ...line, hasRareEnd: true } : line;
          });
    this.pieces = [];
    this.size = 0;
    return lines;
  }

  private line(text: string): Line {
    return text.length > this.maxLength ? this.tooLong(text) : { number: ++this.count, text };
  }

  private tooLong(start: string): Line {
    const problem = `The line has more than ${this.maxLength} characters.`;
    return { number: ++this.count, text: `${start.slice(0, KEPT)}...`, problem };
  }
}
