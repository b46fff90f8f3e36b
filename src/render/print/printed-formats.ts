// The formats that are for reading. They stand apart from the exports, which a program then need not load.
import type { Answer } from "../../symbolic/expression/answer.js";
import type { Format } from "../format-list.js";
import { writeDouble } from "./double.js";
import { fieldsOf, type FormatOptions, latexLine, plainLines, textLines } from "./printed-answer.js";

const PRINTED_FORMATS = ["text", "plain", "latex", "json", "double"] as const satisfies readonly Format[];
type PrintedFormat = (typeof PRINTED_FORMATS)[number];

export const isPrinted = (format: string): format is PrintedFormat => PRINTED_FORMATS.some((own) => own === format);

/** With `isOneLine`, the lines of text and plain syntax are joined. */
export function writePrinted(answer: Answer, format: PrintedFormat, options: FormatOptions, isOneLine = false): string {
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
  }
}
