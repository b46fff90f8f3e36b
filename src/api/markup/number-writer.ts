// Writes a symbol at numbers straight from the numeric engine, in the two formats that long files are run in.
import type { Numbers } from "../../input/files/kinds/number-rows.js";
import { clebschGordan, wigner3j, wigner6j, wigner9j } from "../../numeric/doubles/rounded-symbols.js";
import { shortestDecimal } from "../../numeric/exact/decimal.js";
import { numberWithDecimal } from "../../render/print/number-text.js";
import { causeInWords } from "../../render/print/printed-answer.js";
import type { SymbolDefinition } from "../../symbolic/expression/expression.js";
import { valueAt, zeroCauses } from "../../symbolic/symbols/at-numbers.js";
import type { ResultFormat } from "../choices.js";
import type { FormatOptions } from "../options.js";

/** Gives what the format's own writer would, or nothing. */
type NumberWriter = (numbers: Numbers) => string | undefined;

/** These symbols have a way to their nearest double that passes by the exact value. */
function doubleText({ symbol, twice: j }: Numbers): string | undefined {
  switch (symbol.name) {
    case "w3f":
      return shortestDecimal(wigner3j(j[0] / 2, j[1] / 2, j[2] / 2, j[3] / 2, j[4] / 2, j[5] / 2));
    case "cg":
      return shortestDecimal(clebschGordan(j[0] / 2, j[1] / 2, j[2] / 2, j[3] / 2, j[4] / 2, j[5] / 2));
    case "w6f":
      return shortestDecimal(wigner6j(j[0] / 2, j[1] / 2, j[2] / 2, j[3] / 2, j[4] / 2, j[5] / 2));
    case "w9f": {
      const [a, b, c, d, e, f, g, h, i] = j;
      return shortestDecimal(wigner9j(a / 2, b / 2, c / 2, d / 2, e / 2, f / 2, g / 2, h / 2, i / 2));
    }
    default:
      return undefined;
  }
}

function textWriter(digits: number | undefined): NumberWriter {
  const causes = new Map<SymbolDefinition, ReturnType<typeof zeroCauses>>();
  return ({ symbol, twice }) => {
    const value = valueAt(symbol, twice);
    if (!value.isZero) return numberWithDecimal(value, digits);
    if (!causes.has(symbol)) causes.set(symbol, zeroCauses(symbol));
    const cause = causes.get(symbol)?.(twice);
    return cause && `0 (${causeInWords(cause)})`;
  };
}

export function numberWriter(
  format: ResultFormat,
  { style, digits, equation }: FormatOptions,
): NumberWriter | undefined {
  if (format === "double" && digits === undefined) return doubleText;
  return format === "text" && style !== "primes" && !equation ? textWriter(digits) : undefined;
}
