// The nearest double to a symbol, or NaN where that cannot be certified. All arguments are doubled 32-bit integers.
import { estimateSum, NO_BOUND } from "./estimate-sum.js";
import { Estimate } from "./estimate.js";
import { tablesCover } from "./log-tables.js";
import { shortestNineJSum } from "../nine-j-order.js";
import { allows3j, allows6j, allows9j } from "../selection-rules.js";

const value = new Estimate();
const factor = new Estimate();
const unit = new Estimate();
const total = new Estimate();

function roundValue(sign: number): number {
  if (value.high === 0 && value.error === 0) return 0;
  value.expand();
  return sign * value.nearest();
}

/** The 3j symbol, or with `isClebschGordan` the coefficient ⟨j1 m1 j2 m2|j3 −m3⟩. */
export function fast3j(
  j1: number,
  j2: number,
  j3: number,
  m1: number,
  m2: number,
  m3: number,
  isClebschGordan: boolean,
): number {
  if (!allows3j(j1, j2, j3, m1, m2, m3)) return 0;
  if (!tablesCover(j1 + j2 + j3)) return NaN;
  estimateSum(
    value,
    0,
    (j2 - j3 - m1) >> 1,
    (j1 - j3 + m2) >> 1,
    NO_BOUND,
    (j1 + j2 - j3) >> 1,
    (j1 - m1) >> 1,
    (j2 + m2) >> 1,
    true,
  );
  value.timesTriangle(j1, j2, j3, 1);
  value.timesProjections(j1, m1, j2, m2, j3, m3);
  if (isClebschGordan) value.timesRoot(j3 + 1);
  return roundValue(isClebschGordan ? 1 : 1 - ((j1 - j2 - m3) & 2));
}

function estimateSum6j(
  out: Estimate,
  a: number,
  b: number,
  c: number,
  d: number,
  e: number,
  f: number,
  refines: boolean,
): void {
  const b1 = (a + b + d + e) >> 1;
  const b2 = (b + c + e + f) >> 1;
  const b3 = (a + c + d + f) >> 1;
  estimateSum(out, (a + b + c) >> 1, (a + e + f) >> 1, (d + b + f) >> 1, (d + e + c) >> 1, b1, b2, b3, refines);
}

export function fast6j(a: number, b: number, c: number, d: number, e: number, f: number): number {
  if (!allows6j(a, b, c, d, e, f)) return 0;
  if (!tablesCover(a + b + c + d + e + f)) return NaN;
  estimateSum6j(value, a, b, c, d, e, f, true);
  value.timesTriangle(a, b, c, 1);
  value.timesTriangle(a, e, f, 1);
  value.timesTriangle(d, b, f, 1);
  value.timesTriangle(d, e, c, 1);
  return roundValue(1);
}

/** The sum of nine-j-order.ts. */
export function fast9j(given: readonly number[]): number {
  if (!allows9j(given)) return 0;
  const { j, sign, first, last } = shortestNineJSum(given);
  const [a, b, c, d, e, f, g, h, i] = j;
  if (!tablesCover(a + b + c + d + e + f + g + h + i + last)) return NaN;
  unit.set(1);
  unit.timesTriangle(a, b, c, 1);
  unit.timesTriangle(d, e, f, 1);
  unit.timesTriangle(g, h, i, 1);
  unit.timesTriangle(a, d, g, 1);
  unit.timesTriangle(b, e, h, 1);
  unit.timesTriangle(c, f, i, 1);
  total.set(0);
  for (let x = first | 0; x <= last; x += 2) {
    estimateSum6j(value, a, i, x, f, b, c, false);
    estimateSum6j(factor, b, f, x, d, h, e, false);
    value.times(factor);
    estimateSum6j(factor, d, h, x, i, a, g, false);
    value.times(factor);
    unit.high = x + 1;
    value.times(unit);
    value.timesTriangle(a, i, x, 2);
    value.timesTriangle(b, f, x, 2);
    value.timesTriangle(d, h, x, 2);
    value.expand();
    total.add(value);
    // No 9j symbol exceeds 1, so an error this large already rules out rounding.
    if (!(total.error < 2 ** -53)) return NaN;
  }
  const nearest = total.nearest();
  if (!Number.isNaN(nearest)) return (first & 1 ? -sign : sign) * nearest;
  // The symbol is an integer times the six Δ factors, so anything smaller than their product is 0.
  return Math.log2(Math.abs(total.high) + total.error) < unit.logHigh - 1 ? 0 : NaN;
}
