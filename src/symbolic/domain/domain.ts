// Sets of points, and what holds on them. Equations are solved, integrality conditions become a lattice, and the
// inequalities a polyhedron in that lattice's integer coordinates, on which the simplex method finds least values.
// The rules of (j j 1; m -m 0) are 2j >= 1, |m| <= j and j-m an integer. So the least value of 2j+1 is 2, and a
// formula may divide by it; but j+m can vanish, and 2m need not be even.
import { TooLarge } from "../../numeric/errors.js";
import { asInteger } from "../algebra/int.js";
import { distinctBounds, eliminateReal, solveEquations } from "./elimination.js";
import { Lattice } from "./lattice.js";
import { compareForms, familiesKey, LinearForm, namesIn, type Substitution } from "../algebra/linear-form.js";
import { Memo } from "../memo.js";
import { isOpenCone, Polyhedron, type Row } from "./simplex.js";

export interface Constraint {
  readonly is: "zero" | "integer" | "nonNegative" | "positive";
  readonly form: LinearForm;
}

export const zero = (form: LinearForm): Constraint => ({ is: "zero", form });
export const integer = (form: LinearForm): Constraint => ({ is: "integer", form });
export const nonNegative = (form: LinearForm): Constraint => ({ is: "nonNegative", form });
export const positive = (form: LinearForm): Constraint => ({ is: "positive", form });

const hasAny = (form: LinearForm, names: readonly string[]): boolean => names.some((name) => form.names.includes(name));

/** An inequality in half-integers as form >= 0. A positive form is at least its smallest step. */
const closed = ({ is, form }: Constraint): LinearForm =>
  is === "positive" ? form.minus(LinearForm.number(1, 2 * form.denominator)) : form;

/** The ways in which a form can miss the integers, each of which becomes a domain of its own. */
const MAX_RESIDUES = 64;

const lattices = new Memo<ReturnType<typeof latticeOf>>();

/** The points at which all the forms are integers, and the forms that it takes to say so; null if there is none. */
function latticeOf(
  names: readonly string[],
  integers: readonly LinearForm[],
): { lattice: Lattice; independent: readonly LinearForm[] } | null {
  let lattice = Lattice.halfIntegers(names);
  const independent: LinearForm[] = [];
  for (const form of integers) {
    const smaller = lattice.where(form);
    if (!smaller) return null;
    if (smaller !== lattice) independent.push(form.shifted(-form.offset));
    lattice = smaller;
  }
  return { lattice, independent };
}

/** The bounds in steps of 1, and only the tightest of each family. Undefined if one can never hold. */
function tightestBounds(bounds: readonly LinearForm[], lattice: Lattice): Map<string, LinearForm> | undefined {
  const tightest = new Map<string, LinearForm>();
  for (let i = 0; i < bounds.length; i++) {
    const form = bounds[i].isConstant ? bounds[i] : lattice.unit(bounds[i]);
    if (form.isConstant) {
      if (form.constant < 0) return undefined;
      continue;
    }
    const known = tightest.get(form.familyKey);
    if (!known || form.constant < known.constant) tightest.set(form.familyKey, form);
  }
  return tightest;
}

/**
 * A non-empty set of integer and half-integer points, cut out by linear equations, integrality conditions and
 * inequalities. The equations are solved, implied ones included; the rest is stated in the variables that are left.
 * The variables named in `reals` take any real value instead. `realBounds` holds the inequalities that have one, and
 * `inequalities` includes all that those imply for the other variables.
 */
export class Domain {
  static readonly ALL = new Domain(new Map(), [], Lattice.halfIntegers([]), new Map());

  readonly inequalities: readonly LinearForm[];
  private tableau: Polyhedron | undefined = undefined;
  private readonly minima = new Map<string, number>();

  private constructor(
    readonly solutions: Substitution,
    readonly integers: readonly LinearForm[],
    readonly lattice: Lattice,
    /** The inequalities by family. */
    private readonly bounds: ReadonlyMap<string, LinearForm>,
    readonly reals: readonly string[] = [],
    readonly realBounds: readonly Constraint[] = [],
  ) {
    this.inequalities = Array.from(bounds.values());
  }

  private get polyhedron(): Polyhedron {
    return (this.tableau ??= new Polyhedron(this.rowsOf(this.inequalities), this.lattice.names.length));
  }

