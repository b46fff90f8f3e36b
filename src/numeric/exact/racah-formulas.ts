// Racah's single-sum formulas. All arguments are doubled.
import { multiplicationWork } from "../work-limits.js";
import { factorFactorials, factorialBits, factorialWork, type Powers } from "../integers/prime-powers.js";
import {
  binomialBits,
  binomialSum,
  binomialUnit,
  clearedBits,
  clearedSum,
  clearedUnit,
  sumWork,
  type RacahSum,
} from "./racah-sum.js";
import { Radical } from "./radical.js";

/** A product of factorials times a sum. */
export interface RacahFormula {
  readonly prefactor: Powers;
  readonly sum: RacahSum;
}

/** Δ(abc) = √((a+b−c)! (a−b+c)! (−a+b+c)! / (a+b+c+1)!) */
export function triangle(a: number, b: number, c: number): Powers {
  const half = (a + b + c) / 2;
  return [
    [half - a, 0.5],
    [half - b, 0.5],
    [half - c, 0.5],
    [half + 1, -0.5],
  ];
}

/** The 3j symbol without its phase (−1)^(j1−j2−m3). */
export function formula3j(j1: number, j2: number, j3: number, m1: number, m2: number, m3: number): RacahFormula {
  const projections = [j1 + m1, j1 - m1, j2 + m2, j2 - m2, j3 + m3, j3 - m3].map((n) => [n / 2, 0.5] as const);
  return {
    prefactor: triangle(j1, j2, j3).concat(projections),
    sum: {
      lower: [0, (j2 - j3 - m1) / 2, (j1 - j3 + m2) / 2],
      upper: [(j1 + j2 - j3) / 2, (j1 - m1) / 2, (j2 + m2) / 2],
    },
  };
}

/** The bounds are paired so that `binomialSum` is the sum times Δ(abc)². */
export function sum6j(a: number, b: number, c: number, d: number, e: number, f: number): RacahSum {
  return {
    lower: [(d + e + c) / 2, (a + e + f) / 2, (d + b + f) / 2, (a + b + c) / 2],
    upper: [(a + b + d + e) / 2, (b + c + e + f) / 2, (a + c + d + f) / 2],
  };
}

export function formula6j(a: number, b: number, c: number, d: number, e: number, f: number): RacahFormula {
  return {
    prefactor: triangle(a, b, c).concat(triangle(a, e, f), triangle(d, b, f), triangle(d, e, c)),
    sum: sum6j(a, b, c, d, e, f),
  };
}

/** Under this length the cleared sum is the quicker form in any case. */
const SHORT_SUM_BITS = 2000;

function prefersBinomials(sum: RacahSum): boolean {
  return clearedBits(sum) > Math.max(binomialBits(sum), SHORT_SUM_BITS);
}

function allFactorials({ prefactor, sum }: RacahFormula): Powers {
  return prefactor.concat(prefersBinomials(sum) ? binomialUnit(sum, 1) : clearedUnit(sum));
}

/** Estimated bits of the value's numerator, radicand and denominator together. */
export function formulaBits(formula: RacahFormula): number {
  return factorialBits(allFactorials(formula)) + Math.min(clearedBits(formula.sum), binomialBits(formula.sum));
}

export function formulaWork(formula: RacahFormula): number {
  return sumWork(formula.sum) + factorialWork(allFactorials(formula)) + 8 * multiplicationWork(formulaBits(formula));
}

export function evaluate(formula: RacahFormula): Radical {
  const { sum } = formula;
  const multiplier = prefersBinomials(sum) ? binomialSum(sum) : clearedSum(sum);
  return Radical.ofPrimePowers(factorFactorials(allFactorials(formula)), multiplier);
}
