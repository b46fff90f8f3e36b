// A family in plain doubles. The members take the place of the diagonal, each once its entry has been used.
import type { InMomentum, InProjection, Recurrence } from "./recurrence.js";
import { SCALE, scratch, shrink } from "./sweeps.js";

function fillInMomentum(recurrence: InMomentum, links: Float64Array, diagonal: Float64Array): void {
  const { first, length, bottom1, top1, bottom2, top2, slope, linear, factor1, factor2 } = recurrence;
  const constant = factor1 * factor2;
  for (let i = 0, x = first; i < length; i++, x += 2) {
    const square = x * x;
    const casimir = square + 2 * x;
    links[i] = Math.sqrt((square - bottom1) * (top1 - square) * ((square - bottom2) * (top2 - slope * square))) / x;
    diagonal[i] = (2 * x + 2) * (linear - slope * casimir + (constant === 0 ? 0 : constant / casimir));
  }
}

function fillInProjection(recurrence: InProjection, links: Float64Array, diagonal: Float64Array): void {
  const { first, length, j2, j3, m1, constant } = recurrence;
  for (let i = 0, m = first; i < length; i++, m += 2) {
    links[i] = Math.sqrt((j2 - m + 2) * (j2 + m) * ((j3 - m1 - m + 2) * (j3 + m1 + m)));
    diagonal[i] = constant - 2 * m * (m1 + m);
  }
}

/** Where the last sweep ended: the member there, and the weighted squares of those before it. */
const reached = { value: NaN, norm: NaN };

/**
 * Runs inward from one end to `stop`; upward, only for as long as the members grow. Returns the index that it
 * reached, whose entry it leaves as it is.
 */
function sweep(recurrence: Recurrence, links: Float64Array, values: Float64Array, step: number, stop: number): number {
  const { length, weight, weightStep } = recurrence;
  const ahead = step > 0 ? 1 : 0;
  let i = step > 0 ? 0 : length - 1;
  let firstNonZero = i;
  let current = SCALE;
  let behind = 0;
  let norm = 0;
  for (; i !== stop; i += step) {
    const link = links[i + ahead];
    // The division does not wait for the member before.
    const inverse = -1 / link;
    const next = values[i] * inverse * current + behind * inverse;
    if (step > 0 && Math.abs(next) <= Math.abs(current)) break;
    values[i] = current;
    norm += (weight + i * weightStep) * current * current;
    behind = link * current;
    current = next;
    if (Math.abs(current) > SCALE * SCALE) {
      current /= SCALE;
      behind /= SCALE;
      norm /= SCALE * SCALE;
      firstNonZero = shrink(values, firstNonZero, i + step, step);
    }
  }
  reached.value = current;
  reached.norm = norm;
  return i;
}

export function solvePlain(recurrence: Recurrence, values: Float64Array): void {
  const { length, weight, weightStep, lastSign } = recurrence;
  const links = scratch(0, length);
  if (recurrence.runs === "momentum") fillInMomentum(recurrence, links, values);
  else fillInProjection(recurrence, links, values);
  const peak = sweep(recurrence, links, values, 1, length - 1);
  const below = reached.value;
  const normBelow = reached.norm / (below * below);
  sweep(recurrence, links, values, -1, peak);
  const above = reached.value;
  const norm = normBelow + (weight + peak * weightStep) + reached.norm / (above * above);
  const atPeak = (lastSign * Math.sign(above)) / Math.sqrt(norm);
  // Adding 0 turns −0 into 0.
  for (let i = 0, factor = atPeak / below; i < peak; i++) values[i] = values[i] * factor + 0;
  values[peak] = atPeak;
  for (let i = peak + 1, factor = atPeak / above; i < length; i++) values[i] = values[i] * factor + 0;
}
