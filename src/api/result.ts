import { toDouble } from "../numeric/exact/decimal.js";
import { WignerError } from "../numeric/errors.js";
import { parseValues, type Values } from "../input/notation/values.js";
import { type Answer, solve } from "../symbolic/expression/answer.js";
import { substitute, variablesOf } from "../symbolic/expression/expression.js";
import { type Fields, fieldsOf, textLines } from "../render/print/printed-answer.js";

interface Common {
  /** The variables of the call, in alphabetical order. */
  readonly variables: readonly string[];
  /** In plain syntax. Unless all hold, the value is 0. */
  readonly conditions: readonly string[];
  readonly latex: string;
  /** Puts in values for all the variables, or for some. A value may itself be linear in variables. */
  evaluate(values: Values): Result;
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

const answers = new WeakMap<object, Answer>();

export function isResult(value: unknown): value is Result {
  return typeof value === "object" && value !== null && answers.has(value);
}

export function answerOf(result: Result): Answer {
  const answer = answers.get(result);
  if (answer) return answer;
  throw new WignerError("Expected a result, such as w3f(...) returns.");
}

export function withValues(answer: Pick<Answer, "source">, values: Values, isDoubled = false): Answer {
  return solve(substitute(answer.source, parseValues(values, variablesOf(answer.source), isDoubled)));
}

function deepFreeze<T>(value: T): T {
  if (typeof value === "object" && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** The public face of an answer. Its texts are written when they are first read. */
export function toResult(answer: Answer): Result;
export function toResult<Extra extends object>(answer: Answer, extra: Extra): Result & Extra;
export function toResult(answer: Answer, extra: object = {}): Result {
  let cached: Fields | undefined;
  const fields = () => (cached ??= deepFreeze(fieldsOf(answer, {})));
  const toString = () => textLines(answer, {}).join("\n");
  const getters: Record<string, () => unknown> = {
    variables: () => Object.freeze(variablesOf(answer.source)),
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
    evaluate: { value: (values: Values) => toResult(withValues(answer, values)) },
    toString: { value: toString },
    toJSON: { value: () => ({ ...fields(), ...extra }) },
    [Symbol.for("nodejs.util.inspect.custom")]: { value: toString },
  });
  answers.set(result, answer);
  return Object.freeze(result) as Result;
}
