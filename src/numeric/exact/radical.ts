import { checkBits, engineError, PORTABLE_BITS, withinEngine } from "../engine-limit.js";
import { WignerError } from "../errors.js";
import { factorize } from "../integers/factorize.js";
import { abs, bitLength, gcd, isqrt, product } from "../integers/integers.js";
import {
  cancel,
  factorFactorials,
  factorPowers,
  multiplyOut,
  primePowerBits,
  type Powers,
  type PrimePowers,
} from "../integers/prime-powers.js";

/** The most bits that a power or a product of factorials may have: 2.5 million digits, made in about a second. */
const MAX_BITS = 2 ** 23;
const MAX_ROOT_PI_POWER = 2 ** 20;

function checkPowers(powers: Powers, least: number, what: string): void {
  for (const [n, exponent] of powers) {
    if (n > Number.MAX_SAFE_INTEGER) throw new WignerError(`The ${what} ${n} is too large.`);
    if (!Number.isInteger(n) || n < least) {
      throw new WignerError(`The ${what} must be an integer of at least ${least}, not ${n}.`);
    }
    if (!Number.isSafeInteger(2 * exponent)) {
      throw new WignerError(`An exponent must be a multiple of 1/2 below 2^52, not ${exponent}.`);
    }
  }
}

function withinLimit(powers: PrimePowers): PrimePowers {
  const bits = primePowerBits(powers);
  if (bits > MAX_BITS) throw new WignerError("The value is too large: the limit is 2.5 million digits.");
  for (const sign of bits > PORTABLE_BITS ? [1, -1] : []) {
    const exponents = powers.exponents.map((exponent) => Math.max(0, sign * Math.floor(exponent)));
    checkBits(primePowerBits({ primes: powers.primes, exponents }), "The value");
  }
  return powers;
}

/** n = outside²·inside with inside square-free, if bounded effort settles that. */
function splitSquare(n: bigint): [outside: bigint, inside: bigint] | undefined {
  const whole = isqrt(n);
  if (whole * whole === n) return [whole, 1n];
  const { powers, rest } = factorize(n);
  const root = isqrt(rest);
  if (root * root !== rest) return undefined;
  return [
    root * product([...powers].map(([prime, exponent]) => prime ** BigInt(exponent >> 1))),
    product([...powers].map(([prime, exponent]) => (exponent & 1 ? prime : 1n))),
  ];
}

/**
 * An exact value, numerator·√radicand/denominator·(√π)^rootPiPower. The form is canonical: lowest terms, a positive
 * denominator, a square-free radicand, and 0√1/1 for zero.
 */
export class Radical {
  static readonly ZERO = new Radical(0n, 1n, 1n, 0);
  static readonly ONE = new Radical(1n, 1n, 1n, 0);
  static readonly ROOT_PI = new Radical(1n, 1n, 1n, 1);
  static readonly PI = new Radical(1n, 1n, 1n, 2);

