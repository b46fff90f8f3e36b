import { TooLarge } from "../../numeric/errors.js";
import { abs, gcd } from "../../numeric/integers/integers.js";
import type { Constraint, Domain } from "../domain/domain.js";
import { NoCanonicalForm, Undefined } from "../symbolic-errors.js";
import { canonicalSum } from "./term-sum.js";
import { isNumber, multiplyTerms, negateTerm, ONE, powers, raiseTerm, type Term, term } from "./term.js";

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
