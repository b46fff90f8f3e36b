import { expect, test } from "vitest";
import * as library from "wigner-algebra";
import { wigner6j, wigner9j, WignerError as NumericError } from "wigner-algebra/numeric";
import { expectScalar, LAI, near, phase, valueAt, valueOf } from "./meaning.js";

const { add, calculate, divide, gaunt, multiply, power, subtract, w3f, w6f, WignerError } = library;

const sumOverX = (term) => Array.from({ length: 20 }, (_, x) => (2 * x + 1) * term(x)).reduce((a, b) => a + b);

/** Varshalovich, 10.13 (6). */
function firstKind(...all) {
  const [a1, a2, a3, a4, b12, b23, b34, b41, c1, c2, c3, c4] = all;
  return sumOverX(
    (x) =>
      phase(all.reduce((a, b) => a + b) - x) *
      wigner6j(a1, a2, b12, c2, c1, x) *
      wigner6j(a2, a3, b23, c3, c2, x) *
      wigner6j(a3, a4, b34, c4, c3, x) *
      wigner6j(a4, c1, b41, a1, c4, x),
  );
}

/** Varshalovich, 10.13 (26). */
function secondKind(a2, a3, a4, b1, b3, b4, c1, c2, c4, d1, d2, d3) {
  return sumOverX(
    (x) =>
      phase(b3 - a4 - d1 + c2) *
      wigner6j(a3, b4, x, b1, d3, b3) *
      wigner6j(a3, b4, x, c4, a2, a4) *
      wigner6j(b1, d3, x, d2, c1, d1) *
      wigner6j(c4, a2, x, d2, c1, c2),
  );
}

const TWELVE = [1, 2, 3, 2, 2, 1, 2, 2, 2, 3, 2, 1];

// The values follow from the definitions in docs/conventions.md.
test.each([
  ["w3f", [1.5, 1.5, 0, 0.5, -0.5, 0], -0.5],
  ["w6f", [6, 7, 3, 6.5, 6.5, 4.5], LAI.value],
  ["w9f", [1, 1, 1, 1, 1, 1, 1, 1, 0], 1 / 18],
  ["cg", [1, 0, 0.5, 0.5, 0.5, 0.5], -Math.sqrt(1 / 3)],
  ["racahW", [6, 7, 6.5, 6.5, 3, 4.5], LAI.value],
  ["gaunt", [1, 1, 0, 1, -1, 0], -1 / Math.sqrt(4 * Math.PI)],
  ["realGaunt", [1, 1, 0, -1, -1, 0], 1 / Math.sqrt(4 * Math.PI)],
  ["reducedC", [0, 1, 1], -1],
  ["lsjj", [1, 0.5, 1.5, 2, 0.5, 1.5, 2, 1, 2], Math.sqrt(240) * wigner9j(1, 0.5, 1.5, 2, 0.5, 1.5, 2, 1, 2)],
  ["w12f1", TWELVE, firstKind(...TWELVE)],
  ["w12f2", TWELVE, secondKind(...TWELVE)],
])("%s takes its arguments in the released order, also in a text", (name, args, value) => {
  expect(Math.abs(value)).toBeGreaterThan(1e-6);
  expect(library[name](...args)).toMatchObject({ kind: "exact", value: near(value) });
  expect(calculate(`${name}(${args})`).value).toEqual(near(value));
});

test("arguments are numbers, bigints or strings, and may be doubled in a text", () => {
  expect(w6f(6n, "7", 3, "13/2", 6.5, "4.5").value).toBe(LAI.value);
  expect(calculate(LAI.doubled, { doubled: true }).value).toBe(LAI.value);
  expect(calculate(LAI.call, { doubled: false }).value).toBe(LAI.value);
});

