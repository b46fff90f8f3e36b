// Tables for the fast paths, filled on first use from fixed-point BigInt arithmetic. Their size is fixed.
import { isqrt, shift } from "../integers/integers.js";

/** The largest factorial in the table. The product of four integers this size is exact in a double. */
const MAX_TABLE_FACTORIAL = 8191;

/**
 * log₂ n! = [2n] + [2n+1], to 2^-84. The first part is a multiple of 2^-30 below 2^17, so sums of dozens of them and
 * of their halves are exact.
 */
export const logFactorials = new Float64Array(2 * (MAX_TABLE_FACTORIAL + 1));

/** 2^(i/256) = [2i] + [2i+1], to 2^-78. The first part has 26 bits. */
export const rootsOfTwo = new Float64Array(2 * 256);

/** 2^-i */
export const halvings = new Float64Array(1000);

const FRACTION_BITS = 128;

let filled = 1;
let coveredTotal = -1;
let lnTwo = 0n;
let lnLast = 0n;
let lnFactorial = 0n;

/** Stores a fixed-point value as the nearest multiple of 2^-bits, and the rest. */
function store(table: Float64Array, index: number, value: bigint, bits: number): void {
  const high = (shift(value, bits + 1 - FRACTION_BITS) + 1n) >> 1n;
  table[2 * index] = Number(high) * halvings[bits];
  table[2 * index + 1] = Number(value - shift(high, FRACTION_BITS - bits)) * halvings[FRACTION_BITS];
}

/** ln(n/(n−1)) = 2 artanh(1/(2n−1)) */
function lnStep(n: number): bigint {
  const x = BigInt(2 * n - 1);
  let sum = 0n;
  for (let term = shift(2n, FRACTION_BITS) / x, k = 1n; term > 0n; term /= x * x, k += 2n) sum += term / k;
  return sum;
}

function fillPowers(): void {
  for (let i = 0, value = 1; i < halvings.length; i++, value /= 2) halvings[i] = value;
  let root = shift(2n, FRACTION_BITS);
  for (let i = 0; i < 8; i++) root = isqrt(shift(root, FRACTION_BITS));
  for (let i = 0, value = shift(1n, FRACTION_BITS); i < 256; i++, value = shift(value * root, -FRACTION_BITS)) {
    store(rootsOfTwo, i, value, 25);
  }
  lnTwo = lnStep(2);
}

function fillFor(total: number): boolean {
  const n = Math.floor(total / 2) + 1;
  if (n > MAX_TABLE_FACTORIAL) return false;
  if (lnTwo === 0n) fillPowers();
  while (filled < n) {
    lnLast += lnStep(++filled);
    lnFactorial += lnLast;
    store(logFactorials, filled, shift(lnFactorial, FRACTION_BITS) / lnTwo, 30);
  }
  coveredTotal = total;
  return true;
}

/**
 * Makes the tables ready for a symbol whose doubled j add up to `total`, or returns false if it is too large for
 * them. None of its factorials exceeds (total/2 + 1)!.
 */
export function tablesCover(total: number): boolean {
  return total <= coveredTotal || fillFor(total);
}
