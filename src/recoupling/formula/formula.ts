import type { Term } from "../../symbolic/terms/term.js";

export type Pair = readonly [string, string];
export type Triad = readonly [string, string, string];
/** The arguments of a 6j symbol, row by row. */
export type SixJ = readonly [...Triad, ...Triad];
/** The arguments of a 9j symbol, row by row. */
export type NineJ = readonly [...Triad, ...Triad, ...Triad];

/** The value is `expression` where no variable is negative and all deltas and triads hold, and 0 elsewhere. */
export interface RecouplingFormula {
  readonly variables: readonly string[];
  /** Pairs of variables that must be equal. */
  readonly deltas: readonly Pair[];
  /** Variables that must form a triangle with an integer sum. */
  readonly triads: readonly Triad[];
  /**
   * Nested sums over products of 6j and 9j symbols, with a phase and powers of 2j+1. Each exponent of -1 is an integer.
   * An index forms triads with pairs (a, b) that are fixed further out, and runs from the largest |a-b| to the least a+b.
   */
  readonly expression: Term;
  /** The numbers of summation indices and of 6j symbols. A 9j symbol counts as one sum and three 6j symbols. */
  readonly sums: number;
  readonly sixJs: number;
  /** The reduction in words, one line a step. */
  readonly steps: readonly string[];
}
