// Finds a short way to print a polynomial that has no linear factor. It is grouped by the powers of one variable, of
// v(v+1) where it is symmetric in v, or of the books' X = b(b+1)+c(c+1)-a(a+1), and the shortest wins. So
// 3m² - j² - j is printed 3m² - j(j+1), and the numerator of {a b c; 2 c b} as 3X² - 3X - 4b(b+1)c(c+1).
import { digitsInX, inCasimir, shiftOfSymmetry } from "../../symbolic/algebra/casimirs.js";
import type { Int } from "../../symbolic/algebra/int.js";
import { compareNames, LinearForm } from "../../symbolic/algebra/linear-form.js";
import { Polynomial } from "../../symbolic/algebra/polynomial.js";
import { polynomialOf } from "../../symbolic/algebra/rows.js";
import type { Namer } from "./abbreviations.js";
import {
  factorsOf,
  integer,
  isOne,
  linear,
  type Node,
  power,
  product,
  type Signed,
  sizeOf,
  sum,
  variable,
} from "./display-tree.js";

/** Past this many monomials, nobody reads the polynomial, and only the first way of grouping it is tried. */
const MAX_SIZE_FOR_SEARCH = 400;
/** A definition beside the formula costs about this many numbers and names. */
const COST_OF_DEFINITION = 6;

const magnitude = (value: Int): Node => integer(value < 0 ? -value : value);

function negated(terms: readonly Signed[]): Signed[] {
  const opposite: Signed[] = [];
  for (let i = 0; i < terms.length; i++) opposite.push({ isNegative: !terms[i].isNegative, node: terms[i].node });
  return opposite;
}

/** One term, without its sign. */
function monomial(polynomial: Polynomial, term: number): Node {
  let node = magnitude(polynomial.coefficients[term]);
  for (let i = 0; i < polynomial.names.length; i++) {
    const exponent = polynomial.exponent(term, i);
    if (exponent === 0) continue;
    const factor = power(variable(polynomial.names[i]), exponent);
    node = isOne(node)
      ? factor
      : { type: "product", factors: node.type === "product" ? node.factors.concat(factor) : [node, factor] };
  }
  return node;
}

function degreeOf(polynomial: Polynomial, term: number): number {
  let degree = 0;
  for (let i = 0; i < polynomial.names.length; i++) degree += polynomial.exponent(term, i);
  return degree;
}

/** The plain list, highest degree first. */
function monomials(polynomial: Polynomial): Signed[] {
  const terms: Signed[] = [];
  // In one variable, the terms are in that order already.
  const isSorted = polynomial.names.length === 1;
  for (let degree = polynomial.degree; terms.length < polynomial.size; degree--) {
    for (let term = 0; term < polynomial.size; term++) {
      if (isSorted || degreeOf(polynomial, term) === degree)
        terms.push({ isNegative: polynomial.coefficients[term] < 0, node: monomial(polynomial, term) });
    }
  }
  return terms;
}

/** v(v+shift): the books' j(j+1), in whichever variable is a constant away from j. */
function casimir(name: string, shift: number): Node {
  return shift === 0 ? power(variable(name), 2) : product([variable(name), linear(LinearForm.of([name], [1], shift))]);
}

function standsAfter(factor: Node, name: string): boolean {
  if (factor.type === "power") return standsAfter(factor.base, name);
  return factor.type === "variable" ? compareNames(factor.name, name) > 0 : factor.type !== "integer";
}

/** Σ coefficient·base^k, highest power first, each coefficient grouped in its turn. */
function inPowersOf(base: Node, coefficients: readonly Polynomial[]): Signed[] {
  const terms: Signed[] = [];
  for (let k = coefficients.length - 1; k >= 0; k--) {
    if (coefficients[k].isZero) continue;
    const { isNegative, factors, rest } = factored(coefficients[k]);
    if (k === 0 && factors.length === 0 && rest) return terms.concat(isNegative ? negated(rest) : rest);
    // am(j+1) and (b+1)(c+1)X: a bare variable stands in its alphabetical place before the brackets.
    let place = base.type === "variable" ? 0 : factors.length;
    while (place < factors.length && base.type === "variable" && !standsAfter(factors[place], base.name)) place++;
    if (k > 0 && place < factors.length) factors.splice(place, 0, power(base, k));
    else if (k > 0) factors.push(power(base, k));
    if (rest) factors.push(sum(rest));
    terms.push({ isNegative, node: product(factors) });
  }
  return terms;
}

