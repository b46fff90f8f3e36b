import { TooLarge } from "../../numeric/errors.js";
import { spend } from "../../numeric/work-limits.js";
import { gcd } from "../../numeric/integers/integers.js";
import { Radical } from "../../numeric/exact/radical.js";
import { canonicalTerm, factoredPolynomial, flatten } from "./canonical.js";
import { simplestPhase } from "../domain/congruences.js";
import type { Domain } from "../domain/domain.js";
import { commonBases } from "./factorials.js";
import { type Int, toInt } from "../algebra/int.js";
import { LinearForm, namesIn } from "../algebra/linear-form.js";
import { MAX_DEGREE } from "../algebra/monomial.js";
import { Polynomial } from "../algebra/polynomial.js";
import { byKey, multiplyTerms, opaqueKey, type Power, powersKey, type Term, term } from "./term.js";

/** Monomials times degree of a sum's polynomial. At this figure a sum takes about ten seconds. */
const MAX_POLYNOMIAL_WORK = 4e6;

/** In the unit of the work limit. */
const WORK_PER_FACTOR = 5000;

/** polynomial · Π factor^exponent, over a list of factors that all the terms share. */
interface Partial {
  readonly exponents: readonly number[];
  readonly polynomial: Polynomial;
}

/** Adds by halves, taking out common factors at each level, so that most products are between short polynomials. */
function addByHalves(partials: readonly Partial[], factors: readonly Polynomial[]): Partial {
  if (partials.length === 1) return partials[0];
  const middle = partials.length >> 1;
  const left = addByHalves(partials.slice(0, middle), factors);
  const right = addByHalves(partials.slice(middle), factors);
  const exponents: number[] = [];
  let first = left.polynomial;
  let second = right.polynomial;
  for (let i = 0; i < factors.length; i++) {
    const common = Math.min(left.exponents[i], right.exponents[i]);
    exponents.push(common);
    for (let power = common; power < left.exponents[i]; power++) first = first.times(factors[i]);
    for (let power = common; power < right.exponents[i]; power++) second = second.times(factors[i]);
  }
  return { exponents, polynomial: first.plus(second) };
}

function checkLength(partials: readonly Partial[], factors: readonly Polynomial[], variables: number): void {
  const degrees = partials.map(() => 0);
  const sizes = partials.map(() => 1);
  factors.forEach((factor, i) => {
    let common = Infinity;
    for (let k = 0; k < partials.length; k++) common = Math.min(common, partials[k].exponents[i]);
    for (let k = 0; k < partials.length; k++) {
      const excess = partials[k].exponents[i] - common;
      if (excess === 0) continue;
      degrees[k] += excess * factor.degree;
      sizes[k] *= factor.size ** excess;
    }
  });
  const degree = degrees.reduce((most, own) => Math.max(most, own));
  const products = sizes.reduce((total, size) => total + size);
  let dense = 1;
  for (let k = 1; k <= variables; k++) dense *= (degree + k) / k;
  if (degree > MAX_DEGREE || Math.min(dense, products) * degree > MAX_POLYNOMIAL_WORK) {
    throw new TooLarge(
      `The sum is a polynomial of degree ${degree} in ${variables} variables: too long to multiply out.`,
    );
  }
}

/** coefficient · Π base^exponent, over a list of bases that all the products share. */
interface Product {
  readonly coefficient: Int;
  readonly exponents: readonly number[];
}

/** The sum as its common factors times a factored polynomial. The bases are primitive. */
export function sumOfProducts(bases: readonly (LinearForm | Polynomial)[], products: readonly Product[]): Term {
  const names = namesIn(bases);
  const factors = bases.map((base) => (base instanceof LinearForm ? Polynomial.linear(base, names) : base.over(names)));
  const partials = products.map(({ coefficient, exponents }) => ({
    exponents,
    polynomial: Polynomial.constant(coefficient, names),
  }));
  checkLength(partials, factors, names.length);
  const { exponents, polynomial } = addByHalves(partials, factors);
  const linears: Power<LinearForm>[] = [];
  const polynomials: Power<Polynomial>[] = [];
  bases.forEach((base, i) => {
    if (exponents[i] === 0) return;
    if (base instanceof LinearForm) linears.push({ base, exponent: exponents[i] });
    else polynomials.push({ base, exponent: exponents[i] });
  });
  return multiplyTerms(term({ linears, polynomials }), term(factoredPolynomial(polynomial)));
}

/** Adds flattened terms that differ only by rational functions, and factors the result. */
function addLike(terms: readonly Term[]): Term {
  const positions = new Map<string, number>();
  const bases: (LinearForm | Polynomial)[] = [];
  const sparse = terms.map(({ linears, polynomials }) =>
    [...linears, ...polynomials].map(({ base, exponent }) => {
      const key = base.key;
      if (!positions.has(key)) positions.set(key, bases.push(base) - 1);
      return { position: positions.get(key) ?? 0, exponent };
    }),
  );
  const denominator = terms.reduce((lcm, { coefficient: c }) => (lcm / gcd(lcm, c.denominator)) * c.denominator, 1n);
  const products = terms.map(({ coefficient }, i) => {
    const exponents = bases.map(() => 0);
    for (const { position, exponent } of sparse[i]) exponents[position] += exponent;
    return { exponents, coefficient: toInt(coefficient.numerator * (denominator / coefficient.denominator)) };
  });
  const first = terms[0].coefficient;
  const coefficient = first.times(Radical.of(first.denominator, first.numerator * denominator));
  return multiplyTerms({ ...terms[0], coefficient, linears: [], polynomials: [] }, sumOfProducts(bases, products));
}

/** The same for flattened terms whose ratio is a rational function. */
function likenessKey({ coefficient, phase, factorials, linears, opaque }: Term): string {
  const roots = linears.filter(({ exponent }) => !Number.isInteger(exponent)).map(({ base }) => base.key);
  const factors = `${roots.sort().join()}|${powersKey(factorials, byKey)}|${powersKey(opaque, opaqueKey)}`;
  return `${coefficient.rootPiPower}|${String(coefficient.radicand).padStart(20)}|${phase.key}|${factors}`;
}

/** Like terms added and factored, and zeros dropped. The terms that come out are not yet canonical. */
export function combineTerms(terms: readonly Term[], domain: Domain): Term[] {
  const bases = commonBases(terms, domain);
  const classes = new Map<string, Term[]>();
  for (const value of terms) {
    const flat = flatten(value, bases);
    spend(WORK_PER_FACTOR * (flat.linears.length + value.factorials.length + 1));
    if (flat.coefficient.isZero) continue;
    const simplest = simplestPhase(flat.phase, domain);
    const coefficient = simplest.sign < 0 ? flat.coefficient.negated() : flat.coefficient;
    const like = { ...flat, coefficient, phase: simplest.phase };
    const key = likenessKey(like);
    if (!classes.get(key)?.push(like)) classes.set(key, [like]);
  }
  return [...classes]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, like]) => (like.length === 1 ? like[0] : addLike(like)))
    .filter(({ coefficient }) => !coefficient.isZero);
}

/** The canonical form of a sum: terms under different roots stay apart, and each is canonical. */
export function canonicalSum(terms: readonly Term[], domain: Domain): Term[] {
  return (terms.length > 1 ? combineTerms(terms, domain) : terms)
    .map((value) => canonicalTerm(value, domain))
    .filter(({ coefficient }) => !coefficient.isZero);
}
