import { asInteger, modulo, smallGcd } from "../algebra/int.js";
import { checkSafe } from "../symbolic-errors.js";

/** row[0] + Σ row[k]·t_k, in integer unknowns t_k. */
export type Row = readonly number[];

/** Branch and bound need not end on an unbounded set; after this many nodes the set counts as not empty. */
const MAX_BRANCHES = 200;

/**
 * The polyhedron on which some rows are non-negative, held as an exact simplex tableau. Every constraint and every
 * unknown is a row over the current columns; pivots follow Bland's rule, so they never cycle.
 */
export class Polyhedron {
  /** The constraints, then the unknowns, then the objective while there is one. */
  private readonly rows: number[][] = [];
  private readonly denominators: number[] = [];
  /** The constraint that each column stands for, or -1 for a direction in which nothing constrains. */
  private readonly labels: number[] = [];
  readonly isEmpty: boolean;

  constructor(
    private readonly constraints: readonly Row[],
    private readonly dimension: number,
  ) {
    const { rows, denominators, labels } = this;
    for (let i = 0; i < constraints.length; i++) rows.push(constraints[i].slice());
    for (let k = 1; k <= dimension; k++) rows.push(this.unit(k, 1, 0));
    while (labels.length <= dimension) labels.push(-1);
    while (denominators.length < rows.length) denominators.push(1);
    for (let column = 1; column <= dimension; column++) {
      const row = constraints.findIndex((_, i) => rows[i][column] !== 0);
      if (row >= 0) this.pivot(row, column);
    }
    this.isEmpty = !this.reachVertex();
  }

  private unit(unknown: number, coefficient: number, constant: number): number[] {
    const row = [asInteger(constant)];
    for (let k = 1; k <= this.dimension; k++) row.push(k === unknown ? coefficient : 0);
    return row;
  }

  private pivot(pivotRow: number, column: number): void {
    const { rows, denominators } = this;
    const source = rows[pivotRow].slice();
    const sourceDenominator = denominators[pivotRow];
    const scale = Math.abs(source[column]);
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      if (row[column] === 0) continue;
      const factor = row[column] * Math.sign(source[column]);
      let divisor = (denominators[i] = asInteger(denominators[i] * scale));
      let size = divisor;
      for (let k = 0; k < row.length; k++) {
        const own = k === column ? 0 : row[k] * scale;
        const added = factor * (k === column ? sourceDenominator : -source[k]);
        size += Math.abs(own) + Math.abs(added);
        row[k] = asInteger(own + added);
        if (divisor !== 1) divisor = smallGcd(row[k], divisor);
      }
      checkSafe(size);
      if (divisor === 1) continue;
      for (let k = 0; k < row.length; k++) row[k] = asInteger(row[k] / divisor);
      denominators[i] = asInteger(denominators[i] / divisor);
    }
    this.labels[column] = pivotRow;
  }

  /** The column of lowest label in which a row has the given sign, or 0. */
  private firstColumn(row: Row, sign: number): number {
    let best = 0;
    for (let k = 1; k < row.length; k++) {
      if (row[k] * sign > 0 && (best === 0 || this.labels[k] < this.labels[best])) best = k;
    }
    return best;
  }

  private reachVertex(): boolean {
    for (;;) {
      const violated = this.constraints.findIndex((_, i) => this.rows[i][0] < 0);
      if (violated < 0) return true;
      const column = this.firstColumn(this.rows[violated], 1);
      if (column === 0) return false;
      this.pivot(violated, column);
    }
  }

  /** The least value of a row over the real points, rounded up; -Infinity if there is none. */
  minimum(objective: Row): number {
    const { rows, denominators } = this;
    const row = this.unit(0, 0, objective[0]);
    let denominator = 1;
    for (let unknown = 1; unknown <= this.dimension; unknown++) {
      if (objective[unknown] === 0) continue;
      const i = this.constraints.length + unknown - 1;
      const common = smallGcd(denominator, denominators[i]);
      const [own, theirs] = [denominators[i] / common, (objective[unknown] * denominator) / common];
      for (let k = 0; k < row.length; k++) row[k] = asInteger(checkSafe(row[k] * own + theirs * rows[i][k]));
      denominator *= own;
    }
    if (row.some((value, k) => k > 0 && value !== 0 && this.labels[k] < 0)) return -Infinity;
    rows.push(row);
    denominators.push(denominator);
    const bounded = this.descend(row);
    rows.pop();
    const finalDenominator = denominators.pop() ?? 1;
    return bounded ? (row[0] + modulo(-row[0], finalDenominator)) / finalDenominator : -Infinity;
  }

  private descend(objective: Row): boolean {
    const { rows } = this;
    for (let column = this.firstColumn(objective, -1); column !== 0; column = this.firstColumn(objective, -1)) {
      let tightest = -1;
      for (let i = 0; i < this.constraints.length; i++) {
        const row = rows[i];
        if (row[column] >= 0) continue;
        if (tightest < 0 || row[0] * rows[tightest][column] > rows[tightest][0] * row[column]) tightest = i;
      }
      if (tightest < 0) return false;
      this.pivot(tightest, column);
    }
    return true;
  }

  /** False only where there certainly is no integer point. */
  hasIntegerPoint(budget = { branches: MAX_BRANCHES }): boolean {
    const { rows, denominators, constraints, dimension } = this;
    if (this.isEmpty) return false;
    for (let unknown = 1; unknown <= dimension; unknown++) {
      const i = constraints.length + unknown - 1;
      const excess = modulo(rows[i][0], denominators[i]);
      if (excess === 0) continue;
      if (budget.branches-- <= 0) return true;
      const below = (rows[i][0] - excess) / denominators[i];
      return [this.unit(unknown, -1, below), this.unit(unknown, 1, -below - 1)].some((cut) =>
        new Polyhedron([...constraints, cut], dimension).hasIntegerPoint(budget),
      );
    }
    return true;
  }
}

/** Whether there is a direction in which all the rows grow. */
export function isOpenCone(rows: readonly Row[], dimension: number): boolean {
  const slopes = rows.map((row) => row.with(0, -1));
  return !new Polyhedron(slopes, dimension).isEmpty;
}
