import { expect, test } from "vitest";
import * as numeric from "wigner-algebra/numeric";
import { LAI, near } from "./meaning.js";

const { clebschGordan, wigner3j, wigner3jOverJ, wigner3jOverM, wigner6j, wigner6jOverJ, wigner9j } = numeric;

test("single symbols are the nearest doubles", () => {
  expect(wigner3j(1.5, 1.5, 0, 0.5, -0.5, 0)).toBe(-0.5);
  expect(clebschGordan(0.5, -0.5, 0.5, 0.5, 0, 0)).toBe(-Math.SQRT1_2);
  expect(wigner6j(6, 7, 3, 6.5, 6.5, 4.5)).toBe(LAI.value);
  // Edmonds (6.4.14), with {1 1 1; 1 1 1} = 1/6.
  expect(wigner9j(1, 1, 1, 1, 1, 1, 1, 1, 0)).toBe(1 / 18);
});

test("a broken selection rule gives 0, and a bad argument throws", () => {
  expect([wigner3j(2, 0, 0, 0, 0, 0), wigner3j(1, 1, 0, 2, -2, 0), wigner6j(-1, 1, 1, 1, 1, 1)]).toEqual([0, 0, 0]);
  expect(() => wigner3j(1, 0.3, 1, 0, 0, 0)).toThrow(numeric.WignerError);
});

test.each([
  ["wigner3jOverJ", () => wigner3jOverJ(3, 2, 1, -2), 1, 5, (j) => wigner3j(3, 2, j, 1, -2, 1)],
  ["wigner3jOverM", () => wigner3jOverM(3, 2, 4, 1), -2, 5, (m) => wigner3j(3, 2, 4, 1, m, -1 - m)],
  ["wigner6jOverJ", () => wigner6jOverJ(7, 3, 6.5, 6.5, 4.5), 4, 7, (j) => wigner6j(j, 7, 3, 6.5, 6.5, 4.5)],
])("%s covers the allowed range", (_, family, least, length, single) => {
  const { first, values } = family();
  expect(first).toBe(least);
  expect(values).toBeInstanceOf(Float64Array);
  expect([...values]).toEqual(Array.from({ length }, (_, i) => near(single(first + i))));
});

test("a family with no allowed member is empty", () => expect(wigner3jOverJ(1, 1, 2, 0).values).toHaveLength(0));
