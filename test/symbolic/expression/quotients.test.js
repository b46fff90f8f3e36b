import { expect, test } from "vitest";
import { calculate, format } from "../../../src/index.js";
import { resultFunction } from "../../support/plain.js";
import { seededRandom } from "../../support/promise.js";
import { checkTrees } from "../../support/trees.js";

const UNIT = "w3f(j,j,0,m,-m,0)";

test("the divisor of one case is not put on another", () => {
  expect(resultFunction(calculate("w3f(j,j,0,0,0,0)*max(j,1)/max(j,1)"))({ j: 0 })).toBe(1);
  const [a, b] = [1, 2].map((k) => `cg(j,m,${k},0,j,m)^2`);
  const ratios = resultFunction(calculate(`${a}/(${a}+${b})+${b}/(${a}+${b})`));
  expect([ratios({ j: 0.5, m: 0.5 }), ratios({ j: 2, m: 1 })]).toEqual([1, 1]);
});

test("the divisors of all the cases are kept", () => {
  const result = calculate(`${UNIT}*(abs(m)-1)/(abs(m)-1)`);
  expect(result.kind).toBe("formula");
  expect(result.conditions).toEqual(expect.arrayContaining(["m != 1", "m != -1"]));
  expect(calculate(`(${UNIT}-${UNIT})/m`).conditions).toContain("m != 0");
});

test.each([
  ["w3f(j,j,1,m,-m,0)/m", /no value if m ==? 0.*; 0 elsewhere$/],
  [`${UNIT}*sqrt(m)`, /no value if m (≤|<=) -1\/2.*; 0 elsewhere$/],
  [`w3f(j,j,1,m,-m,0)/${UNIT}`, /no value elsewhere$|0 elsewhere$/],
  [`1/${UNIT}`, /; no value elsewhere$/],
])("%s does not claim to be 0 where it has no value", (call, ending) => {
  for (const name of ["text", "plain"]) expect(format(calculate(call), name)).toMatch(ending);
});

test("an expression that always has a value says so", () => {
  const result = calculate(`${UNIT}/(2j+1)/(j^2+1)`);
  expect(result.toJSON()).not.toHaveProperty("undefinedWhere");
  expect(String(result)).toMatch(/; otherwise 0$/);
});

test("random expression trees print their values, and where they have none", () => {
  const totals = checkTrees(40, seededRandom(1));
  expect(totals.answered).toBeGreaterThan(20);
  expect(Math.min(totals.valued, totals.undefined)).toBeGreaterThan(200);
});
