import { blaming } from "../../../src/api/errors.js";
import { type Plot, plotOf } from "../../../src/api/plot.js";
import { checkArgument, type LoneSymbol, loneSymbolOf } from "../../../src/api/preview.js";
import { cellField, type Fields } from "../protocol.js";
import { type AnswerPart, answering, eachOf, valuesIn } from "./answer.js";
import { callIn, doublingIn, filled, required } from "./fields.js";

type SymbolPart =
  | { readonly type: "read"; readonly symbol?: LoneSymbol }
  | AnswerPart
  | { readonly type: "plot"; readonly plot?: Plot };

const answerSteps = answering(["call", "doubled", "reading"], callIn, { hasLeftSide: true });

/** While the user fills in the grid, its cells come with the call, so that a mistake is shown at its cell. */
function checkCells(fields: Fields): void {
  for (let i = 0; cellField(i) in fields; i++) {
    const text = required(
      fields,
      cellField(i),
      "Fill in every cell with a number, such as 3/2, or a variable, such as j+1.",
    );
    blaming(cellField(i), () => checkArgument(text, "This argument", doublingIn(fields)));
  }
}

export function* symbolParts(fields: Fields): Generator<SymbolPart> {
  checkCells(fields);
  const calculation = callIn(fields);
  yield { type: "read", symbol: loneSymbolOf(calculation) };
  const range = { against: fields.against, from: filled(fields, "from"), to: filled(fields, "to") };
  const plot = () => plotOf(calculation, valuesIn(fields, calculation), range);
  yield* eachOf<SymbolPart>([...answerSteps(fields), () => ({ type: "plot", plot: plot() })]);
}
