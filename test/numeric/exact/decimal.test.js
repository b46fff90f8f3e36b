import fc from "fast-check";
import { expect, test } from "vitest";
import { toDecimal, toDouble } from "../../../src/numeric/exact/decimal.js";
import { Radical } from "../../../src/numeric/exact/radical.js";
import { isNearestDouble } from "../reference.js";

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 3, numRuns: 500 });
const twoTo = (exponent) => Radical.of(2n).pow(exponent);
const natural = fc.integer({ min: 1, max: 2 ** 31 - 1 });

test("toDouble agrees with IEEE division and square root, which round correctly", () => {
  check(natural, natural, (n, q) => {
    expect(toDouble([Radical.of(BigInt(-n), BigInt(q))])).toBe(-n / q);
    expect(toDouble([Radical.sqrt(BigInt(n))])).toBe(Math.sqrt(n));
  });
});

test("toDouble rounds roots correctly over the whole range, subnormals included", () => {
  check(
    natural,
    fc.oneof(fc.integer({ min: -1100, max: -1020 }), fc.integer({ min: -1000, max: 1000 })),
    (n, exponent) => {
      const scale = 4n ** BigInt(Math.abs(exponent));
      const square = exponent < 0 ? { n: BigInt(n), q: scale } : { n: BigInt(n) * scale, q: 1n };
      return isNearestDouble(toDouble([Radical.sqrt(BigInt(n)).times(twoTo(exponent))]), square);
    },
  );
});

test("toDouble rounds long fractions with roots, also right beside a tie", () => {
  const long = fc.bigInt({ min: 1n, max: 2n ** 200n });
  check(long, long, natural, (n, q, s) => {
    const value = toDouble([Radical.of(n, q).times(Radical.sqrt(BigInt(s)))]);
    return isNearestDouble(value, { n: n * n * BigInt(s), q: q * q });
  });
  for (let bits = 60n; bits < 130n; bits++) {
    const [q, tie] = [3n << bits, (3n << bits) + (3n << (bits - 53n))];
    expect([tie - 1n, tie + 1n].map((n) => toDouble([Radical.of(n, q)]))).toEqual([1, 1 + Number.EPSILON]);
  }
});

test("toDouble takes ties to even, and overflows and underflows as IEEE does", () => {
  expect(toDouble([Radical.ONE, twoTo(-53)])).toBe(1);
  expect(toDouble([Radical.ONE, twoTo(-53), twoTo(-52)])).toBe(1 + 2 * Number.EPSILON);
  expect(toDouble([Radical.ONE, twoTo(-53), Radical.sqrt(2n).times(twoTo(-900))])).toBe(1 + Number.EPSILON);
  expect(toDouble([twoTo(-1075)])).toBe(0);
  expect(toDouble([twoTo(-1075), twoTo(-2000)])).toBe(Number.MIN_VALUE);
  expect(toDouble([twoTo(1024), twoTo(971).negated()])).toBe(Number.MAX_VALUE);
  expect(toDouble([twoTo(1024), twoTo(970).negated()])).toBe(Infinity);
  expect(toDouble([twoTo(5000).times(Radical.sqrt(3n)).negated()])).toBe(-Infinity);
  expect(toDouble([])).toBe(0);
});

test("a sum that nearly cancels keeps all its digits", () => {
  // a − b√2 = 1/(a + b√2) for these solutions of Pell's equation.
  let [a, b] = [3n, 2n];
  for (let i = 0; i < 100; i++) [a, b] = [3n * a + 4n * b, 2n * a + 3n * b];
  const difference = [Radical.of(a), Radical.sqrt(2n).times(Radical.of(-b))];
  expect(toDouble(difference)).toBe(toDouble([Radical.of(1n, 2n * a)]));
  expect(toDecimal(difference, 60)).toBe(toDecimal([Radical.of(1n, 2n * a)], 60));
});

test("powers of π have their known digits", () => {
  expect(toDouble([Radical.PI])).toBe(Math.PI);
  expect(toDecimal([Radical.PI], 50)).toBe("3.1415926535897932384626433832795028841971693993751");
  expect(toDecimal([Radical.PI.root().pow(-1)], 25)).toBe("0.5641895835477562869480795");
  expect(toDecimal([Radical.PI.pow(4).times(Radical.of(1n, 90n))], 25)).toBe("1.082323233711138191516004");
  // The six nines at the 762nd decimal place round up.
  expect(toDecimal([Radical.PI], 767)).toMatch(/7072113500000$/);
});

test("toDecimal agrees with toPrecision on values that doubles hold exactly", () => {
  check(natural, fc.integer({ min: -200, max: 200 }), fc.integer({ min: 1, max: 100 }), (n, exponent, digits) => {
    const value = n * 2 ** exponent;
    // toPrecision takes ties upward.
    fc.pre(!/^50*e/.test(value.toExponential(100).slice(digits + 1)));
    expect(toDecimal([Radical.of(BigInt(-n)).times(twoTo(exponent))], digits)).toBe((-value).toPrecision(digits));
  });
});

test("toDecimal carries, takes ties to even and has no limit on the exponent", () => {
  expect(toDecimal([Radical.of(9999n, 1000n)], 3)).toBe("10.0");
  expect([125n, 135n].map((n) => toDecimal([Radical.of(n, 1000n)], 2))).toEqual(["0.12", "0.14"]);
  expect(toDecimal([Radical.sqrt(2n).times(Radical.of(10n).pow(-5000))], 5)).toBe("1.4142e-5000");
  expect(toDecimal([], 5)).toBe("0");
});

test("toDecimal gives 10,000 digits of a root", () => {
  const digits = BigInt(toDecimal([Radical.sqrt(2n)], 10_000).replace(".", ""));
  const square = 8n * 100n ** 9999n;
  expect((2n * digits - 1n) ** 2n < square && square < (2n * digits + 1n) ** 2n).toBe(true);
});

test.each([0, 1.5, NaN, 100_001])("toDecimal refuses %d digits", (digits) => {
  expect(() => toDecimal([Radical.ONE], digits)).toThrow("must be an integer from 1 to 100000");
});
