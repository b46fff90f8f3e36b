import { multiplicationWork } from "./limits.js";
import { factorFactorials, multiplyOut, type Powers, type PrimePowers } from "./prime-powers.js";

/** Σ_z (−1)^z [(z+1)!] / (Π (z − lower)! Π (upper − z)!), over all z that leave no factorial negative. */
export interface RacahSum {
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  /** Whether (z+1)! stands in the numerator, as in the 6j symbol. */
  readonly rising: boolean;
}

/** For a range of z: the products of the term ratios' numerators and denominators, and the sum over the latter. */
type Split = [numerators: bigint, denominators: bigint, sum: bigint];

/** Ranges this short are summed by Horner's rule. */
const LEAF_TERMS = 12;

/** start·Π (z − offset), in doubles as far as they are exact. */
function differences(start: number, z: number, offsets: readonly number[]): bigint {
  let word = start;
  let spilled: bigint | undefined;
  for (const offset of offsets) {
    if (Math.abs(word * (z - offset)) > Number.MAX_SAFE_INTEGER) {
      spilled = spilled === undefined ? BigInt(word) : spilled * BigInt(word);
      word = 1;
    }
    word *= z - offset;
  }
  return spilled === undefined ? BigInt(word) : spilled * BigInt(word);
}

/** Binary splitting of r(from) + r(from)·r(from+1) + …, where r(z) = term(z+1)/term(z) and z < to. */
function split(sum: RacahSum, from: number, to: number, needsNumerators: boolean): Split {
  if (to - from > LEAF_TERMS) {
    const middle = Math.floor((from + to) / 2);
    const [p1, q1, t1] = split(sum, from, middle, true);
    const [p2, q2, t2] = split(sum, middle, to, needsNumerators);
    return [needsNumerators ? p1 * p2 : 0n, q1 * q2, t1 * q2 + p1 * t2];
  }
  let [p, q, t] = [1n, 1n, 0n];
  for (let z = from; z < to; z++) {
    // There are three upper bounds, so Π (z − upper) carries the alternating sign.
    const below = differences(1, z + 1, sum.lower);
    p *= differences(sum.rising ? z + 2 : 1, z, sum.upper);
    q *= below;
    t = t * below + p;
  }
  return [p, q, t];
}

function bounds({ lower, upper }: RacahSum): [first: number, last: number] {
  return [Math.max(...lower), Math.min(...upper)];
}

/** The sum is `scaledSum` times this product of factorials. */
export function sumUnit(sum: RacahSum): Powers {
  const [first, last] = bounds(sum);
  const unit: [number, number][] = sum.rising ? [[first + 1, 1]] : [];
  for (const lower of sum.lower) unit.push([last - lower, -1]);
  for (const upper of sum.upper) unit.push([upper - first, -1]);
  return unit;
}

export function scaledSum(sum: RacahSum): bigint {
  const [first, last] = bounds(sum);
  const [, q, t] = split(sum, first, last, false);
  return first % 2 === 0 ? q + t : -(q + t);
}

/** n·Π factorials, where that is known to be an integer. */
export function wholeProduct(n: bigint, factorials: Powers): bigint {
  const powers: PrimePowers = factorFactorials(factorials);
  return (n / multiplyOut(powers, (exponent) => -exponent)) * multiplyOut(powers, (exponent) => exponent);
}

export function termCount(sum: RacahSum): number {
  const [first, last] = bounds(sum);
  return last - first + 1;
}

/** Estimated work for the sum, and for cancelling it afterwards. */
export function sumWork(sum: RacahSum): number {
  const terms = termCount(sum);
  const span = Math.max(...sum.upper) - Math.min(...sum.lower) + 2;
  return 300 * terms + 30 * multiplicationWork(terms * sum.lower.length * Math.log2(span));
}
