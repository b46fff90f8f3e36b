// Files of calls, and of calls with formulas: their readers, and the job done on each row.
import { Calls } from "../input/files/kinds/call-rows.js";
import { type Claim, Claims } from "../input/files/kinds/claim-rows.js";
import { ArgumentColumns } from "../input/files/kinds/column-rows.js";
import type { MaybeNumbers, Numbers } from "../input/files/kinds/number-rows.js";
import { ValueColumns } from "../input/files/kinds/value-rows.js";
import type { Notify, RowReader } from "../input/files/rows.js";
import { Sheet } from "../input/files/sheet.js";
import { symbolNamed } from "../input/notation/catalog.js";
import { hasHintForCg } from "../input/notation/printed/readings.js";
import { assign, readValues } from "../input/notation/values.js";
import { LinearForm } from "../symbolic/algebra/linear-form.js";
import { solve } from "../symbolic/expression/answer.js";
import { quickAnswer } from "../symbolic/symbols/at-numbers.js";
import { call, type Expression } from "../symbolic/expression/expression.js";
import { Relatives } from "../symbolic/symbols/relatives.js";
import { Calculation } from "./calculation.js";
import { readCall } from "./latex/read-call.js";
import { blaming } from "./errors.js";
import type { ReadingOptions } from "./options.js";

export type { Claim };
export type BatchRow = MaybeNumbers & { readonly call: string; readonly line: number };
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

/** The row's numbers, unless its call has to be read, or gets a note. */
export function numbersIn({ numbers }: BatchRow): Numbers | undefined {
  return numbers?.symbol.name === "cg" && hasHintForCg(numbers.twice) ? undefined : numbers;
}

function calculationAt({ symbol, twice }: Numbers): Calculation {
  const args = twice.map((n) => LinearForm.number(n, 2));
  const source = call(symbol, args);
  return new Calculation(source, false, quickAnswer(source), solve);
}

export class Batch {
  private readonly values;
  private readonly relatives = new Relatives();
  /** The variables with a value that no row has had so far. */
  readonly unused: Set<string>;

  constructor(private readonly options: BatchOptions) {
    const { at } = options;
    this.values = at === undefined ? [] : blaming("at", () => readValues(at), at);
    this.unused = new Set(this.values.map(([name]) => name));
  }

  reader(notify: Notify): RowReader<MaybeNumbers> {
    const { symbol, doubled = false } = this.options;
    return new Sheet<MaybeNumbers>(
      symbol === undefined ? new Calls(doubled) : new ArgumentColumns(symbolNamed(symbol), doubled),
      notify,
    );
  }

  calculation(row: BatchRow): Calculation {
    const numbers = numbersIn(row);
    if (numbers) return calculationAt(numbers);
    const calculation = readCall(row.call, this.options);
    if (this.unused.size > 0) calculation.variables.forEach((name) => this.unused.delete(name));
    const { source, isDoubled, solver } = calculation;
    const withValues = this.values.length > 0 ? assign(source, this.values, { allowsOthers: true }) : source;
    const sharing = (own: Expression) => this.relatives.during(() => solver(own));
    return new Calculation(withValues, isDoubled, undefined, sharing, source);
  }
}
