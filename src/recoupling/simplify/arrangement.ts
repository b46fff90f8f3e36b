// One arrangement for all the ways to write a symbol, so that equal symbols look alike. Regge's symmetries count too.
import { compareForms, LinearForm, namesIn } from "../../symbolic/algebra/linear-form.js";
import { Memo } from "../../symbolic/memo.js";
import {
  permutations,
  symmetriesOf3j,
  symmetriesOf6j,
  symmetriesOf9j,
  type Symmetry,
} from "../../symbolic/symbols/symmetries.js";
import { imageOf } from "../../symbolic/symbols/wigner-symbols.js";
import {
  byKey,
  dimensionOf,
  mergePowers,
  type Opaque,
  opaqueKey,
  type Power,
  type SymbolFactor,
  symbolFactor,
  type Term,
} from "../../symbolic/terms/term.js";
import { distinctForms } from "../formula/index-rules.js";

const GROUPS = { w3f: symmetriesOf3j, w6f: symmetriesOf6j, w9f: symmetriesOf9j };
const groups = new Memo<readonly Symmetry[]>();

/** A symbol's arguments as numbers: for each variable its coefficients, and then the constants. */
interface Image {
  readonly slopes: readonly (readonly number[])[];
  readonly constants: readonly number[];
  /** Few variables and no fractions count most, then few minus signs. */
  readonly size: number;
}

function imageUnder({ image }: Symmetry, { slopes: rows, constants }: Omit<Image, "size">): Image {
  const slopes = rows.map(image);
  let size = 0;
  for (const row of slopes)
    for (const value of row) size += 100 * Math.abs(value) + (Number.isInteger(value) ? 0 : 1000) + Number(value < 0);
  return { slopes, constants: image(constants), size };
}

/**
 * The arrangement that is printed comes first: the smallest, with its variables in alphabetical order and its numbers
 * last. The constants only break ties, so that neighbouring symbols are arranged alike.
 */
function compareImages(a: Image, b: Image): number {
  if (a.size !== b.size) return a.size - b.size;
  for (let place = 0; place < a.constants.length; place++)
    for (const [i, row] of a.slopes.entries())
      if (row[place] !== b.slopes[i][place]) return b.slopes[i][place] - row[place];
  const negatives = ({ constants }: Image) => constants.filter((value) => value < 0).length;
  return a.constants.reduce((order, value, place) => order || b.constants[place] - value, negatives(a) - negatives(b));
}

interface Arrangement {
  readonly args: readonly LinearForm[];
  readonly phases: readonly LinearForm[];
}

const arrangements = new Memo<Arrangement>();

function bestArrangement(name: keyof typeof GROUPS, args: readonly LinearForm[]): Arrangement {
  const slopes = namesIn(args).map((variable) => args.map((form) => form.coefficientOf(variable) / form.denominator));
  const constants = args.map((form) => form.value);
  const options = groups
    .get(name, GROUPS[name])
    .map((symmetry) => ({ symmetry, image: imageUnder(symmetry, { slopes, constants }) }));
  const { image: best } = options.reduce((a, b) => (compareImages(b.image, a.image) < 0 ? b : a));
  const images = options
    .filter(({ image }) => compareImages(image, best) === 0)
    .map(({ symmetry }) => imageOf(symmetry, args));
  return { args: images[0].image, phases: distinctForms(images.map(({ phase }) => phase)) };
}

/**
 * The symbol is (-1)^phase times the one with these arguments, for each of the phases. If they differ, a symmetry maps
 * the symbol to itself, and it is 0 unless they agree.
 */
export function arranged({ name, args }: SymbolFactor): Arrangement {
  if (name === "w3f" || name === "w6f" || name === "w9f")
    return arrangements.get(name + String(args.map(byKey)), () => bestArrangement(name, args));
  return { args: name === "cg" ? args : args.toSorted(compareForms), phases: [LinearForm.ZERO] };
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
  const minuses = opaque
    .flatMap(({ base }) => (base.type === "symbol" ? base.args : []))
    .filter((form) => form.coefficients[0] < 0);
  const roots = linears.filter(({ exponent }) => !Number.isInteger(exponent));
  return (
    3 * (roots.length + linears.length) +
    2 * phase.coefficients.filter((value) => value % 2 !== 0).length +
    3 * minuses.length
  );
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
    return couplings(current, position, base.args).reduce((best, option) =>
      clumsiness(option) < clumsiness(best) ? option : best,
    );
  }, product);
}
