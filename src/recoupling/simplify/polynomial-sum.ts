// A sum whose term is a polynomial in the index, or (-1)^index times one, by the calculus of differences. With E the
// step to the next term and n terms from t:   Σ = Σ_i C(n, i+1) (E-1)^i t,   or   Σ = (1 - E^n) Σ_i (1+E)^i t / 2^(i+1).
import { Radical } from "../../numeric/exact/radical.js";
import { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { type Constraint, type Domain, integer, nonNegative } from "../../symbolic/domain/domain.js";
import { evaluateWithExclusions, supportOf } from "../../symbolic/expression/evaluator.js";
import type { Expression } from "../../symbolic/expression/expression.js";
import { ifCanonical } from "../../symbolic/symbolic-errors.js";
import { stepOf } from "../../symbolic/symbols/theorems.js";
import { substituteTerm } from "../../symbolic/terms/restrict.js";
import { namesInTerm } from "../../symbolic/terms/term-names.js";
import { decide } from "../../symbolic/terms/term-powers.js";
import { canonicalSum } from "../../symbolic/terms/term-sum.js";
import { multiplyTerms, negateTerm, type Piece, powers, type Term, term } from "../../symbolic/terms/term.js";
import { boundFrom } from "../formula/index-rules.js";
import type { SymbolSum } from "../formula/symbol-sum.js";

const MAX_DEGREE = 24;

/** The degree in the index, unless the term is no polynomial in it apart from its phase. */
function degreeIn(value: Term, index: string): number | undefined {
  const isFixed = !namesInTerm({ ...value, phase: LinearForm.ZERO, linears: [], polynomials: [] }).includes(index);
  const factors = [
    ...value.linears.map(({ base, exponent }) => ({ exponent, degree: Number(base.names.includes(index)) })),
    ...value.polynomials.map(({ base, exponent }) => ({
      exponent,
      degree: base.names.includes(index) ? base.degreeIn(base.names.indexOf(index)) : 0,
    })),
  ].filter(({ degree }) => degree > 0);
  const total = factors.reduce((sum, { degree, exponent }) => sum + degree * exponent, 0);
  const isWhole = factors.every(({ exponent }) => Number.isInteger(exponent) && exponent > 0);
  return isFixed && isWhole && total <= MAX_DEGREE && Number.isInteger(stepOf(value.phase, index)) ? total : undefined;
}

/** The terms of Σ_i weight(i) (E + shift)^i t, from the term at `start`. */
function differences(
  value: Term,
  index: string,
  start: LinearForm,
  degree: number,
  shift: 1 | -1,
  weight: (i: number) => Term,
): Term[] {
  const values = Array.from({ length: degree + 1 }, (_, k) =>
    substituteTerm(value, new Map([[index, start.shifted(k)]])),
  );
  return values.flatMap((_, i) =>
    values.slice(0, i + 1).map((own, k) => {
      const binomial = Radical.ofFactorials([
        [i, 1],
        [k, -1],
        [i - k, -1],
      ]);
      const coefficient = shift ** (i - k) > 0 ? binomial : binomial.negated();
      return multiplyTerms(multiplyTerms(own, weight(i)), term({ coefficient }));
    }),
  );
}

function summed(value: Term, index: string, degree: number, first: LinearForm, count: LinearForm): Term[] {
  if (stepOf(value.phase, index) % 2 === 0) {
    return differences(value, index, first, degree, -1, (i) =>
      term({
        coefficient: Radical.ofFactorials([[i + 1, -1]]),
        linears: powers(
          Array.from({ length: i + 1 }, (_, k) => count.shifted(-k)),
          1,
        ),
      }),
    );
  }
  const from = (start: LinearForm) =>
    differences(value, index, start, degree, 1, (i) => term({ coefficient: Radical.ofPowers([[2, -i - 1]]) }));
  return [...from(first), ...from(first.plus(count)).map(negateTerm)];
}

/** The closed form of a sum over one index, if its term has one that is a polynomial. `bodyOf` gives the term. */
export function polynomialSum(
  sum: SymbolSum,
  bodyOf: (term: SymbolSum) => Expression,
  domain: Domain,
): Piece[] | undefined {
  const [index] = sum.indices;
  if (sum.indices.length !== 1) return undefined;
  const body = bodyOf({ ...sum, indices: [] });
  const allowed = domain.and(supportOf(body));
  const evaluation = allowed && ifCanonical(() => evaluateWithExclusions(body, allowed));
  const pieces = evaluation?.gaps.length === 0 ? evaluation.pieces.filter(({ terms }) => terms.length > 0) : [];
  if (pieces.length !== 1 || pieces[0].divisors?.length) return undefined;
  const [{ domain: range, terms }] = pieces;
  const steps = (forms: readonly LinearForm[], step: number) => forms.filter((form) => stepOf(form, index) === step);
  const [starts, ends] = [1, -1].map((step) => steps(range.inequalities, step));
  const degrees = terms.flatMap((value) => degreeIn(value, index) ?? []);
  const isRange =
    range.solutions.size === domain.solutions.size &&
    starts.length * ends.length > 0 &&
    range.constraints.every(({ is, form }) =>
      [0, 1, ...(is === "integer" ? [2, -2] : []), -1].includes(stepOf(form, index)),
    );
  if (!isRange || degrees.length < terms.length) return undefined;

  const outer = range.constraints.flatMap(({ is, form }): Constraint[] => {
    const step = stepOf(form, index);
    return step === 0 ? [{ is, form }] : is === "integer" ? [integer(form.plus(starts[0], -step))] : [];
  });
  const isHalfInteger = integer(boundFrom(starts[0], index).scaled(2));
  if (!decide([...outer, isHalfInteger], domain)) return [{ domain, terms: [] }];
  const [start, end] = [starts, ends].map((margins) =>
    margins.reduce((least, margin) => (decide([nonNegative(margin.minus(least))], domain) ? least : margin)),
  );
  const count = start.plus(end).shifted(1);
  if (!decide([nonNegative(count.shifted(-1))], domain)) return [{ domain, terms: [] }];
  const parts = terms.flatMap((value, i) => summed(value, index, degrees[i], boundFrom(start, index), count));
  return [{ domain, terms: canonicalSum(parts, domain) }];
}
