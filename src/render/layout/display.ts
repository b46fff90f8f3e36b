import type { Radical } from "../../numeric/exact/radical.js";
import type { Answer } from "../../symbolic/expression/answer.js";
import { minimalConstraints } from "../../symbolic/domain/minimal-constraints.js";
import { type Constraint, type Domain, positive } from "../../symbolic/domain/domain.js";
import { type Expression, variablesOf } from "../../symbolic/expression/expression.js";
import { exclusionsOf, planeOf } from "../../symbolic/expression/exclusions.js";
import type { Piece, Term } from "../../symbolic/terms/term.js";
import type { Style } from "../format-list.js";
import { lookOf } from "../print/printed-names.js";
import { Namer } from "./abbreviations.js";
import { equation, layOutConstraints } from "./conditions.js";
import { type LayoutOptions, layOutTerms } from "./term-layout.js";
import { layOutNumber } from "./fraction-and-root.js";
import { type Condition, integer, mapCondition, type Node, sum } from "./display-tree.js";
import { withDistinctNames } from "./distinct-names.js";
import { projectionsOf } from "./projections.js";
import { expressionNode } from "./source-layout.js";
import { layOutWithTriads, triadsOf } from "./triads.js";

export interface Branch {
  readonly when: readonly Condition[];
  readonly value: Node;
}

/** A result ready to print: one branch without conditions of its own, or cases. */
export interface Display {
  readonly conditions: readonly Condition[];
  readonly branches: readonly Branch[];
  readonly isCases: boolean;
  /** The expression has no value where all the conditions of any one list hold. No branch holds there. */
  readonly undefinedWhere: readonly (readonly Condition[])[];
}

/** What does not depend on the format is worked out once for each answer. */
interface Shared {
  readonly namer: Namer;
  constraints?: { outer?: readonly Constraint[]; readonly cases: readonly (readonly Constraint[])[] };
  triads?: ReturnType<typeof triadsOf>;
}

/** Kept on the answer itself: a WeakMap would hold every cell of a table until the next full garbage collection. */
const SHARED = Symbol("shared");
type Displayed = Answer & { [SHARED]?: Shared };

const namerFor = (source: Expression): Namer => new Namer(variablesOf(source), projectionsOf(source));

/** Lets several answers, such as the cells of a table, use the same names for the same abbreviations. */
export function shareNames(answer: Displayed, namer: Namer): void {
  answer[SHARED] = { namer };
}

function comparedWithZero(factor: Term, relation: "==" | "!=", domain: Domain, options: LayoutOptions): Condition {
  const plane = planeOf(factor);
  if (plane) return equation(plane, relation);
  const node = layOutTerms([factor], domain, options.target === "print" ? { ...options, target: "plain" } : options);
  const unsigned = node.type === "sum" && node.terms.length === 1 ? node.terms[0].node : node;
  return { type: "comparison", relation, sides: [unsigned, integer(0)] };
}

/** A quotient that a user asked for holds only where its denominator is not 0. */
export function nonZeroConditions(piece: Piece, options: LayoutOptions): Condition[] {
  return exclusionsOf(piece).map((factor) => comparedWithZero(factor, "!=", piece.domain, options));
}

type Symbolic = Exclude<Answer, { kind: "exact" }>;

/** The constraints that are not in a branch of its own, and those of each case. */
function constraintsOf(answer: Symbolic): NonNullable<Shared["constraints"]> {
  if (answer.kind !== "cases") return { outer: answer.conditions ?? minimalConstraints(answer.domain), cases: [] };
  return { cases: answer.cases.map(({ domain }) => minimalConstraints(domain, answer.domain)) };
}

/** The formula with names that cannot be confused. An export has its own rules for names. */
function named(node: Node, { variables, aliases, taken }: Namer, target: LayoutOptions["target"]): Node {
  if (target === "print") return withDistinctNames(node, [...taken], aliases);
  return target === "plain" ? withDistinctNames(node, variables.map(lookOf), new Map()) : node;
}

