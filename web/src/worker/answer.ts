// The parts that a symbol and a recoupling coefficient have in common: the formula, its export, and its value.
import {
  decimalOf,
  fieldsOf,
  type FormatOptions,
  latexDecimal,
  latexParts,
  reasonForZero,
} from "../../../src/render/formats.js";
import { typeset } from "../../../src/render/katex.js";
import { FORMATS, writeAnswer } from "../../../src/render/write.js";
import { type Answer, solve } from "../../../src/symbolic/answer.js";
import { type Expression, substitute, variablesOf } from "../../../src/symbolic/expression.js";
import type { Substitution } from "../../../src/symbolic/linear-form.js";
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
  | { readonly type: "formula"; readonly shown: Shown; readonly variables: readonly Variable[] }
  | { readonly type: "export"; readonly text: string }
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
      ...(hasLeftSide ? [asRead(answer.source), displayed(`{}= ${formula}`)] : [displayed(formula)]),
      ...(decimal === formula ? [] : [inLine(`{}\\approx ${latexDecimal(decimal)}`)]),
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

/** Makes the parts for the expression that `sourceOf` reads from the fields named in `inputs`. */
export function answering(
  inputs: readonly string[],
  sourceOf: (fields: Fields) => Expression,
  { hasLeftSide }: { readonly hasLeftSide: boolean },
): (fields: Fields) => Generator<AnswerPart> {
  const answerFor = remembered(inputs, (fields) => blaming("call", () => solve(sourceOf(fields))));
  const looks = [...inputs, "style", "digits"];
  const shownFor = remembered(looks, (fields) => blaming("call", () => show(answerFor(fields), fields, hasLeftSide)));
  const exportFor = remembered([...looks, "format"], (fields) => exported(answerFor(fields), fields));

  return function* (fields) {
    const { source } = answerFor(fields);
    const names = variablesOf(source);
    const variables = names.map((name) => ({ name, label: typesetName(name) }));
    yield { type: "formula", shown: shownFor(fields), variables };
    yield { type: "export", text: exportFor(fields) };
    const values = valuesIn(fields, names);
    const last = [...values.keys()].at(-1);
    if (last === undefined) return yield { type: "value" };
    const value = blaming(valueField(last), () => solve(substitute(source, values)));
    yield { type: "value", result: { shown: show(value, fields, hasLeftSide), text: exported(value, fields) } };
  };
}
