import { TooLarge } from "../../numeric/errors.js";
import { spend } from "../../numeric/work-limits.js";
import { addProduct, commonDivisor, divide, type Int, multiply, remainder, intList } from "./int.js";
import { LinearForm, namesIn } from "./linear-form.js";
import { exponentAt, MAX_DEGREE, type Monomial, monomialProduct, monomialQuotient, powerAt } from "./monomial.js";

/** Products of coefficients in one multiplication: a few seconds. */
const MAX_PRODUCTS = 2e7;

/** In the unit of the work limit, for coefficients of some hundred digits. */
export const WORK_PER_COEFFICIENT = 250;

function isSameList(a: readonly string[], b: readonly string[]): boolean {
  for (let i = 0; a !== b && i < a.length; i++) if (a[i] !== b[i]) return false;
  return a.length === b.length;
}

/** Σ factor·monomial·part, by merging the parts' sorted lists in one pass. */
function sumOfMultiples(
  names: readonly string[],
  parts: readonly Polynomial[],
  shifts: readonly Monomial[],
  factors: readonly Int[],
): Polynomial {
  const monomials: Monomial[] = [];
  const coefficients = intList();
  // Each part has come to its term `reached`, which gives the monomial `pending`; -1 is past the end.
  const reached = Array<number>(parts.length).fill(-1);
  const pending = Array<Monomial>(parts.length).fill(-1);
  let next: Monomial = -1;
  do {
    spend((WORK_PER_COEFFICIENT * parts.length) / 2);
    let total: Int = 0;
    let following: Monomial = -1;
    for (let i = 0; i < parts.length; i++) {
      const part = parts[i];
      if (pending[i] === next) {
        if (next !== -1) total = addProduct(total, part.coefficients[reached[i]], factors[i]);
        pending[i] = ++reached[i] < part.size ? monomialProduct(part.monomials[reached[i]], shifts[i]) : -1;
      }
      if (pending[i] > following) following = pending[i];
    }
    if (total !== 0) {
      monomials.push(next);
      coefficients.push(total);
    }
    next = following;
  } while (next !== -1);
  return new Polynomial(names, monomials, coefficients);
}

/**
 * A polynomial with integer coefficients: sorted variables, no zero coefficient, and monomials in descending
 * lexicographic order. It may list variables that it does not use; `primitive` gives the canonical form.
 */
export class Polynomial {
  private counted: number[] | undefined = undefined;

  constructor(
    readonly names: readonly string[],
    readonly monomials: readonly Monomial[],
    readonly coefficients: readonly Int[],
  ) {}

  static constant(value: Int, names: readonly string[] = []): Polynomial {
    const coefficients = intList();
    if (value !== 0) coefficients.push(value);
    return new Polynomial(names, value === 0 ? [] : [0], coefficients);
  }

