import { defineByFormula } from "../../recoupling/coefficient.js";
import type { RecouplingFormula } from "../../recoupling/formula/formula.js";
import { withNineJs } from "../../recoupling/formula/nine-j.js";
import { reduceCoupling } from "../../recoupling/trees/reduce.js";
import type { Coupling, CouplingTree } from "../../recoupling/trees/coupling-tree.js";
import { call, type SymbolCall } from "../../symbolic/expression/expression.js";
import { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { parseCoupling } from "./braket.js";
import { requireText } from "../notation/values.js";

export interface RecoupleOptions {
  /** From 1 to 5; 3 unless given. Each step up takes about four times as long, and never gives a longer formula. */
  readonly effort?: number;
  /** Shows each sum that is a 9j symbol as one. */
  readonly nineJ?: boolean;
}

/** A recoupling coefficient, reduced, as a symbol whose arguments are its labels. */
export function readRecoupling(
  text: string,
  { effort, nineJ = false }: RecoupleOptions,
): { coupling: Coupling; formula: RecouplingFormula; source: SymbolCall } {
  const coupling = parseCoupling(requireText(text, "The recoupling coefficient"));
  const reduced = reduceCoupling(coupling, { effort });
  const formula = nineJ ? withNineJs(reduced) : reduced;
  let last = { key: "", formula: reduced };
  const shortened = (small: readonly string[]) => {
    if (small.join() !== last.key) last = { key: small.join(), formula: reduceCoupling(coupling, { effort, small }) };
    return last.formula;
  };
  const braKet = (args: readonly string[]) => {
    const write = ({ label, children }: CouplingTree): string =>
      (children ? `(${children.map(write).join()})` : "") + args[formula.variables.indexOf(label)];
    return `${write(coupling.bra)}|${write(coupling.ket)}`;
  };
  const definition = { ...defineByFormula("recouple", formula.variables, formula, shortened), braKet };
  return {
    coupling,
    formula,
    source: call(
      definition,
      formula.variables.map((name) => LinearForm.variable(name)),
    ),
  };
}