/** Grouped by the powers of one variable, or of v(v+1) where the polynomial is symmetric in v. */
function collected(polynomial: Polynomial, position: number): Signed[] {
  const name = polynomial.names[position];
  const shift = shiftOfSymmetry(polynomial, position);
  const digits = shift && inCasimir(polynomial, position, shift);
  if (digits) return inPowersOf(casimir(name, shift), digits);
  return polynomial.names.length === 1
    ? monomials(polynomial)
    : inPowersOf(variable(name), polynomial.coefficientsIn(position));
}

/** With more monomials than this, some grouping is shorter than their plain list. */
const isWorthListing = (polynomial: Polynomial): boolean => polynomial.size <= 8 || polynomial.degree === 1;

/** Of equals, the later and more grouped. */
const shorter = (earlier: Signed[], later: Signed[]): Signed[] =>
  sizeOf(sum(earlier), true) < sizeOf(sum(later), true) ? earlier : later;

/** A sum that starts with a positive term, and the sign taken out to make it so. */
function upright(terms: Signed[]): { isNegative: boolean; terms: Signed[] } {
  const isNegative = terms[0].isNegative;
  return { isNegative, terms: isNegative ? negated(terms) : terms };
}

/** In floating point, the polynomial in one variable that is left when the others take values of no significance. */
function sampled(polynomial: Polynomial, position: number): number[] {
  const values: number[] = [];
  for (let k = polynomial.degreeIn(position); k >= 0; k--) values.push(0);
  for (let term = 0; term < polynomial.size; term++) {
    let value = Number(polynomial.coefficients[term]);
    for (let other = 0; other < polynomial.names.length; other++) {
      for (let k = other === position ? 0 : polynomial.exponent(term, other); k > 0; k--) value *= 1.37 + other;
    }
    values[polynomial.exponent(term, position)] += value;
  }
  return values;
}

/** Twice each of the numbers 4, 7/2, ..., -6 that may be a root. Floating point sifts them; exact division decides. */
function likelyRoots(values: readonly number[]): number[] {
  const roots: number[] = [];
  for (let twice = 8; twice >= -12; twice--) {
    let value = 0;
    let scale = 0;
    for (let k = values.length - 1; k >= 0; k--) {
      value = (value * twice) / 2 + values[k];
      scale = (scale * Math.abs(twice)) / 2 + Math.abs(values[k]);
    }
    if (!(Math.abs(value) > 1e-9 * scale)) roots.push(twice);
  }
  return roots;
}

/** Moves to `factors` those like v, v+1 and 2v-1, which are the ones that the coefficients of a grouping have. */
function withoutSimpleFactors(polynomial: Polynomial, factors: Node[]): Polynomial {
  let rest = polynomial;
  for (let position = 0; position < polynomial.names.length; position++) {
    const before = factors.length;
    const roots = likelyRoots(sampled(rest, position));
    for (let i = 0; i < roots.length; i++) {
      const form = LinearForm.of([polynomial.names[position]], [2], -roots[i]).primitive();
      const divisor = Polynomial.linear(form, rest.names);
      let multiplicity = 0;
      for (let quotient = rest.dividedBy(divisor); quotient; quotient = rest.dividedBy(divisor), multiplicity++)
        rest = quotient;
      if (multiplicity > 0) factors.push(power(linear(form), multiplicity));
    }
    // 2c(b+1), but b(b+1)c(c+1).
    if (factors.length === before + 1 && factors[before].type === "variable" && factors[0].type === "sum")
      factors.unshift(...factors.splice(before));
  }
  return rest;
}

/** A non-zero polynomial as a sign, simple factors, and the grouped terms of what is left. */
function factored(polynomial: Polynomial): { isNegative: boolean; factors: Node[]; rest: Signed[] | undefined } {
  if (polynomial.size === 1)
    return {
      isNegative: polynomial.coefficients[0] < 0,
      factors: factorsOf(monomial(polynomial, 0)).slice(),
      rest: undefined,
    };
  const { content, part } = polynomial.primitive();
  const factors: Node[] = [];
  const rest = part.degree > 1 ? withoutSimpleFactors(part, factors) : part;
  if (content !== 1 && content !== -1) factors.unshift(magnitude(content));
  if (rest.size === 1) return { isNegative: content < 0, factors, rest: undefined };
  const { isNegative, terms } = upright(grouped(rest === part ? rest : rest.primitive().part));
  return { isNegative: isNegative !== content < 0, factors, rest: terms };
}

