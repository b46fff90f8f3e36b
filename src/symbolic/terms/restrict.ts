import { Radical } from "../../numeric/exact/radical.js";
import { factoredPolynomial } from "./canonical.js";
import type { Domain } from "../domain/domain.js";
import type { LinearForm } from "../algebra/linear-form.js";
import type { Polynomial } from "../algebra/polynomial.js";
import { multiplyTerms, type Opaque, type Power, raiseTerm, type Term, term } from "./term.js";

function restrictPolynomial({ base, exponent }: Power<Polynomial>, domain: Domain): Term {
  let numerator = base;
  let denominator = 1n;
  for (const [name, value] of domain.solutions) {
    const next = numerator.substitute(name, value);
    numerator = next.numerator;
    denominator *= BigInt(next.denominator);
  }
  if (numerator === base) return term({ polynomials: [{ base, exponent }] });
  const parts = factoredPolynomial(numerator);
  return raiseTerm(term({ ...parts, coefficient: parts.coefficient.times(Radical.of(1n, denominator)) }), exponent);
}

function restrictOpaque(factor: Opaque, domain: Domain): Opaque {
  const reduce = (forms: readonly LinearForm[]) => forms.map((form) => domain.reduce(form));
  if (factor.type === "symbol" || factor.type === "delta") return { ...factor, args: reduce(factor.args) };
  if (factor.type === "bracket") return { ...factor, terms: factor.terms.map((inner) => restrictTerm(inner, domain)) };
  return {
    ...factor,
    lower: reduce(factor.lower),
    upper: reduce(factor.upper),
    body: restrictTerm(factor.body, domain),
  };
}

/** A term in the variables that the equations of a smaller domain leave. */
export function restrictTerm(value: Term, domain: Domain): Term {
  if (domain.solutions.size === 0) return value;
  const reduce = (factors: readonly Power<LinearForm>[]) =>
    factors.map(({ base, exponent }) => ({ base: domain.reduce(base), exponent }));
  const reduced = term({
    coefficient: value.coefficient,
    phase: domain.reduce(value.phase),
    factorials: reduce(value.factorials),
    linears: reduce(value.linears),
    opaque: value.opaque.map(({ base, exponent }) => ({ base: restrictOpaque(base, domain), exponent })),
  });
  return value.polynomials.map((factor) => restrictPolynomial(factor, domain)).reduce(multiplyTerms, reduced);
}
