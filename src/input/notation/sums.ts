// What the limits of a sum mean, in our notation and in SymPy's, Mathematica's and Maple's.
// sum(t, m, -j, j), Sum(t, (m, -j, j)), Sum[t, {m, -j, j}] and add(t, m = -j .. j) are the same sum.
import { WignerError } from "../../numeric/errors.js";
import { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { type Expression, linear, rational, sum, variablesOf } from "../../symbolic/expression/expression.js";
import { quoted } from "../input-limits.js";
import type { Typed } from "./arguments.js";

/** One argument after the term. `form` is the bracket of a list, "=" for Maple's range, or empty for a lone value. */
export interface Limits {
  readonly form: string;
  readonly items: readonly Typed[];
}

/** A term, and the indices over whose allowed values it is still to be summed. */
export interface OpenSum {
  readonly body: Expression;
  readonly indices: readonly string[];
  readonly position?: number;
}

export type CompleteSum = (body: Expression, indices: readonly string[]) => Expression;

interface Heading {
  readonly name: string;
  readonly position: number;
  /** The arguments stand in square brackets, as in Mathematica. */
  readonly isSquare: boolean;
}

const ONE: Typed = { value: rational(1n), text: "1" };
const INFINITY = /^[-−+]?\s*(?:(?:\w+\.)*(?:oo|[Ii]nfinity)|inf)$/;

export function closed({ body, indices, position }: OpenSum, completeSum: CompleteSum): Expression {
  if (indices.length === 0) return body;
  try {
    return completeSum(body, indices);
  } catch (error) {
    throw error instanceof WignerError ? new WignerError(error.message, position) : error;
  }
}

function indexOf({ value, text, position }: Typed): string {
  const name = value.type === "linear" ? value.form.names.at(0) : undefined;
  if (value.type === "linear" && name && value.form.minus(LinearForm.variable(name)).isZero) return name;
  throw new WignerError(`The index of a sum must be a name, not ${quoted(text)}.`, position);
}

function boundOf({ value, text, position }: Typed): Expression {
  if (!INFINITY.test(text)) return value;
  throw new WignerError("A bound must be finite. For a sum over all allowed values, write sum(term, x).", position);
}

const summation = (body: Expression, index: string, low: Expression, high: Expression): Expression => ({
  type: "summation",
  index,
  operands: [body, low, high],
});

function bounded(body: Expression, [counter, from, to, step = ONE]: readonly Typed[]): Expression {
  const [index, low, high] = [indexOf(counter), boundOf(from), boundOf(to)];
  const size = step.value.type === "linear" && step.value.form.isConstant ? step.value.form.value : NaN;
  if (size === 1) return summation(body, index, low, high);
  if (size !== 0.5)
    throw new WignerError(`The step of a sum must be 1 or 1/2, not ${quoted(step.text)}.`, step.position);
  // Half steps are two runs of whole ones: from low, and from low + 1/2.
  const taken = [index, ...[body, low, high].flatMap(variablesOf)];
  let run = "h";
  while (taken.includes(run)) run += "0";
  const start = sum(low, linear(LinearForm.variable(run).scaled(1, 2)));
  return summation(summation(body, index, start, high), run, rational(0n), rational(1n));
}

/** Each index with its bounds, from the innermost sum to the outermost; nothing if the limits are in no known form. */
function rangesOf(limits: readonly Limits[], isSquare: boolean): (readonly Typed[])[] | undefined {
  const are = (form: string, ...sizes: number[]) =>
    limits.length > 0 && limits.every((each) => each.form === form && sizes.includes(each.items.length));
  const lists = limits.map(({ items }) => items);
  if (are("", 1) && limits.length === 3) return [lists.flat()];
  if (are("(", 3) || (are("=", 3) && limits.length === 1)) return lists;
  // Outside Mathematica, {x, y} could as well be two indices.
  if (!are("{", 3, 4) && !(isSquare && are("{", 2, 3, 4))) return undefined;
  return lists.map((items) => (items.length === 2 ? [items[0], ONE, items[1]] : items)).reverse();
}

export function sumOver(term: OpenSum, limits: readonly Limits[], heading: Heading, completeSum: CompleteSum): OpenSum {
  const { name, position, isSquare } = heading;
  // add(x, y) could as well be x + y.
  if (limits.length === 1 && ["", "["].includes(limits[0].form) && !/add$/i.test(name)) {
    const indices = [...term.indices];
    for (const item of limits[0].items) {
      const index = indexOf(item);
      if (indices.includes(index)) throw new WignerError(`${index} is summed over twice.`, item.position);
      indices.push(index);
    }
    return { body: term.body, indices, position };
  }
  const ranges = rangesOf(limits, isSquare);
  if (ranges) return { body: ranges.reduce(bounded, closed(term, completeSum)), indices: [] };
  throw new WignerError(
    `The limits of ${name} cannot be read. Write sum(term, x), sum(term, [x, y]) or sum(term, x, low, high).`,
    position,
  );
}
