// The parts that a symbol and a recoupling coefficient have in common: the formula, its export, and its value.
import { WignerError } from "../../../src/numeric/errors.js";
import {
  decimalOf,
  fieldsOf,
  type FormatOptions,
  latexDecimal,
  latexParts,
  reasonForZero,
} from "../../../src/render/print/printed-answer.js";
import { typeset } from "../../../src/render/print/katex.js";
import { FORMATS, writeAnswer } from "../../../src/render/formats.js";
import { type Answer, solve } from "../../../src/symbolic/expression/answer.js";
import { type Expression, substitute, variablesOf } from "../../../src/symbolic/expression/expression.js";
import type { Substitution } from "../../../src/symbolic/algebra/linear-form.js";
import { type Fields, type Typeset, valueField } from "../protocol.js";
import { blaming, chosen, momentumIn, remembered, styleIn } from "./fields.js";
import { asRead, displayed, inLine, typesetName } from "./typeset.js";

const EXPORTS = [...FORMATS, "html", "mathml"] as const;
export type ExportFormat = (typeof EXPORTS)[number];

const DIGITS = ["6", "30", "100", "300"];

export interface Shown {
  readonly kind: Answer["kind"];
  /** The expression, its formula and its decimal, or those that there are, each but the first with its relation. */
  readonly sides: readonly Typeset[];
  readonly definitions: readonly Typeset[];
  readonly conditions: readonly Typeset[];
  readonly reasonForZero?: string;
}

export interface Variable {
  readonly name: string;
  readonly label: Typeset;
}

export type AnswerPart =
  | { readonly type: "variables"; readonly variables: readonly Variable[] }
  | { readonly type: "formula"; readonly shown: Shown; readonly text: string }
  /** Without `result`, no value is given. */
  | { readonly type: "value"; readonly result?: { readonly shown: Shown; readonly text: string } };

function optionsIn(fields: Fields): FormatOptions {
  const digits = chosen(fields, "digits", DIGITS);
  return { style: styleIn(fields), digits: digits === undefined ? undefined : Number(digits) };
}

function show(answer: Answer, fields: Fields, hasLeftSide: boolean): Shown {
  const { style, digits } = optionsIn(fields);
  const { formula, definitions, conditions } = latexParts(answer, { style });
  const decimal = answer.kind === "exact" && answer.value.length > 0 ? decimalOf(answer.value, digits) : formula;
  return {
    kind: answer.kind,
    sides: [
      ...(hasLeftSide ? [asRead(answer.source), displayed(formula, "=")] : [displayed(formula)]),
      ...(decimal === formula ? [] : [displayed(latexDecimal(decimal), "\\approx")]),
    ],
    definitions: definitions.map(inLine),
    conditions: conditions.map(inLine),
    reasonForZero: reasonForZero(answer),
  };
}

function exported(answer: Answer, fields: Fields): string {
  const format = chosen(fields, "format", EXPORTS) ?? "latex";
  const options = optionsIn(fields);
  return blaming("format", () => {
    if (format === "json") return JSON.stringify({ call: fields.call, ...fieldsOf(answer, options) });
    if (format === "html" || format === "mathml") return typeset(writeAnswer(answer, "latex", options), format);
    return writeAnswer(answer, format, options);
  });
}

/** The values given for any of the variables. */
export function valuesIn(fields: Fields, variables: readonly string[]): Substitution {
  return new Map(
    variables.flatMap((name) => {
      const value = momentumIn(fields, valueField(name), `The value of ${name}`);
      return value ? [[name, value] as const] : [];
    }),
  );
}

/** Lists the steps that answer the expression that `sourceOf` reads from the fields named in `inputs`. */
export function answering(
  inputs: readonly string[],
  sourceOf: (fields: Fields) => Expression,
  { hasLeftSide }: { readonly hasLeftSide: boolean },
): (fields: Fields) => (() => AnswerPart)[] {
  const answerFor = remembered(inputs, (fields) => blaming("call", () => solve(sourceOf(fields))));
  const looks = [...inputs, "style", "digits"];
  const shownFor = remembered(looks, (fields) => blaming("call", () => show(answerFor(fields), fields, hasLeftSide)));
  const exportFor = remembered([...looks, "format"], (fields) => exported(answerFor(fields), fields));

  function valuePart(fields: Fields): AnswerPart {
    const source = sourceOf(fields);
    const values = valuesIn(fields, variablesOf(source));
    const last = [...values.keys()].at(-1);
    if (last === undefined) return { type: "value" };
    const value = blaming(valueField(last), () => solve(substitute(source, values)));
    return { type: "value", result: { shown: show(value, fields, hasLeftSide), text: exported(value, fields) } };
  }

  return (fields) => [
    () => ({
      type: "variables",
      variables: variablesOf(sourceOf(fields)).map((name) => ({ name, label: typesetName(name) })),
    }),
    () => ({ type: "formula", shown: shownFor(fields), text: exportFor(fields) }),
    () => valuePart(fields),
  ];
}

/** Tries every step, and raises the first mistake at the end: a formula that is too large may still have values. */
export function* eachOf<Part>(steps: readonly (() => Part)[]): Generator<Part> {
  let mistake: WignerError | undefined;
  for (const step of steps) {
    try {
      yield step();
    } catch (error) {
      if (!(error instanceof WignerError)) throw error;
      mistake ??= error;
    }
  }
  if (mistake) throw mistake;
}
