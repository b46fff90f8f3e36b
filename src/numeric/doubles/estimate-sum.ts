import type { Estimate } from "./estimate.js";
import { logFactorials } from "./log-tables.js";
import { clearedSum } from "../exact/racah-sum.js";
import { productError, sumError } from "./rounding-errors.js";

/** As the fourth lower bound it cancels (z+1)!, which turns the sum of a 6j symbol into that of a 3j symbol. */
export const NO_BOUND = -1;

/** Math.max of small integers without its branch, which the processor would often guess wrong. */
function larger(a: number, b: number): number {
  return a - ((a - b) & ((a - b) >> 31));
}

/**
 * Sets `out` to Σ_z (−1)^z (z+1)! / (Π (z − a)! Π (b − z)!).
 *
 * Horner's rule, from the last term down and with denominators cleared: where term(z+1)/term(z) = −p/q, it takes
 * d ← q·d and n ← d − p·n. It runs in plain doubles while they are exact, and then carries each step's rounding
 * errors along (compensated Horner). After k such steps the error is below 4(k+1)²·2^-106 times `size`, the same
 * sum without its signs. If `refines` is set and that is too coarse to round by, BigInt arithmetic takes over.
 */
export function estimateSum(
  out: Estimate,
  a1: number,
  a2: number,
  a3: number,
  a4: number,
  b1: number,
  b2: number,
  b3: number,
  refines: boolean,
): void {
  const first = larger(larger(a1, a2), larger(a3, a4));
  const last = ~larger(larger(~b1, ~b2), ~b3);
  let n = 1;
  let d = 1;
  let size = 1;
  let nLow = 0;
  let dLow = 0;
  let roundedSteps = 0;
  let exponent = 0;
  for (let z = last; z > first; z--) {
    // p is negated here. No factor is 0 or exceeds 2^13, so both products are exact.
    const p = (z - 1 - b1) * (b2 - z + 1) * ((b3 - z + 1) * (a4 < 0 ? 1 : z + 1));
    const q = (z - a1) * (z - a2) * ((z - a3) * (a4 < 0 ? 1 : z - a4));
    const dNext = q * d;
    const carried = p * n;
    const nNext = dNext + carried;
    size = dNext - p * size;
    if (size >= 2 ** 53 || roundedSteps > 0) {
      roundedSteps++;
      dLow = q * dLow + productError(q, d, dNext);
      nLow = p * nLow + (dLow + (productError(p, n, carried) + sumError(dNext, carried, nNext)));
    }
    d = dNext;
    n = nNext;
    if (size > 2 ** 160) {
      n *= 2 ** -160;
      d *= 2 ** -160;
      nLow *= 2 ** -160;
      dLow *= 2 ** -160;
      size *= 2 ** -160;
      exponent += 160;
    }
  }

  const logs = logFactorials;
  const i1 = 2 * (last - a1);
  const i2 = 2 * (last - a2);
  const i3 = 2 * (last - a3);
  const i4 = a4 < 0 ? 0 : 2 * (last - a4);
  const k1 = 2 * (b1 - first);
  const k2 = 2 * (b2 - first);
  const k3 = 2 * (b3 - first);
  const top = a4 < 0 ? 0 : 2 * first + 2;
  out.logHigh = logs[top] - logs[i1] - (logs[i2] + logs[i3]) - (logs[i4] + logs[k1] + (logs[k2] + logs[k3]));
  out.logLow =
    logs[top + 1] -
    logs[i1 + 1] -
    (logs[i2 + 1] + logs[i3 + 1]) -
    (logs[i4 + 1] + logs[k1 + 1] + (logs[k2 + 1] + logs[k3 + 1]));

  const high = n + nLow;
  const error = roundedSteps === 0 ? 0 : (roundedSteps + 1) * (roundedSteps + 1) * 2 ** -104 * size;
  if (refines && error > 2 ** -57 * Math.abs(high)) {
    out.setMantissa(clearedSum({ lower: a4 < 0 ? [a1, a2, a3] : [a1, a2, a3, a4], upper: [b1, b2, b3] }));
    return;
  }
  const sign = 1 - 2 * (first & 1);
  out.high = sign * high;
  out.low = sign * sumError(n, nLow, high);
  out.error = error;
  out.logHigh += exponent;
}
