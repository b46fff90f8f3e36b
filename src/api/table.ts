import { WignerError } from "../numeric/errors.js";
import { type Result, toResult } from "./result.js";
import { cellsOf } from "../tables/table-cells.js";
import { planTable, type TableOptions } from "../tables/read-table.js";
import type { TablePlan } from "../tables/table-plan.js";
import { labelsOf } from "../tables/write-table.js";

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
export function table(specification: string, options: TableOptions = {}): Table {
  const plan = planTable(specification, options);
  const value: Table = Object.freeze({
    labels: Object.freeze([...plan.labels]),
    *[Symbol.iterator]() {
      for (const cell of cellsOf(plan))
        yield { labels: labelsOf(plan, cell), call: cell.call, result: toResult(cell.answer) };
    },
  });
  plans.set(value, plan);
  return value;
}
