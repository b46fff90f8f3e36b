// The symbols as exact values. All arguments are doubled integers; a symbol that breaks a selection rule is zero.
import { checkBits, withinEngine } from "../engine-limit.js";
import { WignerError } from "../errors.js";
import { evaluateNineJ } from "./exact-nine-j.js";
import { undertake, MAX_ARGUMENT } from "../work-limits.js";
import { shortestNineJSum } from "../nine-j-order.js";
import { evaluate, formula3j, formula6j, formulaWork, type RacahFormula } from "./racah-formulas.js";
import { leastBits } from "./racah-sum.js";
import { Radical } from "./radical.js";
import { allows3j, allows6j, allows9j } from "../selection-rules.js";

/** Up to this doubled argument, estimating the work would be a good part of it. */
const ALWAYS_CHEAP = 2000;

/** The largest argument in size, once it is known to be within the limit. */
function largestOf(...doubled: number[]): number {
  const largest = Math.max(Math.max(...doubled), -Math.min(...doubled));
  if (largest <= 2 * MAX_ARGUMENT) return largest;
  throw new WignerError(
    `An argument of size ${largest / 2} is too large: the limit is ${MAX_ARGUMENT.toExponential()}.`,
  );
}

function withinLimit(formula: RacahFormula, largest: number, subject: string): Radical {
  if (largest <= ALWAYS_CHEAP) return evaluate(formula);
  undertake(formulaWork(formula), subject);
  checkBits(leastBits(formula.sum), subject);
  return withinEngine(() => evaluate(formula));
}

export function exact3j(j1: number, j2: number, j3: number, m1: number, m2: number, m3: number): Radical {
  const largest = largestOf(j1, j2, j3, m1, m2, m3);
  if (!allows3j(j1, j2, j3, m1, m2, m3)) return Radical.ZERO;
  const value = withinLimit(formula3j(j1, j2, j3, m1, m2, m3), largest, "The 3j symbol");
  return (j1 - j2 - m3) % 4 === 0 ? value : value.negated();
}

export function exact6j(a: number, b: number, c: number, d: number, e: number, f: number): Radical {
  const largest = largestOf(a, b, c, d, e, f);
  if (!allows6j(a, b, c, d, e, f)) return Radical.ZERO;
  return withinLimit(formula6j(a, b, c, d, e, f), largest, "The 6j symbol");
}

/** The nine arguments row by row. */
export function exact9j(...j: [number, number, number, number, number, number, number, number, number]): Radical {
  largestOf(...j);
  if (!allows9j(j)) return Radical.ZERO;
  const sum = shortestNineJSum(j);
  const value = withinEngine(() => evaluateNineJ(sum));
  return sum.sign > 0 ? value : value.negated();
}
