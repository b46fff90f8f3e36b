// One product of small factorials times a Racah sum at a time, from tables and without objects: `start`, then the
// factors, and `finish` with the sum.
//
// The sum is taken in Wei's form, as in racah-sum.ts. For {1 1 1; 1 1 1} it is −C(4,0) + C(5,1) = 4. The factorials
// leave 2^-3·3^-1, so two factors 2 cancel, and the symbol is 1/6.
import { primesThrough } from "../integers/primes.js";
import { Radical } from "./radical.js";

/** The largest factorial, at which the tables take 2 MB. They grow as they are needed. */
export const MAX_SMALL_FACTORIAL = 255;
/** Stands for the fourth lower bound in a 3j symbol. */
export const NONE = -1;

const primes: number[] = [];
/** For each n: the exponents in n! of the primes up to n, and a row of Pascal's triangle, exact and rounded. */
const factorials: number[][] = [];
const binomials: bigint[][] = [];
const roundedBinomials: Float64Array[] = [];

/** Twice the exponent of each prime in the symbol at hand. */
const exponents = new Int32Array(MAX_SMALL_FACTORIAL);

function extendTables(): void {
  const n = factorials.length;
  if (primesThrough(MAX_SMALL_FACTORIAL)[primes.length] === n) primes.push(n);
  const legendre = (rest: number, prime: number): number =>
    rest < prime ? 0 : Math.floor(rest / prime) + legendre(Math.floor(rest / prime), prime);
  factorials.push(primes.map((prime) => legendre(n, prime)));
  const row = [1n];
  for (let k = 1; k <= n; k++) row.push(2 * k > n ? row[n - k] : binomials[n - 1][k - 1] + binomials[n - 1][k]);
  binomials.push(row);
  roundedBinomials.push(new Float64Array(row.map(Number)));
}

/** Starts a symbol with no factorial above top!. Returns the number of primes that it can have. */
export function start(top: number): number {
  while (factorials.length <= top) extendTables();
  const count = factorials[top].length;
  for (let i = 0; i < count; i++) exponents[i] = 0;
  return count;
}

/** Multiplies by n!^(twicePower/2). */
export function timesFactorial(n: number, twicePower: number): void {
  const own = factorials[n];
  for (let i = 0; i < own.length; i++) exponents[i] += twicePower * own[i];
}

/** Multiplies by Δ(abc)^power. */
export function timesTriangle(a: number, b: number, c: number, power: number): void {
  const half = (a + b + c) >> 1;
  timesFactorial(half - a, power);
  timesFactorial(half - b, power);
  timesFactorial(half - c, power);
  timesFactorial(half + 1, -power);
}

/** The sum for lower bounds a to d and upper bounds u to w: a number if that is exact. */
export function weiSum(a: number, b: number, c: number, d: number, u: number, v: number, w: number): number | bigint {
  const first = Math.max(a, b, c, d);
  const last = Math.min(u, v, w);
  let sum = 0;
  let size = 0;
  for (let z = first; z <= last && size <= Number.MAX_SAFE_INTEGER; z++) {
    const three = roundedBinomials[u - a][z - a] * roundedBinomials[v - b][z - b] * roundedBinomials[w - c][z - c];
    const term = d === NONE ? three : three * roundedBinomials[z + 1][z - d];
    sum += z % 2 === 0 ? term : -term;
    size += term;
  }
  if (size <= Number.MAX_SAFE_INTEGER) return sum;
  let exact = 0n;
  for (let z = first; z <= last; z++) {
    const three = binomials[u - a][z - a] * binomials[v - b][z - b] * binomials[w - c][z - c];
    const term = d === NONE ? three : three * binomials[z + 1][z - d];
    exact = z % 2 === 0 ? exact + term : exact - term;
  }
  return exact;
}

/** Moves out of the sum each prime factor that cancels. A safe integer's quotient is whole only if it is exact. */
function cancelNumber(sum: number, count: number): bigint {
  for (let i = 0; i < count; i++) {
    for (; exponents[i] < 0 && Number.isInteger(sum / primes[i]); exponents[i] += 2) sum /= primes[i];
  }
  return BigInt(sum);
}

/** The same for a long sum. One division tries several primes. */
function cancelBigInt(sum: bigint, count: number): bigint {
  for (let from = 0, to = 0; from < count; from = to) {
    let modulus = 1;
    for (; to < count && modulus < 2 ** 44; to++) if (exponents[to] < 0) modulus *= primes[to];
    const remainder = Number(sum % BigInt(modulus));
    for (let i = from; i < to; i++) {
      if (exponents[i] >= 0 || !Number.isInteger(remainder / primes[i])) continue;
      const prime = BigInt(primes[i]);
      do {
        sum /= prime;
        exponents[i] += 2;
      } while (exponents[i] < 0 && sum % prime === 0n);
    }
  }
  return sum;
}

/** The primes above the line (side 1), below it (−1), or under the root (0). */
function multiplied(side: number, count: number): bigint {
  let product: bigint | undefined;
  let word = 1;
  for (let i = 0; i < count; i++) {
    for (let times = side === 0 ? exponents[i] & 1 : side * (exponents[i] >> 1); times > 0; times--) {
      if (word >= 2 ** 45) {
        product = (product ?? 1n) * BigInt(word);
        word = 1;
      }
      word *= primes[i];
    }
  }
  return product === undefined ? BigInt(word) : product * BigInt(word);
}

export function finish(sum: number | bigint, count: number): Radical {
  if (sum === 0 || sum === 0n) return Radical.ZERO;
  const rest = typeof sum === "number" ? cancelNumber(sum, count) : cancelBigInt(sum, count);
  return Radical.ofCanonical(rest * multiplied(1, count), multiplied(-1, count), multiplied(0, count));
}
