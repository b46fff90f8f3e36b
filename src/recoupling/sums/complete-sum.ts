// A sum without bounds becomes one with bounds that hold all the values which its selection rules allow:
//   sum(w3f(j,j,k,m,-m,0), m)   is   sum(w3f(j,j,k,m,-m,0), m, -j, j).
import { WignerError } from "../../numeric/errors.js";
import { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { call, type Expression, linear, product, substitute, sum } from "../../symbolic/expression/expression.js";
import { DELTA } from "../../symbolic/symbols/delta-and-triangle.js";
import { stepOf } from "../../symbolic/symbols/theorems.js";
import {
  boundFrom,
  distinctForms,
  inWholeSteps,
  marginsOf,
  nonNegativeForms,
  outerBounds,
} from "../formula/index-rules.js";
import { avoiding, type SymbolSum } from "../formula/symbol-sum.js";
import { expand } from "./expand.js";

const extreme = (type: "min" | "max", forms: readonly LinearForm[]): Expression =>
  forms.length === 1 ? linear(forms[0]) : { type, operands: forms.map(linear) };

/** Where the terms of the body start, as margins that rise with the index, and bounds at which they have ended. */
function rangeOf(body: SymbolSum, index: string): { starts: LinearForm[]; ends: LinearForm[] } {
  const own = avoiding(body, [index]);
  const indices = [index, ...own.indices];
  const boundsBy = (forms: readonly LinearForm[]) => outerBounds(forms, indices).get(index) ?? [];
  const all = boundsBy(nonNegativeForms(own));
  const ends = all.filter((form) => stepOf(form, index) < 0).map((form) => boundFrom(form, index));
  const margins = marginsOf(own);
  const isDirect = (form: LinearForm) => !form.names.some((name) => own.indices.includes(name));
  const rising = (forms: readonly LinearForm[]) =>
    forms.filter((form) => stepOf(form, index) > 0).map((form) => inWholeSteps(form, index));
  const direct = rising(margins.filter(isDirect));
  if (direct.length > 0) return { starts: direct, ends };
  // Margins add up to integers. With other limits among them, only a multiple of the sum is sure to be one.
  const isWhole = margins.length === nonNegativeForms(own).length;
  return { starts: rising(all).map((form) => (isWhole ? form : form.scaled(2 * form.denominator))), ends };
}

/** One range for all the products of the body, in steps that reach every value which any of them allows. */
function overOneIndex(body: Expression, index: string): Expression {
  const ranges = expand(body).map((own) => rangeOf(own, index));
  const to = ranges.map(({ ends }) => extreme("min", distinctForms(ends)));
  const last: Expression = to.length === 1 ? to[0] : { type: "max", operands: to };
  const unit = ranges.map(({ starts }) => starts.filter((form) => stepOf(form, index) === 1));
  const firsts = unit.map((starts) => distinctForms(starts.map((form) => boundFrom(form, index))));
  if (firsts.length === 1 && firsts[0].length > 0)
    return { type: "summation", index, operands: [body, extreme("max", firsts[0]), last], isComplete: true };
  const isAligned = firsts.every((own) => own.length > 0 && own[0].familyKey === firsts[0][0].familyKey);
  if (isAligned) {
    const first = extreme("min", distinctForms(firsts.map(([low]) => low)));
    return { type: "summation", index, operands: [body, first, last], isComplete: true };
  }
  return ranges.length > 1 ? termByTerm(body, index) : inSmallerSteps(body, index, ranges[0].starts[0], last);
}

/** The first sum among the factors is multiplied out, until each part has a range of its own. */
function termByTerm(body: Expression, index: string): Expression {
  return partsOf(body)
    .map((part) => overOneIndex(part, index))
    .reduce(sum);
}

function partsOf(value: Expression): Expression[] {
  if (value.type === "sum") return [...value.operands];
  if (value.type === "summation") {
    const [body, from, to] = value.operands;
    return partsOf(body).map((part) => ({ ...value, operands: [part, from, to] }));
  }
  if (value.type === "power") {
    const [base, exponent] = value.operands;
    const lower = sum(exponent, linear(LinearForm.number(-1)));
    if (lower.type === "linear" && lower.form.isZero) return partsOf(base);
    return partsOf(base).map((part) => product(part, { type: "power", operands: [base, lower] }));
  }
  if (value.type !== "product") return [value];
  const position = value.operands.findIndex((factor) => expand(factor).length > 1);
  return partsOf(value.operands[position]).map((part) => value.operands.with(position, part).reduce(product));
}

/** Where 2x, say, rises in steps of 1, the index stands for that. */
function inSmallerSteps(body: Expression, index: string, start: LinearForm, last: Expression): Expression {
  const step = stepOf(start, index);
  const value = LinearForm.variable(index).scaled(1, step);
  const scaled = (bound: Expression) => product(linear(LinearForm.number(step)), bound);
  const from = scaled(linear(boundFrom(start, index)));
  // δ(x, x) is 1 just where x is an integer or a half-integer.
  const term = product(substitute(body, new Map([[index, value]])), call(DELTA, [value, value]));
  return { type: "summation", index, operands: [term, from, scaled(last)] };
}

/** The sum over every integer and half-integer value of the indices at which the selection rules allow a term. */
export function completeSum(body: Expression, indices: readonly string[]): Expression {
  const again = indices.find((index, i) => indices.indexOf(index) < i);
  if (again !== undefined) throw new WignerError(`The sum runs over ${again} twice.`);
  return indices.reduceRight(overOneIndex, body);
}
