import { WignerError } from "../../numeric/errors.js";
import { type Expression, hasSum, hasSymbol, variablesOf } from "../../symbolic/expression/expression.js";
import { MAX_VARIABLES, quoted, tooManyVariables } from "../input-limits.js";
import type { Typed } from "./arguments.js";
import { CATALOG } from "./catalog.js";
import { Parser } from "./parser.js";

export function checkVariableCount(value: Expression): Expression {
  if (variablesOf(value).length <= MAX_VARIABLES) return value;
  throw tooManyVariables();
}

/** Reads arithmetic without symbols, as in an argument. */
export function parseExpression(text: string): Expression {
  return checkVariableCount(new Parser(text).expression());
}

/** With `isDoubled`, the symbols' arguments are 2j and 2m. */
export function parseWithSymbols(text: string, isDoubled = false): Expression {
  return checkVariableCount(new Parser(text, { catalog: CATALOG, isDoubled }).expression());
}

/** Reads a call, or an expression with a call or a sum in it. */
export function parseCall(text: string, isDoubled = false): Expression {
  const value = parseWithSymbols(text, isDoubled);
  if (hasSymbol(value) || hasSum(value)) return value;
  throw new WignerError(
    `${quoted(text.trim())} has no symbol in it. Expected a call such as w3f(j+1,j,2,m,-m-1,1).`,
    0,
  );
}

/** Reads `j=3/2, m=1/2`. */
export function parseAssignments(text: string): [name: string, value: Typed][] {
  return new Parser(text).assignments();
}
