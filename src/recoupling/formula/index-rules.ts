// What the selection rules say about the range of an index.
import { WignerError } from "../../numeric/errors.js";
import { smallGcd } from "../../symbolic/algebra/int.js";
import { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { stepOf } from "../../symbolic/symbols/theorems.js";
import { rulesOf, type SymbolSum } from "./symbol-sum.js";

/** Combinations of margins that are tried where none bounds an index by itself. */
const MAX_COMBINED = 2000;

export const distinctForms = (forms: readonly LinearForm[]): LinearForm[] => [
  ...new Map(forms.map((form) => [form.key, form])).values(),
];

/** The forms that are non-negative integers in every term that is not 0, as a+b-c and j-m are. */
export function marginsOf({ term, limits }: SymbolSum): LinearForm[] {
  const integers = new Set(limits.flatMap(({ is, form }) => (is === "integer" ? [form.key] : [])));
  const whole = limits.filter(({ is, form }) => is !== "nonNegative" || integers.has(form.key));
  return distinctForms(
    [...rulesOf(term), ...whole].flatMap(({ is, form }) =>
      is === "integer" ? [] : is === "zero" ? [form, form.negated()] : [form],
    ),
  );
}

/** The bound that a non-negative form sets to an index. */
export function boundFrom(form: LinearForm, index: string): LinearForm {
  return LinearForm.variable(index).minus(form.scaled(form.denominator, form.coefficientOf(index)));
}

/** The least whole multiple of a form in which the index has a whole coefficient. */
export function inWholeSteps(form: LinearForm, index: string): LinearForm {
  return form.scaled(form.denominator / smallGcd(form.coefficientOf(index), form.denominator));
}

/** The sum of whole multiples of two forms in which an index cancels. Its coefficients have opposite signs. */
function combined(a: LinearForm, b: LinearForm, index: string): LinearForm {
  const [first, second] = [a, b].map((form) => Math.abs(stepOf(form, index)));
  if (first === second) return a.plus(b);
  const times = (form: LinearForm, other: LinearForm) => Math.abs(other.coefficientOf(index)) * form.denominator;
  return a.scaled(times(a, b)).plus(b, times(b, a));
}

/**
 * For each index, non-negative forms with that index alone: at least one that rises with it and one that falls.
 * They are whole multiples of the given forms added up, and need not be tight.
 */
export function outerBounds(forms: readonly LinearForm[], indices: readonly string[]): Map<string, LinearForm[]> {
  const found = new Map(indices.map((index) => [index, [] as LinearForm[]]));
  const side = (index: string, sign: number) => found.get(index)?.find((form) => sign * stepOf(form, index) > 0);
  const alone = (form: LinearForm, index: string) =>
    form.names.reduce<LinearForm | undefined>((rest, other) => {
      if (!rest || other === index || !found.has(other)) return rest;
      const opposite = side(other, -Math.sign(stepOf(rest, other)));
      return opposite && combined(rest, opposite, other);
    }, form);
  const isOpen = (index: string) => !side(index, 1) || !side(index, -1);
  let pool = forms;
  for (let open = indices.filter(isOpen); open.length > 0; open = indices.filter(isOpen)) {
    const additions = open.flatMap((index) =>
      pool.flatMap((form) => {
        const sign = Math.sign(stepOf(form, index));
        const own = sign !== 0 && !side(index, sign) ? alone(form, index) : undefined;
        return own ? [{ index, own }] : [];
      }),
    );
    for (const { index, own } of additions) found.get(index)?.push(own);
    if (additions.length > 0) continue;
    const size = pool.length;
    pool = withCombinations(pool, open);
    if (pool.length === size || pool.length > MAX_COMBINED)
      throw new WignerError(`The selection rules do not bound ${open[0]}. Give the sum over it bounds.`);
  }
  return found;
}

/** One round of Fourier and Motzkin's elimination, for indices that are bounded only together, as by x+y and x-y. */
function withCombinations(forms: readonly LinearForm[], open: readonly string[]): LinearForm[] {
  const count = (form: LinearForm) => form.names.filter((name) => open.includes(name)).length;
  const joint = forms.filter((form) => count(form) > 1);
  const sums = open.flatMap((index) =>
    joint.flatMap((a) =>
      joint.flatMap((b) => {
        const sum = stepOf(a, index) > 0 && stepOf(b, index) < 0 ? combined(a, b, index) : undefined;
        return sum && count(sum) > 0 && count(sum) < Math.max(count(a), count(b)) ? [sum] : [];
      }),
    ),
  );
  return distinctForms([...forms, ...sums]);
}

/** All that the rules and limits keep non-negative. */
export function nonNegativeForms(sum: SymbolSum): LinearForm[] {
  return distinctForms([
    ...marginsOf(sum),
    ...sum.limits.flatMap(({ is, form }) => (is === "nonNegative" ? [form] : [])),
  ]);
}
