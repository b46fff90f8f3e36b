// A result in separate pieces of LaTeX, for a page that sets each by itself.
import { toMomentum } from "../input/notation/arguments.js";
import { parseValue } from "../input/notation/values.js";
import { subjectOf } from "../render/layout/display.js";
import { writeLatex } from "../render/print/latex.js";
import { decimalOf, latexDecimal, latexParts, reasonForZero } from "../render/print/printed-answer.js";
import type { Answer } from "../symbolic/expression/answer.js";
import { typedForm } from "../tables/book-layouts.js";
import type { Calculation } from "./calculation.js";
import type { DoublingOptions, FormatOptions } from "./options.js";

export { latexName } from "../render/print/latex.js";

export interface Preview extends ReturnType<typeof latexParts> {
  readonly kind: Answer["kind"];
  /** The value as a decimal, unless the formula is one. */
  readonly decimal?: string;
  readonly reasonForZero?: string;
}

export function previewOf({ answer }: Calculation, { style, digits }: FormatOptions): Preview {
  const parts = latexParts(answer, { style });
  const decimal = answer.kind === "exact" && answer.value.length > 0 ? decimalOf(answer.value, digits) : parts.formula;
  return {
    ...parts,
    kind: answer.kind,
    decimal: decimal === parts.formula ? undefined : latexDecimal(decimal),
    reasonForZero: reasonForZero(answer),
  };
}

/** The expression as it was read, with nothing worked out. */
export const latexAsRead = ({ source }: Calculation): string => writeLatex(subjectOf({ source }, "print"));

/** A call that is one symbol and nothing more, with its arguments as they would be typed. */
export interface LoneSymbol {
  readonly name: string;
  readonly args: readonly string[];
}

export function loneSymbolOf({ source, isDoubled }: Calculation): LoneSymbol | undefined {
  if (source.type !== "symbol") return undefined;
  return { name: source.definition.name, args: source.args.map((form) => typedForm(form.scaled(isDoubled ? 2 : 1))) };
}

/** Throws unless the text could be a symbol's argument. */
export function checkArgument(text: string, subject: string, { doubled = false }: DoublingOptions): void {
  toMomentum(parseValue(text, subject), subject, doubled);
}
