import fc from "fast-check";
import { expect, test } from "vitest";
import { WignerError } from "../../../src/numeric/errors.js";
import { exact3j, exact6j } from "../../../src/numeric/exact/exact-symbols.js";
import { gcd } from "../../../src/numeric/integers/integers.js";
import { primeForm } from "../../../src/numeric/exact/prime-form.js";
import { sumRadicals } from "../../../src/numeric/exact/radical-sum.js";
import { Radical } from "../../../src/numeric/exact/radical.js";
import { equalsReference, factorial } from "../reference.js";

const parts = (value) => [value.numerator, value.radicand, value.denominator, value.rootPiPower];
const check = (...rest) => fc.assert(fc.property(...rest), { seed: 2, numRuns: 300 });
const positive = fc.bigInt(1n, 500n);
const radical = fc
  .tuple(positive, positive, fc.constantFrom(1n, -1n))
  .map(([n, q, sign]) => Radical.sqrt(n, q).times(Radical.of(sign)));

function isCanonical({ numerator, denominator, radicand }) {
  for (let k = 2n; k * k <= radicand; k++) if (radicand % (k * k) === 0n) return false;
  return denominator > 0n && gcd(numerator, denominator) === 1n;
}

test("values are built in canonical form", () => {
  expect(parts(Radical.of(6n, -4n))).toEqual([-3n, 1n, 2n, 0]);
  expect(parts(Radical.of(0n, -4n))).toEqual([0n, 1n, 1n, 0]);
  expect(parts(Radical.sqrt(12n, 50n))).toEqual([1n, 6n, 5n, 0]);
  expect(parts(Radical.PI.times(Radical.ZERO))).toEqual([0n, 1n, 1n, 0]);
  expect(parts(Radical.sqrt(3n * 1000003n ** 6n))).toEqual([1000003n ** 3n, 3n, 1n, 0]);
  check(positive, positive, (n, q) => isCanonical(Radical.sqrt(n, q)) && equalsReference(Radical.sqrt(n, q), { n, q }));
});

test("products, quotients, powers and sums obey their laws and stay canonical", () => {
  check(radical, radical, fc.integer({ min: 0, max: 7 }), (a, b, n) => {
    const repeated = Array.from({ length: n }).reduce((power) => power.times(a), Radical.ONE);
    expect(a.pow(n)).toEqual(repeated);
    expect(a.pow(-n).times(repeated)).toEqual(Radical.ONE);
    expect(a.times(b).dividedBy(b)).toEqual(a);
    expect(a.times(b).pow(2)).toEqual(a.pow(2).times(b.pow(2)));
    expect(a.plus(a.times(b.pow(2)))).toEqual(a.times(b.pow(2).plus(Radical.ONE)));
    expect(a.plus(a.negated())).toEqual(Radical.ZERO);
    expect(a.pow(2).root()).toEqual(a.sign < 0 ? a.negated() : a);
    expect([a.times(b), a.dividedBy(b)].every(isCanonical)).toBe(true);
  });
});

test("powers of π are carried along", () => {
  expect(parts(Radical.of(1n, 4n).dividedBy(Radical.PI).root())).toEqual([1n, 1n, 2n, -1]);
  expect(parts(Radical.PI.root().pow(-3))).toEqual([1n, 1n, 1n, -3]);
  expect([Radical.PI.isRational, Radical.PI.isLike(Radical.ONE), Radical.PI.equals(Radical.ONE)]).toEqual([
    false,
    false,
    false,
  ]);
});

test("root is undefined where it is no Radical", () => {
  for (const value of [Radical.sqrt(2n), Radical.of(-4n), Radical.PI.root()]) expect(value.root()).toBeUndefined();
});

test("products of factorials and of powers agree with multiplying out", () => {
  const powers = (max) =>
    fc.array(fc.tuple(fc.integer({ min: 1, max }), fc.constantFrom(-2, -1, -0.5, 0, 0.5, 1.5)), { maxLength: 4 });
  const square = (list, base) => {
    const side = (sign) => list.reduce((all, [n, e]) => all * base(n) ** BigInt(Math.max(2 * sign * e, 0)), 1n);
    return { n: side(1), q: side(-1) };
  };
  check(powers(2500), (list) => equalsReference(Radical.ofFactorials(list), square(list, factorial)));
  check(powers(2 ** 31 - 1), (list) => equalsReference(Radical.ofPowers(list), square(list, BigInt)));
});

