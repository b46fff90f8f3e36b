// Adds results that hold under different conditions without splitting them into cases. Each term carries the deltas and
// triangles that its symbols do not imply, so that it is 0 by a selection rule wherever its own conditions fail.
import { Domain } from "../../symbolic/domain/domain.js";
import { hull } from "../../symbolic/domain/hull.js";
import { minimalConstraints } from "../../symbolic/domain/minimal-constraints.js";
import { type Opaque, type Piece, type Power, type Term, term } from "../../symbolic/terms/term.js";
import { rulesOf } from "../formula/symbol-sum.js";
import { indicatorOf } from "../sums/nest-sum.js";

function withIndicators(value: Term, domain: Domain, outer: Domain, triangles: readonly Power<Opaque>[]): Term {
  const indicators: Power<Opaque>[] = [];
  const known = () =>
    outer.and(rulesOf(term({ opaque: [...value.opaque.filter(({ exponent }) => exponent > 0), ...indicators] }))) ??
    outer;
  const equations = minimalConstraints(domain, known()).filter(({ is }) => is === "zero");
  indicators.push(...equations.map(indicatorOf));
  for (const triangle of triangles) {
    const [rules, context] = [rulesOf(term({ opaque: [triangle] })), known()];
    if (rules.every((rule) => domain.implies(rule)) && !rules.every((rule) => context.implies(rule)))
      indicators.push(triangle);
  }
  const context = known();
  indicators.push(
    ...minimalConstraints(domain, context)
      .filter((rest) => !context.implies(rest))
      .map(indicatorOf),
  );
  return { ...value, opaque: [...indicators, ...value.opaque] };
}

/** `triangles` are the triads in which the conditions are best stated. */
export function sideBySide(pieces: readonly Piece[], everywhere: Domain, triangles: readonly Power<Opaque>[]): Piece {
  const domain = hull(
    pieces.map((piece) => piece.domain),
    everywhere,
  );
  return {
    domain,
    isGuarded: true,
    terms: pieces.flatMap((piece) =>
      piece.terms.map((value) => withIndicators(value, piece.domain, domain, triangles)),
    ),
  };
}
