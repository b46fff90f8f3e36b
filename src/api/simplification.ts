import { type ExpressionNode, fromMathjs } from "../input/notation/mathjs-text.js";
import { type Picture, pictureOf, pictureToDot } from "../recoupling/diagrams/picture.js";
import { explain } from "../recoupling/simplify/explanation.js";
import { simplified } from "../recoupling/simplify/simplify.js";
import { linear } from "../render/layout/display-tree.js";
import { writeText } from "../render/print/text.js";
import type { LinearForm } from "../symbolic/algebra/linear-form.js";
import { Calculation } from "./calculation.js";
import { readCall } from "./latex/read-call.js";
import { checked, READING_OPTIONS, type ReadingOptions } from "./options.js";
import { type Result, toResult } from "./result.js";

export type { Picture };

interface Derivation {
  /** The rules that were used, in words. */
  readonly steps: readonly string[];
  /** The Yutsis graphs of the expression in Graphviz's language. */
  readonly dot: string;
}

export type SimplifiedResult = Result & Derivation;

const write = (form: LinearForm): string => writeText(linear(form));

/** Reads an expression whose symbols are to stay symbols where they have no closed form. */
export function readSimplification(text: string, options: ReadingOptions): Calculation {
  const { source, isDoubled } = readCall(text, options);
  return new Calculation(source, isDoubled, undefined, simplified);
}

export function derivationOf(calculation: Calculation): Derivation & { picture: Picture } {
  const { steps, diagrams } = explain(calculation.source, calculation.answer);
  const picture = pictureOf(diagrams, write);
  return { steps: steps.map((step) => step(write)), dot: pictureToDot(picture), picture };
}

/** The shortest form that the graphical method finds for sums over products of symbols. */
export function simplify(text: string | ExpressionNode, options: ReadingOptions = {}): SimplifiedResult {
  const calculation = readSimplification(fromMathjs<string>(text), checked(options, READING_OPTIONS, "simplify"));
  const { steps, dot } = derivationOf(calculation);
  return toResult(calculation, { steps, dot });
}
