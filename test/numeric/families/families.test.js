import { describe, expect, test } from "vitest";
import {
  wigner3j,
  wigner3jOverJ,
  wigner3jOverM,
  wigner6j,
  wigner6jOverJ,
  WignerError,
} from "../../../src/numeric/index.js";
import { lattice, physical, randomSymbols } from "../samples.js";

/** Each family, with the single symbol that it runs through. */
const FAMILIES = {
  "3j over j3": [wigner3jOverJ, (x, j1, j2, m1, m2) => wigner3j(j1, j2, x, m1, m2, -m1 - m2)],
  "3j over m2": [wigner3jOverM, (x, j1, j2, j3, m1) => wigner3j(j1, j2, j3, m1, x, -m1 - x)],
  "6j over j1": [wigner6jOverJ, wigner6j],
};

/** Compares the members at `indices`, or all of them, and the zeros just outside. Returns the faults. */
function faults(name, given, indices = (values) => values.keys()) {
  const [family, single] = FAMILIES[name];
  const { first, values } = family(...given);
  return [-1, ...indices(values), values.length]
    .map((i) => ({ given, at: first + i, found: values[i] ?? 0, expected: single(first + i, ...given) }))
    .filter(({ found, expected }) => {
      const unit = expected === 0 ? 0 : Math.max(Number.EPSILON * Math.abs(expected), Number.MIN_VALUE);
      return !(Math.abs(found - expected) <= unit);
    });
}

/** The ends, a spread between them, and the smallest members that have not underflowed. */
function spread(values) {
  const [low, high] = [values.findIndex((value) => value !== 0), values.findLastIndex((value) => value !== 0)];
  const between = Array.from({ length: 9 }, (_, i) => Math.round(low + ((high - low) * i) / 8));
  return [0, low - 1, low + 20, high - 20, high + 1, values.length - 1, ...between];
}

describe("each member is within one unit in the last place, and zeros are exact", () => {
  test.each([
    ["3j over j3", 4, -5, 5],
    ["3j over m2", 4, -5, 7],
    ["6j over j1", 5, -1, 5],
  ])("%s, every small family", (name, length, low, high) => {
    const [family, single] = FAMILIES[name];
    const all = [...lattice(length, low, high)].map(physical);
    const halves = [...lattice(1, -8, 10)].flatMap(physical);
    const empty = all.filter((given) => family(...given).values.length === 0);
    expect(empty.filter((given) => halves.some((x) => single(x, ...given) !== 0))).toEqual([]);
    expect(all.flatMap((given) => faults(name, given))).toEqual([]);
  });

  test.each([12, 100])("random families up to j = %i", (maxJ) => {
    const count = 6000 / maxJ;
    for (const [j1, j2, j3, m1, m2] of randomSymbols(3, maxJ, count).map(physical)) {
      expect(faults("3j over j3", [j1, j2, m1, m2])).toEqual([]);
      expect(faults("3j over m2", [j1, j2, j3, m1])).toEqual([]);
    }
    for (const [, ...rest] of randomSymbols(6, maxJ, count).map(physical))
      expect(faults("6j over j1", rest)).toEqual([]);
  });

  test.each([
    ["3j over j3", [5000, 5000, 0, 0]],
    ["3j over j3", [5000, 5000, 4000, -4000]],
    ["3j over j3", [5000, 4000.5, -4900, 3000.5]],
    ["3j over m2", [5000, 5000, 5001, 0]],
    ["3j over m2", [9000.5, 5000, 4500.5, 100.5]],
    ["3j over m2", [5000, 5000, 5000, -4990]],
    ["6j over j1", [5000, 5000, 5000, 5000, 5000]],
    ["6j over j1", [5000, 3000.5, 7000, 4500.5, 2500]],
    ["6j over j1", [4000, 5000, 8500, 4000, 5000]],
    ["3j over j3", [1e6, 30, 999_990, -7]],
    ["3j over m2", [1e6, 30, 999_990, -777_777]],
    ["6j over j1", [1e6, 30, 999_000, 999_010, 2000]],
  ])("%s %j, into the forbidden regions", (name, given) => {
    expect(FAMILIES[name][0](...given).values.length).toBeGreaterThan(40);
    expect(faults(name, given, spread)).toEqual([]);
  });
});

test("a node is exactly 0 in a long family that varies slowly", () => {
  // 3m² = j(j+1) and x(x+1) = 2j(j+1) are the zeros of Edmonds's Tables 2 and 5.
  const at = ({ first, values }, x) => values[x - first];
  expect(at(wigner3jOverM(1, 20_000, 20_000, 0), 0)).toBe(0);
  expect(at(wigner3jOverM(3, 100_000, 100_000, 0), 0)).toBe(0);
  expect(at(wigner3jOverM(2, 131_043, 131_043, 0), 75_658)).toBe(0);
  expect(at(wigner6jOverJ(568_344, 568_344, 1, 568_344, 568_344), 803_760)).toBe(0);
});

