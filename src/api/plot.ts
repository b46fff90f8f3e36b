import { toDouble } from "../numeric/exact/decimal.js";
import { withSumsDone } from "../recoupling/simplify/numeric-sums.js";
import { textName } from "../render/print/text.js";
import { type Constraint, Domain, nonNegative, zero } from "../symbolic/domain/domain.js";
import { exactValue, linearFormOf, supportOf } from "../symbolic/expression/evaluator.js";
import { constantsOf, type Expression, substitute, variablesOf } from "../symbolic/expression/expression.js";
import { LinearForm } from "../symbolic/algebra/linear-form.js";
import { Undefined, withinLimits } from "../symbolic/symbolic-errors.js";
import { typedForm } from "../tables/book-layouts.js";
import { toFraction, toMomentum } from "../input/notation/arguments.js";
import { parseValue } from "../input/notation/values.js";
import type { Calculation } from "./calculation.js";
import { blaming, InputError } from "./errors.js";

/** The stretch that is plotted where neither the selection rules nor the user give the range an end. */
const OPEN_SPAN = 20;
/** The longest stretch. Every allowed value in it is plotted, as skipping some would alias the oscillations. */
const MAX_SPAN = 1000;
/** Steps along a constant, which has no allowed values of its own. */
const REAL_STEPS = 40;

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

interface PlotOptions {
  /** The variable on the axis; the last that is not a constant, unless given. */
  readonly against?: string;
  readonly from?: string;
  readonly to?: string;
}

function limitsIn(options: PlotOptions, x: LinearForm): Constraint[] {
  const subject = "An end of the range";
  return (["from", "to"] as const).flatMap((name) => {
    if (options[name] === undefined) return [];
    const end = blaming(name, () => toMomentum(parseValue(options[name], subject), subject, false));
    if (!end.isConstant) throw new InputError(name, `${subject} must be a number.`);
    return [nonNegative(name === "from" ? x.minus(end) : end.minus(x))];
  });
}

function evenSteps(options: PlotOptions): LinearForm[] {
  const subject = "An end of the range";
  const [from, to] = (["from", "to"] as const).map((name) =>
    options[name] === undefined
      ? undefined
      : blaming(name, () => toFraction(parseValue(options[name], subject), subject)),
  );
  const first = from ?? to?.shifted(-OPEN_SPAN) ?? LinearForm.number(-OPEN_SPAN / 2);
  const span = to?.minus(first) ?? LinearForm.number(OPEN_SPAN);
  const length = span.value > 0 ? REAL_STEPS + 1 : Number(span.isZero);
  return Array.from({ length }, (_, step) => first.plus(span.scaled(step, REAL_STEPS)));
}

function rangeOf(domain: Domain, x: LinearForm): [first: number, last: number] {
  const [least, most] = [domain.minimum(x), domain.maximum(x)];
  const first = Number.isFinite(least) ? least : Number.isFinite(most) ? most - OPEN_SPAN : -OPEN_SPAN / 2;
  return [first, Number.isFinite(most) ? most : first + OPEN_SPAN];
}

/** NaN where the expression has no value, as where it divides by 0. */
function heightOf(value: Expression): number {
  try {
    return toDouble(exactValue(withSumsDone(value)));
  } catch (error) {
    if (error instanceof Undefined) return NaN;
    throw error;
  }
}

/** The exact values, rounded, at each value of one variable that the selection rules allow. */
export function plotOf(
  calculation: Calculation,
  values: Readonly<Record<string, string>>,
  options: PlotOptions,
): Plot | undefined {
  const { variables } = calculation;
  const constants = constantsOf(calculation.source);
  const variable =
    variables.find((name) => name === options.against) ??
    variables.findLast((name) => !constants.includes(name)) ??
    variables.at(-1);
  if (variable === undefined) return undefined;
  const axis = textName(variable);
  const plot = (note: string, points: Point[] = []): Plot => ({ variable, axis, points, note });

  const { [variable]: given, ...others } = values;
  const curve = calculation.at(others).source;
  const marked =
    given === undefined ? undefined : withinLimits(() => linearFormOf(parseValue(given, "The value").value));
  const missing = variablesOf(curve).filter((name) => name !== variable);
  if (missing.length > 0)
    return plot(`To plot against ${axis}, put in a number for ${missing.map(textName).join(", ")}.`);

  const along = (places: readonly LinearForm[], note = ""): Plot => {
    const points = places.flatMap((at) => {
      const y = blaming("against", () => heightOf(substitute(curve, new Map([[variable, at]]))));
      return Number.isFinite(y)
        ? [{ x: at.value, y, label: `${axis} = ${typedForm(at)}`, isGiven: marked?.key === at.key }]
        : [];
    });
    return plot(points.length === 0 ? `There is no value to plot in this range of ${axis}.` : note, points);
  };
  if (constants.includes(variable) && constantsOf(curve).includes(variable)) return along(evenSteps(options));

  const x = LinearForm.variable(variable);
  const domain = Domain.of([...supportOf(curve), ...limitsIn(options, x)]);
  if (!domain) return plot(`The selection rules allow no value of ${axis} here.`);
  const [first, last] = rangeOf(domain, x);
  const places: LinearForm[] = [];
  for (let twice = Math.ceil(2 * first); twice <= 2 * Math.min(last, first + MAX_SPAN); twice++) {
    const at = LinearForm.number(twice, 2);
    if (domain.and([zero(x.minus(at))])) places.push(at);
  }
  return along(
    places,
    last - first > MAX_SPAN ? `The plot ends at ${axis} = ${first + MAX_SPAN}; set its start to see further.` : "",
  );
}
