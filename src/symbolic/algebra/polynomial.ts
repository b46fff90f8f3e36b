import { TooLarge } from "../../numeric/errors.js";
import { spend } from "../../numeric/work-limits.js";
import { add, commonDivisor, divide, type Int, multiply, remainder } from "./int.js";
import { LinearForm, namesIn } from "./linear-form.js";

/** A monomial is packed into one integer, whose digits in this base are its exponents. */
const RADIX = 1024;
export const MAX_DEGREE = RADIX - 1;
/** Products of coefficients in one multiplication: a few seconds. */
const MAX_PRODUCTS = 2e7;

/** In the unit of the work limit, for coefficients of some hundred digits. */
const WORK_PER_COEFFICIENT = 250;

const places: Int[] = [1];

const isSameList = (a: readonly string[], b: readonly string[]): boolean =>
  a === b || (a.length === b.length && a.every((name, i) => name === b[i]));

/** The value of the digit that has `following` digits after it. */
function placeValue(following: number): Int {
  while (places.length <= following) places.push(multiply(places[places.length - 1], RADIX));
  return places[following];
}

function digit(monomial: Int, place: Int): number {
  if (typeof monomial === "number" && typeof place === "number") return Math.floor(monomial / place) % RADIX;
  return Number(remainder(divide(monomial, place), RADIX));
}

/**
 * A polynomial with integer coefficients: sorted variables, no zero coefficient, and monomials in descending
 * lexicographic order. It may list variables that it does not use; `primitive` gives the canonical form.
 */
export class Polynomial {
  private cachedDegree: number | undefined = undefined;

  private constructor(
    readonly names: readonly string[],
    private readonly monomials: readonly Int[],
    readonly coefficients: readonly Int[],
  ) {}

  static constant(value: Int, names: readonly string[] = []): Polynomial {
    return value === 0 ? new Polynomial(names, [], []) : new Polynomial(names, [0], [value]);
  }

  /** The numerator of a linear form. */
  static linear(form: LinearForm, names = form.names): Polynomial {
    const monomials = form.names.map((name) => placeValue(names.length - 1 - names.indexOf(name)));
    if (form.constant === 0) return new Polynomial(names, monomials, form.coefficients);
    return new Polynomial(names, [...monomials, 0], [...form.coefficients, form.constant]);
  }

  get size(): number {
    return this.monomials.length;
  }

  get isZero(): boolean {
    return this.size === 0;
  }

  get key(): string {
    return `${this.names.join(" ")}:${this.monomials.join(" ")}:${this.coefficients.join(" ")}`;
  }

  get degree(): number {
    if (this.cachedDegree === undefined) {
      this.cachedDegree = 0;
      for (let term = 0; term < this.size; term++) {
        let total = 0;
        for (let variable = 0; variable < this.names.length; variable++) total += this.exponent(term, variable);
        if (total > this.cachedDegree) this.cachedDegree = total;
      }
    }
    return this.cachedDegree;
  }

  /** The exponent of `names[variable]` in the monomial that has `coefficients[term]`. */
  exponent(term: number, variable: number): number {
    return digit(this.monomials[term], this.place(variable));
  }

  degreeIn(variable: number): number {
    let degree = 0;
    for (let term = 0; term < this.size; term++) degree = Math.max(degree, this.exponent(term, variable));
    return degree;
  }

  private place(variable: number): Int {
    return placeValue(this.names.length - 1 - variable);
  }

  /** The same polynomial over sorted `names`, which include every variable that it uses. */
  over(names: readonly string[]): Polynomial {
    if (isSameList(names, this.names)) return this;
    const targets = this.names.map((name) =>
      names.includes(name) ? placeValue(names.length - 1 - names.indexOf(name)) : 0,
    );
    const monomials = this.monomials.map((_, term) =>
      targets.reduce<Int>((packed, place, i) => add(packed, multiply(place, this.exponent(term, i))), 0),
    );
    return new Polynomial(names, monomials, this.coefficients);
  }

  private namesWith(other: Polynomial): readonly string[] {
    return isSameList(this.names, other.names) ? this.names : namesIn([this, other]);
  }

  plus(other: Polynomial, times: Int = 1): Polynomial {
    const names = this.namesWith(other);
    return this.over(names).plusShifted(other.over(names), 0, times);
  }

  /** this + factor·monomial·other, by merging the two sorted lists. */
  private plusShifted(other: Polynomial, monomial: Int, factor: Int): Polynomial {
    const monomials: Int[] = [];
    const coefficients: Int[] = [];
    const size = this.size;
    spend(WORK_PER_COEFFICIENT * (size + other.size));
    let own = 0;
    for (let term = 0; term < other.size; term++) {
      const next = add(other.monomials[term], monomial);
      for (; own < size && this.monomials[own] > next; own++) {
        monomials.push(this.monomials[own]);
        coefficients.push(this.coefficients[own]);
      }
      let coefficient = multiply(other.coefficients[term], factor);
      if (own < size && this.monomials[own] === next) coefficient = add(coefficient, this.coefficients[own++]);
      if (coefficient === 0) continue;
      monomials.push(next);
      coefficients.push(coefficient);
    }
    for (; own < size; own++) {
      monomials.push(this.monomials[own]);
      coefficients.push(this.coefficients[own]);
    }
    return new Polynomial(this.names, monomials, coefficients);
  }

