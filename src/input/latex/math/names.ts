import { WignerError } from "../../../numeric/errors.js";
import { isMark, type Item, unbraced, visible } from "../tex/items.js";
import { Cursor, isDigit, isLetter, type Scripts, unreadable } from "./cursor.js";

/** An accent or a font makes another variable: \tilde{a} is a_tilde. */
export const ACCENTS = ["tilde", "bar", "check", "breve", "dot", "mathcal", "mathscr", "mathfrak", "mathsf"].map(
  (name) => `\\${name}`,
);

function subscriptOf(items: readonly Item[]): string {
  return visible(items)
    .map((item) => {
      if (item.kind === "group") return subscriptOf(item.items);
      if (isLetter(item) || isDigit(item) || isMark(item, "'") || /^\w+$/.test(item.text)) return item.text;
      if (isMark(item, "_", "\\_", ",", "^")) return "";
      throw new WignerError("A subscript of a variable may hold only letters and digits.", item.at.position);
    })
    .join("");
}

/** The name with a subscript and primes added to those that it has. */
export function withScripts(name: string, { lower = [], primes }: Scripts): string {
  const subscript = subscriptOf(lower);
  const all = name + (subscript && !name.includes("_") ? "_" : "") + subscript + "'".repeat(primes);
  return all.replaceAll("'", "") + all.replace(/[^']/g, "");
}

/** The variable that starts here, in plain syntax, with its exponent; undefined if none does. */
export function variableAt(cursor: Cursor): { name: string; upper?: readonly Item[] } | undefined {
  return cursor.attempt(() => {
    const first = cursor.next();
    if (!first) return undefined;
    let stem = isLetter(first) ? first.text : first.kind === "group" ? loneVariable(first.items) : undefined;
    if (isMark(first, ...ACCENTS)) {
      const inner = loneVariable(cursor.argument());
      if (!inner) throw unreadable(first);
      stem = withScripts(inner, {
        lower: [{ ...first, kind: "name", text: first.text.replace(/\\(math)?/, "") }],
        primes: 0,
      });
    }
    if (stem === undefined) return undefined;
    const scripts = cursor.scripts();
    return { name: withScripts(stem, scripts), upper: scripts.upper };
  });
}

/** The name, if the items are one variable and nothing else. */
export function loneVariable(items: readonly Item[]): string | undefined {
  const cursor = new Cursor(unbraced(items));
  try {
    const found = variableAt(cursor);
    return found && !found.upper && !cursor.peek() ? found.name : undefined;
  } catch (error) {
    if (error instanceof WignerError) return undefined;
    throw error;
  }
}
