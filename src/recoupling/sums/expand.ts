// Multiplies an expression out into sums over products of symbols. Only what holds a symbol or a sum is multiplied out:
//   sum((2x+1)(cg(a,0,b,0,x,0)^2 + 1), x, 0, n)   gives   Σ_x (2x+1)(2x+1)(a b x; 0 0 0)²  and  Σ_x (2x+1),
// each with the limits 0 ≤ x ≤ n, x integer.
import { TooLarge } from "../../numeric/errors.js";
import type { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { Domain, integer } from "../../symbolic/domain/domain.js";
import { linearFormOf } from "../../symbolic/expression/evaluator.js";
import { type Expression, linear, power, type SymbolCall } from "../../symbolic/expression/expression.js";
import { ONE, type SymbolFactor, symbolFactor, type Term, term } from "../../symbolic/terms/term.js";
import {
  avoiding,
  DEFINITIONS,
  flatten,
  limitsOf,
  multiplySums,
  rulesOf,
  type SymbolSum,
  unsummed,
} from "../formula/symbol-sum.js";

const MAX_PRODUCTS = 2000;
/** A higher power of a symbol stays as it is written. */
const MAX_POWER = 12;

type Summation = Extract<Expression, { type: "summation" }>;

export const written = (expression: Expression): Term =>
  term({ opaque: [{ base: { type: "written", expression }, exponent: 1 }] });

export const writtenFactors = ({ opaque }: Term): Expression[] =>
  opaque.flatMap(({ base }) => (base.type === "written" ? [base.expression] : []));

/** Whether it has neither a symbol nor a sum in it. */
export function isPlain(value: Expression): boolean {
  if (value.type === "symbol" || value.type === "summation") return false;
  return !("operands" in value) || value.operands.every(isPlain);
}

export function constantExponent({ operands }: Extract<Expression, { type: "power" }>): LinearForm | undefined {
  return operands[1].type === "linear" && operands[1].form.isConstant ? operands[1].form : undefined;
}

/** The forms of which a bound is the largest or the smallest, if it is such a bound. */
function candidatesOf(bound: Expression, extreme: "max" | "min"): LinearForm[] | undefined {
  if (bound.type === extreme) {
    const lists = bound.operands.map((operand) => candidatesOf(operand, extreme));
    return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
  }
  const isAbsolute = bound.type === "abs" && extreme === "max";
  const inner = isAbsolute ? bound.operands[0] : bound;
  const form = isPlain(inner) ? linearFormOf(inner) : undefined;
  return form && (isAbsolute ? [form, form.negated()] : [form]);
}

function summed(body: SymbolSum, { index, operands, isComplete }: Summation): SymbolSum | undefined {
  const { indices, term: summand, limits } = avoiding(body, [index]);
  const whole = { indices: [index, ...indices], term: summand, limits };
  if (isComplete) return whole;
  const [lower, upper] = [candidatesOf(operands[1], "max"), candidatesOf(operands[2], "min")];
  if (!lower || !upper || [...lower, ...upper].some((form) => form.names.includes(index))) return undefined;
  // The steps start from the largest lower bound, so all must be an integer apart wherever a term is allowed.
  const lattice = Domain.of(lower.length > 1 ? rulesOf(summand).filter(({ is }) => is !== "nonNegative") : []);
  const isHalfInteger = lower.every((low) => Domain.ALL.implies(integer(low.scaled(2))));
  if (!isHalfInteger || (lattice && !lower.every((low) => lattice.isInteger(low.minus(lower[0]))))) return undefined;
  const bounded = {
    ...avoiding(
      { ...whole, indices },
      [...lower, ...upper].flatMap((form) => form.names),
    ),
  };
  return {
    ...bounded,
    indices: [index, ...bounded.indices],
    limits: [...limitsOf(index, lower, upper), ...bounded.limits],
  };
}

function expandSymbol({ definition, args }: SymbolCall): SymbolSum | undefined {
  const meaning = definition.inSymbols?.(args);
  if (meaning) return flatten(meaning);
  const name = definition.name as SymbolFactor["name"];
  return DEFINITIONS[name] === definition ? unsummed(term({ opaque: [symbolFactor(name, args)] })) : undefined;
}

function multiplied(factors: readonly (readonly SymbolSum[])[]): SymbolSum[] {
  if (factors.reduce((count, { length }) => count * length, 1) > MAX_PRODUCTS)
    throw new TooLarge(`Multiplied out, the expression has more than ${MAX_PRODUCTS} products of symbols.`);
  return factors.reduce<SymbolSum[]>(
    (products, terms) => products.flatMap((a) => terms.map((b) => multiplySums(a, b))),
    [unsummed(ONE)],
  );
}

function expandedIfPossible(value: Expression): readonly (SymbolSum | undefined)[] {
  if (value.type === "symbol") return [expandSymbol(value)];
  if (value.type === "product") return multiplied(value.operands.map(expand));
  if (isPlain(value)) return [undefined];
  if (value.type === "sum") return value.operands.flatMap(expand);
  if (value.type === "summation") return expand(value.operands[0]).map((body) => summed(body, value));
  const exponent = value.type === "power" ? constantExponent(value) : undefined;
  if (value.type !== "power" || exponent?.denominator !== 1 || exponent.value < 1 || exponent.value > MAX_POWER)
    return [undefined];
  return multiplied(Array<SymbolSum[]>(exponent.value).fill(expand(value.operands[0])));
}

/** The sums that add up to the expression. What is not a symbol or a sum of products stays a written factor. */
export function expand(value: Expression): SymbolSum[] {
  const sums = expandedIfPossible(value);
  return sums.every((sum) => sum !== undefined) ? [...sums] : [unsummed(written(value))];
}

export const raised = (base: Expression, exponent: LinearForm): Expression =>
  exponent.value === 1 ? base : power(base, linear(exponent));
