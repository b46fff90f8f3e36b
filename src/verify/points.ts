import { type Constraint, type Domain, zero } from "../symbolic/domain/domain.js";
import { eliminateReal, rootOf } from "../symbolic/domain/elimination.js";
import { LinearForm, type Substitution } from "../symbolic/algebra/linear-form.js";

/** Values tried in one search of a box. */
const MAX_STEPS = 300_000;

/** Of the values that are tried for a constant. */
const DENOMINATORS = [3, 7, 4, 1, 5, 2];

/** Doubled values of the variables that a domain's equations leave free. */
type Doubled = readonly number[];

export const equationsOf = (point: Substitution): Constraint[] =>
  [...point].map(([name, value]) => zero(LinearForm.variable(name).minus(value)));

/** Searches boxes around the origin for the points of a domain. */
export class PointFinder {
  private readonly free: readonly string[];
  private readonly lowest: readonly number[];
  private readonly highest: readonly number[];
  private readonly tests: readonly {
    is: Constraint["is"];
    row: number[];
    constant: number;
    modulus: number;
    last: number;
  }[];
  private seed = 1;
  private draws = 0;

  constructor(
    private readonly domain: Domain,
    private readonly variables: readonly string[],
  ) {
    this.free = variables.filter((name) => !domain.solutions.has(name) && !domain.reals.includes(name));
    this.lowest = this.free.map((name) => 2 * domain.minimum(LinearForm.variable(name)));
    this.highest = this.free.map((name) => 2 * domain.maximum(LinearForm.variable(name)));
    this.tests = domain.constraints
      .filter(({ is, form }) => is !== "zero" && !domain.hasReal(form))
      .map(({ is, form }) => {
        const row = this.free.map((name) => form.coefficientOf(name));
        const last = row.findLastIndex((coefficient) => coefficient !== 0);
        return { is, row, constant: 2 * form.constant, modulus: 2 * form.denominator, last };
      });
  }

  /** Park and Miller's generator: the same points on every run. */
  private random(below: number): number {
    this.seed = (this.seed * 48271) % 2147483647;
    return this.seed % below;
  }

  /** Up to `most` points with no doubled value beyond `reach`, depth first. */
  private search(reach: number, most: number, isRandom: boolean): Doubled[] {
    const low = this.lowest.map((value) => Math.max(value, -reach));
    const high = this.highest.map((value) => Math.min(value, reach));
    const found: Doubled[] = [];
    const point: number[] = [];
    let steps = 0;
    const canHold = ({ is, row, constant, modulus, last }: (typeof this.tests)[number]) => {
      if (is === "integer" && last !== point.length - 1) return true;
      const best = row.reduce(
        (sum, c, i) => sum + c * (i < point.length ? point[i] : c > 0 ? high[i] : low[i]),
        constant,
      );
      return is === "integer" ? best % modulus === 0 : best >= 0;
    };
    const extend = (): void => {
      if (!this.tests.every(canHold)) return;
      const next = point.length;
      if (next === this.free.length) return void found.push([...point]);
      const count = high[next] - low[next] + 1;
      const start = isRandom && count > 0 ? this.random(count) : 0;
      for (let k = 0; k < count && found.length < most && steps++ < MAX_STEPS; k++) {
        point.push(low[next] + ((start + k) % count));
        extend();
        point.pop();
      }
    };
    extend();
    return found;
  }

  /** A fraction for a constant, on a domain that leaves only constants free. */
  private constantValue(name: string, domain: Domain): LinearForm {
    const variable = LinearForm.variable(name);
    const bounds = domain.reals.filter((other) => other !== name).reduce(eliminateReal, [...domain.realBounds]);
    const [low, high] = [1, -1].map((side) =>
      bounds
        .filter(({ form }) => form.coefficientOf(name) * side > 0)
        .map(({ form }) => rootOf(form, variable))
        .sort((a, b) => side * (b.value - a.value))
        .at(0),
    );
    if (low && high) return low.plus(high.minus(low).scaled(1 + this.random(6), 7));
    const denominator = DENOMINATORS[this.draws++ % DENOMINATORS.length];
    const size = LinearForm.number(1 + this.random(Math.min(this.draws, 40)), denominator);
    return low?.plus(size) ?? high?.minus(size) ?? (this.random(2) === 0 ? size : size.negated().shifted(1));
  }

  private substitution(point: Doubled): Substitution {
    const values = new Map(this.free.map((name, i) => [name, LinearForm.number(point[i], 2)]));
    for (const name of this.domain.reals.filter((real) => !this.domain.solutions.has(real))) {
      const rest = this.domain.and(equationsOf(values)) ?? this.domain;
      values.set(name, this.constantValue(name, rest));
    }
    return new Map(
      this.variables.map((name) => [name, this.domain.reduce(LinearForm.variable(name)).substitute(values)]),
    );
  }

  /**
   * Up to `count` of the smallest points, in ascending order, and then up to `count` more at random from farther
   * out. A point's size is its largest value, then the sum of their sizes; positive values come first.
   */
  private *latticePoints(count: number): Generator<Doubled> {
    const sizeOf = (point: Doubled) => Math.max(0, ...point.map(Math.abs));
    const weightOf = (point: Doubled) => point.reduce((sum, value) => sum + Math.abs(value) - value / 1e4, 0);
    const outermost = Math.max(0, ...[...this.lowest, ...this.highest].map(Math.abs));
    const seen = new Set<string>();
    const isNew = (point: Doubled) => seen.size < seen.add(point.join()).size;
    let reach = 0;
    for (let step = 1, round = 0; seen.size < count && round < 4 * count && reach < 2 ** 44; reach += step, round++) {
      const points = this.search(reach, Infinity, false).sort(
        (a, b) => sizeOf(a) - sizeOf(b) || weightOf(a) - weightOf(b),
      );
      for (const point of points) if (seen.size < count && isNew(point)) yield point;
      if (reach >= outermost && seen.size < count) return;
      step = points.length === 0 && reach > 8 ? 2 * step : 1;
    }
    for (let attempt = 0; attempt < count; attempt++) {
      for (const point of this.search(reach + this.random(24), 1, true)) if (isNew(point)) yield point;
    }
  }

  /** The same with values for the constants. Where the points are few, they come again with other values. */
  *points(count: number): Generator<Substitution> {
    const found: Doubled[] = [];
    const seen = new Set<string>();
    const isNew = (point: Substitution) => seen.size < seen.add([...point.values()].map(({ key }) => key).join()).size;
    for (const doubled of this.latticePoints(count)) {
      found.push(doubled);
      const point = this.substitution(doubled);
      if (isNew(point)) yield point;
    }
    for (let i = found.length; i < count && found.length > 0 && this.draws > 0; i++) {
      const point = this.substitution(found[i % found.length]);
      if (isNew(point)) yield point;
    }
  }
}
