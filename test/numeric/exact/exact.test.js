import { describe, expect, test } from "vitest";
import { exact3j, exact6j, exact9j } from "../../../src/numeric/exact/exact-symbols.js";
import { gcd } from "../../../src/numeric/integers/integers.js";
import { sumRadicals } from "../../../src/numeric/exact/radical-sum.js";
import { Radical } from "../../../src/numeric/exact/radical.js";
import { equalsReference, reference3j, reference6j, reference9j } from "../reference.js";
import { doubled, lattice, randomSymbols, steps } from "../samples.js";

const EXACT = { 3: exact3j, 6: exact6j, 9: exact9j };
const REFERENCE = { 3: reference3j, 6: reference6j, 9: reference9j };

const whole = (n) => Radical.of(BigInt(n));
const phase = (twice) => whole(twice % 4 === 0 ? 1 : -1);
const product = (...factors) => factors.reduce((a, b) => a.times(b));
const total = (terms) => sumRadicals(terms)[0] ?? Radical.ZERO;

function wrongAmong(kind, symbols) {
  return [...symbols].filter((j) => {
    const value = EXACT[kind](...j);
    return !equalsReference(value, REFERENCE[kind](...j)) || gcd(value.numerator, value.denominator) !== 1n;
  });
}

describe("against the plain reference", () => {
  test("every small symbol, allowed or not", () => {
    const threeJs = [...lattice(3, -1, 3)].flatMap((j) => [...lattice(3, -3, 3)].map((m) => [...j, ...m]));
    expect(wrongAmong(3, threeJs)).toEqual([]);
    expect(wrongAmong(6, lattice(6, -1, 4))).toEqual([]);
    expect(wrongAmong(9, lattice(9, 0, 2))).toEqual([]);
  });

  test.each([
    [3, 20, 500],
    [3, 300, 40],
    [3, 1200, 4],
    [6, 20, 500],
    [6, 200, 40],
    [6, 800, 4],
    [9, 4, 500],
    [9, 15, 60],
    [9, 40, 6],
  ])("random %ij symbols up to j = %i", (kind, maxJ, count) => {
    expect(wrongAmong(kind, randomSymbols(kind, maxJ, count))).toEqual([]);
  });

  test("long sums, which are truncated on the way", () => {
    expect(
      wrongAmong(3, [
        [1400, 1400, 1400, 2, 20, -22],
        [1402, 1400, 1400, 0, 0, 0],
        [1401, 1400, 1399, 1, 0, -1],
      ]),
    ).toEqual([]);
    expect(wrongAmong(6, [Array(6).fill(800), [801, 799, 600, 701, 903, 500]])).toEqual([]);
  });

  test("9j symbols with large and small arguments, which go term by term", () => {
    expect(wrongAmong(9, [[1201, 1000, 901, 1200, 1001, 903, 1, 3, 2]])).toEqual([]);
  });
});

