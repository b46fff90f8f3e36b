import { parseFormula } from "../../../src/input/notation/formula.js";
import { WignerError } from "../../../src/numeric/errors.js";
import { type Expression, variablesOf } from "../../../src/symbolic/expression/expression.js";
import { describeVerdict, type Verdict, verifyExpressions } from "../../../src/verify/verify.js";
import type { Fields, Typeset } from "../protocol.js";
import { blaming, callIn, FieldError, filled, required } from "./fields.js";
import { asRead } from "./typeset.js";

interface Judgement {
  readonly symbol: Typeset;
  readonly formula: Typeset;
  readonly verdict: Verdict["verdict"];
  readonly lines: readonly string[];
}

function formulaIn(fields: Fields, variables: readonly string[]): Expression {
  const text = required(fields, "formula", "Type the formula that the symbol should equal.");
  const where = filled(fields, "where") ?? "";
  // A formula that uses no abbreviation shows up the mistakes in their list alone.
  blaming("where", () => parseFormula("0", where, variables));
  try {
    return parseFormula(text, where, variables);
  } catch (error) {
    if (!(error instanceof WignerError)) throw error;
    // Positions are in the formula; a mistake inside an abbreviation has none.
    const field = where && error.position === undefined ? "where" : "formula";
    throw new FieldError(field, error.message, error.position);
  }
}

export function* verifyParts(fields: Fields): Generator<Judgement> {
  const symbol = callIn(fields);
  const formula = formulaIn(fields, variablesOf(symbol));
  const verdict = blaming("formula", () => verifyExpressions(symbol, formula));
  yield { symbol: asRead(symbol), formula: asRead(formula), verdict: verdict.verdict, lines: describeVerdict(verdict) };
}
