import { withinEngine } from "../engine-limit.js";
import { factorize } from "../integers/factorize.js";
import { abs } from "../integers/integers.js";
import type { Radical } from "./radical.js";

/** sign·cofactor·Π prime^exponent, with ascending primes and exponents that are multiples of 1/2. */
interface PrimeForm {
  sign: number;
  powers: [prime: bigint, exponent: number][];
  /** The part of the numerator that bounded effort left unfactored. */
  cofactor: bigint;
}

const factors = (n: bigint) => withinEngine(() => factorize(n));

/**
 * The value in the prime-factored form that Lai and Rotenberg print, apart from its power of π. Should a part of the
 * radicand or denominator resist factoring, it stands among the powers as it is, so the product is always the value.
 */
export function primeForm(value: Radical): PrimeForm {
  if (value.isZero) return { sign: 0, powers: [], cofactor: 1n };
  const above = factors(abs(value.numerator));
  const exponents = above.powers;
  const include = (n: bigint, weight: number): void => {
    const { powers, rest } = factors(n);
    if (rest !== 1n) powers.set(rest, 1);
    for (const [prime, count] of powers) exponents.set(prime, (exponents.get(prime) ?? 0) + weight * count);
  };
  include(value.radicand, 0.5);
  include(value.denominator, -1);
  return { sign: value.sign, powers: [...exponents].sort(([p], [q]) => (p < q ? -1 : 1)), cofactor: above.rest };
}
