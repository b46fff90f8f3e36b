import { createReadStream } from "node:fs";
import { type Line, LineSplitter, type Notify, type Row, type RowReader } from "../api/files.js";
import { WignerError } from "../api/errors.js";
import { BUFFER_SIZE, BUFFER_TIME, EXIT, explain, fileError, print, warn } from "./output.js";

/** Notes on how a call was read that are shown for one file. */
const MAX_READING_NOTES = 3;

async function* chunksOf(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* path === "-" ? process.stdin : createReadStream(path);
  } catch (error) {
    throw fileError(error, "read", path === "-" ? "the standard input" : path);
  }
}

export interface BadRow {
  readonly line: number;
  readonly call: string;
  readonly problem: string;
}

/** What to print for each row of a file, without a line end. */
interface RowWriter<Content> {
  /** May throw, which makes the row a bad one. */
  readonly result: (row: Row<Content> & Content) => string;
  readonly error: (row: BadRow) => string;
}

/** The exit status is kept up to date, since a closed pipe can end the run at any row. */
export function raiseExitStatus(status: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? EXIT.done), status);
}

/** Goes through a file: results to standard output, and messages, in step with them, to standard error. */
export class FileRun {
  private pending = "";
  private flushedAt = 0;
  private rows = 0;
  private readingNotes = 0;
  /** Whether anything has been said about a line. */
  hasNotes = false;

  readonly notify: Notify = (line, message) => {
    this.hasNotes = true;
    this.flush();
    warn(`wigner: line ${line}: ${message}\n`);
  };

  /** A table may have the same note on each of its rows, so only the first few are shown. */
  noteReading(line: number, notes: () => readonly string[]): void {
    for (const note of this.readingNotes > MAX_READING_NOTES ? [] : notes()) {
      if (this.readingNotes++ < MAX_READING_NOTES) this.notify(line, note);
      else return this.notify(line, "Further notes on the order of arguments are only in --format json.");
    }
  }

  /** Gives the number of rows, good and bad. */
  async run<Content extends object>(
    path: string,
    reader: RowReader<Content>,
    writer: RowWriter<Content>,
    maxLineLength?: number,
  ): Promise<number> {
    // Messages may go to the same closed pipe as the results.
    process.stderr.on("error", () => process.exit());
    const splitter = new LineSplitter(maxLineLength);
    const readAll = (lines: readonly Line[]) => {
      for (const row of reader.read(lines)) this.answer(row, writer);
    };
    try {
      for await (const chunk of chunksOf(path)) {
        readAll(splitter.push(chunk));
        // Whoever writes the input may be waiting for these answers.
        this.flush();
      }
      readAll([...splitter.end()]);
      for (const row of reader.end()) this.answer(row, writer);
      return this.rows;
    } finally {
      this.flush();
    }
  }

  private answer<Content extends object>(row: Row<Content>, writer: RowWriter<Content>): void {
    this.rows++;
    const fail = (problem: string, explanation: string, status: number) => {
      raiseExitStatus(status);
      this.pending += `${writer.error({ line: row.line, call: row.call, problem })}\n`;
      this.notify(row.line, explanation);
    };
    if ("problem" in row) return fail(row.problem, row.problem, EXIT.badInput);
    try {
      // A note on the row flushes what is pending, so that must not be read before.
      const result = writer.result(row);
      this.pending += `${result}\n`;
    } catch (error) {
      if (error instanceof WignerError) return fail(error.message, explain(error), EXIT.badInput);
      const message = `A fault in the program, not in your input: ${String(error)}`;
      return fail(message, message, EXIT.fault);
    }
    if (this.pending.length >= BUFFER_SIZE || Date.now() - this.flushedAt >= BUFFER_TIME) this.flush();
  }

  private flush(): void {
    const text = this.pending;
    this.pending = "";
    print(text);
    this.flushedAt = Date.now();
  }
}
