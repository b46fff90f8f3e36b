import katex from "katex";

/** KaTeX's HTML, which needs its style sheet and carries MathML for screen readers, or MathML alone. */
export function typeset(latex: string, output: "html" | "mathml", displayMode = true): string {
  return katex.renderToString(latex, {
    output: output === "html" ? "htmlAndMathml" : "mathml",
    displayMode,
    strict: "error",
    // The LaTeX is our own and defines no macros, so a long formula is no runaway expansion.
    maxExpand: Infinity,
  });
}
