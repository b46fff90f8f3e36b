// Finds a short way to print a polynomial that has no linear factor. It is grouped by the powers of one variable, of
// v(v+1) where it is symmetric in v, or of the books' X = b(b+1)+c(c+1)-a(a+1), and the shortest wins. So
// 3m² - j² - j is printed 3m² - j(j+1), and the numerator of {a b c; 2 c b} as 3X² - 3X - 4b(b+1)c(c+1).
import type { Int } from "../../symbolic/algebra/int.js";
import { compareNames, LinearForm } from "../../symbolic/algebra/linear-form.js";
import { Memo } from "../../symbolic/memo.js";
import { Polynomial } from "../../symbolic/algebra/polynomial.js";
import type { Namer } from "./abbreviations.js";
import { integer, linear, type Node, power, product, type Signed, sizeOf, sum, variable } from "./display-tree.js";

/** Past this many monomials, nobody reads the polynomial, and only the first way of grouping it is tried. */
const MAX_SIZE_FOR_SEARCH = 400;
/** A definition beside the formula costs about this many numbers and names. */
const COST_OF_DEFINITION = 6;

const magnitude = (value: Int): Node => integer(value < 0 ? -value : value);
const negated = ({ isNegative, node }: Signed): Signed => ({ isNegative: !isNegative, node });

function monomials(polynomial: Polynomial): Signed[] {
  const terms = polynomial.coefficients.map((coefficient, term) => {
    const exponents = polynomial.names.map((_, i) => polynomial.exponent(term, i));
    const node = product([
      magnitude(coefficient),
      ...exponents.map((exponent, i) => power(variable(polynomial.names[i]), exponent)),
    ]);
    return { isNegative: coefficient < 0, node, degree: exponents.reduce((total, exponent) => total + exponent, 0) };
  });
  return terms.sort((a, b) => b.degree - a.degree);
}

/** v(v+shift): the books' j(j+1), in whichever variable is a constant away from j. */
function casimir(name: string, shift: number): { polynomial: Polynomial; node: Node } {
  const forms = [LinearForm.variable(name), LinearForm.variable(name).shifted(shift)];
  const node = shift === 0 ? power(variable(name), 2) : product(forms.map(linear));
  return { polynomial: Polynomial.linear(forms[0]).times(Polynomial.linear(forms[1])), node };
}

/** The shift for which the polynomial could be one in v(v+shift), read off its two highest coefficients in v. */
function shiftOfSymmetry(coefficients: readonly Polynomial[]): number | undefined {
  const degree = coefficients.length - 1;
  if (degree < 2 || degree % 2 === 1) return undefined;
  const [next, leading] = coefficients.slice(-2);
  if (next.isZero) return 0;
  const shift = Math.round((2 * Number(next.coefficients[0])) / (degree * Number(leading.coefficients[0])));
  return Number.isSafeInteger(shift) && shift !== 0 && next.plus(leading, (-shift * degree) / 2).isZero
    ? shift
    : undefined;
}

/** The polynomial in powers of v² + shift·v + rest. Each digit is a pair: its parts without v and with v. */
function digitsIn(coefficients: readonly Polynomial[], shift: number, rest?: Polynomial): Polynomial[][] {
  const digits: Polynomial[][] = [];
  for (const remaining = [...coefficients]; remaining.length > 0; digits.push(remaining.splice(0, 2))) {
    for (let k = remaining.length - 1; k >= 2; k--) {
      if (remaining[k].isZero) continue;
      if (shift !== 0) remaining[k - 1] = remaining[k - 1].plus(remaining[k], -shift);
      if (rest) remaining[k - 2] = remaining[k - 2].plus(remaining[k].times(rest), -1);
    }
  }
  return digits;
}

function standsAfter(factor: Node, name: string): boolean {
  if (factor.type === "power") return standsAfter(factor.base, name);
  return factor.type === "variable" ? compareNames(factor.name, name) > 0 : factor.type !== "integer";
}

