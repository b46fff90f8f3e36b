import { forEachPrimeFactor, valuation } from "./factorize.js";
import { abs, product, remainders } from "./integers.js";
import { undertake } from "../work-limits.js";
import { primesThrough } from "./primes.js";

/** Pairs of a number and its exponent, a multiple of 1/2. */
export type Powers = readonly (readonly [n: number, exponent: number])[];

/** Π primes[i]^exponents[i], with distinct primes and exponents that are multiples of 1/2. */
export interface PrimePowers {
  readonly primes: readonly number[];
  readonly exponents: readonly number[];
}

/** The largest factorial that is factored by a sieve; it bounds the table of primes at 6 MB. */
const SIEVE_LIMIT = 2e7;
/** Up to here a sieve is so cheap that no other plan is worth weighing. */
const ALWAYS_SIEVE = 2000;

/** Nanoseconds to factor one integer near n on its own. */
function factoringWork(n: number): number {
  return n < 2 ** 24 ? 300 + Math.sqrt(n) : 20_000 + 100 * n ** 0.25;
}

export function factorPowers(powers: Powers): PrimePowers {
  const total = new Map<number, number>();
  for (const [n, exponent] of powers) {
    if (exponent === 0) continue;
    forEachPrimeFactor(n, (prime, count) => total.set(prime, (total.get(prime) ?? 0) + count * exponent));
  }
  return { primes: [...total.keys()], exponents: [...total.values()] };
}

/** The integers in (low, high], each raised to the exponent. */
interface Run {
  readonly low: number;
  readonly high: number;
  readonly exponent: number;
}

/** What is left of a product of factorials once equal integers have cancelled. */
function uncancelledRuns(factorials: Powers): Run[] {
  const descending = [...factorials].sort((a, b) => b[0] - a[0]);
  const runs: Run[] = [];
  let exponent = 0;
  descending.forEach(([high, own], i) => {
    const low = i + 1 < descending.length ? descending[i + 1][0] : 0;
    exponent += own;
    if (exponent !== 0 && high > low) runs.push({ low, high, exponent });
  });
  return runs;
}

/** Nanoseconds for each of the two ways to factor the runs. */
function plan(runs: readonly Run[]): { bySieve: number; oneByOne: number } {
  const top = runs.length > 0 ? runs[0].high : 0;
  return {
    bySieve: top > SIEVE_LIMIT ? Infinity : 20 * top,
    oneByOne: runs.reduce((sum, { low, high }) => sum + (high - low) * factoringWork(high), 0),
  };
}

/** Estimated nanoseconds to factor a product of factorials. */
export function factorialWork(factorials: Powers): number {
  const { bySieve, oneByOne } = plan(uncancelledRuns(factorials));
  return Math.min(bySieve, oneByOne);
}

/** Estimated bits of a ratio of factorials in lowest terms, if it is balanced as the symbols' are. */
export function factorialBits(factorials: Powers): number {
  const runs = uncancelledRuns(factorials);
  const bits = runs.reduce(
    (sum, { low, high, exponent }) => sum + (high - low) * Math.abs(exponent) * Math.log2(high),
    0,
  );
  return Math.min(bits, 3 * (runs[0]?.high ?? 0));
}

/** Legendre's formula: n! holds p to the power ⌊n/p⌋ + ⌊n/p²⌋ + … */
function byLegendre(factorials: Powers, top: number): PrimePowers {
  const table = primesThrough(top);
  const primes: number[] = [];
  const exponents: number[] = [];
  for (let i = 0; i < table.length && table[i] <= top; i++) {
    primes.push(table[i]);
    exponents.push(0);
  }
  for (const factorial of factorials) {
    const n = factorial[0] | 0;
    const exponent = factorial[1];
    for (let i = 0; i < primes.length && table[i] <= n; i++) {
      const prime = table[i];
      let count = 0;
      for (let rest = n; rest >= prime; count += rest) rest = (rest / prime) | 0;
      exponents[i] += count * exponent;
    }
  }
  return { primes, exponents };
}

