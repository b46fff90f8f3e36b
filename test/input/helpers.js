import { expect } from "vitest";
import { LineSplitter } from "../../src/input/files/lines.js";
import { Sheet } from "../../src/input/files/sheet.js";
import { WignerError } from "../../src/numeric/errors.js";

/** The message and the position of the library's error that `work` must throw. */
export function refusal(work) {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(WignerError);
    return [error.message, error.position];
  }
  return expect.unreachable("The input was accepted.");
}

/** The lines of some bytes that arrive `size` at a time. */
export function linesOf(bytes, size = Infinity, maxLength = undefined) {
  const splitter = new LineSplitter(maxLength);
  const lines = [];
  for (let start = 0; start < bytes.length; start += size)
    lines.push(...splitter.push(bytes.subarray(start, start + size)));
  return [...lines, ...splitter.end()];
}

/** The rows of a file whose lines arrive `size` at a time. `notes` takes what is said about them. */
export function rowsOf(kind, content, { notes = [], size = Infinity } = {}) {
  const sheet = new Sheet(kind, (line, note) => notes.push(`${line}: ${note}`));
  const lines = linesOf(Buffer.from(content));
  const rows = [];
  for (let start = 0; start < lines.length; start += size) rows.push(...sheet.read(lines.slice(start, start + size)));
  return [...rows, ...sheet.end()];
}
