import { typeset } from "../../../src/render/katex.js";
import { latexName, writeLatex } from "../../../src/render/latex.js";
import { expressionNode } from "../../../src/render/source.js";
import type { Expression } from "../../../src/symbolic/expression.js";
import type { Typeset } from "../protocol.js";

/** Characters of LaTeX. Each becomes about two elements, and the browser lays those out on the page's own thread. */
const LONGEST_FORMULA = 12_000;
/** KaTeX draws the bar of a root at most 400 em long, which is 800 digits. */
const LONG_NUMBER = /\d{800}/;

/** A formula in line, or a note in its place if it would hold up the page. */
export function inLine(latex: string): Typeset {
  const isShown = latex.length <= LONGEST_FORMULA && !LONG_NUMBER.test(latex);
  const note = `\\text{(${latex.length.toLocaleString("en")} characters: too long to show here, but it can be saved)}`;
  return { html: typeset(isShown ? latex : note, "html", false) };
}

export const displayed = (latex: string): Typeset => inLine(`\\displaystyle ${latex}`);
export const typesetName = (name: string): Typeset => inLine(latexName(name));

/** An expression as it was read, with nothing worked out. */
export const asRead = (source: Expression): Typeset => displayed(writeLatex(expressionNode(source)));
