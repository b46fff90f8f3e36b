import { TooLarge } from "../../numeric/errors.js";
import { LinearForm, type Substitution } from "../algebra/linear-form.js";
import type { Constraint } from "./domain.js";

/** Each variable that is eliminated can square the number of inequalities. */
const MAX_INEQUALITIES = 2000;

/** The value of a variable at which a form that has it is 0. */
export function rootOf(form: LinearForm, variable: LinearForm): LinearForm {
  return variable.minus(form.scaled(form.denominator, form.coefficientOf(variable.names[0])));
}

/** Eliminates one variable for each equation: a real one, or else the latest name that makes no fractions. */
export function solveEquations(equations: readonly LinearForm[], reals: readonly string[]): Substitution | undefined {
  const solutions = new Map<string, LinearForm>();
  for (const equation of equations) {
    const form = equation.substitute(solutions);
    if (form.isZero) continue;
    if (form.isConstant) return undefined;
    // Of equal coefficients, a capital goes first: it is usually the total, as in J = l+1/2.
    const sizes = form.coefficients.map((value, i) =>
      reals.includes(form.names[i]) ? 0 : 2 * Math.abs(value) - Number(form.names[i] < "a"),
    );
    const position = sizes.lastIndexOf(Math.min(...sizes));
    const name = form.names[position];
    const value = rootOf(form, LinearForm.variable(name));
    for (const [other, known] of solutions) solutions.set(other, known.substitute(new Map([[name, value]])));
    solutions.set(name, value);
  }
  return solutions;
}

export function distinctBounds(bounds: readonly Constraint[]): Constraint[] {
  const primitive = bounds.map(({ is, form }) => ({ is, form: form.isZero ? form : form.primitive() }));
  return [...new Map(primitive.map((bound) => [`${bound.is} ${bound.form.key}`, bound])).values()];
}

/** Fourier and Motzkin: a real value fits between its bounds just where each lower one is below each upper one. */
export function eliminateReal(bounds: readonly Constraint[], name: string): Constraint[] {
  const withSign = (sign: number) => bounds.filter(({ form }) => Math.sign(form.coefficientOf(name)) === sign);
  const normal = ({ form }: Constraint) => form.scaled(form.denominator, Math.abs(form.coefficientOf(name)));
  const [lower, upper, others] = [1, -1, 0].map(withSign);
  if (lower.length * upper.length + others.length > MAX_INEQUALITIES) {
    throw new TooLarge(`The constants are tied by more than ${MAX_INEQUALITIES} inequalities.`);
  }
  const gaps = lower.flatMap((low) =>
    upper.map((high): Constraint => ({
      is: low.is === "positive" ? low.is : high.is,
      form: normal(low).plus(normal(high)),
    })),
  );
  return distinctBounds([...others, ...gaps]);
}
