import { metered } from "../../numeric/work-limits.js";
import type { Radical } from "../../numeric/exact/radical.js";
import { type Constraint, Domain } from "../domain/domain.js";
import { contains } from "../domain/hull.js";
import { concreteValue, evaluateWithExclusions, type Evaluation, exactValue, supportOf } from "./evaluator.js";
import { constantsOf, type Expression, hasSymbol, variablesOf } from "./expression.js";
import { type Hole, holesOf } from "./holes.js";
import { liftings } from "./liftings.js";
import { mergeCases } from "./merge-pieces.js";
import { constraintsOf, type Rule } from "../symbols/symbol-rules.js";
import { isClosed, type Piece } from "../terms/term.js";

/** Where an expression has no value. */
interface Undefinedness {
  readonly holes: readonly Hole[];
  /** Whether the holes are all that lies outside the answer's conditions. */
  readonly isAllTheRest: boolean;
}

interface Common {
  readonly source: Expression;
  readonly undefinedness?: Undefinedness;
}

/**
 * An expression and what it comes to. Outside `domain`, and outside all the cases, it is 0, except as `undefinedness`
 * says. `conditions`, if given, stand in for the domain.
 */
export type Answer = Common &
  (
    | { readonly kind: "exact"; readonly value: readonly Radical[] }
    | ({
        readonly kind: "formula" | "sum";
        readonly conditions?: readonly Constraint[];
        /** For each term, a domain outside which the symbols that it keeps make it 0. */
        readonly supports?: () => readonly Domain[];
      } & Piece)
    | { readonly kind: "cases"; readonly domain: Domain; readonly cases: readonly Piece[] }
  );

/** The best answer there is for an expression. */
export function solve(source: Expression): Answer {
  return metered(() => findAnswer(source));
}

/** The same for a lone symbol without `asWritten`. It has a value everywhere, so a program of such symbols needs less code. */
export function solveSymbol(source: Expression): Answer {
  if (source.type !== "symbol") throw new TypeError("Expected a symbol.");
  return metered(() => {
    const { definition, args } = source;
    const value = concreteValue(definition, args)?.map(({ coefficient }) => coefficient);
    if (value) return { source, kind: "exact", value };
    const support = Domain.of(supportOf(source));
    const pieces = support ? definition.derive(args, support) : [];
    const nonZero = pieces.filter(({ terms }) => terms.length > 0);
    if (!support || nonZero.length === 0) return { source, kind: "exact", value: [] };
    return answerOfCases({ source }, mergeCases(nonZero, { pieces, gaps: [], rules: [] }, support));
  });
}

function answerOfCases(common: Common, { domain, cases }: ReturnType<typeof mergeCases>): Answer {
  if (cases.length > 1) return { ...common, kind: "cases", domain, cases };
  return { ...common, kind: isClosed(cases[0].terms) ? "formula" : "sum", ...cases[0] };
}

function findAnswer(source: Expression): Answer {
  if (variablesOf(source).length === 0) return { source, kind: "exact", value: exactValue(source) };
  if (source.type === "symbol") {
    const written = source.definition.asWritten?.(source.args);
    if (!written) return solveSymbol(source);
    const conditions = supportOf(source).filter((constraint) => !Domain.ALL.implies(constraint));
    if (conditions.some((constraint) => !Domain.of([constraint]))) return { source, kind: "exact", value: [] };
    const kind = isClosed([written]) ? "formula" : "sum";
    return { source, kind, domain: Domain.ALL, terms: [written], conditions };
  }
  const everywhere = Domain.over(constantsOf(source));
  const support = everywhere.and(supportOf(source));
  // Outside the support, only a division by a symbol tells "no value" from 0.
  const evaluated = support && !dividesBySymbol(source) ? support : everywhere;
  return answerFrom(source, evaluateWithExclusions(source, evaluated), evaluated, support ?? everywhere);
}

function dividesBySymbol(value: Expression): boolean {
  if (!("operands" in value)) return false;
  const [base, exponent] = value.operands;
  const isDivision = value.type === "power" && !(exponent.type === "linear" && exponent.form.value > 0);
  return (isDivision && hasSymbol(base)) || value.operands.some(dividesBySymbol);
}

/** The expression is 0 outside `evaluated`, and 0 or without a value outside `support`. */
function answerFrom(source: Expression, evaluation: Evaluation, evaluated: Domain, support: Domain): Answer {
  const { pieces, gaps } = evaluation;
  const nonZero = pieces.filter(({ terms }) => terms.length > 0);
  const holes = holesOf(evaluation, evaluated);
  if (nonZero.length === 0 && holes.length === 0) return { source, kind: "exact", value: [] };
  // Even 0 needs conditions if it does not always have a value.
  const stated = nonZero.length > 0 ? nonZero : pieces.filter(({ domain }) => contains(support, domain));
  if (stated.length === 0) throw (gaps.find(({ domain }) => contains(support, domain)) ?? gaps[0]).cause;
  const { domain, cases } = mergeCases(stated, evaluation, support, liftings);
  const isStated = (piece: Piece) => stated.includes(piece) || cases.some((own) => contains(own.domain, piece.domain));
  const common = {
    source,
    ...(holes.length > 0 && {
      undefinedness: { holes, isAllTheRest: evaluated.constraints.length === 0 && pieces.every(isStated) },
    }),
  };
  return answerOfCases(common, { domain, cases });
}

export type ZeroCause =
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
  if (domain) {
    const phases = source.definition.selfPhases?.(source.args, domain);
    const isOdd = phases?.some((phase) => domain.isInteger(phase.shifted(1).scaled(1, 2)));
    return { type: !phases ? "unknown" : isOdd ? "symmetry" : "accident" };
  }
  const alone = rules.find((rule) => !Domain.of(rule.constraints));
  const rule = alone ?? rules.find((_, i) => !Domain.of(constraintsOf(rules.slice(0, i + 1))));
  return rule && { type: "rule", rule, isAlone: alone !== undefined };
}
