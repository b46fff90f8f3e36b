import { parseAssumptions } from "../input/conditions/assumptions.js";
import { asDocument, isLatex } from "../input/latex/detection.js";
import { branchesOf, plainConditions, plainFormula } from "../input/latex/formula.js";
import { Reading } from "../input/latex/math/conventions.js";
import { respelt } from "../input/latex/translated.js";
import { type Abbreviations, definitionsOf, parseFormula } from "../input/notation/formula.js";
import { eachFromMathjs, type ExpressionNode, fromMathjs } from "../input/notation/mathjs-text.js";
import { linksOf, printedNumber, readTolerance } from "../input/notation/printed/decimals.js";
import { printedResult, withOwnSignsAsCalls } from "../input/notation/printed/own-output.js";
import { requireText } from "../input/notation/values.js";
import { solve } from "../symbolic/expression/answer.js";
import { assumptionsOfCase } from "../verify/cases.js";
import { verifyNumber, weakest } from "../verify/decimals.js";
import { type Verdict, verifyAssuming } from "../verify/verify.js";
import { Calculation } from "./calculation.js";
import { conventionsOf, readCall } from "./latex/read-call.js";
import { blaming, InputError, WignerError } from "./errors.js";
import { checked, type OptionNames, type ReadingOptions } from "./options.js";

export { asDocument, isLatex, readTolerance };
export { describeVerdict, type Verdict } from "../verify/verify.js";

export interface VerifyOptions extends ReadingOptions {
  /** Abbreviations in the formula: `"s=a+b+c"` or `{ s: "a+b+c" }`. */
  readonly where?: Abbreviations;
  /** Conditions under which the formula is meant: `"a >= b, |M| <= n, j integer"`, or a list of such texts. */
  readonly assume?: string | readonly string[];
  /** How far a decimal may be off, if by more than one unit of its last digit: `1e-12`, or `"0.01%"` of the value. */
  readonly tolerance?: number | string;
}

const VERIFY_OPTIONS: OptionNames<VerifyOptions> = {
  where: true,
  assume: true,
  tolerance: true,
  doubled: true,
  reading: true,
};

/** `typed` is left out if the text is a translation, in which a position would mean nothing to the user. */
function readFormula(text: string, typed: string | undefined, call: Calculation, where: Abbreviations): Calculation {
  const read = (formula: string) => parseFormula(formula, where, call.variables, call.isDoubled);
  // A formula that uses no abbreviation shows up the mistakes in their list alone.
  blaming("where", () => read("0"));
  try {
    return new Calculation(read(requireText(text, "The formula")), call.isDoubled, undefined, solve);
  } catch (error) {
    if (!(error instanceof WignerError)) throw error;
    // Positions are in the formula; a mistake inside an abbreviation has none.
    throw new InputError(
      Object.keys(where).length > 0 && error.position === undefined ? "where" : "formula",
      error.message,
      typed === undefined ? undefined : error.position,
      typed,
    );
  }
}

/** The formulas that must each equal the call: the links of a chain, or the cases of a result. */
function linksIn(formula: string, call: Calculation, where: Abbreviations, reading: Reading) {
  const known = [...call.variables, ...definitionsOf(where).keys()];
  const branches = isLatex(formula) ? branchesOf(formula, reading) : printedResult(formula)?.branches;
  if (!branches) {
    const signs = withOwnSignsAsCalls(formula);
    const text = /[^ -~]/.test(signs) ? respelt(signs, known) : signs;
    return linksOf(text).map((link) => ({ text: link, typed: text === formula ? link : undefined, own: [] }));
  }
  const read = (text: string) => parseFormula(respelt(text, known), where, call.variables, call.isDoubled);
  return branches.map(({ text, when }, i) => {
    const earlier = branches.slice(0, i).map((own) => own.when);
    return { text: respelt(text, known), typed: undefined, own: assumptionsOfCase(when, earlier, read) };
  });
}

/** Both sides as they were read, and the verdict on them. */
export function compare(
  callText: string,
  formulaText: string,
  options: VerifyOptions,
): { call: Calculation; formula: Calculation; verdict: Verdict } {
  const { where: abbreviations = "", assume = "", tolerance } = options;
  const call = readCall(callText, options);
  const reading = new Reading(conventionsOf(options));
  const plain = (text: string) =>
    isLatex(text) || /[^ -~]/.test(text)
      ? respelt(isLatex(text) ? plainFormula(text, reading) : text, call.variables)
      : text;
  const printedWhere = blaming("formula", () => printedResult(requireText(formulaText, "The formula"))?.where ?? "");
  const where = blaming("where", () =>
    Object.fromEntries(
      [...definitionsOf(abbreviations), ...definitionsOf(printedWhere)].map(([name, meaning]) => [
        name,
        plain(meaning),
      ]),
    ),
  );
  const allowed = blaming("tolerance", () => readTolerance(tolerance));
  const split = () => linksIn(formulaText, call, where, reading);
  const links = blaming("formula", split, formulaText).map(({ text, typed, own }) => {
    const printed = call.variables.length === 0 ? printedNumber(text) : undefined;
    return { printed, own, formula: readFormula(printed?.text ?? text, typed, call, where) };
  });
  const read = (text: string) => parseFormula(text, where, call.variables, call.isDoubled);
  const assumptions = blaming("assume", () =>
    [assume].flat().flatMap((typed) => {
      const text = requireText(typed, "An assumption");
      return parseAssumptions(isLatex(text) ? respelt(plainConditions(text, reading), call.variables) : text, read);
    }),
  );
  const judged = links.map(({ printed, formula, own }) => {
    const judge = () =>
      printed && assumptions.length + own.length === 0 && call.answer.kind === "exact"
        ? verifyNumber(call.answer.value, printed, allowed)
        : verifyAssuming(call.source, formula.source, [...assumptions, ...own]);
    return { formula, verdict: blaming("formula", judge) };
  });
  const { formula, verdict } = weakest(judged);
  const notes = [call, ...links.map((link) => link.formula), reading].flatMap((side) => side.notes);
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
