import { WignerError } from "../../../src/numeric/errors.js";
import type { TableFormatOptions } from "../../../src/tables/table-cells.js";
import { LAYOUTS } from "../../../src/tables/book-layouts.js";
import { type Markup, markupTable } from "../../../src/tables/markup.js";
import { planTable, type TableOptions } from "../../../src/tables/read-table.js";
import type { TablePlan } from "../../../src/tables/table-plan.js";
import { TABLE_FORMATS, writeTable } from "../../../src/tables/write-table.js";
import type { Fields, Typeset } from "../protocol.js";
import { callIn, chosen, FieldError, required, styleIn } from "./fields.js";
import { displayed, inLine } from "./typeset.js";

/** Characters. A download is held in memory until it is whole, where the command line streams it. */
const MAX_FILE_LENGTH = 200e6;
/** Characters of markup that are handed to the page at once. */
const BATCH_SIZE = 200_000;
/** Milliseconds between reports of progress, and at most between batches. */
const REPORT_INTERVAL = 200;

type Report = (progress: string) => void;

export type TablePart =
  | { readonly type: "title"; readonly heading: Typeset; readonly note: string }
  | { readonly type: "head" | "row" | "foot"; readonly cells: readonly Typeset[] };

/** A markup's pieces are texts, so each part passes through `markupTable` as JSON. */
const encoded = (part: TablePart): string => JSON.stringify(part);
const PARTS: Markup = {
  title: (latex, note) => encoded({ type: "title", heading: displayed(latex), note }),
  head: (cells) => encoded({ type: "head", cells: cells.map(inLine) }),
  row: (cells) => encoded({ type: "row", cells: cells.map(inLine) }),
  foot: (definitions) => encoded({ type: "foot", cells: definitions.map(inLine) }),
};

function planBlaming(field: string, specification: string, options: TableOptions): TablePlan {
  try {
    return planTable(specification, options);
  } catch (error) {
    // The position counts from the start of one number or bound, not of the field, so it is left out.
    throw error instanceof WignerError ? new FieldError(field, error.message) : error;
  }
}

/** Each field is tried before the next is added, which shows the one at fault. */
function planIn(fields: Fields): TablePlan {
  if (fields.kind === "template") {
    callIn({ call: fields.call });
    const over = required(fields, "over", "Name the variables to run over, as k,q or j=0..3:1/2,m.");
    return planBlaming("over", fields.call ?? "", { over });
  }
  const specification = `${chosen(fields, "kind", ["3j", "cg", "6j", "9j"]) ?? "3j"} ${fields.momenta ?? ""}`;
  planBlaming("momenta", specification, {});
  return planBlaming("layout", specification, { layout: chosen(fields, "layout", LAYOUTS) });
}

function optionsFor(plan: TablePlan, fields: Fields, report: Report): TableFormatOptions {
  let next = 0;
  const onProgress = (done: number) => {
    if (Date.now() < next) return;
    next = Date.now() + REPORT_INTERVAL;
    report(`${done}${plan.size ? ` of ${plan.size}` : ""} entries`);
  };
  return { style: styleIn(fields), document: true, onProgress };
}

/** In batches, because the browser lays the table out anew after each. */
export function* tableParts(fields: Fields, report: Report): Generator<readonly TablePart[]> {
  const plan = planIn(fields);
  const newBatch = () => ({ parts: [] as TablePart[], size: 0, due: Date.now() + REPORT_INTERVAL });
  let batch = newBatch();
  for (const piece of markupTable(plan, optionsFor(plan, fields, report), PARTS)) {
    batch.parts.push(JSON.parse(piece) as TablePart);
    if ((batch.size += piece.length) < BATCH_SIZE && Date.now() < batch.due) continue;
    yield batch.parts;
    batch = newBatch();
  }
  yield batch.parts;
}

export function fileOf(
  fields: Fields,
  report: Report,
  write: (plan: TablePlan, options: TableFormatOptions) => Iterable<string>,
): Blob {
  const plan = planIn(fields);
  const pieces: string[] = [];
  let length = 0;
  for (const piece of write(plan, optionsFor(plan, fields, report))) {
    if ((length += piece.length) > MAX_FILE_LENGTH)
      throw new WignerError(
        `The file would pass ${MAX_FILE_LENGTH / 1e6} MB. Use wigner table -o on the command line.`,
      );
    pieces.push(piece);
  }
  return new Blob(pieces);
}

export function* tableFile(fields: Fields, report: Report): Generator<Blob> {
  const format = chosen(fields, "format", TABLE_FORMATS) ?? "latex";
  yield fileOf(fields, report, (plan, options) => writeTable(plan, format, options));
}
