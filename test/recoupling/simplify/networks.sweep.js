import { expect, test } from "vitest";
import { verify } from "../../../src/index.js";
import { indicesOf, lengthOf } from "../../support/brute-force.js";
import { seeded } from "../helpers.js";
import { checkSimplified, randomNetwork } from "./networks.js";

/** Checks some random networks, and gives their results. Most must have a point at which they are not 0. */
function check(seed, count, vertices, legs, options) {
  const random = seeded(seed);
  const outcomes = Array.from({ length: count }, () => randomNetwork(random, vertices, legs, options))
    .filter(({ isBounded }) => isBounded)
    .map(({ text, points }) => ({ text, ...checkSimplified(text, points) }));
  expect(outcomes.filter(({ nonZero }) => nonZero > 0).length).toBeGreaterThanOrEqual(count / 6);
  return outcomes;
}

const SHAPES = [[2, 0], [2, 2], [1, 1], [3, 1], [3, 3], [4, 0], [4, 2], [4, 4], [5, 3], [5, 5], [6, 0], [6, 2], [6, 4], [7, 3], [8, 0]]; // prettier-ignore

test.each(SHAPES)("%i vertices with %i legs become 6j and 9j symbols", (vertices, legs) => {
  for (const { result } of check(100 * vertices + legs + 1, 8, vertices, legs)) {
    expect(indicesOf(result.text).filter((index) => !/^[xyz]/.test(index))).toEqual([]);
    if (vertices + Math.sign(legs) < 8 && legs < 4) expect(lengthOf(result)[0]).toBe(0);
  }
});

test.each(
  [
    [{ weighted: 1 }],
    [{ weighted: 2 }],
    [{ summed: 1 }],
    [{ summed: 2 }],
    [{ spoilt: 1 }],
    [{ numbers: 1 }],
    [{ numbers: 3 }],
    [{ summed: 1, numbers: 2 }],
  ].flatMap(([options]) => [
    [4, 0, options],
    [3, 3, options],
    [4, 4, options],
    [4, 2, options],
  ]),
)("%i vertices with %i legs and %j", (vertices, legs, options) => {
  check(7 + vertices + legs, 6, vertices, legs, options);
});

test("twelve 3j symbols", () => {
  check(12, 2, 12, 0);
  check(13, 1, 12, 2);
});

test.each([
  [4, 0],
  [5, 3],
  [6, 4],
  [8, 0],
  [10, 0],
  [14, 0],
])("verify proves the result for %i vertices with %i legs", (vertices, legs) => {
  for (const { text, result } of check(vertices + 50, 3, vertices, legs)) {
    const deltas = result.conditions.flatMap(
      (condition) => /^(?!mod)(.*) == (.*)$/.exec(condition)?.slice(1).join() ?? [],
    );
    const formula = [`(${result.text})`, ...deltas.map((pair) => `delta(${pair})`)].join("*");
    expect(verify(text, formula).verdict, text).toBe("proved");
  }
});
