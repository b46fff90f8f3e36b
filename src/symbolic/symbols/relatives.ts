// Derives once the symbols that a symmetry relates. Some symmetries of a symbol with variables give a symbol of the
// same shape again, with the variables exchanged, negated or shifted. The formula of one is then that of the other.
// {a b c; 2 c+2 b-1} is {a c b; 2 b-1 c+2}, so it is the formula of {a b c; 2 c-1 b+2} with b and c exchanged. It is also
// {a c+2 b-1; 2 b c}, so it is that of {a b c; 2 c+1 b-2} with c+2 for b and b-1 for c.
import { Radical } from "../../numeric/exact/radical.js";
import { changeVariables } from "../algebra/change-of-variables.js";
import { asInteger } from "../algebra/int.js";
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
const SIZE_OF_ENTRY = 10;
/** Up to here, the sums and products of the numbers in the arguments are exact in doubles. */
const MAX_NUMBER = 2 ** 20;

/** A linear function of the constants in a symbol's arguments, by its coefficients. */
type Functional = Float64Array;

/** A symmetry that keeps the shape: in the image, variable k stands where variable `targets[k]` did, times `signs[k]`. */
interface Relation {
  readonly targets: readonly number[];
  readonly signs: readonly number[];
  /** The image is the symbol with the constants `rests`, which are 0 at the anchors, at the variables plus `origin`. */
  readonly origin: readonly Functional[];
  readonly rests: readonly Functional[];
  /** The symmetry's phase: its part with the variables, and its constant. */
  readonly phase: LinearForm;
  readonly phaseConstant: Functional;
}

/** Arguments without their constants, and the formulas known for them, by the `rests` of their constants. */
interface Shape {
  readonly names: readonly string[];
  /** The identity is the first. */
  readonly relations: readonly Relation[];
  readonly known: Map<string, Known>;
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

const isMultiple = (a: readonly number[], b: readonly number[], sign: number): boolean =>
  a.every((value, i) => value === sign * b[i]);

function valueOf(functional: Functional, args: Forms): number {
  let total = 0;
  for (let i = 0; i < args.length; i++) total += functional[i] * args[i].value;
  return total;
}

function keyOf({ rests }: Relation, args: Forms): string {
  let key = "";
  for (let i = 0; i < rests.length; i++) key += `${asInteger(2 * valueOf(rests[i], args))} `;
  return key;
}

/** For each variable, `columns` has its coefficient in each argument, and `anchors` an argument that is ± it alone. */
function relationOf(
  symmetry: Symmetry,
  names: readonly string[],
  columns: number[][],
  anchors: number[],
): Relation | undefined {
  const targets: number[] = [];
  const signs: number[] = [];
  for (const column of columns) {
    const image = symmetry.image(column);
    const target = columns.findIndex((other) => isMultiple(image, other, 1) || isMultiple(image, other, -1));
    if (target < 0) return undefined;
    targets.push(target);
    signs.push(isMultiple(image, columns[target], 1) ? 1 : -1);
  }
  const places = [...columns[0].keys()];
  const units = places.map((place) => places.map((other) => Number(other === place)));
  const images = units.map(symmetry.image);
  const origin = anchors.map((anchor, k) => Float64Array.from(images, (image) => image[anchor] * columns[k][anchor]));
  const restAt = (place: number) =>
    Float64Array.from(images, (image, i) =>
      origin.reduce((rest, own, k) => rest - columns[k][place] * own[i], image[place]),
    );
  return {
    targets,
    signs,
    origin,
    rests: places.filter((place) => !anchors.includes(place)).map(restAt),
    phase: LinearForm.of(names, columns.map(symmetry.phase), 0),
    phaseConstant: Float64Array.from(units, symmetry.phase),
  };
}

/** Null unless the coefficients are integers and each variable is, up to its sign and a constant, one of the arguments. */
function shapeOf(args: Forms, method: Method): Shape | null {
  const names = namesIn(args);
  const columns = names.map((name) => args.map((form) => form.coefficientOf(name) / form.denominator));
  const anchors = columns.map((column) =>
    args.findIndex((form, i) => form.names.length === 1 && Math.abs(column[i]) === 1),
  );
  if (
    anchors.includes(-1) ||
    !columns.flat().every((value) => Number.isInteger(value) && Math.abs(value) <= MAX_NUMBER)
  )
    return null;
  const relations = method.symmetries().flatMap((symmetry) => relationOf(symmetry, names, columns, anchors) ?? []);
  return { names, relations, known: new Map() };
}

function sizeOf(terms: readonly Term[]): number {
  const sizes = terms.flatMap(({ linears, polynomials }) => [
    linears.length,
    ...polynomials.map(({ base }) => base.size),
  ]);
  return sizes.reduce((total, size) => total + size, SIZE_OF_ENTRY);
}

/** A shift takes arithmetic on the polynomial, and an exchange none. So the relative with the fewest shifts is best. */
function nearest({ relations, known }: Shape, args: Forms): Match | undefined {
  let best: Match | undefined;
  for (let i = 0; i < relations.length && best?.cost !== 0; i++) {
    const relation = relations[i];
    const relative = known.get(keyOf(relation, args));
    if (!relative) continue;
    const shifts = relation.origin.map((functional, k) => valueOf(functional, args) - relative.origin[k]);
    const cost = shifts.filter((shift) => shift !== 0).length;
    if (!best || cost < best.cost) best = { relation, terms: relative.terms, shifts, cost };
  }
  return best;
}

/** The formulas derived so far in one table or one file of calls. */
export class Relatives implements Recollection {
  private shapes = new Memo<Shape | null>();
  private size = 0;

