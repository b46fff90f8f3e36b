import { bitLength, gcd, isqrt, product, remainders } from "./integers.js";
import { PRIMALITY_LIMIT, passesMillerRabin, primesThrough } from "./primes.js";

/** n = Π prime^exponent · rest, where `rest` is what bounded effort could not split. */
interface Factorization {
  readonly powers: Map<bigint, number>;
  rest: bigint;
}

const SMALL_TRIAL_LIMIT = 2 ** 12;
const LARGE_TRIAL_LIMIT = 2 ** 22;
/** Pollard's method gets this many steps on a number of up to 128 bits (0.1 s), and fewer on a longer one. */
const RHO_STEPS = 2 ** 19;
const RHO_MAX_BITS = 4096;

/** The largest e with prime^e dividing n ≠ 0, by repeated squaring of the prime. */
export function valuation(n: bigint, prime: bigint): number {
  if (n % prime !== 0n) return 0;
  const even = 2 * valuation(n, prime * prime);
  return even + (n % prime ** BigInt(even + 1) === 0n ? 1 : 0);
}

/** Takes all of the given primes out of `rest`. */
function divideOut(result: Factorization, primes: bigint[]): void {
  // Each round squares the moduli that still divide n; the first remainder left has the prime's exponent.
  const found: bigint[] = [];
  let moduli = primes;
  while (primes.length > 0) {
    const left = remainders(result.rest, moduli);
    primes.forEach((prime, i) => {
      const exponent = left[i] === 0n ? 0 : valuation(left[i], prime);
      if (exponent === 0) return;
      result.powers.set(prime, exponent);
      found.push(prime ** BigInt(exponent));
    });
    primes = primes.filter((_, i) => left[i] === 0n);
    moduli = moduli.filter((_, i) => left[i] === 0n).map((modulus) => modulus * modulus);
  }
  result.rest /= product(found);
}

/** A proper divisor of the composite n by Pollard's rho in Brent's form, unless the steps run out. */
function findDivisor(n: bigint, budget: { steps: number }): bigint | undefined {
  const root = isqrt(n);
  if (root * root === n) return root;
  const cost = Math.ceil(bitLength(n) / 128) ** 1.5;
  for (let increment = 1n, batch = 64; budget.steps > 0; increment++, batch = 1) {
    let [anchor, x, differences, divisor] = [2n, 2n, 1n, 1n];
    for (let step = 1; divisor === 1n && budget.steps > 0; step++, budget.steps -= cost) {
      x = (x * x + increment) % n;
      differences = (differences * (x - anchor)) % n;
      if (step % batch === 0) divisor = gcd(differences, n);
      if ((step & (step - 1)) === 0) anchor = x;
    }
    if (divisor !== 1n && divisor !== n) return divisor;
  }
  return undefined;
}

function splitRest(result: Factorization, steps: number): void {
  const budget = { steps };
  const pending = [result.rest];
  result.rest = 1n;
  for (let n = pending.pop(); n !== undefined; n = pending.pop()) {
    const seemsPrime = n < PRIMALITY_LIMIT ** 4n && passesMillerRabin(n);
    const divisor = seemsPrime ? undefined : findDivisor(n, budget);
    if (divisor !== undefined) pending.push(divisor, n / divisor);
    else if (seemsPrime && n < PRIMALITY_LIMIT) result.powers.set(n, (result.powers.get(n) ?? 0) + 1);
    else result.rest *= n;
  }
  // A prime found in one part may also lie in a part that was given up.
  for (const [prime, exponent] of result.powers) {
    const more = valuation(result.rest, prime);
    result.powers.set(prime, exponent + more);
    result.rest /= prime ** BigInt(more);
  }
}

/** Factors n ≥ 1 with bounded effort, always completely if it is a safe integer. */
export function factorize(n: bigint): Factorization {
  const result: Factorization = { powers: new Map(), rest: n };
  if (n <= Number.MAX_SAFE_INTEGER) {
    forEachPrimeFactor(Number(n), (prime, exponent) => result.powers.set(BigInt(prime), exponent));
    return { powers: result.powers, rest: 1n };
  }
  // The primes up to x multiply to about 1.44x bits, so a long value is searched well past any symbol that long.
  const limit = Math.min(Math.max(64 * bitLength(n), SMALL_TRIAL_LIMIT), LARGE_TRIAL_LIMIT);
  for (let low = 0, high = 256; low < limit && result.rest > 1n; low = high, high *= 4) {
    const primes = primesThrough(high).filter((prime) => prime > low && prime <= high);
    divideOut(result, Array.from(primes, BigInt));
  }
  if (result.rest > 1n && bitLength(result.rest) <= RHO_MAX_BITS) splitRest(result, RHO_STEPS);
  return result;
}

/** Visits each prime factor of a positive safe integer once. */
export function forEachPrimeFactor(n: number, visit: (prime: number, exponent: number) => void): void {
  const primes = primesThrough(Math.min(Math.sqrt(n), SMALL_TRIAL_LIMIT));
  for (let i = 0; i < primes.length && primes[i] <= SMALL_TRIAL_LIMIT && primes[i] * primes[i] <= n; i++) {
    let exponent = 0;
    for (; n % primes[i] === 0; n /= primes[i]) exponent++;
    if (exponent > 0) visit(primes[i], exponent);
  }
  if (n < SMALL_TRIAL_LIMIT ** 2) {
    if (n > 1) visit(n, 1);
    return;
  }
  const large: Factorization = { powers: new Map(), rest: BigInt(n) };
  splitRest(large, Infinity);
  for (const [prime, exponent] of large.powers) visit(Number(prime), exponent);
}
