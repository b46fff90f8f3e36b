import { expect, test } from "vitest";
import { verify, verifyPublished } from "wigner-algebra";
import { holds, near, SCALAR, valueOf } from "./meaning.js";

test("a right formula is proved where the conditions hold", () => {
  const { verdict, conditions } = verify(SCALAR.call, SCALAR.formula);
  expect(verdict).toBe("proved");
  for (const [point, value] of SCALAR.points) expect(holds(conditions, point)).toBe(value !== 0);
});

test.each([["s=a+b+c"], [{ s: "a+b+c" }]])("abbreviations may be given as %j", (where) =>
  expect(verify("w6f(a,b,c,0,c,b)", "(-1)^s/sqrt((2b+1)(2c+1))", { where }).verdict).toBe("proved"),
);

test("a wrong formula gets a counterexample and a ratio", () => {
  const check = verify(SCALAR.call, `-${SCALAR.formula}`);
  expect(check).toMatchObject({ verdict: "different", at: { j: "0", m: "0" }, conditions: expect.any(Array) });
  expect([check.symbolValue, check.formulaValue, check.ratio].map((text) => valueOf(text))).toEqual(
    [1, -1, -1].map(near),
  );
});

test("a formula with no value at a point gets a cause", () =>
  expect(verify(SCALAR.call, "1/j")).toMatchObject({ formulaValue: null, cause: expect.any(String) }));

test("what has no canonical form is sampled", () => {
  const check = verify("w3f(j,j,0,0,0,0)", "(-1)^j (2^j+1)/((2^j+1) sqrt(2j+1))");
  expect(check.verdict).toBe("sampled");
  expect(check.points).toBeGreaterThan(0);
});

test("verifyPublished is a generator of checks", () => {
  const text = expect.any(String);
  const { value } = verifyPublished().next();
  expect(value).toMatchObject({ id: text, call: text, formula: text, source: text, result: { verdict: "proved" } });
});
