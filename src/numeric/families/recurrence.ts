// Schulten and Gordon's three-term recurrences, made symmetric:
//
//   link[i+1]·f[i+1] + diagonal[i]·f[i] + link[i]·f[i−1] = 0   for 0 ≤ i < length, with f = 0 outside.
//
// Member i has the running argument first + 2i; all arguments are doubled. The symbols (1/2 1/2 j; 1/2 −1/2 0) have
// diagonal[0] = −4 and link[1] = √48, so the one at j = 1 is the one at j = 0 over √3.

interface Range {
  readonly first: number;
  readonly length: number;
  /** Σ (weight + i·weightStep)·f[i]² = 1 */
  readonly weight: number;
  readonly weightStep: number;
  /** The sign of the last member. */
  readonly lastSign: number;
}

/**
 * In a momentum x. A double holds each round bracket exactly, and x reaches 0 only if factor1·factor2 = 0.
 *
 *   link     = √[(x² − bottom1)(top1 − x²)(x² − bottom2)(top2 − slope·x²)] / x
 *   diagonal = 2(x+1)·[(linear − slope·x(x+2)) + factor1·factor2/(x(x+2))]
 */
export interface InMomentum extends Range {
  readonly runs: "momentum";
  readonly bottom1: number;
  readonly top1: number;
  readonly bottom2: number;
  readonly top2: number;
  readonly slope: number;
  readonly linear: number;
  readonly factor1: number;
  readonly factor2: number;
}

/**
 * In the projection m of j2, beside a fixed m1.
 *
 *   link     = √[(j2 − m + 2)(j2 + m)·(j3 − m1 − m + 2)(j3 + m1 + m)]
 *   diagonal = constant − 2m(m1 + m)
 */
export interface InProjection extends Range {
  readonly runs: "projection";
  readonly j2: number;
  readonly j3: number;
  readonly m1: number;
  readonly constant: number;
}

export type Recurrence = InMomentum | InProjection;

/** 4j(j+1) */
function casimir(j: number): number {
  return j * (j + 2);
}

/** (−1)^(n/2) */
function phase(n: number): number {
  return 1 - (n & 2);
}

function square(n: number): number {
  return n * n;
}

/** (a b x; ma mb −ma−mb) */
export function threeJInMomentum(a: number, b: number, ma: number, mb: number): InMomentum {
  const m = ma + mb;
  const first = Math.max(Math.abs(a - b), Math.abs(m));
  return {
    runs: "momentum",
    first,
    length: ((a + b - first) >> 1) + 1,
    weight: first + 1,
    weightStep: 2,
    lastSign: phase(a - b + m),
    bottom1: square(a - b),
    top1: square(a + b + 2),
    bottom2: square(m),
    top2: 1,
    slope: 0,
    linear: mb - ma,
    factor1: casimir(a) - casimir(b),
    factor2: m,
  };
}

/** (a b c; ma m −ma−m) */
export function threeJInProjection(a: number, b: number, c: number, ma: number): InProjection {
  const first = Math.max(0 - b, 0 - c - ma);
  return {
    runs: "projection",
    first,
    length: ((Math.min(b, c - ma) - first) >> 1) + 1,
    weight: a + 1,
    weightStep: 0,
    lastSign: phase(b - c - ma),
    j2: b,
    j3: c,
    m1: ma,
    constant: casimir(b) + casimir(c) - casimir(a),
  };
}

/** {x b c; d e f} */
export function sixJInMomentum(b: number, c: number, d: number, e: number, f: number): InMomentum {
  const first = Math.max(Math.abs(b - c), Math.abs(e - f));
  return {
    runs: "momentum",
    first,
    length: ((Math.min(b + c, e + f) - first) >> 1) + 1,
    weight: (first + 1) * (d + 1),
    weightStep: 2 * (d + 1),
    lastSign: phase(b + c + e + f),
    bottom1: square(b - c),
    top1: square(b + c + 2),
    bottom2: square(e - f),
    top2: square(e + f + 2),
    slope: 1,
    linear: casimir(b) + casimir(c) + casimir(e) + casimir(f) - 2 * casimir(d),
    factor1: casimir(b) - casimir(c),
    factor2: casimir(e) - casimir(f),
  };
}
