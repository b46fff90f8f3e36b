import { describe, expect, test } from "vitest";
import { table } from "../../../src/index.js";
import { randomCall } from "../../support/patterns.js";
import { checkCall, latticePoints, randomPoints, seededRandom } from "../../support/promise.js";

const halves = (most) => Array.from({ length: 2 * most + 1 }, (_, twice) => twice / 2);

function checkTable(specification, layout, low, high) {
  let nonZero = 0;
  for (const { call, result } of table(specification, { layout })) {
    const checked = checkCall(call, (variables) => latticePoints(variables, low, high));
    expect(result.kind, call).toBe(checked.nonZero > 0 ? "formula" : "exact");
    expect(result.text, call).not.toContain("factorial");
    nonZero += checked.nonZero;
  }
  expect(nonZero).toBeGreaterThan(0);
}

describe("every table cell equals its symbol at all small points, inside and outside its domain", () => {
  test.each(halves(3))("3j and cg %s", (small) => {
    for (const layout of ["edmonds", "varshalovich"]) {
      checkTable(`3j ${small}`, layout, -4, 4.5);
      checkTable(`cg ${small}`, layout, -4, 4.5);
    }
  });

  test.each(halves(3))("6j %s", (small) => checkTable(`6j ${small}`, "varshalovich", -0.5, 4));

  const triads = halves(1.5)
    .flatMap((a) => halves(1.5).flatMap((b) => halves(1.5).map((c) => [a, b, c])))
    .filter(([a, b, c]) => Math.abs(a - b) <= c && c <= a + b && Number.isInteger(a + b + c));
  test.each(triads)("9j %s %s %s", (a, b, c) => checkTable(`9j ${a} ${b} ${c}`, undefined, -0.5, 2.5));
});

describe("random linear arguments in random positions", () => {
  test.each([
    ["w3f", 200],
    ["w6f", 200],
    ["w9f", 60],
  ])("%s", (name, count) => {
    const random = seededRandom(2026);
    const kinds = new Set();
    for (let i = 0; i < count; i++) {
      const points = (variables) => randomPoints(variables, 300, i + 1);
      kinds.add(checkCall(randomCall(name, random), points, { most: 12 }).result.kind);
    }
    expect([...kinds]).toEqual(expect.arrayContaining(["formula", "cases", "sum"]));
  });
});
