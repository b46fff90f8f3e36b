// A wrong last bit from too small an error bound would be too rare for random symbols to show, so the bounds are
// tested directly.
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { toDouble } from "../../../src/numeric/exact/decimal.js";
import { estimateSum } from "../../../src/numeric/doubles/estimate-sum.js";
import { Estimate } from "../../../src/numeric/doubles/estimate.js";
import { exact6j } from "../../../src/numeric/exact/exact-symbols.js";
import { fast3j, fast6j, fast9j } from "../../../src/numeric/doubles/estimated-symbols.js";
import { tablesCover } from "../../../src/numeric/doubles/log-tables.js";
import { sum6j } from "../../../src/numeric/exact/racah-formulas.js";
import { Radical } from "../../../src/numeric/exact/radical.js";
import { randomSymbols } from "../samples.js";

function exactly(value) {
  let halvings = 0n;
  for (; !Number.isInteger(value); value *= 2) halvings++;
  return Radical.of(BigInt(value), 1n << halvings);
}

/** The true error as a share of the bound. */
function usedShare({ high, low, error }, exact) {
  return Math.abs(toDouble([exact, exactly(-high), exactly(-low)])) / error;
}

beforeAll(() => tablesCover(2 * 8190));

test("the tables and the exponential use at most half of their error bound", () => {
  const shares = fc.sample(fc.noBias(fc.integer({ min: 1, max: 8191 })), { seed: 4, numRuns: 3000 }).map((n) => {
    const estimate = new Estimate();
    estimate.set(n + 2);
    estimate.timesRoot(n);
    estimate.expand();
    return usedShare(estimate, Radical.sqrt(BigInt(n)).times(Radical.of(BigInt(n + 2))));
  });
  expect(Math.max(...shares)).toBeLessThan(0.5);
});

test.each([10, 60, 150])("the error bound of a 6j symbol holds up to j = %i, under any cancellation", (maxJ) => {
  const shares = [...randomSymbols(6, maxJ, 1000), Array(6).fill(2 * maxJ)].map(([a, b, c, d, e, f]) => {
    const { lower, upper } = sum6j(a, b, c, d, e, f);
    const estimate = new Estimate();
    estimateSum(estimate, ...lower, ...upper, false);
    for (const triad of [
      [a, b, c],
      [a, e, f],
      [d, b, f],
      [d, e, c],
    ])
      estimate.timesTriangle(...triad, 1);
    estimate.expand();
    return usedShare(estimate, exact6j(a, b, c, d, e, f));
  });
  expect(Math.max(...shares)).toBeLessThan(0.5);
});

test("an interval that holds a midpoint between doubles is not rounded", () => {
  const nearest = (low, error) => Object.assign(new Estimate(), { high: 1, low, error }).nearest();
  expect(nearest(2 ** -53 - 2 ** -70, 2 ** -68)).toBeNaN();
  expect(nearest(2 ** -53 - 2 ** -66, 2 ** -68)).toBe(1);
  expect(nearest(2 ** -53 + 2 ** -66, 2 ** -68)).toBe(1 + Number.EPSILON);
});

test.each([
  [3, (j) => fast3j(...j, false)],
  [6, (j) => fast6j(...j)],
  [9, fast9j],
])("the fast path settles nearly every small %ij symbol itself", (kind, fast) => {
  expect(randomSymbols(kind, 10, 2000).map(fast).filter(Number.isNaN).length).toBeLessThan(10);
});