/** Σ coefficient·base^k, highest power first, each coefficient grouped in its turn. */
function inPowersOf(base: Node, coefficients: readonly Polynomial[]): Signed[] {
  return coefficients
    .map((coefficient, k) => {
      if (coefficient.isZero) return [];
      const { isNegative, factors, rest } = factored(coefficient);
      if (k === 0 && factors.length === 0 && rest) return isNegative ? rest.map(negated) : rest;
      // am(j+1) and (b+1)(c+1)X: a bare variable stands in its alphabetical place before the brackets.
      const place = base.type === "variable" ? factors.findIndex((factor) => standsAfter(factor, base.name)) : -1;
      const simple = factors.toSpliced(place < 0 ? factors.length : place, 0, power(base, k));
      return [{ isNegative, node: product(rest ? [...simple, sum(rest)] : simple) }];
    })
    .reverse()
    .flat();
}

/** Grouped by the powers of one variable, or of v(v+1) where the polynomial is symmetric in v. */
function collected(polynomial: Polynomial, position: number): Signed[] {
  const name = polynomial.names[position];
  const coefficients = polynomial.coefficientsIn(position);
  const shift = shiftOfSymmetry(coefficients);
  const digits = shift ? digitsIn(coefficients, shift) : undefined;
  if (!shift || !digits?.every((digit) => digit.at(1)?.isZero ?? true)) return inPowersOf(variable(name), coefficients);
  return inPowersOf(
    casimir(name, shift).node,
    digits.map(([even]) => even),
  );
}

/** With more monomials than this, some grouping is shorter than their plain list. */
const isWorthListing = (polynomial: Polynomial): boolean => polynomial.size <= 8 || polynomial.degree === 1;

/** Of equals, the later and more grouped. */
function shortest(candidates: readonly Signed[][]): Signed[] {
  if (candidates.length === 1) return candidates[0];
  const sizes = candidates.map((terms) => sizeOf(sum(terms), true));
  return candidates[sizes.lastIndexOf(Math.min(...sizes))];
}

/** A sum that starts with a positive term, and the sign taken out to make it so. */
function upright(terms: Signed[]): { isNegative: boolean; terms: Signed[] } {
  const isNegative = terms[0].isNegative;
  return { isNegative, terms: isNegative ? terms.map(negated) : terms };
}

/** Takes out the factors v, v+1, 2v-1 and the like, which are the ones that the coefficients of a grouping have. */
function simpleFactors(polynomial: Polynomial): { factors: Node[]; rest: Polynomial } {
  const factors: Node[] = [];
  let rest = polynomial;
  polynomial.names.forEach((name, position) => {
    // Floating point sifts the candidates; exact division decides.
    const before = factors.length;
    const values: number[] = [];
    for (let term = 0; term < rest.size; term++) {
      let value = Number(rest.coefficients[term]);
      for (let other = 0; other < rest.names.length; other++)
        if (other !== position) value *= (1.37 + other) ** rest.exponent(term, other);
      const exponent = rest.exponent(term, position);
      while (values.length <= exponent) values.push(0);
      values[exponent] += value;
    }
    for (let twiceRoot = 8; twiceRoot >= -12 && rest.size > 0 && values.length > 1; twiceRoot--) {
      let [value, scale] = [0, 0];
      for (let k = values.length - 1; k >= 0; k--) {
        value = (value * twiceRoot) / 2 + values[k];
        scale = (scale * Math.abs(twiceRoot)) / 2 + Math.abs(values[k]);
      }
      if (Math.abs(value) > 1e-9 * scale) continue;
      const form = LinearForm.of([name], [2], -twiceRoot).primitive();
      const divisor = Polynomial.linear(form, rest.names);
      let multiplicity = 0;
      for (let quotient = rest.dividedBy(divisor); quotient; quotient = rest.dividedBy(divisor), multiplicity++)
        rest = quotient;
      if (multiplicity > 0) factors.push(power(linear(form), multiplicity));
    }
    // 2c(b+1), but b(b+1)c(c+1).
    if (factors.length === before + 1 && factors[before].type === "variable" && factors[0].type === "sum")
      factors.unshift(...factors.splice(before));
  });
  return { factors, rest };
}

