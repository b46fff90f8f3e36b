import { add, divide, multiply, squareRoot, wide, type Wide } from "./double-double.js";

/** link(i+1)·f(i+1) + diagonal(i)·f(i) + link(i)·f(i−1) = 0 for 0 ≤ i < length, with f = 0 outside. */
export interface Recurrence {
  readonly length: number;
  /** Asked only for 0 < i < length, where it is positive. */
  link(i: number): Wide;
  diagonal(i: number): Wide;
  /** Σ weight(i)·f(i)² = 1 */
  weight(i: number): number;
  readonly lastSign: number;
}

/** f(i) ∝ (high[i] + low[i])·SCALE^level[i]: deep in a forbidden region f spans far more than a double's range. */
interface Solution {
  readonly high: Float64Array;
  readonly low: Float64Array;
  readonly level: Int32Array;
}

const SCALE = 2 ** 256;

/** A value this far below both of its neighbours is rounding noise at a node. */
const NOISE = 2 ** -75;

/** Runs inward from one end up to `stop`, or without one for as long as |f| grows. Returns the last index it set. */
function sweep(recurrence: Recurrence, { high, low, level }: Solution, step: 1 | -1, stop?: number): number {
  const end = step > 0 ? recurrence.length - 1 : 0;
  let current = wide(1);
  let behind = wide(0);
  for (let i = recurrence.length - 1 - end, currentLevel = 0; ; i += step) {
    high[i] = current.high;
    low[i] = current.low;
    level[i] = currentLevel;
    if (i === (stop ?? end)) return i;
    const link = recurrence.link(step > 0 ? i + 1 : i);
    const next = divide(add(multiply(recurrence.diagonal(i), current), behind), { high: -link.high, low: -link.low });
    if (stop === undefined && Math.abs(next.high) <= Math.abs(current.high)) return i;
    behind = multiply(link, current);
    current = next;
    if (Math.abs(current.high) > SCALE) {
      current = multiply(current, wide(1 / SCALE));
      behind = multiply(behind, wide(1 / SCALE));
      currentLevel++;
    }
  }
}

/** value·SCALE^level, which underflows gradually. */
function rescaled(value: number, level: number): number {
  for (; level < 0 && value !== 0; level++) value /= SCALE;
  for (; level > 0 && value !== 0; level--) value *= SCALE;
  return value;
}

/**
 * Schulten and Gordon's method, in double-double arithmetic. The recurrence is stable where the solution grows or
 * oscillates, so one sweep runs up to the first peak and another comes down to meet it there.
 */
export function solve(recurrence: Recurrence): Float64Array {
  const { length } = recurrence;
  const solution = { high: new Float64Array(length), low: new Float64Array(length), level: new Int32Array(length) };
  const { high, low, level } = solution;
  const at = (i: number): Wide => ({ high: high[i], low: low[i] });
  const peak = sweep(recurrence, solution, 1);
  const [fromBelow, levelBelow] = [at(peak), level[peak]];
  sweep(recurrence, solution, -1, peak);
  const [fromAbove, levelAbove] = [at(peak), level[peak]];

  // Each side is measured in units of the peak.
  const [belowUnit, aboveUnit] = [divide(wide(1), fromBelow), divide(wide(1), fromAbove)];
  let norm = wide(0);
  for (let i = 0; i < length; i++) {
    const value = multiply(at(i), i < peak ? belowUnit : aboveUnit);
    high[i] = value.high;
    low[i] = value.low;
    level[i] -= i < peak ? levelBelow : levelAbove;
    const plain = { high: rescaled(value.high, level[i]), low: rescaled(value.low, level[i]) };
    norm = add(norm, multiply(multiply(plain, plain), wide(recurrence.weight(i))));
  }
  const factor = divide(wide(recurrence.lastSign * Math.sign(fromAbove.high)), squareRoot(norm));
  for (let i = 0; i < length; i++) high[i] = rescaled(multiply(at(i), factor).high, level[i]);
  for (let i = 1; i < length - 1; i++) {
    if (Math.abs(high[i]) < NOISE * Math.min(Math.abs(high[i - 1]), Math.abs(high[i + 1]))) high[i] = 0;
  }
  return high;
}
