import type { Block, NineJ, SixJ, Triad } from "./formula.js";

/** An expression before nesting: one product, summed over all its indices. */
export interface Product {
  readonly indices: string[];
  readonly phase: Map<string, number>;
  readonly weights: Map<string, number>;
  readonly sixJs: SixJ[];
  readonly nineJs: NineJ[];
}

export function emptyProduct(): Product {
  return { indices: [], phase: new Map(), weights: new Map(), sixJs: [], nineJs: [] };
}

/** Adds to a label's coefficient in a phase, or to its exponent among the weights. */
export function raise(exponents: Map<string, number>, label: string, amount: number): void {
  exponents.set(label, (exponents.get(label) ?? 0) + amount);
}

/** Undoes the nesting. */
export function flatten(block: Block, product = emptyProduct()): Product {
  for (const [label, coefficient] of block.phase) raise(product.phase, label, coefficient);
  for (const [label, exponent] of block.weights) raise(product.weights, label, exponent);
  product.sixJs.push(...block.sixJs);
  product.nineJs.push(...block.nineJs);
  for (const { index, body } of block.sums) {
    product.indices.push(index);
    flatten(body, product);
  }
  return product;
}

/** The arguments of all the symbols in a block and in its sums. */
export function labelsIn(block: Block): string[] {
  const { sixJs, nineJs } = flatten(block);
  return [...sixJs.flat(), ...nineJs.flat()];
}

/** The triads of all the symbols in a product. */
export function triadsOf({ sixJs, nineJs }: Product): Triad[] {
  const ofSixJs = sixJs.flatMap(([a, b, c, d, e, f]): Triad[] => [
    [a, b, c],
    [a, e, f],
    [d, b, f],
    [d, e, c],
  ]);
  const ofNineJs = nineJs.flatMap((symbol) =>
    [0, 1, 2].flatMap((i): Triad[] => [
      [symbol[3 * i], symbol[3 * i + 1], symbol[3 * i + 2]],
      [symbol[i], symbol[i + 3], symbol[i + 6]],
    ]),
  );
  return [...ofSixJs, ...ofNineJs];
}

/** Keeps the first of the groups that hold the same labels, in whatever order. */
export function distinct<Group extends readonly string[]>(groups: readonly Group[]): Group[] {
  const keys = groups.map((group) => JSON.stringify(group.toSorted()));
  return groups.filter((_, position) => keys.indexOf(keys[position]) === position);
}
