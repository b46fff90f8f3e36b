// Files of calls, and of calls with formulas: their readers, and the job done on each row.
import { Calls } from "../input/files/kinds/call-rows.js";
import { type Claim, Claims } from "../input/files/kinds/claim-rows.js";
import { ArgumentColumns } from "../input/files/kinds/column-rows.js";
import { ValueColumns } from "../input/files/kinds/value-rows.js";
import type { Notify, RowReader } from "../input/files/rows.js";
import { Sheet } from "../input/files/sheet.js";
import { symbolNamed } from "../input/notation/catalog.js";
import { readValues } from "../input/notation/values.js";
import type { Calculation } from "./calculation.js";
import { readCall } from "./latex/read-call.js";
import { blaming } from "./errors.js";
import type { ReadingOptions } from "./options.js";

export type { Claim };
export { type Line, LineSplitter } from "../input/files/lines.js";
export type { Notify, Row, RowReader } from "../input/files/rows.js";
export { MAX_CLAIMS_LINE_LENGTH } from "../input/input-limits.js";

/** With `symbol`, the rows are columns of its arguments and its value. */
export function claimReader(notify: Notify, { symbol, doubled = false }: BatchOptions = {}): RowReader<Claim> {
  return new Sheet<Claim>(symbol === undefined ? new Claims() : new ValueColumns(symbolNamed(symbol), doubled), notify);
}

export interface BatchOptions extends ReadingOptions {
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
    return new Sheet<object>(
      symbol === undefined ? new Calls() : new ArgumentColumns(symbolNamed(symbol), doubled),
      notify,
    );
  }

  calculation(call: string): Calculation {
    const calculation = readCall(call, this.options);
    if (this.unused.size > 0) calculation.variables.forEach((name) => this.unused.delete(name));
    return this.values.length > 0 ? calculation.atAnyOf(this.values) : calculation;
  }
}
