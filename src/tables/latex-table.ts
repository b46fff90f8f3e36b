import { latexDecimal, latexDefinition } from "../render/print/printed-answer.js";
import { latexConditions, latexName, smallLatex, writeLatex } from "../render/print/latex.js";
import { breakableLatex, widthOf } from "../render/print/line-breaks.js";
import type { Abbreviation, Condition } from "../render/layout/display-tree.js";
import {
  type Block,
  blocksOf,
  gapsOf,
  noteFor,
  type Part,
  partsOf,
  type Printed,
  type TableFormatOptions,
} from "./table-cells.js";
import type { TablePlan } from "./table-plan.js";

/** In em: A4 with margins of 2 cm, at 10 pt, less a little. */
const LINE_WIDTH = 47.5;
/** In em, the least and the most that stands between two columns of a grid. */
const GRID_GAP = { least: 0.8, most: 3 };
/** A grid cannot break across pages, so it has no more rows than this. */
const MAX_GRID_ROWS = 11;

const PREAMBLE = String.raw`\documentclass[10pt]{article}
\usepackage[a4paper,margin=2cm]{geometry}
\usepackage{amsmath}
\begin{document}
`;

const RULE = "\\par\\nobreak\\vskip3pt\\hrule\\nobreak\\vskip3pt\n";

export const blockHeading = ({ label }: Block["head"]): string =>
  label ? `${latexName(label.name)} = ${smallLatex(label.value)}` : "";

const inText = (conditions: readonly Condition[]) =>
  latexConditions(conditions)
    .map((condition) => `$${condition}$`)
    .join(", ");

function definitionsLine(definitions: readonly Abbreviation[]): string {
  return definitions.length > 0
    ? `where ${definitions.map((own) => `$${latexDefinition(own)}$`).join(", ")}.\\par\n`
    : "";
}

/** Each row is a hanging paragraph, so that TeX can break it across lines and across pages. */
function row(entry: Printed, labelWidth: number): string {
  const { labels, branches, conditions, isCases, decimal } = entry;
  const indent = labels.length * labelWidth;
  const lines = branches.map(({ when, value }) => {
    const formula = `$\\displaystyle ${breakableLatex(value, LINE_WIDTH - indent - 2)}$`;
    return isCases ? `${formula} \\quad if ${inText(when)}` : formula;
  });
  const boxes = labels.map((label) => `\\makebox[${labelWidth}em][l]{$${smallLatex(label)}$}`).join("");
  const digits = decimal && latexDecimal(decimal).replace(/\d{20}(?=\d)/g, "$&\\allowbreak ");
  const tail = digits ? ` $\\approx ${digits}$` : conditions.length > 0 ? ` \\quad for ${inText(conditions)}` : "";
  return `\\hangindent=${indent}em ${boxes}${lines.join("\\\\\n")}${tail}${gapsOf(entry, String, inText)}\\par\n`;
}

function* listed(parts: Iterable<Part>, labelWidth: number): Generator<string> {
  for (const part of parts) {
    if (part.type === "row") yield row(part.row, labelWidth);
    else if (part.type === "end") yield `${RULE}${definitionsLine(part.definitions)}\\medbreak\n`;
    else {
      const names = part.columns.map((name) => `\\makebox[${labelWidth}em][l]{$${latexName(name)}$}`).join("");
      yield `\\par\\penalty-200\\hrule\\nobreak\\vskip3pt\n{\\parskip=0pt ${names}\\hfill$${blockHeading(part) || "{}"}$\\hfill\\mbox{}\\par}${RULE}`;
    }
  }
}

function grid(columns: readonly Block[], gap: number): string {
  const line = (cells: readonly string[]) => `${cells.map((cell) => `$\\displaystyle ${cell}$`).join(" & ")}\\\\`;
  const strut = "\\rule[-3ex]{0pt}{7.5ex}";
  const rows = columns[0].rows.map(({ labels }, i) =>
    line([strut + smallLatex(labels[0]), ...columns.map(({ rows }) => writeLatex(rows[i].branches[0].value))]),
  );
  const head = line([
    `\\rule[-1.5ex]{0pt}{4.5ex}${latexName(columns[0].head.columns[0])}`,
    ...columns.map(({ head }) => blockHeading(head)),
  ]);
  return [
    `\\begin{tabular}{@{}l${`@{\\hspace{${gap.toFixed(1)}em}}c`.repeat(columns.length)}@{}}\\hline`,
    `${head}\\hline`,
    ...rows,
    "\\hline\\end{tabular}\\par\\medbreak\n",
  ].join("\n");
}

/** As many columns side by side as the page holds; a column that is too wide by itself is set as a list. */
function* gridded(blocks: readonly Block[], labelWidth: number): Generator<string> {
  const room = LINE_WIDTH - Math.max(...blocks[0].rows.map(({ labels }) => widthOf(labels[0])));
  const widths = blocks.map(({ rows }) => Math.max(4, ...rows.map(({ branches }) => widthOf(branches[0].value))));
  const gapFor = (first: number, end: number) =>
    widths.slice(first, end).reduce((rest, width) => rest - width, room) / (end - first);
  for (let first = 0; first < blocks.length;) {
    let end = first;
    while (end < blocks.length && gapFor(first, end + 1) >= GRID_GAP.least) end++;
    const { head, rows, definitions } = blocks[first];
    if (end > first && rows.length <= MAX_GRID_ROWS)
      yield grid(blocks.slice(first, end), Math.min(gapFor(first, end), GRID_GAP.most));
    else {
      yield* listed(
        [head, ...rows.map((own): Part => ({ type: "row", row: own })), { type: "end", definitions }],
        labelWidth,
      );
      end = first + 1;
    }
    first = end;
  }
}

/** The table for pdflatex. Its body needs only amsmath. */
export function* latexTable(plan: TablePlan, options: TableFormatOptions): Generator<string> {
  if (options.document) yield PREAMBLE;
  yield "\\begingroup\\raggedright\\parindent=0pt\\parskip=7pt plus 2pt\\lineskiplimit=4pt\\lineskip=5pt\n";
  yield `{\\centering$\\displaystyle ${breakableLatex(plan.heading, LINE_WIDTH)}$\\par}\n${noteFor(plan)}\\par\\medskip\n`;
  const labelWidth =
    plan.arrangement !== "list" && plan.labels.length === 2
      ? 4.5
      : Math.min(3, Math.floor(260 / plan.labels.length) / 10);
  const parts = partsOf(plan, options);
  yield* plan.arrangement === "grid" ? gridded(blocksOf(parts), labelWidth) : listed(parts, labelWidth);
  yield "\\endgroup\n";
  if (options.document) yield "\\end{document}\n";
}
