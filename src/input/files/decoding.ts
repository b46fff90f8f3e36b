import { WignerError } from "../../numeric/errors.js";

/** Bytes looked at to tell the encoding. */
export const HEAD_SIZE = 4096;

const UTF_32 = "is in UTF-32. Save it as UTF-8";
const WORKBOOK = "is a workbook or an archive, not text. Save the sheet as CSV";

/** How the files that cannot be read start. */
const FOREIGN: readonly (readonly [start: readonly number[], problem: string])[] = [
  [[0xff, 0xfe, 0, 0], UTF_32],
  [[0, 0, 0xfe, 0xff], UTF_32],
  [[0x50, 0x4b, 3, 4], WORKBOOK],
  [[0xd0, 0xcf, 0x11, 0xe0], WORKBOOK],
  [[0x1f, 0x8b], "is compressed. Unpack it first"],
];

/** The bytes 0x80 to 0x9F in Windows-1252. Node 20's TextDecoder reads them as Latin-1's control characters. */
const WINDOWS_1252 = "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";

/** UTF-16 shows by its byte-order mark, or by the zero byte in each ASCII character. */
function utf16Of(head: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  const startsWith = (start: readonly number[]) => start.every((byte, i) => head[i] === byte);
  const problem = FOREIGN.find(([start]) => startsWith(start))?.[1];
  if (problem) throw new WignerError(`The file ${problem}.`);
  if (startsWith([0xff, 0xfe])) return "utf-16le";
  if (startsWith([0xfe, 0xff])) return "utf-16be";
  const [even, odd] = [0, 1].map((side) => head.filter((byte, i) => byte === 0 && i % 2 === side).length);
  if (Math.min(even, odd) > head.length / 8)
    throw new WignerError("The file is not text in UTF-8, UTF-16 or Windows-1252.");
  if (Math.max(even, odd) <= head.length / 10) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Takes a file's bytes piece by piece, and nothing at their end. */
export type Transcoder = (bytes?: Uint8Array) => Uint8Array;

/** Turns UTF-16 into UTF-8 and leaves other text as it is. Either way, a line then ends at a byte 10 or 13. */
export function transcoderFor(head: Uint8Array): Transcoder {
  const encoding = utf16Of(head.subarray(0, HEAD_SIZE));
  if (!encoding) return (bytes) => bytes ?? new Uint8Array();
  const [decoder, encoder] = [new TextDecoder(encoding), new TextEncoder()];
  return (bytes) => encoder.encode(decoder.decode(bytes, { stream: bytes !== undefined }));
}

const UTF_8 = new TextDecoder("utf-8", { fatal: true });

const STRICT_UTF_8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Many lines at once, with any byte-order marks; undefined unless they are all valid UTF-8. */
export function decodeLines(bytes: Uint8Array): string | undefined {
  try {
    return STRICT_UTF_8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** A line that is not valid UTF-8 is read as Windows-1252. A byte-order mark is dropped. */
export function decodeLine(bytes: Uint8Array): string {
  try {
    return UTF_8.decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join("");
  }
}
