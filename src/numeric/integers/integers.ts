export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

/** The number of binary digits of |n|; 0 for 0. */
export function bitLength(n: bigint): number {
  const size = Math.abs(Number(n));
  if (size < 2 ** 32) return 32 - Math.clz32(size);
  if (size < 2 ** 53) return 64 - Math.clz32(size / 2 ** 32);
  // Bisection by shifts, each of which leaves a shorter number: far cheaper than printing n.
  let rest = abs(n);
  let bits = 0;
  let step = size < Infinity ? Math.floor(Math.log2(size)) - 16 : 2 ** 29;
  while (rest >= 0x100000000n) {
    const top = rest >> BigInt(step);
    if (top > 0n) [rest, bits] = [top, bits + step];
    step = Math.ceil(step / 2);
  }
  return bits + bitLength(rest);
}

/** n·2^bits, rounded down. */
export function shift(n: bigint, bits: number): bigint {
  return n << BigInt(bits);
}

/** ⌊√n⌋ for n ≥ 0. */
export function isqrt(n: bigint): bigint {
  if (n < 0x10000000000000n) return BigInt(Math.floor(Math.sqrt(Number(n))));
  // One Newton step doubles the correct digits of the root of the upper half, and errs only upward.
  const quarter = (bitLength(n) >> 2) - 1;
  const guess = shift(isqrt(shift(n, -2 * quarter)), quarter);
  let root = (guess + n / guess) >> 1n;
  while (root * root > n) root--;
  return root;
}

/** Multiplies by halves, so that the large multiplications are few and balanced. */
export function product(factors: readonly bigint[], from = 0, to = factors.length): bigint {
  if (to - from > 8) {
    const middle = (from + to) >> 1;
    return product(factors, from, middle) * product(factors, middle, to);
  }
  let result = to > from ? factors[from] : 1n;
  for (let i = from + 1; i < to; i++) result *= factors[i];
  return result;
}

/** n modulo each of the moduli, by a remainder tree. */
export function remainders(n: bigint, moduli: readonly bigint[]): bigint[] {
  if (moduli.length <= 16 || abs(n) < 1n << 1024n) return moduli.map((modulus) => n % modulus);
  const groups: bigint[] = [];
  for (let i = 0; i < moduli.length; i += 4) groups.push(product(moduli, i, Math.min(i + 4, moduli.length)));
  const coarse = remainders(n, groups);
  return moduli.map((modulus, i) => coarse[i >> 2] % modulus);
}

/** A pair a ≥ b ≥ 0, and the unimodular matrix (p q; r s) that made it from an earlier pair. */
type Reduction = readonly [a: bigint, b: bigint, p: bigint, q: bigint, r: bigint, s: bigint];

/** Below this size Euclid's plain loop beats the recursion. */
const EUCLID_BITS = 256;
const EUCLID_LIMIT = 1n << 1024n;

function euclidStep([a, b, p, q, r, s]: Reduction): Reduction {
  const quotient = a / b;
  return [b, a - quotient * b, r, s, p - quotient * r, q - quotient * s];
}

/** Applies the matrix found for the leading bits to the whole pair, and restores a ≥ b ≥ 0. */
function applyLeading([a, b, p, q, r, s]: Reduction, [, , w, x, y, z]: Reduction): Reduction {
  let first = w * a + x * b;
  let second = y * a + z * b;
  if (first < 0n) [first, w, x] = [-first, -w, -x];
  if (second < 0n) [second, y, z] = [-second, -y, -z];
  if (first < second) [first, second, w, x, y, z] = [second, first, y, z, w, x];
  return [first, second, w * p + x * r, w * q + x * s, y * p + z * r, y * q + z * s];
}

/** Schönhage's half-gcd: Euclid's steps until b has half the bits of a. Any unimodular matrix keeps the gcd. */
function halve(a: bigint, b: bigint): Reduction {
  const bits = bitLength(a);
  const half = (bits >> 1) + 1;
  const goal = shift(1n, half);
  let state: Reduction = [a, b, 1n, 0n, 0n, 1n];
  while (state[1] >= goal) {
    if (bits > EUCLID_BITS) {
      const size = bitLength(state[0]);
      const dropped = Math.max(2 * half - size, size - half);
      const next = applyLeading(state, halve(shift(state[0], -dropped), shift(state[1], -dropped)));
      if (next[0] < state[0]) state = next;
    }
    if (state[1] >= goal) state = euclidStep(state);
  }
  return state;
}

/** The non-negative greatest common divisor, in subquadratic time. */
export function gcd(a: bigint, b: bigint): bigint {
  a = abs(a);
  b = abs(b);
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
    if (b > EUCLID_LIMIT) [a, b] = halve(a, b);
  }
  return a;
}
