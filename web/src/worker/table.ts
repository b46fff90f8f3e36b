import { LAYOUTS, namesOf, TABLE_FORMATS } from "../../../src/api/choices.js";
import { InputError, WignerError } from "../../../src/api/errors.js";
import {
  formatTable,
  markTable,
  type Markup,
  progressOf,
  type Table,
  table,
  type TableFormatOptions,
  type TableOptions,
} from "../../../src/api/table.js";
import type { Fields, Typeset } from "../protocol.js";
import { callIn, chosen, required, styleIn } from "./fields.js";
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

/** A markup's pieces are texts, so each part passes through `markTable` as JSON. */
const encoded = (part: TablePart): string => JSON.stringify(part);
const PARTS: Markup = {
  title: (latex, note) => encoded({ type: "title", heading: displayed(latex), note }),
  head: (cells) => encoded({ type: "head", cells: cells.map(inLine) }),
  row: (cells) => encoded({ type: "row", cells: cells.map(inLine) }),
  foot: (definitions) => encoded({ type: "foot", cells: definitions.map(inLine) }),
};

function tableBlaming(field: string, specification: string, options: TableOptions): Table {
  try {
    return table(specification, options);
  } catch (error) {
    // The position counts from the start of one number or bound, not of the field, so it is left out.
    throw error instanceof WignerError ? new InputError(field, error.message) : error;
  }
}

/** Each field is tried before the next is added, which shows the one at fault. */
function tableIn(fields: Fields): Table {
  if (fields.kind === "template") {
    callIn({ call: fields.call });
    const over = required(fields, "over", "Name the variables to run over, as k,q or j=0..3:1/2,m.");
    return tableBlaming("over", fields.call ?? "", { over });
  }
  const specification = `${chosen(fields, "kind", ["3j", "cg", "6j", "9j"]) ?? "3j"} ${fields.momenta ?? ""}`;
  tableBlaming("momenta", specification, {});
  return tableBlaming("layout", specification, { layout: chosen(fields, "layout", LAYOUTS) });
}

function optionsFor(value: Table, fields: Fields, report: Report): TableFormatOptions {
  let next = 0;
  const onProgress = (done: number) => {
    if (Date.now() < next) return;
    next = Date.now() + REPORT_INTERVAL;
    report(progressOf(value, done));
  };
  return { style: styleIn(fields), document: true, onProgress };
}

/** In batches, because the browser lays the table out anew after each. */
export function* tableParts(fields: Fields, report: Report): Generator<readonly TablePart[]> {
  const value = tableIn(fields);
  const newBatch = () => ({ parts: [] as TablePart[], size: 0, due: Date.now() + REPORT_INTERVAL });
  let batch = newBatch();
  for (const piece of markTable(value, PARTS, optionsFor(value, fields, report))) {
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
  write: (value: Table, options: TableFormatOptions) => Iterable<string>,
): Blob {
  const value = tableIn(fields);
  const pieces: string[] = [];
  let length = 0;
  for (const piece of write(value, optionsFor(value, fields, report))) {
    if ((length += piece.length) > MAX_FILE_LENGTH)
      throw new WignerError(
        `The file would pass ${MAX_FILE_LENGTH / 1e6} MB. Use wigner table -o on the command line.`,
      );
    pieces.push(piece);
  }
  return new Blob(pieces);
}

export function* tableFile(fields: Fields, report: Report): Generator<Blob> {
  const format =
    chosen(
      fields,
      "format",
      namesOf(TABLE_FORMATS).filter((name) => name !== "html"),
    ) ?? "latex";
  yield fileOf(fields, report, (value, options) => formatTable(value, format, options));
}
