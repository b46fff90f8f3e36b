export { add, divide, multiply, type Operand, power, subtract } from "./api/library/arithmetic.js";
export type { Format, TableFormat } from "./api/choices.js";
export { WignerError } from "./api/errors.js";
export type { Variables } from "./api/library/known-variables.js";
export type { Conventions, FormatOptions } from "./api/options.js";
export { format, type MathjsNode, toLatex, toMathjs } from "./api/output.js";
export { type PublishedCheck, verifyPublished } from "./api/library/published.js";
export { recouple, type RecoupleOptions, type RecouplingResult } from "./api/recoupling.js";
export type { CasesResult, ExactResult, ExactTerm, FormulaResult, Result, SumResult, Values } from "./api/result.js";
export {
  type Argument,
  calculate,
  cg,
  type ExpressionNode,
  gaunt,
  lsjj,
  racahW,
  realGaunt,
  reducedC,
  type SymbolFunction,
  w12f1,
  w12f2,
  w3f,
  w6f,
  w9f,
} from "./api/library/symbols.js";
export {
  formatTable,
  type Table,
  table,
  type TableFormatOptions,
  type TableOptions,
  type TableRow,
} from "./api/table.js";
export { type DocumentOptions, type DocumentVerdict, type Suggestion, verifyDocument } from "./api/latex/documents.js";
export { type Verdict, verify, type VerifyOptions } from "./api/verification.js";
export { type SimplifiedResult, simplify } from "./api/simplification.js";
