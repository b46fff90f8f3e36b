import { describe, expect, it } from "vitest";
import { readCall } from "../../src/api/latex/read-call.js";
import { numbersIn } from "../../src/api/files.js";
import { numberWriter } from "../../src/api/markup/number-writer.js";
import { writerFor } from "../../src/api/markup/lazy-writer.js";
import { symbolNamed } from "../../src/input/notation/catalog.js";
import { randomSymbols } from "../numeric/samples.js";

const threeJs = [...randomSymbols(3, 2, 150), ...randomSymbols(3, 70, 20), [2, 2, 2, 0, 0, 0], [6, 6, 4, 4, -4, 0]];
const sixJs = [...randomSymbols(6, 2, 100), ...randomSymbols(6, 70, 20), [2, 4, 4, 6, 4, 4]];
const SAMPLES = {
  w3f: threeJs,
  gaunt: threeJs,
  cg: threeJs.map(([a, b, c, x, y, z]) => [a, x, b, y, c, 0 - z]),
  w6f: sixJs,
  racahW: sixJs,
  w9f: [...randomSymbols(9, 1, 100), Array(9).fill(2)],
};

/** The symbols, and each with one argument changed, which breaks every rule somewhere. */
const withNeighbours = (symbols) =>
  symbols.flatMap((twice, i) => [twice, twice.with(i % twice.length, twice[i % twice.length] + (i % 7) - 4)]);

const callOf = (name, twice) => `${name}(${twice.map((n) => `${n}/2`)})`;

describe.each([
  ["text", {}],
  ["text", { digits: 20 }],
  ["double", {}],
])("numbers in the format %s %j", (format, options) => {
  it.each(Object.keys(SAMPLES))("of %s are written as their call is", async (name) => {
    const [quick, full] = [numberWriter(format, options), await writerFor(format, options, true)];
    for (const twice of withNeighbours(SAMPLES[name])) {
      const text = quick({ symbol: symbolNamed(name), twice });
      if (text === undefined) expect(["gaunt", "racahW"]).toContain(name);
      else expect(text, callOf(name, twice)).toBe(full(readCall(callOf(name, twice)), {}));
    }
  });
});

it("a coefficient goes the long way just when it gets a note", () => {
  const rows = withNeighbours([...SAMPLES.cg, ...threeJs.map((twice) => twice.with(5, 0 - twice[5]))]);
  const isLong = rows.map((twice) => !numbersIn({ numbers: { symbol: symbolNamed("cg"), twice } }));
  expect(isLong).toEqual(rows.map((twice) => readCall(callOf("cg", twice)).notes.length > 0));
  expect(isLong).toContain(true);
});
