import type { Node } from "../render/layout/display-tree.js";
import type { Style } from "../render/format-list.js";
import type { Answer } from "../symbolic/expression/answer.js";
import type { Expression } from "../symbolic/expression/expression.js";
import type { LinearForm } from "../symbolic/algebra/linear-form.js";

/** One entry of a table, before it is worked out. */
export interface Entry {
  /** The value of each of the table's labels. */
  readonly labels: readonly LinearForm[];
  readonly call: string;
  readonly source: Expression;
}

/** What a table holds and how it is arranged. */
export interface TablePlan {
  /** The symbol or template in general form. */
  readonly heading: Node;
  /** The names of the quantities that change from entry to entry. */
  readonly labels: readonly string[];
  /** "blocks": the first label heads a block of rows. "grid": it heads a column, and the second label a row. */
  readonly arrangement: "list" | "blocks" | "grid";
  /** The variables that the entries are written in. */
  readonly variables: readonly string[];
  /** Those of them that are projections, where the alphabet might put them before the momenta. */
  readonly projections?: ReadonlySet<string>;
  /** Whether each entry's conditions are simply the selection rules of its symbol. */
  readonly hasPlainConditions: boolean;
  /** The style in which the books print it. */
  readonly style: Style;
  /** The number of entries, where it is known beforehand. */
  readonly size?: number;
  /** Where every variable runs, so that each entry is a number: the entries with their answers, found more quickly. */
  readonly values?: (onProgress?: (done: number) => void) => Iterable<Entry & { readonly answer: Answer }>;
  readonly entries: () => Iterable<Entry>;
}
