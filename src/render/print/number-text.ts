import type { Radical } from "../../numeric/exact/radical.js";
import { layOutExact } from "../layout/display.js";
import { decimalOf } from "./printed-answer.js";
import { writeText } from "./text.js";

/** n√s/q as `writeText` has it. Long lists of numbers are written without a layout for each. */
function radicalText(value: Radical): string {
  const { numerator, radicand, denominator, rootPiPower } = value;
  if (rootPiPower !== 0) return writeText(layOutExact([value], "radicals"));
  const factor = numerator === 1n ? "" : numerator === -1n ? "-" : numerator;
  const above = radicand === 1n ? `${numerator}` : `${factor}√${radicand}`;
  return denominator === 1n ? above : `${above}/${denominator}`;
}

/** A value other than 0 in the default style, with its decimal. */
export function numberWithDecimal(value: Radical, digits: number | undefined): string {
  const text = radicalText(value);
  const decimal = decimalOf([value], digits);
  return decimal === text ? text : `${text} ≈ ${decimal}`;
}
