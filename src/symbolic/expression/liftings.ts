// A case with an equation is written without one of its variables, and so hides a formula that needs both.
// For J = j+1, (2j+3)/(2j+1) may stand for (2J+1)/(2j+1), which also holds for J = j and J = j-1.
import { LinearForm, type Substitution } from "../algebra/linear-form.js";
import { rootOf } from "../domain/elimination.js";
import { substituteTerm } from "../terms/restrict.js";
import { isClosed, type Piece } from "../terms/term.js";
import type { Formula } from "./agreement.js";
import { sumKey } from "./exclusions.js";

const MAX_LIFTINGS = 48;
/** In a term with no more linear factors than this, each is also rewritten by itself. */
const FEW_FACTORS = 4;

/** A formula with one variable replaced: everywhere, or in some of its linear factors. */
function swapped(formula: Formula, swap: Substitution): Formula[] {
  const whole = formula.map((value) => substituteTerm(value, swap));
  if (formula.length > 1 || formula[0].linears.length > FEW_FACTORS) return [whole];
  const partly = Array.from({ length: 2 ** formula[0].linears.length }, (_, chosen) => {
    const linears = formula[0].linears.map((factor, i) =>
      chosen & (1 << i) ? { ...factor, base: factor.base.substitute(swap) } : factor,
    );
    return [{ ...formula[0], linears }];
  });
  return [whole, ...partly];
}

/** Formulas that equal a piece's own on its domain, starting with that one. */
export function liftings({ domain, terms }: Piece): Formula[] {
  if (terms.length === 0 || !isClosed(terms)) return [terms];
  const found = new Map([[sumKey(terms), terms]]);
  const extend = (variants: (formula: Formula) => Formula[]) => {
    for (const formula of [...found.values()].flatMap(variants)) {
      if (found.size < MAX_LIFTINGS) found.set(sumKey(formula), formula);
    }
  };
  const equations = domain.equations.filter(({ names }) => !names.some((name) => domain.reals.includes(name)));
  for (const equation of equations) {
    for (const name of equation.names.filter((own) => !domain.solutions.has(own))) {
      if (Math.abs(equation.coefficientOf(name)) !== equation.denominator) continue;
      const swap = new Map([[name, rootOf(equation, LinearForm.variable(name))]]);
      extend((formula) => swapped(formula, swap));
    }
  }
  for (const equation of equations) {
    extend((formula) => [formula.map((value) => ({ ...value, phase: value.phase.plus(equation) }))]);
  }
  return [...found.values()];
}
