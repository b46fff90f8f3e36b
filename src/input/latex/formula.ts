// Reads one formula in LaTeX, with the macros before it, and the conditions and abbreviations beside it.
// The stages: tex/ expands macros and drops the layout, statements.ts cuts the result up, math/ writes plain syntax.
import { WignerError } from "../../numeric/errors.js";
import { type Expression, hasSymbol } from "../../symbolic/expression/expression.js";
import { checkLength, quoted } from "../input-limits.js";
import { parseCall, parseWithSymbols } from "../notation/call.js";
import { noted } from "../notation/notes.js";
import { type Branch, withOwnSignsAsCalls } from "../notation/printed/own-output.js";
import { casesOf, conditionTexts, definitionIn } from "./clauses.js";
import { isLatex } from "./detection.js";
import { Translator } from "./math/arithmetic.js";
import { type Conventions, Reading } from "./math/conventions.js";
import { type Statement, statementsOf } from "./statements.js";
import { itemsOf, splitAt } from "./tex/items.js";
import { Expander } from "./tex/macros.js";
import { parseTranslated, writtenOut } from "./translated.js";

/** Each side of a chain a = b, and each case, is a branch. */
export function branchesOf(latex: string, reading: Reading): Branch[] {
  checkLength(latex);
  const [main, ...others] = statementsOf(itemsOf(new Expander().expand(latex)));
  if (!main) throw new WignerError("The formula is empty.", 0);
  const translator = new Translator(reading);
  const abbreviations = new Map<string, string>();
  const conditions: Statement[] = [];
  for (const statement of others) {
    const definition = statement.lead === "where" ? definitionIn(statement) : undefined;
    if (definition) abbreviations.set(definition.name, translator.read(definition.items));
    else conditions.push(statement);
  }
  const whole = (text: string) => writtenOut(text, (name) => abbreviations.get(name));
  const links = splitAt(main.items, "=", "≡", "≈");
  return links
    .flatMap((link) => casesOf(link) ?? [{ items: link, when: [[]] }])
    .map(({ items, when }) => ({
      text: whole(translator.read(items)),
      when: when.map((own) => [own, conditions].flatMap((list) => conditionTexts(list, translator)).map(whole)),
    }));
}

function parseLatex(latex: string, isDoubled: boolean, conventions: Conventions): Expression {
  const reading = new Reading(conventions);
  const value = parseTranslated(plainFormula(latex, reading), isDoubled);
  return reading.notes.length > 0 ? noted(value, () => reading.notes.join(" ")) : value;
}

function parsePlain(typed: string, parse: (text: string) => Expression): Expression {
  const text = withOwnSignsAsCalls(typed);
  try {
    return parse(text);
  } catch (error) {
    throw error instanceof WignerError && text !== typed ? new WignerError(error.message) : error;
  }
}

/** As `parseWithSymbols`, in either notation. */
export function parseAnyExpression(text: string): Expression {
  return isLatex(text) ? parseLatex(text, false, {}) : parsePlain(text, parseWithSymbols);
}

/** As `parseCall`, in either notation. */
export function parseAnyCall(text: string, isDoubled = false, conventions: Conventions = {}): Expression {
  if (!isLatex(text)) return parsePlain(text, (own) => parseCall(own, isDoubled));
  const value = parseLatex(text, isDoubled, conventions);
  if (hasSymbol(value)) return value;
  throw new WignerError(`${quoted(text.trim())} has no symbol in it.`, 0);
}

/** A formula that must have no cases and no conditions, in plain syntax. */
export function plainFormula(latex: string, reading: Reading): string {
  const [{ text, when }, ...others] = branchesOf(latex, reading);
  if (others.length === 0 && when.flat().length === 0) return text;
  throw new WignerError(
    "Expected one expression, without cases, conditions or a second formula. To check an equation, use verify.",
  );
}

/** Conditions in either notation, in plain syntax. */
export function plainConditions(text: string, reading: Reading): string {
  if (!isLatex(text)) return text;
  checkLength(text);
  return conditionTexts(statementsOf(itemsOf(new Expander().expand(text))), new Translator(reading)).join(", ");
}
