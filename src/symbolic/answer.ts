import type { Radical } from "../numeric/radical.js";
import { isDefinedOn } from "./canonical.js";
import { hull } from "./conditions.js";
import { Domain } from "./domain.js";
import { evaluateOn, exactValue, type Gap, supportOf } from "./evaluate.js";
import { type Expression, variablesOf } from "./expression.js";
import { restrictTerm } from "./restrict.js";
import { constraintsOf, type Rule } from "./rules.js";
import { canonicalSum } from "./term-sum.js";
import { isClosed, negateTerm, type Piece, type Term } from "./term.js";

/** An expression and what it comes to. Outside `domain`, and outside all the cases, it is 0. */
export type Answer = { readonly source: Expression } & (
  | { readonly kind: "exact"; readonly value: readonly Radical[] }
  | ({ readonly kind: "formula" | "sum" } & Piece)
  | { readonly kind: "cases"; readonly domain: Domain; readonly cases: readonly Piece[] }
);

function agreesOn(terms: readonly Term[], piece: Piece): boolean {
  if (!terms.every((value) => isDefinedOn(value, piece.domain))) return false;
  const restricted = terms.map((value) => restrictTerm(value, piece.domain));
  if (canonicalSum([...restricted, ...piece.terms.map(negateTerm)], piece.domain).length === 0) return true;
  // On a strip along an edge, a formula can vanish at each step without being 0 as a polynomial.
  const strip = piece.domain.inequalities.find((form) => piece.domain.valueCount(form) <= MAX_STRIP_WIDTH);
  if (!strip || piece.terms.some((value) => !isDefinedOn(value, piece.domain))) return false;
  return piece.domain
    .slices(strip)
    .every((domain) => agreesOn(terms, { domain, terms: piece.terms.map((value) => restrictTerm(value, domain)) }));
}

const MAX_STRIP_WIDTH = 16;

/** The terms of a sum of symbols drop out one by one at the edges, and the general formula often holds there too. */
function singleFormula(domain: Domain, pieces: readonly Piece[], gaps: readonly Gap[]): readonly Term[] | undefined {
  const candidates = pieces.filter(
    (piece) => piece.terms.length > 0 && isClosed(piece.terms) && piece.domain.solutions.size === domain.solutions.size,
  );
  if (candidates.length === 0 || gaps.some((gap) => gap.domain.and(domain.constraints))) return undefined;
  const inside = pieces.flatMap((piece) => {
    const part = piece.terms.length > 0 ? piece.domain : piece.domain.and(domain.constraints);
    return part ? [{ domain: part, terms: piece.terms }] : [];
  });
  const general = candidates.find(
    ({ terms }) =>
      terms.every((value) => isDefinedOn(value, domain)) && inside.every((piece) => agreesOn(terms, piece)),
  );
  return general && canonicalSum(general.terms, domain);
}

/** The best answer there is for an expression. */
export function solve(source: Expression): Answer {
  if (variablesOf(source).length === 0) return { source, kind: "exact", value: exactValue(source) };
  const support = Domain.of(supportOf(source));
  const { pieces, gaps } = evaluateOn(source, support ?? Domain.ALL);
  const cases = pieces.filter(({ terms }) => terms.length > 0);
  if (cases.length === 0 && gaps.length > 0) throw gaps[0].cause;
  if (cases.length === 0) return { source, kind: "exact", value: [] };
  if (cases.length === 1) return { source, kind: isClosed(cases[0].terms) ? "formula" : "sum", ...cases[0] };
  const domain = hull(
    cases.map((piece) => piece.domain),
    support ?? Domain.ALL,
  );
  const terms = singleFormula(domain, pieces, gaps);
  return terms ? { source, kind: "formula", domain, terms } : { source, kind: "cases", domain, cases };
}

export type ZeroCause =
  | { readonly type: "rule"; readonly rule: Rule; readonly isAlone: boolean }
  | { readonly type: "symmetry" | "accident" };

/** Why a symbol, or a product with a symbol in it, is 0 for all values. */
export function causeOfZero(source: Expression): ZeroCause | undefined {
  if (source.type === "product") {
    return source.operands.map(causeOfZero).find((cause) => cause?.type === "rule" || cause?.type === "symmetry");
  }
  if (source.type !== "symbol") return undefined;
  const rules = source.definition.rules(source.args);
  const domain = Domain.of(constraintsOf(rules));
  if (domain) return { type: source.definition.isOdd?.(source.args, domain) ? "symmetry" : "accident" };
  const alone = rules.find((rule) => !Domain.of(rule.constraints));
  const rule = alone ?? rules.find((_, i) => !Domain.of(constraintsOf(rules.slice(0, i + 1))));
  return rule && { type: "rule", rule, isAlone: alone !== undefined };
}
