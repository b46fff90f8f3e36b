import type { LinearForm } from "../algebra/linear-form.js";
import { type Constraint, type Domain, integer, nonNegative } from "./domain.js";

/** A strip along an edge is checked step by step if it is no wider than this. */
const MAX_STRIP_WIDTH = 32;

/** The steps of a narrow strip that the domain lies in, if it lies in one. */
export function stripSlices(domain: Domain): Domain[] | undefined {
  const strip = domain.inequalities.find((form) => domain.valueCount(form) <= MAX_STRIP_WIDTH);
  return strip && domain.slices(strip);
}

export const contains = (outer: Domain, inner: Domain): boolean =>
  outer.constraints.every((constraint) => inner.implies(constraint));

/** What slices at J = j-1 and J = j+1 may have in common: bounds on J-j, its being an integer, and its parity. */
export function facesAcross(domains: readonly Domain[]): Constraint[] {
  const across = (form: LinearForm) => [nonNegative(form), nonNegative(form.negated())];
  return domains.flatMap((domain) => [
    ...domain.equations.flatMap(across),
    ...domain.equations.flatMap((form) => [integer(form), integer(form.scaled(1, 2))]),
    ...domain.integers.map((form) => integer(form.scaled(2))),
  ]);
}

/** The smallest domain that holds all the given ones and has only faces parallel to theirs, to `outer`'s or to `faces`. */
export function hull(domains: readonly Domain[], outer: Domain, faces: readonly Constraint[] = []): Domain {
  const isReal = (form: LinearForm) => form.names.some((name) => outer.reals.includes(name));
  const constraints = [...domains.flatMap((domain) => domain.constraints), ...faces];
  const distinct = new Map(
    constraints.map((c) => [`${c.is} ${c.is === "zero" || isReal(c.form) ? c.form.key : c.form.familyKey}`, c]),
  );
  const holds = (constraint: Constraint) => domains.every((domain) => domain.implies(constraint));
  const shared = [...distinct.values()].flatMap((constraint): Constraint[] => {
    const { is, form } = constraint;
    if (isReal(form)) return is === "integer" ? [] : [constraint, nonNegative(form)].filter(holds).slice(0, 1);
    if (is !== "nonNegative") return [constraint].filter(holds);
    const unit = outer.unit(form);
    const least = Math.min(...domains.map((domain) => domain.minimum(unit)));
    return least === -Infinity ? [] : [nonNegative(unit.shifted(-least))];
  });
  return outer.and(shared) ?? outer;
}
