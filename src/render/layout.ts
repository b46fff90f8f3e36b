import { abs, gcd } from "../numeric/integers.js";
import { primeForm } from "../numeric/prime-form.js";
import type { Radical } from "../numeric/radical.js";
import { flatten } from "../symbolic/canonical.js";
import type { Domain } from "../symbolic/domain.js";
import { compareForms, type LinearForm } from "../symbolic/linear-form.js";
import { symbolAsSum } from "../symbolic/symbols.js";
import { isNumber, type Opaque, type Power, type Term } from "../symbolic/term.js";
import { type Namer, triadWriter } from "./abbreviations.js";
import { groupPolynomial } from "./grouping.js";
import { bookScaling, gatherFactorials } from "./scaling.js";
import { apply, fraction, integer, linear, type Node, power, product, type Signed, sizeOf, sum } from "./tree.js";

export const STYLES = ["radicals", "factorials", "primes"] as const;
export type Style = (typeof STYLES)[number];

export interface LayoutOptions {
  readonly style: Style;
  readonly namer: Namer;
  /**
   * "print" is for the eye, with abbreviations and deltas. "plain" has neither. "code" also writes out symbols as
   * sums, and "float" also takes factorials through their logarithms, so that they do not overflow.
   */
  readonly target: "print" | "plain" | "code" | "float";
}

/** A longer numerator stands beside the fraction, not on it. */
const MAX_SIZE_ON_FRACTION = 16;

/** The four places of a factor: above or below the line, outside or under the root. */
class Places {
  readonly over: Node[] = [];
  readonly under: Node[] = [];
  readonly rootOver: Node[] = [];
  readonly rootUnder: Node[] = [];

  put(node: Node, exponent: number): void {
    const whole = Math.floor(Math.abs(exponent));
    if (whole > 0) (exponent > 0 ? this.over : this.under).push(power(node, whole));
    if (!Number.isInteger(exponent)) (exponent > 0 ? this.rootOver : this.rootUnder).push(node);
  }

  putInteger(value: bigint, exponent: number): void {
    if (value !== 1n) this.put(integer(value), exponent);
  }

  /** With `sharesRoot`, √2/2 becomes √(1/2), to join the other factors under the root. */
  putRadical({ numerator, denominator, radicand, rootPiPower }: Radical, sharesRoot: boolean): void {
    const moved = sharesRoot ? gcd(radicand, denominator) : 1n;
    this.putInteger(abs(numerator), 1);
    this.putInteger(denominator / moved, -1);
    this.putInteger(radicand / moved, 1 / 2);
    this.putInteger(moved, -1 / 2);
    this.put({ type: "pi" }, rootPiPower / 2);
  }

  node(): Node {
    const [over, under, rootOver, rootUnder] = [this.over, this.under, this.rootOver, this.rootUnder].map(product);
    const root = this.rootOver.length + this.rootUnder.length > 0 ? [apply("sqrt", fraction(rootOver, rootUnder))] : [];
    if (sizeOf(over, false) > MAX_SIZE_ON_FRACTION) {
      const number = this.over.filter((node) => node.type === "integer");
      return product([fraction(product(number), under), ...this.over.slice(number.length), ...root]);
    }
    if (this.rootOver.length > 0 || this.rootUnder.length === 0) return product([fraction(over, under), ...root]);
    return fraction(over, product([under, apply("sqrt", rootUnder)]));
  }
}

/** n√s/q, or its prime factors. */
export function layOutNumber(value: Radical, style: Style): Signed {
  const places = new Places();
  if (style === "primes") {
    const { powers, cofactor } = primeForm(value);
    for (const [prime, exponent] of powers) places.putInteger(prime, exponent);
    places.putInteger(cofactor, 1);
    places.put({ type: "pi" }, value.rootPiPower / 2);
  } else places.putRadical(value, false);
  const side = (outside: Node[], rooted: Node[]) =>
    product([...outside, ...(rooted.length > 0 ? [apply("sqrt", product(rooted))] : [])]);
  return {
    isNegative: value.sign < 0,
    node: fraction(side(places.over, places.rootOver), side(places.under, places.rootUnder)),
  };
}

/** The largest or smallest of some bounds, with |x| for the pair x and -x. */
function extreme(name: "min" | "max", bounds: readonly LinearForm[]): Node {
  const keys = new Set(bounds.map((form) => form.key));
  const distinct = bounds.filter((form, i) => bounds.findIndex((other) => other.key === form.key) === i);
  const nodes = distinct.flatMap((form) => {
    if (name === "min" || form.isConstant || !keys.has(form.negated().key)) return [linear(form)];
    return form.isUpright ? [apply("abs", linear(form))] : [];
  });
  return nodes.length === 1 ? nodes[0] : apply(name, ...nodes);
}

