import type { Radical } from "../../numeric/exact/radical.js";
import type { Answer } from "../../symbolic/expression/answer.js";
import { minimalConstraints } from "../../symbolic/domain/minimal-constraints.js";
import type { Domain } from "../../symbolic/domain/domain.js";
import { variablesOf } from "../../symbolic/expression/expression.js";
import { exclusionsOf, planeOf } from "../../symbolic/expression/exclusions.js";
import type { Hole } from "../../symbolic/expression/holes.js";
import type { Piece, Term } from "../../symbolic/terms/term.js";
import type { Style } from "../format-list.js";
import { Namer } from "./abbreviations.js";
import { equation, layOutConstraints } from "./conditions.js";
import { type LayoutOptions, layOutTerms } from "./term-layout.js";
import { layOutNumber } from "./fraction-and-root.js";
import { type Condition, integer, type Node, sum } from "./display-tree.js";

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
  conditions?: { readonly outer: readonly Condition[]; readonly cases: readonly (readonly Condition[])[] };
}

/** Kept on the answer itself: a WeakMap would hold every cell of a table until the next full garbage collection. */
const SHARED = Symbol("shared");
type Displayed = Answer & { [SHARED]?: Shared };

/** Lets several answers, such as the cells of a table, use the same names for the same abbreviations. */
export function shareNames(answer: Displayed, namer: Namer): void {
  answer[SHARED] = { namer };
}

function comparedWithZero(factor: Term, relation: "==" | "!=", domain: Domain, options: LayoutOptions): Condition {
  const plane = planeOf(factor);
  if (plane) return equation(plane, relation);
  const node = layOutTerms([factor], domain, options.target === "print" ? { ...options, target: "plain" } : options);
  return { type: "comparison", relation, sides: [node, integer(0)] };
}

/** A quotient that a user asked for holds only where its denominator is not 0. */
export function nonZeroConditions(piece: Piece, options: LayoutOptions): Condition[] {
  return exclusionsOf(piece).map((factor) => comparedWithZero(factor, "!=", piece.domain, options));
}

function holeConditions({ domain, factor }: Hole, options: LayoutOptions): Condition[] {
  const linear = layOutConstraints(minimalConstraints(domain));
  return factor ? [...linear, comparedWithZero(factor, "==", domain, options)] : linear;
}

function linearConditions(answer: Exclude<Answer, { kind: "exact" }>): NonNullable<Shared["conditions"]> {
  const within = (domain: Domain, context?: Domain) => layOutConstraints(minimalConstraints(domain, context));
  if (answer.kind === "cases")
    return { outer: within(answer.domain), cases: answer.cases.map(({ domain }) => within(domain, answer.domain)) };
  return { outer: answer.conditions ? layOutConstraints(answer.conditions) : within(answer.domain), cases: [] };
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
  const shared = (answer[SHARED] ??= { namer: new Namer(variablesOf(answer.source)) });
  const options = { style, namer: shared.namer, target };
  const valueOf = ({ terms, domain }: Piece) => layOutTerms(terms, domain, options);
  const undefinedWhere = answer.undefinedness?.holes.map((hole) => holeConditions(hole, options)) ?? [];
  if (answer.kind === "cases") {
    const { outer, cases } = (shared.conditions ??= linearConditions(answer));
    const branches = answer.cases.map((piece, i) => ({
      when: [...cases[i], ...nonZeroConditions(piece, options)],
      value: valueOf(piece),
    }));
    return { conditions: hasConditions ? outer : [], branches, isCases: true, undefinedWhere };
  }
  const conditions = hasConditions
    ? [...(shared.conditions ??= linearConditions(answer)).outer, ...nonZeroConditions(answer, options)]
    : [];
  return { conditions, branches: [{ when: [], value: valueOf(answer) }], isCases: false, undefinedWhere };
}
