import { toDouble } from "../numeric/exact/decimal.js";
import { WignerError } from "../numeric/errors.js";
import { eachFromMathjs, type ExpressionNode } from "../input/notation/mathjs-text.js";
import type { Argument, Values } from "../input/notation/values.js";
import { type Fields, fieldsOf, textLines } from "../render/print/printed-answer.js";
import type { Calculation } from "./calculation.js";
import type { NumbersFor } from "./library/known-variables.js";
import { checked, DOUBLING_OPTIONS, type DoublingOptions } from "./options.js";

export type { Values };

type ValuesOrNodes = Values | Readonly<Record<string, Argument | ExpressionNode>>;

interface Common {
  /** The variables of the call, in alphabetical order. */
  readonly variables: readonly string[];
  /** In plain syntax. Unless all hold, the value is 0. */
  readonly conditions: readonly string[];
  readonly latex: string;
  /** How the call was read, if it could be read in more than one way. */
  readonly notes?: readonly string[];
  /** With a number for every variable, the result is exact. */
  evaluate<Numbers extends NumbersFor<this>>(
    values: Numbers,
    options?: DoublingOptions,
  ): Result & Pick<ExactResult, "text" | "value" | "terms">;
  /** With `doubled`, the values are 2j and 2m, as those of a call that was read with `doubled` always are. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- the last form lets `map` call it with an index
  evaluate(values: ValuesOrNodes, options: DoublingOptions | undefined): Evaluated;
  /** Puts in values for all the variables, or for some. A value may itself be linear in variables. */
  evaluate(values: ValuesOrNodes): Evaluated;
  /** Readable Unicode text. */
  toString(): string;
  toJSON(): Fields;
}

/** numerator · √radicand / denominator · (√π)^rootPiPower, in lowest terms with a square-free radicand. */
export interface ExactTerm {
  readonly numerator: bigint;
  readonly denominator: bigint;
  readonly radicand: bigint;
  readonly rootPiPower: number;
}

export interface ExactResult extends Common {
  readonly kind: "exact";
  /** In plain syntax. */
  readonly text: string;
  /** The nearest double. */
  readonly value: number;
  /** The value is their sum: none for 0, one for any single symbol. */
  readonly terms: readonly ExactTerm[];
}

export interface FormulaResult extends Common {
  readonly kind: "formula";
  /** In plain syntax. */
  readonly text: string;
}

export interface SumResult extends Common {
  readonly kind: "sum";
  /** In plain syntax. */
  readonly text: string;
}

export interface CasesResult extends Common {
  readonly kind: "cases";
  /** No two overlap. Where none holds, the value is 0. */
  readonly cases: readonly { readonly when: readonly string[]; readonly text: string }[];
}

export type Result = ExactResult | FormulaResult | CasesResult | SumResult;

/** A result whose `text` may be read without asking for its kind. */
type Evaluated = Exclude<Result, CasesResult> | (CasesResult & { readonly text?: undefined });

const calculations = new WeakMap<object, Calculation>();

export function isResult(value: unknown): value is Result {
  return typeof value === "object" && value !== null && calculations.has(value);
}

export function calculationOf(result: Result): Calculation {
  const calculation = calculations.get(result);
  if (calculation) return calculation;
  throw new WignerError("Expected a result, such as w3f(...) returns.");
}

function deepFreeze<T>(value: T): T {
  if (typeof value === "object" && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** The public face of an answer. Its texts are written when they are first read. */
export function toResult(calculation: Calculation): Result;
export function toResult<Extra extends object>(calculation: Calculation, extra: Extra): Result & Extra;
export function toResult(calculation: Calculation, given: object = {}): Result {
  const { answer, notes } = calculation;
  const extra = { ...(notes.length > 0 && { notes }), ...given };
  const evaluate = (values: ValuesOrNodes, options: DoublingOptions = {}) =>
    toResult(calculation.at(eachFromMathjs<Argument>(values), checked(options, DOUBLING_OPTIONS, "evaluate")));
  let cached: Fields | undefined;
  const fields = () => (cached ??= deepFreeze(fieldsOf(answer, {})));
  const toString = () => textLines(answer, {}).join("\n");
  const getters: Record<string, () => unknown> = {
    variables: () => Object.freeze(calculation.variables),
    conditions: () => fields().conditions,
    latex: () => fields().latex,
    ...(answer.kind === "cases" ? { cases: () => fields().cases } : { text: () => fields().text }),
    ...(answer.kind === "exact" && {
      value: () => toDouble(answer.value),
      terms: () => deepFreeze(answer.value.map((radical): ExactTerm => Object.assign({}, radical))),
    }),
  };
  const result = { kind: answer.kind, ...deepFreeze(extra) };
  for (const [name, get] of Object.entries(getters)) Object.defineProperty(result, name, { get, enumerable: true });
  Object.defineProperties(result, {
    evaluate: { value: evaluate },
    toString: { value: toString },
    toJSON: { value: () => ({ ...fields(), ...extra }) },
    [Symbol.for("nodejs.util.inspect.custom")]: { value: toString },
  });
  calculations.set(result, calculation);
  return Object.freeze(result) as Result;
}
