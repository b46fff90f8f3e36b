import { expect, test } from "vitest";
import {
  add,
  calculate,
  cg,
  divide,
  gaunt,
  lsjj,
  multiply,
  power,
  realGaunt,
  subtract,
  w3f,
  w6f,
  WignerError,
} from "../../../src/index.js";
import { plainFunction, resultFunction } from "../../support/plain.js";
import { compareAt, latticePoints, seededRandom, SYMBOLS } from "../../support/promise.js";

test("the Landé projection and a line strength come out cancelled", () => {
  expect(calculate("(-1)^(j-m)*sqrt(2j+1)*w3f(j,1,j,-m,0,m)").text).toBe("m/sqrt(j*(j + 1))");
  expect(multiply("(2F+1)*(2F+3)", power(w6f("J", "F", "I", "F+1", "J+1", 1), 2)).text).not.toContain("sqrt");
});

test("sum rules collapse to one formula, although their terms have different conditions", () => {
  const squares = (terms) => add(...terms.map((term) => power(term, 2)));
  expect(squares([-1, 0, 1].map((q) => cg("j", `m-(${q})`, 1, q, "j+1", "m"))).text).toBe("1");
  expect(squares([-2, -1, 0, 1, 2].map((k) => cg("j", "m", 2, 1, `j+(${k})`, "m+1"))).text).toBe("1");
  const strengths = [-1, 0, 1].map((k) => `(2*(F+(${k}))+1)*w6f(J,F,I,F+(${k}),J+1,1)^2`);
  expect(calculate(strengths.join("+")).text).toBe("1/(2*J + 1)");

  expect(subtract(w3f("j", "j", 1, "m", "-m", 0), w3f(1, "j", "j", 0, "m", "-m")).text).toBe("0");
});

test("exact values add, divide and keep unlike roots apart", () => {
  const sum = add(cg(1, 0, 1, 0, 0, 0), cg(0.5, 0.5, 0.5, -0.5, 1, 0));
  expect(sum.text).toBe("sqrt(2)/2 - sqrt(3)/3");
  expect(sum.value).toBeCloseTo(Math.SQRT1_2 - 1 / Math.sqrt(3), 15);
  expect(divide(1, sum).text).toBe("3*sqrt(2) + 2*sqrt(3)");
  expect(multiply(power(sum, -3), sum, sum, sum).text).toBe("1");
  expect(power(gaunt(0, 0, 0, 0, 0, 0), 2).text).toBe("1/(4*pi)");
  expect(multiply(0.1, -1e-7, w6f(0, 0, 0, 0, 0, 0)).text).toBe("-1/100000000");
});

test("a quotient states where its denominator is not 0", () => {
  const quotient = divide(w3f("j", "j", 0, "m", "-m", 0), w3f("j", "j", 1, "m", "-m", 0));
  expect(quotient.conditions).toContain("m != 0");
  expect(() => quotient.evaluate({ j: 1, m: 0 })).toThrow(WignerError);
  const cancelled = calculate("w3f(j,j,1,m,-m,0)/m");
  expect(cancelled.conditions).toContain("m != 0");
  expect(() => cancelled.evaluate({ j: 2, m: 0 })).toThrow("Division by zero");
  expect(() => divide(1, w3f(1, 1, 1, 0, 0, 0))).toThrow("Division by zero");
});

test("a forbidden symbol over one that is not 0 is 0", () => {
  expect(calculate("w3f(j,j,2,m,-m,0)/w3f(j,j,0,m,-m,0)").evaluate({ j: 0.5 }).text).toBe("0");
});

test("a rounded double is refused, and abs takes any exact value", () => {
  expect(() => multiply(w3f(0, 0, 0, 0, 0, 0), 1 / 3)).toThrow("looks rounded");
  expect(calculate("abs(w3f(1,1,0,0,0,0)+w3f(2,2,0,0,0,0))").text).toBe("sqrt(3)/3 - sqrt(5)/5");
});

test("one value may be given in terms of another", () => {
  expect(cg("l", "m", 0.5, 0.5, "J", "M").evaluate("J=l+1/2, M=m+1/2, l=1, m=0").text).toBe("sqrt(6)/3");
});