  /** Whether all the inequalities can grow at once. No polynomial is then 0 on the whole domain. */
  get isOpen(): boolean {
    return this.isOpenCone(this.inequalities);
  }

  private isOpenCone(forms: readonly LinearForm[]): boolean {
    const { lattice } = this;
    return lattice.openCones.get(familiesKey(forms), () => isOpenCone(this.rowsOf(forms), lattice.names.length));
  }

  /** Every point, where some variables are real. */
  static over(reals: readonly string[]): Domain {
    return reals.length === 0 ? Domain.ALL : new Domain(new Map(), [], Domain.ALL.lattice, new Map(), reals);
  }

  /** Undefined if no point meets the constraints. */
  static of(constraints: readonly Constraint[], reals: readonly string[] = []): Domain | undefined {
    const equations: LinearForm[] = [];
    for (let i = 0; i < constraints.length; i++) if (constraints[i].is === "zero") equations.push(constraints[i].form);
    const solutions = solveEquations(equations.sort(compareForms), reals);
    if (!solutions) return undefined;
    const integers: LinearForm[] = [];
    const bounds: LinearForm[] = [];
    let realBounds: Constraint[] = [];
    for (let i = 0; i < constraints.length; i++) {
      const { is } = constraints[i];
      if (is === "zero") continue;
      const form = constraints[i].form.substitute(solutions);
      if (is === "integer") integers.push(form);
      else if (reals.length > 0 && hasAny(form, reals)) realBounds.push({ is, form });
      else bounds.push(closed({ is, form }));
    }
    solutions.forEach((value, name) => reals.includes(name) || integers.push(value.scaled(2).substitute(solutions)));
    if (realBounds.length > 0) {
      realBounds = distinctBounds(realBounds);
      bounds.push(...reals.reduce(eliminateReal, realBounds).map(closed));
    }
    const names = namesIn(integers.concat(bounds));
    const found = lattices.get(`${names.join()};${familiesKey(integers)}`, () => latticeOf(names, integers));
    if (!found) return undefined;
    const { lattice, independent } = found;
    const tightest = tightestBounds(bounds, lattice);
    if (!tightest) return undefined;
    const domain = new Domain(solutions, independent, lattice, tightest, reals, realBounds);
    // Where all the inequalities can grow at once, there are integer points, and none is an equation in disguise.
    if (domain.isOpen) return domain.withRealsPinned();
    if (!domain.polyhedron.hasIntegerPoint()) return undefined;
    const pinned = domain.inequalities.filter((form) => domain.valueCount(form) === 1);
    if (pinned.length === 0) return domain.withRealsPinned();
    return domain.and(pinned.map((form) => zero(form.shifted(-domain.maximum(form)))));
  }

  /** Turns g >= 1 and g <= 1 into g = 1. */
  private withRealsPinned(): Domain | undefined {
    const pinned = this.realBounds.find(({ is, form }) => {
      const implied = is === "positive" ? [] : this.reals.reduce(eliminateReal, [...this.realBounds, positive(form)]);
      return implied.some((bound) => this.maximum(closed(bound)) < 0);
    });
    return pinned ? this.and([zero(pinned.form)]) : this;
  }

  hasReal(form: LinearForm): boolean {
    return this.reals.length > 0 && hasAny(this.reduce(form), this.reals);
  }

  private rowsOf(integerValued: readonly LinearForm[]): Row[] {
    const rows: Row[] = [];
    for (let i = 0; i < integerValued.length; i++) {
      const { row, denominator } = this.lattice.express(integerValued[i]);
      const reduced: number[] = [];
      for (let k = 0; k < row.length; k++) reduced.push(asInteger(row[k] / denominator));
      rows.push(reduced);
    }
    return rows;
  }

  get equations(): LinearForm[] {
    return [...this.solutions].map(([name, value]) => LinearForm.variable(name).minus(value));
  }

  get constraints(): Constraint[] {
    return [
      ...this.equations.map(zero),
      ...this.integers.map(integer),
      ...this.inequalities.map(nonNegative),
      ...this.realBounds,
    ];
  }

  and(constraints: readonly Constraint[]): Domain | undefined {
    return Domain.of(this.constraints.concat(constraints), this.reals);
  }

  /** The form in the variables that the equations leave. */
  reduce(form: LinearForm): LinearForm {
    return form.substitute(this.solutions);
  }

