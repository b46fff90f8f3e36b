import { expect } from "vitest";
import { parseCoupling } from "../../../src/input/couplings/braket.js";
import { evaluateFormula } from "../../../src/recoupling/formula/formula-value.js";
import { withNineJs } from "../../../src/recoupling/formula/nine-j.js";
import { reduceCoupling } from "../../../src/recoupling/trees/reduce.js";
import { contract } from "../contraction.js";
import { allowedValues, valueOf } from "../helpers.js";

/** Holds a formula and its 9j form against `expected` at random allowed values. Returns how many were not 0. */
export function compare(text, random, count, leaf, expected = contract) {
  const coupling = parseCoupling(text);
  const formula = reduceCoupling(coupling);
  const shown = withNineJs(formula);
  let nonZero = 0;
  for (let i = 0; i < count; i++) {
    const values = allowedValues(random, coupling, formula.deltas, leaf);
    const value = expected(coupling, values);
    const where = `${text} at doubled ${JSON.stringify([...values])}`;
    expect(valueOf(formula, values), where).toBeCloseTo(value, 11);
    expect(evaluateFormula(shown, values), where).toEqual(evaluateFormula(formula, values));
    if (Math.abs(value) > 1e-9) nonZero++;
  }
  return nonZero;
}
