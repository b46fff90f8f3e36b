// What needs the sign of a canonical sum: abs, min, max and roots. The domain is split wherever that sign changes.
import { toDecimal, toDouble } from "../../numeric/exact/decimal.js";
import { Radical } from "../../numeric/exact/radical.js";
import { sumRadicals } from "../../numeric/exact/radical-sum.js";
import { gcd } from "../../numeric/integers/integers.js";
import { LinearForm } from "../algebra/linear-form.js";
import { Polynomial } from "../algebra/polynomial.js";
import { type Domain, integer, nonNegative, zero } from "../domain/domain.js";
import { checkSafe, NoCanonicalForm, Undefined } from "../symbolic-errors.js";
import { decide } from "./term-powers.js";
import { isNumber, negateTerm, scaleExponents, type Term, term } from "./term.js";

/** With a coefficient of this size, a linear factor comes from a decimal, and could overflow the simplex method. */
const LONG_DECIMAL = 1e4;

const isOdd = (exponent: number): boolean => Math.abs(exponent % 2) === 1;
const isNegative = (value: readonly Radical[]): boolean => toDecimal(sumRadicals(value), 1).startsWith("-");

/** A canonical term as ±(a term whose factors are each non-negative), for the factors that `needsSign` picks. */
function orient(value: Term, needsSign: (exponent: number) => boolean, domain: Domain): Term {
  if ([...value.polynomials, ...value.opaque].some(({ exponent }) => needsSign(exponent))) {
    throw new NoCanonicalForm("The sign of a factor that is not linear cannot be settled under sqrt, abs, min or max.");
  }
  let flips = decide([integer(value.phase.scaled(1, 2))], domain) ? 0 : 1;
  const linears = value.linears.map(({ base, exponent }) => {
    const isKept =
      !needsSign(exponent) || (!domain.implies(nonNegative(base.negated())) && decide([nonNegative(base)], domain));
    if (!isKept) flips += exponent;
    return { base: isKept ? base : base.negated(), exponent };
  });
  const oriented = { ...value, phase: LinearForm.ZERO, linears };
  return flips % 2 === 0 ? oriented : negateTerm(oriented);
}

/** For a linear form in half-integers plus any number, such as j - √2: a form of the same sign, here j - 3/2. */
function roundedForm(terms: readonly Term[], domain: Domain): LinearForm | undefined {
  const [moving, ...more] = terms.filter((value) => !isNumber(value));
  const [{ base, exponent } = { base: undefined, exponent: 0 }, ...others] = [...moving.linears, ...moving.polynomials];
  const isAlone = more.length + others.length === 0 && isNumber({ ...moving, linears: [], polynomials: [] });
  if (!base || !isAlone || exponent !== 1) return undefined;
  const { names, coefficients, degree } = base instanceof LinearForm ? Polynomial.linear(base) : base;
  if (degree > 1 || names.some((name) => domain.reals.includes(name))) return undefined;
  const slopes = coefficients.slice(0, names.length).map(BigInt);
  const common = BigInt(moving.coefficient.sign) * slopes.reduce((divisor, slope) => gcd(divisor, slope), 0n);
  const halfStep = moving.coefficient.times(Radical.of(common, 2n));
  const offset = [
    moving.coefficient.times(Radical.of(BigInt(coefficients.at(names.length) ?? 0))),
    ...terms.filter(isNumber).map(({ coefficient }) => coefficient),
  ];
  const threshold = -toDouble(sumRadicals(offset.map((part) => part.dividedBy(halfStep))));
  let twice = checkSafe(Math.floor(threshold) - 1);
  while (isNegative([halfStep.times(Radical.of(BigInt(twice))), ...offset])) twice++;
  return LinearForm.of(
    names,
    slopes.map((slope) => checkSafe(Number((2n * slope) / common))),
    -twice,
    2,
  );
}

/** Whether a canonical sum is its own absolute value on the domain. If not, its negative is. */
export function isNonNegative(terms: readonly Term[], domain: Domain): boolean {
  if (terms.every(isNumber)) return !isNegative(terms.map(({ coefficient }) => coefficient));
  const isFactored =
    terms.length === 1 &&
    terms[0].linears.every(({ base }) => Math.abs(base.coefficients[0]) < LONG_DECIMAL) &&
    terms[0].polynomials.length === 0;
  const form = isFactored ? undefined : roundedForm(terms, domain);
  if (form) return decide([nonNegative(form)], domain);
  if (terms.length > 1) {
    throw new NoCanonicalForm("The sign of a sum of different roots cannot be settled under abs, min or max.");
  }
  return orient(terms[0], isOdd, domain).coefficient.sign > 0;
}

export function absoluteValue(terms: readonly Term[], domain: Domain): readonly Term[] {
  const unphased = terms.length === 1 ? [{ ...terms[0], phase: LinearForm.ZERO }] : terms;
  return isNonNegative(unphased, domain) ? unphased : unphased.map(negateTerm);
}

export function squareRootOf(terms: readonly Term[], domain: Domain): readonly Term[] {
  if (terms.length === 0) return terms;
  const isRootFree = ({ coefficient, factorials, linears }: Term) =>
    coefficient.radicand === 1n &&
    coefficient.rootPiPower % 2 === 0 &&
    [...factorials, ...linears].every(({ exponent }) => Number.isInteger(exponent));
  if (terms.length > 1 || !isRootFree(terms[0])) throw new NoCanonicalForm("A root under a root is not supported.");
  const value = orient(terms[0], (exponent) => exponent % 4 !== 0, domain);
  if (value.coefficient.sign < 0) {
    if (value.linears.some(({ base, exponent }) => exponent > 0 && decide([zero(base)], domain))) return [];
    throw new Undefined("The square root of a negative number is not real.");
  }
  const { numerator, denominator, rootPiPower } = value.coefficient;
  const piPart = Radical.ROOT_PI.pow(rootPiPower / 2);
  return [
    term({
      coefficient: Radical.sqrt(numerator, denominator).times(piPart),
      factorials: scaleExponents(value.factorials, 1 / 2),
      linears: scaleExponents(value.linears, 1 / 2),
      polynomials: scaleExponents(value.polynomials, 1 / 2),
      opaque: scaleExponents(value.opaque, 1 / 2),
    }),
  ];
}