function grouped(polynomial: Polynomial): Signed[] {
  const position = bestVariable(polynomial);
  const isPlain = polynomial.degree === 1 || (polynomial.names.length === 1 && !shiftOfSymmetry(polynomial, position));
  if (isPlain) return monomials(polynomial);
  const terms = collected(polynomial, position);
  return isWorthListing(polynomial) ? shorter(monomials(polynomial), terms) : terms;
}

/** A variable in which the polynomial looks symmetric, or else the first. */
function bestVariable(polynomial: Polynomial): number {
  const count = polynomial.names.length;
  for (let i = 0; count > 1 && i < count; i++) if (shiftOfSymmetry(polynomial, i)) return i;
  return 0;
}

/** The Casimirs of the other two variables, less that of the one that X singles out. */
function meaningOfX(names: readonly string[], position: number, shift: number): Node {
  const others = names.filter((_, i) => i !== position).map((name) => ({ isNegative: false, node: casimir(name, 1) }));
  return sum([...others, { isNegative: true, node: casimir(names[position], shift) }]);
}

/** In powers of X = b(b+1)+c(c+1)-a(a+1), or of Y or Z, which single out the second and the third variable. */
function inPowersOfX(polynomial: Polynomial, namer: Namer): Signed[] {
  const { names } = polynomial;
  const shifts = names.map((_, i) => shiftOfSymmetry(polynomial, i));
  const symmetric = [0, 1, 2].filter((i) => shifts[i] !== undefined);
  const options = (symmetric.length > 0 ? symmetric : [0, 1, 2]).map((position) => {
    const shift = shifts[position] ?? 1;
    const digits = digitsInX(polynomial, position, shift);
    return { position, shift, digits, size: digits.reduce((total, terms) => total + terms.length, 0) };
  });
  const { position, shift, digits } = options.reduce((best, option) => (option.size < best.size ? option : best));
  const key = `${names.join()} ${position} ${shift}`;
  return inPowersOf(
    namer.abbreviate("XYZ"[position], key, () => meaningOfX(names, position, shift)),
    digits.map((terms) => polynomialOf(names, terms)),
  );
}

/** The formats of one result are written one after another, and share the search. */
let lastSearch: ({ polynomial: Polynomial; namer: Namer } & ReturnType<typeof candidatesFor>) | undefined;

function candidatesFor(polynomial: Polynomial, namer: Namer): { plain: Signed[]; inX?: Signed[] } {
  const { names, size } = polynomial;
  const inX = names.length === 3 ? inPowersOfX(polynomial, namer) : undefined;
  // Two names or numbers for each monomial are about the least that any other grouping takes.
  if (inX && (size > MAX_SIZE_FOR_SEARCH || sizeOf(sum(inX), true) <= 2 * size)) return { plain: inX, inX };
  const positions = names.length === 2 && size <= MAX_SIZE_FOR_SEARCH ? [0, 1] : [bestVariable(polynomial)];
  const plain = [
    ...(isWorthListing(polynomial) ? [monomials(polynomial)] : []),
    ...positions.map((position) => collected(polynomial, position)),
  ];
  return { plain: plain.reduce(shorter), inX };
}

/** The shortest way found to write a primitive polynomial, with its abbreviations either named or written out. */
export function groupPolynomial(polynomial: Polynomial, namer: Namer, isWrittenOut: boolean): Signed {
  if (lastSearch?.polynomial !== polynomial || lastSearch.namer !== namer)
    lastSearch = { polynomial, namer, ...candidatesFor(polynomial, namer) };
  const { plain, inX } = lastSearch;
  const cost = (terms: Signed[]) => sizeOf(sum(terms), isWrittenOut);
  const isXShorter = inX && inX !== plain && cost(inX) + (isWrittenOut ? 0 : COST_OF_DEFINITION) <= cost(plain);
  const { isNegative, terms } = upright(isXShorter ? inX : plain);
  return { isNegative, node: sum(terms) };
}
