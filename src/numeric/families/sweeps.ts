// What the two solvers share. A recurrence is stable where its solution grows or oscillates, so one sweep runs up to
// the first peak, and another comes down to meet it there.

/**
 * Deep in a forbidden region a family spans far more than a double's range. So a sweep starts at this value, and is
 * divided by it whenever it passes its square. What underflows on the way is far below the least double in the end.
 */
export const SCALE = 2 ** 200;

/** Divides the members from `from` up to, but without, `to` by SCALE. Returns the first of them that is not 0 now. */
export function shrink(values: Float64Array, from: number, to: number, step: number): number {
  for (let i = from; i !== to; i += step) values[i] *= 1 / SCALE;
  while (from !== to && values[from] === 0) from += step;
  return from;
}

/** Longer families get arrays of their own, so that little memory stays in use. */
const MAX_KEPT_LENGTH = 2 ** 15;

const kept: Float64Array[] = [];

/** The array with this number, for use during one call. It has at least `length` entries, of any value. */
export function scratch(number: number, length: number): Float64Array {
  if (length > MAX_KEPT_LENGTH) return new Float64Array(length);
  while (kept.length <= number) kept.push(new Float64Array(0));
  if (kept[number].length < length) kept[number] = new Float64Array(Math.min(2 * length, MAX_KEPT_LENGTH));
  return kept[number];
}
