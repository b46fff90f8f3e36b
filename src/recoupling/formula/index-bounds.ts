import type { LinearForm } from "../../symbolic/algebra/linear-form.js";

/** Doubled values from low to high. An index takes every other one. */
export interface Interval {
  readonly low: number;
  readonly high: number;
}

export type Bounds = (name: string) => Interval;

const UNBOUNDED: Interval = { low: -Infinity, high: Infinity };
/** The bounds are valid after any number of rounds, and nearly always final after a few. */
const MAX_ROUNDS = 200;

export function sizeOf({ low, high }: Interval): number {
  return Math.max(0, Math.floor((high - low) / 2) + 1);
}

/** Twice the numerator of a form at doubled values, each of which may depend on the sign of its coefficient. */
export function doubledNumerator(form: LinearForm, twice: (name: string, coefficient: number) => number): number {
  return form.names.reduce(
    (total, name, i) => total + form.coefficients[i] * twice(name, form.coefficients[i]),
    2 * form.constant,
  );
}

/**
 * An interval for each index, outside which one of the forms is negative whatever the other indices are. The outer
 * sums then skip the values at which an inner one would be empty.
 */
export function boundsOf(nonNegative: readonly LinearForm[], twice: ReadonlyMap<string, number>): Bounds {
  const intervals = new Map<string, Interval>([...twice].map(([name, value]) => [name, { low: value, high: value }]));
  const bounds: Bounds = (name) => intervals.get(name) ?? UNBOUNDED;
  const narrow = (form: LinearForm, index: string): boolean => {
    const most = doubledNumerator(form, (name, coefficient) =>
      name === index ? 0 : bounds(name)[coefficient > 0 ? "high" : "low"],
    );
    const [old, step] = [bounds(index), form.coefficientOf(index)];
    const low = step > 0 ? Math.max(old.low, Math.ceil(-most / step)) : old.low;
    const high = step < 0 ? Math.min(old.high, Math.floor(-most / step)) : old.high;
    intervals.set(index, { low, high });
    return low !== old.low || high !== old.high;
  };
  const uses = nonNegative.flatMap((form) =>
    form.names.flatMap((name) => (twice.has(name) ? [] : [[form, name] as const])),
  );
  for (let round = 0, changed = true; changed && round < MAX_ROUNDS; round++) {
    changed = false;
    for (const [form, index] of uses) changed = narrow(form, index) || changed;
    if ([...intervals.values()].some((interval) => sizeOf(interval) === 0)) break;
  }
  return bounds;
}
