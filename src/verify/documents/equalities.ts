// Cuts a chain a = b = c into its equalities, one for each case. A side is held against the last one before it that has
// a symbol and can be read, so one unknown quantity does not stop the rest of its chain.
import { type Case, casesOf } from "../../input/latex/clauses.js";
import type { Equation, Side } from "../../input/latex/documents/equations.js";
import { Translator } from "../../input/latex/math/arithmetic.js";
import { type Conventions, Reading } from "../../input/latex/math/conventions.js";
import { WignerError } from "../../numeric/errors.js";
import { attempt } from "./claim.js";

export interface Equality {
  readonly equation: Equation;
  readonly left: Side;
  readonly right: Side;
  /** The marks between the two. */
  readonly relations: readonly string[];
  /** The right side in this case, and then in those before it. */
  readonly cases: readonly Case[];
}

export function equalitiesOf(equation: Equation, conventions: Conventions): Equality[] {
  const { sides } = equation;
  if (sides.length === 1) return [{ equation, left: sides[0], right: sides[0], relations: [], cases: [] }];
  const isReadable = sides.map(
    ({ items, hasSymbol }) =>
      sides.length > 2 &&
      hasSymbol &&
      !(attempt(() => new Translator(new Reading(conventions, {})).read(items)) instanceof WignerError),
  );
  return sides.flatMap((right, i) => {
    if (i === 0) return [];
    const anchor = isReadable.lastIndexOf(true, i - 1);
    const start = anchor < 0 ? i - 1 : anchor;
    const left = sides[start];
    if (!left.hasSymbol && !right.hasSymbol) return [];
    const relations = sides.slice(start + 1, i + 1).map(({ relation }) => relation);
    const found = attempt(() => casesOf(right.items));
    const cases = found instanceof WignerError || !found ? [{ items: right.items, when: [[]] }] : found;
    return cases.map((own, k) => ({ equation, left, right, relations, cases: [own, ...cases.slice(0, k)] }));
  });
}