  /** The caller keeps the product's degree within MAX_DEGREE. */
  times(other: Polynomial): Polynomial {
    if (other.size > this.size) return other.times(this);
    if (this.size * other.size > MAX_PRODUCTS) throw new TooLarge("The polynomials are too long to multiply out.");
    const long = this.over(this.namesWith(other));
    const short = other.over(long.names);
    let product = Polynomial.constant(0, long.names);
    for (let term = 0; term < short.size; term++) {
      product = product.plusShifted(long, short.monomials[term], short.coefficients[term]);
    }
    return product;
  }

  scaled(factor: Int): Polynomial {
    return factor === 1 ? this : Polynomial.constant(0, this.names).plusShifted(this, 0, factor);
  }

  /** The exact quotient, if there is one. Each later term of the divisor walks along the growing quotient. */
  dividedBy(other: Polynomial): Polynomial | undefined {
    const dividend = this.over(this.namesWith(other));
    const divisor = other.over(dividend.names);
    spend(WORK_PER_COEFFICIENT * dividend.size * divisor.size);
    const leading = divisor.names.map((_, variable) => divisor.exponent(0, variable));
    const monomials: Int[] = [];
    const coefficients: Int[] = [];
    const reached = divisor.monomials.map(() => 0);
    const pending = (term: number) =>
      reached[term] < monomials.length ? add(monomials[reached[term]], divisor.monomials[term]) : -1;
    for (let own = 0; ;) {
      let next = own < dividend.size ? dividend.monomials[own] : -1;
      let rest: Int = 0;
      for (let term = 1; term < divisor.size; term++) if (pending(term) > next) next = pending(term);
      if (next === -1) return new Polynomial(dividend.names, monomials, coefficients);
      if (own < dividend.size && dividend.monomials[own] === next) rest = dividend.coefficients[own++];
      for (let term = 1; term < divisor.size; term++) {
        if (pending(term) !== next) continue;
        rest = add(rest, multiply(coefficients[reached[term]++], -divisor.coefficients[term]));
      }
      if (rest === 0) continue;
      if (remainder(rest, divisor.coefficients[0]) !== 0) return undefined;
      for (let variable = 0; variable < leading.length; variable++) {
        const exponent = digit(next, dividend.place(variable));
        if (exponent < leading[variable] || exponent === MAX_DEGREE) return undefined;
      }
      monomials.push(add(next, -divisor.monomials[0]));
      coefficients.push(divide(rest, divisor.coefficients[0]));
    }
  }

  /** The canonical form: only the variables used, no common divisor, and a positive leading coefficient. */
  primitive(): { content: Int; part: Polynomial } {
    let content: Int = 0;
    for (let term = 0; term < this.size && content !== 1; term++) {
      content = commonDivisor(this.coefficients[term], content);
    }
    if (this.coefficients[0] < 0) content = -content;
    const coefficients = content === 1 ? this.coefficients : this.coefficients.map((value) => divide(value, content));
    const used = this.names.filter((_, variable) => this.monomials.some((_, term) => this.exponent(term, variable)));
    return { content, part: new Polynomial(this.names, this.monomials, coefficients).over(used) };
  }

  /** The coefficients of the powers of one variable, lowest first. */
  coefficientsIn(variable: number): Polynomial[] {
    const parts: { monomials: Int[]; coefficients: Int[] }[] = [];
    for (let term = 0; term < this.size; term++) {
      const power = this.exponent(term, variable);
      while (parts.length <= power) parts.push({ monomials: [], coefficients: [] });
      parts[power].monomials.push(add(this.monomials[term], multiply(this.place(variable), -power)));
      parts[power].coefficients.push(this.coefficients[term]);
    }
    return parts.map((part) => new Polynomial(this.names, part.monomials, part.coefficients));
  }

  derivative(variable: number): Polynomial {
    const monomials: Int[] = [];
    const coefficients: Int[] = [];
    for (let term = 0; term < this.size; term++) {
      const power = this.exponent(term, variable);
      if (power === 0) continue;
      monomials.push(add(this.monomials[term], -this.place(variable)));
      coefficients.push(multiply(this.coefficients[term], power));
    }
    return new Polynomial(this.names, monomials, coefficients);
  }

  /** With a form in place of a variable. The true value is `numerator / denominator`. */
  substitute(name: string, form: LinearForm): { numerator: Polynomial; denominator: Int } {
    const variable = this.names.indexOf(name);
    if (variable < 0 || this.isZero) return { numerator: this, denominator: 1 };
    const [leading, ...lower] = this.coefficientsIn(variable).reverse();
    const value = Polynomial.linear(form);
    let numerator = leading;
    let denominator: Int = 1;
    for (const coefficient of lower) {
      denominator = multiply(denominator, form.denominator);
      numerator = numerator.times(value).plus(coefficient, denominator);
    }
    return { numerator, denominator };
  }

  /** As a linear form, where it is one and its integers are safe. */
  toLinearForm(): LinearForm | undefined {
    if (this.degree > 1 || this.coefficients.some((value) => typeof value === "bigint")) return undefined;
    const coefficientOf = (monomial: Int) => Number(this.coefficients[this.monomials.indexOf(monomial)] ?? 0);
    const coefficients = this.names.map((_, variable) => coefficientOf(this.place(variable)));
    return LinearForm.of(this.names, coefficients, coefficientOf(0));
  }
}
