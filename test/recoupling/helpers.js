import { toDouble } from "../../src/numeric/exact/decimal.js";
import { evaluateFormula } from "../../src/recoupling/formula/formula-value.js";
import { nodesOf } from "../../src/recoupling/trees/coupling-tree.js";

/** A seeded source of whole numbers below a bound. */
export function seeded(seed) {
  let state = seed;
  return (bound) => (state = (state * 48271) % 2147483647) % bound;
}

/** A bra-ket of two random trees on the same leaves. */
export function randomBraKet(random, leaves) {
  const side = () => {
    const parts = Array.from({ length: leaves }, (_, i) => String(i + 1));
    const take = () => parts.splice(random(parts.length), 1)[0];
    while (parts.length > 1) parts.push(`(${take()},${take()})`);
    return parts[0];
  };
  return `<${side()}|${side()}>`;
}

/** Random doubled values, none above `most`, that satisfy the triads. The leaves come from `leaf()`. */
function randomValues(random, triads, leaf, most = Infinity) {
  const results = new Set(triads.map((triad) => triad[2]));
  for (;;) {
    const values = new Map();
    for (const label of triads.flat()) if (!results.has(label)) values.set(label, leaf());
    const fits = triads.every(([a, b, c]) => {
      for (const label of [a, b]) if (!values.has(label)) values.set(label, leaf());
      const allowed = couplingsOf(values.get(a), values.get(b)).filter((value) => value <= most);
      if (!values.has(c) && allowed.length > 0) values.set(c, allowed[random(allowed.length)]);
      return allowed.includes(values.get(c));
    });
    if (fits) return values;
  }
}

/** Random values for a coupling that satisfy all its triads and deltas. */
export function allowedValues(random, { bra, ket }, deltas, leaf, most) {
  const same = new Map(deltas.map(([a, b]) => [b, a]));
  const triads = [...nodesOf(bra), ...nodesOf(ket)]
    .filter((node) => node.children)
    .map((node) => [...node.children, node].map(({ label }) => same.get(label) ?? label));
  const values = randomValues(random, triads, leaf, most);
  for (const [a, b] of deltas) values.set(b, values.get(a));
  return values;
}

/** The doubled momenta that two doubled momenta couple to. */
export function couplingsOf(a, b) {
  return Array.from({ length: Math.min(a, b) + 1 }, (_, i) => Math.abs(a - b) + 2 * i);
}

export function valueOf(formula, values) {
  return toDouble([evaluateFormula(formula, values)]);
}

/** (-1)^(twice/2) */
export function sign(twice) {
  if (twice % 2 !== 0) throw new Error("The exponent of a phase is not an integer.");
  return twice % 4 === 0 ? 1 : -1;
}

/** A recoupling formula's nested term by its labels, with the coefficients of its phase modulo 4. */
export function blockOf({ phase, linears, opaque }) {
  const factors = opaque.map(({ base }) => base);
  const symbols = (name) =>
    factors.filter((factor) => factor.name === name).map(({ args }) => args.map((form) => form.names[0]));
  return {
    phase: phase.names.map((label, i) => [label, phase.coefficients[i] & 3]),
    weights: linears.map(({ base, exponent }) => [base.names[0], exponent]),
    sixJs: symbols("w6f"),
    nineJs: symbols("w9f"),
    sums: factors
      .filter(({ type }) => type === "summation")
      .map(({ index, upper, body }) => ({ index, ranges: upper.map(({ names }) => names), body: blockOf(body) })),
  };
}
