import {
  type CheckedEquality,
  describeCounts,
  describeFinding,
  describePlace,
  prepareDocument,
} from "../../../src/api/latex/documents.js";
import { latexOfEquality } from "../../../src/api/latex/typeset-equality.js";
import { asDocument } from "../../../src/api/verification.js";
import { type Fields, fileField, type Typeset } from "../protocol.js";
import { filled, required } from "./fields.js";
import { displayed } from "./typeset.js";

export interface PaperEntry {
  readonly type: "equality";
  readonly equality: CheckedEquality;
  readonly title: string;
  readonly details: readonly string[];
  readonly asRead?: Typeset;
}

type PaperPart =
  | { readonly type: "start" }
  | PaperEntry
  | { readonly type: "end"; readonly counts: string; readonly remarks: readonly string[] };

export function* paperParts(fields: Fields, report: (progress: string) => void): Generator<PaperPart> {
  const text = required(fields, "document", "Paste LaTeX or Markdown, or open a file.");
  const markdown = fields.markdown !== undefined;
  const { steps, remarks } = prepareDocument(markdown ? text : asDocument(text), {
    markdown,
    macros: fields.macros,
    // A browser tells the names of the files that were opened, and not their folders.
    readFile: (path) => fields[fileField(path.slice(path.lastIndexOf("/") + 1))],
    assume: filled(fields, "assume"),
    where: filled(fields, "where"),
    reading: filled(fields, "reading"),
  });
  yield { type: "start" };
  const results = [];
  for (const step of steps) {
    report(`${results.length + 1} of ${steps.length}`);
    const equality = step();
    results.push(equality.result);
    const [headline, ...details] = describeFinding(equality.result);
    const latex = latexOfEquality(equality.result);
    yield {
      type: "equality",
      equality,
      title: `${describePlace(equality.result)}: ${headline}`,
      details,
      asRead: latex ? displayed(latex) : undefined,
    };
  }
  yield { type: "end", counts: describeCounts(results), remarks };
}
