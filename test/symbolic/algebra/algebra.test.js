import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Domain, integer, nonNegative, zero } from "../../../src/symbolic/domain/domain.js";
import { minimalConstraints } from "../../../src/symbolic/domain/minimal-constraints.js";
import { factorLinear } from "../../../src/symbolic/algebra/linear-factors.js";
import { LinearForm } from "../../../src/symbolic/algebra/linear-form.js";
import { Polynomial } from "../../../src/symbolic/algebra/polynomial.js";
import { symmetriesOf3j, symmetriesOf6j, symmetriesOf9j } from "../../../src/symbolic/symbols/symmetries.js";
import { reference3j, reference6j } from "../../numeric/reference.js";
import { wigner9j } from "../../../src/numeric/index.js";
import { latticePoints } from "../../support/promise.js";

const SEEDED = { seed: 1994, numRuns: 200 };

const forms = (names, most) =>
  fc
    .array(fc.integer({ min: -most, max: most }), { minLength: names.length + 1, maxLength: names.length + 1 })
    .map(([constant, ...rest]) => LinearForm.of(names, rest, constant));
const productOf = (factors) =>
  factors.reduce((total, form) => total.times(Polynomial.linear(form)), Polynomial.constant(1));
const polynomials = (names, most) =>
  fc
    .array(fc.array(forms(names, most), { maxLength: 3 }), { minLength: 1, maxLength: 3 })
    .map((terms) => terms.map(productOf).reduce((a, b) => a.plus(b)));

function valueOf(polynomial, point) {
  return polynomial.coefficients.reduce(
    (sum, coefficient, term) =>
      sum +
      polynomial.names.reduce(
        (value, name, i) => value * point[name] ** BigInt(polynomial.exponent(term, i)),
        BigInt(coefficient),
      ),
    0n,
  );
}

describe.each([
  ["three variables and small numbers", [..."abc"], 9],
  ["seven variables and numbers past a double", [..."abcdefg"], 2 ** 30],
])("polynomials in %s", (_, names, most) => {
  const point = Object.fromEntries(names.map((name, i) => [name, BigInt(7 * i * i - 11)]));

  test("add and multiply as their values do, and division undoes multiplication", () => {
    fc.assert(
      fc.property(polynomials(names, most), polynomials(names.slice(1), most), (p, q) => {
        expect(valueOf(p.plus(q), point)).toBe(valueOf(p, point) + valueOf(q, point));
        expect(valueOf(p.times(q), point)).toBe(valueOf(p, point) * valueOf(q, point));
        fc.pre(q.degree > 0);
        expect(p.times(q).dividedBy(q).plus(p, -1).isZero).toBe(true);
        expect(p.times(q).plus(Polynomial.constant(1)).dividedBy(q)).toBeUndefined();
      }),
      { ...SEEDED, numRuns: 30 },
    );
  });

  test("shed every linear factor, repeated ones too, and no other", () => {
    const [a, b] = names.map((name) => Polynomial.linear(LinearForm.variable(name)));
    const irreducible = a.times(a).plus(b.times(b), 2).plus(Polynomial.constant(1));
    const linears = fc.array(
      forms(names, most).filter((form) => !form.isConstant),
      { maxLength: names.length > 3 ? 2 : 5 },
    );
    fc.assert(
      fc.property(linears, fc.boolean(), (chosen, isRepeated) => {
        const all = isRepeated ? [...chosen, ...chosen.slice(0, 1)] : chosen;
        const whole = productOf(all).times(irreducible);
        const { content, factors, rest } = factorLinear(whole);
        expect(factors).toHaveLength(all.length);
        expect(rest.key).toBe(irreducible.primitive().part.key);
        expect(BigInt(content) * valueOf(productOf(factors).times(rest), point)).toBe(valueOf(whole, point));
      }),
      SEEDED,
    );
  });
});

describe("domains, against a search of all the points in a box", () => {
  const names = [..."xyz"];
  const box = names.flatMap((name) => [1, -1].map((sign) => nonNegative(LinearForm.of([name], [sign], 2))));
  const points = [...latticePoints(names, -2.5, 2.5)];
  const at = (form, point) =>
    form.names.reduce((sum, name, i) => sum + form.coefficients[i] * point[name], form.constant) / form.denominator;
  const TESTS = { zero: (x) => x === 0, integer: Number.isInteger, nonNegative: (x) => x >= 0 };
  const inside = (constraints) =>
    points.filter((point) => constraints.every(({ is, form }) => TESTS[is](at(form, point))));
  const constraints = fc.array(
    fc
      .tuple(
        fc.constantFrom(zero, integer, integer, nonNegative, nonNegative, nonNegative),
        forms(names, 3),
        fc.constantFrom(1, 1, 2),
      )
      .map(([make, form, by]) => make(form.scaled(1, by))),
    { maxLength: 4 },
  );

  test("hold the same points, are empty only if there is none, and need no more than their minimal constraints", () => {
    fc.assert(
      fc.property(constraints, forms(names, 3), (own, probe) => {
        const expected = inside([...box, ...own]);
        const domain = Domain.of([...box, ...own]);
        expect(domain !== undefined).toBe(expected.length > 0);
        if (!domain) return;
        expect(inside(domain.constraints)).toEqual(expected);
        expect(inside(minimalConstraints(domain))).toEqual(expected);
        expect(domain.minimum(probe)).toBeLessThanOrEqual(Math.min(...expected.map((point) => at(probe, point))));
        expect(domain.implies(nonNegative(probe))).toBe(expected.every((point) => at(probe, point) >= 0));
      }),
      SEEDED,
    );
  });

  test("are split exactly by a complement", () => {
    fc.assert(
      fc.property(constraints, (own) => {
        const parts = Domain.of(box)
          .without(own)
          .flatMap((part) => inside(part.constraints));
        expect(new Set([...parts, ...inside([...box, ...own])]).size).toBe(inside(box).length);
        expect(parts.length + inside([...box, ...own]).length).toBe(inside(box).length);
      }),
      { ...SEEDED, numRuns: 60 },
    );
  });
});

const signedSquare = ({ n, q }) => Number((n << 80n) / q) / 2 ** 80;

test.each([
  [
    "3j",
    symmetriesOf3j,
    72,
    [19, 13.5, 10.5, 2, -6.5, 4.5],
    (args) => signedSquare(reference3j(...args.map((j) => 2 * j))),
  ],
  [
    "6j",
    symmetriesOf6j,
    144,
    [10, 8, 5, 6.5, 10.5, 12.5],
    (args) => signedSquare(reference6j(...args.map((j) => 2 * j))),
  ],
  ["9j", symmetriesOf9j, 72, [2, 4, 5, 3, 6, 7, 1, 8, 9], (args) => wigner9j(...args)],
])("the symmetries of the %s symbol are all different and all hold", (_, symmetries, count, args, value) => {
  expect(value(args)).not.toBe(0);
  expect(new Set(symmetries().map(({ image }) => image(args).join())).size).toBe(count);
  expect(symmetries()).toHaveLength(count);
  for (const { image, phase } of symmetries()) expect((-1) ** phase(args) * value(image(args))).toBe(value(args));
});
