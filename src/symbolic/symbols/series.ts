import type { FactorialRatio, Series } from "./equations.js";
import { liftAffine, LinearForm } from "../algebra/linear-form.js";
import { type Plan, shapeOf } from "./shortest-series.js";
import { type Power, powers, type Term, term } from "../terms/term.js";

/**
 * The symbol as prefactor · Σ terms. Sums with concrete bounds are written out. The others stay open: their
 * indices are variables in the terms, with the given names.
 */
export function instantiate(
  { equation, symmetry, limits }: Plan,
  args: readonly LinearForm[],
  indexNames: readonly string[],
): { prefactor: Term; terms: Term[] } {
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
  const phase = LinearForm.sum(indices);
  const summand = ratio((series) => series.summand, 1);
  let points: number[][] = [[]];
  for (const limit of limits) {
    const values = Array.from({ length: limit === Infinity ? 1 : limit + 1 }, (_, value) => value);
    points = points.flatMap((point) => values.map((value) => [...point, value]));
  }
  const terms: Term[] = [];
  for (const point of points) {
    const factorials = summand.map(({ base, exponent }, i) => ({
      base: base.shifted(point.reduce((shift, value, k) => shift + value * steps[k][i], 0)),
      exponent,
    }));
    if (factorials.some(({ base }) => base.isConstant && base.constant < 0)) continue;
    terms.push(term({ phase: phase.shifted(point.reduce((sum, value) => sum + value) % 2), factorials }));
  }
  return { prefactor, terms };
}
