// A formula that keeps the factor {a b c; d e f} is 0 outside that symbol's triads, so a reader needs no word about them.
import { type Constraint, Domain } from "../../symbolic/domain/domain.js";
import type { Answer } from "../../symbolic/expression/answer.js";
import { constantsOf, variablesOf } from "../../symbolic/expression/expression.js";
import { withinLimits } from "../../symbolic/symbolic-errors.js";
import type { Term } from "../../symbolic/terms/term.js";
import { avoiding, flatten, rulesOfFactor } from "../formula/symbol-sum.js";

/** Beyond the rules of about ten 6j symbols, what they imply is not worth the search. */
const MAX_RULES = 160;

/** Where a term is not 0, these rules of its symbols hold. */
function rulesOfTerm({ opaque }: Term): Constraint[] {
  return opaque.flatMap(({ base, exponent }) => {
    if (exponent < 0) return [];
    if (base.type === "summation") return rulesOfTerm(base.body).filter(({ form }) => !form.names.includes(base.index));
    if (base.type !== "bracket") return rulesOfFactor(base);
    const [first, ...others] = base.terms.map(rulesOfTerm);
    return first.filter(({ is, form }) =>
      others.every((rules) => rules.some((rule) => rule.is === is && rule.form.key === form.key)),
    );
  });
}

/** The indices of complete sums are kept as variables, since Σ_x {a b x; …} implies a ≥ 0 only through x. */
function supportOfTerm(value: Term, variables: readonly string[], everywhere: Domain): Domain {
  const isFlat = value.opaque.every(({ base, exponent }) => base.type !== "summation" || exponent > 0);
  const { term, limits } = avoiding(flatten(value), variables);
  const rules = rulesOfTerm(isFlat && limits.length === 0 ? term : value);
  return (rules.length <= MAX_RULES ? withinLimits(() => everywhere.and(rules)) : undefined) ?? everywhere;
}

/** Lets the printer leave out the conditions that the symbols in the formula impose themselves. */
export function withOwnRules(answer: Answer): Answer {
  // A symbol's 0 cannot stand for "no value".
  if (answer.kind === "exact" || answer.kind === "cases" || answer.undefinedness) return answer;
  const { source, terms } = answer;
  if (terms.every(({ opaque }) => opaque.length === 0)) return answer;
  const supports = () =>
    terms.map((value) => supportOfTerm(value, variablesOf(source), Domain.over(constantsOf(source))));
  return { ...answer, supports };
}
