import { expect, test } from "vitest";
import { seededRandom } from "../../support/promise.js";
import { checkTrees } from "../../support/trees.js";

test("random expression trees print their values, and where they have none", { timeout: 200_000 }, () => {
  const totals = checkTrees(700, seededRandom(2));
  expect(totals.answered).toBeGreaterThan(400);
  expect(Math.min(totals.valued, totals.undefined)).toBeGreaterThan(5000);
});
