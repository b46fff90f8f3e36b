import { metered } from "../../numeric/work-limits.js";
import type { Radical } from "../../numeric/exact/radical.js";
import { type Constraint, Domain } from "../domain/domain.js";
import { evaluateOn, exactValue, supportOf } from "./evaluator.js";
import { type Expression, variablesOf } from "./expression.js";
import { hull, singleFormula } from "./merge-pieces.js";
import { constraintsOf, type Rule } from "../symbols/symbol-rules.js";
import { withinLimits } from "../symbolic-errors.js";
import { isClosed, type Piece } from "../terms/term.js";

/** An expression and what it comes to. Outside `domain`, and outside all the cases, it is 0; `conditions`, if given, stand in for the domain. */
export type Answer = { readonly source: Expression } & (
  | { readonly kind: "exact"; readonly value: readonly Radical[] }
  | ({ readonly kind: "formula" | "sum"; readonly conditions?: readonly Constraint[] } & Piece)
  | { readonly kind: "cases"; readonly domain: Domain; readonly cases: readonly Piece[] }
);

/** The best answer there is for an expression. */
export function solve(source: Expression): Answer {
  return metered(() => findAnswer(source));
}

function findAnswer(source: Expression): Answer {
  if (variablesOf(source).length === 0) return { source, kind: "exact", value: exactValue(source) };
  const written = source.type === "symbol" ? source.definition.asWritten?.(source.args) : undefined;
  if (written) {
    const conditions = supportOf(source).filter((constraint) => !Domain.ALL.implies(constraint));
    if (conditions.some((constraint) => !Domain.of([constraint]))) return { source, kind: "exact", value: [] };
    const kind = isClosed([written]) ? "formula" : "sum";
    return { source, kind, domain: Domain.ALL, terms: [written], conditions };
  }
  const support = Domain.of(supportOf(source));
  const { pieces, gaps } =
    source.type === "symbol" && support
      ? { pieces: source.definition.derive(source.args, support), gaps: [] }
      : evaluateOn(source, support ?? Domain.ALL);
  const cases = pieces.filter(({ terms }) => terms.length > 0);
  if (pieces.length === 0) throw gaps[0].cause;
  if (cases.length === 0) return { source, kind: "exact", value: [] };
  if (cases.length === 1) return { source, kind: isClosed(cases[0].terms) ? "formula" : "sum", ...cases[0] };
  const domain = hull(
    cases.map((piece) => piece.domain),
    support ?? Domain.ALL,
  );
  const terms = withinLimits(() => singleFormula(domain, pieces, gaps));
  const divisors = cases.find((piece) => piece.domain.solutions.size === domain.solutions.size)?.divisors;
  return terms ? { source, kind: "formula", domain, terms, divisors } : { source, kind: "cases", domain, cases };
}

type ZeroCause =
  | { readonly type: "rule"; readonly rule: Rule; readonly isAlone: boolean }
  | { readonly type: "symmetry" | "accident" | "unknown" };

/** Why a symbol, or a product with a symbol in it, is 0 for all values. */
export function causeOfZero(source: Expression): ZeroCause | undefined {
  if (source.type === "product") {
    return source.operands.map(causeOfZero).find((cause) => cause?.type === "rule" || cause?.type === "symmetry");
  }
  if (source.type !== "symbol") return undefined;
  const rules = source.definition.rules(source.args);
  const domain = Domain.of(constraintsOf(rules));
  const { isOdd } = source.definition;
  if (domain) return { type: !isOdd ? "unknown" : isOdd(source.args, domain) ? "symmetry" : "accident" };
  const alone = rules.find((rule) => !Domain.of(rule.constraints));
  const rule = alone ?? rules.find((_, i) => !Domain.of(constraintsOf(rules.slice(0, i + 1))));
  return rule && { type: "rule", rule, isAlone: alone !== undefined };
}
