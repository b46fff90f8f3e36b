import { Radical } from "../../numeric/exact/radical.js";
import type { Constraint, Domain } from "../domain/domain.js";
import { compareNames, LinearForm, namesIn, type Substitution } from "../algebra/linear-form.js";
import type { Rule } from "../symbols/symbol-rules.js";
import type { Piece, Term } from "../terms/term.js";

/** A function that users can call: a symbol, or a coefficient built from symbols. */
export interface SymbolDefinition {
  readonly name: string;
  readonly parameters: readonly string[];
  /** For a recoupling coefficient, which has no name to print: `bra|ket`, with these texts for its arguments. */
  readonly braKet?: (args: readonly string[]) => string;
  readonly rules: (args: readonly LinearForm[]) => Rule[];
  /** The value at concrete arguments, given doubled. */
  readonly exact: (twice: readonly number[]) => Radical;
  /** Canonical pieces that cover a domain on which the rules hold. */
  readonly derive: (args: readonly LinearForm[], domain: Domain) => Piece[];
  /** The definition with the arguments put in, where that is the answer and deriving one would only cost time. */
  readonly asWritten?: (args: readonly LinearForm[]) => Term | undefined;
  /** For a call that the engine makes for itself: `derive` gives its value at numbers too, and `exact` is not called. */
  readonly isDerivedOnly?: boolean;
  /** The same value as a product of 3j, 6j and 9j symbols, or as a sum of such products. */
  readonly inSymbols?: (args: readonly LinearForm[]) => Term | undefined;
  /** The exponents of -1 in the symmetries that map the symbol to itself. Where one is odd, the symbol is 0. */
  readonly selfPhases?: (args: readonly LinearForm[], domain: Domain) => LinearForm[];
}

export interface SymbolCall {
  readonly type: "symbol";
  readonly definition: SymbolDefinition;
  readonly args: readonly LinearForm[];
  /** The constraints of its rules, once they have been worked out. */
  support?: readonly Constraint[];
}

/** What a user typed. A quotient is a power -1, and a square root a power 1/2. */
export type Expression =
  | SymbolCall
  | { readonly type: "number"; readonly value: Radical }
  | { readonly type: "linear"; readonly form: LinearForm }
  | { readonly type: "sum" | "product" | "min" | "max"; readonly operands: readonly Expression[] }
  | {
      readonly type: "summation";
      readonly index: string;
      readonly operands: readonly [body: Expression, from: Expression, to: Expression];
      /** Whether it was written without bounds. These then hold all the values that the selection rules allow. */
      readonly isComplete?: boolean;
    }
  | { readonly type: "power"; readonly operands: readonly [base: Expression, exponent: Expression] }
  | { readonly type: "factorial" | "abs"; readonly operands: readonly [Expression] };

export const number = (value: Radical): Expression => ({ type: "number", value });
export const linear = (form: LinearForm): Expression => ({ type: "linear", form });
export const call = (definition: SymbolDefinition, args: readonly LinearForm[]): SymbolCall => ({
  type: "symbol",
  definition,
  args,
});

const MINUS_ONE = linear(LinearForm.number(-1));
const HALF = linear(LinearForm.number(1, 2));

/** Linear forms stay linear forms while their integers are no larger than this. */
const SMALL = 2 ** 26;

function smallForm(value: Expression): LinearForm | undefined {
  if (value.type !== "linear") return undefined;
  const { coefficients, constant, denominator } = value.form;
  return Math.max(denominator, Math.abs(constant), ...coefficients.map(Math.abs)) <= SMALL ? value.form : undefined;
}

export function rational(numerator: bigint, denominator = 1n): Expression {
  const value = Radical.of(numerator, denominator);
  const isSmall = value.numerator <= SMALL && value.numerator >= -SMALL && value.denominator <= SMALL;
  return isSmall ? linear(LinearForm.number(Number(value.numerator), Number(value.denominator))) : number(value);
}

function joined(type: "sum" | "product", a: Expression, b: Expression): Expression {
  return { type, operands: [a, b].flatMap((operand) => (operand.type === type ? operand.operands : [operand])) };
}

export function sum(a: Expression, b: Expression): Expression {
  const [left, right] = [smallForm(a), smallForm(b)];
  return left && right ? linear(left.plus(right)) : joined("sum", a, b);
}

export function product(a: Expression, b: Expression): Expression {
  const [left, right] = [smallForm(a), smallForm(b)];
  if (left?.isConstant && right) return linear(right.scaled(left.constant, left.denominator));
  if (right?.isConstant && left) return linear(left.scaled(right.constant, right.denominator));
  return joined("product", a, b);
}

