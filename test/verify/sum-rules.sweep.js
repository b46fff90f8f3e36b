import { describe, expect, test } from "vitest";
import { simplify, verify } from "../../src/index.js";
import rules from "../../src/verify/sum-rules.json" with { type: "json" };
import { seeded } from "../recoupling/helpers.js";
import { allowedPoints } from "../support/allowed-points.js";
import { bruteForce, isClose, lengthOf, printedValue } from "../support/brute-force.js";

/** Their sums lack the weight 2x+1, or have a phase that no line takes up. */
const BEYOND_GRAPHS = ["vmk-eq8.7-44", "vmk-eq8.7-47", "dlmf-34.5.20", "dlmf-34.5.21", "dlmf-34.5.22"];
const REACH = 9;

function replaceOne(random, text, pattern, replacement) {
  const places = [...text.matchAll(pattern)];
  if (places.length === 0) return undefined;
  const { index, 0: found } = places[random(places.length)];
  return text.slice(0, index) + replacement(found) + text.slice(index + found.length);
}

/** Each may leave the identity true: the verdict is held against brute force either way. */
const DAMAGES = {
  phase: (formula, name) => `(-1)^(2*${name})*(${formula})`,
  weight: (formula, name) => `(2*abs(${name})+1)*(${formula})`,
  delta: (formula, _, random) => replaceOne(random, formula, /(delta|triangle)\([^()]*\)/g, () => "1"),
  argument: (formula, name, random) =>
    replaceOne(random, formula, /(?<=(w\df|cg)\(([^()]*,)?)[a-z]\w*(?=[,)])/g, (own) =>
      own === name ? `${own}+1` : name,
    ),
};

describe.each(rules)("$id", ({ id, call, formula, assume }) => {
  const isBeyond = BEYOND_GRAPHS.includes(id);

  test("it is proved, and simplify has its values", () => {
    expect(verify(call, formula, { assume }).verdict).toBe(isBeyond ? "sampled" : "proved");
    const result = simplify(call);
    const [expected, found] = [bruteForce(call, REACH), printedValue(result, REACH)];
    for (const point of allowedPoints(call, 4))
      if (!Number.isNaN(expected(point))) expect(found(point), JSON.stringify(point)).toBeCloseTo(expected(point), 10);
    if (!isBeyond) expect(lengthOf(result)[0]).toBeLessThanOrEqual(lengthOf({ text: formula })[0]);
  });

  test.skipIf(isBeyond)("a damaged copy gets the verdict that brute force gives", () => {
    const random = seeded(call.length);
    const points = allowedPoints(call, 8);
    const names = Object.keys(points[0]);
    const left = bruteForce(call, REACH);
    for (const damage of [random(2) ? DAMAGES.phase : DAMAGES.weight, random(2) ? DAMAGES.delta : DAMAGES.argument]) {
      const damaged = damage(formula, names[random(names.length)], random);
      if (damaged === undefined) continue;
      const right = bruteForce(damaged, REACH);
      const verdict = verify(call, damaged);
      if (verdict.verdict === "different") {
        const point = Object.fromEntries(Object.entries(verdict.at).map(([name, x]) => [name, bruteForce(x)()]));
        expect(isClose(left(point), right(point)), damaged).toBe(false);
      } else {
        for (const point of points.filter((own) => Math.abs(left(own)) > 1e-12))
          expect(right(point), `${damaged} at ${JSON.stringify(point)}`).toBeCloseTo(left(point), 10);
      }
    }
  });
});