function layOutOpaque(factor: Opaque, domain: Domain, options: LayoutOptions): Node {
  if (factor.type === "bracket") return layOutTerms(factor.terms, domain, options);
  if (factor.type === "summation") {
    const body = sum([layOutTerm(factor.body, domain, options)]);
    return {
      type: "summation",
      index: factor.index,
      from: extreme("max", factor.lower),
      to: extreme("min", factor.upper),
      body,
    };
  }
  const args = factor.args.map(linear);
  if (factor.type === "delta") return options.target === "print" ? { type: "symbol", name: "delta", args } : integer(1);
  if (options.target === "print" || options.target === "plain") return { type: "symbol", name: factor.name, args };
  return sum([layOutTerm(symbolAsSum(factor.name, factor.args), domain, options)]);
}

/** exp(Σ exponent · ln n!) */
function throughLogarithms(factorials: readonly Power<LinearForm>[]): Node {
  const terms = factorials.map(({ base, exponent }) => {
    const halves = Math.abs(2 * exponent);
    const logarithm = apply("logFactorial", linear(base));
    const node =
      halves % 2 === 0
        ? product([integer(halves / 2), logarithm])
        : fraction(product([integer(halves), logarithm]), integer(2));
    return { isNegative: exponent < 0, node };
  });
  return apply("exp", sum(terms));
}

/** The term with the numbers in its factors multiplied out. Its factorials stay as they are. */
function tidied(value: Term, domain: Domain, style: Style): Term {
  const isTidy =
    value.factorials.every(({ base }) => !base.isConstant) && value.linears.every(({ base }) => !base.isConstant);
  const [numbers, factorials] = [true, false].map((wanted) =>
    value.factorials.filter(({ base }) => base.isConstant === wanted),
  );
  const flat = isTidy ? value : { ...flatten({ ...value, factorials: numbers }, new Map()), factorials };
  const isGathered =
    style === "factorials" ||
    value.opaque.some(({ base }) => base.type === "summation" && base.body.factorials.length > 0);
  const scaled = bookScaling(flat, domain, isGathered);
  return isGathered ? gatherFactorials(scaled, domain) : scaled;
}

function layOutTerm(raw: Term, domain: Domain, options: LayoutOptions): Signed {
  const value = tidied(raw, domain, options.style);
  if (isNumber(value)) return layOutNumber(value.coefficient, options.style);
  const byLogarithms = options.target === "float" && value.factorials.length > 0;
  const factors = [
    ...value.linears.map((factor) => ({ ...factor, isFactorial: false })),
    ...(byLogarithms ? [] : value.factorials.map((factor) => ({ ...factor, isFactorial: true }))),
  ].sort((a, b) => compareForms(a.base, b.base));
  const isAbbreviated = options.target === "print" && value.opaque.length === 0;
  const write = isAbbreviated
    ? triadWriter(
        factors.map(({ base }) => base),
        options.namer,
      )
    : linear;
  const places = new Places();
  places.putRadical(
    value.coefficient,
    factors.some(({ exponent }) => !Number.isInteger(exponent)),
  );
  // Bare variables come first, as in 2m(j+1).
  const isBare = ({ base, isFactorial }: (typeof factors)[number]) =>
    !isFactorial && base.names.length === 1 && base.constant === 0 && base.coefficients[0] === 1;
  for (const factor of [...factors.filter(isBare), ...factors.filter((other) => !isBare(other))]) {
    places.put(factor.isFactorial ? apply("factorial", write(factor.base)) : write(factor.base), factor.exponent);
  }
  let isNegative = value.coefficient.sign < 0;
  for (const { base, exponent } of value.polynomials) {
    const grouped = groupPolynomial(base, options.namer, options.target !== "print");
    if (grouped.isNegative && exponent % 2 !== 0) isNegative = !isNegative;
    places.put(grouped.node, exponent);
  }
  const trailing = byLogarithms ? [throughLogarithms(value.factorials)] : [];
  for (const { base, exponent } of value.opaque) {
    const node = layOutOpaque(base, domain, options);
    if (exponent < 0) places.put(node, exponent);
    else trailing.push(power(node, exponent));
  }
  const rest = [places.node(), ...trailing];
  if (value.phase.isZero) return { isNegative, node: product(rest) };
  // The sign goes into the phase, as (-1)^(j-m+1) or (-1)^(j-m-1/2).
  const phase = value.phase.shifted(isNegative ? (value.phase.constant > 0 ? -1 : 1) : 0);
  return { isNegative: false, node: product([{ type: "phase", exponent: linear(phase) }, ...rest]) };
}

export function layOutTerms(terms: readonly Term[], domain: Domain, options: LayoutOptions): Node {
  return sum(terms.map((value) => layOutTerm(value, domain, options)));
}