/** A non-zero polynomial as a sign, simple factors, and the grouped terms of what is left. */
function factored(polynomial: Polynomial): { isNegative: boolean; factors: Node[]; rest?: Signed[] } {
  if (polynomial.size === 1) {
    const [{ isNegative, node }] = monomials(polynomial);
    return { isNegative, factors: node.type === "product" ? [...node.factors] : [node] };
  }
  const { content, part } = polynomial.primitive();
  const { factors, rest } = part.degree > 1 ? simpleFactors(part) : { factors: [], rest: part };
  if (content !== 1 && content !== -1) factors.unshift(magnitude(content));
  if (rest.size === 1) return { isNegative: content < 0, factors: [...factors, monomials(rest)[0].node] };
  const remaining = rest === part ? rest : rest.primitive().part;
  const candidates = isWorthListing(remaining) ? [monomials(remaining)] : [];
  if (remaining.degree > 1) candidates.push(collected(remaining, bestVariable(remaining)));
  const { isNegative, terms } = upright(shortest(candidates));
  return { isNegative: isNegative !== content < 0, factors, rest: terms };
}

/** A variable in which the polynomial looks symmetric, or else the first. */
function bestVariable(polynomial: Polynomial): number {
  if (polynomial.names.length === 1) return 0;
  return Math.max(
    0,
    polynomial.names.findIndex((_, i) => shiftOfSymmetry(polynomial.coefficientsIn(i))),
  );
}

/** -X = v² + shift·v + rest, with v the variable that it singles out. */
function meaningOfX(
  names: readonly string[],
  position: number,
  shift: number,
): { v: Polynomial; rest: Polynomial; meaning: Signed[] } {
  const squares = names.map((name, i) => casimir(name, i === position ? shift : 1));
  const others = squares.filter((_, i) => i !== position);
  return {
    v: Polynomial.linear(LinearForm.variable(names[position]), names),
    rest: others[0].polynomial.plus(others[1].polynomial).scaled(-1).over(names),
    meaning: [...others, squares[position]].map(({ node }, i) => ({ isNegative: i === 2, node })),
  };
}

const meaningsOfX = new Memo<ReturnType<typeof meaningOfX>>();

/** In powers of X = b(b+1)+c(c+1)-a(a+1), or of Y or Z, which single out the second and the third variable. */
function inPowersOfX(polynomial: Polynomial, namer: Namer): Signed[] {
  const { names } = polynomial;
  const coefficients = names.map((_, i) => polynomial.coefficientsIn(i));
  const shifts = coefficients.map((own) => shiftOfSymmetry(own));
  const keyOf = (position: number) => `${names.join()} ${position} ${shifts[position] ?? 1}`;
  const symmetric = [0, 1, 2].filter((i) => shifts[i] !== undefined);
  const options = (symmetric.length > 0 ? symmetric : [0, 1, 2]).map((position) => {
    const { rest, v, meaning } = meaningsOfX.get(keyOf(position), () =>
      meaningOfX(names, position, shifts[position] ?? 1),
    );
    const digits = digitsIn(coefficients[position], shifts[position] ?? 1, rest).map(([even, odd], k) =>
      (odd ? even.plus(odd.times(v)) : even).scaled(k % 2 === 0 ? 1 : -1),
    );
    return { position, digits, meaning, size: digits.reduce((total, digit) => total + digit.size, 0) };
  });
  const { position, digits, meaning } = options.reduce((best, option) => (option.size < best.size ? option : best));
  return inPowersOf(
    namer.abbreviate("XYZ"[position], keyOf(position), () => sum(meaning)),
    digits,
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
  return { plain: shortest(plain), inX };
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
