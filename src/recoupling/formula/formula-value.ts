import { WignerError } from "../../numeric/errors.js";
import { Radical } from "../../numeric/exact/radical.js";
import { isTriad } from "../../numeric/selection-rules.js";
import { checkWork, MAX_ARGUMENT } from "../../numeric/work-limits.js";
import type { RecouplingFormula } from "./formula.js";
import { withNineJs } from "./nine-j.js";
import { evaluationsOf } from "./sum-value.js";

/** Past this work it pays to look for 9j symbols: a large one is 30 times faster than its sum over 6j symbols. */
const QUICK_WORK = 2e7;
const SUBJECT = "The coefficient";

function valueOf(label: string, twice: ReadonlyMap<string, number>): number {
  const value = twice.get(label);
  if (value === undefined) throw new WignerError(`There is no value for ${label}.`);
  if (Number.isInteger(value) && Math.abs(value) <= 2 * MAX_ARGUMENT) return value;
  const limit = MAX_ARGUMENT.toExponential();
  throw new WignerError(`${label} must be an integer or a half-integer of at most ${limit}, not ${value / 2}.`);
}

const prepared = new WeakMap<RecouplingFormula, ReturnType<typeof evaluationsOf>>();

function planFor(formula: RecouplingFormula, values: ReadonlyMap<string, number>) {
  const evaluations = prepared.get(formula) ?? evaluationsOf(formula.expression, SUBJECT);
  prepared.set(formula, evaluations);
  return evaluations(values);
}

/** The exact value at doubled values of all the variables. It is 0 where one is negative, or a delta or triad fails. */
export function evaluateFormula(formula: RecouplingFormula, twice: ReadonlyMap<string, number>): Radical {
  const at = (label: string) => valueOf(label, twice);
  const values = new Map(formula.variables.map((label) => [label, at(label)]));
  const allowed =
    [...values.values()].every((value) => value >= 0) &&
    formula.deltas.every(([a, b]) => at(a) === at(b)) &&
    formula.triads.every(([a, b, c]) => isTriad(at(a), at(b), at(c)));
  if (!allowed) return Radical.ZERO;

  let plan = planFor(formula, values);
  if (plan.work > QUICK_WORK) {
    const other = planFor(withNineJs(formula), values);
    if (other.work < plan.work) plan = other;
  }
  checkWork(plan.work, SUBJECT);
  // Each triad with an index occurs in two symbols of its sum, so all terms have the same square root.
  return plan.run().at(0) ?? Radical.ZERO;
}
