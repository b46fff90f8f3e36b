import { TooLarge } from "../numeric/errors.js";
import type { Radical } from "../numeric/exact/radical.js";
import { withSumsDone } from "../recoupling/simplify/numeric-sums.js";
import type { Substitution } from "../symbolic/algebra/linear-form.js";
import { exactValue } from "../symbolic/expression/evaluator.js";
import { type Expression, substitute } from "../symbolic/expression/expression.js";
import { Undefined } from "../symbolic/symbolic-errors.js";
import type { Scope } from "./comparison-domain.js";

/** Terms of sums after which no further point is tried: about a second. */
const MAX_SUMMANDS = 4000;

export interface Counterexample {
  readonly point: Substitution;
  readonly expected: readonly Radical[];
  readonly found: readonly Radical[] | Undefined;
}

/**
 * The first point at which the two differ, or else the number of points at which they agree. `skipsGaps` passes over
 * those at which the formula has no value.
 */
export function sample(
  call: Expression,
  formula: Expression,
  scope: Scope,
  points: Iterable<Substitution>,
  skipsGaps = false,
): Counterexample | number {
  const tally = { summands: 0 };
  const valueAt = (value: Expression, point: Substitution) => {
    try {
      return exactValue(withSumsDone(substitute(value, point), tally), tally);
    } catch (error) {
      if (error instanceof Undefined) return error;
      throw error;
    }
  };
  let agreements = 0;
  try {
    for (const point of points) {
      if (agreements > 0 && tally.summands > MAX_SUMMANDS) break;
      const expected = scope.includes(point) && valueAt(call, point);
      if (!expected || expected instanceof Undefined) continue;
      const found = valueAt(formula, point);
      if (skipsGaps && found instanceof Undefined) continue;
      const isEqual =
        !(found instanceof Undefined) &&
        found.length === expected.length &&
        found.every((part) => expected.some((other) => other.equals(part)));
      if (!isEqual) return { point, expected, found };
      agreements++;
    }
  } catch (error) {
    // The points grow, so the sample ends at the first that is too large.
    if (!(error instanceof TooLarge) || agreements === 0) throw error;
  }
  return agreements;
}
