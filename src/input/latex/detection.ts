/** A command that is not Mathematica's \[Lambda]; a dollar; C with both its indices; Racah's W with its semicolon. */
const SIGNS =
  /\\(?!\[[A-Z][a-zA-Z]+\])|\$|(?<![a-zA-Z_])C\s*(?:_\s*\{.{1,200}\}\s*\^|\^\s*\{.{1,200}\}\s*_)\s*\{|\bW\s*\([^;=]{1,200};/;

/** Whether a call or a formula is LaTeX, and not plain syntax. A comment does not count. */
export const isLatex = (text: string): boolean => SIGNS.test(text.split(/#|; *\/\//, 1)[0]);

/** The same, or perhaps with the signs of our own Unicode output. */
export const needsTranslation = (text: string): boolean => /[Σδ|{]/.test(text) || isLatex(text);

const DISPLAY =
  /\$|(?<!\\)\\[[(]|\\(?:input|include|section)\b|\\begin\{(?:document|equation|displaymath|(?:fl)?align(?!ed)|eqnarray|multline\b|gather\b)/;

/** A text that is one bare equation, with the marks of a display around it. */
export const asDocument = (text: string): string =>
  DISPLAY.test(text) ? text : `\\[${text.replace(/\n(?=[ \t]*\n)/g, "\n{}")}\n\\]`;
