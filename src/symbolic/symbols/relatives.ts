// Derives once the symbols that a symmetry relates. Some symmetries of a symbol with variables give a symbol of the
// same shape again, with the variables exchanged, negated or shifted. The formula of one is then that of the other.
// {a b c; 2 c+2 b-1} is {a c b; 2 b-1 c+2}, so it is the formula of {a b c; 2 c-1 b+2} with b and c exchanged. It is also
// {a c+2 b-1; 2 b c}, so it is that of {a b c; 2 c+1 b-2} with c+2 for b and b-1 for c.
import { Radical } from "../../numeric/exact/radical.js";
import { changeVariables } from "../algebra/change-of-variables.js";
import { LinearForm, namesIn, type Substitution } from "../algebra/linear-form.js";
import type { Polynomial } from "../algebra/polynomial.js";
import { simplestPhase } from "../domain/congruences.js";
import type { Domain } from "../domain/domain.js";
import { Memo } from "../memo.js";
import { canonicalTerm, isDefinedOn } from "../terms/canonical.js";
import { negateTerm, type Piece, type Power, type Term } from "../terms/term.js";
import { type Method, type Recollection, recalling } from "./closed-form.js";
import type { Symmetry } from "./symmetries.js";

type Forms = readonly LinearForm[];

/** Monomials and factors that are kept, in about 30 MB. With more, the store starts afresh. */
const CAPACITY = 400_000;

/** A symmetry that keeps the shape: in the image, variable k stands where variable `targets[k]` did, times `signs[k]`. */
interface Relation {
  readonly symmetry: Symmetry;
  readonly targets: readonly number[];
  readonly signs: readonly number[];
  /** The part of the symmetry's phase that has the variables. */
  readonly phase: LinearForm;
}

/** Arguments without their constants. */
interface Shape {
  readonly key: string;
  readonly names: readonly string[];
  /** For each variable, its coefficient in each argument. */
  readonly columns: readonly (readonly number[])[];
  /** For each variable, an argument that is ± that variable alone. */
  readonly anchors: readonly number[];
  readonly relations: readonly Relation[];
}

/** A symbol of some shape is the one with the constants in `key`, which are 0 at the anchors, at variables + `origin`. */
interface Position {
  readonly key: string;
  readonly origin: readonly number[];
}

interface Known {
  readonly origin: readonly number[];
  readonly terms: readonly Term[];
}

/** A known symbol whose formula, with its variables shifted, is that of an image of the wanted one. */
interface Match {
  readonly relation: Relation;
  readonly terms: readonly Term[];
  readonly shifts: readonly number[];
  readonly cost: number;
}

const constantsOf = (args: Forms): number[] => args.map((form) => form.value);

const isMultiple = (a: readonly number[], b: readonly number[], sign: number): boolean =>
  a.every((value, i) => value === sign * b[i]);

function relationsOf(names: Shape["names"], columns: Shape["columns"], symmetries: readonly Symmetry[]): Relation[] {
  const relations: Relation[] = [];
  for (const symmetry of symmetries) {
    const targets: number[] = [];
    const signs: number[] = [];
    const keepsShape = columns.every((column) => {
      const image = symmetry.image(column);
      const target = columns.findIndex((other) => isMultiple(image, other, 1) || isMultiple(image, other, -1));
      if (target < 0) return false;
      targets.push(target);
      signs.push(isMultiple(image, columns[target], 1) ? 1 : -1);
      return true;
    });
    if (keepsShape)
      relations.push({ symmetry, targets, signs, phase: LinearForm.of(names, columns.map(symmetry.phase), 0) });
  }
  return relations;
}

/** Null unless the coefficients are integers and each variable is, up to its sign and a constant, one of the arguments. */
function shapeOf(key: string, args: Forms, method: Method): Shape | null {
  const names = namesIn(args);
  const columns = names.map((name) => args.map((form) => form.coefficientOf(name) / form.denominator));
  const anchors = columns.map((column) =>
    args.findIndex((form, i) => form.names.length === 1 && Math.abs(column[i]) === 1),
  );
  if (anchors.includes(-1) || !columns.flat().every(Number.isInteger)) return null;
  return { key, names, columns, anchors, relations: relationsOf(names, columns, method.symmetries()) };
}

function positionOf({ key, columns, anchors }: Shape, constants: readonly number[]): Position {
  const origin: number[] = [];
  for (let k = 0; k < columns.length; k++) origin.push(constants[anchors[k]] * columns[k][anchors[k]]);
  for (let i = 0; i < constants.length; i++) {
    let rest = constants[i];
    for (let k = 0; k < columns.length; k++) rest -= columns[k][i] * origin[k];
    key += ` ${2 * rest}`;
  }
  return { key, origin };
}

function sizeOf(terms: readonly Term[]): number {
  const sizes = terms.flatMap(({ linears, polynomials }) => [
    linears.length,
    ...polynomials.map(({ base }) => base.size),
  ]);
  return sizes.reduce((total, size) => total + size, 1);
}

