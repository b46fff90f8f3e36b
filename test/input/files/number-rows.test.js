import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Calls } from "../../../src/input/files/kinds/call-rows.js";
import { ArgumentColumns } from "../../../src/input/files/kinds/column-rows.js";
import { parseCall } from "../../../src/input/notation/call.js";
import { symbolNamed } from "../../../src/input/notation/catalog.js";
import { rowsOf } from "../helpers.js";

const GOOD = ["0", "1", "12", "-3", "-0", "007", "3/2", "-1/2", "4/2", "1.5", "-0.5", "2.0", "999999999"];
const ODD = [
  ..."1.50 1.500 1,5 1,500 .5 2. +1 0.15E+01 1.5D0 1/3 1.2 1.25 /2 - -/2 3/ 3/22 1e12 1e13 12345678901 x # #1 ; , | = --- j1 ½ −1 ) (".split(
    " ",
  ),
  ...["", " ", " 2 ", "1 1/2", "3 / 2", "\t", '"1"', "1 # note", "\u00a01", "2;", "2,"],
];
const cell = fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...GOOD) }, fc.constantFrom(...ODD));
const cells = (width) =>
  fc
    .tuple(fc.array(cell, { minLength: width + 1, maxLength: width + 1 }), fc.constantFrom(0, 0, 0, 0, 0, 0, 1, -1))
    .map(([all, extra]) => all.slice(0, width + extra));

/** Checks a file against the full reader and the parser. Returns the number of rows that took the short cut. */
function compare(create, text, isDoubled) {
  const read = (kind) => {
    const notes = [];
    const rows = rowsOf(kind, text, { notes });
    return [rows, { notes, rows: rows.map(({ line, call, problem }) => ({ line, call, problem })) }];
  };
  const [rows, found] = read(create());
  expect(found).toEqual(read(Object.assign(create(), { shortCut: undefined }))[1]);
  const quick = rows.filter(({ numbers }) => numbers);
  for (const { call, numbers } of quick) {
    const { definition, args } = parseCall(call, isDoubled);
    expect(numbers.symbol).toBe(definition);
    expect(numbers.twice).toEqual(args.map(({ value }) => 2 * value));
  }
  return quick.length;
}

describe("the short cut changes no row", () => {
  it.each([
    [undefined, 6],
    [["j1", "m1", "j2", "m2", "j3", "m3"], 6],
    [["label", "j1", "j2", "j3", "m1", "m2", "m3", "value"], 8],
  ])("of columns under the header %j", (names, width) => {
    const file = fc.tuple(fc.constantFrom(" ", "   ", ",", ", ", ";", "\t", "|"), fc.array(cells(width)), fc.boolean());
    let quick = 0;
    for (const [separator, rows, isDoubled] of fc.sample(file, { seed: width, numRuns: 250 })) {
      const lines = [...(names ? [names] : []), Array(width).fill("2"), ...rows].map((row) => row.join(separator));
      quick += compare(() => new ArgumentColumns(symbolNamed("3j"), isDoubled), lines.join("\n"), isDoubled);
    }
    expect(quick).toBeGreaterThan(150);
  });

  it("of calls", () => {
    const name = fc.constantFrom("w3f", "w6f", "cg", "cg", "w9f", "2*cg", "", "racahW");
    const call = fc.tuple(name, cells(6)).map(([own, args]) => `${own}(${args.join()})`);
    let quick = 0;
    for (const [calls, isDoubled] of fc.sample(fc.tuple(fc.array(call), fc.boolean()), { seed: 1, numRuns: 300 }))
      quick += compare(() => new Calls(isDoubled), ["w6f(1,1,1,1,1,1)", ...calls].join("\n"), isDoubled);
    expect(quick).toBeGreaterThan(100);
  });
});
