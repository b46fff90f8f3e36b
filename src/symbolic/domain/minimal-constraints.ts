import { simplestIntegers } from "./congruences.js";
import { type Constraint, Domain, integer, nonNegative, zero } from "./domain.js";
import { compareForms } from "../algebra/linear-form.js";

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
