import type { Block, Sum, Triad } from "./formula.js";
import { nestingOrder } from "./nesting.js";
import { splitPhase } from "./split-phase.js";
import { labelsIn, type Product } from "./product.js";

/** Removes from `items` those that pass the test, and returns them. */
function take<Item>(items: Item[], test: (item: Item) => boolean): Item[] {
  const taken = items.filter(test);
  items.splice(0, items.length, ...items.filter((item) => !taken.includes(item)));
  return taken;
}

/** Nests a product's sums, with each factor as far out as it can stand, and shortens its phase by the `triads`. */
export function arrange(
  product: Product,
  variables: readonly string[],
  triads: readonly Triad[],
  small: readonly string[] = [],
): Block {
  const labels = [...variables, ...product.indices];
  const byLabel = (a: string, b: string) => labels.indexOf(a) - labels.indexOf(b);
  const listed = (exponents: ReadonlyMap<string, number> | undefined, among: readonly string[]) =>
    among.map((label) => [label, exponents?.get(label) ?? 0] as const).filter(([, exponent]) => exponent !== 0);
  const order = nestingOrder(product, small);
  const phase = splitPhase(product.phase, order, triads);
  const sixJs = [...product.sixJs];
  const nineJs = [...product.nineJs];
  const sums: Sum[] = [];
  for (const { index, ranges } of order) {
    const body: Block = {
      phase: listed(phase.inner.get(index), labels),
      weights: listed(product.weights, [index]),
      sixJs: take(sixJs, (symbol) => symbol.includes(index)),
      nineJs: take(nineJs, (symbol) => symbol.includes(index)),
      sums: take(sums, (sum) => labelsIn(sum.body).includes(index)),
    };
    sums.push({ index, ranges: ranges.map(([a, b]) => (byLabel(a, b) < 0 ? [a, b] : [b, a])), body });
    sums.sort((a, b) => byLabel(a.index, b.index));
  }
  return { phase: listed(phase.outer, variables), weights: listed(product.weights, variables), sixJs, nineJs, sums };
}
