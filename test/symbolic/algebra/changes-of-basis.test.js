import fc from "fast-check";
import { expect, test } from "vitest";
import { digitsInX, inCasimir, shiftOfSymmetry } from "../../../src/symbolic/algebra/casimirs.js";
import { changeVariables } from "../../../src/symbolic/algebra/change-of-variables.js";
import { LinearForm } from "../../../src/symbolic/algebra/linear-form.js";
import { Polynomial } from "../../../src/symbolic/algebra/polynomial.js";
import { rationalRoots } from "../../../src/symbolic/algebra/rational-roots.js";
import { polynomialOf } from "../../../src/symbolic/algebra/rows.js";

const SEEDED = { seed: 1988, numRuns: 60 };
const ABC = [..."abc"];

const linear = (name, constant = 0) => Polynomial.linear(LinearForm.of([name], [1], constant));
const productOf = (factors) => factors.reduce((total, factor) => total.times(factor), Polynomial.constant(1));

/** Sums of products of the given factors, with coefficients on both sides of what a double holds. */
const polynomials = (factors, names) =>
  fc
    .array(
      fc.tuple(fc.constantFrom(1, -3, 2 ** 52, -(10n ** 30n)), fc.array(fc.constantFrom(...factors), { maxLength: 5 })),
      {
        minLength: 1,
        maxLength: 6,
      },
    )
    .map((terms) => terms.reduce((sum, [times, own]) => sum.plus(productOf(own), times), Polynomial.constant(0, names)))
    .filter((polynomial) => !polynomial.isZero);
const anyIn = (names) =>
  polynomials(
    names.flatMap((name) => [linear(name), linear(name, 1)]),
    names,
  );

const valueOf = ({ names, coefficients }, exponent, point) =>
  coefficients.reduce(
    (sum, coefficient, term) =>
      sum + names.reduce((value, name, i) => value * point(name, exponent(term, i)), BigInt(coefficient)),
    0n,
  );
const horner = (digits, base) => digits.reduceRight((total, digit) => total.times(base).plus(digit));

test.each([[ABC], [[..."abcdefg"]]])("a change of the variables %s keeps the values", (names) => {
  const count = { minLength: names.length, maxLength: names.length };
  const moves = fc.array(fc.tuple(fc.constantFrom(2, -2), fc.integer({ min: -4, max: 4 })), count);
  fc.assert(
    fc.property(anyIn(names), fc.shuffledSubarray(names, count), moves, (polynomial, targets, own) => {
      const values = targets.map((name, i) => LinearForm.of([name], [own[i][0]], own[i][1], 2));
      const { numerator, denominator } = changeVariables(polynomial, values);
      // The new variables are halves of these, and the old ones then integers.
      const old = Object.fromEntries(names.map((name, i) => [name, BigInt(5 * i * i - 7)]));
      const twice = Object.fromEntries(
        targets.map((name, i) => [name, ((2n * old[names[i]] - BigInt(own[i][1])) * BigInt(own[i][0])) / 2n]),
      );
      const found = valueOf(
        numerator,
        numerator.exponent.bind(numerator),
        (name, k) => twice[name] ** BigInt(k) * 2n ** BigInt(5 - k),
      );
      const expected = valueOf(polynomial, polynomial.exponent.bind(polynomial), (name, k) => old[name] ** BigInt(k));
      expect(found).toBe(expected * BigInt(denominator) * 32n ** BigInt(names.length));
      expect(numerator.monomials).toEqual(numerator.monomials.toSorted((x, y) => (x > y ? -1 : 1)));
    }),
    SEEDED,
  );
});

test("the powers of X add up to the polynomial, with coefficients at most linear in the chosen variable", () => {
  fc.assert(
    fc.property(anyIn(ABC), fc.nat(2), fc.integer({ min: -3, max: 3 }), (polynomial, chosen, shift) => {
      const x = ABC.reduce(
        (sum, name, i) => sum.plus(linear(name).times(linear(name, i === chosen ? shift : 1)), i === chosen ? -1 : 1),
        Polynomial.constant(0),
      );
      const digits = digitsInX(polynomial, chosen, shift).map((terms) => polynomialOf(ABC, terms));
      expect(horner(digits, x).key).toBe(polynomial.key);
      for (const digit of digits) expect(digit.degreeIn(chosen)).toBeLessThan(2);
    }),
    SEEDED,
  );
});

test("a polynomial in b(b+3) is seen to be one, and is none once b is added", () => {
  const casimir = linear("b").times(linear("b", 3));
  fc.assert(
    fc.property(polynomials([casimir, linear("a"), linear("c", 2)], ABC), (polynomial) => {
      fc.pre(polynomial.degreeIn(1) > 0);
      expect(shiftOfSymmetry(polynomial, 1)).toBe(3);
      expect(horner(inCasimir(polynomial, 1, 3), casimir).key).toBe(polynomial.key);
      expect(inCasimir(polynomial.plus(linear("b")), 1, 3)).toBeUndefined();
    }),
    SEEDED,
  );
});

test("a root is found whichever small prime divides its denominator", () => {
  for (let q = 2; q < 80; q++) {
    // (qx - 1)(x² + 1)
    expect(rationalRoots([-1, q, -1, q])).toMatchObject([{ multiplicity: 1 }]);
  }
});
