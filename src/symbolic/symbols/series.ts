import type { FactorialRatio, Series } from "./equations.js";
import { liftAffine, LinearForm } from "../algebra/linear-form.js";
import { type Plan, shapeOf } from "./shortest-series.js";
import type { FiniteSeries, SeriesTerm } from "../terms/series-sum.js";
import { type Power, powers, type Term, term } from "../terms/term.js";

/** The symbol as prefactor · Σ (-1)^phase · series. */
interface SymbolSeries extends FiniteSeries {
  readonly prefactor: Term;
  readonly phase: LinearForm;
}

/**
 * Sums with concrete bounds are written out. The others stay open: their indices are variables in the terms, with the
 * given names.
 */
export function seriesOf(
  { equation, symmetry, limits }: Plan,
  args: readonly LinearForm[],
  indexNames: readonly string[],
): SymbolSeries {
  const indices = limits.map((limit, k) => (limit === Infinity ? LinearForm.variable(indexNames[k]) : LinearForm.ZERO));
  const read = liftAffine(
    (values) => {
      const own = values.slice(0, args.length);
      const series = equation.series([...symmetry.image(own), ...values.slice(args.length)]);
      return { ...series, phase: series.phase + symmetry.phase(own) };
    },
    [...args, ...indices],
  );
  const ratio = (select: (series: Series) => FactorialRatio, exponent: number): Power<LinearForm>[] => [
    ...powers(
      read((series) => select(series).over),
      exponent,
    ),
    ...powers(
      read((series) => select(series).under),
      -exponent,
    ),
  ];
  const prefactor = term({
    phase: read((series) => [series.phase])[0],
    factorials: [...ratio((series) => series.root, 1 / 2), ...ratio((series) => series.factor, 1)],
  });
  const { steps } = shapeOf(equation, args.length);
  const factorials = ratio((series) => series.summand, 1);
  let terms: SeriesTerm[] = [{ sign: 1, shifts: factorials.map(() => 0) }];
  limits.forEach((limit, k) => {
    if (limit < Infinity) terms = terms.flatMap((first) => alongIndex(first, steps[k], limit));
  });
  const numbers = factorials.flatMap(({ base }, i) => (base.isConstant ? [i] : []));
  return {
    prefactor,
    phase: LinearForm.sum(indices),
    factorials,
    terms: terms.filter(({ shifts }) => numbers.every((i) => factorials[i].base.value + shifts[i] >= 0)),
  };
}

/** A term, and those that follow it as one index grows from 0 to `limit`. */
function alongIndex(first: SeriesTerm, steps: readonly number[], limit: number): SeriesTerm[] {
  const terms = [first];
  for (let value = 0; value < limit; value++) {
    const shifts = terms[value].shifts.slice();
    for (let i = 0; i < shifts.length; i++) shifts[i] += steps[i];
    terms.push({ sign: -terms[value].sign, shifts });
  }
  return terms;
}

export function termsOf({ phase, factorials, terms }: SymbolSeries): Term[] {
  return terms.map(({ sign, shifts }) =>
    term({
      phase: phase.shifted(sign < 0 ? 1 : 0),
      factorials: factorials.map(({ base, exponent }, i) => ({ base: base.shifted(shifts[i]), exponent })),
    }),
  );
}

/** The symbol as prefactor · Σ terms. */
export function instantiate(
  plan: Plan,
  args: readonly LinearForm[],
  indexNames: readonly string[],
): { prefactor: Term; terms: Term[] } {
  const series = seriesOf(plan, args, indexNames);
  return { prefactor: series.prefactor, terms: termsOf(series) };
}