test("an exact result has its value, text and terms", () => {
  const result = calculate(LAI.call);
  expect(result).toMatchObject({ kind: "exact", variables: [], conditions: [], value: LAI.value });
  expect(result.terms).toMatchObject([{ numerator: 333n, denominator: 68068n, radicand: 57n, rootPiPower: 0 }]);
  expect(valueOf(result.text)).toEqual(near(LAI.value));
  expect(result.latex).toContain("\\sqrt{57}");
  expect(result.toString()).toContain("√57");
  expect(result.toJSON()).toMatchObject({ kind: "exact", text: result.text, conditions: [], value: LAI.value });
  expect(gaunt(0, 0, 0, 0, 0, 0).terms).toMatchObject([{ numerator: 1n, denominator: 2n, rootPiPower: -1 }]);
  expect(add("sqrt(2)", 1).terms).toHaveLength(2);
});

test("a broken selection rule gives 0 with a reason", () => {
  const zero = w3f(2, 0, 0, 0, 0, 0);
  expect(zero).toMatchObject({ kind: "exact", value: 0, terms: [] });
  expect(zero.toJSON().reason).toEqual(expect.any(String));
});

test("a formula has its variables, text and conditions, and takes values", () => {
  const result = w3f("j", "j", 0, "m", "-m", 0);
  expect(result).toMatchObject({ kind: "formula", variables: ["j", "m"], latex: expect.stringContaining("\\sqrt") });
  expectScalar((point) => valueAt(result, point));
  expectScalar((point) => valueAt(JSON.parse(JSON.stringify(result)), point));
  expectScalar((point) => result.evaluate(point).value);
  expect(result.toJSON()).not.toHaveProperty("call");
  expect(result.evaluate("j=3/2, m=1/2").value).toBe(-0.5);
  expect(result.evaluate({ j: "l+1/2" })).toMatchObject({ kind: "formula", variables: ["l", "m"] });
  expect(result.evaluate({ j: 4n }).evaluate({ m: "-4" }).value).toBe(1 / 3);
  expect(Reflect.set(result, "kind", "sum")).toBe(false);
});

test("a result by cases has a text for each", () => {
  const result = w6f("a", "b", "c", 0.5, "e", "f");
  expect([result.kind, result.text]).toEqual(["cases", undefined]);
  for (const e of [2.5, 3.5, 4.5]) {
    for (const f of [1.5, 2.5])
      expect(valueAt(result, { a: 2, b: 2, c: 3, e, f })).toEqual(near(wigner6j(2, 2, 3, 0.5, e, f)));
  }
});

test("a symbol with no closed form is a sum", () => {
  const result = w6f(..."abcdef");
  expect(result).toMatchObject({ kind: "sum", variables: [..."abcdef"], text: expect.stringContaining("sum(") });
  expect(result.evaluate({ a: 6, b: 7, c: 3, d: 6.5, e: 6.5, f: 4.5 }).value).toBe(LAI.value);
});

test("arithmetic takes results, numbers and texts", () => {
  const sixth = w6f(1, 1, 1, 1, 1, 1);
  const results = [add(sixth, 0.5, "1/3"), subtract(1n, sixth), multiply(sixth, 3, "4"), divide(2, sixth)];
  expect([...results, power(sixth, -2)].map(({ value }) => value)).toEqual([1, 5 / 6, 2, 12, 36]);
  // The orthogonality of 6j symbols.
  const strength = (F) => multiply(`2(${F})+1`, power(w6f("J", "F", "I", F, "J+1", 1), 2));
  const total = add(...["F-1", "F", "F+1"].map(strength));
  expect(valueAt(total, { J: 2, F: 3, I: 2 })).toEqual(near(1 / 5));
  expect(() => add(sixth, 1 / 3)).toThrow(WignerError);
});

test("bad input throws the one WignerError, with the place of the mistake", () => {
  const mistake = () => calculate("w3f(1/3,1,1,0,0,0)");
  expect(mistake).toThrow(WignerError);
  expect(mistake).toThrow(expect.objectContaining({ name: "WignerError", position: 4 }));
  expect(new WignerError("why", 2)).toMatchObject({ message: "why", position: 2 });
  expect(new NumericError("why")).toBeInstanceOf(WignerError);
  expect(WignerError.prototype).toBeInstanceOf(Error);
});
