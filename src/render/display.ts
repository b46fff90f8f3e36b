import type { Radical } from "../numeric/radical.js";
import type { Answer } from "../symbolic/answer.js";
import { minimalConstraints } from "../symbolic/conditions.js";
import type { Domain } from "../symbolic/domain.js";
import { variablesOf } from "../symbolic/expression.js";
import { type Piece, raiseTerm, type Term, term } from "../symbolic/term.js";
import { Namer } from "./abbreviations.js";
import { equation, layOutConstraints } from "./conditions.js";
import { type LayoutOptions, layOutTerms, type Style } from "./layout.js";
import { layOutNumber } from "./places.js";
import { type Condition, integer, type Node, sum } from "./tree.js";

export interface Branch {
  readonly when: readonly Condition[];
  readonly value: Node;
}

/** A result ready to print: one branch without conditions of its own, or cases. */
export interface Display {
  readonly conditions: readonly Condition[];
  readonly branches: readonly Branch[];
  readonly isCases: boolean;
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

/** A quotient that a user asked for holds only where its denominator is not 0. */
function nonZeroConditions({ domain, terms, divisors = [] }: Piece, namer: Namer): Condition[] {
  const conditions = new Map<string, Condition>();
  const addFactor = (key: string, factor: Partial<Term>) => {
    const node = layOutTerms([term(factor)], domain, { style: "radicals", namer, target: "plain" });
    conditions.set(key, { type: "comparison", relation: "!=", sides: [node, integer(0)] });
  };
  for (const { linears, polynomials, opaque } of [...terms, ...divisors.map((divisor) => raiseTerm(divisor, -1))]) {
    for (const { base, exponent } of linears)
      if (exponent < 0 && domain.canVanish(base)) conditions.set(base.key, equation(base, "!="));
    for (const { base, exponent } of polynomials)
      if (exponent < 0) addFactor(base.key, { polynomials: [{ base, exponent: 1 }] });
    for (const { base, exponent } of opaque)
      if (exponent < 0) addFactor(`${conditions.size}`, { opaque: [{ base, exponent: 1 }] });
  }
  return [...conditions.values()];
}

function conditionsOf(answer: Answer, namer: Namer): NonNullable<Shared["conditions"]> {
  if (answer.kind === "exact") return { outer: [], cases: [] };
  const within = (piece: Piece, context?: Domain) => [
    ...layOutConstraints(minimalConstraints(piece.domain, context)),
    ...nonZeroConditions(piece, namer),
  ];
  if (answer.kind !== "cases")
    return { outer: answer.conditions ? layOutConstraints(answer.conditions) : within(answer), cases: [] };
  return {
    outer: within({ domain: answer.domain, terms: [] }),
    cases: answer.cases.map((piece) => within(piece, answer.domain)),
  };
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
    return { conditions: [], branches: [{ when: [], value: layOutExact(answer.value, style) }], isCases: false };
  const shared = (answer[SHARED] ??= { namer: new Namer(variablesOf(answer.source)) });
  const isNeeded = hasConditions || answer.kind === "cases";
  const { outer, cases } = isNeeded
    ? (shared.conditions ??= conditionsOf(answer, shared.namer))
    : { outer: [], cases: [] };
  const pieces = answer.kind === "cases" ? answer.cases : [answer];
  const branches = pieces.map(({ domain, terms }, i) => ({
    when: cases[i] ?? [],
    value: layOutTerms(terms, domain, { style, namer: shared.namer, target }),
  }));
  return { conditions: hasConditions ? outer : [], branches, isCases: answer.kind === "cases" };
}
