import { TooLarge, WignerError } from "../numeric/errors.js";
import { metered } from "../numeric/work-limits.js";
import type { Radical } from "../numeric/exact/radical.js";
import { Namer } from "../render/layout/abbreviations.js";
import { layOutConstraints } from "../render/layout/conditions.js";
import { layOutExact } from "../render/layout/display.js";
import { PLAIN, writeComparisons, writeInfix } from "../render/print/infix.js";
import { layOutTerms } from "../render/layout/term-layout.js";
import { linear, sizeOf } from "../render/layout/display-tree.js";

import { minimalConstraints } from "../symbolic/domain/minimal-constraints.js";
import { type Domain, zero } from "../symbolic/domain/domain.js";
import { evaluateOn, exactValue } from "../symbolic/expression/evaluator.js";
import { difference, type Expression, quotient, substitute, variablesOf } from "../symbolic/expression/expression.js";
import type { Substitution } from "../symbolic/algebra/linear-form.js";
import { stripSlices } from "../symbolic/expression/merge-pieces.js";
import { NoCanonicalForm, Undefined } from "../symbolic/symbolic-errors.js";
import { isClosed, type Piece } from "../symbolic/terms/term.js";
import { PointFinder } from "./points.js";
import { scopeOfComparison } from "./comparison-domain.js";

/** The smallest points tried, and as many again at random. */
const SAMPLE_SIZE = 150;
/** Parts of the domain that one proof may look at. */
const MAX_PARTS = 2000;
/** Planes of zeros that are cut out of a part; each can double the parts. */
const MAX_PLANES = 4;
/** A ratio with more numbers and names than this explains nothing. */
const MAX_RATIO_SIZE = 14;

/** All texts are in plain syntax. The two sides are compared where `conditions` hold. */
export type Verdict = { readonly conditions: readonly string[] } & (
  | { readonly verdict: "proved" }
  | { readonly verdict: "sampled"; readonly points: number }
  | {
      readonly verdict: "different";
      /** The smallest counterexample. */
      readonly at: Readonly<Record<string, string>>;
      readonly symbolValue: string;
      /** Null where the formula has no value; `cause` then says why. */
      readonly formulaValue: string | null;
      readonly cause?: string;
      /** The formula divided by the symbol, where that is simple. */
      readonly ratio?: string;
    }
);

/** The result of `work`, or undefined where it needs a canonical form that cannot be had. */
function ifCanonical<T>(work: () => T): T | undefined {
  try {
    return metered(work);
  } catch (error) {
    if (error instanceof NoCanonicalForm || error instanceof TooLarge) return undefined;
    throw error;
  }
}

/** A piece less the planes on which its term is 0, where a search for a counterexample would be wasted. */
function awayFromZeros({ domain, terms }: Piece): Domain[] {
  const planes =
    terms.length > 1 ? [] : terms[0].linears.filter(({ base }) => domain.canVanish(base)).slice(0, MAX_PLANES);
  return planes.reduce((parts, { base }) => parts.flatMap((part) => part.without([zero(base)])), [domain]);
}

/** The parts of the domain on which the difference is undefined, or is not 0 in canonical form. */
function doubtfulParts(gap: Expression, domain: Domain, budget = { parts: MAX_PARTS }): Domain[] {
  const { pieces, gaps } = evaluateOn(gap, domain, true);
  const unequal = pieces
    .filter(({ terms }) => terms.length > 0)
    .flatMap((piece) => {
      if (!isClosed(piece.terms)) throw new NoCanonicalForm("The symbol has no closed form.");
      const slices = stripSlices(piece.domain);
      if (!slices || (budget.parts -= slices.length) < 0) return awayFromZeros(piece);
      return slices.flatMap((slice) => doubtfulParts(gap, slice, budget));
    });
  return [...gaps.map((part) => part.domain), ...unequal];
}

function valueAt(value: Expression, point: Substitution): Radical[] | Undefined {
  try {
    return exactValue(substitute(value, point));
  } catch (error) {
    if (error instanceof Undefined) return error;
    throw error;
  }
}

interface Counterexample {
  readonly point: Substitution;
  readonly expected: readonly Radical[];
  readonly found: readonly Radical[] | Undefined;
}

