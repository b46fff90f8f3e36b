// A family in double-double arithmetic, rounded at the end. It takes the steps of plain-solver.ts, and carries a low
// part beside each number. The members take the place of the diagonal, each once its entry has been used.
import { productError, sumError } from "../doubles/rounding-errors.js";
import { add, divide, multiply, squareRoot, type Wide, wide } from "./double-double.js";
import type { Recurrence } from "./recurrence.js";
import { SCALE, scratch, shrink } from "./sweeps.js";
import { fillWide, type WideArray } from "./wide-coefficients.js";

/**
 * A value this far below both of its neighbours is rounding noise at a node. Where a long family varies slowly, the
 * noise grows with the cube of its length; it was measured at up to 2^-116 of that.
 */
function noiseLevel(length: number): number {
  return Math.max(2 ** -75, 2 ** -112 * length * length * length);
}

/** Where a sweep ended: the member there, and the weighted squares of those before it. */
interface Reached {
  readonly index: number;
  readonly value: Wide;
  readonly norm: Wide;
}

/** Runs inward from one end to `stop`; upward, only for as long as the members grow. The last entry stays as it is. */
function sweep(
  recurrence: Recurrence,
  links: WideArray,
  { high, low }: WideArray,
  step: number,
  stop: number,
): Reached {
  const { length, weight, weightStep } = recurrence;
  const { high: linksHigh, low: linksLow } = links;
  const ahead = step > 0 ? 1 : 0;
  let i = step > 0 ? 0 : length - 1;
  let firstNonZero = i;
  let current = SCALE;
  let currentLow = 0;
  let behind = 0;
  let behindLow = 0;
  let norm = 0;
  let normLow = 0;
  for (; i !== stop; i += step) {
    const link = linksHigh[i + ahead];
    const linkLow = linksLow[i + ahead];
    const diagonal = high[i];
    const own = diagonal * current;
    const sum = own + behind;
    const ownLow = productError(diagonal, current, own) + (diagonal * currentLow + low[i] * current);
    const sumLow = sumError(own, behind, sum) + behindLow + ownLow;
    // With one reciprocal for both parts, its error would enter squared, and so add up from step to step.
    const next = -sum / link;
    if (step > 0 && Math.abs(next) <= Math.abs(current)) break;
    const back = next * link;
    const nextLow = (sum + back + productError(next, link, back) + (sumLow + next * linkLow)) * (-1 / link);
    high[i] = current;
    low[i] = currentLow;

    const square = current * current;
    const squareLow = productError(current, current, square) + 2 * current * currentLow;
    const ownWeight = weight + i * weightStep;
    const term = square * ownWeight;
    const total = norm + term;
    normLow += sumError(norm, term, total) + (productError(square, ownWeight, term) + squareLow * ownWeight);
    norm = total;

    behind = link * current;
    behindLow = productError(link, current, behind) + (link * currentLow + linkLow * current);
    current = next + nextLow;
    currentLow = nextLow - (current - next);
    if (Math.abs(current) > SCALE * SCALE) {
      current /= SCALE;
      currentLow /= SCALE;
      behind /= SCALE;
      behindLow /= SCALE;
      norm /= SCALE * SCALE;
      normLow /= SCALE * SCALE;
      shrink(low, firstNonZero, i + step, step);
      firstNonZero = shrink(high, firstNonZero, i + step, step);
    }
  }
  return { index: i, value: { high: current, low: currentLow }, norm: { high: norm, low: normLow } };
}

/** Rounds the members from `from` to `to`, times a factor, into their high parts. Only the last step can underflow. */
function round({ high, low }: WideArray, from: number, to: number, factor: Wide): void {
  const factorHigh = factor.high * SCALE;
  const factorLow = factor.low * SCALE;
  for (let i = from; i < to; i++) {
    const value = high[i];
    const product = value * factorHigh;
    const rest = productError(value, factorHigh, product) + (value * factorLow + low[i] * factorHigh);
    high[i] = (product + rest) * (1 / SCALE);
  }
}

/** A side's part of the norm, in units of the peak. */
function share({ value, norm }: Reached): Wide {
  return divide(norm, multiply(value, value));
}

export function solveWide(recurrence: Recurrence, values: Float64Array): void {
  const { length, weight, weightStep, lastSign } = recurrence;
  const links = { high: scratch(0, length), low: scratch(1, length) };
  const members = { high: values, low: scratch(2, length) };
  fillWide(recurrence, links, members);
  const below = sweep(recurrence, links, members, 1, length - 1);
  const peak = below.index;
  const above = sweep(recurrence, links, members, -1, peak);
  const norm = add(add(share(below), share(above)), wide(weight + peak * weightStep));
  const atPeak = divide(wide(lastSign * Math.sign(above.value.high)), squareRoot(norm));
  round(members, 0, peak, divide(atPeak, below.value));
  values[peak] = atPeak.high;
  round(members, peak + 1, length, divide(atPeak, above.value));
  const noise = noiseLevel(length);
  for (let i = 1; i < length - 1; i++) {
    const size = Math.abs(values[i]);
    if (size < noise * Math.abs(values[i - 1]) && size < noise * Math.abs(values[i + 1])) values[i] = 0;
  }
}
