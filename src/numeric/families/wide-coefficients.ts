// The coefficients of a recurrence, each as the unevaluated sum of a high and a low part, about 104 bits. The loops
// are short and make no objects, so that the engine inlines their calls and keeps every number in a register.
import { productError, sumError } from "../doubles/rounding-errors.js";
import type { InMomentum, InProjection, Recurrence } from "./recurrence.js";

export interface WideArray {
  readonly high: Float64Array;
  readonly low: Float64Array;
}

function linksInMomentum(recurrence: InMomentum, { high, low }: WideArray): void {
  const { first, length, bottom1, top1, bottom2, top2, slope } = recurrence;
  for (let i = 1, x = first + 2; i < length; i++, x += 2) {
    const square = x * x;
    const a = square - bottom1;
    const b = top1 - square;
    const c = square - bottom2;
    const d = top2 - slope * square;
    const ab = a * b;
    const cd = c * d;
    const all = ab * cd;
    const allLow = productError(ab, cd, all) + (productError(a, b, ab) * cd + ab * productError(c, d, cd));
    // One step of Newton's method for link²·x² = all.
    const link = Math.sqrt(all) / x;
    const root = link * x;
    const back = root * root;
    const rest = all - back - productError(root, root, back) + (allLow - 2 * root * productError(link, x, root));
    const linkLow = rest / (2 * root * x);
    high[i] = link + linkLow;
    low[i] = linkLow - (high[i] - link);
  }
}

function diagonalInMomentum(recurrence: InMomentum, { high, low }: WideArray): void {
  const { first, length, slope, linear, factor1, factor2 } = recurrence;
  const constant = factor1 * factor2;
  const constantLow = productError(factor1, factor2, constant);
  for (let i = 0, x = first; i < length; i++, x += 2) {
    const casimir = x * (x + 2);
    const divisor = x === 0 ? 1 : casimir;
    const quotient = constant / divisor;
    const back = quotient * casimir;
    const quotientLow = (constant - back - productError(quotient, casimir, back) + constantLow) / divisor;
    const whole = linear - slope * casimir;
    const sum = whole + quotient;
    const weight = 2 * x + 2;
    const product = sum * weight;
    const productLow = productError(sum, weight, product) + (sumError(whole, quotient, sum) + quotientLow) * weight;
    high[i] = product + productLow;
    low[i] = productLow - (high[i] - product);
  }
}

function fillInProjection(recurrence: InProjection, links: WideArray, diagonal: WideArray): void {
  const { first, length, j2, j3, m1, constant } = recurrence;
  for (let i = 0, m = first; i < length; i++, m += 2) {
    const a = (j2 - m + 2) * (j2 + m);
    const b = (j3 - m1 - m + 2) * (j3 + m1 + m);
    const all = a * b;
    const root = Math.sqrt(all);
    const back = root * root;
    links.high[i] = root;
    links.low[i] = (all - back - productError(root, root, back) + productError(a, b, all)) / (2 * root);
    diagonal.high[i] = constant - 2 * m * (m1 + m);
    diagonal.low[i] = 0;
  }
}

/** The first link is of no use, and may be NaN. */
export function fillWide(recurrence: Recurrence, links: WideArray, diagonal: WideArray): void {
  if (recurrence.runs === "projection") return fillInProjection(recurrence, links, diagonal);
  linksInMomentum(recurrence, links);
  diagonalInMomentum(recurrence, diagonal);
}
