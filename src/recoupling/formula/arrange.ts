import { LinearForm } from "../../symbolic/algebra/linear-form.js";
import type { Term } from "../../symbolic/terms/term.js";
import type { Pair, Triad } from "./formula.js";
import { coefficientsOf, distinct, formsOf, phaseFrom, triadsOf } from "./labels.js";
import { nest, nestingOrder, type Range, type RangeTest, unbounded } from "./nesting.js";
import { splitPhase } from "./split-phase.js";
import type { SymbolSum } from "./symbol-sum.js";

export const rangesOf = (product: Term): Range[] => distinct(triadsOf(product)).map((labels) => ({ labels }));

/** Asks for ranges that the `small` variables keep short, if all the sums can have one, and otherwise takes any. */
export function rangeTest({ indices, term }: SymbolSum, small: readonly string[]): RangeTest<Range> {
  const ranges = rangesOf(term);
  const large = unbounded(indices, ranges, (_, { labels }) =>
    labels.every((label) => indices.includes(label) || small.includes(label)),
  );
  const isSmall = (label: string) => (indices.includes(label) ? !large.has(label) : small.includes(label));
  const isShort: RangeTest<Range> = (index, { labels }) =>
    isSmall(index) ? labels.every(isSmall) : labels.some(isSmall);
  return unbounded(indices, ranges, isShort).size === 0 ? isShort : () => true;
}

/** Nests the sums of a recoupling formula, and shortens its phase by the `triads`. */
export function arrange(
  sum: SymbolSum,
  variables: readonly string[],
  triads: readonly Triad[],
  small: readonly string[] = [],
): Term {
  const known = [...variables, ...sum.indices];
  const order = nestingOrder(sum.indices, sum.term, rangesOf(sum.term), rangeTest(sum, small)).map(
    ({ index, ranges }) => ({
      index,
      pairs: ranges.map(({ labels }) => labels.filter((label) => label !== index)).map(([a, b]): Pair => [a, b]),
    }),
  );
  const phase = splitPhase(coefficientsOf(sum.term.phase), order, triads);
  const levels = order.map(({ index, pairs }) => {
    const sides = pairs.map((pair) => formsOf(pair.toSorted((a, b) => known.indexOf(a) - known.indexOf(b))));
    return {
      index,
      lower: sides.flatMap(([a, b]) => [a.minus(b), b.minus(a)]),
      upper: sides.map(LinearForm.sum),
      phase: phaseFrom(phase.inner.get(index) ?? []),
    };
  });
  return nest({ ...sum.term, phase: phaseFrom(phase.outer) }, levels, sum.indices);
}
