// Books write Racah's sums without limits: the index takes every integer at which no factorial below the line has a
// negative argument. So Σ_z 1/(z! (a-z)! (z-b)!) runs from max(0, b) to a.
import { WignerError } from "../../../numeric/errors.js";
import { LinearForm } from "../../../symbolic/algebra/linear-form.js";
import { type Expression, linear } from "../../../symbolic/expression/expression.js";

function factorialsBelow(value: Expression, isBelow = false): LinearForm[] {
  if (value.type === "product") return value.operands.flatMap((factor) => factorialsBelow(factor, isBelow));
  if (value.type === "factorial") return isBelow && value.operands[0].type === "linear" ? [value.operands[0].form] : [];
  if (value.type !== "power") return [];
  const [base, exponent] = value.operands;
  const isNumber = exponent.type === "linear" && exponent.form.isConstant;
  return isNumber ? factorialsBelow(base, isBelow !== exponent.form.value < 0) : [];
}

export function factorialSum(term: Expression, indices: readonly string[]): Expression {
  const margins = factorialsBelow(term);
  return indices.reduceRight((body, index, place): Expression => {
    const own = margins.filter(({ names }) => !names.some((name) => indices.indexOf(name) > place));
    const stepOf = (form: LinearForm) => form.coefficientOf(index) / form.denominator;
    const root = (form: LinearForm) =>
      linear(LinearForm.variable(index).minus(form.scaled(form.denominator, form.coefficientOf(index))));
    const [lows, highs] = [own.filter((form) => stepOf(form) === 1), own.filter((form) => stepOf(form) < 0)];
    if (lows.length === 0 || highs.length === 0)
      throw new WignerError(`Neither a symbol nor a factorial bounds the sum over ${index}.`);
    const [from, to] = [
      { type: "max", operands: lows.map(root) } as const,
      { type: "min", operands: highs.map(root) } as const,
    ];
    return { type: "summation", index, operands: [body, from, to] };
  }, term);
}
