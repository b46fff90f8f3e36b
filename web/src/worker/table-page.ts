import { tableToHtml } from "../../../src/api/markup/table-page.js";
import type { Fields } from "../protocol.js";
import { fileOf } from "./table.js";

/** Apart from the other formats, because KaTeX's fonts come with it. */
export function* tablePage(fields: Fields, report: (progress: string) => void): Generator<Blob> {
  yield fileOf(fields, report, tableToHtml);
}
