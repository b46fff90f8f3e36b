import type { Radical } from "../../numeric/exact/radical.js";
import type { Answer } from "../../symbolic/expression/answer.js";
import { minimalConstraints } from "../../symbolic/domain/minimal-constraints.js";
import type { Domain } from "../../symbolic/domain/domain.js";
import { variablesOf } from "../../symbolic/expression/expression.js";
import { opaqueKey, type Piece, powers, raiseTerm, type Term, term } from "../../symbolic/terms/term.js";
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

/** A quotient that a user asked for holds only where its denominator is not 0. */
function nonZeroConditions({ domain, terms, divisors = [] }: Piece, options: LayoutOptions): Condition[] {
  const conditions = new Map<string, Condition>();
  const addFactor = (key: string, factor: Partial<Term>) => {
    const node = layOutTerms(
      [term(factor)],
      domain,
      options.target === "print" ? { ...options, target: "plain" } : options,
    );
    conditions.set(key, { type: "comparison", relation: "!=", sides: [node, integer(0)] });
  };
  for (const { linears, polynomials, opaque } of [...terms, ...divisors.map((divisor) => raiseTerm(divisor, -1))]) {
    for (const { base, exponent } of linears) {
      if (exponent < 0 && domain.canVanish(base)) conditions.set(base.direction.key, equation(base.direction, "!="));
    }
    for (const { base, exponent } of polynomials)
      if (exponent < 0) addFactor(base.key, { polynomials: powers([base], 1) });
    for (const { base, exponent } of opaque)
      if (exponent < 0) addFactor(opaqueKey(base), { opaque: powers([base], 1) });
  }
  return [...conditions.values()];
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
  if (answer.kind === "cases") {
    const { outer, cases } = (shared.conditions ??= linearConditions(answer));
    const branches = answer.cases.map((piece, i) => ({
      when: [...cases[i], ...nonZeroConditions(piece, options)],
      value: valueOf(piece),
    }));
    return { conditions: hasConditions ? outer : [], branches, isCases: true, undefinedWhere: [] };
  }
  const conditions = hasConditions
    ? [...(shared.conditions ??= linearConditions(answer)).outer, ...nonZeroConditions(answer, options)]
    : [];
  return { conditions, branches: [{ when: [], value: valueOf(answer) }], isCases: false, undefinedWhere: [] };
}
