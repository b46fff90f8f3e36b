import { latexBranches, latexDecimal, latexDefinition } from "../render/print/printed-answer.js";
import { latexConditions, latexName, smallLatex, writeLatex } from "../render/print/latex.js";
import { blocksOf, gapsOf, noteFor, partsOf, type Printed, type TableFormatOptions } from "./table-cells.js";
import { blockHeading } from "./latex-table.js";
import type { TablePlan } from "./table-plan.js";

/** How Markdown or HTML sets the parts of a table. Cells are given in LaTeX. */
export interface Markup {
  readonly title: (latex: string, note: string) => string;
  readonly head: (cells: readonly string[]) => string;
  readonly row: (cells: readonly string[]) => string;
  readonly foot: (definitions: readonly string[]) => string;
}

function cell(row: Printed): string {
  const conditions =
    row.conditions.length > 0 ? ` \\quad\\text{for } ${latexConditions(row.conditions).join(",\\ ")}` : "";
  const tail = row.decimal ? ` \\approx ${latexDecimal(row.decimal)}` : conditions;
  const gaps = gapsOf(
    row,
    (words) => `\\text{${words}}`,
    (when) => latexConditions(when).join(",\\ "),
  );
  return `\\displaystyle ${latexBranches(row)}${tail}${gaps}`;
}

export function* markupTable(plan: TablePlan, options: TableFormatOptions, markup: Markup): Generator<string> {
  yield markup.title(writeLatex(plan.heading), noteFor(plan));
  const parts = partsOf(plan, options);
  if (plan.arrangement === "grid") {
    const columns = blocksOf(parts);
    yield markup.head([latexName(plan.labels[1]), ...columns.map(({ head }) => blockHeading(head))]);
    for (const [i, { labels }] of columns[0].rows.entries())
      yield markup.row([smallLatex(labels[0]), ...columns.map(({ rows }) => cell(rows[i]))]);
    yield markup.foot([]);
    return;
  }
  for (const part of parts) {
    if (part.type === "block")
      yield markup.head([...part.columns.map(latexName), blockHeading(part) || "\\text{value}"]);
    else if (part.type === "row") yield markup.row([...part.row.labels.map(smallLatex), cell(part.row)]);
    else yield markup.foot(part.definitions.map(latexDefinition));
  }
}

const dollars = (latex: string): string => `$${latex.trim()}$`;
const markdownRow = (cells: readonly string[]): string => `| ${cells.map(dollars).join(" | ")} |\n`;

export const MARKDOWN: Markup = {
  title: (latex, note) => `$$${latex}$$\n\n${note}\n`,
  head: (cells) => `\n${markdownRow(cells)}|${" --- |".repeat(cells.length)}\n`,
  row: markdownRow,
  foot: (definitions) => (definitions.length > 0 ? `\nwhere ${definitions.map(dollars).join(", ")}\n` : ""),
};