/** The first point at which the two differ, or else the number of points at which they agree. */
function sample(symbol: Expression, formula: Expression, points: Iterable<Substitution>): Counterexample | number {
  let agreements = 0;
  for (const point of points) {
    const expected = valueAt(symbol, point);
    if (expected instanceof Undefined) continue;
    const found = valueAt(formula, point);
    const isEqual =
      !(found instanceof Undefined) &&
      found.length === expected.length &&
      found.every((part) => expected.some((other) => other.equals(part)));
    if (!isEqual) return { point, expected, found };
    agreements++;
  }
  return agreements;
}

function simpleRatio(symbol: Expression, formula: Expression, domain: Domain): string | undefined {
  const pieces = ifCanonical(() => evaluateOn(quotient(formula, symbol), domain).pieces);
  if (pieces?.length !== 1 || pieces[0].terms.length !== 1 || pieces[0].domain !== domain) return undefined;
  const ratio = layOutTerms(pieces[0].terms, domain, { style: "radicals", namer: new Namer([]), target: "plain" });
  const text = writeInfix(ratio, PLAIN);
  return sizeOf(ratio, true) <= MAX_RATIO_SIZE && text !== "1" ? text : undefined;
}

function describeDifference({ point, expected, found }: Counterexample) {
  const write = (value: readonly Radical[]) => writeInfix(layOutExact(value, "radicals"), PLAIN);
  return {
    at: Object.fromEntries([...point].map(([name, value]) => [name, writeInfix(linear(value), PLAIN)])),
    symbolValue: write(expected),
    ...(found instanceof Undefined ? { formulaValue: null, cause: found.message } : { formulaValue: write(found) }),
  };
}

function smallestFirst(a: Counterexample, b: Counterexample): number {
  const [sizesA, sizesB] = [a, b].map(({ point }) => [...point.values()].map((form) => Math.abs(form.value)));
  const total = (sizes: readonly number[]) => sizes.reduce((sum, size) => sum + size, 0);
  return Math.max(0, ...sizesA) - Math.max(0, ...sizesB) || total(sizesA) - total(sizesB);
}

export function verifyExpressions(symbol: Expression, formula: Expression): Verdict {
  const variables = variablesOf(symbol);
  const stranger = variablesOf(formula).find((name) => !variables.includes(name));
  if (stranger) {
    throw new WignerError(
      `The formula has ${stranger} in it, and the call does not. If it is an abbreviation, define it.`,
    );
  }
  const domain = scopeOfComparison(symbol);
  const conditions = writeComparisons(layOutConstraints(minimalConstraints(domain)), PLAIN);
  const doubtful = ifCanonical(() => doubtfulParts(difference(symbol, formula), domain));
  if (doubtful?.length === 0) return { verdict: "proved", conditions };
  const sampleOn = (part: Domain) =>
    metered(() => sample(symbol, formula, new PointFinder(part, variables).points(SAMPLE_SIZE)));
  // The whole domain holds the smallest counterexample, unless the fault is confined to a part that lies far out.
  const overall = sampleOn(domain);
  const outcomes =
    typeof overall === "number" ? (doubtful ?? []).filter((part) => part !== domain).map(sampleOn) : [overall];
  const counterexample = outcomes
    .filter((outcome) => typeof outcome !== "number")
    .sort(smallestFirst)
    .at(0);
  if (counterexample) {
    const ratio = simpleRatio(symbol, formula, domain);
    return { verdict: "different", conditions, ...describeDifference(counterexample), ...(ratio && { ratio }) };
  }
  if (overall === 0) throw new WignerError("No point was found at which the two can be compared.");
  return { verdict: "sampled", conditions, points: Number(overall) };
}

/** A verdict in words, as lines. */
export function describeVerdict(verdict: Verdict): string[] {
  const scope = verdict.conditions.length > 0 ? [`for ${verdict.conditions.join(", ")}`] : [];
  if (verdict.verdict === "proved") return ["proved equal", ...scope];
  if (verdict.verdict === "sampled") {
    return [
      `equal at ${verdict.points} exactly evaluated points; not proved, as there is no canonical form to compare`,
      ...scope,
    ];
  }
  const point = Object.entries(verdict.at).map(([name, value]) => `${name} = ${value}`);
  return [
    point.length > 0 ? `different at ${point.join(", ")}` : "different",
    `symbol:  ${verdict.symbolValue}`,
    `formula: ${verdict.formulaValue ?? `no value. ${verdict.cause}`}`,
    ...(verdict.ratio ? [`off by ${verdict.ratio}`] : []),
  ];
}