/** Factors Π (n!)^exponent. Huge factorials are cheap where they nearly cancel. */
export function factorFactorials(factorials: Powers): PrimePowers {
  let top = 0;
  for (const factorial of factorials) top = Math.max(top, factorial[0]);
  if (top <= ALWAYS_SIEVE) return byLegendre(factorials, top);
  const runs = uncancelledRuns(factorials);
  const { bySieve, oneByOne } = plan(runs);
  undertake(Math.min(bySieve, oneByOne), `The factorial of ${top}`);
  if (bySieve < oneByOne) {
    const ends = runs.flatMap(({ low, high, exponent }): Powers => [
      [high, exponent],
      [low, -exponent],
    ]);
    return byLegendre(ends, runs[0].high);
  }
  return factorPowers(
    runs.flatMap(({ low, high, exponent }) =>
      Array.from({ length: high - low }, (_, i) => [high - i, exponent] as const),
    ),
  );
}

/** Π prime^count(exponent), over the primes whose count is positive. */
export function multiplyOut({ primes, exponents }: PrimePowers, count: (exponent: number) => number): bigint {
  const factors: bigint[] = [];
  let word = 1;
  for (let i = 0; i < primes.length; i++) {
    let times = count(exponents[i]);
    if (times > 40) factors.push(BigInt(primes[i]) ** BigInt(times));
    else {
      for (; times > 0; times--) {
        if (word * primes[i] > Number.MAX_SAFE_INTEGER) {
          factors.push(BigInt(word));
          word = 1;
        }
        word *= primes[i];
      }
    }
  }
  factors.push(BigInt(word));
  return product(factors);
}

/** The bits that the powers take once multiplied out, above and below the fraction bar together. */
export function primePowerBits({ primes, exponents }: PrimePowers): number {
  let bits = 0;
  for (let i = 0; i < primes.length; i++) bits += Math.abs(exponents[i]) * Math.log2(primes[i]);
  return bits;
}

/** Below this, dividing by one prime at a time beats a remainder tree. */
const SHORT_INTEGER = 1n << 600n;

/** Moves out of n ≠ 0 each prime factor that the powers hold in their denominator, as far as it cancels there. */
export function cancel(n: bigint, powers: PrimePowers): [bigint, PrimePowers] {
  if (abs(n) >= SHORT_INTEGER) return cancelLong(n, powers);
  const { primes } = powers;
  const exponents = powers.exponents.slice();
  for (let i = 0; i < primes.length && n !== 1n; i++) {
    if (exponents[i] >= 0) continue;
    for (const prime = BigInt(primes[i]); exponents[i] < 0 && n % prime === 0n; n /= prime) exponents[i]++;
  }
  return [n, { primes, exponents }];
}

function cancelLong(n: bigint, { primes, exponents }: PrimePowers): [bigint, PrimePowers] {
  const moved = exponents.map(() => 0);
  let open = primes.map((_, i) => i).filter((i) => exponents[i] < 0);
  // Most primes divide n a few times at most, so the moduli start small.
  for (let depth = 2; open.length > 0; depth *= 8) {
    const tried = open.map((i) => Math.min(-Math.floor(exponents[i]), depth));
    const left = remainders(
      n,
      open.map((i, k) => BigInt(primes[i]) ** BigInt(tried[k])),
    );
    open.forEach((i, k) => (moved[i] = left[k] === 0n ? tried[k] : valuation(left[k], BigInt(primes[i]))));
    open = open.filter((i) => moved[i] === depth && moved[i] < -exponents[i]);
  }
  return [
    n / multiplyOut({ primes, exponents: moved }, (count) => count),
    { primes, exponents: exponents.map((exponent, i) => exponent + moved[i]) },
  ];
}
