import { expect } from "vitest";
import { LineSplitter } from "../../src/input/files/lines.js";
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

export function rowsOf(reader, text) {
  const rows = linesOf(Buffer.from(text)).flatMap((line) => [...reader.read(line)]);
  return [...rows, ...(reader.end?.() ?? [])];
}
