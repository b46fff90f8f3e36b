// Sorts the written factors of a sum: numbers, phases and powers of 2j+1 become parts of its term.
import { Radical } from "../../numeric/exact/radical.js";
import { Lattice } from "../../symbolic/domain/lattice.js";
import { LinearForm, namesIn } from "../../symbolic/algebra/linear-form.js";
import type { Constraint } from "../../symbolic/domain/domain.js";
import { linearFormOf } from "../../symbolic/expression/evaluator.js";
import { type Expression, linear, phaseFactor, power, product } from "../../symbolic/expression/expression.js";
import { stepOf } from "../../symbolic/symbols/theorems.js";
import {
  byKey,
  dimensionOf,
  mergePowers,
  multiplyTerms,
  ONE,
  type Power,
  scaleExponents,
  type Term,
  term,
} from "../../symbolic/terms/term.js";
import { type SymbolSum, symbolsOf } from "../formula/symbol-sum.js";
import { constantExponent, isPlain, written, writtenFactors } from "./expand.js";

/** The forms that are integers where the constraints hold. */
export const integerForms = (constraints: readonly Constraint[]): LinearForm[] =>
  constraints.flatMap(({ is, form }) => (is === "nonNegative" ? [] : is === "zero" ? [form.scaled(1, 2)] : [form]));

/** Whether a form is an integer wherever all the given ones are. */
function isIntegerGiven(form: LinearForm, integers: readonly LinearForm[]): boolean {
  let lattice: Lattice | undefined = Lattice.halfIntegers(namesIn([form, ...integers]));
  for (const known of integers) if (lattice && !lattice.isInteger(form)) lattice = lattice.where(known);
  return lattice?.isInteger(form) ?? true;
}

/** The form less whole multiples of the given integers, such that no index is left in it, if that can be done. */
export function withoutIndices(
  form: LinearForm,
  integers: readonly LinearForm[],
  indices: readonly string[],
): LinearForm | undefined {
  const count = ({ names }: LinearForm) => names.filter((name) => indices.includes(name)).length;
  let rows = [...integers.filter(count), ...indices.map((index) => LinearForm.variable(index).scaled(2))];
  let rest = form;
  while (count(rest) > 0) {
    const pivots = rows.flatMap((row) =>
      row.names.flatMap((index) => (indices.includes(index) ? [{ row, index, step: stepOf(row, index) }] : [])),
    );
    const [pivot] = pivots
      .filter(({ index, step }) =>
        Math.abs(step) === 1
          ? Number.isInteger(stepOf(rest, index))
          : stepOf(rest, index) !== 0 && stepOf(rest, index) % step === 0,
      )
      .sort((a, b) => Math.abs(a.step) - Math.abs(b.step) || count(a.row) - count(b.row));
    if (!pivot) return undefined;
    const clear = (other: LinearForm) => {
      const times = stepOf(other, pivot.index) / pivot.step;
      return Number.isInteger(times) ? [other.plus(pivot.row, -times)] : [];
    };
    [rest] = clear(rest);
    rows = rows.flatMap(clear).filter(count);
  }
  return rest;
}

function momentaOf(product: Term): LinearForm[] {
  return symbolsOf(product).flatMap(({ name, args }) =>
    name === "delta" ? [] : name === "w3f" ? args.slice(0, 3) : args,
  );
}

/** A factor as positive weights times the rest. Being positive, the weights can be taken out of any root or quotient. */
function split(factor: Expression, weights: ReadonlyMap<string, LinearForm>): { positive: Term; rest: Expression[] } {
  if (factor.type === "product") {
    const parts = factor.operands.map((operand) => split(operand, weights));
    return {
      positive: parts.map((part) => part.positive).reduce(multiplyTerms),
      rest: parts.flatMap((part) => part.rest),
    };
  }
  const exponent = factor.type === "power" ? constantExponent(factor) : undefined;
  if (factor.type === "power" && exponent) {
    const { positive, rest } = split(factor.operands[0], weights);
    const linears = scaleExponents(positive.linears, exponent.value);
    if (linears.length > 0 && linears.every((own) => Number.isInteger(2 * own.exponent)))
      return {
        positive: term({ linears }),
        rest: rest.length > 0 ? [power(rest.reduce(product), linear(exponent))] : [],
      };
  }
  const form = factor.type === "linear" ? factor.form : undefined;
  const base = form?.isConstant === false ? weights.get(form.primitive().key) : undefined;
  if (!form || !base) return { positive: ONE, rest: [factor] };
  const ratio = LinearForm.number(form.coefficients[0] * base.denominator, base.coefficients[0] * form.denominator);
  return { positive: term({ linears: [{ base, exponent: 1 }] }), rest: ratio.value === 1 ? [] : [linear(ratio)] };
}

