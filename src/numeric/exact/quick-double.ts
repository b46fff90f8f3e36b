import { productError } from "../doubles/rounding-errors.js";
import type { Radical } from "./radical.js";

/** With its three integers below this, no step below overflows or underflows. */
const LARGEST = 2 ** 400;

/** What rounding to the double `high` took from an integer. */
function lowPart(value: bigint, high: number): number {
  return Math.abs(high) <= Number.MAX_SAFE_INTEGER ? 0 : Number(value - BigInt(high));
}

/**
 * The double nearest to n√s/q, from sums of two doubles; NaN where those cannot tell. Each low part is below 2^-50 of
 * its high part and takes a few roundings, so the relative error is below 2^-98.
 */
export function quickDouble({ numerator, radicand, denominator, rootPiPower }: Radical): number {
  const n = Number(numerator);
  const s = Number(radicand);
  const q = Number(denominator);
  if (rootPiPower !== 0 || Math.max(Math.abs(n), s, q) >= LARGEST) return NaN;
  const root = Math.sqrt(s);
  const square = root * root;
  const rootLow = (s - square - productError(root, root, square) + lowPart(radicand, s)) / (2 * root);
  const above = n * root;
  const aboveLow = productError(n, root, above) + (n * rootLow + lowPart(numerator, n) * root);
  const high = above / q;
  const back = high * q;
  const low = (above - back - productError(high, q, back) + (aboveLow - high * lowPart(denominator, q))) / q;
  const error = 2 ** -90 * high;
  const nearest = high + (low + error);
  return nearest === high + (low - error) ? nearest : NaN;
}
