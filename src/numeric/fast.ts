// The nearest double to an allowed symbol, or NaN where that cannot be certified. All arguments are doubled.
import { estimateSum, NO_BOUND } from "./estimate-sum.js";
import { Estimate } from "./estimate.js";
import { tablesCover } from "./log-tables.js";
import type { NineJSum } from "./nine-j-order.js";

const value = new Estimate();
const factor = new Estimate();
const unit = new Estimate();
const total = new Estimate();

function roundValue(sign: number): number {
  if (value.high === 0 && value.error === 0) return 0;
  value.expand();
  return sign * value.nearest();
}

/** The 3j symbol, or with `isClebschGordan` the coefficient ⟨j1 m1 j2 m2|j3 m1+m2⟩. */
export function fast3j(j1: number, j2: number, j3: number, m1: number, m2: number, isClebschGordan: boolean): number {
  if (!tablesCover((j1 + j2 + j3) / 2 + 1)) return NaN;
  const m = m1 + m2;
  const minus1 = (j1 - m1) >> 1;
  const plus2 = (j2 + m2) >> 1;
  estimateSum(value, 0, (j2 - j3 - m1) >> 1, (j1 - j3 + m2) >> 1, NO_BOUND, (j1 + j2 - j3) >> 1, minus1, plus2, true);
  value.timesTriangle(j1 | 0, j2 | 0, j3 | 0, 1);
  value.timesRootFactorials((j1 + m1) >> 1, minus1);
  value.timesRootFactorials(plus2, (j2 - m2) >> 1);
  value.timesRootFactorials((j3 + m) >> 1, (j3 - m) >> 1);
  if (isClebschGordan) value.timesRoot((j3 + 1) | 0);
  return roundValue(isClebschGordan ? 1 : 1 - ((j1 - j2 + m) & 2));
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
  // The triangle rules keep each factorial's argument within half the total.
  if (!tablesCover((a + b + c + d + e + f) / 2 + 1)) return NaN;
  estimateSum6j(value, a, b, c, d, e, f, true);
  value.timesTriangle(a | 0, b | 0, c | 0, 1);
  value.timesTriangle(a | 0, e | 0, f | 0, 1);
  value.timesTriangle(d | 0, b | 0, f | 0, 1);
  value.timesTriangle(d | 0, e | 0, c | 0, 1);
  return roundValue(1);
}

/** The sum of nine-j-order.ts. */
export function fast9j({ j, sign, first, last }: NineJSum): number {
  if (!tablesCover((j[0] + j[1] + j[2] + j[3] + j[4] + j[5] + j[6] + j[7] + j[8] + last) / 2 + 1)) return NaN;
  const a = j[0] | 0,
    b = j[1] | 0,
    c = j[2] | 0,
    d = j[3] | 0,
    e = j[4] | 0,
    f = j[5] | 0,
    g = j[6] | 0,
    h = j[7] | 0,
    i = j[8] | 0;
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
