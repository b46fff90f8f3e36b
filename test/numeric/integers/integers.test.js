import fc from "fast-check";
import { expect, test } from "vitest";
import { factorize } from "../../../src/numeric/integers/factorize.js";
import { bitLength, gcd, isqrt, product, remainders } from "../../../src/numeric/integers/integers.js";

const upTo = (bits) => fc.bigInt(0n, 1n << BigInt(bits));
const anySize = fc.integer({ min: 1, max: 5000 }).chain(upTo);
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 200 });

function euclid(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

test("bitLength counts binary digits, also next to each power of two", () => {
  expect(bitLength(0n)).toBe(0);
  for (let bits = 1; bits < 1200; bits++) {
    const power = 1n << BigInt(bits);
    expect([power - 1n, power, -power].map(bitLength)).toEqual([bits, bits + 1, bits + 1]);
  }
  expect(bitLength(3n << 5_000_000n)).toBe(5_000_002);
});

test("isqrt rounds down, also next to a square", () => {
  check(anySize, (n) => {
    const root = n + 1n;
    expect([root * root - 1n, root * root, root * root + 2n * root].map(isqrt)).toEqual([n, root, root]);
  });
  expect(isqrt(2n ** 52n - 1n)).toBe(2n ** 26n - 1n);
});

test("gcd agrees with Euclid's loop, whatever the signs", () => {
  check(anySize, anySize, anySize, (a, b, common) => gcd(-a * common, b * common) === euclid(a, b) * common);
});

test("gcd of long Fibonacci numbers is the Fibonacci number of the gcd", () => {
  const fibonacci = [0n, 1n];
  while (fibonacci.length <= 30_000) fibonacci.push(fibonacci.at(-1) + fibonacci.at(-2));
  expect(gcd(fibonacci[30_000], fibonacci[29_999])).toBe(1n);
  expect(gcd(fibonacci[30_000], fibonacci[27_000])).toBe(fibonacci[3000]);
});

test("the product and remainder trees agree with plain loops", () => {
  check(anySize, fc.array(fc.bigInt(1n, 10n ** 9n), { maxLength: 300, size: "max" }), (n, moduli) => {
    expect(product(moduli)).toBe(moduli.reduce((a, b) => a * b, 1n));
    expect(remainders(n, moduli)).toEqual(moduli.map((modulus) => n % modulus));
  });
});

test.each([
  [[]],
  [[[4099n, 2]]],
  [
    [
      [4099n, 3],
      [4111n, 1],
    ],
  ],
  [
    [
      [94906247n, 1],
      [94906249n, 1],
    ],
  ],
  [
    [
      [2n ** 61n - 1n, 2],
      [2n ** 31n - 1n, 1],
    ],
  ],
  [
    [
      [2n, 5000],
      [3n, 77],
      [100003n, 4],
    ],
  ],
  // A strong pseudoprime to every prime base up to 23.
  [
    [
      [149491n, 1],
      [747451n, 1],
      [34233211n, 1],
    ],
  ],
])("factorize recovers known factors (%#)", (powers) => {
  const n = product(powers.map(([prime, exponent]) => prime ** BigInt(exponent)));
  expect(factorize(n)).toEqual({ powers: new Map(powers), rest: 1n });
});

test("factorize leaves what it cannot split", () => {
  const hard = (2n ** 89n - 1n) * (2n ** 107n - 1n);
  expect(factorize(12n * hard)).toEqual({
    powers: new Map([
      [2n, 2],
      [3n, 1],
    ]),
    rest: hard,
  });
});
