import { cellsOf } from "./cells.js";
import type { Line } from "./lines.js";
import { trimEnd } from "./pasted.js";
import { declaredSeparator, isBlank, isComment, type Row, rowOf, type RowReader, withoutComment } from "./rows.js";

/** The call, without the quotes and the empty cells that a spreadsheet puts around it. */
function callIn(text: string): string {
  const bare = trimEnd(withoutComment(text), /[\s,;]/).replace(/^[\s,;]+/, "");
  const cells = bare.startsWith('"') && bare.endsWith('"') ? cellsOf(bare, ",") : [];
  return cells.length === 1 ? cells[0] : bare;
}

/** A file with one call on each line. The column may be headed "call". */
export class CallReader implements RowReader {
  private hasStarted = false;

  read(line: Line): Row<object>[] {
    const { text } = line;
    if (isComment(text) || isBlank(text) || declaredSeparator(text)) return [];
    const isFirst = !this.hasStarted;
    this.hasStarted = true;
    return rowOf(line, () => {
      const call = callIn(text);
      return isFirst && /^calls?$/i.test(call) ? undefined : { call };
    });
  }
}
