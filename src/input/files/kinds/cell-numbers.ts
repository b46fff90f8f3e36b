import { WignerError } from "../../../numeric/errors.js";
import { MAX_MAGNITUDE, quoted } from "../../input-limits.js";
import { trimEnd } from "../../notation/pasted.js";

const DECIMAL = /^(-?)(\d+(?:[.,]\d*)?|[.,]\d+)(?:[eEdDqQ]([+-]?\d+))?$/;
const FRACTION = /^-?\d+ ?\/ ?\d+$/;
/** As a spreadsheet's format for fractions writes 3/2. */
const MIXED = /^(-?)(\d{0,12})(?: +1\/2| *½)$/;
const THOUSANDS = /^-?[1-9]\d{0,2}([.,])\d{3}$/;

/** Without a plus sign, and without what marks a cell as text in a spreadsheet: '1/2 or ="1/2". */
function bare(cell: string): string {
  return cell
    .replace(/^'|^="(.*)"$/, "$1")
    .replace(/^\+(?=[\d.,])/, "")
    .replace(/[−–]/g, "-")
    .replace(/⁄|\/\//, "/");
}

export function isNumber(cell: string): boolean {
  const text = bare(cell);
  return DECIMAL.test(text) || FRACTION.test(text) || MIXED.test(text);
}

/** A half-integer is written as a fraction, so that every spelling of a row gives the same call. */
function decimalText(sign: string, typedDigits: string, exponent = "0"): string {
  const digits = typedDigits.replace(",", ".");
  const twice = 2 * Number(`${sign}${digits}e${exponent}`);
  const significant = trimEnd(digits.replace(".", ""), /0/).replace(/^0+/, "").length;
  // A double tells numbers apart only up to 15 significant digits, and rounds the smallest to 0.
  const isExact = significant <= 15 && (twice !== 0 || significant === 0) && Math.abs(twice) <= 2 * MAX_MAGNITUDE;
  if (isExact && Number.isInteger(twice)) return twice % 2 === 0 ? String(twice / 2) : `${twice}/2`;
  return exponent === "0" ? sign + digits : `${sign}${digits.includes(".") ? digits : `${digits}.0`}e${exponent}`;
}

/**
 * A cell's number as it is written in a call. `decimalMark` is the one that the row's form suggests, if any: 1,500
 * and 1.500 can each be 3/2 or 1500.
 */
export function numberText(cell: string, subject: string, decimalMark: string | undefined): string {
  if (/^-?\d+$/.test(cell)) return cell;
  const text = bare(cell);
  const mark = THOUSANDS.exec(text)?.[1];
  if (mark && mark !== decimalMark) {
    const choices = `${text.replace(mark, "")} or ${Number(text.replace(",", "."))}`;
    throw new WignerError(`${subject}, ${quoted(cell)}, is ambiguous: write ${choices}.`);
  }
  const decimal = DECIMAL.exec(text);
  if (decimal) return decimalText(decimal[1], decimal[2], decimal[3]);
  if (FRACTION.test(text)) return text.replaceAll(" ", "");
  const mixed = MIXED.exec(text);
  if (mixed) return `${mixed[1]}${2 * Number(mixed[2]) + 1}/2`;
  if (cell === "") throw new WignerError(`${subject} is empty.`);
  const isDate = /^\d+[-./]\w+[-./]\d+|^\d+[-. ]+[a-zä]{3}|^[a-zä]{3}[-. ]+\d+$/i.test(cell);
  const hint = isDate ? " A spreadsheet may have turned a fraction into a date." : "";
  throw new WignerError(`${subject} must be a number, not ${quoted(cell)}.${hint}`);
}
