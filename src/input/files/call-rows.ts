import { NamedColumns, restored } from "./cells.js";
import type { Line } from "./lines.js";
import { declaredSeparator, isBlank, isComment, type Row, rowOf, type RowReader, withoutComment } from "./rows.js";

/** A file with one call on each line, or with a column headed "call". */
export class CallReader implements RowReader {
  private hasStarted = false;
  private columns: NamedColumns | undefined;

  read(line: Line): Row<object>[] {
    const { text } = line;
    if (isComment(text) || isBlank(text) || declaredSeparator(text)) return [];
    const header = this.hasStarted ? undefined : NamedColumns.of(text, ["call"]);
    this.hasStarted = true;
    if (!header)
      return rowOf(line, () => ({ call: this.columns?.read(text, ["call"])[0] ?? restored(withoutComment(text)) }));
    if (header.width > 1) this.columns = header;
    return [];
  }
}
