import { isTriad } from "../../numeric/selection-rules.js";
import { sizeOf, type Bounds, type Interval } from "./index-bounds.js";
import type { Block, Triad } from "./formula.js";
import { labelsIn } from "./product.js";

const MAX_SAMPLES = 8;

/** Evenly spread values from an interval. */
function samplesOf(interval: Interval): number[] {
  const size = sizeOf(interval);
  const length = Math.min(size, MAX_SAMPLES);
  return Array.from({ length }, (_, i) => interval.low + 2 * Math.floor(((i + 0.5) * size) / length));
}

/** The share of the values within the bounds at which a triad holds; never 0, since the samples may miss a few. */
function shareAllowed(triad: Triad, bounds: Bounds): number {
  const [first, second, third] = triad.map((label) => samplesOf(bounds(label)));
  let allowed = 0;
  for (const a of first) for (const b of second) for (const c of third) if (isTriad(a, b, c)) allowed++;
  return Math.max(allowed, 1) / (first.length * second.length * third.length);
}

/**
 * Estimates the work of evaluating an expression, in the unit of `checkWork`: the number of different terms and
 * symbols, taking the triads as independent, times a cost for each. On random trees and the paper's cases it is within
 * a factor of 4 of the measured time.
 */
export function estimateWork(expression: Block, triads: readonly Triad[], bounds: Bounds): number {
  const isFixed = (label: string) => sizeOf(bounds(label)) === 1;
  const shares = triads.map((triad) => shareAllowed(triad, bounds));
  const combinations = (labels: readonly string[]): number =>
    triads.reduce(
      (count, triad, i) =>
        triad.every((label) => isFixed(label) || labels.includes(label)) ? count * shares[i] : count,
      [...new Set(labels)].reduce((count, label) => count * sizeOf(bounds(label)), 1),
    );

  const measure = (symbol: readonly string[]) => {
    const typical = symbol.map((label) => (bounds(label).low + bounds(label).high) / 2 + 1);
    const least = Math.min(...typical);
    const bits = least * Math.log2(2 + Math.max(...typical) / least);
    const work = symbol.length === 6 ? 15_000 + 400 * bits : 30_000 + least * (3000 + 50 * bits);
    return { bits, work: work * combinations(symbol) };
  };

  const workIn = (block: Block, indices: readonly string[]): number => {
    const symbols = [...block.sixJs, ...block.nineJs].map(measure);
    const labels = labelsIn(block);
    const terms = combinations(indices.filter((index) => labels.includes(index)));
    const bits = Math.max(0, ...symbols.map((symbol) => symbol.bits));
    return [
      terms * (1 + symbols.length + block.sums.length) * productWork(bits),
      ...symbols.map((symbol) => symbol.work),
      ...block.sums.map(({ index, body }) => workIn(body, [...indices, index])),
    ].reduce((total, work) => total + work);
  };
  return workIn(expression, []);
}

/** A product or sum of exact values spends its time in gcds. */
function productWork(bits: number): number {
  return 800 + bits * (70 + Math.sqrt(bits));
}
