export type Pair = readonly [string, string];
export type Triad = readonly [string, string, string];
/** The arguments of a 6j symbol, row by row. */
export type SixJ = readonly [...Triad, ...Triad];
/** The arguments of a 9j symbol, row by row. */
export type NineJ = readonly [...Triad, ...Triad, ...Triad];

/** A product of factors. Its labels are the formula's variables and the indices of the sums around it. */
export interface Block {
  /** (-1)^(Σ coefficient × label), with coefficients 1, 2 or 3 (3 acts as -1). The exponent is always an integer. */
  readonly phase: readonly (readonly [label: string, coefficient: number])[];
  /** Π (2 label + 1)^exponent, each exponent a multiple of 1/2. */
  readonly weights: readonly (readonly [label: string, exponent: number])[];
  readonly sixJs: readonly SixJ[];
  readonly nineJs: readonly NineJ[];
  /** Sums that do not depend on each other. */
  readonly sums: readonly Sum[];
}

export interface Sum {
  readonly index: string;
  /**
   * At least one pair of labels that are bound further out. The index forms a triad with each pair (a, b):
   * it runs in steps of 1 from the largest |a - b| to the smallest a + b.
   */
  readonly ranges: readonly Pair[];
  readonly body: Block;
}

/** The value is `expression` where no variable is negative and all deltas and triads hold, and 0 elsewhere. */
export interface RecouplingFormula {
  readonly variables: readonly string[];
  /** Pairs of variables that must be equal. */
  readonly deltas: readonly Pair[];
  /** Variables that must form a triangle with an integer sum. */
  readonly triads: readonly Triad[];
  readonly expression: Block;
  /** The numbers of summation indices and of 6j symbols. A 9j symbol counts as one sum and three 6j symbols. */
  readonly sums: number;
  readonly sixJs: number;
  /** The reduction in words, one line a step. */
  readonly steps: readonly string[];
}
