import type { Calculation } from "../../../src/api/calculation.js";
import { typeset } from "../../../src/api/markup/markup.js";
import { latexAsRead, latexName } from "../../../src/api/preview.js";
import type { Typeset } from "../protocol.js";

/** Characters of LaTeX. Each becomes about two elements, and the browser lays those out on the page's own thread. */
const LONGEST_FORMULA = 12_000;
/** Nobody reads so many digits, and KaTeX distorts the sign of a root over them. */
const LONG_NUMBER = /\d{800}/;

/** A formula, or a note in its place if it would hold up the page. */
function setAfter(prefix: string, latex: string): Typeset {
  const isShown = latex.length <= LONGEST_FORMULA && !LONG_NUMBER.test(latex);
  const note = `\\text{(${latex.length.toLocaleString("en")} characters: too long to show here, but it can be saved)}`;
  return { html: typeset(prefix + (isShown ? latex : note), "html", false) };
}

export const inLine = (latex: string): Typeset => setAfter("", latex);
export const displayed = (latex: string, relation = ""): Typeset =>
  setAfter(`\\displaystyle ${relation && `{}${relation} `}`, latex);
export const typesetName = (name: string): Typeset => inLine(latexName(name));

export const asRead = (calculation: Calculation): Typeset => displayed(latexAsRead(calculation));
