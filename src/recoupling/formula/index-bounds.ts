import type { Triad } from "./formula.js";

/** The doubled values low, low + 2, … up to high. */
export interface Interval {
  readonly low: number;
  readonly high: number;
}

export type Bounds = (label: string) => Interval;

const UNBOUNDED: Interval = { low: 0, high: Infinity };
/** The bounds are valid after any number of rounds, and nearly always final after a few. */
const MAX_ROUNDS = 200;

export function sizeOf({ low, high }: Interval): number {
  return Math.max(0, (high - low) / 2 + 1);
}

/**
 * An interval for each label, outside which some triad fails whatever the other indices are. The outer sums then skip
 * the values at which an inner one would be empty.
 */
export function boundsOf(triads: readonly Triad[], twice: ReadonlyMap<string, number>): Bounds {
  const intervals = new Map<string, Interval>([...twice].map(([label, value]) => [label, { low: value, high: value }]));
  const bounds: Bounds = (label) => intervals.get(label) ?? UNBOUNDED;
  const narrow = (label: string, a: Interval, b: Interval): boolean => {
    const old = bounds(label);
    if (twice.has(label) || a.high + b.high === Infinity) return false;
    const high = Math.min(old.high, a.high + b.high);
    const low = Math.max(old.low, a.low - b.high, b.low - a.high, Math.abs(high % 2));
    intervals.set(label, { low, high });
    return low !== old.low || high !== old.high;
  };
  for (let round = 0, changed = true; changed && round < MAX_ROUNDS; round++) {
    changed = false;
    for (const triad of triads) {
      for (let i = 0; i < 3; i++) {
        changed = narrow(triad[i], bounds(triad[(i + 1) % 3]), bounds(triad[(i + 2) % 3])) || changed;
      }
    }
    if ([...intervals.values()].some((interval) => sizeOf(interval) === 0)) break;
  }
  return bounds;
}
