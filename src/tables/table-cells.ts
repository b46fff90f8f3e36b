import { WignerError } from "../numeric/errors.js";
import { answerTo } from "../recoupling/simplify/simplify.js";
import { Namer } from "../render/layout/abbreviations.js";
import { type Display, display, shareNames } from "../render/layout/display.js";
import { abbreviationsOf, decimalOf, type FormatOptions, outside } from "../render/print/printed-answer.js";
import {
  type Abbreviation,
  abbreviationsIn,
  type Condition,
  linear,
  type Node,
} from "../render/layout/display-tree.js";
import type { Answer } from "../symbolic/expression/answer.js";
import { Relatives } from "../symbolic/symbols/relatives.js";
import type { Entry, TablePlan } from "./table-plan.js";

export interface Cell extends Entry {
  readonly answer: Answer;
}

export interface TableFormatOptions extends Pick<FormatOptions, "style" | "digits"> {
  /** For LaTeX: a whole document, not only its body. For CSV: a file that starts with a byte-order mark. */
  readonly document?: boolean;
  /** Called after each entry, with the number done so far. */
  readonly onProgress?: (done: number) => void;
}

function solveEntry({ call, source }: Entry, relatives: Relatives): Answer {
  try {
    return relatives.during(() => answerTo(source));
  } catch (error) {
    throw error instanceof WignerError ? new WignerError(`In the entry ${call}: ${error.message}`) : error;
  }
}

const namerOf = (plan: TablePlan): Namer => new Namer([...plan.variables, ...plan.labels], plan.projections);

/** Works out the entries one at a time. */
export function* cellsOf(plan: TablePlan, onProgress?: (done: number) => void, namer = namerOf(plan)): Generator<Cell> {
  if (plan.values) return yield* plan.values(onProgress);
  const relatives = new Relatives();
  let done = 0;
  for (const entry of plan.entries()) {
    const answer = solveEntry(entry, relatives);
    shareNames(answer, namer);
    yield { ...entry, answer };
    onProgress?.(++done);
  }
}

/** An entry as a printed table shows it. */
export interface Printed extends Display {
  readonly labels: readonly Node[];
  readonly decimal?: string;
  /** For an entry that does not always have a value: the places where it has none, and in words what holds elsewhere. */
  readonly outside?: ReturnType<typeof outside>;
}

/** What an entry says after its conditions, given how to set words and conditions. Nothing if it always has a value. */
export function gapsOf(
  { outside }: Printed,
  words: (text: string) => string,
  conditions: (when: readonly Condition[]) => string,
): string {
  if (!outside) return "";
  const places = outside.listed.map((when, i) => words(i === 0 ? "; no value if " : ", or if ") + conditions(when));
  return places.join("") + words(`; ${outside.rest}`);
}

/** A printed table is a stream of these: blocks of rows, each followed by the abbreviations that it uses. */
export type Part =
  | {
      readonly type: "block";
      readonly label?: { readonly name: string; readonly value: Node };
      readonly columns: readonly string[];
    }
  | { readonly type: "row"; readonly row: Printed }
  | { readonly type: "end"; readonly definitions: readonly Abbreviation[] };

export function* partsOf(
  plan: TablePlan,
  { style = plan.style, digits, onProgress }: TableFormatOptions,
): Generator<Part> {
  const hasBlocks = plan.arrangement !== "list";
  const columns = plan.labels.slice(hasBlocks ? 1 : 0);
  const namer = namerOf(plan);
  let block: string | undefined;
  let definitions: Abbreviation[] = [];
  for (const { labels, answer } of cellsOf(plan, onProgress, namer)) {
    const key = hasBlocks ? labels[0].key : "";
    if (key !== block) {
      if (block !== undefined) yield { type: "end", definitions };
      yield {
        type: "block",
        columns,
        label: hasBlocks ? { name: plan.labels[0], value: linear(labels[0]) } : undefined,
      };
      [block, definitions] = [key, []];
    }
    const shown = display(answer, style, "print", !plan.hasPlainConditions);
    const gaps = answer.undefinedness && outside(answer, shown);
    // Once a block has all the abbreviations that there are, its formulas need not be searched.
    if (definitions.length < namer.given.size)
      definitions = abbreviationsIn([...definitions, ...abbreviationsOf(shown, gaps?.listed ?? [])]);
    const hasDecimal = answer.kind === "exact" && answer.value.length > 0 && !plan.hasPlainConditions;
    const decimal = hasDecimal ? decimalOf(answer.value, digits) : undefined;
    yield {
      type: "row",
      row: { ...shown, labels: labels.slice(hasBlocks ? 1 : 0).map(linear), decimal, outside: gaps },
    };
  }
  if (block !== undefined) yield { type: "end", definitions };
}

export interface Block {
  readonly head: Extract<Part, { type: "block" }>;
  readonly rows: Printed[];
  definitions: readonly Abbreviation[];
}

/** All the blocks at once, for a grid, whose columns they are. */
export function blocksOf(parts: Iterable<Part>): Block[] {
  const blocks: Block[] = [];
  for (const part of parts) {
    if (part.type === "block") blocks.push({ head: part, rows: [], definitions: [] });
    else if (part.type === "row") blocks[blocks.length - 1].rows.push(part.row);
    else blocks[blocks.length - 1].definitions = part.definitions;
  }
  return blocks;
}

const RULES_NOTE = "Each entry holds wherever the selection rules allow its symbol; elsewhere the symbol is 0.";

/** The note is written before any entry is known, and only a lone symbol is sure to have a value everywhere. */
export function noteFor({ hasPlainConditions, heading }: TablePlan): string {
  if (hasPlainConditions) return RULES_NOTE;
  const exception = heading.type === "symbol" ? "" : ", unless it says otherwise";
  return `Each entry is 0 outside its conditions${exception}. Entries that the selection rules forbid are left out.`;
}
