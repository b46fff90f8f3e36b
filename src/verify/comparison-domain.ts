import { solve } from "../symbolic/expression/answer.js";
import { Domain, integer } from "../symbolic/domain/domain.js";
import { linearFormOf, supportOf } from "../symbolic/expression/evaluator.js";
import { type Expression, summands } from "../symbolic/expression/expression.js";
import { hull } from "../symbolic/expression/merge-pieces.js";

/** Terms of a `sum(...)` whose selection rules are looked at. */
const MAX_TERMS = 200;

function termsOf(value: Expression): readonly Expression[] | undefined {
  if (value.type === "sum") return value.operands;
  if (value.type !== "summation") return undefined;
  const [from, to] = value.operands.slice(1).map(linearFormOf);
  const span = from && to?.minus(from);
  if (!from || !span?.isConstant || span.value > MAX_TERMS) return undefined;
  return summands(value, from, span);
}

/** A domain that holds every point of `outer` at which the selection rules allow some term of the expression. */
function allowed(value: Expression, outer: Domain): Domain | undefined {
  if (value.type === "product") {
    return value.operands.reduce<Domain | undefined>((domain, factor) => domain && allowed(factor, domain), outer);
  }
  if (value.type === "abs") return allowed(value.operands[0], outer);
  const parts = termsOf(value)?.flatMap((term) => allowed(term, outer) ?? []);
  if (!parts) return outer.and(supportOf(value));
  return parts.length > 0 ? hull(parts, outer) : undefined;
}

/**
 * Where a formula is compared with an expression: wherever the selection rules allow it, even if its terms cancel there.
 * Only a parity that makes a symbol vanish narrows that, since the books print (a b c; 0 0 0) for even a+b+c alone.
 */
export function scopeOfComparison(value: Expression): Domain {
  const domain = allowed(value, Domain.ALL) ?? Domain.ALL;
  const symbols = value.type === "product" ? value.operands : [value];
  const parities = symbols.flatMap((factor) => {
    const answer = factor.type === "symbol" ? solve(factor) : undefined;
    return answer?.kind === "formula" ? answer.domain.integers.map(integer) : [];
  });
  return domain.and(parities) ?? domain;
}
