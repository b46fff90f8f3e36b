import { expect, test } from "vitest";
import { parseCoupling } from "../../../src/input/couplings/braket.js";
import { toDot } from "../../../src/recoupling/trees/dot.js";

function edgesOf(dot) {
  return [...dot.matchAll(/(\w+) -- (\w+) \[label="(.*)"\];/g)].map(([, from, to, label]) => ({ from, to, label }));
}

test("the edges at each vertex are the momenta of one coupling", () => {
  const edges = edgesOf(toDot(parseCoupling("<((a,b)x,(c,d)y)J|((a,c)u,(b,d)v)J>")));
  const vertices = new Set(edges.flatMap(({ from, to }) => [from, to]));
  const labelsAt = (vertex) => edges.filter(({ from, to }) => [from, to].includes(vertex)).map(({ label }) => label);
  const triads = [...vertices].map((vertex) => labelsAt(vertex).sort().join(""));
  expect(triads.sort()).toEqual(["Juv", "Jxy", "abx", "acu", "bdv", "cdy"]);
});

test("roots with different labels share an edge, and a single momentum is a loop", () => {
  expect(edgesOf(toDot(parseCoupling("<(a,b)J|(b,a)K>"))).at(-1).label).toBe("J = K");
  expect(edgesOf(toDot(parseCoupling("<a|a>")))).toEqual([{ from: "leaf", to: "leaf", label: "a" }]);
});

test("labels stay text", () => {
  const leaf = { label: 'a"];\\N\n&lt;' };
  expect(toDot({ bra: leaf, ket: leaf })).toContain(String.raw`[label="a\"];\\N &amp;lt;"];`);
});
