import { flatten } from "../../symbolic/terms/canonical.js";
import type { Domain } from "../../symbolic/domain/domain.js";
import { compareForms, LinearForm } from "../../symbolic/algebra/linear-form.js";
import { isNumber, type Opaque, type Power, type Term } from "../../symbolic/terms/term.js";
import type { Style } from "../format-list.js";
import { type Namer, plainWriter, triadWriter } from "./abbreviations.js";
import { groupPolynomial } from "./grouping.js";
import { layOutNumber, Places } from "./fraction-and-root.js";
import { expressionNode } from "./source-layout.js";
import { bookScaling, gatherFactorials } from "./scaling.js";
import { apply, integer, linear, linearTerms, type Node, power, product, type Signed, sum } from "./display-tree.js";

export interface LayoutOptions {
  readonly style: Style;
  readonly namer: Namer;
  /** "print" is for the eye, with abbreviations and deltas. "plain" has neither. */
  readonly target: "print" | "plain";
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

function layOutOpaque(factor: Opaque, domain: Domain, options: LayoutOptions): Node {
  if (factor.type === "bracket") return layOutTerms(factor.terms, domain, options);
  if (factor.type === "summation") {
    const body = sum([
      layOutTerm(factor.body, domain, { ...options, indices: [...(options.indices ?? []), factor.index] }),
    ]);
    return {
      type: "summation",
      index: factor.index,
      from: extreme("max", factor.lower),
      to: extreme("min", factor.upper),
      body,
    };
  }
  if (factor.type === "written") return expressionNode(factor.expression);
  const args = factor.args.map(linear);
  if (factor.type === "delta") return options.target === "print" ? { type: "symbol", name: "delta", args } : integer(1);
  return { type: "symbol", name: factor.name, args };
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

/** The formats of one result are written one after another, and share this work. */
let lastTidied: { raw: Term; domain: Domain; style: Style; value: Term; factors: readonly Factor[] } | undefined;

function layOutTerm(raw: Term, domain: Domain, options: LayoutOptions): Signed {
  if (lastTidied?.raw !== raw || lastTidied.domain !== domain || lastTidied.style !== options.style) {
    const own = tidied(raw, domain, options.style);
    lastTidied = { raw, domain, style: options.style, value: own, factors: inPrintOrder(own) };
  }
  const { value, factors } = lastTidied;
  if (isNumber(value)) return layOutNumber(value.coefficient, options.style === "primes");
  const isAbbreviated = options.target === "print" && !options.indices && value.opaque.length === 0;
  const write = isAbbreviated
    ? triadWriter([value.phase, ...factors.map(({ base }) => base)], options.namer)
    : options.indices
      ? (form: LinearForm) => withIndicesLast(form, options.indices ?? [])
      : plainWriter(options.namer);
  const places = new Places();
  places.putRadical(value.coefficient, true);
  for (const factor of factors) {
    places.put(factor.isFactorial ? apply("factorial", write(factor.base)) : write(factor.base), factor.exponent);
  }
  let isNegative = value.coefficient.sign < 0;
  for (const { base, exponent } of value.polynomials) {
    const grouped = groupPolynomial(base, options.namer, options.target !== "print");
    if (grouped.isNegative && exponent % 2 !== 0) isNegative = !isNegative;
    places.put(grouped.node, exponent);
  }
  const trailing: Node[] = [];
  for (const { base, exponent } of value.opaque) {
    const node = layOutOpaque(base, domain, options);
    if (exponent < 0) places.put(node, exponent);
    else trailing.push(power(node, exponent));
  }
  if (value.phase.isZero) return { isNegative, node: product([places.node(integer(1)), ...trailing]) };
  // The sign goes into the phase, as (-1)^(j-m+1) or (-1)^(j-m-1/2).
  const shift = isNegative ? (value.phase.constant > 0 ? -1 : 1) : 0;
  const unsigned = write(value.phase);
  const exponent =
    unsigned.type === "fraction" && isNegative
      ? sum([unsigned, integer(1)].map((node) => ({ isNegative: false, node })))
      : write(value.phase.shifted(shift));
  return { isNegative: false, node: product([places.node({ type: "phase", exponent }), ...trailing]) };
}

export function layOutTerms(terms: readonly Term[], domain: Domain, options: LayoutOptions): Node {
  return sum(terms.map((value) => layOutTerm(value, domain, options)));
}
