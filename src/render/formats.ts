import type { Answer } from "../symbolic/expression/answer.js";
import { writeMaple, writeMathematica } from "./export/algebra-systems.js";
import { writeC } from "./export/code/c.js";
import { writeFortran } from "./export/code/fortran.js";
import { writeJavascript } from "./export/code/javascript.js";
import { writePython } from "./export/code/python.js";
import { exportedFormula } from "./export/exported-formula.js";
import { writeSympy } from "./export/sympy.js";
import type { Format } from "./format-list.js";
import type { FormatOptions } from "./print/printed-answer.js";
import { isPrinted, writePrinted } from "./print/printed-formats.js";

const EXPORTS = {
  sympy: writeSympy,
  mathematica: writeMathematica,
  maple: writeMaple,
  js: writeJavascript,
  python: writePython,
  c: writeC,
  fortran: writeFortran,
};

export function writeAnswer(answer: Answer, format: Format, options: FormatOptions): string {
  if (isPrinted(format)) return writePrinted(answer, format, options);
  return EXPORTS[format](exportedFormula(answer, options.style));
}
