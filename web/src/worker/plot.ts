import { toDouble } from "../../../src/numeric/exact/decimal.js";
import { textName } from "../../../src/render/print/text.js";
import { type Constraint, Domain, nonNegative, zero } from "../../../src/symbolic/domain/domain.js";
import { exactValue, supportOf } from "../../../src/symbolic/expression/evaluator.js";
import { type Expression, substitute, variablesOf } from "../../../src/symbolic/expression/expression.js";
import { LinearForm } from "../../../src/symbolic/algebra/linear-form.js";
import { Undefined } from "../../../src/symbolic/symbolic-errors.js";
import { typedForm } from "../../../src/tables/book-layouts.js";
import type { Fields } from "../protocol.js";
import { valuesIn } from "./answer.js";
import { blaming, FieldError, momentumIn } from "./fields.js";

/** The stretch that is plotted where neither the selection rules nor the user give the range an end. */
const OPEN_SPAN = 20;
/** The longest stretch. Every allowed value in it is plotted, as skipping some would alias the oscillations. */
const MAX_SPAN = 1000;

export interface Point {
  readonly x: number;
  readonly y: number;
  /** As in "m = 3/2". */
  readonly label: string;
  /** Whether this is the value that the user has given the variable. */
  readonly isGiven: boolean;
}

export interface Plot {
  readonly variable: string;
  readonly axis: string;
  readonly points: readonly Point[];
  readonly note: string;
}

function limitsIn(fields: Fields, x: LinearForm): Constraint[] {
  return ["from", "to"].flatMap((name) => {
    const end = momentumIn(fields, name, "An end of the range");
    if (end && !end.isConstant) throw new FieldError(name, "An end of the range must be a number.");
    return end ? [nonNegative(name === "from" ? x.minus(end) : end.minus(x))] : [];
  });
}

function rangeOf(domain: Domain, x: LinearForm): [first: number, last: number] {
  const [least, most] = [domain.minimum(x), domain.maximum(x)];
  const first = Number.isFinite(least) ? least : Number.isFinite(most) ? most - OPEN_SPAN : -OPEN_SPAN / 2;
  return [first, Number.isFinite(most) ? most : first + OPEN_SPAN];
}

/** NaN where the expression has no value, as where it divides by 0. */
function heightOf(value: Expression): number {
  try {
    return toDouble(exactValue(value));
  } catch (error) {
    if (error instanceof Undefined) return NaN;
    throw error;
  }
}

/** The exact values, rounded, at each value of one variable that the selection rules allow. */
export function plotOf(source: Expression, fields: Fields): Plot | undefined {
  const variables = variablesOf(source);
  const variable = variables.find((name) => name === fields.against) ?? variables.at(-1);
  if (variable === undefined) return undefined;
  const axis = textName(variable);
  const plot = (note: string, points: Point[] = []): Plot => ({ variable, axis, points, note });

  const values = valuesIn(fields, variables);
  const curve = substitute(source, new Map([...values].filter(([name]) => name !== variable)));
  const missing = variablesOf(curve).filter((name) => name !== variable);
  if (missing.length > 0)
    return plot(`To plot against ${axis}, put in a number for ${missing.map(textName).join(", ")}.`);

  const x = LinearForm.variable(variable);
  const domain = Domain.of([...supportOf(curve), ...limitsIn(fields, x)]);
  if (!domain) return plot(`The selection rules allow no value of ${axis} here.`);
  const [first, last] = rangeOf(domain, x);
  const points: Point[] = [];
  for (let twice = Math.ceil(2 * first); twice <= 2 * Math.min(last, first + MAX_SPAN); twice++) {
    const at = LinearForm.number(twice, 2);
    if (!domain.and([zero(x.minus(at))])) continue;
    const y = blaming("against", () => heightOf(substitute(curve, new Map([[variable, at]]))));
    const isGiven = values.get(variable)?.key === at.key;
    if (Number.isFinite(y)) points.push({ x: at.value, y, label: `${axis} = ${typedForm(at)}`, isGiven });
  }
  if (points.length === 0) return plot(`There is no value to plot in this range of ${axis}.`);
  return plot(
    last - first > MAX_SPAN ? `The plot ends at ${axis} = ${first + MAX_SPAN}; set its start to see further.` : "",
    points,
  );
}
