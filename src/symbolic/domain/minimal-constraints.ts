import { simplestIntegers } from "./congruences.js";
import { type Constraint, Domain, integer, nonNegative, zero } from "./domain.js";
import { compareForms } from "../algebra/linear-form.js";

/** The constraints that cut a domain out of `context`, a domain that holds it, with none to spare. */
export function minimalConstraints(domain: Domain, context = Domain.ALL): Constraint[] {
  let equations = domain.equations.map(zero).filter((equation) => !context.implies(equation));
  // Given M = a+b, the equation M = 0 says what a+b = 0 does.
  for (const equation of context.solutions.size > 0 && equations.length > 1 ? equations : []) {
    const others = equations.filter((other) => other !== equation);
    if (Domain.of([...context.equations.map(zero), ...others], domain.reals)?.implies(equation)) equations = others;
  }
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
  let kept = [...equations, ...inequalities.map(nonNegative), ...domain.realBounds, ...integers.map(integer)];
  // With real variables, the polyhedron alone does not show what is implied.
  const doubtful = domain.realBounds.length > 0 ? kept.slice(equations.length, kept.length - integers.length) : [];
  for (const bound of doubtful) {
    const others = kept.filter((other) => other !== bound);
    if (Domain.of([...context.constraints, ...others], domain.reals)?.implies(bound)) kept = others;
  }
  return kept;
}