  private constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
    readonly radicand: bigint,
    readonly rootPiPower: number,
  ) {}

  static of(n: bigint, q = 1n): Radical {
    if (q === 0n) throw new WignerError("Division by zero.");
    if (n === 0n) return Radical.ZERO;
    if (q === 1n) return new Radical(n, 1n, 1n, 0);
    const common = q < 0n ? -gcd(n, q) : gcd(n, q);
    return new Radical(n / common, q / common, 1n, 0);
  }

  /** For parts that are known to be canonical. */
  static ofCanonical(numerator: bigint, denominator: bigint, radicand: bigint): Radical {
    return new Radical(numerator, denominator, radicand, 0);
  }

  /** √(n/q) */
  static sqrt(n: bigint, q = 1n): Radical {
    const square = Radical.of(n, q);
    if (square.sign < 0) throw new WignerError("The square root of a negative number is not real.");
    const root = square.root();
    if (root) return root;
    throw new WignerError(
      "The number under the square root is too large to split into a square and a square-free part.",
    );
  }

  /** Π (n!)^exponent, with exponents that are multiples of 1/2. */
  static ofFactorials(powers: Powers): Radical {
    checkPowers(powers, 0, "argument of a factorial");
    return Radical.ofPrimePowers(withinLimit(factorFactorials(powers)));
  }

  /** Π n^exponent, for positive safe integers n and exponents that are multiples of 1/2. */
  static ofPowers(powers: Powers): Radical {
    checkPowers(powers, 1, "base of a power");
    return Radical.ofPrimePowers(withinLimit(factorPowers(powers)));
  }

  /** multiplier·Π prime^exponent, brought to lowest terms without a gcd. */
  static ofPrimePowers(powers: PrimePowers, multiplier = 1n): Radical {
    if (multiplier === 0n) return Radical.ZERO;
    try {
      const [rest, reduced] = cancel(multiplier, powers);
      return new Radical(
        rest * multiplyOut(reduced, Math.floor),
        multiplyOut(reduced, (exponent) => -Math.floor(exponent)),
        multiplyOut(reduced, (exponent) => (Number.isInteger(exponent) ? 0 : 1)),
        0,
      );
    } catch (error) {
      throw engineError(error);
    }
  }

  get isZero(): boolean {
    return this.numerator === 0n;
  }

  get isRational(): boolean {
    return this.radicand === 1n && this.rootPiPower === 0;
  }

  get sign(): number {
    return this.numerator > 0n ? 1 : this.numerator < 0n ? -1 : 0;
  }

  negated(): Radical {
    return new Radical(-this.numerator, this.denominator, this.radicand, this.rootPiPower);
  }

  times(other: Radical): Radical {
    if (this.isZero || other.isZero) return Radical.ZERO;
    try {
      const shared = gcd(this.radicand, other.radicand);
      const first = gcd(this.numerator, other.denominator);
      const second = gcd(other.numerator, this.denominator);
      const denominator = (this.denominator / second) * (other.denominator / first);
      const third = gcd(shared, denominator);
      return new Radical(
        (this.numerator / first) * (other.numerator / second) * (shared / third),
        denominator / third,
        (this.radicand / shared) * (other.radicand / shared),
        this.rootPiPower + other.rootPiPower,
      );
    } catch (error) {
      throw engineError(error);
    }
  }

  dividedBy(other: Radical): Radical {
    return this.times(other.reciprocal());
  }

  pow(exponent: number): Radical {
    if (!Number.isInteger(exponent)) throw new WignerError(`The exponent must be an integer, not ${exponent}.`);
    if (exponent < 0) return this.reciprocal().pow(-exponent);
    if (exponent === 0) return Radical.ONE;
    if (exponent === 1 || this.isZero) return this;
    const { numerator, denominator, radicand, rootPiPower } = this;
    const bits = bitLength(abs(numerator) - 1n) + bitLength(denominator - 1n) + bitLength(radicand - 1n);
    if (bits * exponent > MAX_BITS || Math.abs(rootPiPower) * exponent > MAX_ROOT_PI_POWER) {
      throw new WignerError(`The power with exponent ${exponent} is too large: the limit is about a million digits.`);
    }
    checkBits((bitLength(numerator) - 1) * exponent, "The power");
    // The square is in lowest terms once the radicand has cancelled, and so are its powers.
    const common = gcd(radicand, denominator);
    const pairs = BigInt(exponent) / 2n;
    const even = withinEngine(
      () =>
        new Radical(
          (numerator * numerator * (radicand / common)) ** pairs,
          (denominator * (denominator / common)) ** pairs,
          1n,
          2 * rootPiPower * Number(pairs),
        ),
    );
    return exponent % 2 === 0 ? even : even.times(this);
  }

  /** The square root, where that is a Radical again and its square-free part can be settled quickly. */
  root(): Radical | undefined {
    if (this.isZero) return this;
    if (this.sign < 0 || this.radicand !== 1n || this.rootPiPower % 2 !== 0) return undefined;
    return withinEngine(() => {
      const above = splitSquare(this.numerator);
      const below = above && splitSquare(this.denominator);
      return above && below && new Radical(above[0], below[0] * below[1], above[1] * below[1], this.rootPiPower / 2);
    });
  }

  /** Whether the two have the same radicand and power of π, so that their sum is a Radical. */
  isLike(other: Radical): boolean {
    return this.radicand === other.radicand && this.rootPiPower === other.rootPiPower;
  }

  /** The sum of like terms; `sumRadicals` adds any. */
  plus(other: Radical): Radical {
    if (this.isZero) return other;
    if (other.isZero) return this;
    if (!this.isLike(other)) throw new RangeError("Only like terms add up to a Radical.");
    try {
      const shared = gcd(this.denominator, other.denominator);
      const numerator = this.numerator * (other.denominator / shared) + other.numerator * (this.denominator / shared);
      if (numerator === 0n) return Radical.ZERO;
      const common = gcd(numerator, shared);
      const denominator = (this.denominator / shared) * (other.denominator / common);
      return new Radical(numerator / common, denominator, this.radicand, this.rootPiPower);
    } catch (error) {
      throw engineError(error);
    }
  }

  equals(other: Radical): boolean {
    return this.numerator === other.numerator && this.denominator === other.denominator && this.isLike(other);
  }

  private reciprocal(): Radical {
    if (this.isZero) throw new WignerError("Division by zero.");
    const common = gcd(this.denominator, this.radicand);
    return new Radical(
      BigInt(this.sign) * (this.denominator / common),
      withinEngine(() => abs(this.numerator) * (this.radicand / common)),
      this.radicand,
      0 - this.rootPiPower,
    );
  }
}
