import { parseTranslated } from "../../input/latex/translated.js";
import { expressionNode } from "../../render/layout/source-layout.js";
import { writeLatex } from "../../render/print/latex.js";
import type { Finding } from "../../verify/documents/verdicts.js";

/** Characters of plain syntax. A longer equation would hold up a page. */
const MAX_LENGTH = 4000;

/** An equality as it was read. Nothing of the document's own LaTeX is in it, so it is safe to typeset. */
export function latexOfEquality({
  call,
  formula,
  verdict,
}: Pick<Finding, "call" | "formula" | "verdict">): string | undefined {
  if (!call || !formula || call.length + formula.length > MAX_LENGTH) return undefined;
  const [left, right] = [call, formula].map((text) => writeLatex(expressionNode(parseTranslated(text))));
  return `${left} ${verdict === "different" ? "\\ne" : verdict === "skipped" ? "\\overset{?}{=}" : "="} ${right}`;
}
