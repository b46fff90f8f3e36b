import { parseCall } from "../input/notation/call.js";
import { WignerError } from "../numeric/errors.js";
import { fieldsOf, type FormatOptions } from "../render/print/printed-answer.js";
import { withValues } from "../api/result.js";
import { type Format, FORMATS, writeAnswer } from "../render/formats.js";
import { type Answer, solve } from "../symbolic/expression/answer.js";
import type { Expression } from "../symbolic/expression/expression.js";
import { jsonError, print, reading } from "./output.js";

export const RESULT_FORMATS = [...FORMATS, "html", "mathml"] as const;

export interface ResultFlags extends FormatOptions {
  readonly format?: Format | "html" | "mathml";
  readonly at?: string;
  readonly doubled?: boolean;
}

/** Writes an answer, without a line end. `fields` go into JSON beside the answer's own; `call` is one of them. */
type Writer = (answer: Answer, fields: { readonly call: string }) => string;

/** Loads KaTeX only if the format needs it. */
export async function writerFor(flags: ResultFlags, isOneLine = false): Promise<Writer> {
  const { format = "text" } = flags;
  if (format === "json")
    return (answer, { call, ...rest }) => JSON.stringify({ call, ...fieldsOf(answer, flags), ...rest });
  if (format !== "html" && format !== "mathml") return (answer) => writeAnswer(answer, format, flags, isOneLine);
  const { typeset } = await import("../render/print/katex.js");
  // The line ends in KaTeX's markup are white space inside SVG paths.
  return (answer) => typeset(writeAnswer(answer, "latex", flags), format).replaceAll("\n", " ");
}

export function answerAt(source: Expression, at: string | undefined, areValuesDoubled = false): Answer {
  return at === undefined ? solve(source) : reading(at, (values) => withValues({ source }, values, areValuesDoubled));
}

/** Programs that read JSON get one object for a bad call too; the message still goes to standard error. */
export async function reportingInJson(
  call: string,
  format: string | undefined,
  run: () => Promise<void>,
): Promise<void> {
  try {
    await run();
  } catch (error) {
    if (format === "json" && error instanceof WignerError) print(`${jsonError({ call, problem: error.message })}\n`);
    throw error;
  }
}

export async function runCall(call: string, flags: ResultFlags): Promise<void> {
  const write = await writerFor(flags);
  const source = reading(call, (text) => parseCall(text, flags.doubled));
  print(`${write(answerAt(source, flags.at), { call })}\n`);
}
