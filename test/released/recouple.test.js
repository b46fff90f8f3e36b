import { expect, test } from "vitest";
import { recouple, WignerError } from "wigner-algebra";
import { FOUR_MOMENTA, THREE_SPINS } from "./meaning.js";

test("a recoupling coefficient is a result with its counts, steps and graph", () => {
  const result = recouple(THREE_SPINS.call);
  expect(result).toMatchObject({ sums: 0, sixJs: 1, text: expect.stringContaining("w6f(") });
  expect(result.variables.toSorted()).toEqual([..."Jabcef"]);
  expect(result.steps).toContainEqual(expect.any(String));
  expect(result.dot).toMatch(/graph.*\{/);
  expect(result.evaluate(THREE_SPINS.at).value).toBe(THREE_SPINS.value);
});

test.each([FOUR_MOMENTA, "1 2 5; 3 4 6; 5 6 7 | 1 3 8; 2 4 9; 8 9 7"])("%s is a 9j symbol", (text) => {
  expect(recouple(text)).toMatchObject({ kind: "sum", sums: 1, sixJs: 3 });
  const result = recouple(text, { nineJ: true, effort: 1 });
  expect(result.text).toContain("w9f(");
  // Edmonds (6.4.2) and (6.4.14): 9 · 1/18.
  expect(result.evaluate("j1=1,j2=1,j3=1,j4=1,j5=1,j6=1,j7=0,j8=1,j9=1").value).toBe(0.5);
});

test("an effort of 0 is refused", () => expect(() => recouple(FOUR_MOMENTA, { effort: 0 })).toThrow(WignerError));