  constructor(private readonly capacity = CAPACITY) {}

  /** Does some work, in which symbols are derived with this store. */
  during<T>(work: () => T): T {
    return recalling(this, work);
  }

  remember(method: Method, args: Forms, { domain, terms }: Piece, phase: LinearForm): void {
    // On an open domain, all the images of a symbol come to one formula, unless factorials were written to suit the domain.
    const shape = terms.every(({ factorials }) => factorials.length === 0) && domain.isOpen && this.shape(method, args);
    if (!shape) return;
    // Another domain need not make the same forms integers, so the phase is kept as the series has it.
    const isNegated = simplestPhase(phase, domain).sign < 0;
    this.store(
      shape,
      args,
      terms.map((value) => ({ ...(isNegated ? negateTerm(value) : value), phase })),
    );
  }

  recall(method: Method, args: Forms, domain: Domain): Term[] | undefined {
    const shape = this.shape(method, args);
    const match = shape && nearest(shape, args);
    if (!match) return undefined;
    const { targets, signs, phase, phaseConstant } = match.relation;
    const values = new Map<string, LinearForm>();
    for (let k = 0; k < targets.length; k++) {
      const value = LinearForm.of([shape.names[k]], [2 * signs[k]], 2 * match.shifts[targets[k]], 2);
      values.set(shape.names[targets[k]], value);
    }
    const wholePhase = phase.plus(LinearForm.number(2 * valueOf(phaseConstant, args), 2));
    const terms = match.terms.map((value) => changedTerm(value, values, wholePhase));
    if (match.cost > 0) this.store(shape, args, terms);
    const closed = terms.map((value) => canonicalTerm(value, domain));
    return closed.every((value) => isDefinedOn(value, domain)) ? closed : undefined;
  }

  private shape(method: Method, args: Forms): Shape | null {
    let key = method.name;
    for (let i = 0; i < args.length; i++) {
      const { names, coefficients, constant, denominator } = args[i];
      if (denominator > 2 || Math.abs(constant) > MAX_NUMBER) return null;
      key += ",";
      for (let k = 0; k < names.length; k++) key += `${names[k]} ${coefficients[k] / denominator} `;
    }
    return this.shapes.get(key, () => shapeOf(args, method));
  }

  private store({ relations: [identity], known }: Shape, args: Forms, terms: readonly Term[]): void {
    known.set(keyOf(identity, args), { origin: identity.origin.map((functional) => valueOf(functional, args)), terms });
    this.size += sizeOf(terms);
    if (this.size <= this.capacity) return;
    this.shapes = new Memo();
    this.size = 0;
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
