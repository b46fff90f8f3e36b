// A table in which every variable runs. Its entries are numbers, and it may have millions, so it does without the
// domains, names and layouts that formulas need.
import { WignerError } from "../numeric/errors.js";
import { answerTo } from "../recoupling/simplify/simplify.js";
import { expressionNode } from "../render/layout/source-layout.js";
import { PLAIN, writeInfix } from "../render/print/infix.js";
import { numberWithDecimal } from "../render/print/number-text.js";
import { textLines } from "../render/print/printed-answer.js";
import { textName } from "../render/print/text.js";
import { LinearForm } from "../symbolic/algebra/linear-form.js";
import type { Domain } from "../symbolic/domain/domain.js";
import type { Answer } from "../symbolic/expression/answer.js";
import { call, type Expression, substitute } from "../symbolic/expression/expression.js";
import { evaluatorOf, quickAnswer } from "../symbolic/symbols/at-numbers.js";
import { pointsOf } from "./points.js";
import type { Cell, TableFormatOptions } from "./table-cells.js";
import type { TablePlan } from "./table-plan.js";

export const callOf = (source: Expression): string => writeInfix(expressionNode(source), PLAIN).replaceAll(" ", "");

/** Its call is written only for the formats that show it. */
class ValueCell implements Cell {
  readonly answer: Answer;

  constructor(
    readonly labels: readonly LinearForm[],
    readonly source: Expression,
  ) {
    try {
      this.answer = quickAnswer(source) ?? answerTo(source);
    } catch (error) {
      throw error instanceof WignerError ? new WignerError(`In the entry ${this.call}: ${error.message}`) : error;
    }
  }

  get call(): string {
    return callOf(this.source);
  }
}

/** Puts a point into the template. A lone symbol has no constants, so its labels are the point itself. */
function substitution(
  template: Expression,
  names: readonly string[],
): (twice: readonly number[], labels: readonly LinearForm[]) => Expression {
  if (template.type !== "symbol")
    return (_, labels) => substitute(template, new Map(names.map((name, i) => [name, labels[i]])));
  const args = template.args.map((form) => ({ at: evaluatorOf(form, names), denominator: 2 * form.denominator }));
  return (twice) =>
    call(
      template.definition,
      args.map(({ at, denominator }) => LinearForm.number(at(twice), denominator)),
    );
}

/** `labelsAt` gives the variables' values at a point of the domain, in which a constant counts its steps. */
export function valueCells(
  template: Expression,
  names: readonly string[],
  domain: Domain,
  labelsAt: (point: readonly LinearForm[]) => readonly LinearForm[],
): NonNullable<TablePlan["values"]> {
  return function* (onProgress) {
    const entryAt = substitution(template, names);
    let done = 0;
    for (const twice of pointsOf(names, domain)) {
      const labels = labelsAt(twice.map((n) => LinearForm.number(n, 2)));
      yield new ValueCell(labels, entryAt(twice, labels));
      onProgress?.(++done);
    }
  };
}

const fractionText = ({ constant, denominator }: LinearForm): string =>
  denominator === 1 ? `${constant}` : `${constant}/${denominator}`;

function valueText(answer: Answer, digits: number | undefined): string {
  if (answer.kind !== "exact" || answer.value.length > 1) return textLines(answer, { digits }).join("; ");
  return answer.value.length === 0 ? "0" : numberWithDecimal(answer.value[0], digits);
}

/** The table as text in the default style, after its title. */
export function* valueLines(
  { labels: names, values }: TablePlan,
  { digits, onProgress }: TableFormatOptions,
  columns: (labels: readonly string[]) => string,
): Generator<string> {
  let head = `\n${columns(names.map(textName))}value\n`;
  for (const { labels, answer } of values?.(onProgress) ?? []) {
    yield `${head}${columns(labels.map(fractionText))}${valueText(answer, digits)}\n`;
    head = "";
  }
}
