import { modulo, smallGcd } from "../algebra/int.js";
import { LinearForm } from "../algebra/linear-form.js";
import { Memo } from "../memo.js";
import { checkSafe } from "../symbolic-errors.js";

/** A form on a lattice: (row[0] + Σ row[k]·t_k) / denominator, with the t_k any integers. */
interface LatticeForm {
  readonly row: readonly number[];
  readonly denominator: number;
  /** The numerator's values are this far apart; 0 for a constant. */
  readonly step: number;
}

/** The half-integer points at which some linear forms are integers. Variables it does not name are free. */
export class Lattice {
  // The cells of a table share their lattice, and ask about the same few forms.
  readonly openCones = new Memo<boolean>();
  private readonly units = new Memo<LinearForm>();
  private readonly integerFamilies = new Memo<boolean>();

  /** `vectors` holds doubled coordinates: first a point of the lattice, then a basis. */
  private constructor(
    readonly names: readonly string[],
    private readonly vectors: readonly (readonly number[])[],
  ) {}

  static halfIntegers(names: readonly string[]): Lattice {
    return new Lattice(names, [names.map(() => 0), ...names.map((own) => names.map((name) => (name === own ? 1 : 0)))]);
  }

  express(form: LinearForm): LatticeForm {
    const { vectors } = this;
    const row = [2 * form.constant];
    for (let k = 1; k < vectors.length; k++) row.push(0);
    let step = 0;
    let size = 0;
    for (let i = 0; i < form.names.length; i++) {
      const position = this.names.indexOf(form.names[i]);
      const coefficient = form.coefficients[i];
      if (position < 0) step = smallGcd(step, coefficient);
      else for (let k = 0; k < row.length; k++) size += Math.abs((row[k] += coefficient * vectors[k][position]));
    }
    checkSafe(size);
    for (let k = 1; k < row.length; k++) if (row[k] !== 0) step = smallGcd(step, row[k]);
    return { row, denominator: 2 * form.denominator, step };
  }

  isInteger(form: LinearForm): boolean {
    return this.integerFamilies.get(form.familyKey, () => {
      const { row, denominator, step } = this.express(form);
      return row[0] % denominator === 0 && step % denominator === 0;
    });
  }

  /** The multiple of a form, less a constant, that takes every integer value and is non-negative just where it is. */
  unit(form: LinearForm): LinearForm {
    return this.units.get(form.key, () => {
      const { row, denominator, step } = this.express(form);
      if (step === 0) return LinearForm.number(form.constant < 0 ? -1 : 0);
      return form.minus(LinearForm.number(modulo(row[0], step), denominator)).scaled(denominator, step);
    });
  }

  /** The points at which `form`, a form in this lattice's variables, is an integer; undefined if there is none. */
  where(form: LinearForm): Lattice | undefined {
    if (this.isInteger(form)) return this;
    const { row, denominator } = this.express(form);
    const [origin, ...basis] = this.vectors;
    const combine = (a: readonly number[], b: readonly number[], times: number) =>
      a.map((value, i) => checkSafe(value + times * b[i]));
    // Euclid's algorithm on the basis and one idle vector, of residue `denominator`, leaves one vector that moves the form.
    let mover: readonly number[] = origin.map(() => 0);
    let moved = denominator;
    const kept = basis.map((vector, k) => {
      let residue = modulo(row[k + 1], denominator);
      while (residue !== 0) {
        const times = Math.floor(moved / residue);
        [mover, vector] = [vector, combine(mover, vector, -times)];
        [moved, residue] = [residue, moved - times * residue];
      }
      return vector;
    });
    if (row[0] % moved !== 0) return undefined;
    return new Lattice(this.names, [combine(origin, mover, modulo(-row[0], denominator) / moved), ...kept]);
  }
}
