import { Radical } from "../../numeric/exact/radical.js";
import type { Domain } from "../domain/domain.js";
import { compareForms, LinearForm } from "../algebra/linear-form.js";
import type { Polynomial } from "../algebra/polynomial.js";
import type { Expression } from "../expression/expression.js";
import { expressionKey } from "../expression/expression-key.js";

export interface Power<Base> {
  readonly base: Base;
  readonly exponent: number;
}

/** Σ body, with the index running from the largest lower bound to the smallest upper bound in steps of 1. */
export interface Summation {
  readonly type: "summation";
  readonly index: string;
  readonly lower: readonly LinearForm[];
  readonly upper: readonly LinearForm[];
  readonly body: Term;
  /** Whether the bounds say no more than the selection rules of the body's symbols, so that they need not be printed. */
  readonly isComplete?: boolean;
}

export interface SymbolFactor {
  readonly type: "symbol";
  readonly name: "w3f" | "cg" | "w6f" | "w9f" | "delta" | "triangle";
  readonly args: readonly LinearForm[];
}

/**
 * A factor that takes no part in cancelling: a sum that stays a sum, a symbol that stays a symbol, a Kronecker delta
 * that only repeats a condition, a bracket, or a part of a summand that stays as it was written.
 */
export type Opaque =
  | Summation
  | SymbolFactor
  | { readonly type: "written"; readonly expression: Expression }
  | { readonly type: "delta"; readonly args: readonly LinearForm[] }
  | { readonly type: "bracket"; readonly terms: readonly Term[] };

/**
 * coefficient · (-1)^phase · Π factorials · Π linears · Π polynomials · Π opaque, on some domain.
 * Factorials and linear factors may have half-odd exponents, but only where they are non-negative on the domain.
 */
export interface Term {
  readonly coefficient: Radical;
  readonly phase: LinearForm;
  readonly factorials: readonly Power<LinearForm>[];
  readonly linears: readonly Power<LinearForm>[];
  readonly polynomials: readonly Power<Polynomial>[];
  readonly opaque: readonly Power<Opaque>[];
}

/** A sum of terms on a domain; no terms is 0. */
export interface Piece {
  readonly domain: Domain;
  readonly terms: readonly Term[];
  /** Terms that the user divided by: where one is 0, there is no value. */
  readonly divisors?: readonly Term[];
  /** Whether each term has a symbol that is 0 wherever its other factors have no value. */
  readonly isGuarded?: boolean;
}

export const ONE: Term = {
  coefficient: Radical.ONE,
  phase: LinearForm.ZERO,
  factorials: [],
  linears: [],
  polynomials: [],
  opaque: [],
};

export function term(parts: Partial<Term>): Term {
  return { ...ONE, ...parts };
}

/** 0, where a term is needed and an empty sum will not do. */
export const ZERO: Term = term({ linears: [{ base: LinearForm.ZERO, exponent: 1 }] });

export function powers<Base>(bases: readonly Base[], exponent: number): Power<Base>[] {
  return bases.map((base) => ({ base, exponent }));
}

export function symbolFactor(name: SymbolFactor["name"], args: readonly LinearForm[]): Power<Opaque> {
  return { base: { type: "symbol", name, args }, exponent: 1 };
}

/** 2j+1 */
export const dimensionOf = (j: LinearForm): LinearForm => j.scaled(2).shifted(1);

export function multiplyTerms(a: Term, b: Term): Term {
  return {
    coefficient: a.coefficient.times(b.coefficient),
    phase: a.phase.plus(b.phase),
    factorials: a.factorials.concat(b.factorials),
    linears: a.linears.concat(b.linears),
    polynomials: a.polynomials.concat(b.polynomials),
    opaque: a.opaque.concat(b.opaque),
  };
}

export function negateTerm(value: Term): Term {
  return { ...value, coefficient: value.coefficient.negated() };
}

export function scaleExponents<Base>(factors: readonly Power<Base>[], by: number): Power<Base>[] {
  return factors.map(({ base, exponent }) => ({ base, exponent: exponent * by }));
}

export function raiseTerm(value: Term, integer: number): Term {
  return {
    coefficient: value.coefficient.pow(integer),
    phase: value.phase.scaled(integer % 2),
    factorials: scaleExponents(value.factorials, integer),
    linears: scaleExponents(value.linears, integer),
    polynomials: scaleExponents(value.polynomials, integer),
    opaque: scaleExponents(value.opaque, integer),
  };
}

/** Equal bases merged, and those whose exponents cancel dropped. */
export function mergePowers<Base>(
  factors: readonly Power<Base>[],
  keyOf: (base: Base) => string,
): readonly Power<Base>[] {
  if (factors.length < 2) return factors;
  const merged = new Map<string, Power<Base>>();
  for (const { base, exponent } of factors) {
    const key = keyOf(base);
    merged.set(key, { base, exponent: exponent + (merged.get(key)?.exponent ?? 0) });
  }
  return [...merged.values()].filter(({ exponent }) => exponent !== 0);
}

export function isNumber({ phase, factorials, linears, polynomials, opaque }: Term): boolean {
  return phase.isZero && factorials.length + linears.length + polynomials.length + opaque.length === 0;
}

export function isClosed(terms: readonly Term[]): boolean {
  return terms.every(({ opaque }) =>
    opaque.every(({ base }) => base.type === "delta" || (base.type === "bracket" && isClosed(base.terms))),
  );
}

export const byBase = (a: Power<LinearForm>, b: Power<LinearForm>): number => compareForms(a.base, b.base);

export const byKey = (value: { readonly key: string }): string => value.key;

export function powersKey<Base>(factors: readonly Power<Base>[], keyOf: (base: Base) => string): string {
  return factors
    .map(({ base, exponent }) => `${keyOf(base)}^${exponent}`)
    .sort()
    .join();
}

export function opaqueKey(factor: Opaque): string {
  if (factor.type === "symbol") return `${factor.name}(${factor.args.map(byKey).join()})`;
  if (factor.type === "written") return expressionKey(factor.expression);
  if (factor.type === "delta") return `δ(${factor.args.map(byKey).join()})`;
  if (factor.type === "bracket") return `(${factor.terms.map(termKey).join("+")})`;
  return `Σ(${[factor.index, factor.lower.map(byKey), factor.upper.map(byKey), termKey(factor.body)].join(";")})`;
}

export function termKey({ coefficient, phase, factorials, linears, polynomials, opaque }: Term): string {
  const { numerator, denominator, radicand, rootPiPower } = coefficient;
  const factors = [powersKey(factorials, byKey), powersKey(linears, byKey), powersKey(polynomials, byKey)];
  return [numerator, denominator, radicand, rootPiPower, phase.key, ...factors, powersKey(opaque, opaqueKey)].join("|");
}
