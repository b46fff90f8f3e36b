// Rough values in doubles, which turn down most candidates for a repair at a hundredth of the cost of exact ones.
// They never accept one, so an error here can only cost a suggestion.
import { toDouble } from "../../numeric/exact/decimal.js";
import type { LinearForm } from "../../symbolic/algebra/linear-form.js";
import type { Expression, SymbolCall } from "../../symbolic/expression/expression.js";

/** Parts of one expression that are worked out, and the largest momentum. Past these, the estimate is NaN. */
const [MAX_STEPS, MAX_MOMENTUM] = [20_000, 50];

export type Point = ReadonlyMap<string, number>;

const valueOf = ({ names, coefficients, constant, denominator }: LinearForm, point: Point): number =>
  names.reduce((sum, name, i) => sum + coefficients[i] * (point.get(name) ?? NaN), constant) / denominator;

/** Infinite at a negative integer, so that its reciprocal is 0. */
function factorial(n: number): number {
  if (!Number.isInteger(n) || n > 170) return NaN;
  return n < 0 ? Infinity : n === 0 ? 1 : n * factorial(n - 1);
}

export class Estimator {
  /** Of all its estimates together. */
  steps = 0;
  private limit = 0;
  private readonly symbols = new Map<string, number>();

  /** Not finite where there is no value, or where it is not known. */
  at(value: Expression, point: Point): number {
    this.limit = this.steps + MAX_STEPS;
    const estimate = this.estimate(value, point);
    return this.steps > this.limit ? NaN : estimate;
  }

  private symbol({ definition, args }: SymbolCall, point: Point): number {
    const twice = args.map((form) => 2 * valueOf(form, point));
    if (definition.isDerivedOnly || !twice.every((own) => Math.abs(own) <= 2 * MAX_MOMENTUM)) return NaN;
    if (!twice.every(Number.isInteger)) return 0;
    const key = `${definition.name} ${twice.join()}`;
    let value = this.symbols.get(key);
    if (value === undefined) this.symbols.set(key, (value = toDouble([definition.exact(twice)])));
    return value;
  }

  private estimate(value: Expression, point: Point): number {
    if (++this.steps > this.limit) return NaN;
    if (value.type === "number") return toDouble([value.value]);
    if (value.type === "linear") return valueOf(value.form, point);
    if (value.type === "symbol") return this.symbol(value, point);
    if (value.type === "summation") {
      const [body, from, to] = value.operands;
      const [inner, last] = [new Map(point), this.estimate(to, point)];
      let total = Number.isNaN(last) ? NaN : 0;
      for (let index = this.estimate(from, point); index <= last && this.steps <= this.limit; index++)
        total += this.estimate(body, inner.set(value.index, index));
      return total;
    }
    // A symbol that is 0 makes a product 0 even where its weight has no value.
    if (
      value.type === "product" &&
      value.operands.some((own) => own.type === "symbol" && this.estimate(own, point) === 0)
    )
      return 0;
    const parts = value.operands.map((own) => this.estimate(own, point));
    switch (value.type) {
      case "sum":
        return parts.reduce((a, b) => a + b);
      case "product":
        return parts.reduce((a, b) => a * b);
      case "power":
        return parts[0] ** parts[1];
      case "factorial":
        return factorial(parts[0]);
      default:
        return Math[value.type](...(parts as [number]));
    }
  }
}