test("huge factorials are cheap where they nearly cancel", () => {
  const n = 10n ** 15n;
  expect(
    Radical.ofFactorials([
      [1e15, 1],
      [1e15 - 3, -1],
    ]),
  ).toEqual(Radical.of(n * (n - 1n) * (n - 2n)));
  expect(
    Radical.ofFactorials([
      [1e15, 0.5],
      [1e15, -0.5],
    ]),
  ).toEqual(Radical.ONE);
});

test("long values multiply and divide", () => {
  const [a, b] = [exact6j(...Array(6).fill(6000)), exact3j(9000, 8000, 7000, 200, -600, 400)];
  expect(a.times(b).dividedBy(a).equals(b)).toBe(true);
  expect(
    b
      .pow(2)
      .root()
      .times(Radical.of(BigInt(b.sign)))
      .equals(b),
  ).toBe(true);
});

test.each([
  [() => Radical.of(1n, 0n), "Division by zero"],
  [() => Radical.ZERO.pow(-1), "Division by zero"],
  [() => Radical.sqrt(-1n), "negative"],
  [() => Radical.sqrt((2n ** 89n - 1n) * (2n ** 107n - 1n)), "square-free"],
  [() => Radical.of(2n).pow(1e9), "too large"],
  [() => Radical.PI.pow(1e9), "too large"],
  [() => Radical.of(2n).pow(0.5), "must be an integer"],
  [() => Radical.ofFactorials([[1e6, 1]]), "too large"],
  [() => Radical.ofFactorials([[1e12, 1]]), "too large"],
  [() => Radical.ofFactorials([[1e30, 1]]), "too large"],
  [() => Radical.ofFactorials([[5, 1e12]]), "too large"],
  [() => Radical.ofFactorials([[-1, 1]]), "at least 0"],
  [() => Radical.ofPowers([[0, 1]]), "at least 1"],
  [() => Radical.ofPowers([[2, 1 / 3]]), "multiple of 1/2"],
])("refuses %s", (action, message) => {
  expect(action).toThrow(WignerError);
  expect(action).toThrow(message);
});

test("a unit may be raised to any power", () => {
  expect(Radical.of(-1n).pow(1e15 + 1)).toEqual(Radical.of(-1n));
});

test("sumRadicals merges like terms, drops zeros and orders the rest", () => {
  const terms = [Radical.PI, Radical.sqrt(8n), Radical.sqrt(3n), Radical.ZERO, Radical.ONE, Radical.sqrt(2n)];
  const expected = [Radical.ONE, Radical.sqrt(18n), Radical.PI];
  expect(sumRadicals([...terms, Radical.sqrt(3n).negated()])).toEqual(expected);
  expect(sumRadicals([Radical.sqrt(2n), Radical.sqrt(2n).negated(), Radical.sqrt(2n)])).toEqual([Radical.sqrt(2n)]);
  expect(sumRadicals([Radical.ONE, Radical.of(-1n)])).toEqual([]);
});

test("primeForm gives 333√57/68068 as 3^(5/2)·19^(1/2)·37/(2²·7·11·13·17)", () => {
  expect(primeForm(exact6j(12, 14, 6, 13, 13, 9))).toEqual({
    sign: 1,
    powers: [
      [2n, -2],
      [3n, 2.5],
      [7n, -1],
      [11n, -1],
      [13n, -1],
      [17n, -1],
      [19n, 0.5],
      [37n, 1],
    ],
    cofactor: 1n,
  });
  expect(primeForm(Radical.ZERO)).toEqual({ sign: 0, powers: [], cofactor: 1n });
});

test("primeForm multiplies back to a long value", () => {
  const value = exact6j(...Array(6).fill(1200));
  const { sign, powers, cofactor } = primeForm(value);
  const factored = Radical.ofPowers(powers.map(([prime, exponent]) => [Number(prime), exponent]));
  expect(factored.times(Radical.of(BigInt(sign) * cofactor))).toEqual(value);
});
