import { enclose } from "./enclosure.js";
import { withinEngine } from "../engine-limit.js";
import { WignerError } from "../errors.js";
import { abs, bitLength, shift } from "../integers/integers.js";
import { quickDouble } from "./quick-double.js";
import { sumRadicals } from "./radical-sum.js";
import type { Radical } from "./radical.js";

const MAX_DIGITS = 100_000;

/** n/q for positive integers, to the nearest integer, ties to even. */
function nearestInteger(n: bigint, q: bigint): bigint {
  const floor = n / q;
  const excess = 2n * (n - floor * q) - q;
  return excess > 0n || (excess === 0n && floor & 1n) ? floor + 1n : floor;
}

/** The fraction n/q·2^bits. */
function scaled(n: bigint, q: bigint, bits: number): [bigint, bigint] {
  return bits < 0 ? [n, shift(q, -bits)] : [shift(n, bits), q];
}

/** n/q·10^digits */
function scaledByTen(n: bigint, q: bigint, digits: number): [bigint, bigint] {
  return digits < 0 ? [n, q * 10n ** BigInt(-digits)] : [n * 10n ** BigInt(digits), q];
}

function nearestDouble(n: bigint, q: bigint): number {
  let leading = bitLength(n) - bitLength(q);
  const [above, below] = scaled(n, q, -leading);
  if (above < below) leading--;
  if (leading > 1023) return Infinity;
  const last = Math.max(leading - 52, -1074);
  // Two exact steps, as 2^last may itself be subnormal.
  return Number(nearestInteger(...scaled(n, q, -last))) * 2 ** (last >> 1) * 2 ** (last - (last >> 1));
}

/** Laid out as `Number.prototype.toPrecision` does. */
function nearestDecimal(n: bigint, q: bigint, count: number): string {
  let exponent = Math.floor((bitLength(n) - bitLength(q) - 1) * Math.log10(2)) - 1;
  let [above, below] = scaledByTen(n, q, count - 1 - exponent);
  const tooLong = 10n ** BigInt(count);
  for (; nearestInteger(above, below) >= tooLong; exponent++) [above, below] = scaledByTen(above, below, -1);
  const digits = nearestInteger(above, below).toString();
  const pointAfter = (place: number): string =>
    place < count ? `${digits.slice(0, place)}.${digits.slice(place)}` : digits;
  if (exponent < -6 || exponent >= count) return `${pointAfter(1)}e${exponent < 0 ? "" : "+"}${exponent}`;
  return exponent < 0 ? `0.${"0".repeat(-exponent - 1)}${digits}` : pointAfter(exponent + 1);
}

/**
 * Rounds the magnitude of a canonical, non-empty sum. Unless it is one rational term it is irrational, so it is no
 * tie, and a narrow enough interval around it rounds one way (Ziv's strategy).
 */
function rounded<T>(sum: Radical[], bits: number, round: (n: bigint, q: bigint) => T): [isNegative: boolean, T] {
  const [first] = sum;
  if (sum.length === 1 && first.isRational) return [first.sign < 0, round(abs(first.numerator), first.denominator)];
  for (let precision = bits + 20; ; precision *= 2) {
    const { low, high, exponent } = enclose(sum, precision);
    if (low <= 0n && high >= 0n) continue;
    const result = round(...scaled(abs(low), 1n, exponent));
    if (result === round(...scaled(abs(high), 1n, exponent))) return [high < 0n, result];
  }
}

/** The double nearest to the sum of the terms. */
export function toDouble(terms: readonly Radical[]): number {
  const quick = terms.length === 1 ? quickDouble(terms[0]) : NaN;
  if (!Number.isNaN(quick)) return quick;
  const sum = sumRadicals(terms);
  if (sum.length === 0) return 0;
  const [isNegative, size] = withinEngine(() => rounded(sum, 53, nearestDouble));
  return isNegative ? -size : size;
}

/**
 * The same text as String(value). That keeps each of its results in a cache, which in a long run costs twice as much
 * as finding the digits.
 */
export function shortestDecimal(value: number): string {
  return Number.isFinite(value) ? JSON.stringify(value) : String(value);
}

/** The sum of the terms, correctly rounded (ties to even); in exponent notation if it is very small or large. */
export function toDecimal(terms: readonly Radical[], significantDigits: number): string {
  if (!Number.isInteger(significantDigits) || significantDigits < 1 || significantDigits > MAX_DIGITS) {
    throw new WignerError(`The number of digits must be an integer from 1 to ${MAX_DIGITS}, not ${significantDigits}.`);
  }
  const sum = sumRadicals(terms);
  if (sum.length === 0) return "0";
  const bits = Math.ceil(significantDigits * Math.log2(10));
  const [isNegative, size] = withinEngine(() => rounded(sum, bits, (n, q) => nearestDecimal(n, q, significantDigits)));
  return isNegative ? `-${size}` : size;
}
