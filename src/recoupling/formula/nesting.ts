import type { Pair, Triad } from "./formula.js";
import { distinct, triadsOf, type Product } from "./product.js";

export interface RangedIndex {
  readonly index: string;
  readonly ranges: readonly Pair[];
}

/** Whether a triad, in which all else is fixed, serves as a range for an index. */
export type RangeTest = (index: string, triad: Triad) => boolean;

/** The indices that never get a range, however many of the others are fixed first. */
function unbounded(indices: readonly string[], triads: readonly Triad[], serves: RangeTest): Set<string> {
  const open = new Set(indices);
  for (let before = Infinity; open.size < before;) {
    before = open.size;
    for (const triad of triads) {
      const unbound = triad.filter((label) => open.has(label));
      if (unbound.length === 1 && serves(unbound[0], triad)) open.delete(unbound[0]);
    }
  }
  return open;
}

export function canBeBounded(indices: readonly string[], triads: readonly Triad[], serves: RangeTest): boolean {
  return unbounded(indices, triads, serves).size === 0;
}

/** Asks for ranges that the `small` variables keep short, if all the sums can have one, and otherwise takes any. */
export function rangeTest(product: Product, small: readonly string[]): RangeTest {
  const { indices } = product;
  const triads = triadsOf(product);
  const large = unbounded(indices, triads, (_, triad) =>
    triad.every((label) => indices.includes(label) || small.includes(label)),
  );
  const isSmall = (label: string) => (indices.includes(label) ? !large.has(label) : small.includes(label));
  const isShort: RangeTest = (index, triad) => (isSmall(index) ? triad.every(isSmall) : triad.some(isSmall));
  return canBeBounded(indices, triads, isShort) ? isShort : () => true;
}

/** A symbol or a finished sum: the indices that it depends on, and how many sums deep it goes. */
interface Factor {
  readonly depends: readonly string[];
  readonly depth: number;
}

function sumOver(index: string, factors: readonly Factor[]): Factor {
  const inside = factors.filter((factor) => factor.depends.includes(index));
  return {
    depends: [...new Set(inside.flatMap((factor) => factor.depends))].filter((other) => other !== index),
    depth: 1 + Math.max(...inside.map((factor) => factor.depth)),
  };
}

/**
 * The indices from the innermost outwards. The next is always the one whose sum depends on the fewest others, and
 * then the shallowest, among those that leave a range for all the rest.
 */
export function nestingOrder(product: Product, small: readonly string[]): RangedIndex[] {
  const serves = rangeTest(product, small);
  const order: RangedIndex[] = [];
  let open = product.indices.toReversed();
  let triads = distinct(triadsOf(product));
  let factors: Factor[] = [...product.sixJs, ...product.nineJs].map((symbol) => ({
    depends: symbol.filter((label) => open.includes(label)),
    depth: 0,
  }));
  const without = (index: string) =>
    [open.filter((other) => other !== index), triads.filter((triad) => !triad.includes(index))] as const;
  const canGoInside = (index: string) =>
    triads.some((triad) => triad.includes(index) && serves(index, triad)) && canBeBounded(...without(index), serves);
  while (open.length > 0) {
    const next = open
      .map((index) => ({ index, sum: sumOver(index, factors) }))
      .sort((a, b) => a.sum.depends.length - b.sum.depends.length || a.sum.depth - b.sum.depth)
      .find(({ index }) => canGoInside(index));
    if (next === undefined) throw new RangeError("A summation index has no range.");
    const { index, sum } = next;
    const others = triads.filter((triad) => triad.includes(index)).map((t) => t.filter((label) => label !== index));
    order.push({ index, ranges: others.map(([a, b]) => [a, b]) });
    factors = [...factors.filter((factor) => !factor.depends.includes(index)), sum];
    [open, triads] = without(index);
  }
  return order;
}
