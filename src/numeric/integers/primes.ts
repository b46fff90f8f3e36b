let sieved = 1;
let primes = new Int32Array(0);

/** All primes up to at least `limit`, ascending. The table grows on demand; callers stop at their own limit. */
export function primesThrough(limit: number): Int32Array {
  if (limit <= sieved) return primes;
  sieved = Math.max(Math.ceil(limit * 1.25), 256);
  const isOddComposite = new Uint8Array((sieved + 1) >> 1);
  const found = [2];
  for (let n = 3; n <= sieved; n += 2) {
    if (isOddComposite[n >> 1]) continue;
    found.push(n);
    for (let multiple = n * n; multiple <= sieved; multiple += 2 * n) isOddComposite[multiple >> 1] = 1;
  }
  primes = Int32Array.from(found);
  return primes;
}

function powerMod(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (; exponent > 0n; exponent >>= 1n, base = (base * base) % modulus) {
    if (exponent & 1n) result = (result * base) % modulus;
  }
  return result;
}

/** Miller-Rabin on the first 13 primes decides every number below this (Sorenson and Webster). */
export const PRIMALITY_LIMIT = 3317044064679887385961981n;

/** For odd n > 41: false proves n composite; true proves it prime if it is below `PRIMALITY_LIMIT`. */
export function passesMillerRabin(n: bigint): boolean {
  let odd = n - 1n;
  let twos = 0;
  for (; (odd & 1n) === 0n; odd >>= 1n) twos++;
  return primesThrough(41)
    .subarray(0, 13)
    .every((base) => {
      let x = powerMod(BigInt(base), odd, n);
      if (x === 1n) return true;
      for (let i = 1; i < twos && x !== n - 1n; i++) x = (x * x) % n;
      return x === n - 1n;
    });
}
