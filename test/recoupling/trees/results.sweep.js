import { describe, expect, test } from "vitest";
import { recouple, toLatex, verify, w12f1, w12f2, w9f } from "../../../src/index.js";
import { resultFunction } from "../../support/plain.js";
import { compareAt, randomPoints, SYMBOLS } from "../../support/promise.js";

/** Exact evaluation, which evaluate.test.js holds to a contraction of Clebsch-Gordan coefficients. */
function check(result, count, floor = 1e-14) {
  const exact = (point) => result.evaluate(point).value;
  const points = [...randomPoints(result.variables, count)];
  expect(compareAt(points, resultFunction(result, SYMBOLS), exact, result.text ?? "cases", { floor })).toBeGreaterThan(
    0,
  );
}

describe("spins on symbolic orbital momenta give closed forms", () => {
  test.each([
    ["<((l,s1)j,s2)J|(l,(s1,s2)S)J>", "s1=1/2,s2=1/2,S=1,j=l+1/2,J=l", "formula"],
    ["<((l,s1)j,s2)J|(l,(s1,s2)S)J>", "s1=1/2,s2=1/2", "cases"],
    ["<((l1,l2)L,(s1,s2)S)J|((l1,s1)j1,(l2,s2)j2)J>", "s1=1/2,s2=1/2,S=1,j1=l1+1/2,j2=l2-1/2,J=L", "formula"],
    ["<((l1,l2)L,(s1,s2)S)J|((l1,s1)j1,(l2,s2)j2)J>", "s1=1/2,s2=1/2,S=1,J=L+1", "cases"],
    ["<(((l,s1)a,s2)b,s3)J|(((l,s3)c,s2)d,s1)J>", "s1=1/2,s2=1/2,s3=1/2,a=l+1/2,b=l,c=l-1/2,d=l,J=l+1/2", "formula"],
    [
      "<((((l,s1)a,s2)b,s3)c,s4)J|((((l,s4)d,s3)e,s2)f,s1)J>",
      "s1=1/2,s2=1/2,s3=1/2,s4=1/2,a=l+1/2,b=l,c=l-1/2,d=l-1/2,e=l,f=l+1/2,J=l",
      "formula",
    ],
  ])("%s at %s", (coefficient, values, kind) => {
    const result = recouple(coefficient).evaluate(values);
    expect(result.kind).toBe(kind);
    check(result, result.variables.length > 3 ? 4000 : 300);
  });
});

test("the printed sums have the exact value, with and without 9j symbols", () => {
  for (const nineJ of [false, true]) {
    const general = recouple("<((a,b)c,(d,e)f)g|((a,d)h,(b,e)k)g>", { nineJ });
    const printed = resultFunction(general, SYMBOLS);
    for (const values of [
      [1, 2, 2, 1.5, 0.5, 1, 2, 1.5, 2.5],
      [0.5, 1, 1.5, 1, 2, 2, 2.5, 1.5, 1],
      [1, 1, 3, 1, 1, 1, 1, 1, 1],
    ]) {
      const point = Object.fromEntries(values.map((value, i) => ["abcdefghk"[i], value]));
      const weights = Math.sqrt([2, 5, 7, 8].reduce((product, i) => product * (2 * values[i] + 1), 1));
      expect(printed(point)).toBeCloseTo(weights * w9f(...[0, 1, 2, 3, 4, 5, 7, 8, 6].map((i) => values[i])).value, 14);
    }
    expect(general.text.includes("w9f")).toBe(nineJ);
    expect([general.sums, general.sixJs]).toEqual([1, 3]);
  }
});

test("nodes with the same leaves give a delta and a condition", () => {
  const result = recouple("<((1,2)4,3)5|(3,(2,1)6)5>");
  expect(toLatex(result)).toContain("\\delta_{j_{4}j_{6}}");
  expect(result.conditions).toContain("j6 == j4");
  check(result, 30_000);
});

test("12j symbols stay sums, and close where small arguments bound them", () => {
  const general = w12f1(..."abcdefghklmn");
  expect([general.kind, general.text.match(/w6f/g).length]).toEqual(["sum", 4]);
  check(w12f1("a", "a", "b", "b", 1, "c", 1, "c", "b", "b", "a", "a"), 200);
  check(w12f2("a", "a", 1, "a", 1, "a", "a", 1, "a", 1, "a", "a"), 40);
  // Each 6j symbol is (-1)^(2a+x)/(2a+1), and Σ (-1)^x (2x+1) up to 2a is (-1)^(2a) (2a+1).
  expect(verify("w12f1(a,a,a,a,0,0,0,0,a,a,a,a)", "(-1)^(2a)/(2a+1)^3").verdict).toBe("proved");
});