/** The expression as it was read, with the names that its answer has. Display the answer first: it takes some. */
export function subjectOf(answer: Pick<Displayed, "source" | typeof SHARED>, target: LayoutOptions["target"]): Node {
  return named(expressionNode(answer.source), answer[SHARED]?.namer ?? namerFor(answer.source), target);
}

function withNames(whole: Display, namer: Namer, target: LayoutOptions["target"]): Display {
  const map = (node: Node) => named(node, namer, target);
  const all = (conditions: readonly Condition[]) => conditions.map((condition) => mapCondition(condition, map));
  return {
    ...whole,
    conditions: all(whole.conditions),
    branches: whole.branches.map(({ when, value }) => ({ when: all(when), value: map(value) })),
    undefinedWhere: whole.undefinedWhere.map(all),
  };
}

function layOut(answer: Symbolic, shared: Shared, options: LayoutOptions, hasConditions: boolean): Display {
  const stated = (constraints: readonly Constraint[], domain: Domain, supports?: () => readonly Domain[]) => {
    if (options.target !== "print") return layOutConstraints(constraints);
    const triads = (shared.triads ??= triadsOf(answer.source));
    return layOutWithTriads(constraints, domain, { triads, projections: options.namer.projections }, supports);
  };
  // g ≥ 0 and g ≠ 0 are g > 0.
  const within = (constraints: readonly Constraint[], piece: Piece, supports?: () => readonly Domain[]) => {
    const exclusions = new Set(exclusionsOf(piece));
    const strict = constraints.map((constraint) => {
      const isBound = (factor: Term) => planeOf(factor)?.direction.key === constraint.form.direction.key;
      const mayBeStrict = options.target === "print" && constraint.is === "nonNegative";
      const factor = mayBeStrict ? [...exclusions].find(isBound) : undefined;
      return factor && exclusions.delete(factor) ? positive(constraint.form) : constraint;
    });
    const nonZero = [...exclusions].map((factor) => comparedWithZero(factor, "!=", piece.domain, options));
    return [...stated(strict, piece.domain, supports), ...nonZero];
  };
  const valueOf = ({ terms, domain }: Piece) => layOutTerms(terms, domain, options);
  const undefinedWhere = (answer.undefinedness?.holes ?? []).map(({ domain, factor }) => [
    ...stated(minimalConstraints(domain), domain),
    ...(factor ? [comparedWithZero(factor, "==", domain, options)] : []),
  ]);
  if (answer.kind === "cases") {
    const known = (shared.constraints ??= constraintsOf(answer));
    const branches = answer.cases.map((piece, i) => ({
      when: within(known.cases[i], piece),
      value: valueOf(piece),
    }));
    const conditions = hasConditions ? stated((known.outer ??= minimalConstraints(answer.domain)), answer.domain) : [];
    return { conditions, branches, isCases: true, undefinedWhere };
  }
  const branches = [{ when: [], value: valueOf(answer) }];
  if (!hasConditions) return { conditions: [], branches, isCases: false, undefinedWhere };
  const { outer = [] } = (shared.constraints ??= constraintsOf(answer));
  return { conditions: within(outer, answer, answer.supports), branches, isCases: false, undefinedWhere };
}

export function layOutExact(value: readonly Radical[], style: Style): Node {
  return sum(value.map((radical) => layOutNumber(radical, style === "primes")));
}

export function display(
  answer: Displayed,
  style: Style,
  target: LayoutOptions["target"],
  hasConditions = true,
): Display {
  if (answer.kind === "exact")
    return {
      conditions: [],
      branches: [{ when: [], value: layOutExact(answer.value, style) }],
      isCases: false,
      undefinedWhere: [],
    };
  const shared = (answer[SHARED] ??= { namer: namerFor(answer.source) });
  const { namer } = shared;
  const whole = layOut(answer, shared, { style, namer, target }, hasConditions);
  const pieces = answer.kind === "cases" ? answer.cases : [answer];
  const mayClash = namer.aliases.size > 0 || pieces.some(({ terms }) => terms.some(({ opaque }) => opaque.length > 0));
  return mayClash ? withNames(whole, namer, target) : whole;
}
