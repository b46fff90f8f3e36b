import { WignerError } from "../../../numeric/errors.js";
import { isMark, type Item, splitAt, unbraced } from "../tex/items.js";
import { VARIABLE } from "../translated.js";
import type { Translator } from "./arithmetic.js";
import { Cursor } from "./cursor.js";
import { loneVariable, variableAt } from "./names.js";

/** The names in m_1 m_2 or m_1, m_2, also when they are stacked; undefined if anything else is there. */
function indicesIn(items: readonly Item[]): string[] | undefined {
  const flat = (own: readonly Item[]): Item[] =>
    own.flatMap((item) =>
      item.kind === "environment" || item.items.some((inner) => isMark(inner, "\\atop")) ? flat(item.items) : [item],
    );
  const cursor = new Cursor(flat(unbraced(items)).filter((item) => !isMark(item, ",", ";", "\\atop")));
  const names: string[] = [];
  for (let found; (found = variableAt(cursor)) && !found.upper;) names.push(found.name);
  return cursor.peek() || names.length === 0 ? undefined : names;
}

/** Ends a sum that does not say what it runs over. */
const NO_INDICES = ",?)";

/** Lets such a sum run over the variables that occur in its term alone. */
export function withGuessedIndices(side: string, otherSide: string): string {
  const end = side.indexOf(NO_INDICES);
  if (end < 0) return side;
  let start = end;
  for (let depth = 1; depth > 0; depth += side[start] === ")" ? 1 : side[start] === "(" ? -1 : 0) start--;
  const outside: readonly string[] =
    `${side.slice(0, start - 3)} ${side.slice(end)} ${otherSide}`.match(VARIABLE) ?? [];
  const indices = new Set(
    side
      .slice(start, end)
      .match(VARIABLE)
      ?.filter((name) => name !== "pi" && !outside.includes(name)),
  );
  if (indices.size === 0) throw new WignerError("The sum does not say what it runs over.");
  return withGuessedIndices(side.replace(NO_INDICES, `,[${[...indices].join(",")}])`), otherSide);
}

/** What follows \sum: the limits, and the term, which ends at the next + or -. */
export function summation(cursor: Cursor, translator: Translator, position: number): string {
  const { lower, upper } = cursor.scripts();
  if (!lower) {
    if (!translator.reading.guesses) throw new WignerError("The sum does not say what it runs over.", position);
    return `sum(${translator.product(cursor)}${NO_INDICES}`;
  }
  const [equation, range] = [splitAt(unbraced(lower), "="), splitAt(unbraced(lower), "≤")];
  const [index, from, to] =
    range.length === 3 && !upper ? [range[1], range[0], range[2]] : [equation[0], equation.at(1), upper];
  const indices = equation.length > 2 ? undefined : from ? indicesIn(index) : indicesIn(lower);
  if (!indices || Boolean(from) !== Boolean(to) || (range.length === 3 && !loneVariable(index)))
    throw new WignerError("The limits of a sum must be its indices, or an index with both its bounds.", position);
  const bounds = from && to && [from, to].map(translator.read);
  const term = translator.product(cursor);
  if (bounds) return indices.reduceRight((inner, name) => `sum(${inner},${name},${bounds.join(",")})`, term);
  return `sum(${term},${indices.length > 1 ? `[${indices.join(",")}]` : indices[0]})`;
}
