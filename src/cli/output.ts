import { writeSync } from "node:fs";
import { InputError, WignerError } from "../api/errors.js";

export const EXIT = { done: 0, different: 1, badInput: 2, fault: 3 } as const;

/** Characters of the input shown on each side of a mistake. */
const CONTEXT = 40;

export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

/** Writes at once, so that a slow reader holds the work back and nothing piles up. A closed pipe ends the run. */
export function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if (codeOf(error) === "EPIPE") process.exit();
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** Only Node's own streams write Unicode to the Windows console. */
export function print(text: string): void {
  if (process.platform === "win32" && process.stdout.isTTY) process.stdout.write(text);
  else writeAll(1, text);
}

/** Output is held back until it has this many characters, or for this many milliseconds of work. */
export const [BUFFER_SIZE, BUFFER_TIME] = [16_384, 50];

/** Joins pieces that come quickly, since a write takes longer than a row of numbers. An error comes after them. */
export function* gathered(pieces: Iterable<string>): Generator<string> {
  let [pending, due] = ["", 0];
  try {
    for (const piece of pieces) {
      pending += piece;
      if (pending.length < BUFFER_SIZE && Date.now() < due) continue;
      yield pending;
      [pending, due] = ["", Date.now() + BUFFER_TIME];
    }
  } catch (error) {
    yield pending;
    throw error;
  }
  yield pending;
}

export function warn(text: string): void {
  process.stderr.write(text);
}

/** The message, and under it the input with a caret at the mistake. */
export function explain(error: WignerError): string {
  if (!(error instanceof InputError) || error.position === undefined || !error.text) return error.message;
  const start = Math.max(0, error.position - CONTEXT);
  const visible = (from: number, to: number) => error.text.slice(from, to).replace(/[\p{Cc}\u2028\u2029]/gu, " ");
  const before = (start > 0 ? "..." : "") + visible(start, error.position);
  const after =
    visible(error.position, error.position + CONTEXT) + (error.text.length > error.position + CONTEXT ? "..." : "");
  return `${error.message}\n  ${before}${after}\n  ${" ".repeat([...before].length)}^`;
}

const FILE_PROBLEMS: Readonly<Record<string, string | undefined>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "a part of the path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
};

/** The operating system's refusal as a message for the user; any other error as it is. */
export function fileError(error: unknown, action: "read" | "write", path: string): unknown {
  const code = error instanceof Error && "syscall" in error ? codeOf(error) : undefined;
  return code ? new WignerError(`Cannot ${action} ${path}: ${FILE_PROBLEMS[code] ?? code}.`) : error;
}