describe("identities", () => {
  test.each([
    [7, 4],
    [61, 45],
  ])("3j symbols with 2j = %i and %i are orthogonal", (j1, j2) => {
    const m = j1 - j2;
    for (const other of [j1, j1 + 2].map((j) => j + (j2 % 2))) {
      const own = j1 + (j2 % 2);
      const terms = steps(-j1, j1).map((m1) => product(...[own, other].map((j) => exact3j(j1, j2, j, m1, m - m1, -m))));
      expect(sumRadicals(terms)).toEqual(own === other ? [Radical.of(1n, BigInt(own + 1))] : []);
    }
  });

  test("6j symbols are orthogonal", () => {
    for (const [a, b, , d, e, f] of randomSymbols(6, 25, 20)) {
      for (const other of [f, f + 2]) {
        const terms = steps(Math.abs(a - b), a + b).map((x) =>
          product(whole((x + 1) * (f + 1)), exact6j(a, b, x, d, e, f), exact6j(a, b, x, d, e, other)),
        );
        expect(sumRadicals(terms)).toEqual(other === f ? [Radical.ONE] : []);
      }
    }
  });

  test("9j symbols are orthogonal, for small and for huge arguments", () => {
    const huge = [2e9, 2, 2e9, 2e9 + 1, 1, 2e9, 2e9 + 3, 1, 2e9 + 2];
    for (const [a, b, c, d, e, f, g, h, i] of [...randomSymbols(9, 5, 10), huge]) {
      const terms = steps(Math.abs(a - b), a + b).flatMap((x) =>
        steps(Math.abs(d - e), d + e).map((y) =>
          product(...[x, y, g, h].map((j) => whole(j + 1)), exact9j(a, b, x, d, e, y, g, h, i).pow(2)),
        ),
      );
      expect(total(terms), String([a, b, c, d, e, f, g, h, i])).toEqual(Radical.ONE);
    }
  });

  test("3j symbols have the column, reflection and Regge symmetries", () => {
    for (const [a, b, c, x, y, z] of randomSymbols(3, 400, 40)) {
      const value = exact3j(a, b, c, x, y, z);
      expect(exact3j(b, c, a, y, z, x)).toEqual(value);
      expect(exact3j(b, a, c, y, x, z).times(phase(a + b + c))).toEqual(value);
      expect(exact3j(a, b, c, -x, -y, -z).times(phase(a + b + c))).toEqual(value);
      const [s, t] = [(b + c - x) / 2, (b + c + x) / 2];
      expect(exact3j(a, s, t, c - b, (b - c - x) / 2 - z, (b - c + x) / 2 + z)).toEqual(value);
    }
  });

  test("6j symbols have the tetrahedral and Regge symmetries", () => {
    for (const [a, b, c, d, e, f] of randomSymbols(6, 400, 40)) {
      const s = (b + c + e + f) / 2;
      for (const image of [
        [b, a, c, e, d, f],
        [d, e, c, a, b, f],
        [a, s - b, s - c, d, s - e, s - f],
      ]) {
        expect(exact6j(...image)).toEqual(exact6j(a, b, c, d, e, f));
      }
    }
  });

  test("9j symbols keep their value when transposed, and take a phase when rows swap", () => {
    for (const j of randomSymbols(9, 300, 20)) {
      const [a, b, c, d, e, f, g, h, i] = j;
      expect(exact9j(a, d, g, b, e, h, c, f, i)).toEqual(exact9j(...j));
      expect(exact9j(d, e, f, a, b, c, g, h, i).times(phase(j.reduce((x, y) => x + y)))).toEqual(exact9j(...j));
    }
  });
});

describe("limits", () => {
  test.each([1e6, 1e9 + 1, 1e14 - 1])("cheap symbols at j = %d have their textbook values", (j) => {
    const n = BigInt(j);
    const square = { n: (j % 2 === 0 ? -1n : 1n) * (n + 1n), q: (2n * n + 1n) * (2n * n + 3n) };
    expect(equalsReference(exact3j(...doubled([j, 1, j + 1, 0, 0, 0])), square)).toBe(true);
    expect(exact3j(...doubled([j, 1, j, 0, 0, 0]))).toEqual(Radical.ZERO);
    expect(exact6j(...doubled([j, j, j, 1, j, j]))).toEqual(Radical.of(j % 2 === 0 ? -1n : 1n, 2n * (2n * n + 1n)));
  });

  test("a 9j symbol with a zero is a 6j symbol, however large", () => {
    const [a, b, c] = [9000, 8001, 7001];
    const expected = exact6j(a, b, c, a, b, c)
      .times(phase(2 * b + 2 * c))
      .dividedBy(whole(c + 1));
    expect(exact9j(a, b, c, b, a, c, c, c, 0).equals(expected)).toBe(true);
  });

  test.each([
    [3, [1e7, 1e7, 1e7, 0, 0, 0]],
    [3, [1e12, 1e12, 2e12, 0, 0, 0]],
    [6, Array(6).fill(1e6)],
    [9, Array(9).fill(2e4)],
    [9, Array(9).fill(1e13)],
  ])("a %ij symbol past the work limit is refused", (kind, j) => {
    expect(() => EXACT[kind](...doubled(j))).toThrow(new RegExp(`The ${kind}j symbol is too large.*work limit`));
  });

  test("an argument past the limit is refused", () => {
    expect(() => exact6j(0, 4e14, 4e14, 0, 4e14, 4e14)).toThrow("too large: the limit is 1e+14");
  });
});
