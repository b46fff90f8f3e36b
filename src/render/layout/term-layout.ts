import { flatten } from "../../symbolic/terms/canonical.js";
import { type Domain, nonNegative } from "../../symbolic/domain/domain.js";
import { compareForms, LinearForm } from "../../symbolic/algebra/linear-form.js";
import { halfIntegerRules } from "../../symbolic/symbols/symbol-rules.js";
import { namesInTerm } from "../../symbolic/terms/term-names.js";
import {
  isNumber,
  multiplyTerms,
  type Opaque,
  type Power,
  type Summation,
  type SymbolFactor,
  type Term,
  term,
} from "../../symbolic/terms/term.js";
import type { Style } from "../format-list.js";
import { type Namer, plainWriter, triadWriter } from "./abbreviations.js";
import { groupPolynomial } from "./grouping.js";
import { layOutNumber, Places } from "./fraction-and-root.js";
import { isBackward, subtractsProjection } from "./projections.js";
import { expressionNode } from "./source-layout.js";
import { bookScaling, gatherFactorials } from "./scaling.js";
import {
  apply,
  integer,
  linear,
  linearTerms,
  type Node,
  power,
  product,
  type Signed,
  sum,
  symbol,
} from "./display-tree.js";

export interface LayoutOptions {
  readonly style: Style;
  readonly namer: Namer;
  /** "print" is for the eye, with abbreviations and deltas. "plain" has neither. "export" also has the bounds of every sum. */
  readonly target: "print" | "plain" | "export";
  /** The indices of the sums around a term. */
  readonly indices?: readonly string[];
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

/** Σ_x f Σ_y g as Σ_x Σ_y f g, which is printed Σ_{x,y} f g. Only sums without bounds are moved. */
function withSumsInFront(outer: Summation): Summation {
  const { body } = outer;
  for (const factor of body.opaque) {
    const { base: inner, exponent } = factor;
    if (inner.type !== "summation" || !inner.isComplete || exponent !== 1) continue;
    const rest = { ...body, opaque: body.opaque.filter((other) => other !== factor) };
    if (inner.index === outer.index || namesInTerm(rest).includes(inner.index)) continue;
    const base = { ...inner, body: multiplyTerms(rest, inner.body) };
    return { ...outer, body: term({ opaque: [{ base, exponent }] }) };
  }
  return outer;
}

function layOutOpaque(factor: Opaque, domain: Domain, options: LayoutOptions): Node {
  if (factor.type === "bracket") return layOutTerms(factor.terms, domain, options);
  if (factor.type === "summation") {
    const isComplete = factor.isComplete && options.target !== "export";
    const own = (isComplete ? withSumsInFront(factor) : factor).body;
    const body = sum([layOutTerm(own, domain, { ...options, indices: [...(options.indices ?? []), factor.index] })]);
    return {
      type: "summation",
      index: factor.index,
      from: extreme("max", factor.lower),
      to: extreme("min", factor.upper),
      body,
      isComplete,
    };
  }
  if (factor.type === "written") return expressionNode(factor.expression);
  const args = factor.args.map(linear);
  if (factor.type === "delta") return options.target === "print" ? { type: "symbol", name: "delta", args } : integer(1);
  return (options.target === "print" && asStatement(factor)) || { type: "symbol", name: factor.name, args };
}

/** δ(a/2, a/2) looks like 1, but says that a is an integer. {a, a, 0} says that a ≥ 0. */
function asStatement({ name, args: [a, b, c] }: SymbolFactor): Node | undefined {
  if (a.key !== b.key) return undefined;
  if (name === "delta") return symbol("isInteger", linear(a.scaled(2)));
  const isSign = name === "triangle" && c.isZero && halfIntegerRules([a]).length === 0;
  return isSign ? symbol("isNonNegative", linear(a)) : undefined;
}

/** (a+b-c+z), not (a+b+z-c); but (z-a-b), so as to start with a plus. */
function withIndicesLast(form: LinearForm, indices: readonly string[]): Node {
  const fixed = form.substitute(new Map(indices.map((index) => [index, LinearForm.ZERO])));
  const isLed = fixed.coefficients.some((value) => value > 0);
  return fixed === form || !isLed ? linear(form) : sum([...linearTerms(fixed), ...linearTerms(form.minus(fixed))]);
}

/** Factorials of larger numbers, which only a sum keeps, are printed as they are. */
const MAX_MULTIPLIED_FACTORIAL = 12;
/** Runs of at least this many linear factors become factorials: in that style, and beside other factorials. */
const MIN_RUN = { always: 2, besideFactorials: 5 };

const isSmallNumber = ({ base }: Power<LinearForm>): boolean =>
  base.isConstant && base.value <= MAX_MULTIPLIED_FACTORIAL;

/** The term with the numbers in its factors multiplied out, and its factors scaled and gathered for print. */
function tidied(value: Term, domain: Domain, style: Style): Term {
  const numbers = value.factorials.filter(isSmallNumber);
  const factorials = value.factorials.filter((factor) => !isSmallNumber(factor));
  const isTidy = numbers.length === 0 && value.linears.every(({ base }) => !base.isConstant);
  const flat = isTidy ? value : { ...flatten({ ...value, factorials: numbers }, new Map()), factorials };
  const scaled = bookScaling(flat, domain, style === "factorials");
  if (style === "factorials") return gatherFactorials(scaled, domain, MIN_RUN.always);
  const hasFactorials = factorials.length > 0 || value.opaque.some(({ base }) => base.type === "summation");
  return hasFactorials ? gatherFactorials(scaled, domain, MIN_RUN.besideFactorials) : scaled;
}

interface Factor extends Power<LinearForm> {
  readonly isFactorial: boolean;
}

/** Linear factors and factorials in ascending order, but bare variables first, as in 2m(j+1). */
function inPrintOrder({ linears, factorials }: Term): Factor[] {
  const isBare = ({ base, exponent, isFactorial }: Factor) =>
    !isFactorial && exponent >= 1 && base.names.length === 1 && base.constant === 0 && base.coefficients[0] === 1;
  return linears
    .map(({ base, exponent }) => ({ base, exponent, isFactorial: false }))
    .concat(factorials.map(({ base, exponent }) => ({ base, exponent, isFactorial: true })))
    .sort((a, b) => Number(isBare(b)) - Number(isBare(a)) || compareForms(a.base, b.base));
}

const isOdd = (exponent: number): boolean => Math.abs(exponent) % 2 === 1;

/** Whether -(a-b) is better written (b-a). A factor that is never negative, such as j-m+1, is left so. */
function takesSign({ base, exponent, isFactorial }: Factor, domain: Domain, isSignInFront: boolean): boolean {
  if (isFactorial || !isOdd(exponent)) return false;
  if (base.constant >= 0 && base.coefficients.every((value) => value > 0)) return false;
  return (isSignInFront && base.names.length === 2 && base.constant === 0) || !domain.implies(nonNegative(base));
}

/** The negative of a sum that has a term to lead it other than a number. */
function reversedDifference(node: Node): Node | undefined {
  if (node.type !== "sum") return undefined;
  const terms = node.terms.map((own) => ({ ...own, isNegative: !own.isNegative }));
  const lead = terms.findIndex((own) => !own.isNegative && own.node.type !== "integer");
  return lead < 0 ? undefined : sum([terms[lead], ...terms.toSpliced(lead, 1)]);
}

/** The formats of one result are written one after another, and share this work. */
let lastTidied: { raw: Term; domain: Domain; style: Style; value: Term; factors: readonly Factor[] } | undefined;

function layOutTerm(raw: Term, domain: Domain, options: LayoutOptions): Signed {
  if (lastTidied?.raw !== raw || lastTidied.domain !== domain || lastTidied.style !== options.style) {
    const own = tidied(raw, domain, options.style);
    lastTidied = { raw, domain, style: options.style, value: own, factors: inPrintOrder(own) };
  }
  const { value, factors } = lastTidied;
  if (isNumber(value)) return layOutNumber(value.coefficient, options.style === "primes");
  const { projections } = options.namer;
  const phase = isBackward(value.phase, projections) ? value.phase.negated() : value.phase;
  const isAbbreviated = options.target === "print" && !options.indices && value.opaque.length === 0;
  const write = isAbbreviated
    ? triadWriter([phase, ...factors.map(({ base }) => base)], options.namer)
    : options.indices
      ? (form: LinearForm) => withIndicesLast(form, options.indices ?? [])
      : plainWriter(options.namer);
  const places = new Places();
  places.putRadical(value.coefficient, true);
  let isNegative = value.coefficient.sign < 0;
  const polynomials = value.polynomials.map(({ base, exponent }) => {
    const grouped = groupPolynomial(base, options.namer, options.target !== "print");
    if (grouped.isNegative && exponent % 2 !== 0) isNegative = !isNegative;
    return { node: grouped.node, exponent };
  });
  // A phase with a constant in it takes a sign at no cost.
  const turned =
    isNegative && phase.constant === 0 ? factors.find((own) => takesSign(own, domain, phase.isZero)) : undefined;
  if (turned) isNegative = false;
  for (const factor of factors) {
    const node = write(factor === turned ? factor.base.negated() : factor.base);
    places.put(factor.isFactorial ? apply("factorial", node) : node, factor.exponent);
  }
  for (const { node, exponent } of polynomials) {
    // Beside a phase the books have (-1)^(s+1) (X-c-1), but (-1)^(S-M) [3M² - S(S+1)].
    const mayTurn = phase.isZero || (phase.constant === 0 && subtractsProjection(node, projections));
    const opposite = isNegative && mayTurn && isOdd(exponent) ? reversedDifference(node) : undefined;
    if (opposite) isNegative = false;
    places.put(opposite ?? node, exponent);
  }
  const trailing: Node[] = [];
  for (const { base, exponent } of value.opaque) {
    const node = layOutOpaque(base, domain, options);
    if (exponent < 0) places.put(node, exponent);
    else trailing.push(power(node, exponent));
  }
  if (phase.isZero) return { isNegative, node: product([places.node(integer(1)), ...trailing]) };
  // The sign goes into the phase, as (-1)^(j-m+1) or (-1)^(j-m-1/2).
  const shift = isNegative ? (phase.constant > 0 ? -1 : 1) : 0;
  const unsigned = write(phase);
  const exponent =
    unsigned.type === "fraction" && isNegative
      ? sum([unsigned, integer(1)].map((node) => ({ isNegative: false, node })))
      : write(phase.shifted(shift));
  return { isNegative: false, node: product([places.node({ type: "phase", exponent }), ...trailing]) };
}

export function layOutTerms(terms: readonly Term[], domain: Domain, options: LayoutOptions): Node {
  return sum(terms.map((value) => layOutTerm(value, domain, options)));
}
