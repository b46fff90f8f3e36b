import { add, type Int, multiply } from "./int.js";

/** The exponents of some variables, packed into one integer as its digits, with the last variable lowest. */
export type Monomial = Int;

const BITS = 10;
const RADIX = 2 ** BITS;
export const MAX_DEGREE = RADIX - 1;

/** A monomial in up to three variables is below this, and bit operations read it. */
const SHORT = 2 ** (3 * BITS);

const places: Monomial[] = [1, 1 << BITS, 1 << (2 * BITS)];

/** A power of the variable that has `following` variables after it. */
export function powerAt(following: number, exponent: number): Monomial {
  if (following < 3) return exponent << (BITS * following);
  while (places.length <= following) places.push(multiply(places[places.length - 1], RADIX));
  return multiply(places[following], exponent);
}

/** The exponent of the variable that has `following` variables after it. */
export function exponentAt(monomial: Monomial, following: number): number {
  if (typeof monomial === "bigint") return Number((monomial >> BigInt(BITS * following)) & BigInt(MAX_DEGREE));
  if (monomial < SHORT) return following < 3 ? (monomial >> (BITS * following)) & MAX_DEGREE : 0;
  return Math.floor(monomial / RADIX ** following) & MAX_DEGREE;
}

export function monomialProduct(a: Monomial, b: Monomial): Monomial {
  return typeof a === "number" && typeof b === "number" && a + b < SHORT ? a + b : add(a, b);
}

export function monomialQuotient(a: Monomial, divisor: Monomial): Monomial {
  return typeof a === "number" && typeof divisor === "number" ? a - divisor : add(a, -divisor);
}
