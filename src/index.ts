import { parseCall } from "./input/notation/call.js";
import { symbolNamed } from "./input/notation/catalog.js";
import { readRecoupling, type RecoupleOptions } from "./input/couplings/recoupling.js";
import { type Argument, callWith, requireText } from "./input/notation/values.js";
import { toDot } from "./recoupling/trees/dot.js";
import type { FormatOptions } from "./render/print/printed-answer.js";
import { type MathjsInstance, type MathjsNode, mathjsNodeOf, smallMathjs } from "./render/export/mathjs-node.js";
import { answerOf, type Result, toResult } from "./api/result.js";
import { type Format, writeAnswer } from "./render/formats.js";
import { solve } from "./symbolic/expression/answer.js";
import type { SymbolDefinition } from "./symbolic/expression/expression.js";
import { CG, GAUNT, LS_JJ, RACAH_W, REAL_GAUNT, REDUCED_C } from "./symbolic/symbols/related-coefficients.js";
import { W3F, W6F, W9F } from "./symbolic/symbols/wigner-symbols.js";
import type { TableFormatOptions } from "./tables/table-cells.js";
import { planOf, type Table } from "./api/table.js";
import { type TableFormat, writeTable } from "./tables/write-table.js";

export { WignerError } from "./numeric/errors.js";
export { add, divide, multiply, type Operand, power, subtract } from "./api/arithmetic.js";
export { table, type TableRow } from "./api/table.js";
export { type PublishedCheck, verifyPublished } from "./verify/published.js";
export { type Verdict, verify, type VerifyOptions } from "./verify/verify.js";
export type { Values } from "./input/notation/values.js";
export type { CasesResult, ExactResult, ExactTerm, FormulaResult, SumResult } from "./api/result.js";
export type { TableOptions } from "./tables/read-table.js";
export type {
  Argument,
  Format,
  FormatOptions,
  MathjsNode,
  RecoupleOptions,
  Result,
  Table,
  TableFormat,
  TableFormatOptions,
};

type Three = [Argument, Argument, Argument];
type Six = [...Three, ...Three];
type Nine = [...Six, ...Three];

function symbol<Args extends Argument[]>(definition: () => SymbolDefinition): (...args: Args) => Result {
  return (...args) => toResult(solve(callWith(definition(), args)));
}

/** The 3j symbol: `w3f(j1, j2, j3, m1, m2, m3)`. */
export const w3f = symbol<Six>(() => W3F);
/** The 6j symbol, row by row. */
export const w6f = symbol<Six>(() => W6F);
/** The 9j symbol, row by row. */
export const w9f = symbol<Nine>(() => W9F);
/** The Clebsch-Gordan coefficient: `cg(j1, m1, j2, m2, J, M)`. */
export const cg = symbol<Six>(() => CG);
/** Racah's W(abcd;ef): `racahW(a, b, c, d, e, f)`. */
export const racahW = symbol<Six>(() => RACAH_W);
/** The integral of three spherical harmonics: `gaunt(l1, l2, l3, m1, m2, m3)`. */
export const gaunt = symbol<Six>(() => GAUNT);
/** The same for real harmonics. The projections must be numbers. */
export const realGaunt = symbol<Six>(() => REAL_GAUNT);
/** Racah's reduced matrix element ⟨l‖C(k)‖l'⟩: `reducedC(l, k, l')`. */
export const reducedC = symbol<Three>(() => REDUCED_C);
/** The LS-jj transformation coefficient: `lsjj(l1, s1, j1, l2, s2, j2, L, S, J)`. */
export const lsjj = symbol<Nine>(() => LS_JJ);
/** The 12j symbol of the first kind, row by row. */
export const w12f1 = symbol<[...Six, ...Six]>(() => symbolNamed("w12f1"));
/** The 12j symbol of the second kind, row by row. */
export const w12f2 = symbol<[...Six, ...Six]>(() => symbolNamed("w12f2"));

/** Works out a call, or an expression with calls in it, as the command line does. */
export function calculate(text: string, { doubled = false }: { readonly doubled?: boolean } = {}): Result {
  return toResult(solve(parseCall(requireText(text, "The call"), doubled)));
}

export type RecouplingResult = Result & {
  /** The numbers of summation indices and of 6j symbols in the formula. */
  readonly sums: number;
  readonly sixJs: number;
  /** The reduction in words. */
  readonly steps: readonly string[];
  /** The Yutsis graph in Graphviz's language. */
  readonly dot: string;
};

/** Reduces a recoupling coefficient, such as `<((1,2),3)|(1,(2,3))>`, to sums over products of 6j symbols. */
export function recouple(text: string, options: RecoupleOptions = {}): RecouplingResult {
  const { coupling, formula, source } = readRecoupling(text, options);
  return toResult(solve(source), {
    sums: formula.sums,
    sixJs: formula.sixJs,
    steps: formula.steps,
    dot: toDot(coupling),
  });
}

export function format(result: Result, name: Format, options: FormatOptions = {}): string {
  return writeAnswer(answerOf(result), name, options);
}

/** One line for mathematics mode: the formula, its abbreviations and its conditions. */
export function toLatex(result: Result, options: FormatOptions = {}): string {
  return format(result, "latex", options);
}

/** A mathjs node that is 0 outside the conditions. Pass your own mathjs to have the node belong to it. */
export function toMathjs(result: Result): MathjsNode;
export function toMathjs<Node>(result: Result, math: MathjsInstance<Node>): Node;
export function toMathjs(result: Result, math: MathjsInstance<unknown> = smallMathjs()): unknown {
  return mathjsNodeOf(answerOf(result), math);
}

/** The table in pieces, each worked out when it is asked for. Join them for the whole text. */
export function formatTable(value: Table, name: TableFormat, options: TableFormatOptions = {}): Iterable<string> {
  return writeTable(planOf(value), name, options);
}
