import { describe, expect, test } from "vitest";
import { parseCoupling } from "../../../src/input/couplings/braket.js";
import { withNineJs } from "../../../src/recoupling/formula/nine-j.js";
import { reduceCoupling } from "../../../src/recoupling/trees/reduce.js";
import { CASES } from "../cases.js";
import { allowedValues, blockOf, randomBraKet, seeded } from "../helpers.js";

const reduced = (text) => reduceCoupling(parseCoupling(text));
const inBlocks = (formula) => ({ ...formula, expression: blockOf(formula.expression) });
const reduce = (text) => inBlocks(reduced(text));
const shown = (text) => inBlocks(withNineJs(reduced(text)));
const braketOf = (name) => CASES.find((each) => each.name === name).braket;
const blocksOf = (block) => [block, ...block.sums.flatMap((sum) => blocksOf(sum.body))];
const symbolsOf = (block) => blocksOf(block).flatMap((each) => [...each.sixJs, ...each.nineJs]);

/** Checks a block and its sums at one choice of the indices' parities, which is all that a phase's parity needs. */
function checkBlock(block, values, index) {
  const twice = block.phase.reduce((sum, [label, coefficient]) => sum + coefficient * values.get(label), 0);
  expect(twice % 2).toBe(0);
  for (const [, coefficient] of block.phase) expect([1, 2, 3]).toContain(coefficient);
  for (const list of [block.phase, block.weights]) expect(new Map(list).size).toBe(list.length);
  for (const symbol of [...block.sixJs, ...block.nineJs]) {
    expect(symbol.filter((label) => !values.has(label))).toEqual([]);
    if (index) expect(symbol).toContain(index);
  }
  if (index) {
    expect(block.weights).toEqual([[index, 1]]);
    if (block.phase.length > 0) expect(new Map(block.phase).has(index)).toBe(true);
  }
  for (const sum of block.sums) {
    expect(values.has(sum.index)).toBe(false);
    if (index) expect(symbolsOf(sum.body).flat()).toContain(index);
    const parities = sum.ranges.map(([a, b]) => (values.get(a) + values.get(b)) % 2);
    expect([[0], [1]]).toContainEqual([...new Set(parities)]);
    checkBlock(sum.body, new Map(values).set(sum.index, parities[0]), sum.index);
  }
}

