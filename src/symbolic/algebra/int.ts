import { gcd } from "../../numeric/integers/integers.js";

/**
 * An integer of any size: a number while it is safe, a bigint beyond, so `===` compares values.
 * Most coefficients in a table fit a double, and there this is several times faster than BigInt.
 */
export type Int = number | bigint;

const SAFE = Number.MAX_SAFE_INTEGER;
const BIG_SAFE = BigInt(SAFE);
const BIG_NEGATIVE_SAFE = -BIG_SAFE;

/**
 * An empty list that is laid out for bigints from the start. Lists that begin with small numbers change their layout
 * as the numbers grow, and the engine then compiles every loop over them again.
 */
export function intList(): Int[] {
  const list: Int[] = [0n];
  list.pop();
  return list;
}

export function toInt(value: bigint): Int {
  return value <= BIG_SAFE && value >= BIG_NEGATIVE_SAFE ? Number(value) : value;
}

const toBig = (value: Int): bigint => (typeof value === "bigint" ? value : BigInt(value));

export function add(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (sum <= SAFE && sum >= -SAFE) return asInteger(sum);
  }
  if (a === 0 || b === 0) return a || b;
  return toInt(toBig(a) + toBig(b));
}

export function multiply(a: Int, b: Int): Int {
  if (b === 1) return a;
  if (b === -1 && a !== 0) return -a;
  if (typeof a === "number" && typeof b === "number") {
    const product = a * b;
    if (product <= SAFE && product >= -SAFE) return asInteger(product);
  }
  return toInt(toBig(a) * toBig(b));
}

/** total + a·b */
export function addProduct(total: Int, a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") return add(total, multiply(a, b));
  if (total === 0) return multiply(a, b);
  return toInt(b === -1 ? toBig(total) - toBig(a) : toBig(total) + (b === 1 ? toBig(a) : toBig(a) * toBig(b)));
}

/** The quotient, rounded towards zero. */
export function divide(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") return asInteger((a - (a % b)) / b);
  return toInt(toBig(a) / toBig(b));
}

export function remainder(a: Int, b: Int): Int {
  return typeof a === "number" && typeof b === "number" ? asInteger(a % b) : toInt(toBig(a) % toBig(b));
}

export function commonDivisor(a: Int, b: Int): Int {
  if (typeof b === "bigint") return toInt(gcd(toBig(a), b));
  return b !== 0 ? smallGcd(b, Number(remainder(a, b))) : a < 0 ? -a : a;
}

/**
 * The same integer, held as one. Arithmetic can leave a small integer, or -0, as a floating-point number, and one of
 * those slows down every array and field that it is put in.
 */
export const asInteger = (value: number): number => ((value | 0) === value ? value | 0 : value);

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
