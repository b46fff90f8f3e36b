import { arrange, rangesOf, rangeTest } from "./arrange.js";
import type { NineJ, RecouplingFormula } from "./formula.js";
import { coefficientsOf, labelsOf, phaseFrom, raise, symbolIn } from "./labels.js";
import { type Range, type RangeTest, unbounded } from "./nesting.js";
import { flatten, type SymbolSum, symbolsOf } from "./symbol-sum.js";
import { firstImage, nineJImages, sixJImages } from "./symbol-images.js";

/** Σ_x (-1)^2x (2x+1) {a b c; f i x} {d f e; b h x} {h i g; a d x} = {a b c; d e f; g h i} */
function matchNineJ(symbols: readonly (readonly string[])[], x: string): NineJ | undefined {
  const [first, second, third] = symbols.map((symbol) => sixJImages(symbol).filter((image) => image[5] === x));
  for (const [a, b, c, f, i] of first) {
    for (const [d, , e, , h] of second.filter((image) => image[1] === f && image[3] === b)) {
      const last = third.find((image) => image[0] === h && image[1] === i && image[3] === a && image[4] === d);
      if (last !== undefined) return [a, b, c, d, e, f, last[2], h, i];
    }
  }
  return undefined;
}

/** The sum with the one over `index` as a 9j symbol, if it is one and the other indices keep a range. */
function absorb(
  sum: SymbolSum,
  index: string,
  labels: readonly string[],
  serves: RangeTest<Range>,
): SymbolSum | undefined {
  const symbols = symbolsOf(sum.term).filter((symbol) => labelsOf(symbol).includes(index));
  const coefficient = sum.term.phase.coefficientOf(index);
  const weight = sum.term.linears.find(({ base }) => base.names[0] === index);
  if (symbols.length !== 3 || weight?.exponent !== 1 || coefficient % 2 !== 0) return undefined;
  const symbol = symbols.every(({ name }) => name === "w6f") ? matchNineJ(symbols.map(labelsOf), index) : undefined;
  if (symbol === undefined) return undefined;

  const phase = coefficientsOf(sum.term.phase);
  phase.delete(index);
  // The symbol takes (-1)^2x, and whatever is left is constant since (a, i, x) is a triad.
  for (const label of [symbol[0], symbol[8]]) raise(phase, label, coefficient - 2);
  const odd = symbol.filter((label) => (phase.get(label) ?? 0) % 2 !== 0).length > symbol.length / 2;
  if (odd) for (const label of symbol) raise(phase, label, 1);
  const others = sum.term.opaque.filter(({ base }) => !symbols.some((own) => own === base));
  const term = {
    ...sum.term,
    phase: phaseFrom(phase),
    linears: sum.term.linears.filter((other) => other !== weight),
    opaque: [...others, symbolIn(firstImage(nineJImages(symbol, odd), labels))],
  };
  const indices = sum.indices.filter((other) => other !== index);
  return unbounded(indices, rangesOf(term), serves).size === 0 ? { indices, term, limits: [] } : undefined;
}

/**
 * The same formula with each sum that is a 9j symbol written as one. Of two that share a 6j symbol, the inner wins.
 * `small` is as in `reduceCoupling`.
 */
export function withNineJs(formula: RecouplingFormula, small: readonly string[] = []): RecouplingFormula {
  const { variables, triads, expression } = formula;
  const plain = flatten(expression);
  const labels = [...variables, ...plain.indices];
  const serves = rangeTest(plain, small);
  const product = plain.indices.reduceRight(
    (current, index) => absorb(current, index, labels, serves) ?? current,
    plain,
  );
  return product === plain ? formula : { ...formula, expression: arrange(product, variables, triads, small) };
}
