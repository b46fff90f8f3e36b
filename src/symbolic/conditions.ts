import { simplestIntegers } from "./congruences.js";
import { type Constraint, Domain, integer, nonNegative, zero } from "./domain.js";
import { compareForms } from "./linear-form.js";

/** The constraints that cut a domain out of `context`, a domain that holds it, with none to spare. */
export function minimalConstraints(domain: Domain, context = Domain.ALL): Constraint[] {
  const equations = domain.equations.map(zero).filter((equation) => !context.implies(equation));
  const given = context.inequalities.map((form) => domain.unit(form));
  let inequalities = [...domain.inequalities].sort(compareForms);
  for (const form of [...inequalities].reverse()) {
    const others = inequalities.filter((other) => other !== form);
    if (!domain.admits([...given, ...others], form.negated().shifted(-1))) inequalities = others;
  }
  const integers = simplestIntegers(
    domain,
    context.integers.map((form) => domain.reduce(form)),
  );
  return [...equations, ...inequalities.map(nonNegative), ...integers.map(integer)];
}

/** The smallest domain that holds all the given ones and has only faces parallel to theirs or to `outer`'s. */
export function hull(domains: readonly Domain[], outer: Domain): Domain {
  const constraints = domains.flatMap((domain) => domain.constraints);
  const distinct = new Map(
    constraints.map((c) => [`${c.is} ${c.is === "nonNegative" ? c.form.familyKey : c.form.key}`, c]),
  );
  const shared = [...distinct.values()].flatMap((constraint): Constraint[] => {
    if (constraint.is !== "nonNegative")
      return domains.every((domain) => domain.implies(constraint)) ? [constraint] : [];
    const unit = outer.unit(constraint.form);
    const least = Math.min(...domains.map((domain) => domain.minimum(unit)));
    return least === -Infinity ? [] : [nonNegative(unit.shifted(-least))];
  });
  return outer.and(shared) ?? outer;
}
