import { Radical } from "../../numeric/exact/radical.js";
import { factoredPolynomial } from "./canonical.js";
import type { Domain } from "../domain/domain.js";
import { substitute } from "../expression/expression.js";
import { LinearForm, namesIn, type Substitution } from "../algebra/linear-form.js";
import type { Polynomial } from "../algebra/polynomial.js";
import { freshName, namesInTerm } from "./term-names.js";
import { multiplyTerms, type Opaque, type Power, raiseTerm, type Term, term } from "./term.js";

function substitutePolynomial({ base, exponent }: Power<Polynomial>, values: Substitution): Term {
  let numerator = base;
  let denominator = 1n;
  for (const [name, value] of values) {
    const next = numerator.substitute(name, value);
    numerator = next.numerator;
    denominator *= BigInt(next.denominator);
  }
  if (numerator === base) return term({ polynomials: [{ base, exponent }] });
  const parts = factoredPolynomial(numerator);
  return raiseTerm(term({ ...parts, coefficient: parts.coefficient.times(Radical.of(1n, denominator)) }), exponent);
}

function substituteOpaque(factor: Opaque, values: Substitution): Opaque {
  const inForms = (forms: readonly LinearForm[]) => forms.map((form) => form.substitute(values));
  if (factor.type === "symbol" || factor.type === "delta") return { ...factor, args: inForms(factor.args) };
  if (factor.type === "bracket")
    return { ...factor, terms: factor.terms.map((inner) => substituteTerm(inner, values)) };
  if (factor.type === "written") return { ...factor, expression: substitute(factor.expression, values) };
  const isCaptured = [...values].some(([name, form]) => name === factor.index || form.names.includes(factor.index));
  const index = isCaptured
    ? freshName(factor.index, [...namesIn([...values.values()]), ...namesInTerm(factor.body)])
    : factor.index;
  return {
    ...factor,
    index,
    lower: inForms(factor.lower),
    upper: inForms(factor.upper),
    body: substituteTerm(
      factor.body,
      isCaptured ? new Map(values).set(factor.index, LinearForm.variable(index)) : values,
    ),
  };
}

/** Puts in all the values at once; in a polynomial, no value may hold a variable that another replaces. */
export function substituteTerm(value: Term, values: Substitution): Term {
  if (values.size === 0) return value;
  const inFactors = (factors: readonly Power<LinearForm>[]) =>
    factors.map(({ base, exponent }) => ({ base: base.substitute(values), exponent }));
  const replaced = term({
    coefficient: value.coefficient,
    phase: value.phase.substitute(values),
    factorials: inFactors(value.factorials),
    linears: inFactors(value.linears),
    opaque: value.opaque.map(({ base, exponent }) => ({ base: substituteOpaque(base, values), exponent })),
  });
  return value.polynomials.map((factor) => substitutePolynomial(factor, values)).reduce(multiplyTerms, replaced);
}

/** A term in the variables that the equations of a smaller domain leave. */
export const restrictTerm = (value: Term, domain: Domain): Term => substituteTerm(value, domain.solutions);
