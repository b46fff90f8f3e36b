import { type MathjsInstance, type MathjsNode, mathjsNodeOf, smallMathjs } from "../render/export/mathjs-node.js";
import { FORMATS } from "../render/format-list.js";
import { writeAnswer } from "../render/formats.js";
import { latexLine } from "../render/print/printed-answer.js";
import type { Format } from "./choices.js";
import { checked, FORMAT_OPTIONS, type FormatOptions, requireChoice } from "./options.js";
import { calculationOf, type Result } from "./result.js";

export type { MathjsNode };

export function format(result: Result, name: Format, options: FormatOptions = {}): string {
  const { answer } = calculationOf(result);
  return writeAnswer(answer, requireChoice(name, FORMATS, "The format"), checked(options, FORMAT_OPTIONS, "format"));
}

/** One line for mathematics mode: the formula, its abbreviations and its conditions. */
export function toLatex(result: Result, options: FormatOptions = {}): string {
  return latexLine(calculationOf(result).answer, checked(options, FORMAT_OPTIONS, "toLatex"));
}

/** A mathjs node that is 0 outside the conditions. Pass your own mathjs to have the node belong to it. */
export function toMathjs(result: Result): MathjsNode;
// mathjs's `parse` has a second form for lists, from which alone TypeScript would infer the type of a node.
export function toMathjs<Node>(
  result: Result,
  math: { parse: { (text: string): Node; (texts: string[]): unknown[] } },
): Node;
// eslint-disable-next-line @typescript-eslint/unified-signatures -- a union would infer from the form for lists again
export function toMathjs<Node>(result: Result, math: MathjsInstance<Node>): Node;
export function toMathjs(result: Result, math: MathjsInstance<unknown> = smallMathjs()): unknown {
  return mathjsNodeOf(calculationOf(result).answer, math);
}
