import { describe, expect, test } from "vitest";
import { parseCoupling } from "../../../src/input/couplings/braket.js";
import { Radical } from "../../../src/numeric/exact/radical.js";
import { evaluateFormula } from "../../../src/recoupling/formula/formula-value.js";
import { reduceCoupling } from "../../../src/recoupling/trees/reduce.js";
import { nodesOf } from "../../../src/recoupling/trees/coupling-tree.js";
import { CASES } from "../cases.js";
import { couplingsOf, randomBraKet, seeded } from "../helpers.js";
import { compare } from "./compare.js";

const reduce = (text, options) => reduceCoupling(parseCoupling(text), options);

describe("against a direct contraction of Clebsch-Gordan coefficients", () => {
  test.each([2, 3, 4, 5, 6, 7, 8])("random trees of %i leaves", (leaves) => {
    const random = seeded(leaves);
    const leaf = () => (leaves < 7 ? random(5) : 1 + random(3));
    let nonZero = 0;
    for (let i = 0; i < 40; i++) nonZero += compare(randomBraKet(random, leaves), random, 6, leaf);
    expect(nonZero).toBeGreaterThan(120);
  });
});

/** Every way to give the coupled nodes of a tree values that fit the leaves and the root. */
function statesOf(tree, fixed) {
  return nodesOf(tree)
    .filter((node) => node.children)
    .reduce(
      (states, { label, children }) =>
        states.flatMap((state) =>
          couplingsOf(...children.map((child) => state.get(child.label)))
            .filter((value) => value === (fixed.get(label) ?? value))
            .map((value) => new Map(state).set(label, value)),
        ),
      [fixed],
    );
}

describe("unitarity, exactly", () => {
  test.each([
    ["F1", [1, 2, 3, 2, 1], 3],
    ["F4", [1, 2, 1, 2, 1, 1], 2],
    ["F7", [1, 1, 2, 1, 1, 2, 1], 3],
    ["F9", [1, 1, 1, 1, 1, 1, 1, 1, 1, 1], 0],
  ])("%s", (name, leaves, total) => {
    const coupling = parseCoupling(CASES.find((each) => each.name === name).braket);
    const formula = reduceCoupling(coupling);
    const fixed = new Map(leaves.map((value, i) => [`j${i + 1}`, value])).set(coupling.bra.label, total);
    const kets = statesOf(coupling.ket, fixed);
    const rows = statesOf(coupling.bra, fixed).map((bra) =>
      kets.map((ket) => evaluateFormula(formula, new Map([...bra, ...ket]))),
    );
    expect(rows.length).toBeGreaterThan(5);
    const products = rows.map((row) =>
      rows.map((other) => row.reduce((sum, value, i) => sum.plus(value.times(other[i])), Radical.ZERO)),
    );
    expect(products).toEqual(rows.map((row) => rows.map((other) => (row === other ? Radical.ONE : Radical.ZERO))));
  });

  test("a row of a coefficient of 14 leaves has length 1", () => {
    const random = seeded(3);
    const coupling = parseCoupling(randomBraKet(random, 14));
    const formula = reduceCoupling(coupling);
    const fixed = new Map(Array.from({ length: 14 }, (_, i) => [`j${i + 1}`, 1])).set(coupling.bra.label, 0);
    const bra = statesOf(coupling.bra, fixed).at(-1);
    const row = statesOf(coupling.ket, fixed).map((ket) => evaluateFormula(formula, new Map([...bra, ...ket])));
    expect(formula.sums).toBeGreaterThan(6);
    expect(row.reduce((sum, value) => sum.plus(value.times(value)), Radical.ZERO)).toEqual(Radical.ONE);
  });
});

describe("the search", () => {
  test("never gives a longer formula for more effort, and sometimes a shorter one", () => {
    const random = seeded(23);
    const counts = Array.from({ length: 3 }, () => randomBraKet(random, 20)).map((text) =>
      [1, 2, 3].map((effort) => reduce(text, { effort }).sums),
    );
    for (const row of counts) expect(row).toEqual(row.toSorted((a, b) => b - a));
    expect(counts.some((row) => row[2] < row[0])).toBe(true);
  });

  test.each([20, 50])("finishes on %i leaves, where the stretched state has the coefficient 1", (leaves) => {
    const coupling = parseCoupling(randomBraKet(seeded(leaves), leaves));
    const values = new Map();
    for (const { label, children } of [...nodesOf(coupling.bra), ...nodesOf(coupling.ket)]) {
      values.set(label, children ? values.get(children[0].label) + values.get(children[1].label) : 1);
    }
    expect(evaluateFormula(reduceCoupling(coupling, { effort: 1 }), values)).toEqual(Radical.ONE);
  });
});
