// Proves recursion relations. Neighbouring 3j or 6j symbols have Racah sums whose terms are polynomials in z times one
// term t(z), so a combination of them is Σ P(z) t(z). With t(z+1) B(z+1) = -t(z) A(z), the sum of the differences of
// G = Q(z) B(z) t(z) is 0, so the relation holds if P = Q(z+1) A(z) + Q(z) B(z) for some polynomial Q (Gosper).
// As 1/n! is 0 for negative n, every step holds for all z, also where the sums start and end.
import { factorLinear } from "../algebra/linear-factors.js";
import { LinearForm } from "../algebra/linear-form.js";
import { Polynomial } from "../algebra/polynomial.js";
import type { Domain } from "../domain/domain.js";
import { canonicalSum } from "../terms/term-sum.js";
import { multiplyTerms, type Opaque, opaqueKey, type Power, powers, type Term, term } from "../terms/term.js";
import { RACAH_3J, RACAH_6J } from "./equations.js";
import { instantiate } from "./series.js";
import { openPlan } from "./shortest-series.js";
import { stepOf } from "./theorems.js";

/** No variable of a user's can have this name. */
const INDEX = "#z";
/** The steps by which the factorials of neighbouring symbols differ, in all. */
const MAX_DEGREE = 24;

const productOf = (factors: readonly Polynomial[]): Polynomial =>
  factors.reduce((total, factor) => total.times(factor), Polynomial.constant(1));

function leadingIn(polynomial: Polynomial): { degree: number; leading: Polynomial } {
  const position = polynomial.names.indexOf(INDEX);
  const coefficients = position < 0 ? [polynomial] : polynomial.coefficientsIn(position);
  return { degree: coefficients.length - 1, leading: coefficients[coefficients.length - 1] };
}

/** Polynomials whose sums against t(z) are 0, by their degree. */
type Basis = Map<number, Polynomial>;

/** The polynomial less as many of its highest powers as the basis can take off. It may be scaled by what is never 0. */
function remainderOf(polynomial: Polynomial, basis: Basis, domain: Domain): Polynomial {
  const { degree, leading } = leadingIn(polynomial);
  const known = polynomial.isZero ? undefined : basis.get(degree);
  if (!known) return polynomial;
  const pivot = leadingIn(known).leading;
  const { content, part } = pivot.primitive();
  const quotient = leading.dividedBy(part);
  if (quotient)
    return remainderOf(polynomial.times(Polynomial.constant(content)).plus(known.times(quotient), -1), basis, domain);
  const { factors, rest } = factorLinear(part);
  if (rest.degree > 0 || factors.some((plane) => domain.canVanish(plane))) return polynomial;
  return remainderOf(polynomial.times(pivot).plus(known.times(leading), -1), basis, domain);
}

/** Whether P is a combination of the (z+1)^k A + z^k B. */
function isDifference(
  polynomial: Polynomial,
  falling: readonly LinearForm[],
  rising: readonly LinearForm[],
  domain: Domain,
): boolean {
  const scaleOf = (forms: readonly LinearForm[]) => forms.reduce((scale, form) => scale * form.denominator, 1);
  const sideOf = (forms: readonly LinearForm[], other: readonly LinearForm[], step: LinearForm, power: number) =>
    productOf([...forms, ...Array<LinearForm>(power).fill(step)].map((form) => Polynomial.linear(form))).times(
      Polynomial.constant(scaleOf(other)),
    );
  const z = LinearForm.variable(INDEX);
  // The highest powers of A and B cancel. For one k the next can too, which leaves a further relation of low degree.
  const resonance = LinearForm.sum([...falling, ...rising]).substitute(new Map([[INDEX, LinearForm.ZERO]]));
  const extra = resonance.isConstant ? resonance.value : 0;
  const most = Math.max(leadingIn(polynomial).degree - (rising.length - 1), Math.min(extra, MAX_DEGREE));
  const basis: Basis = new Map();
  for (let power = 0; power <= most; power++) {
    const image = sideOf(falling, rising, z.shifted(1), power).plus(sideOf(rising, falling, z, power));
    const own = remainderOf(image, basis, domain);
    if (!own.isZero) basis.set(leadingIn(own).degree, own);
  }
  return remainderOf(polynomial, basis, domain).isZero;
}

/** Each term has one symbol, and those differ only in their constants. */
function isRelation(terms: readonly Term[], domain: Domain): boolean {
  const series = terms.flatMap((value) => {
    const [{ base, exponent }] = value.opaque.length === 1 ? value.opaque : [{ base: undefined, exponent: 0 }];
    if (base?.type !== "symbol" || exponent !== 1 || (base.name !== "w3f" && base.name !== "w6f")) return [];
    const {
      prefactor,
      terms: [summand],
    } = instantiate(openPlan(base.name === "w3f" ? RACAH_3J : RACAH_6J), base.args, [INDEX]);
    const basesOf = (sign: number) => summand.factorials.filter((own) => own.exponent === sign).map((own) => own.base);
    return [{ weight: multiplyTerms({ ...value, opaque: [] }, prefactor), over: basesOf(1), under: basesOf(-1) }];
  });
  if (series.length < terms.length) return false;
  const highest = series[0].under.map((_, i) =>
    series.map(({ under }) => under[i]).reduce((a, b) => (a.value < b.value ? b : a)),
  );
  const gaps = series.map(({ under }) => under.map((form, i) => highest[i].minus(form)));
  const isNear = (own: readonly LinearForm[]) =>
    own.every((gap) => gap.isConstant && gap.denominator === 1) && LinearForm.sum(own).value <= MAX_DEGREE;
  if (!gaps.every(isNear)) return false;
  const multiples = series.map(({ weight }, k) => {
    const factors = highest.flatMap((form, i) =>
      Array.from({ length: gaps[k][i].value }, (_, step) => form.shifted(-step)),
    );
    return multiplyTerms(weight, term({ linears: powers(factors, 1) }));
  });
  const falling = [
    ...highest.filter((form) => stepOf(form, INDEX) < 0),
    ...series[0].over.map((form) => form.shifted(1)),
  ];
  const rising = highest.filter((form) => stepOf(form, INDEX) > 0);
  return canonicalSum(multiples, domain).every(({ linears, polynomials }) => {
    const factors = [
      ...linears.map(({ base, exponent }) => ({ base: Polynomial.linear(base), exponent })),
      ...polynomials,
    ]
      .filter(({ base }) => base.names.includes(INDEX))
      .flatMap(({ base, exponent }) => Array<Polynomial>(exponent).fill(base));
    return isDifference(productOf(factors), falling, rising, domain);
  });
}

function familyOf({ base }: Power<Opaque>): string {
  return base.type === "symbol"
    ? base.name + String(base.args.map((form) => form.withoutConstant().key))
    : opaqueKey(base);
}

/** Whether canonical terms, whose symbols obey their selection rules on the domain, add up to 0 by recursion relations. */
export function telescopes(terms: readonly Term[], domain: Domain): boolean {
  const groups = new Map<string, Term[]>();
  for (const value of terms) {
    const key = String(value.opaque.map(familyOf).sort());
    groups.set(key, [...(groups.get(key) ?? []), value]);
  }
  const keyOf = ({ base, exponent }: Power<Opaque>) => `${opaqueKey(base)}^${exponent}`;
  return [...groups.values()].every((group) => {
    const isCommon = (factor: Power<Opaque>) => group.every(({ opaque }) => opaque.map(keyOf).includes(keyOf(factor)));
    return isRelation(
      group.map((value) => ({ ...value, opaque: value.opaque.filter((factor) => !isCommon(factor)) })),
      domain,
    );
  });
}
