import { asInteger, modulo, smallGcd, smallLcm } from "./int.js";
import { Memo } from "../memo.js";
import { checkSafe } from "../symbolic-errors.js";

export type Substitution = ReadonlyMap<string, LinearForm>;

/** The forms an integer apart that have been asked for, by constant. Sharing them shares what they have cached. */
interface Family {
  readonly key: string;
  /** The form that the others take their names and coefficients from. */
  readonly first: LinearForm;
  readonly members: Map<number, LinearForm>;
}

const MAX_FAMILY_SIZE = 256;
/** The cells of a table have their factors from the same few families. */
const families = new Memo<Family>();

/** Alphabetical, whatever the case, with j2 before j10. */
export function compareNames(a: string, b: string): number {
  if (a === b) return 0;
  return (a.charCodeAt(0) | 32) - (b.charCodeAt(0) | 32) || a.length - b.length || (a < b ? -1 : 1);
}

export function namesIn(forms: readonly { readonly names: readonly string[] }[]): string[] {
  const names: string[] = [];
  for (let i = 0; i < forms.length; i++) {
    const own = forms[i].names;
    for (let k = 0; k < own.length; k++) if (!names.includes(own[k])) names.push(own[k]);
  }
  return names.sort(compareNames);
}

/**
 * (Σ coefficient·variable + constant) / denominator.
 * Canonical form: names sorted, no zero coefficient, integers without a common divisor, denominator positive.
 */
export class LinearForm {
  static readonly ZERO = new LinearForm([], [], 0, 1);

  // Worked out when they are first needed.
  private negative: LinearForm | undefined = undefined;
  private twice: LinearForm | undefined = undefined;
  private half: LinearForm | undefined = undefined;
  private upright: LinearForm | undefined = undefined;
  private kin: Family | undefined = undefined;
  private text: string | undefined = undefined;

  private constructor(
    readonly names: readonly string[],
    readonly coefficients: readonly number[],
    readonly constant: number,
    readonly denominator: number,
  ) {}

  /** `names` must be sorted. */
  static of(names: readonly string[], coefficients: readonly number[], constant: number, denominator = 1): LinearForm {
    let divisor = Math.abs(denominator) === 1 ? 1 : smallGcd(constant, denominator);
    let largest = Math.max(Math.abs(constant), Math.abs(denominator));
    for (let i = 0; i < names.length; i++) {
      const size = Math.abs(coefficients[i]);
      if (size > largest) largest = size;
      if (divisor !== 1) divisor = smallGcd(size, divisor);
    }
    checkSafe(largest);
    if (denominator < 0) divisor = -divisor;
    const kept: number[] = [];
    let keptNames = names;
    for (let i = 0; i < names.length; i++) {
      if (coefficients[i] === 0) keptNames = keptNames.toSpliced(kept.length, 1);
      else kept.push(asInteger(coefficients[i] / divisor));
    }
    return new LinearForm(keptNames, kept, asInteger(constant / divisor), asInteger(denominator / divisor));
  }

  static number(numerator: number, denominator = 1): LinearForm {
    return LinearForm.of([], [], numerator, denominator);
  }

  static variable(name: string): LinearForm {
    return new LinearForm([name], [1], 0, 1);
  }

  static sum(forms: readonly LinearForm[]): LinearForm {
    return forms.reduce((total, form) => total.plus(form), LinearForm.ZERO);
  }

  get isConstant(): boolean {
    return this.names.length === 0;
  }

  get isZero(): boolean {
    return this.isConstant && this.constant === 0;
  }

  /** The constant term. */
  get value(): number {
    return this.constant / this.denominator;
  }

  get key(): string {
    return (this.text ??= `${this.slopeKey()}${this.constant}`);
  }

  /** The same for forms that are an integer apart, as the arguments of factorials that cancel are. */
  get familyKey(): string {
    return this.family.key;
  }

  private get family(): Family {
    return (this.kin ??= this.findFamily());
  }

  private findFamily(): Family {
    const key = `${this.slopeKey()}${this.denominator === 1 ? "" : modulo(this.constant, this.denominator)}`;
    return families.get(key, () => ({ key, first: this, members: new Map() }));
  }

  /** The form's place in its family: it grows by one with the form. */
  get offset(): number {
    return this.denominator === 1 ? this.constant : asInteger(Math.floor(this.value));
  }

  private slopeKey(): string {
    let key = "";
    for (let i = 0; i < this.names.length; i++) key += `${this.names[i]} ${this.coefficients[i]} `;
    return `${key}/${this.denominator} `;
  }

  /** The numerator's coefficient of a variable. */
  coefficientOf(name: string): number {
    const position = this.names.indexOf(name);
    return position < 0 ? 0 : this.coefficients[position];
  }

  /** This form plus an integer. */
  shifted(by: number): LinearForm {
    return by === 0 ? this : this.member(asInteger(this.constant + by * this.denominator));
  }

  /** The equal form that its family keeps. */
  shared(): LinearForm {
    return this.member(this.constant);
  }

  private member(constant: number): LinearForm {
    const { family } = this;
    let form = family.members.get(constant);
    if (!form) {
      form = new LinearForm(family.first.names, family.first.coefficients, checkSafe(constant), this.denominator);
      form.kin = family;
      if (family.members.size >= MAX_FAMILY_SIZE) family.members.clear();
      family.members.set(constant, form);
    }
    return form;
  }

