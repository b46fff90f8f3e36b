import type { Equation, FactorialRatio, Series } from "./equations.js";
import { liftAffine, LinearForm, namesIn } from "./linear-form.js";
import type { Symmetry } from "./symmetries.js";
import { type Power, powers, type Term, term } from "./term.js";

/** An equation applied to an image of a symbol. */
export interface Plan {
  readonly equation: Equation;
  readonly symmetry: Symmetry;
  /** Each index runs from 0 to this number; Infinity where no bound is concrete. */
  readonly limits: readonly number[];
  /** Terms in the sums that have concrete bounds. */
  readonly length: number;
}

const IDENTITY: Symmetry = { image: (args) => [...args], phase: () => 0 };

const summandOf = ({ summand }: Series): number[] => summand.over.concat(summand.under);

/** For each index, how each factorial of the summand moves with it. */
function summandSteps({ indices, series }: Equation, arity: number): { origin: number[]; steps: number[][] } {
  const atUnit = (unit: number) =>
    summandOf(series(Array.from({ length: arity + indices.length }, (_, i) => (i === unit ? 1 : 0))));
  const origin = atUnit(-1);
  return { origin, steps: indices.map((_, k) => atUnit(arity + k).map((value, i) => value - origin[i])) };
}

/** The images of a symbol, those with the fewest open sums first, then the fewest terms, then the lowest degree. */
export function rankedPlans(equation: Equation, symmetries: readonly Symmetry[], args: readonly LinearForm[]): Plan[] {
  const { origin, steps } = summandSteps(equation, args.length);
  const zeros = equation.indices.map(() => 0);
  const firstUnder = equation.series([...args.map(() => 0), ...zeros]).summand.over.length;
  // The bounds of Eqs. (4), (8) and (11) to (13): the factorials below the line that fall with one index alone.
  const bounds = steps.map((own) =>
    origin.flatMap((constant, i) =>
      i >= firstUnder && constant === 0 && steps.every((step) => step[i] === (step === own ? -1 : 0)) ? [i] : [],
    ),
  );
  // The search runs on numbers: sin 1, sin 2, ... are independent over the rationals, so only a constant form moves by 0.
  const names = namesIn(args);
  const slopes = args.map(
    (form) => names.reduce((sum, name, i) => sum + form.coefficientOf(name) * Math.sin(i + 1), 0) / form.denominator,
  );
  const constants = args.map((form) => form.value);
  const noise = 1e-13 * Math.max(1, ...slopes.map(Math.abs));
  const ranked = symmetries.map((symmetry) => {
    const at = (values: readonly number[]) => summandOf(equation.series(symmetry.image(values).concat(zeros)));
    const isConcrete = at(slopes).map((value, i) => Math.abs(value - origin[i]) < noise);
    let values: number[] | undefined;
    let [open, length, degree] = [0, 1, 0];
    const limits = bounds.map((own, k) => {
      let limit = Infinity;
      for (const i of own) if (isConcrete[i]) limit = Math.min(limit, Math.round((values ??= at(constants))[i]));
      if (limit === Infinity) open++;
      else {
        length *= limit + 1;
        for (let i = 0; i < origin.length; i++) if (steps[k][i] !== 0 && !isConcrete[i]) degree += limit;
      }
      return limit;
    });
    return { equation, symmetry, limits, length, open, degree };
  });
  return ranked.sort((a, b) => a.open - b.open || a.length - b.length || a.degree - b.degree);
}

/** An equation as it stands, with all its sums open. */
export function openPlan(equation: Equation): Plan {
  return { equation, symmetry: IDENTITY, limits: equation.indices.map(() => Infinity), length: 1 };
}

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
  const { steps } = summandSteps(equation, args.length);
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