describe("in plain doubles", () => {
  /** The largest error of a member, relative to the largest of it and its two neighbours. */
  function errorOf(name, given) {
    const [family] = FAMILIES[name];
    const [exact, plain] = [family(...given), family(...given, { plain: true })];
    expect([plain.first, plain.values.length]).toEqual([exact.first, exact.values.length]);
    const size = (i) => Math.abs(exact.values[i] ?? 0);
    return exact.values.reduce(
      (most, value, i) =>
        Math.max(most, Math.abs(plain.values[i] - value) / Math.max(size(i - 1), size(i), size(i + 1), 1e-300)),
      0,
    );
  }

  test.each([
    [5, 1e-14],
    [50, 1e-12],
    [500, 1e-11],
    [5000, 1e-10],
  ])("random families up to j = %i are within %d", (maxJ, bound) => {
    const count = Math.min(200, 50_000 / maxJ);
    const errors = [
      ...randomSymbols(3, maxJ, count)
        .map(physical)
        .flatMap(([j1, j2, j3, m1, m2]) => [
          errorOf("3j over j3", [j1, j2, m1, m2]),
          errorOf("3j over m2", [j1, j2, j3, m1]),
        ]),
      ...randomSymbols(6, maxJ, count).map((symbol) => errorOf("6j over j1", physical(symbol).slice(1))),
    ];
    expect(Math.max(...errors)).toBeLessThan(bound);
  });

  test.each([
    ["3j over j3", [5000, 5000, 4000, -4000], 1e-11],
    ["3j over j3", [5000, 4999, 2, -2], 1e-13],
    ["3j over j3", [40_000, 30_000, 0, 0], 1e-12],
    ["3j over m2", [5000, 5000, 5000, -4990], 1e-11],
    ["3j over m2", [1, 5000, 5000, 0], 1e-7],
    ["6j over j1", [4000, 5000, 8500, 4000, 5000], 1e-11],
  ])("%s %j is within %d", (name, given, bound) => {
    expect(errorOf(name, given)).toBeLessThan(bound);
  });

  test("with projections 0, the error does not grow with j, and every second member is 0", () => {
    for (const [j1, j2] of [...lattice(2, 0, 6), [700, 3], [2000, 3001], [32_767, 32_768]]) {
      expect(errorOf("3j over j3", [j1, j2, 0, 0])).toBeLessThan(1e-15);
      const { values } = wigner3jOverJ(j1, j2, 0, 0, { plain: true, into: new Float64Array(2 * j1 + 1).fill(7) });
      expect(values.every((value, i) => Object.is(value, 0) === (i % 2 === 1))).toBe(true);
    }
  });
});

describe.each([false, true])("an array to fill, with plain: %s", (plain) => {
  test.each([
    ["3j over j3", [3, 2.5, 1, -0.5]],
    ["3j over j3", [3, 2, 0, 0]],
    ["3j over j3", [3, 2, 4, 0]],
    ["3j over m2", [3, 2.5, 1.5, 1]],
    ["6j over j1", [3, 2, 2, 1.5, 1.5]],
  ])("%s %j gets the members, and keeps the rest", (name, given) => {
    const [family] = FAMILIES[name];
    const expected = family(...given, { plain });
    const whole = new Float64Array(12).fill(NaN);
    const found = family(...given, { plain, into: whole.subarray(2) });
    expect(found).toEqual(expected);
    expect(found.values.buffer).toBe(whole.buffer);
    expect([...whole]).toEqual(Array.from(whole, (_, i) => expected.values[i - 2] ?? NaN));
  });

  test("is refused untouched if it is too short, or of another kind", () => {
    const into = new Float64Array(4);
    expect(() => wigner3jOverJ(3, 2, 0, 0, { plain, into })).toThrow(
      new WignerError("The family has 5 members, but the array to fill has room for 4."),
    );
    expect([...into]).toEqual([0, 0, 0, 0]);
    for (const other of [[0, 0, 0, 0, 0], new Float32Array(5), null])
      expect(() => wigner3jOverJ(3, 2, 0, 0, { plain, into: other })).toThrow("must be a Float64Array");
    expect(() => wigner3jOverJ(3, 2, 0, 0, into)).toThrow("{ into: array }");
  });
});

test("a family starts at its least running argument", () => {
  expect(wigner3jOverJ(0.5, 0.5, 0.5, -0.5)).toEqual({
    first: 0,
    values: Float64Array.of(Math.SQRT1_2, Math.sqrt(1 / 6)),
  });
  expect(wigner3jOverM(1, 0, 1, 0).first).toBe(0);
  expect(wigner3jOverM(2, 1.5, 1.5, 2).first).toBe(-1.5);
  expect(wigner6jOverJ(1, 1, 5, 1, 1)).toEqual({ first: 0, values: new Float64Array(0) });
});

test("bad and oversized arguments are refused", () => {
  expect(() => wigner3jOverJ(1, 1, 0.2, 0)).toThrow(
    new WignerError("m1 must be an integer or a half-integer, not 0.2."),
  );
  expect(() => wigner6jOverJ(1, 1, 1e9, 1, 1)).toThrow("j4 = 1000000000 is too large: the limit is 1e+6.");
});
