import { describeVerdict, type Verdict } from "../verify.js";

/** A small change that makes an equation hold. */
export interface Suggestion {
  /** In words. */
  readonly change: string;
  /** The two sides after it, in plain syntax. */
  readonly call: string;
  readonly formula: string;
  readonly verdict: "proved" | "sampled";
}

export type Finding = (
  Verdict | { readonly verdict: "skipped"; readonly message: string; readonly notes?: readonly string[] }
) & {
  /** The two sides as they were read, in plain syntax. They are compared where the selection rules allow `call`. */
  readonly call?: string;
  readonly formula?: string;
  /** Why the verdict says less than it seems to. */
  readonly warnings?: readonly string[];
  readonly suggestion?: Suggestion;
};

/** The verdict on one equality of a document. */
export type DocumentVerdict = Finding & {
  /** Where its left side starts. */
  readonly line: number;
  /** Only if it stands in a file that the document includes. */
  readonly file?: string;
  readonly label?: string;
};

export const describePlace = ({ line, file, label }: Pick<DocumentVerdict, "line" | "file" | "label">): string =>
  `${file ? `${file}, ` : ""}line ${line}${label ? ` (${label})` : ""}`;

/** The verdict in words, and then its details. */
export function describeFinding(finding: Finding): string[] {
  const { warnings = [], suggestion, notes = [] } = finding;
  return [
    ...(finding.verdict === "skipped"
      ? [`skipped: ${finding.message}`]
      : describeVerdict({ ...finding, conditions: [] })),
    ...warnings.map((warning) => `warning: ${warning}`),
    ...(suggestion
      ? [
          `suggestion: ${suggestion.change} It is then ${suggestion.verdict === "proved" ? "proved" : "equal at all the points tried"}.`,
        ]
      : []),
    ...notes.map((note) => `note: ${note}`),
  ];
}

export function describeCounts(findings: readonly Finding[]): string {
  const counts = ["proved", "sampled", "different", "skipped"].map(
    (kind) => `${findings.filter(({ verdict }) => verdict === kind).length} ${kind}`,
  );
  const warned = findings.filter(({ warnings }) => warnings).length;
  return counts.join(", ") + (warned > 0 ? `; ${warned} with a warning` : "");
}
