import { type ExpressionNode, fromMathjs } from "../input/notation/mathjs-text.js";
import { WignerError } from "../numeric/errors.js";
import { solve } from "../symbolic/expression/answer.js";
import { type Markup, markupTable } from "../tables/markup.js";
import { planTable, type TableOptions } from "../tables/read-table.js";
import { cellsOf, type TableFormatOptions } from "../tables/table-cells.js";
import type { TablePlan } from "../tables/table-plan.js";
import { labelsOf, writeTable } from "../tables/write-table.js";
import { Calculation } from "./calculation.js";
import type { TableFormat } from "./choices.js";
import { checked, type OptionNames } from "./options.js";
import { type Result, toResult } from "./result.js";

export type { Markup, TableFormatOptions, TableOptions };

const TABLE_OPTIONS: OptionNames<TableOptions> = { layout: true, over: true };
export const TABLE_FORMAT_OPTIONS: OptionNames<TableFormatOptions> = {
  style: true,
  digits: true,
  document: true,
  onProgress: true,
};

export interface TableRow {
  /** What sets this entry apart, such as `{ k: "1", μ: "0" }`. */
  readonly labels: Readonly<Record<string, string>>;
  readonly call: string;
  readonly result: Result;
}

/** Rows are worked out as they are read, and are not kept. */
export interface Table extends Iterable<TableRow> {
  readonly labels: readonly string[];
}

const plans = new WeakMap<object, TablePlan>();

export function planOf(value: Table): TablePlan {
  const plan = plans.get(value);
  if (plan) return plan;
  throw new WignerError("Expected a table, such as table(...) returns.");
}

/** One of the books' tables, such as "6j 2" or "9j 1 1 1", or a call as a template with `over`. */
export function table(specification: string | ExpressionNode, options: TableOptions = {}): Table {
  const plan = planTable(fromMathjs(specification), checked(options, TABLE_OPTIONS, "table"));
  const value: Table = Object.freeze({
    labels: Object.freeze([...plan.labels]),
    *[Symbol.iterator]() {
      for (const cell of cellsOf(plan)) {
        const result = toResult(new Calculation(cell.source, false, cell.answer, solve));
        yield { labels: labelsOf(plan, cell), call: cell.call, result };
      }
    },
  });
  plans.set(value, plan);
  return value;
}

/** The table in pieces, each worked out when it is asked for. Join them for the whole text. */
export function formatTable(value: Table, name: TableFormat, options: TableFormatOptions = {}): Iterable<string> {
  return writeTable(planOf(value), name, checked(options, TABLE_FORMAT_OPTIONS, "formatTable"));
}

/** The table in pieces, in a markup of the caller's own. */
export function markTable(value: Table, markup: Markup, options: TableFormatOptions): Iterable<string> {
  return markupTable(planOf(value), options, markup);
}

/** How far the work on a table has come, in words. */
export function progressOf(value: Table, done: number): string {
  const { size } = planOf(value);
  return `${done}${size ? ` of ${size}` : ""} entries`;
}
