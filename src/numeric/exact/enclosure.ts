import { abs, bitLength, isqrt, shift } from "../integers/integers.js";
import type { Radical } from "./radical.js";

/** The positive number mantissa·2^exponent. */
interface Float {
  readonly mantissa: bigint;
  readonly exponent: number;
}

/** The interval from low·2^exponent to high·2^exponent. */
interface Enclosure {
  readonly low: bigint;
  readonly high: bigint;
  readonly exponent: number;
}

/** Keeps exactly `bits` bits, which loses a relative 2^(1-bits) at most. */
function float(mantissa: bigint, exponent: number, bits: number): Float {
  const excess = bitLength(mantissa) - bits;
  return { mantissa: shift(mantissa, -excess), exponent: exponent + excess };
}

function times(a: Float, b: Float, bits: number): Float {
  return float(a.mantissa * b.mantissa, a.exponent + b.exponent, bits);
}

function over(a: Float, b: Float, bits: number): Float {
  return float(shift(a.mantissa, bits + 1) / b.mantissa, a.exponent - b.exponent - bits - 1, bits);
}

function squareRoot({ mantissa, exponent }: Float, bits: number): Float {
  const padding = bits + ((exponent - bits) & 1);
  return float(isqrt(shift(mantissa, padding)), (exponent - padding) / 2, bits);
}

function power(base: Float, exponent: number, bits: number): Float {
  if (exponent === 1) return base;
  const even = power(times(base, base, bits), Math.floor(exponent / 2), bits);
  return exponent % 2 === 0 ? even : times(even, base, bits);
}

/** The Gauss-Legendre iteration in fixed point, with 64 spare bits. Each round doubles the correct digits. */
function pi(bits: number): Float {
  const point = bits + 64;
  let arithmetic = shift(1n, point);
  let geometric = isqrt(shift(1n, 2 * point - 1));
  let t = shift(1n, point - 2);
  for (let round = 0; arithmetic - geometric > 2n; round++) {
    const mean = (arithmetic + geometric) >> 1n;
    t -= shift((arithmetic - mean) ** 2n, round - point);
    [arithmetic, geometric] = [mean, isqrt(arithmetic * geometric)];
  }
  return float((arithmetic * geometric) / t, -point, bits);
}

/** |term| to a relative 2^-precision. */
function approximate({ numerator, denominator, radicand, rootPiPower }: Radical, precision: number): Float {
  // Fewer than 8 + 8·|rootPiPower| truncations reach the result.
  const bits = precision + 6 + Math.ceil(Math.log2(1 + Math.abs(rootPiPower)));
  let value = over(float(abs(numerator), 0, bits), float(denominator, 0, bits), bits);
  if (radicand !== 1n) value = times(value, squareRoot(float(radicand, 0, bits), bits), bits);
  if (rootPiPower === 0) return value;
  const piFactor = power(squareRoot(pi(bits), bits), Math.abs(rootPiPower), bits);
  return (rootPiPower > 0 ? times : over)(value, piFactor, bits);
}

/** An interval around the sum of non-zero terms, whose width is about 2^-precision of the largest. */
export function enclose(terms: readonly Radical[], precision: number): Enclosure {
  const values = terms.map((term) => approximate(term, precision));
  const top = values.reduce((most, value) => Math.max(most, value.exponent + bitLength(value.mantissa)), -Infinity);
  const exponent = top - precision;
  let sum = 0n;
  values.forEach((value, i) => (sum += BigInt(terms[i].sign) * shift(value.mantissa, value.exponent - exponent)));
  // Each term is off by less than one unit from its approximation, and one from the shift.
  const error = BigInt(2 * terms.length);
  return { low: sum - error, high: sum + error, exponent };
}
