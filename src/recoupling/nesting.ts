import type { Pair, Triad } from "./formula.js";
import { distinct, triadsOf, type Product } from "./product.js";

export interface RangedIndex {
  readonly index: string;
  readonly ranges: readonly Pair[];
}

/** Whether the indices have an order in which each forms a triad with two labels that are fixed before it. */
export function canBeBounded(indices: readonly string[], triads: readonly Triad[]): boolean {
  const open = new Set(indices);
  for (let before = Infinity; open.size < before;) {
    before = open.size;
    for (const triad of triads) {
      const unbound = triad.filter((label) => open.has(label));
      if (unbound.length === 1) open.delete(unbound[0]);
    }
  }
  return open.size === 0;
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
export function nestingOrder(product: Product): RangedIndex[] {
  const order: RangedIndex[] = [];
  let open = product.indices.toReversed();
  let triads = distinct(triadsOf(product));
  let factors: Factor[] = [...product.sixJs, ...product.nineJs].map((symbol) => ({
    depends: symbol.filter((label) => open.includes(label)),
    depth: 0,
  }));
  const without = (index: string) =>
    [open.filter((other) => other !== index), triads.filter((triad) => !triad.includes(index))] as const;
  while (open.length > 0) {
    const next = open
      .map((index) => ({ index, sum: sumOver(index, factors) }))
      .sort((a, b) => a.sum.depends.length - b.sum.depends.length || a.sum.depth - b.sum.depth)
      .find(({ index }) => canBeBounded(...without(index)));
    if (next === undefined) throw new RangeError("A summation index has no range.");
    const { index, sum } = next;
    const others = triads.filter((triad) => triad.includes(index)).map((t) => t.filter((label) => label !== index));
    order.push({ index, ranges: others.map(([a, b]) => [a, b]) });
    factors = [...factors.filter((factor) => !factor.depends.includes(index)), sum];
    [open, triads] = without(index);
  }
  return order;
}
