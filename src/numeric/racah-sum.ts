import { bitLength, shift } from "./integers.js";
import { multiplicationWork } from "./limits.js";
import { factorFactorials, multiplyOut, type Powers } from "./prime-powers.js";

/**
 * Σ_z (−1)^z / (Π (z − lower)! Π (upper − z)!), over all z that leave no factorial negative. There are three upper
 * bounds. A fourth lower bound, as in the 6j symbol, brings (z+1)! into the numerator.
 */
export interface RacahSum {
  readonly lower: readonly number[];
  readonly upper: readonly number[];
}

/** For a range of z: the product of its term ratios is p/q, and the sum of their running products is t/q. */
type Split = [p: bigint, q: bigint, t: bigint];

/** Ranges this short are summed by Horner's rule. */
const LEAF_TERMS = 16;

function bounds({ lower, upper }: RacahSum): [first: number, last: number] {
  return [Math.max(...lower), Math.min(...upper)];
}

export function termCount(sum: RacahSum): number {
  const [first, last] = bounds(sum);
  return last - first + 1;
}

/** a·b·c·d, in doubles as far as they are exact. */
function multiply(a: number, b: number, c: number, d: number): bigint {
  const all = a * b * c * d;
  if (Math.abs(all) <= Number.MAX_SAFE_INTEGER) return BigInt(all);
  if (Math.max(Math.abs(a * b), Math.abs(c * d)) <= Number.MAX_SAFE_INTEGER) return BigInt(a * b) * BigInt(c * d);
  return BigInt(a) * BigInt(b) * BigInt(c) * BigInt(d);
}

/** The numerator and denominator of term(z+1)/term(z), each handed to `combine` as four factors. */
function ratio<T>(
  { lower, upper }: RacahSum,
  z: number,
  combine: (a: number, b: number, c: number, d: number) => T,
): [T, T] {
  const is6j = lower.length === 4;
  return [
    combine(z - upper[0], upper[1] - z, upper[2] - z, is6j ? z + 2 : 1),
    combine(z + 1 - lower[0], z + 1 - lower[1], z + 1 - lower[2], is6j ? z + 1 - lower[3] : 1),
  ];
}

/** Binary splitting over the ratios at from ≤ z < to. */
function split(sum: RacahSum, from: number, to: number, needsP: boolean): Split {
  if (to - from > LEAF_TERMS) {
    const middle = Math.floor((from + to) / 2);
    const [p1, q1, t1] = split(sum, from, middle, true);
    const [p2, q2, t2] = split(sum, middle, to, needsP);
    return [needsP ? p1 * p2 : 0n, q1 * q2, t1 * q2 + p1 * t2];
  }
  let [p, q, t] = [1n, 1n, 0n];
  for (let z = from; z < to; z++) {
    const [above, below] = ratio(sum, z, multiply);
    p *= above;
    q *= below;
    t = t * below + p;
  }
  return [p, q, t];
}

/** 1/(Π (zLower − lower)! Π (upper − zUpper)!), with (zUpper+1)! above it for a 6j symbol. */
function termFactorials({ lower, upper }: RacahSum, zLower: number, zUpper: number): Powers {
  const factorials: [number, number][] = lower.length === 4 ? [[zUpper + 1, 1]] : [];
  for (const bound of lower) factorials.push([zLower - bound, -1]);
  for (const bound of upper) factorials.push([bound - zUpper, -1]);
  return factorials;
}

/** The sum is `clearedSum` times this product of factorials. */
export function clearedUnit(sum: RacahSum): Powers {
  const [first, last] = bounds(sum);
  return termFactorials(sum, last, first);
}

/** The sum with its denominators cleared. Its length depends on the number of terms, hardly on their size. */
export function clearedSum(sum: RacahSum): bigint {
  const [first, last] = bounds(sum);
  const [, q, t] = split(sum, first, last, false);
  return first % 2 === 0 ? q + t : -(q + t);
}

/** The sum is `binomialSum` times this product of factorials, raised to the exponent 1. */
export function binomialUnit({ lower, upper }: RacahSum, exponent: 1 | -1): Powers {
  return lower.map((bound, i) => (i < 3 ? [upper[i] - bound, -exponent] : [bound + 1, exponent]));
}

/** log₂ of the largest term over the first. The ratios fall as z rises, so the terms have one peak. */
function bitsToPeak(sum: RacahSum, first: number): number {
  for (let bits = 0, z = first; ; z++) {
    const [above, below] = ratio(sum, z, (a, b, c, d) => Math.abs(a * b * c * d));
    if (above <= below) return bits;
    bits += Math.log2(above / below);
  }
}

/** Bits that a ratio adds to p and q, roughly. */
function bitsPerTerm({ lower, upper }: RacahSum): number {
  return lower.length * Math.log2(Math.max(...upper) - Math.min(...lower) + 2);
}

/**
 * The sum scaled so that each term is a product of binomials, C(upper − lower, z − lower) and for a 6j symbol
 * C(z+1, z − lower[3]) (Wei's form). A long sum is some ten times shorter this way than cleared.
 */
export function binomialSum(sum: RacahSum): bigint {
  const [first, last] = bounds(sum);
  if (first > last) return 0n;
  const factorials = [...termFactorials(sum, first, first), ...binomialUnit(sum, -1)];
  const firstTerm = multiplyOut(factorFactorials(factorials), (exponent) => exponent);
  // The result is an integer, so the fraction n/d = (sum from z on)/term(z) needs only as many bits as the largest
  // term has. Each truncation moves the result by less than (number of terms)·2^-62.
  const precision = bitLength(firstTerm) + Math.ceil(bitsToPeak(sum, first)) + 64;
  const step = Math.max(Math.ceil(precision / bitsPerTerm(sum)), 4 * LEAF_TERMS);
  let [n, d] = [1n, 1n];
  for (let to = last; to > first; to -= step) {
    const [p, q, t] = split(sum, Math.max(to - step, first), to, true);
    [n, d] = [(q + t - p) * d + p * n, q * d];
    const excess = bitLength(d) - precision;
    if (excess > 0) [n, d] = [shift(n, -excess), shift(d, -excess)];
  }
  const size = ((2n * firstTerm * (n < 0n ? -n : n)) / d + 1n) >> 1n;
  return n < 0n === (first % 2 === 0) ? -size : size;
}

/** An upper bound on the bits of `binomialSum`: C(n, k) < 2^n. */
export function binomialBits({ lower, upper }: RacahSum): number {
  return lower.reduce((bits, bound, i) => bits + (i < 3 ? upper[i] - bound : Math.min(...upper) + 1), 0);
}

export function clearedBits(sum: RacahSum): number {
  return (termCount(sum) - 1) * bitsPerTerm(sum);
}

/** Estimated work for either form of the sum. */
export function sumWork(sum: RacahSum): number {
  return 300 * termCount(sum) + 6 * multiplicationWork(clearedBits(sum));
}
