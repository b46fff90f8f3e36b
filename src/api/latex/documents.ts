import { parseAssumptions, splitOutside } from "../../input/conditions/assumptions.js";
import { isLatex } from "../../input/latex/detection.js";
import { readDocument, type Sources } from "../../input/latex/documents/document.js";
import { equationsOf } from "../../input/latex/documents/equations.js";
import { plainConditions, plainFormula } from "../../input/latex/formula.js";
import { Reading } from "../../input/latex/math/conventions.js";
import { writtenOut } from "../../input/latex/translated.js";
import { parseWithSymbols } from "../../input/notation/call.js";
import { definitionsOf } from "../../input/notation/formula.js";
import { readTolerance } from "../../input/notation/printed/decimals.js";
import { requireText } from "../../input/notation/values.js";
import { Checker, type Settings } from "../../verify/documents/checker.js";
import { equalitiesOf } from "../../verify/documents/equalities.js";
import { statedReadings } from "../../verify/documents/stated-readings.js";
import { describePlace, type DocumentVerdict } from "../../verify/documents/verdicts.js";
import { blaming } from "../errors.js";
import { checked, type OptionNames } from "../options.js";
import type { VerifyOptions } from "../verification.js";
import { conventionsOf } from "./read-call.js";

export { MAX_DOCUMENT_LENGTH } from "../../input/latex/documents/document.js";
export {
  describeCounts,
  describeFinding,
  describePlace,
  type DocumentVerdict,
  type Suggestion,
} from "../../verify/documents/verdicts.js";

/** Places that one remark lists; and lines and characters of an equation that are quoted. */
const [MAX_PLACES, MAX_LINES, MAX_CHARACTERS] = [20, 20, 3000];

/** `assume` and `where` apply to each equation that has their variables. */
export interface DocumentOptions extends Sources, Omit<VerifyOptions, "doubled"> {}

const DOCUMENT_OPTIONS: OptionNames<DocumentOptions> = {
  markdown: true,
  macros: true,
  readFile: true,
  where: true,
  assume: true,
  tolerance: true,
  reading: true,
};

export interface CheckedEquality {
  readonly result: DocumentVerdict;
  /** The lines on which it stands. */
  readonly source: string;
}

interface DocumentCheck {
  /** Each does the work for one equality. They are to be called in order. */
  readonly steps: readonly (() => CheckedEquality)[];
  /** What else was passed over. */
  readonly remarks: readonly string[];
}

function settingsOf(options: DocumentOptions): Settings {
  const conventions = conventionsOf(options);
  const reading = new Reading(conventions);
  const assume = blaming("assume", () =>
    [options.assume ?? []]
      .flat()
      .map((text) => plainConditions(requireText(text, "An assumption"), reading))
      .flatMap((text) => parseAssumptions(text, (side) => parseWithSymbols(side)))
      .flatMap(({ text }) => splitOutside(text, /,/)),
  );
  const meanings = blaming("where", () =>
    [...definitionsOf(options.where ?? "")].map(([name, meaning]) => {
      const text = isLatex(meaning) ? plainFormula(meaning, reading) : meaning;
      parseWithSymbols(text);
      return [name, `(${text})`] as const;
    }),
  );
  const where = new Map<string, string>(meanings);
  return {
    conventions,
    assume: blaming("where", () => assume.map((text) => writtenOut(text, (name) => where.get(name)))),
    where,
    tolerance: blaming("tolerance", () => readTolerance(options.tolerance)),
  };
}

/** Reads a document, and leaves the checking to the caller's pace. */
export function prepareDocument(text: string, options: DocumentOptions): DocumentCheck {
  const settings = settingsOf(options);
  requireText(options.macros ?? "", "The macros");
  const { passages, remarks, lines } = blaming("document", () =>
    readDocument(requireText(text, "The document"), options),
  );
  const { equations, mentions } = equationsOf(passages);
  const checker = new Checker(settings, statedReadings(passages));
  const steps = equations
    .flatMap((equation) => equalitiesOf(equation, settings.conventions))
    .map((equality) => () => {
      const { equation, left, right } = equality;
      const { line, file } = left.at;
      const last = Math.min(Math.max(line, right.lastLine), line + MAX_LINES);
      const source = (lines.get(file) ?? [])
        .slice(line - 1, last)
        .join("\n")
        .slice(0, MAX_CHARACTERS);
      const place = { line, ...(file && { file }), ...(equation.label && { label: equation.label }) };
      return { result: { ...place, ...checker.check(equality) }, source };
    });
  const places = [...new Set(mentions.map(describePlace))];
  const more = places.length > MAX_PLACES ? `, and ${places.length - MAX_PLACES} more` : "";
  return {
    steps,
    remarks: [
      ...remarks.map(({ at, message }) => `${describePlace(at)}: ${message}`),
      ...(places.length > 0
        ? [`Symbols in the text that stand in no equation: ${places.slice(0, MAX_PLACES).join(", ")}${more}.`]
        : []),
    ],
  };
}

/** Checks each equality with a symbol in it, in a document in LaTeX or Markdown. */
export function verifyDocument(
  text: string,
  options: DocumentOptions & { readonly onRemark?: (remark: string) => void } = {},
): DocumentVerdict[] {
  const { steps, remarks } = prepareDocument(
    text,
    checked(options, { ...DOCUMENT_OPTIONS, onRemark: true }, "verifyDocument"),
  );
  for (const remark of remarks) options.onRemark?.(remark);
  return steps.map((step) => step().result);
}
