import { describe, expect, test } from "vitest";
import { toDouble } from "../../../src/numeric/exact/decimal.js";
import { exact3j, exact6j, exact9j } from "../../../src/numeric/exact/exact-symbols.js";
import * as numeric from "../../../src/numeric/index.js";
import { isNearestDouble, reference3j, reference6j, reference9j } from "../reference.js";
import { lattice, physical, randomSymbols, steps } from "../samples.js";

const { clebschGordan, wigner3j, wigner6j, wigner9j, WignerError } = numeric;
const DOUBLE = { 3: wigner3j, 6: wigner6j, 9: wigner9j };
const EXACT = { 3: exact3j, 6: exact6j, 9: exact9j };
const REFERENCE = { 3: reference3j, 6: reference6j, 9: reference9j };

function differing(kind, symbols) {
  const wrong = [];
  for (const j of symbols) if (!Object.is(DOUBLE[kind](...physical(j)), toDouble([EXACT[kind](...j)]))) wrong.push(j);
  return wrong;
}

function* threeJs(top) {
  for (const [j1, j2, j3] of lattice(3, 0, top)) {
    for (const m1 of steps(-j1, j1)) for (const m2 of steps(-j2, j2)) yield [j1, j2, j3, m1, m2, -m1 - m2];
  }
}

test("the entry exports what is documented", () => {
  expect(Object.keys(numeric).sort().join(" ")).toBe(
    "WignerError clebschGordan wigner3j wigner3jOverJ wigner3jOverM wigner6j wigner6jOverJ wigner9j",
  );
});

describe("bit for bit against the exact path", () => {
  test("every 3j symbol up to j = 7", () => expect(differing(3, threeJs(14))).toEqual([]));
  test("every 6j symbol up to j = 4", () => expect(differing(6, lattice(6, 0, 8))).toEqual([]));
  test("every 9j symbol up to j = 3/2", () => expect(differing(9, lattice(9, 0, 3))).toEqual([]));

  test.each([
    [3, 20, 4000],
    [3, 60, 4000],
    [3, 300, 1000],
    [3, 4000, 40],
    [6, 20, 4000],
    [6, 60, 4000],
    [6, 300, 1000],
    [6, 3000, 40],
    [9, 5, 3000],
    [9, 20, 1500],
    [9, 60, 500],
    [9, 200, 40],
  ])("random %ij symbols up to j = %i", (kind, maxJ, count) => {
    expect(differing(kind, randomSymbols(kind, maxJ, count))).toEqual([]);
  });

  test("across the end of the fast path's table", () => {
    expect(
      differing(
        3,
        steps(8180, 8200).map((j) => [j, j, 4, 2, -2, 0]),
      ),
    ).toEqual([]);
    expect(
      differing(
        6,
        steps(4086, 4102).map((j) => [j, j, 2, j, j, 2]),
      ),
    ).toEqual([]);
    expect(
      differing(
        9,
        steps(2330, 2746).map((j) => [j, j, j, j, j + 2, j, 2, 2, 2]),
      ),
    ).toEqual([]);
  });

  test("down through the subnormals", () => {
    const stretched = steps(900, 1120).map((j) => [j, j, 2 * j, j, -j, 0]);
    expect(differing(3, stretched)).toEqual([]);
    expect(wigner3j(530, 530, 1060, 530, -530, 0)).toBeLessThan(1e-310);
    expect(wigner3j(530, 530, 1060, 530, -530, 0)).toBeGreaterThan(0);
  });
});

test.each([3, 6, 9])("%ij symbols are the doubles nearest to the plain reference", (kind) => {
  const isRight = (j) => isNearestDouble(DOUBLE[kind](...physical(j)), REFERENCE[kind](...j));
  expect(randomSymbols(kind, 12, 200).filter((j) => !isRight(j))).toEqual([]);
});

test("Clebsch-Gordan coefficients are rounded once, on the fast and the exact path", () => {
  const symbols = [...threeJs(4), ...randomSymbols(3, 40, 300), [8400, 8401, 3, 2, -1, -1], [8402, 8401, 3, 2, -1, -1]];
  for (const [j1, j2, J, m1, m2, m3] of symbols) {
    const { n, q } = reference3j(j1, j2, J, m1, m2, m3);
    const square = { n: n * BigInt((j1 - j2 - m3) % 4 === 0 ? J + 1 : -J - 1), q };
    const given = physical([j1, m1, j2, m2, J, -m3]);
    expect(isNearestDouble(clebschGordan(...given), square), String(given)).toBe(true);
  }
  expect(clebschGordan(0.5, 0.5, 0.5, -0.5, 0, 0)).toBe(Math.SQRT1_2);
  expect(clebschGordan(0.5, -0.5, 0.5, 0.5, 0, 0)).toBe(-Math.SQRT1_2);
});

test("zeros are exactly 0, by a selection rule, by symmetry or by accident", () => {
  expect([
    wigner3j(-1, 1, 1, 0, 0, 0),
    wigner3j(1, 1, 1, 2, -2, 0),
    wigner3j(1e13, 1, 1, 0, 0, 0),
    wigner3j(301, 300, 300, 0, 0, 0),
    wigner3j(3, 2, 3, -2, 0, 2),
    wigner6j(1, 2, 2, 3, 2, 2),
    wigner9j(40, 41, 42, 40, 41, 42, 30, 31, 32),
    clebschGordan(1e10, 0, 1, 0, 1e10, 0),
    clebschGordan(1e10, 0, 1, 0, -3, 0),
  ]).toEqual(Array(9).fill(0));
});

test("arguments past 32 bits are not wrapped around", () => {
  expect(wigner3j(2 ** 31 + 1, 1, 0, 0, 0, 0)).toBe(0);
  expect(wigner6j(2 ** 31, 2 ** 31, 0, 2 ** 31, 2 ** 31, 0)).toBe(1 / (2 ** 32 + 1));
  expect(wigner6j(1e9, 1e9, 0, 1e9, 1e9, 0)).toBe(1 / (2e9 + 1));
});

test.each([
  [() => wigner3j(1, 1 / 3, 1, 0, 0, 0), "j2 must be an integer or a half-integer, not 0.333"],
  [() => wigner3j(1, 1, 1, 0, 0), "m3 must be a number, but it is missing."],
  [() => wigner6j(1, 1, "1", 1, 1, 1), "j3 must be a number, but it is of type string."],
  [() => wigner6j(1n, 1, 1, 1, 1, 1), "j1 must be a number, but it is of type bigint."],
  [() => wigner6j(1, 1, 1, 1, 1, null), "j6 must be a number, but it is null."],
  [() => wigner9j(1, 1, 1, 1, 1, 1, 1, NaN, 1), "j8 must be an integer or a half-integer, not NaN."],
  [() => clebschGordan(1, 0, 1, 0, Infinity, 0), "J = Infinity is too large: the limit is 1e+14."],
  [() => wigner6j(1e7, 1e7, 1e7, 1e7, 1e7, 1e7), "work limit"],
])("refuses %s", (action, message) => {
  expect(action).toThrow(WignerError);
  expect(action).toThrow(message);
});