describe("the shape of a formula", () => {
  test.each([4, 6, 9, 12])(
    "on %i leaves, each factor stands as far out as it can, and each phase is real",
    (leaves) => {
      const random = seeded(leaves);
      for (let i = 0; i < 12; i++) {
        const coupling = parseCoupling(randomBraKet(random, leaves));
        const formula = reduceCoupling(coupling, { effort: 1 });
        for (const { expression } of [formula, withNineJs(formula)].map(inBlocks)) {
          const blocks = blocksOf(expression);
          const nineJs = blocks.flatMap((block) => block.nineJs).length;
          expect(blocks.length - 1 + nineJs).toBe(formula.sums);
          expect(symbolsOf(expression).length + 2 * nineJs).toBe(formula.sixJs);
          for (let j = 0; j < 4; j++) {
            const values = allowedValues(random, coupling, formula.deltas, () => 1 + random(2));
            checkBlock(expression, values);
          }
        }
      }
    },
  );

  test("one change of coupling is the textbook formula, the paper's Eq. (7)", () => {
    const formula = reduce("<((a,b)d,c)f|(a,(b,c)e)f>");
    expect(formula.variables).toEqual(["a", "b", "c", "d", "f", "e"]);
    expect(formula.triads.map((triad) => triad.join(""))).toEqual(["abd", "dcf", "bce", "aef"]);
    expect(formula.expression).toEqual({
      phase: ["a", "b", "c", "f"].map((label) => [label, 1]),
      weights: ["d", "e"].map((label) => [label, 1 / 2]),
      sixJs: [["a", "b", "d", "c", "f", "e"]],
      nineJs: [],
      sums: [],
    });
  });

  test("equal trees leave no phase, and an exchange leaves (-1)^(a+b-c)", () => {
    expect(reduce("<((1,2),(3,(4,5)))|((1,2),(3,(4,5)))>").expression.phase).toEqual([]);
    expect(Object.fromEntries(reduce("<(a,b)c|(b,a)c>").expression.phase)).toEqual({ a: 1, b: 1, c: 3 });
  });

  test("the 9j symbol's sum has the phase (-1)^2k alone, as in the paper's Eq. (9)", () => {
    const { expression } = reduce(braketOf("F0"));
    expect(blocksOf(expression).flatMap((block) => block.phase)).toEqual([["k1", 2]]);
  });

  test.each(["G1", "F1", "F2"])("no set of triads gives %s a shorter outer phase", (name) => {
    const { expression, triads } = reduce(braketOf(name));
    for (let chosen = 0; chosen < 2 ** triads.length; chosen++) {
      const phase = new Map(expression.phase);
      const added = triads.filter((_, i) => chosen & (1 << i)).flat();
      for (const label of added) phase.set(label, ((phase.get(label) ?? 0) + 2) % 4);
      expect([...phase.values()].filter(Boolean).length).toBeGreaterThanOrEqual(expression.phase.length);
    }
  });

  test("independent sums stand side by side", () => {
    expect(reduce(braketOf("G4")).expression.sums.map((sum) => sum.body.sums)).toEqual([[], []]);
  });

  test("nodes on the same leaves give deltas, the roots too", () => {
    expect(reduce(braketOf("G2")).deltas.map(String)).toEqual(["j8,j14", "j11,j17", "j12,j18"]);
    expect(reduce("<((a,b)x,c)J|(a,(b,c)y)K>").deltas).toEqual([["J", "K"]]);
    expect(reduce("<((a,b)x,c)J|(c,(b,a)x)J>").deltas).toEqual([]);
  });

  test("the triads include those that only a cut shows", () => {
    expect(reduce(braketOf("G1")).triads.map((triad) => String(triad.toSorted()))).toContain("j2,j6,j9");
  });

  test("an index takes no label's name", () => {
    expect(reduce("<((k1,k_2)x,(c,d)y)J|((k1,c)k3,(k_2,d)v)J>").expression.sums[0].index).toBe("k4");
  });

  test("the steps name every delta, sum and 6j symbol", () => {
    const { steps, expression } = reduce(braketOf("G4"));
    const text = steps.join("\n");
    expect(text).toContain("δ(j16, j24)");
    expect(text.match(/a sum over k\d/g)).toEqual(["a sum over k1", "a sum over k2"]);
    const named = text.match(/\{.*\}/g).map((symbol) => String(symbol.match(/\w+/g)));
    expect(named.toSorted()).toEqual(symbolsOf(expression).map(String).toSorted());
  });
});

describe("withNineJs", () => {
  test("gives the LS-jj coefficient as the books print it", () => {
    const formula = shown("<((l1,l2)L,(s1,s2)S)J|((l1,s1)j1,(l2,s2)j2)J>");
    expect([formula.sums, formula.sixJs]).toEqual([1, 3]);
    expect(formula.expression).toEqual({
      phase: [],
      weights: ["L", "S", "j1", "j2"].map((label) => [label, 1 / 2]),
      sixJs: [],
      nineJs: [["l1", "l2", "L", "s1", "s2", "S", "j1", "j2", "J"]],
      sums: [],
    });
  });

  test("finds several, and one inside another sum", () => {
    const twice = shown("<((((1,2),(3,4)),5),(6,7))|((((1,3),(2,4)),6),(5,7))>").expression;
    expect([twice.nineJs.length, twice.sums.length]).toEqual([2, 0]);
    const inner = shown(braketOf("F3")).expression;
    expect(inner.sums.map(({ body }) => [body.nineJs.length, body.sums.length])).toEqual([[1, 0]]);
  });

  test("leaves other sums, and its own result, as they are", () => {
    const plain = reduced(braketOf("F1"));
    expect(withNineJs(plain)).toEqual(plain);
    const absorbed = withNineJs(reduced(braketOf("F3")));
    expect(withNineJs(absorbed)).toEqual(absorbed);
  });
});
