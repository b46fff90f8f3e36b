import { type Assumption, parseAssumptions, waysOf } from "../input/conditions/assumptions.js";
import { OTHERWISE } from "../input/latex/clauses.js";
import { Domain } from "../symbolic/domain/domain.js";
import type { Expression } from "../symbolic/expression/expression.js";

/** It holds where all the conditions of any one of the lists do. */
type When = readonly (readonly string[])[];

/** Where one case of a formula is meant. "Otherwise" is where none of the `earlier` ones is. */
export function assumptionsOfCase(
  when: When,
  earlier: readonly When[],
  read: (text: string) => Expression,
): Assumption[] {
  const lists = when.map((texts) =>
    texts.flatMap((text): Assumption[] => {
      if (text !== OTHERWISE) return parseAssumptions(text, read);
      const taken = earlier.flatMap((own) => waysOf(assumptionsOfCase(own, [], read)));
      const rest = taken.reduce((parts, way) => parts.flatMap((part) => part.without(way)), [Domain.ALL]);
      return [{ text, options: rest.map(({ constraints }) => constraints) }];
    }),
  );
  if (lists.length === 1) return lists[0];
  return [{ text: when.map((texts) => texts.join(" and ")).join(" or "), options: lists.flatMap(waysOf) }];
}
