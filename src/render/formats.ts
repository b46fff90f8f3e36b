import type { Answer } from "../symbolic/expression/answer.js";
import { writeMaple, writeMathematica } from "./export/algebra-systems.js";
import { writeC } from "./export/code/c.js";
import { writeFortran } from "./export/code/fortran.js";
import { writeJavascript } from "./export/code/javascript.js";
import { writePython } from "./export/code/python.js";
import { exportedFormula } from "./export/exported-formula.js";
import { writeSympy } from "./export/sympy.js";
import type { Format } from "./format-list.js";
import { writeDouble } from "./print/double.js";
import { fieldsOf, type FormatOptions, latexLine, plainLines, textLines } from "./print/printed-answer.js";

const EXPORTS = {
  sympy: writeSympy,
  mathematica: writeMathematica,
  maple: writeMaple,
  js: writeJavascript,
  python: writePython,
  c: writeC,
  fortran: writeFortran,
};

/** With `isOneLine`, the lines of text and plain syntax are joined. Exported functions keep their lines. */
export function writeAnswer(answer: Answer, format: Format, options: FormatOptions, isOneLine = false): string {
  switch (format) {
    case "text":
      return textLines(answer, options)
        .join(isOneLine ? "; " : "\n")
        .replace(" =; ", " = ");
    case "plain": {
      const text = plainLines(answer, options).join("\n");
      return isOneLine ? text.replace("\n#", "  #").replaceAll("\n", "; ") : text;
    }
    case "latex":
      return latexLine(answer, options);
    case "json":
      return JSON.stringify(fieldsOf(answer, options));
    case "double":
      return writeDouble(answer, options.digits);
    default:
      return EXPORTS[format](exportedFormula(answer, options.style));
  }
}
