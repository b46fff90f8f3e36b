// Adds a finite series, whose terms are one product of factorials with the arguments shifted by integers. Each
// factorial is written once as the run of linear factors that its shifts span, and a term takes a part of each run.
// With z = 0, 1, 2, the terms of Σ (x+z)!/(y+z)! are x!/(y+2)! times (y+1)(y+2), (x+1)(y+2) and (x+1)(x+2).
import { Radical } from "../../numeric/exact/radical.js";
import { spend } from "../../numeric/work-limits.js";
import { commonDivisor, divide, type Int, multiply, toInt } from "../algebra/int.js";
import { LinearForm } from "../algebra/linear-form.js";
import type { Domain } from "../domain/domain.js";
import { flatten } from "./canonical.js";
import { commonBases } from "./factorials.js";
import { sumOfProducts } from "./term-sum.js";
import { multiplyTerms, type Power, type Term, term } from "./term.js";

/** In the unit of the work limit, for each factor and each term. */
const WORK_PER_EXPONENT = 1000;

/** Σ sign · Π (base + shift)!^exponent, with exponents 1 and -1. No factorial of a number has a negative argument. */
export interface FiniteSeries {
  readonly factorials: readonly Power<LinearForm>[];
  readonly terms: readonly SeriesTerm[];
}

export interface SeriesTerm {
  readonly sign: number;
  readonly shifts: readonly number[];
}

/** The sum of two terms or more as one flattened term, with its polynomial factored. */
export function sumSeries({ factorials, terms }: FiniteSeries, domain: Domain): Term {
  const directions: LinearForm[] = [];
  const positions = new Map<string, number>();
  const positionOf = (direction: LinearForm): number => {
    if (!positions.has(direction.key)) positions.set(direction.key, directions.push(direction) - 1);
    return positions.get(direction.key) ?? 0;
  };
  const products = terms.map(({ sign }): { coefficient: Int; exponents: number[] } => ({
    coefficient: sign,
    exponents: [],
  }));
  const common: Power<LinearForm>[] = [];
  const lowest: Power<LinearForm>[] = [];
  const denominators: Power<LinearForm>[] = [];
  factorials.forEach(({ base, exponent }, i) => {
    const shifts = terms.map((own) => own.shifts[i]);
    const low = Math.min(...shifts);
    const high = Math.max(...shifts);
    // A term has the factors that lie between this shift and its own.
    const start = exponent > 0 ? low : high;
    spend(WORK_PER_EXPONENT * terms.length * (high - low));
    common.push({ base: base.shifted(start), exponent });
    lowest.push({ base: base.shifted(low), exponent });
    denominators.push({ base: LinearForm.number(base.denominator), exponent: low - high });
    // For each count of factors, the number that they have beside their directions, over a common denominator.
    const weights: Int[] = [toInt(BigInt(base.denominator) ** BigInt(high - low))];
    for (let count = 0; count < high - low; count++) {
      const factor = base.shifted(exponent > 0 ? low + count + 1 : high - count);
      const multiple = factor.isConstant || factor.isUpright ? factor.content : -factor.content;
      weights.push(multiply(divide(weights[count], base.denominator), multiple));
      const position = factor.isConstant ? -1 : positionOf(factor.direction);
      for (let k = 0; k < terms.length && position >= 0; k++) {
        const { exponents } = products[k];
        exponents[position] = (exponents.at(position) ?? 0) + Number(Math.abs(shifts[k] - start) > count);
      }
    }
    products.forEach((own, k) => (own.coefficient = multiply(own.coefficient, weights[Math.abs(shifts[k] - start)])));
  });
  const content = products.reduce<Int>((divisor, { coefficient }) => commonDivisor(coefficient, divisor), 0);
  for (const product of products) product.coefficient = divide(product.coefficient, content);
  const scale = term({ coefficient: Radical.of(BigInt(content)), factorials: common, linears: denominators });
  return flatten(
    multiplyTerms(scale, sumOfProducts(directions, products)),
    commonBases([term({ factorials: lowest })], domain),
  );
}
