import { abs, gcd } from "../../numeric/integers/integers.js";
import { type Int, modulo, remainder } from "./int.js";

/** A polynomial in one variable, lowest power first. */
type Univariate = readonly Int[];

export interface RationalRoot {
  readonly numerator: bigint;
  readonly denominator: bigint;
  readonly multiplicity: number;
}

/** A root is missed only if it meets another root modulo every one of this many primes. */
const MAX_PRIMES = 12;

/** Without rational roots, a polynomial has no root modulo about one prime in three. This many are looked at first. */
const SIEVE_PRIMES = 10;

/** denominator^degree times the value at numerator/denominator. */
export function scaledValue(polynomial: Univariate, numerator: bigint, denominator: bigint): bigint {
  let value = 0n;
  let scale = 1n;
  for (let power = polynomial.length - 1; power >= 0; power--) {
    value = value * numerator + BigInt(polynomial[power]) * scale;
    scale *= denominator;
  }
  return value;
}

function nextPrime(after: number): number {
  for (let candidate = after + 1; ; candidate++) {
    let divisor = 2;
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor++;
    if (divisor * divisor > candidate) return candidate;
  }
}

function valueModulo(residues: readonly number[], x: number, prime: number): number {
  let value = 0;
  for (let power = residues.length - 1; power >= 0; power--) value = (value * x + residues[power]) % prime;
  return value;
}

function residuesOf(polynomial: Univariate, prime: number): number[] {
  const residues: number[] = [];
  for (let k = 0; k < polynomial.length; k++) residues.push(modulo(Number(remainder(polynomial[k], prime)), prime));
  return residues;
}

/** Whether some small prime shows that there is no rational root, as one nearly always does if there is none. */
function isRootless(polynomial: Univariate): boolean {
  for (
    let tried = 0, prime = nextPrime(2 * polynomial.length);
    tried < SIEVE_PRIMES;
    tried++, prime = nextPrime(prime)
  ) {
    const residues = residuesOf(polynomial, prime);
    let residue = 0;
    while (residue < prime && valueModulo(residues, residue, prime) !== 0) residue++;
    if (residue === prime && residues[residues.length - 1] !== 0) return true;
  }
  return false;
}

function derivative(polynomial: Univariate): bigint[] {
  return polynomial.slice(1).map((coefficient, power) => BigInt(coefficient) * BigInt(power + 1));
}

/** Newton's iteration takes a simple root modulo a prime to a root modulo a power of it beyond `bound`. */
function liftRoot(polynomial: Univariate, residue: number, prime: number, bound: bigint) {
  const slope = derivative(polynomial);
  const slopeResidue = valueModulo(residuesOf(slope, prime), residue, prime);
  let smallInverse = 1;
  while ((smallInverse * slopeResidue) % prime !== 1) smallInverse++;
  let [root, inverse, modulus] = [BigInt(residue), BigInt(smallInverse), BigInt(prime)];
  const valueAt = (terms: Univariate) =>
    terms.reduceRight<bigint>((value, coefficient) => (value * root + BigInt(coefficient)) % modulus, 0n);
  while (modulus <= bound) {
    modulus *= modulus;
    root = (root - valueAt(polynomial) * inverse) % modulus;
    if (modulus <= bound) inverse = (inverse * (2n - valueAt(slope) * inverse)) % modulus;
  }
  return { root, modulus };
}

/** The rational root, if any, that lies over a root modulo a prime which does not divide the leading coefficient. */
function rootOver(polynomial: Univariate, residue: number, prime: number): RationalRoot | "none" | "unsure" {
  // A root of multiplicity m is a simple root of the (m-1)th derivative.
  let simple = polynomial;
  let multiplicity = 1;
  for (; valueModulo(residuesOf(derivative(simple), prime), residue, prime) === 0; multiplicity++) {
    simple = derivative(simple);
  }
  // leading·root is an integer, and by Cauchy's bound at most twice the largest coefficient.
  const leading = BigInt(polynomial[polynomial.length - 1]);
  const largest = polynomial.reduce<bigint>((most, c) => (abs(BigInt(c)) > most ? abs(BigInt(c)) : most), 0n);
  const { root, modulus } = liftRoot(simple, residue, prime, 4n * largest);
  let numerator = (leading * root) % modulus;
  if (2n * abs(numerator) > modulus) numerator -= numerator > 0n ? modulus : -modulus;
  if (abs(numerator) <= 2n * largest && scaledValue(polynomial, numerator, leading) === 0n) {
    const divisor = gcd(numerator, leading);
    return { numerator: numerator / divisor, denominator: leading / divisor, multiplicity };
  }
  return multiplicity === 1 ? "none" : "unsure";
}

/** The rational roots of an integer polynomial whose leading coefficient is not 0. */
export function rationalRoots(polynomial: Univariate): RationalRoot[] {
  const roots: RationalRoot[] = [];
  let prime = Math.max(22, 2 * polynomial.length);
  let unsure = polynomial.length > 1 && !isRootless(polynomial);
  for (let tried = 0; unsure && tried < MAX_PRIMES;) {
    prime = nextPrime(prime);
    const residues = residuesOf(polynomial, prime);
    if (residues[residues.length - 1] === 0) continue;
    tried++;
    unsure = false;
    for (let residue = 0; residue < prime; residue++) {
      if (valueModulo(residues, residue, prime) !== 0) continue;
      const root = rootOver(polynomial, residue, prime);
      if (root === "unsure") unsure = true;
      else if (
        root !== "none" &&
        !roots.some((known) => known.numerator * root.denominator === root.numerator * known.denominator)
      ) {
        roots.push(root);
      }
    }
  }
  return roots;
}
