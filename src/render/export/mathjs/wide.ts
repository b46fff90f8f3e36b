import { abs, bitLength, isqrt, shift } from "../../../numeric/integers/integers.js";

/** m·2^e, with the size that bounds its error, as in code/wide-formula.ts. */
export interface Wide {
  readonly m: bigint;
  readonly e: number;
  readonly size: number;
}

const MAX_FACTORIAL = 1e7;
/** Every 16th factorial is kept. */
const STRIDE = 16;

const zero = (size: number): Wide => ({ m: 0n, e: -1e15, size });
export const FORBIDDEN = { m: 0n, e: -1e15, size: -1e60 };
export const NO_VALUE = { m: 0n, e: -1e15, size: 1e30 };
const POLE = { m: 0n, e: -1e15, size: 1e40 };
export const hasValue = ({ size }: Wide): boolean => size < 1e25;

/** Arithmetic at a fixed number of bits. */
export class WideArithmetic {
  private readonly factorials: Wide[];

  constructor(readonly bits: number) {
    this.factorials = [this.of(1)];
  }

  private rounded(m: bigint, e: number, size: number): Wide {
    if (m === 0n) return zero(size);
    const cut = bitLength(abs(m)) - this.bits;
    return { m: m >> BigInt(cut), e: e + cut, size };
  }

  log2({ m, e }: Wide): number {
    return Math.log2(Math.abs(Number(m >> BigInt(this.bits - 64)))) + this.bits - 64 + e;
  }

  /** Whether it is certainly not 0. */
  isKnown(x: Wide): boolean {
    return this.log2(x) > x.size - this.bits + 72;
  }

  of(value: number | bigint): Wide {
    let e = 0;
    for (; typeof value === "number" && !Number.isInteger(value); e--) value *= 2;
    const x = this.rounded(BigInt(value), e, 0);
    return { ...x, size: Math.max(this.log2(x), -1e15) };
  }

  plus(a: Wide, b: Wide): Wide {
    const e = Math.max(a.e, b.e);
    const total = this.rounded((a.m >> BigInt(e - a.e)) + (b.m >> BigInt(e - b.e)), e, 0);
    return { ...total, size: Math.min(Math.max(a.size, b.size, this.log2(total)), NO_VALUE.size) };
  }

  times(a: Wide, b: Wide): Wide {
    return this.rounded(a.m * b.m, a.e + b.e, a.size + b.size);
  }

  over(a: Wide, b: Wide): Wide {
    if (b.size > 1e35) return this.times(a, this.of(0));
    if (!this.isKnown(b)) return this.times(a, b.size < -1e14 ? NO_VALUE : zero(Math.max(b.size, 1e20)));
    const twice = 2 * this.bits;
    return this.times(a, this.rounded(shift(1n, twice) / b.m, -twice - b.e, b.size - 2 * this.log2(b)));
  }

  power(x: Wide, exponent: number): Wide {
    if (exponent === 1) return x;
    return exponent % 2 ? this.times(this.power(x, exponent - 1), x) : this.power(this.times(x, x), exponent / 2);
  }

  root(x: Wide): Wide {
    if (!this.isKnown(x)) return zero((x.size + this.bits + 73) / 2);
    if (x.m < 0n) return NO_VALUE;
    const extra = this.bits + Math.abs(x.e % 2);
    return this.rounded(isqrt(shift(x.m, extra)), (x.e - extra) / 2, x.size - this.log2(x) / 2);
  }

  factorial(n: number): Wide {
    if (!Number.isInteger(n) || n > MAX_FACTORIAL) return NO_VALUE;
    if (n < 0) return POLE;
    const upTo = (k: number, last: number) => {
      let run = 1n;
      for (let factor = STRIDE * k + 1; factor <= last; factor++) run *= BigInt(factor);
      return this.times(this.factorials[k], this.of(run));
    };
    for (let k = this.factorials.length; STRIDE * k <= n; k++) this.factorials.push(upTo(k - 1, STRIDE * k));
    return upTo(Math.floor(n / STRIDE), n);
  }

  /** π = 2 Σ k!/(2k+1)!! */
  pi(): Wide {
    let [over, under] = [2n, 1n];
    for (let k = BigInt(this.bits); k > 0n; k--)
      [over, under] = [k * over + (4n * k + 2n) * under, (2n * k + 1n) * under];
    return this.over(this.of(over), this.of(under));
  }
}
