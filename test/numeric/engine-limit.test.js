import { expect, test } from "vitest";
import { checkBits, engineError, withinEngine } from "../../src/numeric/engine-limit.js";
import { TooLarge } from "../../src/numeric/errors.js";
import { formula3j, formula6j } from "../../src/numeric/exact/racah-formulas.js";
import { leastBits } from "../../src/numeric/exact/racah-sum.js";

test("this engine's refusal of an integer becomes the library's error", () => {
  expect(() => withinEngine(() => 1n << (2n ** 40n))).toThrow(TooLarge);
});

test.each(["BigInt is too large to allocate", "Out of memory: BigInt generated from this operation is too big"])(
  "so does another engine's: %s",
  (message) => expect(engineError(new RangeError(message)).message).toMatch(/too large for this JavaScript engine/),
);

test("other faults stay what they are", () => {
  expect(() => withinEngine(() => 1n / 0n)).toThrow(RangeError);
  expect(() => withinEngine(() => BigInt(0.5))).toThrow(RangeError);
});

test("Node is not held to the other engines' cap", () => {
  expect(() => checkBits(2 ** 23, "The value")).not.toThrow();
});

test("no symbol is foreseen to pass 2^20 bits that JavaScriptCore was measured to answer", () => {
  const sixJ = (j) => leastBits(formula6j(...Array(6).fill(2 * j)).sum);
  expect(sixJ(60_000)).toBeLessThan(2 ** 20);
  expect(sixJ(100_000)).toBeGreaterThan(2 ** 20);
  expect(leastBits(formula3j(280_000, 280_000, 280_000, 2, -2, 0).sum)).toBeLessThan(2 ** 20);
  expect(leastBits(formula3j(2e12, 2, 2e12, 2, -2, 0).sum)).toBeLessThan(1000);
});
