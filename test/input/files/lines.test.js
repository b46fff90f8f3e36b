import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { LineSplitter } from "../../../src/input/files/lines.js";
import { linesOf, refusal } from "../helpers.js";

const LINES = ["w3f(½,½,0,½,–½,0)", "", "# “é” €", "w3f(j’,j’,0,0,0,0)"];
const textsOf = (...args) => linesOf(...args).map(({ text }) => text);

const WINDOWS_1252 = { "–": "\x96", "“": "\x93", "”": "\x94", "€": "\x80", "’": "\x92" };
const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16 LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16 LE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16 BE": (text) => Buffer.from(text, "utf16le").swap16(),
  "UTF-16 BE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "Windows-1252": (text) => Buffer.from([...text].map((c) => WINDOWS_1252[c] ?? c).join(""), "latin1"),
};

describe("the lines of a file", () => {
  it.each(Object.keys(ENCODINGS))("are the same in %s, with any line ends and in pieces of any size", (name) => {
    for (const end of ["\n", "\r\n", "\r"]) {
      for (const last of ["", end]) {
        for (const size of [1, 2, 3, 7, Infinity]) {
          expect(linesOf(ENCODINGS[name](LINES.join(end) + last), size)).toEqual(
            LINES.map((text, i) => ({ number: i + 1, text })),
          );
        }
      }
    }
  });

  it("are the same when many are decoded at once as when they come byte by byte", () => {
    const texts = ["1 2", "λ", "", "\n", "\n", "\n", "\r", "\r\n", "\u2028", "\ufeff", "\x1a", "x".repeat(12)];
    const piece = fc.constantFrom(...texts.map((text) => Buffer.from(text)), Buffer.of(0xe9));
    const areSame = (pieces, size) => {
      const bytes = Buffer.concat([Buffer.from("a\n"), ...pieces]);
      expect(linesOf(bytes, size, 20)).toEqual(linesOf(bytes, 1, 20));
    };
    const property = fc.property(
      fc.array(piece, { maxLength: 14, size: "max" }),
      fc.constantFrom(9, Infinity),
      areSame,
    );
    fc.assert(property, { seed: 15, numRuns: 500 });
  });

  it("keep a character outside the basic plane whole", () => {
    expect(textsOf(Buffer.from("\ufeff𝑗\n𝑚", "utf16le"), 1)).toEqual(["𝑗", "𝑚"]);
  });

  it("may end in Unicode's separators and in DOS's end mark", () => {
    expect(textsOf(Buffer.from("a\u2028b\u0085c\r\nd\x1a"))).toEqual(["a", "b", "c", "d"]);
  });

  it("may come from files of different encodings that were joined", () => {
    expect(textsOf(Buffer.concat([Buffer.from("½\n"), Buffer.from("½\n", "latin1"), Buffer.from("\ufeff½")]))).toEqual([
      "½",
      "½",
      "½",
    ]);
  });

  it("are given as soon as they end", () => {
    expect([...new LineSplitter().push(Buffer.from("a\r"))]).toEqual([{ number: 1, text: "a" }]);
  });

  it("are limited in characters, not in bytes, and a long one spoils no other", () => {
    const lines = linesOf(Buffer.from(["−".repeat(50), "x".repeat(51), "y".repeat(5000), "z"].join("\n")), 16, 50);
    const problem = "The line has more than 50 characters.";
    expect(lines).toEqual([
      { number: 1, text: "−".repeat(50) },
      { number: 2, text: `${"x".repeat(40)}...`, problem },
      { number: 3, text: `${"y".repeat(40)}...`, problem },
      { number: 4, text: "z" },
    ]);
  });

  it.each([
    ["PK\x03\x04\x14\0\n", "The file is a workbook or an archive, not text. Save the sheet as CSV."],
    ["\xff\xfe\0\0a\0\0\0", "The file is in UTF-32. Save it as UTF-8."],
    ["\x1f\x8b\x08", "The file is compressed. Unpack it first."],
    ["a\0\0\0b\0\0\0", "The file is not text in UTF-8, UTF-16 or Windows-1252."],
  ])("are not looked for in %j", (bytes, message) => {
    expect(refusal(() => linesOf(Buffer.from(bytes, "latin1")))[0]).toBe(message);
  });
});
