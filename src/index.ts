export { add, divide, multiply, type Operand, power, subtract } from "./api/arithmetic.js";
export type { Format, TableFormat } from "./api/choices.js";
export { WignerError } from "./api/errors.js";
export type { FormatOptions } from "./api/options.js";
export { format, type MathjsNode, toLatex, toMathjs } from "./api/output.js";
export { type PublishedCheck, verifyPublished } from "./api/published.js";
export { recouple, type RecoupleOptions, type RecouplingResult } from "./api/recoupling.js";
export type { CasesResult, ExactResult, ExactTerm, FormulaResult, Result, SumResult, Values } from "./api/result.js";
export {
  type Argument,
  calculate,
  cg,
  gaunt,
  lsjj,
  racahW,
  realGaunt,
  reducedC,
  w12f1,
  w12f2,
  w3f,
  w6f,
  w9f,
} from "./api/symbols.js";
export {
  formatTable,
  type Table,
  table,
  type TableFormatOptions,
  type TableOptions,
  type TableRow,
} from "./api/table.js";
export { type Verdict, verify, type VerifyOptions } from "./api/verification.js";
