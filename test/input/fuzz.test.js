import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { calculate, formatTable, table, verify } from "../../src/index.js";
import { parseCoupling } from "../../src/input/couplings/braket.js";
import { parseAssignments, parseWithSymbols } from "../../src/input/notation/call.js";
import { Calls } from "../../src/input/files/kinds/call-rows.js";
import { symbolNamed } from "../../src/input/notation/catalog.js";
import { Claims } from "../../src/input/files/kinds/claim-rows.js";
import { ArgumentColumns } from "../../src/input/files/kinds/column-rows.js";
import { parseFormula } from "../../src/input/notation/formula.js";
import { WignerError } from "../../src/numeric/errors.js";
import { damaged, expression, formula, noise, symbol } from "./arbitraries.js";
import { linesOf, rowsOf } from "./helpers.js";

/** Any other error fails the test, and so does a generator that reaches only one of the two outcomes. */
function givesResultOrOwnError(arbitrary, work, numRuns) {
  const outcomes = new Set();
  const property = fc.property(arbitrary, (input) => {
    try {
      work(input);
      outcomes.add("result");
    } catch (error) {
      if (!(error instanceof WignerError)) throw error;
      outcomes.add("error");
      if (typeof input === "string") expect(error.position ?? 0).toBeLessThanOrEqual(input.length);
    }
  });
  fc.assert(property, { seed: 1963, numRuns });
  expect(outcomes.size).toBe(2);
}

const near = (...texts) => fc.oneof(noise, damaged(fc.constantFrom(...texts)));
const anyText = fc.oneof(noise, expression, damaged(expression));
const values = near("j=1,m=0", "j=3/2", "m=j", "j=0,m=-1/2");

describe("any string gives a result or the library's own error", () => {
  it("as an expression", () => givesResultOrOwnError(anyText, parseWithSymbols, 4000));
  it("as a formula", () => givesResultOrOwnError(anyText, (text) => parseFormula(text, "", []), 4000));
  it("as values", () => givesResultOrOwnError(values, parseAssignments, 2000));
  it("as abbreviations", () =>
    givesResultOrOwnError(near("s=a+b, t=s(s+1)"), (where) => parseFormula("s*t", where, ["a"]), 2000));
  it("as a recoupling coefficient", () =>
    givesResultOrOwnError(near("<((1,2),3)|(1,(2,3))>", "(1,2,4)(4,3,5)|(2,3,6)(1,6,5)"), parseCoupling, 2000));

  it("in calculate", () => givesResultOrOwnError(anyText, (text) => JSON.stringify(calculate(text)), 600));
  it("in evaluate", () =>
    givesResultOrOwnError(fc.tuple(symbol, values), ([call, at]) => String(calculate(call).evaluate(at)), 400));
  it("in verify", () =>
    givesResultOrOwnError(fc.tuple(symbol, fc.oneof(formula, damaged(formula))), (pair) => verify(...pair), 200));
  it("in table", () => {
    const tables = fc.oneof(
      fc.tuple(near("3j 1", "6j 1/2", "9j 1 1 0", "cg 1")),
      fc.tuple(symbol, fc.record({ over: near("j=0..2,m", "j=0..1:1/2") })),
    );
    const firstPieces = (args) => {
      const [first, second] = formatTable(table(...args), "csv");
      return first + second;
    };
    givesResultOrOwnError(tables, firstPieces, 400);
  });
});

describe("the parsers of calls and of formulas", () => {
  it("read well-formed arithmetic alike", () => {
    const outcome = (read) => {
      try {
        return read();
      } catch (error) {
        return error instanceof WignerError ? "refused" : error;
      }
    };
    const property = fc.property(expression, (text) => {
      expect(outcome(() => parseFormula(text, "", []))).toEqual(outcome(() => parseWithSymbols(text)));
    });
    fc.assert(property, { seed: 1957, numRuns: 1000 });
  });
});

describe("any file gives rows or the library's own error", () => {
  const line = near(
    "j1,m1,j2,m2,j3,m3",
    "ja ma jb mb jc mc",
    '1,5;"1";0,5;0,5;-1;0,5',
    "1.5D0 1 .5 .5 -1 .5",
    "call,formula,where",
    '"w3f(j,j,0,m,-m,0)",1/2,s=1',
    "w6f(1,1,1,1,1,1) = s where s=1/6",
    '[{"call": "cg(1)", "formula": "1",',
    '"where": {"s": "1"}}]',
  );
  const text = fc.array(line, { maxLength: 6 }).map((lines) => lines.join("\n"));
  const file = fc.oneof(
    fc.uint8Array({ maxLength: 40 }),
    text.map((whole) => Buffer.from(whole, "utf16le")),
    { weight: 4, arbitrary: text.map((whole) => Buffer.from(whole)) },
    fc.constant(Buffer.from("PK\x03\x04")),
  );

  it.each([
    ["calls", () => new Calls()],
    ["columns", () => new ArgumentColumns(symbolNamed("3j"), false)],
    ["formulas", () => new Claims()],
  ])("of %s", (_, createKind) => {
    const read = ([bytes, size]) => {
      const lines = linesOf(bytes, size);
      for (const row of rowsOf(createKind(), bytes, { size })) expect(lines[row.line - 1].number).toBe(row.line);
    };
    givesResultOrOwnError(fc.tuple(file, fc.integer({ min: 1, max: 64 })), read, 1500);
  });
});
