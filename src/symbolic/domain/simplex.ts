import { modulo, smallGcd } from "../algebra/int.js";
import { Memo } from "../memo.js";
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
  private readonly rows: number[][];
  private readonly denominators: number[];
  /** The constraint that each column stands for, or -1 for a direction in which nothing constrains. */
  private readonly labels: number[];
  readonly isEmpty: boolean;

  constructor(
    private readonly constraints: readonly Row[],
    private readonly dimension: number,
  ) {
    this.rows = constraints.map((row) => row.slice());
    this.labels = [-1];
    for (let k = 1; k <= dimension; k++) {
      this.rows.push(this.unit(k, 1, 0));
      this.labels.push(-1);
    }
    this.denominators = this.rows.map(() => 1);
    for (let column = 1; column <= dimension; column++) {
      const row = constraints.findIndex((_, i) => this.rows[i][column] !== 0);
      if (row >= 0) this.pivot(row, column);
    }
    this.isEmpty = !this.reachVertex();
  }

  private unit(unknown: number, coefficient: number, constant: number): number[] {
    const row = [constant];
    for (let k = 1; k <= this.dimension; k++) row.push(k === unknown ? coefficient : 0);
    return row;
  }

  private pivot(pivotRow: number, column: number): void {
    const source = this.rows[pivotRow].slice();
    const sourceDenominator = this.denominators[pivotRow];
    const scale = Math.abs(source[column]);
    for (let i = 0; i < this.rows.length; i++) {
      const row = this.rows[i];
      const factor = row[column] * Math.sign(source[column]);
      if (factor === 0) continue;
      let divisor = (this.denominators[i] *= scale);
      let size = divisor;
      for (let k = 0; k < row.length; k++) {
        const own = k === column ? 0 : row[k] * scale;
        const added = factor * (k === column ? sourceDenominator : -source[k]);
        size += Math.abs(own) + Math.abs(added);
        row[k] = own + added;
        if (divisor !== 1) divisor = smallGcd(row[k], divisor);
      }
      checkSafe(size);
      if (divisor === 1) continue;
      for (let k = 0; k < row.length; k++) row[k] /= divisor;
      this.denominators[i] /= divisor;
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
    const row = this.unit(0, 0, objective[0]);
    let denominator = 1;
    for (let unknown = 1; unknown <= this.dimension; unknown++) {
      if (objective[unknown] === 0) continue;
      const i = this.constraints.length + unknown - 1;
      const common = smallGcd(denominator, this.denominators[i]);
      const [own, theirs] = [this.denominators[i] / common, (objective[unknown] * denominator) / common];
      for (let k = 0; k < row.length; k++) row[k] = checkSafe(row[k] * own + theirs * this.rows[i][k]);
      denominator *= own;
    }
    if (row.some((value, k) => k > 0 && value !== 0 && this.labels[k] < 0)) return -Infinity;
    this.rows.push(row);
    this.denominators.push(denominator);
    const bounded = this.descend(row);
    this.rows.pop();
    const finalDenominator = this.denominators.pop() ?? 1;
    return bounded ? (row[0] + modulo(-row[0], finalDenominator)) / finalDenominator : -Infinity;
  }

  private descend(objective: Row): boolean {
    for (let column = this.firstColumn(objective, -1); column !== 0; column = this.firstColumn(objective, -1)) {
      let tightest = -1;
      for (let i = 0; i < this.constraints.length; i++) {
        const row = this.rows[i];
        if (row[column] >= 0) continue;
        if (tightest < 0 || row[0] * this.rows[tightest][column] > this.rows[tightest][0] * row[column]) tightest = i;
      }
      if (tightest < 0) return false;
      this.pivot(tightest, column);
    }
    return true;
  }

  /** False only where there certainly is no integer point. */
  hasIntegerPoint(budget = { branches: MAX_BRANCHES }): boolean {
    if (this.isEmpty) return false;
    for (let unknown = 1; unknown <= this.dimension; unknown++) {
      const i = this.constraints.length + unknown - 1;
      const excess = modulo(this.rows[i][0], this.denominators[i]);
      if (excess === 0) continue;
      if (budget.branches-- <= 0) return true;
      const below = (this.rows[i][0] - excess) / this.denominators[i];
      return [this.unit(unknown, -1, below), this.unit(unknown, 1, -below - 1)].some((cut) =>
        new Polyhedron([...this.constraints, cut], this.dimension).hasIntegerPoint(budget),
      );
    }
    return true;
  }
}

const openCones = new Memo<boolean>();

/** Whether there is a direction in which all the rows grow. */
export function isOpenCone(rows: readonly Row[], dimension: number): boolean {
  let key = `${dimension}`;
  for (let i = 0; i < rows.length; i++) for (let k = 1; k <= dimension; k++) key += `,${rows[i][k]}`;
  return openCones.get(
    key,
    () =>
      !new Polyhedron(
        rows.map((row) => row.with(0, -1)),
        dimension,
      ).isEmpty,
  );
}
