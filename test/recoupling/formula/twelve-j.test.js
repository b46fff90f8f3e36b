// Equation numbers are those of Varshalovich, Moskalev and Khersonskii, section 10.13. All values are doubled.
import { describe, expect, test } from "vitest";
import { parseCoupling } from "../../../src/input/couplings/braket.js";
import { toDouble } from "../../../src/numeric/exact/decimal.js";
import { exact6j, exact9j } from "../../../src/numeric/exact/exact-symbols.js";
import { twelveJFirstKind, twelveJSecondKind } from "../../../src/recoupling/formula/twelve-j.js";
import { clebschGordan, contract } from "../contraction.js";
import { couplingsOf, seeded, sign, valueOf } from "../helpers.js";

const sixJ = (...twice) => toDouble([exact6j(...twice)]);
const nineJ = (...twice) => toDouble([exact9j(...twice)]);
const root = (...twice) => Math.sqrt(twice.reduce((total, j) => total * (j + 1), 1));
const sum = (list, term) => list.reduce((total, item) => total + term(item), 0);
const words = (text) => text.split(" ");

function symbolOf({ parameters, formula }) {
  return (...twice) => valueOf(formula, new Map(parameters.map((name, i) => [name, twice[i]])));
}

/** Random values, none above `most`, that satisfy the triads and agree with `fixed`. */
function draw(random, triads, most, fixed) {
  for (;;) {
    const j = { ...fixed };
    const fits = triads.every((triad) => {
      const [a, b, c] = words(triad).sort((x, y) => (y in j) - (x in j));
      for (const name of [a, b]) j[name] ??= random(most + 1);
      const allowed = couplingsOf(j[a], j[b]).filter((value) => value <= most);
      return allowed.includes((j[c] ??= allowed[random(allowed.length)]));
    });
    if (fits) return j;
  }
}

function checker(kind, triads) {
  const symbol = symbolOf(kind);
  return (expected, { most = 5, fixed = {} } = {}) => {
    const random = seeded(12);
    let nonZero = 0;
    for (let i = 0; i < 60; i++) {
      const j = draw(random, triads, most, fixed);
      const value = symbol(...kind.parameters.map((name) => j[name]));
      expect(value, JSON.stringify(j)).toBeCloseTo(expected(j, symbol), 12);
      if (value !== 0) nonZero++;
    }
    expect(nonZero).toBeGreaterThan(30);
  };
}

/** The sum over all projections of a product of 3j symbols; "-a" has the opposite projection and (-1)^(a+α). */
function contract3js(symbols, j, m = {}) {
  if (symbols.length === 0) return 1;
  const columns = words(symbols[0]);
  const names = columns.map((column) => column.replace("-", ""));
  const free = names.find((name) => !(name in m));
  if (free !== undefined) {
    const projections = Array.from({ length: j[free] + 1 }, (_, i) => 2 * i - j[free]);
    return sum(projections, (value) => contract3js(symbols, j, { ...m, [free]: value }));
  }
  const [a, b, c] = names.map((name) => j[name]);
  const [alpha, beta, gamma] = names.map((name, i) => (name === columns[i] ? m[name] : -m[name]));
  if (alpha + beta + gamma !== 0) return 0;
  const metric = sign(sum(names, (name) => (columns.includes(name) ? 0 : j[name] + m[name])));
  const threeJ = (sign(a - b - gamma) * clebschGordan(a, alpha, b, beta, c)) / root(c);
  return metric * threeJ * contract3js(symbols.slice(1), j, m);
}

