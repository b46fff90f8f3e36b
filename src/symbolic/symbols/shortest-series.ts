// Chooses the image of a symbol, under its symmetries, whose series is shortest. An index ends where a factorial below
// the line turns negative, so a sum is finite if one of those factorials has no variable in it.
// In (j j 1; m -m 0), an image with the 1 in the right column has a factorial such as (1-z)!: two terms for every j.
import type { Equation } from "./equations.js";
import { type LinearForm, namesIn } from "../algebra/linear-form.js";
import type { Symmetry } from "./symmetries.js";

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

/** How the factorials of an equation's summand, those above the line first, depend on the arguments and indices. */
interface Shape {
  /** For each factorial, its coefficient of each argument. */
  readonly rows: readonly (readonly number[])[];
  /** For each index, its coefficient in each factorial. */
  readonly steps: readonly (readonly number[])[];
  /** For each index, the factorials that bound it: Eqs. (4), (8) and (11) to (13). */
  readonly bounds: readonly (readonly number[])[];
}

const shapes = new Map<Equation, Shape>();

export function shapeOf(equation: Equation, arity: number): Shape {
  let shape = shapes.get(equation);
  if (!shape) {
    const size = arity + equation.indices.length;
    const [atZero, ...atUnits] = Array.from(
      { length: size + 1 },
      (_, unit) => equation.series(Array.from({ length: size }, (_, i) => Number(i + 1 === unit))).summand,
    );
    const origin = [...atZero.over, ...atZero.under];
    const columns = atUnits.map(({ over, under }) => [...over, ...under].map((value, i) => value - origin[i]));
    const steps = columns.slice(arity);
    const fallsWith = (own: readonly number[], i: number) => steps.every((step) => step[i] === (step === own ? -1 : 0));
    shape = {
      rows: origin.map((_, i) => columns.slice(0, arity).map((column) => column[i])),
      steps,
      bounds: steps.map((own) =>
        [...origin.keys()].filter((i) => i >= atZero.over.length && origin[i] === 0 && fallsWith(own, i)),
      ),
    };
    shapes.set(equation, shape);
  }
  return shape;
}

function dot(row: readonly number[], values: readonly number[]): number {
  let total = 0;
  for (let i = 0; i < row.length; i++) total += row[i] * values[i];
  return total;
}

/** What the variables alone decide about an image. */
interface Prospect {
  readonly symmetry: Symmetry;
  /** For each index, its bounds that are concrete. */
  readonly bounds: readonly (readonly number[])[];
  /** For each index, the factorials with variables that move with it; each step adds that much to the degree. */
  readonly moving: readonly number[];
  readonly open: number;
}

/** One image for each set of bounds and degrees: the others would give a sum that is just as long. */
function distinct(prospects: readonly Prospect[], rows: Shape["rows"], arity: number): Prospect[] {
  const generic = Array.from({ length: arity }, (_, i) => 5 ** i);
  const found = new Map<string, Prospect>();
  for (const prospect of prospects) {
    const image = prospect.symmetry.image(generic);
    const key = prospect.bounds
      .map((own, k) => `${own.map((i) => dot(rows[i], image)).sort()} ${prospect.moving[k]}`)
      .sort()
      .join();
    if (!found.has(key)) found.set(key, prospect);
  }
  return [...found.values()];
}

/** The cells of a table differ only in their constants, so the last survey of each equation is kept. */
const lastSurveys = new Map<
  Equation,
  { readonly key: string; readonly prospects: readonly Prospect[]; sifted?: Prospect[] }
>();

/** The images with the fewest sums that have no concrete bound. */
function bestProspects(equation: Equation, symmetries: readonly Symmetry[], args: readonly LinearForm[]) {
  // The search runs on numbers: sin 1, sin 2, ... are independent over the rationals, so only a constant has slope 0.
  const names = namesIn(args);
  const generic = names.map((_, i) => Math.sin(i + 1));
  const slopes = args.map(
    (form) =>
      dot(
        names.map((name) => form.coefficientOf(name)),
        generic,
      ) / form.denominator,
  );
  const known = lastSurveys.get(equation);
  const { rows, steps, bounds } = shapeOf(equation, args.length);
  if (known?.key === slopes.join()) {
    return known.prospects[0].open > 0
      ? known.prospects
      : (known.sifted ??= distinct(known.prospects, rows, args.length));
  }
  const noise = 1e-13 * Math.max(1, ...slopes.map(Math.abs));
  let prospects: Prospect[] = [];
  for (const symmetry of symmetries) {
    const image = symmetry.image(slopes);
    let open = 0;
    const concrete: number[][] = [];
    for (let k = 0; k < bounds.length; k++) {
      const own: number[] = [];
      for (let i = 0; i < bounds[k].length; i++)
        if (Math.abs(dot(rows[bounds[k][i]], image)) < noise) own.push(bounds[k][i]);
      if (own.length === 0) open++;
      concrete.push(own);
    }
    if (prospects.length > 0 && open > prospects[0].open) continue;
    if (prospects.length > 0 && open < prospects[0].open) prospects = [];
    const moving = steps.map(() => 0);
    for (let i = 0; i < rows.length; i++) {
      if (Math.abs(dot(rows[i], image)) >= noise)
        for (let k = 0; k < steps.length; k++) moving[k] += Math.abs(steps[k][i]);
    }
    prospects.push({ symmetry, bounds: concrete, moving, open });
  }

  lastSurveys.set(equation, { key: slopes.join(), prospects });
  return prospects;
}

/** Of the images of a symbol with the fewest open sums, those with the fewest terms first, then the lowest degree. */
export function rankedPlans(equation: Equation, symmetries: readonly Symmetry[], args: readonly LinearForm[]): Plan[] {
  const { rows } = shapeOf(equation, args.length);
  const constants = args.map((form) => form.value);
  const plans = bestProspects(equation, symmetries, args).map(({ symmetry, bounds, moving }) => {
    const image = symmetry.image(constants);
    const limits: number[] = [];
    let length = 1;
    let degree = 0;
    for (let k = 0; k < bounds.length; k++) {
      let limit = Infinity;
      for (let i = 0; i < bounds[k].length; i++) limit = Math.min(limit, Math.round(dot(rows[bounds[k][i]], image)));
      limits.push(limit);
      if (limit === Infinity) continue;
      length *= limit + 1;
      degree += limit * moving[k];
    }
    return { equation, symmetry, limits, length, degree };
  });
  return plans.sort((a, b) => a.length - b.length || a.degree - b.degree);
}

/** An equation as it stands, with all its sums open. */
export function openPlan(equation: Equation): Plan {
  return { equation, symmetry: IDENTITY, limits: equation.indices.map(() => Infinity), length: 1 };
}
