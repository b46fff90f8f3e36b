// The parts that a symbol and a recoupling coefficient have in common: the formula, its export, and its value.
import type { Calculation } from "../../../src/api/calculation.js";
import { namesOf, RESULT_FORMATS } from "../../../src/api/choices.js";
import { blaming, InputError, WignerError } from "../../../src/api/errors.js";
import type { FormatOptions } from "../../../src/api/options.js";
import { type Preview, previewOf } from "../../../src/api/preview.js";
import { writerWith } from "../../../src/api/markup/writer.js";
import { WRITER_PARTS } from "../../../src/api/markup/writer-parts.js";
import { type Fields, type Typeset, valueField } from "../protocol.js";
import { chosen, filled, remembered, styleIn } from "./fields.js";
import { asRead, displayed, inLine, typesetName } from "./typeset.js";

const DIGITS = ["6", "30", "100", "300"];

export interface Shown {
  readonly kind: Preview["kind"];
  /** The expression, its formula and its decimal, or those that there are, each but the first with its relation. */
  readonly sides: readonly Typeset[];
  readonly definitions: readonly Typeset[];
  readonly conditions: readonly Typeset[];
  /** Lists of conditions under which there is no value, and in words what holds at all other points. */
  readonly undefinedWhere: readonly (readonly Typeset[])[];
  readonly elsewhere: string;
  readonly reasonForZero?: string;
  readonly notes: readonly string[];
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
  const equation = fields.equation !== undefined;
  return { style: styleIn(fields), digits: digits === undefined ? undefined : Number(digits), equation };
}

function show(calculation: Calculation, fields: Fields, hasLeftSide: boolean): Shown {
  const { kind, formula, decimal, definitions, conditions, undefinedWhere, elsewhere, reasonForZero } = previewOf(
    calculation,
    optionsIn(fields),
  );
  return {
    kind,
    sides: [
      ...(hasLeftSide ? [asRead(calculation), displayed(formula, "=")] : [displayed(formula)]),
      ...(decimal === undefined ? [] : [displayed(decimal, "\\approx")]),
    ],
    definitions: definitions.map(inLine),
    conditions: conditions.map(inLine),
    undefinedWhere: undefinedWhere.map((when) => when.map(inLine)),
    elsewhere,
    reasonForZero,
    notes: calculation.notes,
  };
}

function exported(calculation: Calculation, fields: Fields): string {
  const write = writerWith(
    WRITER_PARTS,
    chosen(fields, "format", namesOf(RESULT_FORMATS)) ?? "latex",
    optionsIn(fields),
  );
  return blaming("format", () => write(calculation, { call: fields.call }));
}

/** The values given for any of the variables. Each is tried alone, which shows the one at fault. */
export function valuesIn(fields: Fields, calculation: Calculation): Record<string, string> {
  const entries = calculation.variables.flatMap((name) => {
    const text = filled(fields, valueField(name));
    if (text === undefined) return [];
    try {
      calculation.at({ [name]: text });
    } catch (error) {
      throw error instanceof WignerError ? new InputError(valueField(name), error.message, error.position) : error;
    }
    return [[name, text]];
  });
  return Object.fromEntries(entries) as Record<string, string>;
}

/** Lists the steps that answer the expression that `read` finds in the fields named in `inputs`. */
export function answering(
  inputs: readonly string[],
  read: (fields: Fields) => Calculation,
  { hasLeftSide }: { readonly hasLeftSide: boolean },
): (fields: Fields) => (() => AnswerPart)[] {
  const calculationIn = remembered(inputs, read);
  const looks = [...inputs, "style", "digits"];
  const shownFor = remembered(looks, (fields) =>
    blaming("call", () => show(calculationIn(fields), fields, hasLeftSide)),
  );
  const exportFor = remembered([...looks, "format", "equation"], (fields) => exported(calculationIn(fields), fields));

  function valuePart(fields: Fields): AnswerPart {
    const values = valuesIn(fields, calculationIn(fields));
    const last = Object.keys(values).at(-1);
    if (last === undefined) return { type: "value" };
    const value = calculationIn(fields).at(values);
    const shown = blaming(valueField(last), () => show(value, fields, hasLeftSide));
    return { type: "value", result: { shown, text: exported(value, fields) } };
  }

  return (fields) => [
    () => ({
      type: "variables",
      variables: calculationIn(fields).variables.map((name) => ({ name, label: typesetName(name) })),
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
