// The right side of a row in a table of values: a chain such as "-[9/4900]^(1/2) = -3/70 ≈ -4.2857D-02".
import { WignerError } from "../../../numeric/errors.js";
import { Radical } from "../../../numeric/exact/radical.js";
import { checkLength, MAX_DIGITS, quoted } from "../../input-limits.js";
import { withoutWrapping } from "../pasted.js";
import { outermost } from "./brackets.js";

const MAX_LINKS = 20;

/** Digits, perhaps in groups; Mathematica's precision; dots for more; a power of ten in any of its spellings. */
const NUMBER =
  /^([-+]?) ?(\d*)(?:\.((?:\d{3} (?=\d)|\d{5} (?=\d))*\d*))?(?:`[\d.]*)?(?:\.\.\.)?(?:(?:[eEdDqQ]|\*\^| ?[*×·⋅x] ?10(?:\^|\*\*))([-+]?\d+|\([-+]?\d+\)))?$/;

/** A number that stands alone. */
export interface PrintedNumber {
  /** In plain syntax, with the digits that it was given. */
  readonly text: string;
  readonly value: Radical;
  /** The power of ten of its last digit, unless it is meant exactly. */
  readonly lastPlace?: number;
}

export const timesPowerOfTen = (digits: bigint, place: number): Radical =>
  place < 0 ? Radical.of(digits, 10n ** BigInt(-place)) : Radical.of(digits * 10n ** BigInt(place));

export function printedNumber(typed: string): PrintedNumber | undefined {
  if (typed.trim().length > 2 * MAX_DIGITS) return undefined;
  const bare = withoutWrapping(typed)
    .trim()
    .replace(/(?<=10)(?=[⁻⁺⁰¹²³⁴-⁹]+$)/, "^")
    .replace(/(?<=\^).*|[\s…]/g, (part) => part.normalize("NFKC"))
    .replace(/[−–]/g, "-")
    .replace(/^(-?)\(([^()]*)\)$/, "$1$2");
  const [, sign, whole = "", grouped = "", power] = NUMBER.exec(bare) ?? [];
  const [fraction, exponent] = [
    grouped.replaceAll(" ", ""),
    Number((power as string | undefined)?.replace(/[()]/g, "") ?? 0),
  ];
  const digits = whole + fraction;
  if (digits === "" || digits.length > MAX_DIGITS || Math.abs(exponent) > MAX_DIGITS) return undefined;
  const [minus, place] = [sign === "-" ? "-" : "", exponent - fraction.length];
  const value = timesPowerOfTen(BigInt(minus + digits), place);
  const suffix = exponent === 0 ? "" : `e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
  // Programs print 0.0 and 0.000E+00 for zero alone. As "below 0.1", a routine that gave nothing else would pass.
  const isExact = place >= 0 || (value.isZero && (Boolean(power) || place === -1));
  return {
    text: `${minus}${whole || "0"}${fraction && "."}${fraction}${suffix}`,
    value,
    lastPlace: isExact ? undefined : place,
  };
}

/** How far a printed number may be off. */
export interface Tolerance {
  readonly size: Radical;
  readonly isRelative: boolean;
  readonly text: string;
}

/** Reads 1e-12, or 0.01% of the value. */
export function readTolerance(given: unknown): Tolerance | undefined {
  if (given === undefined) return undefined;
  const text = typeof given === "number" || typeof given === "string" ? String(given).trim() : typeof given;
  const isRelative = text.endsWith("%");
  const size = printedNumber(isRelative ? text.slice(0, -1) : text)?.value;
  if (size && size.sign >= 0) return { size: size.times(Radical.of(1n, isRelative ? 100n : 1n)), isRelative, text };
  throw new WignerError(`The tolerance must be a number such as 1e-12, or a share such as 0.01%, not ${quoted(text)}.`);
}

/** The sides of "a = b ≈ c". Each keeps its position, with blanks in place of those before it. */
export function linksOf(formula: string): string[] {
  if (!/[=≈]/.test(formula)) return [formula];
  checkLength(formula);
  const bare = withoutWrapping(formula);
  const ends = [...outermost(bare, "=≈"), bare.length];
  if (ends.length === 1) return [formula];
  if (ends.length > MAX_LINKS)
    throw new WignerError(`A chain may have at most ${MAX_LINKS} formulas.`, ends[MAX_LINKS - 1]);
  const links = ends.map((end, i) => bare.slice(i === 0 ? 0 : ends[i - 1] + 1, end).padStart(end));
  // "==" has nothing between its signs.
  return links.filter((link, i) => link.trim() !== "" || bare.slice(ends[i] - 1, ends[i] + 1) !== "==");
}
