import type { CheckedEquality } from "../../../src/api/latex/documents.js";
import { reportOn } from "../../../src/api/latex/report.js";
import type { Fields } from "../protocol.js";

export interface Checked {
  readonly title: string;
  readonly equalities: readonly CheckedEquality[];
  readonly remarks: readonly string[];
}

/** Apart from the checking, because KaTeX's fonts come with it. */
export function* paperReport(fields: Fields): Generator<Blob> {
  const { title, equalities, remarks } = JSON.parse(fields.checked ?? "") as Checked;
  yield new Blob([...reportOn(title, equalities, remarks)], { type: "text/html" });
}
