// One arrangement for all the ways to write a symbol, so that equal symbols look alike. Regge's symmetries count too.
import { compareForms, LinearForm, namesIn } from "../../symbolic/algebra/linear-form.js";
import { Memo } from "../../symbolic/memo.js";
import { permutations, symmetriesOf3j, symmetriesOf6j, symmetriesOf9j, type Symmetry } from "../../symbolic/symbols/symmetries.js";
import { imageOf } from "../../symbolic/symbols/wigner-symbols.js";
import { byKey, dimensionOf, mergePowers, type Opaque, opaqueKey, type Power, type SymbolFactor, symbolFactor, type Term } from "../../symbolic/terms/term.js";

const GROUPS = { w3f: symmetriesOf3j, w6f: symmetriesOf6j, w9f: symmetriesOf9j };
const groups = new Memo<readonly Symmetry[]>();

function compareLists(a: readonly number[], b: readonly number[]): number {
  const place = a.findIndex((value, i) => value !== b[i]);
  return place < 0 ? 0 : a[place] - b[place];
}

/**
 * Lower for the arrangement that is printed: few variables, no fractions, few minus signs, and then the variables in
 * alphabetical order, with numbers last. The constants come last, so that neighbouring symbols are arranged alike.
 */
function rankOf(slopes: readonly (readonly number[])[], constants: readonly number[]): number[] {
  let [size, minuses] = [0, 0];
  for (const row of slopes) {
    for (const value of row) {
      if (value !== 0) size += Math.abs(value) + (Number.isInteger(value) ? 0 : 10);
      if (value < 0) minuses++;
    }
  }
  const negatives = constants.filter((value) => value < 0).length;
  return [size, minuses, ...constants.flatMap((_, i) => slopes.map((row) => -row[i])), negatives, ...constants.map((value) => -value)];
}

/**
 * The symbol is (-1)^phase times the one with these arguments, for each of the phases. If they differ, a symmetry maps
 * the symbol to itself, and it is 0 unless they agree.
 */
export function arranged({ name, args }: SymbolFactor): { args: readonly LinearForm[]; phases: LinearForm[] } {
  if (name !== "w3f" && name !== "w6f" && name !== "w9f")
    return { args: name === "cg" ? args : args.toSorted(compareForms), phases: [LinearForm.ZERO] };
  const slopes = namesIn(args).map((variable) => args.map((form) => form.coefficientOf(variable) / form.denominator));
  const constants = args.map((form) => form.value);
  let best: { rank: number[]; symmetries: Symmetry[] } | undefined;
  for (const symmetry of groups.get(name, GROUPS[name])) {
    const rank = rankOf(slopes.map(symmetry.image), symmetry.image(constants));
    const order = best ? compareLists(rank, best.rank) : -1;
    if (order < 0) best = { rank, symmetries: [symmetry] };
    else if (order === 0) best?.symmetries.push(symmetry);
  }
  const images = (name === "w6f" ? best?.symmetries.slice(0, 1) : best?.symmetries)?.map((symmetry) => imageOf(symmetry, args)) ?? [];
  return { args: images[0].image, phases: [...new Map(images.map(({ phase }) => [phase.key, phase])).values()] };
}

/** A flat product with each symbol arranged. */
export function withSymbolsArranged(product: Term): Term {
  let { phase } = product;
  const opaque = product.opaque.map((factor) => {
    if (factor.base.type !== "symbol") return factor;
    const { args, phases } = arranged(factor.base);
    phase = phase.plus(phases[0], factor.exponent);
    return { ...factor, base: { ...factor.base, args } };
  });
  return { ...product, phase, opaque };
}

const ORDER_OF_FACTORS = ["written", "delta", "triangle", "cg", "w3f", "w6f", "w9f", "bracket", "summation"];

function compareFactors({ base: a }: Power<Opaque>, { base: b }: Power<Opaque>): number {
  const [first, second] = [a, b].map((own) => ORDER_OF_FACTORS.indexOf(own.type === "symbol" ? own.name : own.type));
  if (first !== second || a.type !== "symbol" || b.type !== "symbol") return first - second;
  return a.args.reduce((order, form, i) => order || compareForms(form, b.args[i]), 0);
}

/** Equal factors as powers, and the symbols by their kind and then their arguments. */
export function withFactorsInOrder(product: Term): Term {
  return { ...product, opaque: mergePowers(product.opaque, opaqueKey).toSorted(compareFactors) };
}

function clumsiness({ phase, linears, opaque }: Term): number {
  const minuses = opaque.flatMap(({ base }) => (base.type === "symbol" ? base.args : [])).filter((form) => form.coefficients[0] < 0);
  const roots = linears.filter(({ exponent }) => !Number.isInteger(exponent));
  return 3 * (roots.length + linears.length) + 2 * phase.coefficients.filter((value) => value % 2 !== 0).length + 3 * minuses.length;
}

/** The ways to write one 3j symbol of a product as a Clebsch-Gordan coefficient. */
function couplings(product: Term, position: number, args: readonly LinearForm[]): Term[] {
  const { exponent } = product.opaque[position];
  return permutations(3).flatMap((order) =>
    [1, -1].map((sign) => {
      const [a, b, c] = order.map((column) => args[column]);
      const [x, y, z] = order.map((column) => args[column + 3].scaled(sign));
      const isOdd = (order[1] === (order[0] + 1) % 3) === sign < 0;
      // (a b c; x y z) = (-1)^(a-b-z) ⟨a x b y | c -z⟩ / √(2c+1)
      const phase = a.minus(b).minus(z).plus(a.plus(b).plus(c), Number(isOdd));
      return {
        ...product,
        phase: product.phase.plus(phase, exponent),
        linears: mergePowers([...product.linears, { base: dimensionOf(c), exponent: -exponent / 2 }], byKey),
        opaque: product.opaque.with(position, { ...symbolFactor("cg", [a, x, b, y, c, z.negated()]), exponent }),
      };
    }),
  );
}

/** The product with its own 3j symbols as Clebsch-Gordan coefficients, in the way that leaves the least beside them. */
export function inClebschGordan(product: Term): Term {
  return product.opaque.reduce((current, { base }, position) => {
    if (base.type !== "symbol" || base.name !== "w3f") return current;
    return couplings(current, position, base.args).reduce((best, option) => (clumsiness(option) < clumsiness(best) ? option : best));
  }, product);
}