export const power = (base: Expression, exponent: Expression): Expression => ({
  type: "power",
  operands: [base, exponent],
});
export const negative = (value: Expression): Expression => product(MINUS_ONE, value);
export const difference = (a: Expression, b: Expression): Expression => sum(a, negative(b));
export const squareRoot = (value: Expression): Expression => power(value, HALF);
export const phaseFactor = (exponent: LinearForm): Expression => power(MINUS_ONE, linear(exponent));

export function quotient(a: Expression, b: Expression): Expression {
  const divisor = smallForm(b);
  const isNumber = divisor?.isConstant && !divisor.isZero;
  return product(a, isNumber ? linear(LinearForm.number(divisor.denominator, divisor.constant)) : power(b, MINUS_ONE));
}

export function variablesOf(value: Expression): string[] {
  const names = new Set<string>();
  const visit = (node: Expression): void => {
    if (node.type === "symbol") node.args.forEach((form) => visit(linear(form)));
    else if (node.type === "linear") node.form.names.forEach((name) => names.add(name));
    else if (node.type === "summation") {
      variablesOf(node.operands[0]).forEach((name) => name === node.index || names.add(name));
      node.operands.slice(1).forEach(visit);
    } else if (node.type !== "number") node.operands.forEach(visit);
  };
  visit(value);
  return [...names].sort(compareNames);
}

/** The variables that must be integers or half-integers: those in a symbol, an exponent, a factorial or a sum's bound. */
function momentaOf(value: Expression): string[] {
  if (value.type === "number" || value.type === "linear") return [];
  if (value.type === "symbol" || value.type === "factorial") return variablesOf(value);
  if (value.type === "power") return [...momentaOf(value.operands[0]), ...variablesOf(value.operands[1])];
  if (value.type !== "summation") return value.operands.flatMap(momentaOf);
  const [body, ...bounds] = value.operands;
  return [...momentaOf(body).filter((name) => name !== value.index), ...bounds.flatMap(variablesOf)];
}

/** The other variables, such as a g factor. They take any real value. */
export function constantsOf(value: Expression): string[] {
  if (value.type === "symbol") return [];
  const momenta = new Set(momentaOf(value));
  return variablesOf(value).filter((name) => !momenta.has(name));
}

/** The terms of a sum whose index runs from `first` over a span that is a number. */
export function summands(
  { index, operands }: Extract<Expression, { type: "summation" }>,
  first: LinearForm,
  span: LinearForm,
): Expression[] {
  return Array.from({ length: span.offset + 1 }, (_, step) =>
    substitute(operands[0], new Map([[index, first.shifted(step)]])),
  );
}

/** The expression with each of its operands replaced. */
export function mapOperands(value: Expression, map: (operand: Expression) => Expression): Expression {
  return "operands" in value ? ({ ...value, operands: value.operands.map(map) } as Expression) : value;
}

export function hasSum(
  value: Expression,
  test: (own: Extract<Expression, { type: "summation" }>) => boolean = () => true,
): boolean {
  return (
    (value.type === "summation" && test(value)) ||
    ("operands" in value && value.operands.some((own) => hasSum(own, test)))
  );
}

export function hasSymbol(value: Expression): boolean {
  return value.type === "symbol" || ("operands" in value && value.operands.some(hasSymbol));
}

/** Values for constants, which need not be linear forms. */
export type ConstantValues = ReadonlyMap<string, Expression>;

function substituteInForm(form: LinearForm, values: Substitution, constants: ConstantValues): Expression {
  if (constants.size === 0) return linear(form.substitute(values));
  const rest = form.substitute(
    new Map([...values, ...[...constants.keys()].map((name) => [name, LinearForm.ZERO] as const)]),
  );
  const parts = [...constants].flatMap(([name, value]) => {
    const weight = LinearForm.number(form.coefficientOf(name), form.denominator);
    return weight.isZero ? [] : [weight.value === 1 ? value : product(linear(weight), value)];
  });
  return (rest.isZero && parts.length > 0 ? parts : [linear(rest), ...parts]).reduce(sum);
}

/** Replaces all the given variables at once. */
export function substitute(value: Expression, values: Substitution, constants: ConstantValues = new Map()): Expression {
  const inner = (operand: Expression) => substitute(operand, values, constants);
  switch (value.type) {
    case "number":
      return value;
    case "linear":
      return substituteInForm(value.form, values, constants);
    case "symbol":
      return call(
        value.definition,
        value.args.map((form) => form.substitute(values)),
      );
    case "summation": {
      const taken = [...namesIn([...values.values()]), ...[value, ...constants.values()].flatMap(variablesOf)];
      let index = value.index;
      while (taken.includes(index)) index += "0";
      const renamed = new Map([...values, [value.index, LinearForm.variable(index)]]);
      const body = substitute(
        value.operands[0],
        renamed,
        new Map([...constants].filter(([name]) => name !== value.index)),
      );
      return { ...value, index, operands: [body, inner(value.operands[1]), inner(value.operands[2])] };
    }
    default:
      return mapOperands(value, inner);
  }
}
