import type { Domain } from "./domain.js";
import { modulo } from "../algebra/int.js";
import { Lattice } from "./lattice.js";
import { compareForms, familiesKey, LinearForm } from "../algebra/linear-form.js";
import { Memo } from "../memo.js";

/** The search for the shortest equivalent form looks at no more than this many. */
const MAX_EQUIVALENTS = 512;

/**
 * The smallest form that differs from `form` by a multiple of `modulus` at all half-integer points:
 * coefficients in (-modulus, modulus], and a constant in [0, modulus).
 */
export function reduceModulo(form: LinearForm, modulus: number): LinearForm {
  const period = modulus * form.denominator;
  const coefficients = form.coefficients.map((value) => period - modulo(period - value, 2 * period));
  return LinearForm.of(form.names, coefficients, modulo(form.constant, period), form.denominator);
}

const multiples = new Memo<readonly LinearForm[]>();
const phases = new Memo<LinearForm>();
const integerConditions = new Memo<readonly LinearForm[]>();

/** The reduced forms whose values on the domain's lattice are all multiples of `modulus`. */
function multiplesOf(modulus: number, domain: Domain): readonly LinearForm[] {
  return multiples.get(`${modulus};${familiesKey(domain.integers)}`, () => {
    const found = new Map([[LinearForm.ZERO.key, LinearForm.ZERO]]);
    for (const known of found.values()) {
      if (found.size >= MAX_EQUIVALENTS) break;
      for (const generator of domain.integers) {
        const next = reduceModulo(known.plus(generator, modulus), modulus);
        if (!found.has(next.key)) found.set(next.key, next);
      }
    }
    return [...found.values()];
  });
}

/** Few variables first, then small coefficients, then few minus signs, and none in front. */
function clumsiness({ coefficients, denominator }: LinearForm): number {
  const weights = coefficients.map(
    (value, i) => 1000 + (30 * Math.abs(value)) / denominator + (value > 0 ? 0 : i ? 2 : 3),
  );
  return weights.reduce((total, weight) => total + weight, 0);
}

function simplestFirst(a: LinearForm, b: LinearForm): number {
  return clumsiness(a) - clumsiness(b) || compareForms(a, b);
}

/** One exponent for all that differ by even multiples of the domain's integers, by Gauss's elimination modulo 2. */
function eliminated(exponent: LinearForm, domain: Domain): LinearForm {
  const pivots: LinearForm[] = [];
  const cleared = (form: LinearForm) =>
    pivots.reduce(
      (rest, pivot) => {
        const coefficient = rest.coefficients[rest.names.indexOf(pivot.names[0])] ?? 0;
        return coefficient < 0 || coefficient === 2 * rest.denominator ? reduceModulo(rest.plus(pivot), 2) : rest;
      },
      reduceModulo(form, 2),
    );
  for (const form of domain.integers) {
    const pivot = form.coefficients.every((value) => value % form.denominator === 0) && cleared(form.scaled(2));
    if (pivot && !pivot.isConstant) pivots.push(pivot);
  }
  return cleared(exponent);
}

function simplestEquivalent(exponent: LinearForm, domain: Domain): LinearForm {
  const evens = multiplesOf(2, domain);
  const step = (from: LinearForm) =>
    evens
      .map((multiple) => reduceModulo(from.plus(multiple), 2))
      .reduce((simplest, form) => (simplestFirst(form, simplest) < 0 ? form : simplest));
  if (evens.length < MAX_EQUIVALENTS) return step(exponent);
  // Not all were listed, so equal phases must set out from the same form to arrive at the same one.
  let best = eliminated(exponent, domain);
  for (let next; clumsiness((next = step(best))) < clumsiness(best);) best = next;
  return best;
}

/** The canonical form of an integer-valued exponent of -1: (-1)^exponent = sign·(-1)^phase on the domain. */
export function simplestPhase(exponent: LinearForm, domain: Domain): { phase: LinearForm; sign: 1 | -1 } {
  const reduced = domain.reduce(exponent);
  const best = phases.get(`${reduced.familyKey};${familiesKey(domain.integers)}`, () =>
    reduced.isConstant ? LinearForm.ZERO : simplestEquivalent(reduced.shifted(-reduced.offset), domain),
  );
  return { phase: best.shifted(-best.offset), sign: (best.offset + reduced.offset) % 2 === 0 ? 1 : -1 };
}

/** The fewest and shortest forms whose being integers says what the domain's lattice says, beyond what `given` does. */
export function simplestIntegers(domain: Domain, given: readonly LinearForm[]): readonly LinearForm[] {
  const solved = [...domain.solutions].filter(([name]) => !domain.reals.includes(name));
  const assumed = [...given, ...solved.map(([, value]) => value.scaled(2))];
  const key = `${domain.lattice.names.join()};${familiesKey(domain.integers)};${familiesKey(assumed)}`;
  return integerConditions.get(key, () => chooseIntegers(domain, assumed));
}

function chooseIntegers(domain: Domain, assumed: readonly LinearForm[]): LinearForm[] {
  const own = domain.integers.map((form) => reduceModulo(form, 1));
  const latticeOf = (forms: readonly LinearForm[]) =>
    forms.reduce((lattice, form) => lattice.where(form) ?? lattice, Lattice.halfIntegers(domain.lattice.names));
  const chosen: LinearForm[] = [];
  let lattice = latticeOf(assumed);
  for (const form of [...multiplesOf(1, domain), ...own].sort(simplestFirst)) {
    if (lattice.isInteger(form)) continue;
    chosen.push(form);
    lattice = lattice.where(form) ?? lattice;
  }
  // Only a form with fractions, such as (a+b+c)/2, can imply an earlier one.
  if (chosen.every((form) => form.coefficients.every((value) => value % form.denominator === 0))) return chosen;
  for (const form of [...chosen].reverse()) {
    const others = chosen.filter((other) => other !== form);
    if (latticeOf([...assumed, ...others]).isInteger(form)) chosen.splice(chosen.indexOf(form), 1);
  }
  return chosen;
}
