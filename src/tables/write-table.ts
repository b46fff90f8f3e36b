import { requireChoice } from "../input/notation/values.js";
import { fieldsOf, textBranches, textDefinition } from "../render/print/printed-answer.js";
import { textName, writeText, writeTextConditions } from "../render/print/text.js";
import { type Cell, cellsOf, gapsOf, noteFor, partsOf, type TableFormatOptions } from "./table-cells.js";
import { latexTable } from "./latex-table.js";
import { typedForm } from "./book-layouts.js";
import { MARKDOWN, markupTable } from "./markup.js";
import type { TableFormat } from "./table-choices.js";
import type { TablePlan } from "./table-plan.js";
import { valueLines } from "./value-table.js";

const LABEL_WIDTH = 6;

function* textTable(plan: TablePlan, options: TableFormatOptions): Generator<string> {
  const columns = (labels: readonly string[]) => labels.map((label) => `${label.padEnd(LABEL_WIDTH)} `).join("");
  yield `${writeText(plan.heading)}\n${noteFor(plan)}\n`;
  if (plan.values && options.style !== "primes") return yield* valueLines(plan, options, columns);
  for (const part of partsOf(plan, options)) {
    if (part.type === "block") {
      const heading = part.label ? `${textName(part.label.name)} = ${writeText(part.label.value)}` : "value";
      yield `\n${columns(part.columns.map(textName))}${heading}\n`;
    } else if (part.type === "row") {
      const { labels, conditions, decimal } = part.row;
      const start = columns(labels.map(writeText));
      const value = textBranches(part.row).join(`\n${" ".repeat(start.length)}`);
      const tail =
        decimal && decimal !== value
          ? ` ≈ ${decimal}`
          : conditions.length > 0
            ? `   for ${writeTextConditions(conditions)}`
            : "";
      yield `${start}${value}${tail}${gapsOf(part.row, String, writeTextConditions)}\n`;
    } else if (part.definitions.length > 0) yield `where ${part.definitions.map(textDefinition).join(", ")}\n`;
  }
}

export function labelsOf(plan: TablePlan, { labels }: Cell): Record<string, string> {
  return Object.fromEntries(plan.labels.map((name, i) => [name, typedForm(labels[i])]));
}

function* jsonTable(plan: TablePlan, options: TableFormatOptions): Generator<string> {
  for (const cell of cellsOf(plan, options.onProgress)) {
    yield `${JSON.stringify({ call: cell.call, labels: labelsOf(plan, cell), ...fieldsOf(cell.answer, options) })}\n`;
  }
}

/** A spreadsheet runs a field that starts with a sign, and takes 1/2 for a date. Brackets keep the meaning and stop both. */
function inert(text: string, brackets: string): string {
  return /^[-+=@]|^\d+\/\d+$/.test(text) && !/^-\d+$/.test(text) ? brackets[0] + text + brackets[1] : text;
}

const csvRow = (fields: readonly string[]): string =>
  `${fields.map((field) => (/[",\r\n]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field)).join()}\r\n`;

/** A result with cases takes a row for each. */
function* csvTable(plan: TablePlan, options: TableFormatOptions): Generator<string> {
  // Without a byte-order mark, Excel reads a file in the system's code page.
  yield (
    (options.document ? "\ufeff" : "") +
    csvRow([...plan.labels, "call", "kind", "text", "value", "conditions", "latex"])
  );
  for (const cell of cellsOf(plan, options.onProgress)) {
    const {
      kind,
      text = "",
      cases = [{ when: [], text }],
      conditions,
      latex,
      value,
      decimal,
    } = fieldsOf(cell.answer, options);
    const labels = cell.labels.map((form) => (form.isConstant ? String(form.value) : inert(typedForm(form), "()")));
    for (const own of cases) {
      const when = [...conditions, ...own.when].join(" and ");
      yield csvRow([
        ...labels,
        inert(cell.call, "()"),
        kind,
        inert(own.text, "()"),
        decimal ?? String(value ?? ""),
        inert(when, "()"),
        inert(latex, "{}"),
      ]);
    }
  }
}

/** The table in pieces, each worked out when it is asked for. */
export function writeTable(plan: TablePlan, format: TableFormat, options: TableFormatOptions): Iterable<string> {
  const writers = {
    text: textTable,
    markdown: (own: TablePlan, settings: TableFormatOptions) => markupTable(own, settings, MARKDOWN),
    csv: csvTable,
    json: jsonTable,
    latex: latexTable,
  };
  return writers[requireChoice(format, Object.keys(writers) as TableFormat[], "The format")](plan, options);
}
