import { expect, test } from "vitest";
import { parseCoupling } from "../../../src/input/couplings/braket.js";
import { evaluateFormula } from "../../../src/recoupling/formula/formula-value.js";
import { withNineJs } from "../../../src/recoupling/formula/nine-j.js";
import { reduceCoupling } from "../../../src/recoupling/trees/reduce.js";
import { leavesOf, nodesOf } from "../../../src/recoupling/trees/coupling-tree.js";
import { allowedValues, blockOf, randomBraKet, seeded } from "../helpers.js";

/** Whether every sum has a length that the small labels bound. */
function hasShortSums(block, small) {
  return block.sums.every(({ index, ranges, body }) => {
    const most = Math.max(...ranges.map((pair) => pair.filter((label) => small.includes(label)).length));
    return most > 0 && hasShortSums(body, most === 2 ? [...small, index] : small);
  });
}

function expectSameValues(coupling, formulas, random) {
  for (let i = 0; i < 4; i++) {
    const values = allowedValues(random, coupling, formulas[0].deltas, () => 1 + random(3));
    const [first, ...others] = formulas.map((formula) => evaluateFormula(formula, values));
    for (const value of others) expect(value).toEqual(first);
  }
}

test.each([
  "<(((l,s1),s2),s3)|(((l,s3),s2),s1)>",
  "<(((l1,s1),l2),s2)|(((l1,s2),l2),s1)>",
  "<((((l1,l2),s1),s3),s2)|(l1,(((l2,s2),s3),s1))>",
  "<((((l,(s3,s4)),s1),s5),s2)|((((l,s5),s1),(s2,s4)),s3)>",
  "<((((l1,s1),s3),(l2,s4)),((l3,s2),l4))|(((((l1,l2),(l3,l4)),(s2,s3)),s1),s4)>",
  "<(((((l3,l4),s5),s4),((l1,s1),(l2,s3))),(l5,s2))|((((((l3,s2),l4),s3),(l1,(l2,s4))),s1),(l5,s5))>",
])("spins keep every sum short in %s", (text) => {
  const coupling = parseCoupling(text);
  const small = [...nodesOf(coupling.bra), ...nodesOf(coupling.ket)]
    .filter((node) => leavesOf(node).every(({ label }) => label.startsWith("s")))
    .map(({ label }) => label);
  const formula = reduceCoupling(coupling, { small });
  const shown = withNineJs(formula, small);
  expect(formula.sums).toBeGreaterThan(0);
  expect([formula, shown].map(({ expression }) => hasShortSums(blockOf(expression), small))).toEqual([true, true]);
  expectSameValues(coupling, [reduceCoupling(coupling), formula, shown], seeded(8));
});

test("any choice of small variables gives the same value, whether or not the sums can be short", () => {
  const random = seeded(31);
  const outcomes = new Set();
  for (let i = 0; i < 40; i++) {
    const coupling = parseCoupling(randomBraKet(random, 9));
    const plain = reduceCoupling(coupling, { effort: 1 });
    const small = plain.variables.filter(() => random(4) === 0);
    const formula = reduceCoupling(coupling, { effort: 1, small });
    outcomes.add(hasShortSums(blockOf(formula.expression), small));
    expectSameValues(coupling, [plain, formula, withNineJs(formula, small)], random);
  }
  expect(outcomes.size).toBe(2);
});
