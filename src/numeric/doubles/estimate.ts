import { bitLength, shift } from "../integers/integers.js";
import { halvings, logFactorials, rootsOfTwo } from "./log-tables.js";
import { productError, sumError } from "./rounding-errors.js";

/**
 * A value known to lie within (high + low ± error)·2^(logHigh + logLow). Factorials go into the exponent, where
 * they cost two additions each and cannot overflow. Instances are reused, so that the fast paths allocate nothing.
 *
 * The powers of two in the methods are written out in place, where they are folded into constants.
 */
export class Estimate {
  // Starting as NaN makes the engine store these as doubles from the first.
  high = NaN;
  low = NaN;
  error = NaN;
  logHigh = NaN;
  logLow = NaN;

  /** Starts again from an exact integer. */
  set(value: number): void {
    this.high = value;
    this.low = this.error = this.logHigh = this.logLow = 0;
  }

  /** Multiplies by √((j+m)!·(j−m)!) for each of three doubled pairs. */
  timesProjections(j1: number, m1: number, j2: number, m2: number, j3: number, m3: number): void {
    const logs = logFactorials;
    const a = j1 + m1,
      b = j1 - m1,
      c = j2 + m2,
      d = j2 - m2,
      e = j3 + m3,
      f = j3 - m3;
    this.logHigh += 0.5 * (logs[a] + logs[b] + (logs[c] + logs[d]) + (logs[e] + logs[f]));
    this.logLow += 0.5 * (logs[a + 1] + logs[b + 1] + (logs[c + 1] + logs[d + 1]) + (logs[e + 1] + logs[f + 1]));
  }

  /** Multiplies by √n, for n ≥ 1. */
  timesRoot(n: number): void {
    const logs = logFactorials;
    this.logHigh += 0.5 * (logs[2 * n] - logs[2 * n - 2]);
    this.logLow += 0.5 * (logs[2 * n + 1] - logs[2 * n - 1]);
  }

  /** Multiplies by Δ(abc)^power, for doubled a, b and c. */
  timesTriangle(a: number, b: number, c: number, power: number): void {
    const logs = logFactorials;
    const s = a + b + c;
    const x = s - 2 * a;
    const y = s - 2 * b;
    const z = s - 2 * c;
    this.logHigh += 0.5 * power * (logs[x] + logs[y] + (logs[z] - logs[s + 2]));
    this.logLow += 0.5 * power * (logs[x + 1] + logs[y + 1] + (logs[z + 1] - logs[s + 3]));
  }

  /** Both factors must have |low| ≤ 2^-50·|high|. */
  times(other: Estimate): void {
    const product = this.high * other.high;
    const low = productError(this.high, other.high, product) + (this.high * other.low + this.low * other.high);
    this.error =
      this.error * (Math.abs(other.high) + other.error) +
      other.error * Math.abs(this.high) +
      2 ** -98 * Math.abs(product);
    this.high = product + low;
    this.low = low - (this.high - product);
    this.logHigh += other.logHigh;
    this.logLow += other.logLow;
  }

  /** Replaces high + low by an integer of any size. */
  setMantissa(value: bigint): void {
    const dropped = Math.max(bitLength(value) - 100, 0);
    const leading = shift(value, -dropped);
    this.high = Number(leading);
    this.low = Number(leading - BigInt(this.high));
    this.error = dropped > 0 ? 1 : 0;
    this.logHigh += dropped;
  }

  /**
   * Moves the exponent into high + low, leaving |low| ≤ 2^-19·|high|. Where that would underflow, the error becomes
   * NaN, which certifies nothing.
   *
   * Relative errors, in units of 2^-73: logLow 2 (at most 60 entries), the polynomial 5, `low` 4, the last product 4.
   * The bound allows 32, and so also covers its own rounding and that in `nearest`.
   */
  expand(): void {
    // 2^log = 2^whole · 2^(index/256) · e^t, with |t| < 2^-9.5. Adding 1.5·2^k rounds to a multiple of 2^(k−52).
    const steps = this.logHigh * 256 + 1.5 * 2 ** 52 - 1.5 * 2 ** 52;
    const rest = this.logHigh - steps / 256;
    // ln 2 = 0.6931471806019545 − 4.2009150726810846e-11, the first part of 29 bits: its product with rest is exact.
    const tHigh = rest * 0.6931471806019545;
    const tLow = this.logLow * Math.LN2 - rest * 4.2009150726810846e-11;
    const t = tHigh + tLow;
    const head = tHigh + 1.5 * 2 ** 26 - 1.5 * 2 ** 26;
    const t2 = t * t;
    const tail = tHigh - head + tLow + t2 * (0.5 + (t * (1 / 6) + t2 * (1 / 24 + t * (1 / 120) + t2 * (1 / 720))));
    const index = 2 * (steps & 255);
    const high = rootsOfTwo[index] * (1 + head);
    const low = rootsOfTwo[index] * tail + rootsOfTwo[index + 1] * (1 + head + tail);

    const whole = steps >> 8;
    const scale = whole > 0 ? 1 / halvings[whole] : whole > -halvings.length ? halvings[-whole] : NaN;
    const product = high * this.high;
    this.low = (productError(high, this.high, product) + (high + low) * this.low + low * this.high) * scale;
    this.high = product * scale;
    this.error = (this.error * high * (1 + 2 ** -18) + 2 ** -68 * Math.abs(product)) * scale + 2 ** -1000;
    this.logHigh = this.logLow = 0;
  }

  /** Adds another expanded estimate. */
  add(other: Estimate): void {
    const sum = this.high + other.high;
    const low = sumError(this.high, other.high, sum) + this.low + other.low;
    this.error += other.error + 2 ** -52 * Math.abs(low) + 2 ** -102 * (Math.abs(this.high) + Math.abs(sum));
    this.high = sum + low;
    this.low = sumError(sum, low, this.high);
  }

  /** The double nearest to an expanded estimate, or NaN if the ends of its interval round differently. */
  nearest(): number {
    const above = this.high + (this.low + this.error);
    return above === this.high + (this.low - this.error) ? above : NaN;
  }
}
