import { Radical } from "../../numeric/exact/radical.js";
import { simplestPhase } from "../domain/congruences.js";
import type { Domain } from "../domain/domain.js";
import { type Bases, commonBases, expandToBases, leanestBases } from "./factorials.js";
import { factorLinear } from "../algebra/linear-factors.js";
import { compareForms, type LinearForm } from "../algebra/linear-form.js";
import type { Polynomial } from "../algebra/polynomial.js";
import { Undefined } from "../symbolic-errors.js";
import { byBase, byKey, mergePowers, opaqueKey, type Power, powers, type Term } from "./term.js";

/** The product of some constant forms, or of their factorials, by the numbers that they hold. */
type NumberPowers = [number, number][];

const byDirection = (a: Power<LinearForm>, b: Power<LinearForm>): number =>
  compareForms(a.base.direction, b.base.direction);

/** Makes linear factors primitive and merges them. A form and its negative merge wherever one exponent is an integer. */
function mergeLinears(coefficient: Radical, linears: Term["linears"]): Pick<Term, "coefficient" | "linears"> {
  const numbers: NumberPowers = [];
  const symbolic: Power<LinearForm>[] = [];
  let signFlips = 0;
  let isZero = false;
  for (let i = 0; i < linears.length; i++) {
    const { base, exponent } = linears[i];
    if (!base.isConstant && base.direction === base) {
      symbolic.push(linears[i]);
      continue;
    }
    if (base.isZero) {
      if (exponent < 0) throw new Undefined("Division by zero.");
      isZero = true;
      continue;
    }
    const content = base.content;
    if (content !== 1) numbers.push([content, exponent]);
    if (base.denominator !== 1) numbers.push([base.denominator, -exponent]);
    if (!base.isConstant) symbolic.push(linears[i]);
    else if (base.constant < 0) signFlips += exponent;
  }
  symbolic.sort(byDirection);
  const factors: Power<LinearForm>[] = [];
  for (let i = 0; i < symbolic.length;) {
    const first = symbolic[i];
    const { direction } = first.base;
    let straight = 0;
    let flipped = 0;
    do {
      if (symbolic[i].base === direction || symbolic[i].base.isUpright) straight += symbolic[i].exponent;
      else flipped += symbolic[i].exponent;
    } while (++i < symbolic.length && symbolic[i].base.direction.key === direction.key);
    const keepsUpright = Number.isInteger(flipped);
    signFlips += keepsUpright ? flipped : straight;
    const exponent = straight + flipped;
    const base = keepsUpright ? direction : direction.negated();
    if (exponent !== 0) factors.push(base === first.base && exponent === first.exponent ? first : { base, exponent });
  }
  if (isZero) return { coefficient: Radical.ZERO, linears: factors };
  if (!Number.isInteger(signFlips)) throw new Undefined("The square root of a negative number is not real.");
  const scaled = numbers.length === 0 ? coefficient : coefficient.times(Radical.ofPowers(numbers));
  return { coefficient: signFlips % 2 === 0 ? scaled : scaled.negated(), linears: factors };
}

/** The term with numbers multiplied out, one factorial to a family, and primitive linear factors, each once. */
export function flatten(value: Term, bases: Bases): Term {
  const numbers: NumberPowers = [];
  const symbolic: Power<LinearForm>[] = [];
  for (const factorial of value.factorials) {
    if (factorial.base.isConstant) numbers.push([factorial.base.value, factorial.exponent]);
    else symbolic.push(factorial);
  }
  const { factorials, linears } = expandToBases(symbolic, bases);
  const merged = mergeLinears(value.coefficient, linears.concat(value.linears));
  let { coefficient } = merged;
  if (numbers.some(([n, exponent]) => n < 0 && exponent < 0)) coefficient = Radical.ZERO;
  else if (numbers.length > 0) coefficient = coefficient.times(Radical.ofFactorials(numbers));
  return { ...value, coefficient, factorials, linears: merged.linears };
}

/** A polynomial as the parts of a term. */
export function factoredPolynomial(polynomial: Polynomial): Pick<Term, "coefficient" | "linears" | "polynomials"> {
  if (polynomial.isZero) return { coefficient: Radical.ZERO, linears: [], polynomials: [] };
  const { content, factors, rest } = factorLinear(polynomial);
  const polynomials = powers(rest.degree > 0 ? [rest] : [], 1);
  return { coefficient: Radical.of(BigInt(content)), linears: powers(factors, 1), polynomials };
}

/** Merges equal polynomials, and splits one that another divides, so that quotients cancel. */
function mergePolynomials(polynomials: readonly Power<Polynomial>[]): readonly Power<Polynomial>[] {
  const merged = mergePowers(polynomials, byKey);
  for (const multiple of merged) {
    for (const divisor of merged) {
      const quotient = divisor.base.degree < multiple.base.degree && multiple.base.dividedBy(divisor.base);
      if (!quotient) continue;
      const parts = powers([divisor.base, quotient.primitive().part], multiple.exponent);
      return mergePolynomials([...merged.filter((other) => other !== multiple), ...parts]);
    }
  }
  return merged.length < 2
    ? merged
    : [...merged].sort((a, b) => a.base.size - b.base.size || (a.base.key < b.base.key ? -1 : 1));
}

/**
 * The canonical form of a term whose polynomials are factored: the simplest phase, factorials only where they cannot
 * cancel, and every factor once and in order. Equal terms on one domain have the same canonical form.
 */
export function canonicalTerm(value: Term, domain: Domain): Term {
  let flat =
    value.factorials.length === 0
      ? { ...value, ...mergeLinears(value.coefficient, value.linears) }
      : flatten(value, commonBases([value], domain));
  if (flat.factorials.length > 0) flat = flatten(flat, leanestBases(flat, domain));
  const { phase, sign } = simplestPhase(flat.phase, domain);
  return {
    coefficient: sign < 0 ? flat.coefficient.negated() : flat.coefficient,
    phase,
    factorials: flat.factorials.toSorted(byBase),
    linears: flat.linears.toSorted(byBase),
    polynomials: mergePolynomials(flat.polynomials),
    opaque: mergePowers(flat.opaque, opaqueKey),
  };
}

/** Whether the term, as it is printed, has a value at every point of the domain. */
export function isDefinedOn({ phase, factorials, linears, polynomials, opaque }: Term, domain: Domain): boolean {
  return (
    domain.isInteger(phase) &&
    [...polynomials, ...opaque].every(({ exponent }) => exponent > 0) &&
    opaque.every(({ base }) => base.type !== "bracket" || base.terms.every((inner) => isDefinedOn(inner, domain))) &&
    factorials.every(({ base }) => domain.isInteger(base) && domain.isNonNegative(base)) &&
    linears.every(
      ({ base, exponent }) =>
        (Number.isInteger(exponent) || domain.isNonNegative(base)) && (exponent > 0 || !domain.canVanish(base)),
    )
  );
}
