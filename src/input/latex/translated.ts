// Plain syntax that was made from LaTeX. Each product in it has its *, so a name before a bracket is a function.
import { WignerError } from "../../numeric/errors.js";
import { type Expression, hasSymbol } from "../../symbolic/expression/expression.js";
import { checkLength, MAX_ABBREVIATION_DEPTH } from "../input-limits.js";
import { checkVariableCount } from "../notation/call.js";
import { CATALOG } from "../notation/catalog.js";
import { canonicalName } from "../notation/names.js";
import { type Catalog, Parser } from "../notation/parser.js";
import { factorialSum } from "./math/factorial-sums.js";
import { tight } from "./math/plain-text.js";
import { markOf } from "./tex/vocabulary.js";

export const VARIABLE = /(?<![\p{L}\d_])\p{L}[\p{L}\d_]*'*(?![\p{L}\d_'(])/gu;

const WITH_FACTORIAL_SUMS: Catalog = {
  ...CATALOG,
  completeSum: (term, indices) => (hasSymbol(term) ? CATALOG.completeSum : factorialSum)(term, indices),
};

export function parseTranslated(text: string, isDoubled = false): Expression {
  try {
    return checkVariableCount(new Parser(text, { catalog: WITH_FACTORIAL_SUMS, isDoubled }).expression());
  } catch (error) {
    // The position is in the translation, which the user has not seen.
    throw error instanceof WignerError ? new WignerError(error.message) : error;
  }
}

/** The text with each name that has a meaning written out. */
export function writtenOut(
  text: string,
  meaningOf: (name: string) => string | undefined,
  open: readonly string[] = [],
): string {
  let length = text.length;
  return text.replace(VARIABLE, (name) => {
    const meaning = meaningOf(name);
    if (meaning === undefined) return name;
    if (open.includes(name)) throw new WignerError(`The abbreviation ${name} is defined through itself.`);
    if (open.length >= MAX_ABBREVIATION_DEPTH)
      throw new WignerError(`The abbreviations are nested more than ${MAX_ABBREVIATION_DEPTH} deep.`);
    const inner = tight(writtenOut(meaning, meaningOf, [...open, name]));
    checkLength({ length: (length += inner.length) });
    return inner;
  });
}

/** The same for all the names that are printed alike: j1, j_1 and j₁; alpha and α. */
const lookOf = (name: string): string =>
  canonicalName(name)
    .replace(/[a-zA-Z]{2,}/g, (word) =>
      /^\p{Script=Greek}$/u.test(markOf(`\\${word}`)[0]) ? markOf(`\\${word}`)[0] : word,
    )
    .replaceAll("_", "");

/** Print does not show how a name was typed. This gives each the spelling that it has among the `known` ones. */
export function respelt(text: string, known: readonly string[]): string {
  return text.replace(/\p{L}[\p{L}\d_₀-₉]*['′]*/gu, (name) =>
    known.includes(name) ? name : (known.find((own) => lookOf(own) === lookOf(name)) ?? name),
  );
}
