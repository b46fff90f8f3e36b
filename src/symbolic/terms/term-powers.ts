import { TooLarge } from "../../numeric/errors.js";
import { toDecimal } from "../../numeric/exact/decimal.js";
import { abs, gcd } from "../../numeric/integers/integers.js";
import { Radical } from "../../numeric/exact/radical.js";
import { type Constraint, type Domain, integer, nonNegative, zero } from "../domain/domain.js";
import { LinearForm } from "../algebra/linear-form.js";
import { NoCanonicalForm, Undefined } from "../symbolic-errors.js";
import { canonicalSum } from "./term-sum.js";
import {
  isNumber,
  multiplyTerms,
  negateTerm,
  ONE,
  powers,
  raiseTerm,
  scaleExponents,
  type Term,
  term,
} from "./term.js";

/** Products of terms in one multiplication of two sums. */
const MAX_TERM_PRODUCTS = 20_000;
/** Bits in the number of a product: about 2.5 million digits. */
const MAX_BITS = 2n ** 23n;
/** Factors that a product collects before equal ones are merged. */
const MAX_UNMERGED = 1000;
/** The highest power of anything but a single number. */
const MAX_EXPONENT = 200;

/** Thrown where the answer differs between parts of the domain; the work starts again on each part. */
export class Split extends Error {
  constructor(readonly parts: readonly Domain[]) {
    super("The domain must be split.");
  }
}

/** Whether constraints hold on the domain. Where they hold on only a part of it, the domain is split. */
export function decide(constraints: readonly Constraint[], domain: Domain): boolean {
  if (constraints.every((constraint) => domain.implies(constraint))) return true;
  const inside = domain.and(constraints);
  if (!inside) return false;
  throw new Split([inside, ...domain.without(constraints)]);
}

export function multiplySums(a: readonly Term[], b: readonly Term[], domain: Domain): readonly Term[] {
  if (a.length * b.length > MAX_TERM_PRODUCTS)
    throw new TooLarge("The product has too many terms under different roots.");
  const products = a.flatMap((left) => b.map((right) => multiplyTerms(left, right)));
  for (const { coefficient } of products) {
    if ((abs(coefficient.numerator) | coefficient.denominator) >> MAX_BITS)
      throw new TooLarge("The product has too many digits.");
  }
  const needsMerging =
    (a.length > 1 && b.length > 1) ||
    products.some(({ linears, factorials }) => linears.length + factorials.length > MAX_UNMERGED);
  return needsMerging ? canonicalSum(products, domain) : products;
}

/** Throws unless a canonical sum is nowhere 0 on the domain. */
export function requireNonZero(terms: readonly Term[], domain: Domain): void {
  if (terms.every(isNumber)) return;
  if (terms.length > 1 || terms[0].polynomials.length + terms[0].opaque.length > 0) {
    throw new NoCanonicalForm("A denominator does not split into linear factors.");
  }
  for (const { base, exponent } of terms[0].linears) {
    if (exponent > 0 && domain.canVanish(base) && decide([zero(base)], domain))
      throw new Undefined("Division by zero.");
  }
}

/** 1/(a + b√p) = (a - b√p)/(a² - b²p), one square-free p at a time. */
function rationalise(terms: readonly Term[], domain: Domain): readonly Term[] {
  if (terms.length === 1) return [raiseTerm(terms[0], -1)];
  const radicands = terms.map(({ coefficient }) => coefficient.radicand);
  const part = radicands.reduce(
    (p, radicand) => (p === 1n ? radicand : gcd(p, radicand) > 1n ? gcd(p, radicand) : p),
    1n,
  );
  if (part === 1n) throw new NoCanonicalForm("A sum with π in it cannot be divided by exactly.");
  const conjugate = terms.map((value, i) => (radicands[i] % part === 0n ? negateTerm(value) : value));
  return multiplySums(conjugate, rationalise(multiplySums(terms, conjugate, domain), domain), domain);
}