describe("the 12j symbol of the first kind", () => {
  const triads = "a1 a2 b12,a2 a3 b23,a3 a4 b34,a4 c1 b41,c1 c2 b12,c2 c3 b23,c3 c4 b34,c4 a1 b41".split(",");
  const check = checker(twelveJFirstKind(), triads);

  test("is the sum over eight 3j symbols of Eq. (3)", () => {
    check((j) => contract3js(triads.with(3, "-a4 c1 b41").with(7, "-c4 a1 b41"), j), { most: 3 });
  });

  test("is the sum over a 9j symbol of Eq. (7)", () => {
    check(({ a1, a2, a3, a4, b12, b23, b34, b41, c1, c2, c3, c4 }) => {
      const term = (x) =>
        (x + 1) *
        nineJ(b23, a2, a3, c2, b12, c1, c3, a1, x) *
        sixJ(b34, a3, a4, c1, b41, x) *
        sixJ(b34, c3, c4, a1, b41, x);
      return sign(a1 - a3 - c1 + c3) * sum(couplingsOf(b34, b41), term);
    });
  });

  test.each(["a2 a3 a4 c1 b23 b34 b41 b12 c2 c3 c4 a1", "a4 a3 a2 a1 b34 b23 b12 b41 c4 c3 c2 c1"])(
    "keeps its value as %s, Eq. (9)",
    (image) => check((j, symbol) => symbol(...words(image).map((name) => j[name]))),
  );

  test("is a 9j symbol at b41 = 0, Eq. (17)", () => {
    check((j) => nineJ(j.a1, j.b12, j.a2, j.c3, j.c2, j.b23, j.b34, j.c1, j.a3) / root(j.a1, j.c1), {
      fixed: { b41: 0 },
    });
  });

  test("is a recoupling coefficient of five momenta, over its weights and a phase", () => {
    const coupling = parseCoupling("<((((c1,b12)c2,b23)c3,b34)c4,b41)a1|((((c1,b41)a4,b34)a3,b23)a2,b12)a1>");
    const expected = (j) =>
      (sign(j.a1 + j.c1 - j.b12 - j.b23 - j.b34 - j.b41) * contract(coupling, new Map(Object.entries(j)))) /
      root(j.a2, j.a3, j.a4, j.c2, j.c3, j.c4);
    check(expected, { most: 3 });
  });

  test("is 0 where a triad fails", () => {
    expect(symbolOf(twelveJFirstKind())(...Array(12).fill(1))).toBe(0);
  });
});

describe("the 12j symbol of the second kind", () => {
  const triads = "a2 a3 a4,a4 b4 c4,c4 c1 c2,c2 d2 a2,b4 b3 b1,b1 c1 d1,d1 d2 d3,d3 b3 a3".split(",");
  const check = checker(twelveJSecondKind(), triads);

  // The phase of Eq. (24) in the re-typeset edition, (-1)^(a2+c1-c4), is not always real. The other tests fix the sign.
  test("has the size of the sum over eight 3j symbols of Eq. (24)", () => {
    const { parameters } = twelveJSecondKind();
    const signOf = (j, symbol) => Math.sign(symbol(...parameters.map((name) => j[name]))) || 1;
    check((j, symbol) => signOf(j, symbol) * Math.abs(contract3js(triads, j)), { most: 3 });
  });

  test("is the sum over two 9j symbols after Eq. (26)", () => {
    check(({ a2, a3, a4, b1, b3, b4, c1, c2, c4, d1, d2, d3 }) => {
      const term = (x) => (x + 1) * nineJ(a3, b3, d3, a4, b4, c4, a2, b1, x) * nineJ(d2, d1, d3, c2, c1, c4, a2, b1, x);
      return sign(b3 - a4 - d1 + c2) * sum(couplingsOf(a2, b1), term);
    });
  });

  test.each([
    "b1 b3 b4 a2 a3 a4 c2 c1 c4 d2 d1 d3",
    "d1 d2 d3 a4 a2 a3 b4 b1 b3 c4 c1 c2",
    "a2 a4 a3 b1 b4 b3 d1 d2 d3 c1 c2 c4",
    "b1 c1 d1 a2 c2 d2 a3 b3 d3 a4 b4 c4",
  ])("keeps its value as %s, Eq. (27)", (image) => {
    check((j, symbol) => symbol(...words(image).map((name) => j[name])));
  });

  test("is a product of two 6j symbols at a2 = 0, Eq. (33)", () => {
    check(
      ({ a3, b1, b3, b4, c1, c2, c4, d1, d3 }) =>
        (sign(b3 + b4 - d1 - c1) * sixJ(b1, b3, b4, a3, c4, d3) * sixJ(c1, c2, c4, d3, b1, d1)) / root(a3, c2),
      { fixed: { a2: 0 } },
    );
  });
});
