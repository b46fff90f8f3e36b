import { decodeLine, HEAD_SIZE, type Transcoder, transcoderFor } from "./decoding.js";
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
/** Characters of an over-long line that are kept, to show which line it was. */
const KEPT = 40;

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
  *push(bytes: Uint8Array): Generator<Line> {
    if (this.transcode) return yield* this.split(this.transcode(bytes));
    this.head = concatenate([this.head, bytes]);
    // One typed line must be enough to tell the encoding, or its answer would wait for the next.
    const hasLine = this.head.some((byte, i) => i > 0 && (byte === LF || byte === CR));
    if (!hasLine && this.head.length < HEAD_SIZE) return;
    this.transcode = transcoderFor(this.head);
    yield* this.split(this.transcode(this.head));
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

  private *split(bytes: Uint8Array): Generator<Line> {
    let start = 0;
    for (let i = 0; i < bytes.length; i++) {
      const byte = bytes[i];
      if (byte === CR || (byte === LF && !this.isAfterCr)) {
        this.hold(bytes.subarray(start, i));
        yield* this.finish();
      }
      if (byte === CR || byte === LF) start = i + 1;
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