/** The formulas derived so far in one table. */
export class Relatives implements Recollection {
  private readonly shapes = new Memo<Shape | null>();
  private readonly known = new Map<string, Known>();
  private size = 0;

  /** Does some work, in which symbols are derived with this store. */
  during<T>(work: () => T): T {
    return recalling(this, work);
  }

  private shape(method: Method, args: Forms): Shape | null {
    if (args.some((form) => form.denominator > 2)) return null;
    let key = method.name;
    for (const { names, coefficients, denominator } of args) {
      key += ",";
      for (let k = 0; k < names.length; k++) key += `${names[k]} ${coefficients[k] / denominator} `;
    }
    return this.shapes.get(key, () => shapeOf(key, args, method));
  }

  remember(method: Method, args: Forms, { domain, terms }: Piece, phase: LinearForm): void {
    // On an open domain, all the images of a symbol come to one formula, unless factorials were written to suit the domain.
    const shape = terms.every(({ factorials }) => factorials.length === 0) && domain.isOpen && this.shape(method, args);
    if (!shape) return;
    // Another domain need not make the same forms integers, so the phase is kept as the series has it.
    const isNegated = simplestPhase(phase, domain).sign < 0;
    const general = terms.map((value) => ({ ...(isNegated ? negateTerm(value) : value), phase }));
    this.store(positionOf(shape, constantsOf(args)), general);
  }

  private store({ key, origin }: Position, terms: readonly Term[]): void {
    if (this.size > CAPACITY) {
      this.known.clear();
      this.size = 0;
    }
    this.size += sizeOf(terms);
    this.known.set(key, { origin, terms });
  }

  recall(method: Method, args: Forms, domain: Domain): Term[] | undefined {
    const shape = this.shape(method, args);
    const constants = constantsOf(args);
    const match = shape && this.nearest(shape, constants);
    if (!match) return undefined;
    const { symmetry, targets, signs, phase } = match.relation;
    const values = new Map<string, LinearForm>();
    for (let k = 0; k < targets.length; k++) {
      values.set(
        shape.names[targets[k]],
        LinearForm.of([shape.names[k]], [2 * signs[k]], 2 * match.shifts[targets[k]], 2),
      );
    }
    const wholePhase = phase.plus(LinearForm.number(2 * symmetry.phase(constants), 2));
    const terms = match.terms.map((value) => changedTerm(value, values, wholePhase));
    if (match.cost > 0) this.store(positionOf(shape, constants), terms);
    const closed = terms.map((value) => canonicalTerm(value, domain));
    return closed.every((value) => isDefinedOn(value, domain)) ? closed : undefined;
  }

  /** A shift takes arithmetic on the polynomial, and an exchange none. So the relative with the fewest shifts is best. */
  private nearest(shape: Shape, constants: readonly number[]): Match | undefined {
    let best: Match | undefined;
    for (let i = 0; i < shape.relations.length && best?.cost !== 0; i++) {
      const relation = shape.relations[i];
      const { key, origin } = positionOf(shape, relation.symmetry.image(constants));
      const known = this.known.get(key);
      if (!known) continue;
      const shifts: number[] = [];
      let cost = 0;
      for (let k = 0; k < origin.length; k++) {
        shifts.push(origin[k] - known.origin[k]);
        if (shifts[k] !== 0) cost++;
      }
      if (!best || cost < best.cost) best = { relation, terms: known.terms, shifts, cost };
    }
    return best;
  }
}

/** Most factors are in runs of one family, and a run needs only one substitution. */
function changedFactors(factors: Term["linears"], values: Substitution): Power<LinearForm>[] {
  const families = new Map<string, LinearForm>();
  const changed: Power<LinearForm>[] = [];
  for (let i = 0; i < factors.length; i++) {
    const { base, exponent } = factors[i];
    let atOffsetZero = families.get(base.familyKey);
    if (!atOffsetZero)
      families.set(base.familyKey, (atOffsetZero = base.substitute(values).shifted(-base.offset).shared()));
    changed.push({ base: atOffsetZero.shifted(base.offset), exponent });
  }
  return changed;
}

/** (-1)^phase times the term with the values put in. */
function changedTerm(value: Term, values: Substitution, phase: LinearForm): Term {
  let { coefficient } = value;
  const polynomials = value.polynomials.map(({ base, exponent }): Power<Polynomial> => {
    const own = base.names.map((name) => values.get(name) ?? LinearForm.variable(name));
    const { numerator, denominator } = changeVariables(base, own);
    const { content, part } = numerator.primitive();
    if (content !== denominator)
      coefficient = coefficient.times(Radical.of(BigInt(content), BigInt(denominator)).pow(exponent));
    return { base: part, exponent };
  });
  const linears = changedFactors(value.linears, values);
  return { ...value, coefficient, phase: value.phase.substitute(values).plus(phase), linears, polynomials };
}
