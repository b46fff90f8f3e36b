// In a recoupling formula, every argument of a symbol is a single variable or index: a label.
import { LinearForm, namesIn } from "../../symbolic/algebra/linear-form.js";
import { modulo } from "../../symbolic/algebra/int.js";
import {
  dimensionOf,
  type Opaque,
  type Power,
  type SymbolFactor,
  symbolFactor,
  type Term,
} from "../../symbolic/terms/term.js";
import type { Triad } from "./formula.js";
import { symbolsOf } from "./symbol-sum.js";

/** The positions of the triads among a symbol's arguments. */
// prettier-ignore
const TRIADS: Partial<Record<SymbolFactor["name"], readonly (readonly number[])[]>> = {
  w6f: [[0, 1, 2], [0, 4, 5], [3, 1, 5], [3, 4, 2]],
  w9f: [[0, 1, 2], [0, 3, 6], [3, 4, 5], [1, 4, 7], [6, 7, 8], [2, 5, 8]],
};

export const formsOf = (labels: readonly string[]): LinearForm[] => labels.map((label) => LinearForm.variable(label));
export const labelsOf = ({ args }: SymbolFactor): string[] => args.map(({ names }) => names[0]);

export const symbolIn = (labels: readonly string[]): Power<Opaque> =>
  symbolFactor(labels.length === 6 ? "w6f" : "w9f", formsOf(labels));

/** (2 label + 1)^exponent */
export const weightOf = (label: string, exponent: number): Power<LinearForm> => ({
  base: dimensionOf(LinearForm.variable(label)),
  exponent,
});

/** The exponent of -1 that has these coefficients modulo 4, each from -1 to 2. */
export function phaseFrom(coefficients: Iterable<readonly [label: string, coefficient: number]>): LinearForm {
  const totals = new Map<string, number>();
  for (const [label, coefficient] of coefficients) raise(totals, label, coefficient);
  const names = namesIn([{ names: [...totals.keys()] }]);
  return LinearForm.of(
    names,
    names.map((name) => modulo((totals.get(name) ?? 0) + 1, 4) - 1),
    0,
  );
}

export const coefficientsOf = ({ names, coefficients }: LinearForm): Map<string, number> =>
  new Map(names.map((name, i) => [name, coefficients[i]]));

/** Adds to a label's coefficient. */
export function raise(coefficients: Map<string, number>, label: string, amount: number): void {
  coefficients.set(label, (coefficients.get(label) ?? 0) + amount);
}

/** The triads of all the symbols in a flat product. */
export function triadsOf(product: Term): Triad[] {
  return symbolsOf(product).flatMap((symbol) => {
    const labels = labelsOf(symbol);
    return (TRIADS[symbol.name] ?? []).map(([i, j, k]): Triad => [labels[i], labels[j], labels[k]]);
  });
}

/** Keeps the first of the groups that hold the same labels, in whatever order. */
export function distinct<Group extends readonly string[]>(groups: readonly Group[]): Group[] {
  const keys = groups.map((group) => JSON.stringify(group.toSorted()));
  return groups.filter((_, position) => keys.indexOf(keys[position]) === position);
}
