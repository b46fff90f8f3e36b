import type { Expression } from "../../../src/symbolic/expression/expression.js";
import { typedForm } from "../../../src/tables/book-layouts.js";
import { cellField, type Fields } from "../protocol.js";
import { type AnswerPart, answering, eachOf } from "./answer.js";
import { callIn, momentumIn, required } from "./fields.js";
import { type Plot, plotOf } from "./plot.js";

/** A call that is one symbol and nothing more, with its arguments as they would be typed. */
export interface LoneSymbol {
  readonly name: string;
  readonly args: readonly string[];
}

type SymbolPart =
  | { readonly type: "read"; readonly symbol?: LoneSymbol }
  | AnswerPart
  | { readonly type: "plot"; readonly plot?: Plot };

const answerSteps = answering(["call", "doubled"], callIn, { hasLeftSide: true });

/** While the user fills in the grid, its cells come with the call, so that a mistake is shown at its cell. */
function checkCells(fields: Fields): void {
  for (let i = 0; cellField(i) in fields; i++) {
    required(fields, cellField(i), "Fill in every cell with a number, such as 3/2, or a variable, such as j+1.");
    momentumIn(fields, cellField(i), "This argument", fields.doubled !== undefined);
  }
}

function loneSymbol(source: Expression, isDoubled: boolean): LoneSymbol | undefined {
  if (source.type !== "symbol") return undefined;
  return { name: source.definition.name, args: source.args.map((form) => typedForm(form.scaled(isDoubled ? 2 : 1))) };
}

export function* symbolParts(fields: Fields): Generator<SymbolPart> {
  checkCells(fields);
  const source = callIn(fields);
  yield { type: "read", symbol: loneSymbol(source, fields.doubled !== undefined) };
  yield* eachOf<SymbolPart>([...answerSteps(fields), () => ({ type: "plot", plot: plotOf(source, fields) })]);
}
