import { parseAssumptions } from "../input/conditions/assumptions.js";
import { type Abbreviations, parseFormula } from "../input/notation/formula.js";
import { eachFromMathjs, type ExpressionNode, fromMathjs } from "../input/notation/mathjs-text.js";
import { linksOf, printedNumber, readTolerance } from "../input/notation/printed/decimals.js";
import { requireText } from "../input/notation/values.js";
import { verifyNumber, weakest } from "../verify/decimals.js";
import { type Verdict, verifyAssuming } from "../verify/verify.js";
import { Calculation, readCall } from "./calculation.js";
import { blaming, InputError, WignerError } from "./errors.js";
import { checked, type DoublingOptions, type OptionNames } from "./options.js";

export { readTolerance };
export { describeVerdict, type Verdict } from "../verify/verify.js";

export interface VerifyOptions extends DoublingOptions {
  /** Abbreviations in the formula: `"s=a+b+c"` or `{ s: "a+b+c" }`. */
  readonly where?: Abbreviations;
  /** Conditions under which the formula is meant: `"a >= b, |M| <= n, j integer"`, or a list of such texts. */
  readonly assume?: string | readonly string[];
  /** How far a decimal may be off, if by more than one unit of its last digit: `1e-12`, or `"0.01%"` of the value. */
  readonly tolerance?: number | string;
}

const VERIFY_OPTIONS: OptionNames<VerifyOptions> = { where: true, assume: true, tolerance: true, doubled: true };

function readFormula(text: string, call: Calculation, where: Abbreviations): Calculation {
  const read = (formula: string) => parseFormula(formula, where, call.variables, call.isDoubled);
  // A formula that uses no abbreviation shows up the mistakes in their list alone.
  blaming("where", () => read("0"));
  try {
    return new Calculation(read(requireText(text, "The formula")), call.isDoubled);
  } catch (error) {
    if (!(error instanceof WignerError)) throw error;
    // Positions are in the formula; a mistake inside an abbreviation has none.
    throw new InputError(
      where && error.position === undefined ? "where" : "formula",
      error.message,
      error.position,
      text,
    );
  }
}

/** Both sides as they were read, and the verdict on them. */
export function compare(
  callText: string,
  formulaText: string,
  { where = "", assume = "", tolerance, doubled }: VerifyOptions,
): { call: Calculation; formula: Calculation; verdict: Verdict } {
  const call = readCall(callText, { doubled });
  const allowed = blaming("tolerance", () => readTolerance(tolerance));
  const links = blaming("formula", () => linksOf(requireText(formulaText, "The formula")), formulaText).map((text) => {
    const printed = call.variables.length === 0 ? printedNumber(text) : undefined;
    return { printed, formula: readFormula(printed?.text ?? text, call, where) };
  });
  const read = (text: string) => parseFormula(text, where, call.variables, call.isDoubled);
  const assumptions = blaming("assume", () =>
    [assume].flat().flatMap((text) => parseAssumptions(requireText(text, "An assumption"), read)),
  );
  const judged = links.map(({ printed, formula }) => {
    const judge = () =>
      printed && assumptions.length === 0 && call.answer.kind === "exact"
        ? verifyNumber(call.answer.value, printed, allowed)
        : verifyAssuming(call.source, formula.source, assumptions);
    return { formula, verdict: blaming("formula", judge) };
  });
  const { formula, verdict } = weakest(judged);
  const notes = [call, ...links.map((link) => link.formula)].flatMap((side) => side.notes);
  return { call, formula, verdict: { ...verdict, ...(notes.length > 0 && { notes }) } };
}

/** Decides whether a formula equals a symbol, or an expression in symbols, wherever the symbol's conditions hold. */
export function verify(
  call: string | ExpressionNode,
  formula: string | number | ExpressionNode,
  options:
    | VerifyOptions
    | (Omit<VerifyOptions, "where"> & { readonly where: Readonly<Record<string, string | ExpressionNode>> }) = {},
): Verdict {
  const { where = "", ...others } = checked(options, VERIFY_OPTIONS, "verify");
  const text = typeof formula === "number" ? String(formula) : fromMathjs(formula);
  return compare(fromMathjs(call), text, { ...others, where: eachFromMathjs<string>(where) }).verdict;
}