  /** The integer-valued form, in steps of 1, that is non-negative just where `form` is. A real form has no steps. */
  unit(form: LinearForm): LinearForm {
    return this.hasReal(form) ? this.reduce(form) : this.lattice.unit(this.reduce(form));
  }

  isInteger(form: LinearForm): boolean {
    return !this.hasReal(form) && this.lattice.isInteger(this.reduce(form));
  }

  /** A lower bound that is nearly always the least value, and that is one of the values on the lattice. */
  minimum(unreduced: LinearForm): number {
    const form = this.reduce(unreduced);
    if (form.isConstant) return form.value;
    let atOffsetZero = this.minima.get(form.familyKey);
    if (atOffsetZero === undefined) {
      const { row, denominator, step } = this.lattice.express(form.shifted(-form.offset));
      const isFree = form.names.some((name) => !this.lattice.names.includes(name));
      const steps = isFree ? -Infinity : this.polyhedron.minimum(row.map((value, k) => (k === 0 ? 0 : value / step)));
      atOffsetZero = (row[0] + step * steps) / denominator;
      // ALL outlives every call, so it keeps nothing.
      if (!isFree) this.minima.set(form.familyKey, atOffsetZero);
    }
    return atOffsetZero + form.offset;
  }

  maximum(form: LinearForm): number {
    return 0 - this.minimum(form.negated());
  }

  /** How many values an integer-valued form in steps of 1 can take. */
  valueCount(unit: LinearForm): number {
    const most = this.maximum(unit);
    return most === Infinity ? most : most - this.minimum(unit) + 1;
  }

  implies({ is, form }: Constraint): boolean {
    if (is === "zero") return this.reduce(form).isZero;
    if (is === "integer") return this.isInteger(form);
    return is === "nonNegative" ? this.isNonNegative(form) : !this.and(this.opposites({ is, form }));
  }

  isNonNegative(form: LinearForm): boolean {
    if (this.hasReal(form)) return !this.and([positive(form.negated())]);
    if (this.isPlainlyNonNegative(form)) return true;
    const least = this.minimum(form);
    return least >= 0 || (least > -Infinity && !this.admits(this.inequalities, this.unit(form).negated().shifted(-1)));
  }

  /** Whether one of the inequalities says so by itself, which spares the simplex method. */
  isPlainlyNonNegative(form: LinearForm): boolean {
    const bound = this.bounds.get(form.familyKey);
    return bound !== undefined && form.constant >= bound.constant;
  }

  canVanish(form: LinearForm): boolean {
    if (this.isPlainlyNonNegative(form.shifted(-1))) return false;
    return this.minimum(form) <= 0 && this.maximum(form) >= 0 && this.and([zero(form)]) !== undefined;
  }

  /** Whether a point of the lattice meets these inequalities, all in steps of 1. */
  admits(inequalities: readonly LinearForm[], another: LinearForm): boolean {
    const forms = [...inequalities, another];
    return this.isOpenCone(forms) || new Polyhedron(this.rowsOf(forms), this.lattice.names.length).hasIntegerPoint();
  }

  /** The parts on which a bounded form takes each of its values. */
  slices(form: LinearForm): Domain[] {
    const unit = this.unit(form);
    const least = this.minimum(unit);
    return Array.from(
      { length: this.valueCount(unit) },
      (_, i) => this.and([zero(unit.shifted(-least - i))]) ?? [],
    ).flat();
  }

  /** Disjoint domains that together hold the points at which some constraint fails. */
  without(constraints: readonly Constraint[]): Domain[] {
    const first = constraints.findIndex((constraint) => !this.implies(constraint));
    if (first < 0) return [];
    const failing = this.opposites(constraints[first]).flatMap((opposite) => this.and([opposite]) ?? []);
    return [...failing, ...(this.and([constraints[first]])?.without(constraints.slice(first + 1)) ?? [])];
  }

  private opposites({ is, form }: Constraint): Constraint[] {
    if (is === "positive") return [nonNegative(form.negated())];
    if (is === "nonNegative") return [positive(form.negated())];
    if (is === "zero") return [positive(form.negated()), positive(form)];
    const residues = 2 * this.reduce(form).denominator;
    if (residues > MAX_RESIDUES)
      throw new TooLarge(`A fraction with denominator ${residues / 2} gives too many cases.`);
    return Array.from({ length: residues - 1 }, (_, k) => integer(form.minus(LinearForm.number(k + 1, residues))));
  }
}