  /** The numerator of a linear form. */
  static linear(form: LinearForm, names = form.names): Polynomial {
    const monomials: Monomial[] = [];
    for (let i = 0; i < form.names.length; i++)
      monomials.push(powerAt(names.length - 1 - names.indexOf(form.names[i]), 1));
    const coefficients = intList();
    coefficients.push(...form.coefficients);
    if (form.constant !== 0) {
      monomials.push(0);
      coefficients.push(form.constant);
    }
    return new Polynomial(names, monomials, coefficients);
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

  /** The degree in each variable, and then the total degree. */
  private get degrees(): readonly number[] {
    if (this.counted) return this.counted;
    const count = this.names.length;
    const degrees = [0];
    while (degrees.length <= count) degrees.push(0);
    for (let term = 0; term < this.size; term++) {
      let total = 0;
      for (let variable = 0; variable < count; variable++) {
        const exponent = this.exponent(term, variable);
        if (exponent > degrees[variable]) degrees[variable] = exponent;
        total += exponent;
      }
      if (total > degrees[count]) degrees[count] = total;
    }
    return (this.counted = degrees);
  }

  get degree(): number {
    return this.degrees[this.names.length];
  }

  degreeIn(variable: number): number {
    return this.degrees[variable];
  }

  /** The exponent of `names[variable]` in the monomial that has `coefficients[term]`. */
  exponent(term: number, variable: number): number {
    return exponentAt(this.monomials[term], this.names.length - 1 - variable);
  }

  private power(variable: number, exponent: number): Monomial {
    return powerAt(this.names.length - 1 - variable, exponent);
  }

  /** The same polynomial over sorted `names`, which include every variable that it uses. */
  over(names: readonly string[]): Polynomial {
    if (isSameList(names, this.names)) return this;
    const monomials: Monomial[] = [];
    for (let term = 0; term < this.size; term++) monomials.push(0);
    for (let variable = 0; variable < this.names.length; variable++) {
      const target = names.indexOf(this.names[variable]);
      for (let term = 0; target >= 0 && term < monomials.length; term++) {
        const power = powerAt(names.length - 1 - target, this.exponent(term, variable));
        monomials[term] = monomialProduct(monomials[term], power);
      }
    }
    return new Polynomial(names, monomials, this.coefficients);
  }

  private namesWith(other: Polynomial): readonly string[] {
    return isSameList(this.names, other.names) ? this.names : namesIn([this, other]);
  }

  plus(other: Polynomial, times: Int = 1): Polynomial {
    const names = this.namesWith(other);
    return sumOfMultiples(names, [this.over(names), other.over(names)], [0, 0], [1, times]);
  }

  /** The caller keeps the product's degree within MAX_DEGREE. */
  times(other: Polynomial): Polynomial {
    if (other.size > this.size) return other.times(this);
    if (this.size * other.size > MAX_PRODUCTS) throw new TooLarge("The polynomials are too long to multiply out.");
    const long = this.over(this.namesWith(other));
    const { names, monomials, coefficients } = other.over(long.names);
    return sumOfMultiples(names, Array<Polynomial>(monomials.length).fill(long), monomials, coefficients);
  }

  /** The exact quotient, if there is one. Each later term of the divisor walks along the growing quotient. */
  dividedBy(other: Polynomial): Polynomial | undefined {
    const dividend = this.over(this.namesWith(other));
    const divisor = other.over(dividend.names);
    spend(WORK_PER_COEFFICIENT * dividend.size * divisor.size);
    const monomials: Monomial[] = [];
    const coefficients = intList();
    const reached: number[] = [];
    while (reached.length < divisor.size) reached.push(0);
    const pending = (term: number) =>
      reached[term] < monomials.length ? monomialProduct(monomials[reached[term]], divisor.monomials[term]) : -1;
    for (let own = 0; ;) {
      let next = own < dividend.size ? dividend.monomials[own] : -1;
      let rest: Int = 0;
      for (let term = 1; term < divisor.size; term++) if (pending(term) > next) next = pending(term);
      if (next === -1) return new Polynomial(dividend.names, monomials, coefficients);
      if (own < dividend.size && dividend.monomials[own] === next) rest = dividend.coefficients[own++];
      for (let term = 1; term < divisor.size; term++) {
        if (pending(term) !== next) continue;
        rest = addProduct(rest, coefficients[reached[term]++], -divisor.coefficients[term]);
      }
      if (rest === 0) continue;
      if (remainder(rest, divisor.coefficients[0]) !== 0) return undefined;
      for (let following = 0; following < divisor.names.length; following++) {
        const exponent = exponentAt(next, following);
        if (exponent < exponentAt(divisor.monomials[0], following) || exponent === MAX_DEGREE) return undefined;
      }
      monomials.push(monomialQuotient(next, divisor.monomials[0]));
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
    const used: string[] = [];
    const { degrees } = this;
    for (let i = 0; i < this.names.length; i++) if (degrees[i] > 0) used.push(this.names[i]);
    if (content === 1) return { content, part: this.over(used) };
    const coefficients = intList();
    for (let term = 0; term < this.size; term++) coefficients.push(divide(this.coefficients[term], content));
    return { content, part: new Polynomial(this.names, this.monomials, coefficients).over(used) };
  }

  /** The coefficients of the powers of one variable, lowest first. */
  coefficientsIn(variable: number): Polynomial[] {
    const monomials: Monomial[][] = [];
    const coefficients: Int[][] = [];
    for (let term = 0; term < this.size; term++) {
      const power = this.exponent(term, variable);
      while (monomials.length <= power) {
        monomials.push([]);
        coefficients.push(intList());
      }
      monomials[power].push(monomialQuotient(this.monomials[term], this.power(variable, power)));
      coefficients[power].push(this.coefficients[term]);
    }
    return monomials.map((own, power) => new Polynomial(this.names, own, coefficients[power]));
  }

  derivative(variable: number): Polynomial {
    const monomials: Monomial[] = [];
    const coefficients = intList();
    for (let term = 0; term < this.size; term++) {
      const power = this.exponent(term, variable);
      if (power === 0) continue;
      monomials.push(monomialQuotient(this.monomials[term], this.power(variable, 1)));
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
    const coefficientOf = (monomial: Monomial) => Number(this.coefficients[this.monomials.indexOf(monomial)] ?? 0);
    const coefficients = this.names.map((_, variable) => coefficientOf(this.power(variable, 1)));
    return LinearForm.of(this.names, coefficients, coefficientOf(0));
  }
}
