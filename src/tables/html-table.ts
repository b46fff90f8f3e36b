import stylesheet from "#katex-stylesheet";
import { escapeHtml } from "../render/print/html-text.js";
import { typeset } from "../render/print/katex.js";
import { writeText } from "../render/print/text.js";
import type { TableFormatOptions } from "./table-cells.js";
import { type Markup, markupTable } from "./markup.js";
import type { TablePlan } from "./table-plan.js";

const PAGE_STYLE = `
body { margin: 2rem auto; max-width: 72rem; padding: 0 1rem; font-family: Georgia, serif; }
.scroll { overflow-x: auto; margin-top: 1.5rem; }
table { border-collapse: collapse; min-width: 100%; border-block: 2px solid; }
th { border-bottom: 1px solid; font-weight: normal; }
th, td { padding: 0.5rem 0.9rem; text-align: left; white-space: nowrap; }
td:last-child { width: 100%; }
tbody tr:nth-child(even) { background: #8881; }`;

const inLine = (latex: string): string => typeset(latex, "html", false);
const HTML: Markup = {
  title: (latex, note) => `${typeset(latex, "html")}\n<p>${escapeHtml(note)}</p>\n`,
  head: (cells) =>
    `<div class="scroll"><table>\n<thead><tr>${cells.map((cell) => `<th scope="col">${inLine(cell)}</th>`).join("")}</tr></thead>\n<tbody>\n`,
  row: (cells) => `<tr>${cells.map((cell) => `<td>${inLine(cell)}</td>`).join("")}</tr>\n`,
  foot: (definitions) =>
    `</tbody></table></div>\n${definitions.length > 0 ? `<p>where ${definitions.map(inLine).join(", ")}</p>\n` : ""}`,
};

/** A page that needs no other file: KaTeX's style sheet and fonts are in it. */
export function* htmlTable(plan: TablePlan, options: TableFormatOptions): Generator<string> {
  yield `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(writeText(plan.heading))}</title>
<style>${stylesheet}${PAGE_STYLE}</style>
</head>
<body>
`;
  yield* markupTable(plan, options, HTML);
  yield "</body>\n</html>\n";
}
