import { expect, test } from "vitest";
import { exact6j } from "../../src/numeric/exact/exact-symbols.js";
import { metered, spend } from "../../src/numeric/work-limits.js";

const large = () => exact6j(4000, 4000, 4000, 4000, 4000, 4000);

test("the steps of one request add up, also in a request within it, and the next request starts afresh", () => {
  const spendAllBut = (rest) => spend(21e9 - rest);
  expect(() => metered(() => [spendAllBut(1000), metered(large)])).toThrow(
    "its parts add up to more than the work limit",
  );
  expect(metered(() => [spendAllBut(1e9), large()])[1].isZero).toBe(false);
  expect(large().isZero).toBe(false);
});
