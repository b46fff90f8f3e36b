import { gcd } from "../../numeric/integers/integers.js";

/**
 * An integer of any size: a number while it is safe, a bigint beyond, so `===` compares values.
 * Most coefficients in a table fit a double, and there this is several times faster than BigInt.
 */
export type Int = number | bigint;

const SAFE = Number.MAX_SAFE_INTEGER;
const BIG_SAFE = BigInt(SAFE);
const BIG_NEGATIVE_SAFE = -BIG_SAFE;

export function toInt(value: bigint): Int {
  return value <= BIG_SAFE && value >= BIG_NEGATIVE_SAFE ? Number(value) : value;
}

export function add(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (sum <= SAFE && sum >= -SAFE) return sum;
  }
  return toInt(BigInt(a) + BigInt(b));
}

export function multiply(a: Int, b: Int): Int {
  if (b === 1) return a;
  if (typeof a === "number" && typeof b === "number") {
    const product = a * b;
    if (product <= SAFE && product >= -SAFE) return product;
  }
  return toInt(BigInt(a) * BigInt(b));
}

/** The quotient, rounded towards zero. */
export function divide(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") return (a - (a % b)) / b;
  return toInt(BigInt(a) / BigInt(b));
}

export function remainder(a: Int, b: Int): Int {
  return typeof a === "number" && typeof b === "number" ? a % b : toInt(BigInt(a) % BigInt(b));
}

export function commonDivisor(a: Int, b: Int): Int {
  return typeof a === "number" && typeof b === "number" ? smallGcd(a, b) : toInt(gcd(BigInt(a), BigInt(b)));
}

export function smallGcd(a: number, b: number): number {
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return Math.abs(a);
}

export function smallLcm(a: number, b: number): number {
  return (a / smallGcd(a, b)) * b;
}

/** The remainder in [0, modulus). */
export function modulo(value: number, modulus: number): number {
  const rest = value % modulus;
  return rest < 0 ? rest + modulus : rest + 0;
}
