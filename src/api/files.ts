// Files of calls, and of calls with formulas: their readers, and the job done on each row.
import { CallReader } from "../input/files/call-rows.js";
import { ColumnReader } from "../input/files/column-rows.js";
import type { Notify, RowReader } from "../input/files/rows.js";
import { symbolNamed } from "../input/notation/catalog.js";
import { readValues } from "../input/notation/values.js";
import { type Calculation, readCall } from "./calculation.js";
import { blaming } from "./errors.js";
import type { DoublingOptions } from "./options.js";

export { type Claim, ClaimReader } from "../input/files/claim-rows.js";
export { type Line, LineSplitter } from "../input/files/lines.js";
export type { Notify, Row, RowReader } from "../input/files/rows.js";
export { MAX_CLAIMS_LINE_LENGTH } from "../input/input-limits.js";

export interface BatchOptions extends DoublingOptions {
  /** The rows are columns of this symbol's arguments. */
  readonly symbol?: string;
  /** Values for the variables that each row has. */
  readonly at?: string;
}

export class Batch {
  private readonly values;
  /** The variables with a value that no row has had so far. */
  readonly unused: Set<string>;

  constructor(private readonly options: BatchOptions) {
    const { at } = options;
    this.values = at === undefined ? [] : blaming("at", () => readValues(at), at);
    this.unused = new Set(this.values.map(([name]) => name));
  }

  reader(notify: Notify): RowReader {
    const { symbol, doubled = false } = this.options;
    return symbol === undefined ? new CallReader() : new ColumnReader(symbolNamed(symbol), doubled, notify);
  }

  calculation(call: string): Calculation {
    const calculation = readCall(call, this.options);
    if (this.unused.size > 0) calculation.variables.forEach((name) => this.unused.delete(name));
    return this.values.length > 0 ? calculation.atAnyOf(this.values) : calculation;
  }
}
