// Sums a series of factorials with symbolic bounds, by the theorems of Vandermonde and of Saalschütz. Two factorials
// below the line are taken as the binomial coefficient, and the others are matched to rising factorials.
// With z! and (n-z)! as that pair, Σ 1/[z! (n-z)! (a-z)! (b-n+z)!] = (a+b)! / [n! a! b! (a+b-n)!].
import { Radical } from "../../numeric/exact/radical.js";
import { type Domain, integer, nonNegative } from "../domain/domain.js";
import { LinearForm } from "../algebra/linear-form.js";
import { multiplyTerms, type Power, powers, type Term, term } from "../terms/term.js";

/** The highest degree of a polynomial factor in a summand that is taken apart. */
const MAX_POLYNOMIAL_DEGREE = 8;

type Factorial = Power<LinearForm>;

/** The points, the index among their coordinates, at which no factorial below the line has a negative argument. */
function support(factorials: readonly Factorial[], indices: readonly string[], domain: Domain) {
  const below = factorials.filter(({ exponent }) => exponent < 0).map(({ base }) => nonNegative(base));
  return domain.and([...indices.map((index) => integer(LinearForm.variable(index))), ...below]);
}

export const stepOf = (form: LinearForm, index: string): number => form.coefficientOf(index) / form.denominator;

/** x(x+1)...(x+n-1) as a ratio of factorials, where the signs on the domain allow one. */
function risingFactorial(x: LinearForm, n: LinearForm, domain: Domain): Term | undefined {
  const ratio = (over: LinearForm) => [...powers([over], 1), ...powers([over.minus(n)], -1)];
  const last = x.plus(n).shifted(-1);
  if (domain.implies(nonNegative(last))) return term({ factorials: ratio(last) });
  return domain.implies(nonNegative(x.negated())) ? term({ phase: n, factorials: ratio(x.negated()) }) : undefined;
}

/**
 * Sums over z = 0..n, where 1/z! and 1/(n-z)! are `first` and `last`. Each other factorial is a constant times
 * a rising factorial of length z ("forward") or n-z ("backward"). Both theorems are then identities of polynomials:
 *   Vandermonde  Σ C(n,z) (a)_z (c)_{n-z} = (a+c)_n
 *   Saalschütz   Σ C(n,z) (-1)^{n-z} (a)_z (b)_z (c)_{n-z} (d)_{n-z} = (a+d)_n (b+d)_n,  if a+b+c+d = 1-n
 */
function applyTheorem(summand: Term, index: string, first: Factorial, last: Factorial, domain: Domain) {
  const n = first.base.plus(last.base);
  const start = new Map([[index, LinearForm.variable(index).minus(first.base)]]);
  const factorials = powers([n], -1);
  const forward: LinearForm[] = [];
  const backward: LinearForm[] = [];
  const required: LinearForm[] = [];
  let phase = summand.phase.substitute(start);
  let alternations = stepOf(summand.phase, index);
  for (const factorial of summand.factorials) {
    if (factorial === first || factorial === last) continue;
    const step = stepOf(factorial.base, index);
    const isAbove = factorial.exponent > 0;
    const atStart = factorial.base.substitute(start);
    const isForward = step > 0 === isAbove;
    const base = step === 0 || isForward ? atStart : atStart.plus(n, step);
    factorials.push({ base, exponent: factorial.exponent });
    if (step === 0) continue;
    (isForward ? forward : backward).push(isAbove ? base.shifted(1) : base.negated());
    if (isAbove) required.push(base);
    else alternations++;
    if (!isAbove && !isForward) phase = phase.plus(n);
  }
  const isSaalschutz = forward.length === 2;
  if (forward.length !== backward.length || Math.abs(alternations % 2) !== Number(isSaalschutz)) return undefined;
  if (isSaalschutz && !LinearForm.sum([...forward, ...backward, n]).shifted(-1).isZero) return undefined;
  const inner = support(factorials, [], domain);
  if (!inner) return [];
  if (!required.every((form) => inner.implies(nonNegative(form)))) return undefined;
  let total: Term = { ...summand, phase: isSaalschutz ? phase.plus(n) : phase, factorials };
  for (const a of forward) {
    const closed = risingFactorial(a.plus(backward[0]), n, inner);
    if (!closed) return undefined;
    total = multiplyTerms(total, closed);
  }
  return [total];
}

/**
 * (p+k)!/p! is a polynomial in the index. By Vandermonde's identity in falling powers of q, where 1/q! is another
 * factor, the summand is a sum of summands with two factorials fewer.
 */
function expandPolynomial(summand: Term, index: string, domain: Domain): Term[] | undefined {
  const moving = summand.factorials.filter(({ base }) => stepOf(base, index) !== 0);
  const below = moving.filter(({ exponent }) => exponent < 0);
  for (const over of moving.filter(({ exponent }) => exponent > 0)) {
    for (const under of below.filter(({ base }) => base.familyKey === over.base.familyKey)) {
      const degree = over.base.offset - under.base.offset;
      const pivot = below.find((other) => other !== under && stepOf(other.base, index) === stepOf(under.base, index));
      if (degree < 0 || degree > MAX_POLYNOMIAL_DEGREE || !pivot) continue;
      const rest = summand.factorials.filter((other) => other !== over && other !== under);
      if (support(rest, [index], domain)?.implies(nonNegative(over.base)) === false) continue;
      const gap = over.base.minus(pivot.base);
      return Array.from({ length: degree + 1 }, (_, i) => ({
        ...summand,
        coefficient: summand.coefficient.times(
          Radical.ofFactorials([
            [degree, 1],
            [i, -1],
            [degree - i, -1],
          ]),
        ),
        factorials: rest.map((other) => (other === pivot ? { ...pivot, base: pivot.base.shifted(-i) } : other)),
        linears: [
          ...summand.linears,
          ...powers(
            Array.from({ length: degree - i }, (_, k) => gap.shifted(-k)),
            1,
          ),
        ],
      }));
    }
  }
  return undefined;
}

/** Each summand summed over one index in closed form, or undefined unless Vandermonde or Saalschütz does them all. */
export function sumOut(summands: readonly Term[], index: string, domain: Domain): Term[] | undefined {
  const closed: Term[] = [];
  for (const summand of summands) {
    const terms = sumOne(summand, index, domain);
    if (!terms) return undefined;
    closed.push(...terms);
  }
  return closed;
}

function sumOne(summand: Term, index: string, domain: Domain): Term[] | undefined {
  if (summand.linears.some(({ base }) => stepOf(base, index) !== 0)) return undefined;
  const moving = summand.factorials.filter(({ base }) => stepOf(base, index) !== 0);
  const below = (step: number) => moving.filter(({ base, exponent }) => exponent < 0 && stepOf(base, index) === step);
  if (moving.length === 4 || moving.length === 6) {
    for (const first of below(1)) {
      for (const last of below(-1)) {
        const closed = applyTheorem(summand, index, first, last, domain);
        if (closed) return closed;
      }
    }
  }
  const simpler = moving.length > 4 ? expandPolynomial(summand, index, domain) : undefined;
  return simpler && sumOut(simpler, index, domain);
}
