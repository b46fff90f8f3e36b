import { WignerError } from "../../numeric/errors.js";
import { Radical } from "../../numeric/exact/radical.js";
import {
  type Expression,
  linear,
  number,
  power,
  quotient,
  rational,
  squareRoot,
} from "../../symbolic/expression/expression.js";
import { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { checkArity, type Typed } from "./arguments.js";
import { quoted } from "../input-limits.js";

interface Elementary {
  /** Left out for any number of arguments. */
  readonly parameters?: readonly string[];
  /** Whether a single argument will do, as in Rational("1/2"). */
  readonly takesOne?: boolean;
  readonly apply: (args: readonly Expression[]) => Expression;
}

const MINUS_ONE = linear(LinearForm.number(-1));

const FRACTION: Elementary = {
  parameters: ["p", "q"],
  takesOne: true,
  apply: (args) => args.reduce((p, q) => quotient(p, q)),
};

const ELEMENTARY = new Map<string, Elementary>([
  ["sqrt", { parameters: ["x"], apply: ([x]) => squareRoot(x) }],
  ["factorial", { parameters: ["n"], apply: ([n]) => ({ type: "factorial", operands: [n] }) }],
  ["abs", { parameters: ["x"], apply: ([x]) => ({ type: "abs", operands: [x] }) }],
  ["min", { apply: (operands) => ({ type: "min", operands }) }],
  ["max", { apply: (operands) => ({ type: "max", operands }) }],
  ["rational", FRACTION],
  ["fraction", FRACTION],
  ["integer", { parameters: ["n"], apply: ([n]) => n }],
]);

const SAME: Elementary = { parameters: ["x"], apply: ([x]) => x };

/** What programs call. These are functions only before a bracket, and otherwise variables. */
function fromCode(key: string): Elementary | undefined {
  if (/^pow(er|[fl])?$/.test(key)) return { parameters: ["x", "y"], apply: ([x, y]) => power(x, y) };
  if (/^(float(32|64)?|double|dble|big(float)?|halfint|evalf|simplify|sympify)$/.test(key)) return SAME;
  return ELEMENTARY.get(key.replace(/^[df](?=sqrt$|abs$)|(?<=^sqrt)[fl]$/, ""));
}

/** Python's module names are dropped: sympy.Rational is Rational. */
export const bareName = (name: string): string => name.slice(name.lastIndexOf(".") + 1);

export const keyOf = (name: string): string => bareName(name).toLowerCase();

export const isSum = (name: string): boolean => ["sum", "summation", "add"].includes(keyOf(name));

/** The name of the call that a printed bra-ket becomes. It cannot be typed. */
export const BRA_KET = "bra-ket";

/** The symbols' names in lower case: ours, then SymPy's, then Mathematica's. The catalog has their meanings. */
const SYMBOL_KEYS = [
  "w3f",
  "w6f",
  "w9f",
  "cg",
  "racahw",
  "gaunt",
  "realgaunt",
  "reducedc",
  "lsjj",
  "w12f1",
  "w12f2",
  "wigner_3j",
  "wigner_6j",
  "wigner6j",
  "wigner_9j",
  "wigner9j",
  "clebsch_gordan",
  "racah",
  "real_gaunt",
  "threejsymbol",
  "sixjsymbol",
  "ninejsymbol",
  "clebschgordan",
  "wigner3j",
  BRA_KET,
] as const;
/** Functions only before a list with commas, like `add` and `summation`: anywhere else they are variables. */
const INDICATOR_KEYS = ["delta", "δ", "kroneckerdelta", "triangle"] as const;

export type SymbolKey = (typeof SYMBOL_KEYS | typeof INDICATOR_KEYS)[number];
export const SYMBOL_NAMES = "w3f, w6f, w9f, cg, racahW, gaunt, realGaunt, reducedC, lsjj, w12f1 and w12f2";

export const isSymbol = (name: string): boolean => (SYMBOL_KEYS as readonly string[]).includes(keyOf(name));
export const isIndicator = (name: string): boolean => (INDICATOR_KEYS as readonly string[]).includes(keyOf(name));

/** Whether the name is a function wherever it stands. */
export function isFunction(name: string): boolean {
  const key = keyOf(name);
  return key === "sum" || ELEMENTARY.has(key) || isSymbol(key);
}

/** Whether the name can be a function or a constant. */
export const isReserved = (name: string): boolean =>
  isFunction(name) ||
  isIndicator(name) ||
  isSum(name) ||
  /^([pP]i|π)$/.test(name) ||
  fromCode(keyOf(name)) !== undefined;

/** A name that stands alone: a constant or a variable. */
export function valueOfName(name: string, position?: number): Expression {
  const bare = bareName(name);
  if (bare === "pi" || bare === "Pi" || bare === "π") return number(Radical.PI);
  if (isFunction(name))
    throw new WignerError(`${name} is a function: its arguments must follow in brackets.`, position);
  if (bare === name) return linear(LinearForm.variable(name));
  const twice = /(^|\.)S\.\w+$/.test(name) ? ["Zero", "Half", "One"].indexOf(bare) : -1;
  if (twice >= 0) return rational(BigInt(twice), 2n);
  throw new WignerError(`${quoted(name)} is not a name: a variable has no full stop in it.`, position);
}

export interface Application {
  readonly name: string;
  readonly args: readonly Typed[];
  /** The sizes of the braced lists that the arguments came in, if they did. */
  readonly lists?: readonly number[];
  readonly position?: number;
}

/** Any function but a symbol or a sum. */
export function applyFunction({ name: typedName, args, lists, position }: Application): Expression {
  const name = bareName(typedName);
  const elementary = fromCode(name.toLowerCase());
  if (elementary) {
    if (lists) throw new WignerError(`${name} takes no lists in braces.`, position);
    const { parameters, takesOne } = elementary;
    if (parameters && !(takesOne && args.length === 1)) checkArity(name, parameters, args.length, position);
    return elementary.apply(args.map(({ value }) => value));
  }
  const hint = args.length === 1 ? "For a product, put * before the bracket." : `The symbols are ${SYMBOL_NAMES}.`;
  throw new WignerError(`Unknown function ${quoted(name)}. ${hint}`, position);
}

/** Joins the terms of a sum or the factors of a product. Each join copies, so a long run is joined by halves. */
export function joinAll(
  operands: readonly Expression[],
  join: (a: Expression, b: Expression) => Expression,
): Expression {
  if (operands.length <= 64) return operands.reduce((a, b) => join(a, b));
  const middle = operands.length >> 1;
  return join(joinAll(operands.slice(0, middle), join), joinAll(operands.slice(middle), join));
}

/** The factor that divides by a value. */
export function reciprocal(value: Expression): Expression {
  const isNumber = value.type === "linear" && value.form.isConstant && !value.form.isZero;
  return isNumber ? linear(LinearForm.number(value.form.denominator, value.form.constant)) : power(value, MINUS_ONE);
}
