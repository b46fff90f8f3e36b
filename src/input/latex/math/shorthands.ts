// The field's own shorthands: \hat{j}, [j], \Pi_{ab}, \delta_{ab}, \{abc\} and \Delta(abc).
import { WignerError } from "../../../numeric/errors.js";
import { isMark, type Item, splitAt, unbraced, visible } from "../tex/items.js";
import type { Base, Translator } from "./arithmetic.js";
import { cellCount, cellsOf } from "./cells.js";
import { type Cursor, isDigit } from "./cursor.js";
import { loneVariable, withScripts } from "./names.js";
import { dimensions, factorial, triangleCoefficient } from "./plain-text.js";
import { chooseWay } from "./symbol-choice.js";

const hasComma = (items: readonly Item[]): boolean => items.some((item) => isMark(item, ","));

/** The names, if the items are nothing but variables side by side. */
function namesIn(items: readonly Item[]): string[] | undefined {
  const names = cellsOf(items, cellCount(items))[0]?.map(loneVariable);
  return names?.every((name) => name !== undefined) ? names : undefined;
}

/** The momenta under a hat or a Π, or in square brackets. */
function momentaIn(items: readonly Item[], { read }: Translator): string[] {
  const cells = hasComma(items) ? splitAt(items, ",") : cellsOf(items, cellCount(items))[0];
  if (!hasComma(items) && /^\d\d|^\d\*/.test(read(items)))
    throw new WignerError("These momenta run together. Put commas between them.", items[0].at.position);
  return cells?.map(read) ?? [read(items)];
}

function indicator(name: string, items: readonly Item[], translator: Translator, position: number): string | undefined {
  const ways = cellsOf(items, name === "delta" ? 2 : 3).map((cells) => ({ name, cells }));
  return ways.length > 0 ? chooseWay(ways, translator.read, translator.reading, position) : undefined;
}

function hat(cursor: Cursor, translator: Translator, position: number): Base {
  const items = cursor.argument();
  const scripts = cursor.scripts();
  const name = loneVariable(items);
  if (!name && (scripts.lower || scripts.primes > 0))
    throw new WignerError("A hat must stand on a momentum.", position);
  const momenta = name ? [withScripts(name, scripts)] : momentaIn(items, translator);
  return {
    text: dimensions(momenta, translator.reading.choose("hat", position, true) === "root"),
    upper: scripts.upper,
  };
}

function squareBracket({ items, at }: Item, translator: Translator): Base | undefined {
  const shown = unbraced(items);
  const isUsual = hasComma(items) || loneVariable(items) !== undefined;
  if (!isUsual && !namesIn(items) && !(shown.length === 1 && isDigit(shown[0]))) return undefined;
  const meaning = translator.reading.choose("bracket", at.position, isUsual);
  return meaning === "plain" ? undefined : { text: dimensions(momentaIn(items, translator), meaning === "root") };
}

/** Our own print has δ with one index that is a statement: `a integer`, or `a ≥ 0`. */
function statedDelta(items: readonly Item[], { read }: Translator): string | undefined {
  const last = items.at(-1);
  if (last?.kind === "words" && last.text === "integer" && items.length > 1) {
    const half = `(${read(items.slice(0, -1))})/2`;
    return `delta(${half},${half})`;
  }
  const [value, bound, other] = splitAt(items, "≥");
  return bound && !other && read(bound) === "0" ? `triangle(${read(value)},${read(value)},0)` : undefined;
}

function delta(cursor: Cursor, translator: Translator, position: number): Base | undefined {
  const { lower, upper } = cursor.scripts();
  const items = lower ?? (upper ? undefined : cursor.bracket("(")?.items);
  // δ is also a projection, as in δ(δ+1) and δ_1.
  if (
    !items ||
    (lower
      ? unbraced(lower).length === 1 && !unbraced(lower)[0].items.length && !upper
      : !hasComma(items) && !namesIn(items))
  )
    return undefined;
  const stated = lower && statedDelta(visible(unbraced(lower)), translator);
  if (stated) return { text: stated, upper };
  const cells =
    upper && lower && cellCount(lower) === 1
      ? [...lower, { ...lower[0], kind: "mark" as const, text: "," }, ...upper]
      : items;
  const text = indicator("delta", cells, translator, position) ?? indicator("triangle", cells, translator, position);
  if (text) return { text, upper: cells === items ? upper : undefined };
  throw new WignerError("A Kronecker delta must have two indices.", position);
}

function capitalDelta(cursor: Cursor, translator: Translator, position: number): Base | undefined {
  const { lower, upper } = cursor.scripts();
  const items = lower ?? cursor.bracket("(")?.items;
  const [cells, other] = items ? cellsOf(items, 3) : [];
  if (!cells || other) return undefined;
  const momenta = cells.map(translator.read);
  const meaning = translator.reading.choose("Delta", position);
  const text =
    meaning === "triangle"
      ? `triangle(${momenta.join(",")})`
      : `${meaning === "root" ? "sqrt" : ""}${triangleCoefficient(momenta)}`;
  return { text, upper };
}

/** The shorthand that starts here, if one does. */
export function shorthandAt(cursor: Cursor, translator: Translator): Base | undefined {
  return cursor.attempt(() => {
    const first = cursor.next();
    if (!first) return undefined;
    const { position } = first.at;
    if (first.kind === "bracket" && first.text === "[") return squareBracket(first, translator);
    if (first.kind === "bracket" && first.text === "{" && (hasComma(first.items) || namesIn(first.items))) {
      const text = indicator("triangle", first.items, translator, position);
      return text === undefined ? undefined : { text };
    }
    if (isMark(first, "\\hat")) return hat(cursor, translator, position);
    if (isMark(first, "δ")) return delta(cursor, translator, position);
    if (isMark(first, "Δ", "\\triangle")) return capitalDelta(cursor, translator, position);
    if (isMark(first, "Π")) {
      const { lower, upper } = cursor.scripts();
      return lower && { text: dimensions(momentaIn(lower, translator), true), upper };
    }
    const gamma = isMark(first, "Γ") ? cursor.bracket("(") : undefined;
    return gamma && { text: factorial(`${translator.read(gamma.items)}-1`) };
  });
}
