// Apart from the other formats of a table, because KaTeX's fonts come with it.
import { htmlTable } from "../../tables/html-table.js";
import { checked } from "../options.js";
import { planOf, type Table, TABLE_FORMAT_OPTIONS, type TableFormatOptions } from "../table.js";

/** A self-contained page, in pieces. */
export function tableToHtml(value: Table, options: TableFormatOptions = {}): Iterable<string> {
  return htmlTable(planOf(value), checked(options, TABLE_FORMAT_OPTIONS, "tableToHtml"));
}