  plus(other: LinearForm, times = 1): LinearForm {
    if (other.isZero) return this;
    if (this.isZero && times === 1) return other;
    const denominator = smallLcm(this.denominator, other.denominator);
    const own = denominator / this.denominator;
    const theirs = (times * denominator) / other.denominator;
    const left = this.names;
    const right = other.names;
    const names: string[] = [];
    const coefficients: number[] = [];
    let size = Math.abs(own * this.constant) + Math.abs(theirs * other.constant);
    for (let i = 0, k = 0; i < left.length || k < right.length;) {
      const order = k === right.length ? -1 : i === left.length ? 1 : compareNames(left[i], right[k]);
      names.push(order <= 0 ? left[i] : right[k]);
      const a = order <= 0 ? own * this.coefficients[i++] : 0;
      const b = order >= 0 ? theirs * other.coefficients[k++] : 0;
      size = Math.max(size, Math.abs(a) + Math.abs(b));
      coefficients.push(asInteger(a + b));
    }
    checkSafe(size);
    return LinearForm.of(names, coefficients, own * this.constant + theirs * other.constant, denominator);
  }

  minus(other: LinearForm): LinearForm {
    return this.plus(other, -1);
  }

  scaled(numerator: number, denominator = 1): LinearForm {
    if (numerator === denominator) return this;
    const coefficients: number[] = [];
    for (let i = 0; i < this.names.length; i++) coefficients.push(asInteger(this.coefficients[i] * numerator));
    return LinearForm.of(
      this.names,
      coefficients,
      asInteger(this.constant * numerator),
      this.denominator * denominator,
    );
  }

  negated(): LinearForm {
    return (this.negative ??= this.scaled(-1));
  }

  get doubled(): LinearForm {
    return (this.twice ??= this.scaled(2).shared());
  }

  get halved(): LinearForm {
    return (this.half ??= this.scaled(1, 2).shared());
  }

  withoutConstant(): LinearForm {
    return LinearForm.of(this.names, this.coefficients, 0, this.denominator);
  }

  /** The common divisor of the numerator's integers. */
  get content(): number {
    let divisor = Math.abs(this.constant);
    for (let i = 0; i < this.coefficients.length && divisor !== 1; i++)
      divisor = smallGcd(divisor, this.coefficients[i]);
    return divisor;
  }

  /** The positive multiple whose integers have no common divisor. */
  primitive(): LinearForm {
    return this.scaled(this.denominator, this.content);
  }

  /** Of a form and its negative, the one that is written: b+c-a and j-m, not a-b-c and m-j. */
  get isUpright(): boolean {
    let balance = 0;
    for (let i = 0; i < this.coefficients.length; i++) balance += this.coefficients[i] > 0 ? 1 : -1;
    return (balance || this.coefficients[0]) > 0;
  }

  /** The upright primitive multiple, which all multiples of a form share. */
  get direction(): LinearForm {
    return (this.upright ??= (this.isUpright ? this : this.negated()).primitive().shared());
  }

  /** Replaces all the given variables at once. */
  substitute(values: Substitution): LinearForm {
    return values.size === 0 ? this : this.withValues(values);
  }

  private withValues(values: Substitution): LinearForm {
    const { names } = this;
    if (!names.some((name) => values.has(name))) return this;
    let total = LinearForm.number(this.constant);
    for (let i = 0; i < names.length; i++) {
      total = total.plus(values.get(names[i]) ?? LinearForm.variable(names[i]), this.coefficients[i]);
    }
    return total.scaled(1, this.denominator);
  }
}

/** The same for lists of forms that differ only by integers. */
export const familiesKey = (forms: readonly LinearForm[]): string => forms.map((form) => form.familyKey).join();

/** The order in which factors and conditions are listed: fewest variables first, then by name, then ascending. */
export function compareForms(a: LinearForm, b: LinearForm): number {
  if (a.coefficients === b.coefficients && a.denominator === b.denominator) return a.constant - b.constant;
  if (a.names.length !== b.names.length) return a.names.length - b.names.length;
  for (let i = 0; i < a.names.length; i++) {
    const order = compareNames(a.names[i], b.names[i]);
    if (order !== 0) return order;
  }
  const scaleA = Math.abs(a.coefficients[0] ?? 1);
  const scaleB = Math.abs(b.coefficients[0] ?? 1);
  for (let i = a.names.length - 1; i >= 0; i--) {
    const order = b.coefficients[i] * scaleA - a.coefficients[i] * scaleB;
    if (order !== 0) return order;
  }
  return a.constant * scaleB - b.constant * scaleA || scaleA * b.denominator - scaleB * a.denominator;
}

/**
 * Lets a formula written for plain numbers act on linear forms. `affine` must be affine in its arguments, with
 * coefficients that are multiples of 1/2; it is sampled once for each variable. The function returned reads off
 * any list of its outputs as forms.
 */
export function liftAffine<T>(
  affine: (args: readonly number[]) => T,
  args: readonly LinearForm[],
): (select: (output: T) => readonly number[]) => LinearForm[] {
  const names = namesIn(args);
  const scale = 2 * args.reduce((multiple, form) => smallLcm(multiple, form.denominator), 1);
  // The margin keeps the sums inside `affine` exact.
  const sample = (part: (form: LinearForm) => number) =>
    affine(args.map((form) => checkSafe(64 * part(form) * (scale / form.denominator)) / 64));
  const atZero = sample(() => 0);
  const atConstants = sample((form) => form.constant);
  const atVariables = names.map((name) => sample((form) => form.coefficientOf(name)));
  return (select) => {
    const constants = select(atConstants);
    const columns = atVariables.map(select);
    return select(atZero).map((origin, i) => {
      const coefficients = columns.map((column) => column[i] - origin);
      return LinearForm.of(names, coefficients, constants[i] + (scale - 1) * origin, scale);
    });
  };
}
