// Racah's alternating sum as one exact integer. Each term is the one before it times a ratio of small integers, so the
// sum needs no factorial: they are all left in a unit, which the caller keeps as prime exponents.
//
// The 6j symbol {1 1 1; 1 1 1} has lower = [3, 3, 3, 3] and upper = [4, 4, 4]. Its terms, at z = 3 and 4, are −4! and
// 5!, in the ratio −5. So `clearedSum` is −(1 − 5) = 4, `clearedUnit` is 4!, and the sum is 96. Times the four triangle
// factors, each 1/√24, that is 1/6.
import { abs, bitLength, shift } from "../integers/integers.js";
import { multiplicationWork } from "../work-limits.js";
import { factorFactorials, multiplyOut, type Powers } from "../integers/prime-powers.js";

/**
 * Σ_z (−1)^z / (Π (z − lower)! Π (upper − z)!), over all z that leave no factorial negative. There are three upper
 * bounds. A fourth lower bound, as in the 6j symbol, brings (z+1)! into the numerator.
 */
export interface RacahSum {
  readonly lower: readonly number[];
  readonly upper: readonly number[];
}

/** For a range of z, in units of its first term: the terms add up to t/q, and the one after them is p/q. */
interface Split {
  readonly p: bigint;
  readonly q: bigint;
  readonly t: bigint;
}

/** Ranges this short are summed by Horner's rule. */
const LEAF_TERMS = 16;

function bounds({ lower, upper }: RacahSum): [first: number, last: number] {
  return [Math.max(...lower), Math.min(...upper)];
}

function termCount(sum: RacahSum): number {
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

/** The terms at from ≤ z < to, one ratio term(z+1)/term(z) after the other. */
function horner({ lower, upper }: RacahSum, from: number, to: number): Split {
  const is6j = lower.length === 4;
  let p = 1n;
  let q = 1n;
  let t = 0n;
  for (let z = from; z < to; z++) {
    const below = multiply(z + 1 - lower[0], z + 1 - lower[1], z + 1 - lower[2], is6j ? z + 1 - lower[3] : 1);
    t = (t + p) * below;
    p *= multiply(z - upper[0], upper[1] - z, upper[2] - z, is6j ? z + 2 : 1);
    q *= below;
  }
  return { p, q, t };
}

/** The same by binary splitting, so that the large multiplications are few and balanced. */
function split(sum: RacahSum, from: number, to: number): Split {
  if (to - from <= LEAF_TERMS) return horner(sum, from, to);
  const middle = Math.floor((from + to) / 2);
  const left = split(sum, from, middle);
  const right = split(sum, middle, to);
  return { p: left.p * right.p, q: left.q * right.q, t: left.t * right.q + left.p * right.t };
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
  const { p, t } = split(sum, first, last);
  return first % 2 === 0 ? t + p : -(t + p);
}

/** The sum is `binomialSum` times this product of factorials; the exponent −1 gives its reciprocal. */
export function binomialUnit({ lower, upper }: RacahSum, exponent: 1 | -1): Powers {
  return lower.map((bound, i) => (i < 3 ? [upper[i] - bound, -exponent] : [bound + 1, exponent]));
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
  const precision = binomialBits(sum) + 64;
  const step = Math.max(Math.ceil(precision / bitsPerTerm(sum)), 4 * LEAF_TERMS);
  let [n, d] = [1n, 1n];
  for (let to = last; to > first; to -= step) {
    const { p, q, t } = split(sum, Math.max(to - step, first), to);
    [n, d] = [t * d + p * n, q * d];
    const excess = bitLength(d) - precision;
    if (excess > 0) [n, d] = [shift(n, -excess), shift(d, -excess)];
  }
  const size = ((2n * firstTerm * abs(n)) / d + 1n) >> 1n;
  const signed = n < 0n ? -size : size;
  return first % 2 === 0 ? signed : -signed;
}

/** An upper bound on the bits of each term of `binomialSum`: C(n, k) ≤ 2^n. */
export function binomialBits({ lower, upper }: RacahSum): number {
  return lower.reduce((bits, bound, i) => bits + (i < 3 ? upper[i] - bound : Math.min(...upper) + 1), 0);
}

export function clearedBits(sum: RacahSum): number {
  return (termCount(sum) - 1) * bitsPerTerm(sum);
}

/** Bits that the longest integer on the way to either form will have, at least. */
export function leastBits(sum: RacahSum): number {
  const [first, last] = bounds(sum);
  // The denominator q: the n integers up to m multiply to more than (m/e)^n.
  const whole = sum.lower.reduce((bits, bound) => bits + (last - first) * Math.log2((last - bound + 1) / Math.E), 0);
  // The binomial form multiplies a truncated denominator by that of one step.
  return last > first ? 0.9 * Math.min(whole, binomialBits(sum) * (1 + whole / clearedBits(sum))) : 0;
}

/** Estimated work for either form of the sum. */
export function sumWork(sum: RacahSum): number {
  return 300 * termCount(sum) + 20 * multiplicationWork(clearedBits(sum));
}
