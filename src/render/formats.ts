import type { Answer } from "../symbolic/expression/answer.js";
import { variablesOf } from "../symbolic/expression/expression.js";
import { display } from "./layout/display.js";
import { fieldsOf, type FormatOptions, latexLine, plainLines, textLines } from "./print/printed-answer.js";
import { JAVASCRIPT, languageC, PYTHON } from "./export/function-languages.js";
import { type Language, MAPLE, MATHEMATICA, SYMPY, writeProgram } from "./export/languages.js";
import type { Format } from "./format-list.js";
import type { LayoutOptions } from "./layout/term-layout.js";

export function writeIn(
  language: Language,
  answer: Answer,
  { style = "radicals" }: FormatOptions,
  target: LayoutOptions["target"],
): string {
  return writeProgram(display(answer, style, target), variablesOf(answer.source), language);
}

/** With `isOneLine`, the lines of text and plain syntax are joined. Functions in js, python and c keep their lines. */
export function writeAnswer(answer: Answer, format: Format, options: FormatOptions, isOneLine = false): string {
  switch (format) {
    case "text":
      return textLines(answer, options).join(isOneLine ? "; " : "\n");
    case "plain": {
      const text = plainLines(answer, options).join("\n");
      return isOneLine ? text.replace("\n#", "  #").replaceAll("\n", "; ") : text;
    }
    case "latex":
      return latexLine(answer, options);
    case "json":
      return JSON.stringify(fieldsOf(answer, options));
    case "sympy":
      return writeIn(SYMPY, answer, options, "code");
    case "mathematica":
      return writeIn(MATHEMATICA, answer, options, "code");
    case "maple":
      return writeIn(MAPLE, answer, options, "code");
    case "js":
      return writeIn(JAVASCRIPT, answer, options, "float");
    case "python":
      return writeIn(PYTHON, answer, options, "code");
    case "c":
      return writeIn(languageC(), answer, options, "float");
  }
}