/** An integer power of a canonical sum. */
export function raiseSum(terms: readonly Term[], exponent: number, domain: Domain): readonly Term[] {
  if (terms.length === 0) {
    if (exponent < 0) throw new Undefined("Division by zero.");
    return exponent === 0 ? [ONE] : [];
  }
  if (exponent === 0) return [ONE];
  if (Math.abs(exponent) > MAX_EXPONENT && (terms.length > 1 || !isNumber(terms[0]))) {
    throw new TooLarge(`The exponent ${exponent} is past the limit of ${MAX_EXPONENT}.`);
  }
  if (terms.length === 1) return [raiseTerm(terms[0], exponent)];
  if (exponent < 0 && !terms.every(isNumber)) return [term({ opaque: powers([{ type: "bracket", terms }], exponent) })];
  const factor = exponent < 0 ? rationalise(terms, domain) : terms;
  let total = factor;
  for (let k = 1; k < Math.abs(exponent); k++) total = multiplySums(total, factor, domain);
  return total;
}

/** A canonical term as ±(a term whose factors are each non-negative), for the factors that `needsSign` picks. */
function orient(value: Term, needsSign: (exponent: number) => boolean, domain: Domain): Term {
  if ([...value.polynomials, ...value.opaque].some(({ exponent }) => needsSign(exponent))) {
    throw new NoCanonicalForm("The sign of a factor that is not linear cannot be settled under sqrt or abs.");
  }
  let flips = decide([integer(value.phase.scaled(1, 2))], domain) ? 0 : 1;
  const linears = value.linears.map(({ base, exponent }) => {
    const isKept =
      !needsSign(exponent) || (!domain.implies(nonNegative(base.negated())) && decide([nonNegative(base)], domain));
    if (!isKept) flips += exponent;
    return { base: isKept ? base : base.negated(), exponent };
  });
  const oriented = { ...value, phase: LinearForm.ZERO, linears };
  return flips % 2 === 0 ? oriented : negateTerm(oriented);
}

export function absoluteValue(terms: readonly Term[], domain: Domain): readonly Term[] {
  if (terms.every(isNumber))
    return toDecimal(
      terms.map(({ coefficient }) => coefficient),
      1,
    ).startsWith("-")
      ? terms.map(negateTerm)
      : terms;
  if (terms.length > 1) throw new NoCanonicalForm("The sign of a sum of different roots cannot be settled under abs.");
  return terms
    .map((value) => orient(value, (exponent) => Math.abs(exponent % 2) === 1, domain))
    .map((value) => (value.coefficient.sign < 0 ? negateTerm(value) : value));
}

export function squareRootOf(terms: readonly Term[], domain: Domain): readonly Term[] {
  if (terms.length === 0) return terms;
  const isRootFree = ({ coefficient, factorials, linears }: Term) =>
    coefficient.radicand === 1n &&
    coefficient.rootPiPower % 2 === 0 &&
    [...factorials, ...linears].every(({ exponent }) => Number.isInteger(exponent));
  if (terms.length > 1 || !isRootFree(terms[0])) throw new NoCanonicalForm("A root under a root is not supported.");
  const value = orient(terms[0], (exponent) => exponent % 4 !== 0, domain);
  if (value.coefficient.sign < 0) {
    if (value.linears.some(({ base, exponent }) => exponent > 0 && decide([zero(base)], domain))) return [];
    throw new Undefined("The square root of a negative number is not real.");
  }
  const { numerator, denominator, rootPiPower } = value.coefficient;
  const piPart = Radical.ROOT_PI.pow(rootPiPower / 2);
  return [
    term({
      coefficient: Radical.sqrt(numerator, denominator).times(piPart),
      factorials: scaleExponents(value.factorials, 1 / 2),
      linears: scaleExponents(value.linears, 1 / 2),
      polynomials: scaleExponents(value.polynomials, 1 / 2),
      opaque: scaleExponents(value.opaque, 1 / 2),
    }),
  ];
}
