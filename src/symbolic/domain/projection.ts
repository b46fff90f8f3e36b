// The shadow of a domain: the points at which some value of an index meets its constraints.
// For |m| <= j with j-m an integer, t = j+m may be any integer from 0 to 2j. So the shadow along m is j >= 0,
// and it is exact, as the bound 0 is itself a value of t.
import { modulo } from "../algebra/int.js";
import { LinearForm } from "../algebra/linear-form.js";
import { type Constraint, Domain, integer, nonNegative } from "./domain.js";
import { rootOf } from "./elimination.js";

/** Each pair of a lower and an upper bound gives an inequality. Past these numbers, the bounds are simply left out. */
const [MAX_PAIRS, MAX_INEQUALITIES] = [16, 24];

export interface Projection {
  /** Holds every point that lies under a point of the projected domain. */
  readonly domain: Domain;
  /** Whether it is known to hold no others. */
  readonly isExact: boolean;
}

/** Euclid's algorithm on forms that must be integers, until only `counter` has the index. */
function isolate(integers: readonly LinearForm[], index: string): { counter: LinearForm; rest: LinearForm[] } {
  let counter = LinearForm.variable(index).scaled(2);
  const rest = integers.map((form) => {
    while (form.coefficientOf(index) !== 0) {
      const ratio =
        (counter.coefficientOf(index) * form.denominator) / (form.coefficientOf(index) * counter.denominator);
      [counter, form] = [form, counter.plus(form, -Math.trunc(ratio))];
    }
    return form;
  });
  return { counter, rest };
}

/** The least integer that is not below a form, where that is a form again. */
function ceiling(form: LinearForm, domain: Domain): LinearForm | undefined {
  const { row, denominator, step } = domain.lattice.express(domain.reduce(form));
  return step % denominator === 0 ? form.plus(LinearForm.number(modulo(-row[0], denominator), denominator)) : undefined;
}

function projectOne(domain: Domain, index: string): Projection | undefined {
  const variable = LinearForm.variable(index);
  const putIn = (value: LinearForm) =>
    domain.constraints.map(({ is, form }): Constraint => ({ is, form: form.substitute(new Map([[index, value]])) }));
  const equation = domain.equations.find((form) => form.coefficientOf(index) !== 0);
  if (equation) {
    const value = rootOf(equation, variable);
    const shadow = Domain.of([...putIn(value), integer(value.scaled(2))], domain.reals);
    return shadow && { domain: shadow, isExact: true };
  }
  const { counter, rest } = isolate(domain.integers, index);
  const free = domain.constraints.filter(({ form }) => form.coefficientOf(index) === 0);
  const base = Domain.of([...free, ...rest.map(integer)], domain.reals);
  if (!base) return undefined;
  // From here on the index stands for the counter, which takes every integer value.
  const step = variable.scaled(counter.denominator, counter.coefficientOf(index));
  const inCounter = new Map([[index, rootOf(counter, variable).plus(step)]]);
  const bounds = domain.inequalities.map((form) => form.substitute(inCounter));
  const [lower, upper] = [1, -1].map((sign) =>
    bounds.filter((form) => Math.sign(form.coefficientOf(index)) === sign).map((form) => rootOf(form, variable)),
  );
  const isWorthIt = lower.length * upper.length <= MAX_PAIRS && base.inequalities.length <= MAX_INEQUALITIES;
  if (!isWorthIt) return { domain: base, isExact: false };
  const pairs = lower.flatMap((low) =>
    upper.map((high) => {
      const [first, last] = [ceiling(low, base), ceiling(high.negated(), base)?.negated()];
      return { room: (last ?? high).minus(first ?? low), isTight: first !== undefined || last !== undefined };
    }),
  );
  const shadow = base.and(pairs.map(({ room }) => nonNegative(room)));
  if (!shadow) return undefined;
  const hasInteger = pairs.every(({ room, isTight }) => isTight || shadow.implies(nonNegative(room.shifted(-1))));
  return { domain: shadow, isExact: hasInteger && domain.realBounds.every((bound) => free.includes(bound)) };
}

/** The domain without some of its integer or half-integer variables; undefined if no point is left. */
export function project(domain: Domain, indices: readonly string[]): Projection | undefined {
  let shadow: Projection = { domain, isExact: true };
  // An index that an equation fixes costs nothing, and leaves fewer to eliminate.
  for (const open = new Set(indices); open.size > 0;) {
    const index = shadow.domain.equations.flatMap(({ names }) => names).find((name) => open.has(name)) ?? [...open][0];
    open.delete(index);
    const next = projectOne(shadow.domain, index);
    if (!next) return undefined;
    shadow = { domain: next.domain, isExact: shadow.isExact && next.isExact };
  }
  return shadow;
}
