import { describe, expect, test } from "vitest";
import { parseCoupling } from "../../../src/input/couplings/braket.js";
import { WignerError } from "../../../src/numeric/errors.js";
import { exact9j } from "../../../src/numeric/exact/exact-symbols.js";
import { Radical } from "../../../src/numeric/exact/radical.js";
import { evaluateFormula } from "../../../src/recoupling/formula/formula-value.js";
import { reduceCoupling } from "../../../src/recoupling/trees/reduce.js";
import { CASES } from "../cases.js";

const reduce = (text) => reduceCoupling(parseCoupling(text));
const at = (text, twice) => evaluateFormula(reduce(text), new Map(Object.entries(twice)));
const FLOP = "<((a,b)d,c)f|(a,(b,c)e)f>";
const LS_JJ = "<((l1,l2)L,(s1,s2)S)J|((l1,s1)j1,(l2,s2)j2)J>";

function atAll(name, twice) {
  const formula = reduce(CASES.find((each) => each.name === name).braket);
  return evaluateFormula(formula, new Map(formula.variables.map((label) => [label, twice])));
}

describe("evaluateFormula", () => {
  test("three spins 1/2 recouple by the known 2×2 matrix", () => {
    const element = (d, e) => at(FLOP, { a: 1, b: 1, c: 1, f: 1, d, e });
    expect([element(0, 0), element(0, 2), element(2, 2)]).toEqual([
      Radical.of(-1n, 2n),
      Radical.sqrt(3n, 4n),
      Radical.of(1n, 2n),
    ]);
  });

  test("is 0 where a delta or a triad fails, or a momentum is negative", () => {
    expect(at("<(a,b)c|(a,b)d>", { a: 2, b: 2, c: 2, d: 2 })).toEqual(Radical.ONE);
    expect(at("<(a,b)c|(a,b)d>", { a: 2, b: 2, c: 2, d: 4 })).toEqual(Radical.ZERO);
    expect(at("<(a,b)c|(a,b)c>", { a: 2, b: 2, c: 6 })).toEqual(Radical.ZERO);
    expect(at("<(a,b)c|(a,b)c>", { a: 1, b: 1, c: 1 })).toEqual(Radical.ZERO);
    expect(at("<a|a>", { a: -2 })).toEqual(Radical.ZERO);
  });

  test("a value given for an index's name changes nothing", () => {
    const twice = { l1: 2, l2: 2, L: 2, s1: 1, s2: 1, S: 2, J: 2, j1: 1, j2: 3 };
    expect(at(LS_JJ, twice).isZero).toBe(false);
    expect(at(LS_JJ, { ...twice, k1: 40 })).toEqual(at(LS_JJ, twice));
  });

  test("answers for huge momenta where the sums are short", () => {
    const l = 2_000_000;
    const twice = { l1: l, l2: l + 2, L: l, s1: 1, s2: 1, S: 2, J: l + 2, j1: l + 1, j2: l + 1 };
    const weights = Radical.ofPowers([l + 1, 3, l + 2, l + 2].map((n) => [n, 1 / 2]));
    const expected = weights.times(exact9j(l, l + 2, l, 1, 1, 2, l + 1, l + 1, l + 2));
    expect(expected.isZero).toBe(false);
    expect(at(LS_JJ, twice)).toEqual(expected);
  });

  test("answers for a 9j symbol that is too large as a sum over 6j symbols", () => {
    const expected = Radical.of(2401n ** 2n).times(exact9j(...Array(9).fill(2400)));
    expect(atAll("F0", 2400)).toEqual(expected);
  });

  test.each([
    ["F9", 200],
    ["F1", 2_000_000],
    ["G1", 2e13],
  ])("refuses %s at doubled values %d", (name, twice) => {
    expect(() => atAll(name, twice)).toThrow(/work limit/);
  });

  test.each([
    [{ a: 1, b: 1 }, /no value for c/],
    [{ a: -1, b: 1 }, /no value for c/],
    [{ a: 1, b: 0.5, c: 1 }, /b must be an integer or a half-integer.*not 0.25/],
    [{ a: 1, b: NaN, c: 1 }, /b must be/],
    [{ a: 1e300, b: 1e300, c: 0 }, /a must be.*at most/],
  ])("names the fault in %j", (twice, message) => {
    expect(() => at("<(a,b)c|(b,a)c>", twice)).toThrow(WignerError);
    expect(() => at("<(a,b)c|(b,a)c>", twice)).toThrow(message);
  });
});
