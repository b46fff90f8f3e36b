import { describe, expect, test } from "vitest";
import { parseCoupling } from "../../../src/input/couplings/braket.js";
import { toDouble } from "../../../src/numeric/exact/decimal.js";
import { WignerError } from "../../../src/numeric/errors.js";
import { exact6j, exact9j } from "../../../src/numeric/exact/exact-symbols.js";
import { withNineJs } from "../../../src/recoupling/formula/nine-j.js";
import { reduceCoupling } from "../../../src/recoupling/trees/reduce.js";
import { CASES } from "../cases.js";
import { contract } from "../contraction.js";
import { couplingsOf, seeded, sign, valueOf } from "../helpers.js";
import { compare } from "./compare.js";

const reduce = (text, options) => reduceCoupling(parseCoupling(text), options);
const sixJ = (...twice) => toDouble([exact6j(...twice)]);
const root = (...twice) => Math.sqrt(twice.reduce((total, j) => total * (j + 1), 1));

describe("against a direct contraction of Clebsch-Gordan coefficients", () => {
  test.each(CASES)("the paper's case $name", ({ braket }) => {
    const random = seeded(11);
    expect(compare(braket, random, 12, () => 1 + random(2))).toBeGreaterThan(2);
  });

  test.each([
    "<1|1>",
    "<(1,2)3|(2,1)4>",
    "<((1,2)5,3)6|((2,1)7,3)8>",
    "<((a,b)J,c)J|(a,(b,c)J)J>",
    "<((a,b)a,(c,d)x)J|((a,c)x,(b,d)b)J>",
    "<((a,b)x,(c,d)x)y|((a,c)x,(b,d)x)y>",
    "<(((a,b)x,c)y,d)J|(((b,a)y,d)x,c)K>",
    "<((k1,k_2)k3,(c,d)y)J|((k1,c)u,(k_2,d)v)J>",
  ])("%s at any small values, allowed or not", (text) => {
    const coupling = parseCoupling(text);
    const formula = reduceCoupling(coupling);
    const random = seeded(5);
    let nonZero = 0;
    for (let i = 0; i < 6000; i++) {
      const values = new Map(formula.variables.map((label) => [label, random(3) * (i % 2 === 0 ? 1 : 2)]));
      const expected = contract(coupling, values);
      for (const form of i % 8 < 2 ? [formula, withNineJs(formula)] : [formula]) {
        expect(valueOf(form, values), JSON.stringify([...values])).toBeCloseTo(expected, 12);
      }
      if (expected !== 0) nonZero++;
    }
    expect(nonZero).toBeGreaterThan(10);
  });
});

describe("the paper's equations, by value", () => {
  const check = (text, equation) => {
    const random = seeded(17);
    const expected = (_, values) => equation(Array.from({ length: 13 }, (_, i) => values.get(`j${i}`)));
    expect(compare(text, random, 100, () => random(9), expected)).toBeGreaterThan(50);
  };

  test("Eq. (4)", () => {
    check(
      "<((1,2)5,(3,4)6)7|(1,((2,3)8,4)9)7>",
      (j) =>
        sign(j[1] + 2 * j[2] + j[3] + j[4] + j[6] + j[7] + j[9]) *
        root(j[5], j[6], j[8], j[9]) *
        sixJ(j[1], j[2], j[5], j[6], j[7], j[9]) *
        sixJ(j[2], j[3], j[8], j[4], j[9], j[6]),
    );
  });

  test("Eq. (8)", () => {
    check(
      "<((1,2)5,(3,4)6)7|((1,3)8,(2,4)9)7>",
      (j) => root(j[5], j[6], j[8], j[9]) * toDouble([exact9j(j[1], j[2], j[5], j[3], j[4], j[6], j[8], j[9], j[7])]),
    );
  });

  test("Eq. (12)", () => {
    check("<((1,2)6,(3,(4,5)7)8)9|(((1,4)10,(2,3)11)12,5)9>", (j) => {
      const term = (k) =>
        sign(k + j[1] + j[11]) *
        (k + 1) *
        sixJ(j[7], j[3], j[8], j[6], j[9], k) *
        sixJ(j[5], j[4], j[7], k, j[9], j[12]) *
        sixJ(j[1], j[2], j[6], j[3], k, j[11]) *
        sixJ(j[11], j[1], k, j[4], j[12], j[10]);
      return (
        sign(2 * j[1] + j[2] + j[5] + 3 * j[6] + j[7] + 2 * j[9] - j[10]) *
        root(j[6], j[7], j[8], j[10], j[11], j[12]) *
        couplingsOf(j[1], j[11]).reduce((sum, k) => sum + term(k), 0)
      );
    });
  });
});

describe("the search", () => {
  test.each(CASES)("reaches the counts for $name", ({ braket, paper, target }) => {
    const { sums, sixJs } = reduce(braket);
    expect([sums, sixJs]).toEqual(target);
    expect(sixJs - sums).toBe(paper[1] - paper[0]);
  });

  test("gives the same formula whatever was reduced before", () => {
    const first = reduce(CASES.at(-1).braket);
    reduce(CASES.at(-2).braket);
    expect(reduce(CASES.at(-1).braket)).toEqual(first);
  });

  test.each([0, 6, 1.5, NaN, "2"])("refuses the effort %s", (effort) => {
    expect(() => reduce("<1|1>", { effort })).toThrow(WignerError);
  });
});
