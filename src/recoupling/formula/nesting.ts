// Nests a flat sum: chooses the order of its indices, and puts each factor as far out as it can stand.
import type { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { namesInOpaque } from "../../symbolic/terms/term-names.js";
import { type Opaque, type Power, type Summation, type Term, term } from "../../symbolic/terms/term.js";

/** Something that can bound an index once its other labels are fixed, such as a triad. */
export interface Range {
  readonly labels: readonly string[];
}

export type RangeTest<Own extends Range> = (index: string, range: Own) => boolean;

/** The indices that never get a range, however many of the others are fixed first. */
export function unbounded<Own extends Range>(
  indices: readonly string[],
  ranges: readonly Own[],
  serves: RangeTest<Own>,
): Set<string> {
  const open = new Set(indices);
  for (let before = Infinity; open.size < before;) {
    before = open.size;
    for (const range of ranges) {
      const unbound = range.labels.filter((label) => open.has(label));
      if (unbound.length === 1 && serves(unbound[0], range)) open.delete(unbound[0]);
    }
  }
  return open;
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
    depth: 1 + Math.max(0, ...inside.map((factor) => factor.depth)),
  };
}

/**
 * The indices from the innermost outwards, each with its ranges. The next is always the one whose sum depends on the
 * fewest others, and then the shallowest, among those that leave a range for all the rest.
 */
export function nestingOrder<Own extends Range>(
  indices: readonly string[],
  product: Term,
  allRanges: readonly Own[],
  serves: RangeTest<Own>,
): { index: string; ranges: Own[] }[] {
  const order = [];
  let open = indices.toReversed();
  let ranges = allRanges;
  let factors: Factor[] = product.opaque.map(({ base }) => ({
    depends: namesInOpaque(base).filter((label) => open.includes(label)),
    depth: 0,
  }));
  const without = (index: string) =>
    [open.filter((other) => other !== index), ranges.filter(({ labels }) => !labels.includes(index))] as const;
  const canGoInside = (index: string) =>
    ranges.some((range) => range.labels.includes(index) && serves(index, range)) &&
    unbounded(...without(index), serves).size === 0;
  while (open.length > 0) {
    const next = open
      .map((index) => ({ index, sum: sumOver(index, factors) }))
      .sort((a, b) => a.sum.depends.length - b.sum.depends.length || a.sum.depth - b.sum.depth)
      .find(({ index }) => canGoInside(index));
    if (next === undefined) throw new RangeError("A summation index has no range.");
    const { index, sum } = next;
    order.push({ index, ranges: ranges.filter(({ labels }) => labels.includes(index)) });
    factors = [...factors.filter((factor) => !factor.depends.includes(index)), sum];
    [open, ranges] = without(index);
  }
  return order;
}

/** One sum without its body, and the part of the phase that stands in it. */
export interface Level extends Omit<Summation, "type" | "body"> {
  readonly phase: LinearForm;
}

/** Removes from `items` those that pass the test, and returns them. */
function take<Item>(items: Item[], test: (item: Item) => boolean): Item[] {
  const taken = items.filter(test);
  items.splice(0, items.length, ...items.filter((item) => !taken.includes(item)));
  return taken;
}

/**
 * The product under its sums, given from the innermost outwards. Its own phase stays outside them all. Sums that stand
 * side by side follow the order of `indices`.
 */
export function nest(product: Term, levels: readonly Level[], indices: readonly string[]): Term {
  const linears = [...product.linears];
  const factors = product.opaque.map((factor) => ({ factor, names: namesInOpaque(factor.base) }));
  const place = ({ base }: Power<Opaque>) => (base.type === "summation" ? indices.indexOf(base.index) : -1);
  const inOrder = (own: typeof factors) => own.map(({ factor }) => factor).sort((a, b) => place(a) - place(b));
  for (const { phase, ...level } of levels) {
    const body = term({
      phase,
      linears: take(linears, ({ base }) => base.names.includes(level.index)),
      opaque: inOrder(take(factors, ({ names }) => names.includes(level.index))),
    });
    const base: Summation = { type: "summation", ...level, body };
    factors.push({ factor: { base, exponent: 1 }, names: namesInOpaque(base) });
  }
  return { ...product, linears, opaque: inOrder(factors) };
}