function exponentOfMinusOne(factor: Expression): LinearForm | undefined {
  if (factor.type !== "power" || !isPlain(factor)) return undefined;
  const [base, exponent] = factor.operands;
  if (base.type === "linear" && base.form.key === LinearForm.number(-1).key) return linearFormOf(exponent);
  const outer = constantExponent(factor);
  return outer?.denominator === 1 ? exponentOfMinusOne(base)?.scaled(outer.value) : undefined;
}

/** A factor's phases and its other factors, also where a phase stands below the line. */
function factorsOf(factor: Expression): Expression[] {
  if (factor.type === "product") return factor.operands.flatMap(factorsOf);
  const exponent = factor.type === "power" ? constantExponent(factor) : undefined;
  if (factor.type !== "power" || exponent?.denominator !== 1 || exponent.value < 0) return [factor];
  return factorsOf(factor.operands[0]).map((own) => power(own, linear(exponent)));
}

/**
 * The sum's term with those written factors sorted in that are sure to have a value where the constraints hold. Of a
 * phase whose exponent need not be an integer, the part without the indices stays written.
 */
export function sortedFactors(sum: SymbolSum, constraints: readonly Constraint[]): Term {
  const integers = integerForms(constraints);
  const dimensions = momentaOf(sum.term).flatMap((j) => (j.isConstant ? [] : [dimensionOf(j)]));
  const weights = new Map(dimensions.map((form) => [form.primitive().key, form]));
  const sortedIn = (factor: Expression): Term => {
    if (factor.type === "number") return term({ coefficient: factor.value });
    if (factor.type === "linear" && factor.form.isConstant)
      return term({ coefficient: Radical.of(BigInt(factor.form.constant), BigInt(factor.form.denominator)) });
    const phase = exponentOfMinusOne(factor);
    if (!phase) return written(factor);
    if (isIntegerGiven(phase, integers)) return term({ phase });
    const rest = withoutIndices(phase, integers, sum.indices);
    return rest ? { ...written(phaseFactor(rest)), phase: phase.minus(rest) } : written(factor);
  };
  const parts = writtenFactors(sum.term)
    .flatMap(factorsOf)
    .flatMap((factor) => {
      const { positive, rest } = split(factor, weights);
      return [positive, ...rest.map(sortedIn)];
    });
  const whole = parts.reduce(multiplyTerms, {
    ...sum.term,
    opaque: sum.term.opaque.filter(({ base }) => base.type !== "written"),
  });
  return { ...whole, linears: mergePowers(whole.linears, byKey) };
}

function linearPowers(factor: Expression): Power<LinearForm>[] | undefined {
  if (factor.type === "linear") return factor.form.isConstant ? undefined : [{ base: factor.form, exponent: 1 }];
  const exponent = factor.type === "power" ? constantExponent(factor) : undefined;
  if (factor.type === "power")
    return exponent?.denominator === 1 ? scaled(linearPowers(factor.operands[0]), exponent.value) : undefined;
  const lists = factor.type === "product" ? factor.operands.map(linearPowers) : [undefined];
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

const scaled = (factors: Power<LinearForm>[] | undefined, by: number) => factors && scaleExponents(factors, by);

/** The term with whole powers of linear forms among its linear factors, where they are printed best. */
export function withLinearFactors(product: Term): Term {
  const lists = product.opaque.map(({ base }) => (base.type === "written" ? linearPowers(base.expression) : undefined));
  return {
    ...product,
    linears: mergePowers([...product.linears, ...lists.flatMap((list) => list ?? [])], byKey),
    opaque: product.opaque.filter((_, i) => !lists[i]),
  };
}
