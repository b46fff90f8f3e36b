import { toFraction, toMomentum } from "../input/notation/arguments.js";
import { parseAnyCall } from "../input/latex/formula.js";
import { quoted } from "../input/input-limits.js";
import { canonicalName } from "../input/notation/names.js";
import { parseValue } from "../input/notation/values.js";
import { WignerError } from "../numeric/errors.js";
import { subjectOf } from "../render/layout/display.js";
import { projectionsOf } from "../render/layout/projections.js";
import { type Constraint, Domain, integer, nonNegative, zero } from "../symbolic/domain/domain.js";
import { supportOf } from "../symbolic/expression/evaluator.js";
import { constantsOf, substitute, variablesOf } from "../symbolic/expression/expression.js";
import { LinearForm } from "../symbolic/algebra/linear-form.js";
import type { Entry, TablePlan } from "./table-plan.js";
import { callOf, valueCells } from "./value-table.js";

/** Combinations of values that a table may range over, before the selection rules thin them out. */
const MAX_COMBINATIONS = 1e10;

interface Range {
  readonly name: string;
  readonly first: LinearForm;
  readonly constraints: readonly Constraint[];
  /** For a constant, whose name in the constraints stands for the number of steps that it has taken. */
  readonly step?: LinearForm;
}

/** `k`, `j=2`, `j=0..5`, or `j=0..5:1/2` with a step. A bound may be linear in the other variables, as in `m=0..j`. */
function parseRange(text: string, constants: readonly string[]): Range {
  const parts = /^([^=]+)(?:=(.+?)(?:\.\.(.+?)(?::(.+))?)?)?$/s.exec(text);
  if (!parts) throw new WignerError(`A range is written as k, j=0..5 or j=0..5:1/2, not as ${quoted(text)}.`);
  const name = canonicalName(parts[1].trim());
  if (!parts[2]) return { name, first: LinearForm.ZERO, constraints: [] };
  const given = [
    [parts[4] || "1", "step"],
    [parts[2], "first value"],
    [parts[3] || parts[2], "last value"],
  ].map(([part, role]) => [parseValue(part.trim(), `The ${role} of ${name}`), `The ${role} of ${name}`] as const);
  const isReal = constants.includes(name) && given.every(([{ value }]) => variablesOf(value).length === 0);
  const [step, first, last] = given.map(([typed, subject]) =>
    isReal ? toFraction(typed, subject) : toMomentum(typed, subject, false),
  );
  if (!step.isConstant || step.value <= 0) throw new WignerError(`The step of ${name} must be a positive number.`);
  const span = last.minus(first);
  if (span.isConstant && span.value < 0) throw new WignerError(`The range ${quoted(text)} must ascend.`);
  const inSteps = (form: LinearForm) => form.scaled(step.denominator, step.constant);
  const steps = isReal ? LinearForm.variable(name) : inSteps(LinearForm.variable(name).minus(first));
  const most = isReal ? LinearForm.number(inSteps(span).offset) : inSteps(span);
  const constraints = [nonNegative(steps), nonNegative(most.minus(steps)), integer(steps)];
  return { name, first, constraints, ...(isReal && { step }) };
}

/** A constant that bounds another range is a momentum. */
function parseRanges(over: readonly string[], constants: readonly string[]): Range[] {
  const bounding = over
    .map((text) => parseRange(text, constants))
    .flatMap(({ name, constraints }) =>
      constraints.flatMap(({ form }) => form.names.filter((other) => other !== name)),
    );
  const unbound = constants.filter((name) => !bounding.includes(name));
  return over.map((text) => parseRange(text, unbound));
}

/** The values of some forms that the domain allows, in ascending order. */
function* combinations(
  forms: readonly LinearForm[],
  domain: Domain,
  chosen: readonly LinearForm[] = [],
): Generator<readonly LinearForm[]> {
  if (chosen.length === forms.length) return yield chosen;
  const form = forms[chosen.length];
  const last = 2 * domain.maximum(form);
  for (let twice = Math.ceil(2 * domain.minimum(form)); twice <= last; twice++) {
    const value = LinearForm.number(twice, 2);
    const slice = domain.reduce(form).isConstant ? domain : domain.and([zero(form.minus(value))]);
    if (slice) yield* combinations(forms, slice, [...chosen, value]);
  }
}

/** A user's call at every combination of values, in the given ranges, that the selection rules allow. */
export function templateTable(template: string, over: readonly string[]): TablePlan {
  const source = parseAnyCall(template);
  const variables = variablesOf(source);
  const ranges = parseRanges(over, constantsOf(source));
  const labels = ranges.map(({ name }) => name);
  const stranger = [
    ...labels,
    ...ranges.flatMap(({ constraints }) => constraints.flatMap(({ form }) => form.names)),
  ].find((name) => !variables.includes(name));
  if (stranger !== undefined) throw new WignerError(`The template has no variable ${quoted(stranger)}.`);
  const repeated = labels.find((name, i) => labels.indexOf(name) < i);
  if (repeated) throw new WignerError(`${repeated} is given two ranges.`);
  const domain = Domain.of([...supportOf(source), ...ranges.flatMap(({ constraints }) => constraints)]);
  if (!domain)
    throw new WignerError("The selection rules allow no values in these ranges, so the table would be empty.");
  // In J=j-1..j+1 with j left symbolic, it is J-j that runs.
  const atZero = new Map(labels.map((name) => [name, LinearForm.ZERO]));
  const origins = ranges.map(({ first }) => first.substitute(atZero).withoutConstant());
  const running = labels.map((name, i) => LinearForm.variable(name).minus(origins[i]));
  const counts = running.map((form) => domain.valueCount(domain.unit(form)));
  const unbounded = labels.find((_, i) => counts[i] === Infinity);
  if (unbounded)
    throw new WignerError(`The selection rules do not bound ${unbounded}. Give it a range, such as ${unbounded}=0..5.`);
  const size = counts.reduce((total, count, i) => (domain.solutions.has(labels[i]) ? total : total * count), 1);
  if (size > MAX_COMBINATIONS) {
    throw new WignerError(
      `The ranges hold ${size.toExponential(1)} combinations; the limit is ${MAX_COMBINATIONS.toExponential()}.`,
    );
  }
  const valuesAt = (offsets: readonly LinearForm[]) =>
    offsets.map((offset, i) => {
      const { first, step } = ranges[i];
      return step ? first.plus(step, offset.value) : offset.plus(origins[i]);
    });
  return {
    heading: subjectOf({ source }, "print"),
    labels,
    arrangement: "list",
    variables,
    projections: projectionsOf(source),
    hasPlainConditions: false,
    style: "radicals",
    ...(labels.length === variables.length && { values: valueCells(source, labels, domain, valuesAt) }),
    *entries(): Generator<Entry> {
      for (const offsets of combinations(running, domain)) {
        const values = valuesAt(offsets);
        const entry = substitute(source, new Map(labels.map((name, i) => [name, values[i]])));
        yield { labels: values, call: callOf(entry), source: entry };
      }
    },
  };
}