test("random sums and products of symbols keep the promise", () => {
  const random = seededRandom(3);
  const pick = (...options) => options[random(options.length)];
  const symbol = () => {
    const [n, q] = pick([1, 0], [1, 1], [1, -1], [2, 0], [2, 1], [0, 0]);
    const k = pick(0, 1, -1);
    return pick(
      `w3f(j+(${k}),j,${n},m,-m-(${q}),${q})`,
      `cg(j,m,1/2,1/2,j+${pick("1/2", "(-1/2)")},m+1/2)`,
      `w3f(j,m,${n},0,0,0)`,
      `w3f(j,j,j,m,-m,0)`,
    );
  };
  const term = () =>
    `${pick("1", "(2*j+1)", "m", "3/2", "sqrt(2)", "abs(m)")}*${symbol()}${pick("", "", "^2", `*${symbol()}`)}`;
  let nonZero = 0;
  for (let i = 0; i < 60; i++) {
    const text = `${term()}${pick("+", "-")}${term()}${pick("", `+${term()}`)}`;
    const points = [...latticePoints(["j", "m"], -2, 3.5)];
    nonZero += compareAt(points, resultFunction(calculate(text)), plainFunction(text, SYMBOLS), text, { floor: 1e-14 });
  }
  expect(nonZero).toBeGreaterThan(500);
});

test("the LS-jj transformation is orthogonal", () => {
  const element = (L, S) => (j1, j2) => lsjj(2, 0.5, j1, 1, 0.5, j2, L, S, 2);
  const overlap = (a, b) =>
    add(...[1.5, 2.5].flatMap((j1) => [0.5, 1.5].map((j2) => multiply(a(j1, j2), b(j1, j2))))).text;
  expect(overlap(element(2, 0), element(2, 0))).toBe("1");
  expect(overlap(element(2, 0), element(3, 1))).toBe("0");
});

test("real Gaunt coefficients are the integrals of the harmonics in Cartesian form", () => {
  const norm = (n, d) => Math.sqrt(n / d / Math.PI);
  const harmonics = [
    [0, 0, () => norm(1, 4)],
    [1, 1, (x) => norm(3, 4) * x],
    [1, -1, (x, y) => norm(3, 4) * y],
    [1, 0, (x, y, z) => norm(3, 4) * z],
    [2, 2, (x, y) => norm(15, 16) * (x * x - y * y)],
    [2, -2, (x, y) => norm(15, 4) * x * y],
    [2, 1, (x, y, z) => norm(15, 4) * x * z],
    [2, -1, (x, y, z) => norm(15, 4) * y * z],
    [2, 0, (x, y, z) => norm(5, 16) * (3 * z * z - 1)],
  ];
  // Four Gauss-Legendre nodes and eight azimuths integrate polynomials of degree 7 exactly.
  const nodes = [1, -1].flatMap((s) =>
    [1, -1].map((t) => [s * Math.sqrt(3 / 7 + (t * 2 * Math.sqrt(1.2)) / 7), (18 - t * Math.sqrt(30)) / 36]),
  );
  const grid = nodes.flatMap(([z, weight]) =>
    Array.from({ length: 8 }, (_, k) => ({
      weight: (weight * Math.PI) / 4,
      at: [Math.cos, Math.sin].map((f) => Math.sqrt(1 - z * z) * f((k * Math.PI) / 4)).concat(z),
    })),
  );
  for (const [l1, m1, f] of harmonics) {
    for (const [l2, m2, g] of harmonics) {
      for (const [l3, m3, h] of harmonics) {
        const integral = grid.reduce((sum, { weight, at }) => sum + weight * f(...at) * g(...at) * h(...at), 0);
        expect(realGaunt(l1, l2, l3, m1, m2, m3).value).toBeCloseTo(integral, 13);
        if (l2 === 1)
          expect(resultFunction(realGaunt("l", 1, "n", m1, m2, m3))({ l: l1, n: l3 })).toBeCloseTo(integral, 13);
      }
    }
  }
  expect(() => realGaunt(1, 1, 2, "m", 0, 0)).toThrow("needs numbers");
});
