import { expect, test } from "vitest";
import { exact3j, exact6j, exact9j } from "../../../src/numeric/exact/exact-symbols.js";
import { Radical } from "../../../src/numeric/exact/radical.js";
import { small3j, small6j, small9j } from "../../../src/numeric/exact/small-symbols.js";
import { lattice, randomSymbols, steps } from "../samples.js";

/** Edmonds's (3.7.3). */
function clebschGordan(j) {
  const value = exact3j(...j).times(Radical.sqrt(BigInt(Math.max(j[2] + 1, 0))));
  return (j[0] - j[1] - j[5]) % 4 === 0 ? value : value.negated();
}

const threeJs = [...lattice(3, 0, 2)].flatMap((j) => [...lattice(3, -2, 2)].map((m) => [...j, ...m]));
const drawn = (kind, sizes) => sizes.flatMap((maxJ) => randomSymbols(kind, maxJ, 150));
const edge3j = steps(166, 174).map((c) => [168, 170, c, 2, 4, -6]);
const edge6j = steps(122, 132).map((a) => [a, 126, 126, 128, 126, 126]);

test.each([
  ["3j", (j) => small3j(...j, false), (j) => exact3j(...j), [...threeJs, ...drawn(3, [5, 30, 100]), ...edge3j]],
  ["cg", (j) => small3j(...j, true), clebschGordan, [...threeJs, ...drawn(3, [5, 30, 100]), ...edge3j]],
  ["6j", (j) => small6j(...j), (j) => exact6j(...j), [...lattice(6, -1, 2), ...drawn(6, [5, 20, 60]), ...edge6j]],
  ["9j", small9j, (j) => exact9j(...j), [...lattice(9, 0, 1), ...drawn(9, [2, 6, 15]), Array(9).fill(44)]],
])("a small %s has the canonical form of the general method, up to the end of the tables", (_, small, exact, all) => {
  const covered = all.filter((j) => small(j) !== undefined);
  expect(covered.filter((j) => !small(j).equals(exact(j)))).toEqual([]);
  expect(covered.filter((j) => !small(j).isZero).length).toBeGreaterThan(300);
  expect(covered.length).toBeLessThan(all.length);
});
