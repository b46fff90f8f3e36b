// Apart from the checking, because KaTeX and its fonts come with it.
import stylesheet from "#katex-stylesheet";
import { escapeHtml } from "../../render/print/html-text.js";
import { typeset } from "../../render/print/katex.js";
import { type CheckedEquality, describeCounts, describeFinding, describePlace } from "./documents.js";
import { latexOfEquality } from "./typeset-equality.js";

const PAGE_STYLE = `
:root { color-scheme: light dark; }
body { margin: 2rem auto; max-width: 64rem; padding: 0 1rem; font-family: Georgia, serif; line-height: 1.4; }
section { margin: 1.2rem 0; padding: 0.1rem 1rem; border-left: 0.3rem solid #888; }
section.proved { border-color: #2a8a4a; }
section.sampled, section.warned { border-color: #c98a00; }
section.different { border-color: #c92a2a; background: #c92a2a11; }
h1, h2, p, li { overflow-wrap: anywhere; }
h2 { font-size: 1rem; margin: 0.5rem 0; }
p { margin: 0.3rem 0; }
.formula { margin: 0.7rem 0; overflow: auto hidden; padding: 0.3rem 0; }
pre { white-space: pre-wrap; overflow-wrap: anywhere; font-size: 0.8rem; }`;

function formula(latex: string | undefined): string {
  return latex ? `<div class="formula" tabindex="0">${typeset(`\\displaystyle ${latex}`, "html", false)}</div>\n` : "";
}

function section({ result, source }: CheckedEquality, index: number): string {
  const [headline, ...details] = describeFinding(result);
  const asRead = formula(latexOfEquality(result));
  return `<section id="e${index}" class="${result.verdict}${result.warnings ? " warned" : ""}">
<h2>${escapeHtml(describePlace(result))}: ${escapeHtml(headline)}</h2>
${asRead}${details.map((line) => `<p>${escapeHtml(line)}</p>\n`).join("")}${formula(result.suggestion && latexOfEquality(result.suggestion))}<details${asRead ? "" : " open"}><summary>Source</summary><pre>${escapeHtml(source)}</pre></details>
</section>
`;
}

/** A page that needs no other file, in pieces. It opens with the equations that need a second look. */
export function* reportOn(
  title: string,
  equalities: readonly CheckedEquality[],
  remarks: readonly string[],
): Generator<string> {
  const doubts = equalities.flatMap(({ result }, i) => {
    if (result.verdict !== "different" && !result.warnings && !result.suggestion) return [];
    const words = [result.verdict + (result.warnings ? ", with a warning." : "."), result.suggestion?.change ?? ""];
    return `<li><a href="#e${i}">${escapeHtml(describePlace(result))}</a>: ${escapeHtml(words.join(" "))}</li>\n`;
  });
  yield `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>${stylesheet}${PAGE_STYLE}</style>
</head>
<body>
<h1>${escapeHtml(title)}</h1>
<p>${describeCounts(equalities.map(({ result }) => result))}. The equations are set as they were read.</p>
${remarks.map((remark) => `<p>${escapeHtml(remark)}</p>\n`).join("")}${doubts.length > 0 ? `<ul>\n${doubts.join("")}</ul>\n` : ""}`;
  for (const [index, equality] of equalities.entries()) yield section(equality, index);
  yield "</body>\n</html>\n";
}
