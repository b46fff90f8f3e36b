// Plain syntax that was made from LaTeX. Each product in it has its *, so a name before a bracket is a function.
import { WignerError } from "../../numeric/errors.js";
import { type Expression, hasSymbol } from "../../symbolic/expression/expression.js";
import { checkLength, MAX_ABBREVIATION_DEPTH } from "../input-limits.js";
import { checkVariableCount } from "../notation/call.js";
import { CATALOG } from "../notation/catalog.js";
import { type Catalog, Parser } from "../notation/parser.js";
import { factorialSum } from "./math/factorial-sums.js";
import { tight } from "./math/plain-text.js";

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

/** LaTeX has only j_1 for what plain syntax may call j1. This gives each name the spelling of the `known` ones. */
export function respelt(text: string, known: readonly string[]): string {
  const bare = (name: string) => name.replaceAll("_", "");
  return text.replace(VARIABLE, (name) =>
    known.includes(name) ? name : (known.find((own) => bare(own) === bare(name)) ?? name),
  );
}
