import { expect, test } from "vitest";
import { calculate, table } from "../../../src/index.js";
import { parseCall } from "../../../src/input/notation/call.js";
import { solve } from "../../../src/symbolic/expression/answer.js";
import { Relatives } from "../../../src/symbolic/symbols/relatives.js";
import { termKey } from "../../../src/symbolic/terms/term.js";
import { resultFunction } from "../../support/plain.js";
import { compareAt, numericFunction } from "../../support/promise.js";

/** Counts the formulas that had to be derived. */
class CountingRelatives extends Relatives {
  derived = 0;

  remember(...args) {
    this.derived++;
    super.remember(...args);
  }
}

const formulaOf = ({ kind, terms = [], cases = [] }) => [
  kind,
  ...[terms, ...cases.map((own) => own.terms)].flat().map(termKey),
];

/** Works out the calls with one store, and requires of each the formula that it has alone. */
function derivationsFor(calls, capacity) {
  const relatives = new CountingRelatives(capacity);
  for (const call of calls) {
    const shared = relatives.during(() => solve(parseCall(call)));
    expect(formulaOf(shared), call).toEqual(formulaOf(solve(parseCall(call))));
  }
  return relatives.derived;
}

// The counts are those of the orbits: of (p, q) under p ↔ q and (p, q) → (-p, -q) for 6j; of (k, β) under the eight
// symmetries of a square for 3j; of (λ, μ, ν) under permutations and a change of all three signs for 9j.
test.each([
  ["6j 2", 25, 9],
  ["6j 3/2", 16, 6],
  ["cg 3", 49, 10],
  ["cg 5/2", 36, 6],
  ["9j 1 1 1", 27, 6],
  ["9j 1/2 1 3/2", 24, 12],
])("table %s has %i entries, of which %i are derived", (name, size, derived) => {
  const calls = [...table(name)].map(({ call }) => call);
  expect(calls).toHaveLength(size);
  expect(derivationsFor(calls)).toBe(derived);
});

test.each([
  ["6j 5/2", { a: 11, b: 9.5, c: 12.5 }],
  ["cg 5/2", { c: 15.5, γ: -6.5 }],
  ["9j 3/2 3/2 1", { a: 11, b: 9.5, c: 12.5 }],
])("every entry of table %s has the value and the sign that Racah's sums give", (name, point) => {
  for (const { call, result } of table(name)) {
    expect(compareAt([point], resultFunction(result), numericFunction(call), call), call).toBe(1);
  }
});

test("a full store starts afresh, and the formulas stay the same", () => {
  const calls = [...table("6j 2")].map(({ call }) => call);
  expect(derivationsFor(calls, 0)).toBe(25);
  expect(derivationsFor(calls, 200)).toSatisfy((count) => count > 9 && count < 25);
});

test("a phase that was simplified where a and b are integers is not carried to where they are not", () => {
  const calls = ["gaunt(a+1,a,1,b,-b-1,1)", "w3f(a+1,a,1,b,-b-1,1)", "w3f(a,a+1,1,b,-b-1,1)", "w3f(a-1,a,1,b,-b+1,-1)"];
  expect(derivationsFor(calls)).toBeLessThan(calls.length);
});

test("symbols with bounded variables, fractions or no variable of their own keep their formulas", () => {
  const shapes = [
    "w3f(j+K,j,2,m,-m-q,q)",
    "w3f(n/2+K,n/2,2,m,-m,0)",
    "w6f(a+b,a+b+K,2,a-b,a-b,c)",
    "w3f(j+K,j,2,j-1,1-j,0)",
  ];
  derivationsFor(shapes.flatMap((shape) => ["1", "(-1)"].map((k) => shape.replace("K", k))));
});

test("a store is used only during its own work, even if that fails", () => {
  const relatives = new CountingRelatives();
  expect(() => relatives.during(() => calculate("w3f(j,j,1,m,-m,0)/0"))).toThrow("Division by zero");
  const before = relatives.derived;
  calculate("w6f(a,b,c,2,c,b)");
  expect(relatives.derived).toBe(before);
});
