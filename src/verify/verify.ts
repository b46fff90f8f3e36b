import { type Assumption, certainIn, checkNames, waysOf } from "../input/conditions/assumptions.js";
import { WignerError } from "../numeric/errors.js";
import { metered } from "../numeric/work-limits.js";
import type { Radical } from "../numeric/exact/radical.js";
import { Namer } from "../render/layout/abbreviations.js";
import { layOutConstraints } from "../render/layout/conditions.js";
import { layOutExact, nonZeroConditions } from "../render/layout/display.js";
import { PLAIN, writeComparisons, writeInfix } from "../render/print/infix.js";
import { layOutTerms } from "../render/layout/term-layout.js";
import { linear, sizeOf } from "../render/layout/display-tree.js";
import { minimalConstraints } from "../symbolic/domain/minimal-constraints.js";
import { type Constraint, Domain } from "../symbolic/domain/domain.js";
import { contains } from "../symbolic/domain/hull.js";
import { evaluateOn, evaluateWithExclusions, supportOf } from "../symbolic/expression/evaluator.js";
import { constantsOf, type Expression, hasSum, quotient, variablesOf } from "../symbolic/expression/expression.js";
import { ifCanonical, Undefined } from "../symbolic/symbolic-errors.js";
import { isClosed, type Piece } from "../symbolic/terms/term.js";
import { scopeOfComparison, whereValued } from "./comparison-domain.js";
import { provesIdentity } from "./identity.js";
import { PointFinder } from "./points.js";
import { doubtfulParts } from "./proof.js";
import { type Counterexample, sample } from "./sampling.js";

/** The smallest points tried, and as many again at random. */
const SAMPLE_SIZE = 150;
/** A ratio with more numbers and names than this explains nothing. */
const MAX_RATIO_SIZE = 14;

/** All texts are in plain syntax. The two sides are compared where `conditions` hold. */
export type Verdict = {
  readonly conditions: readonly string[];
  /** How far a printed number is from the exact value, to two digits. */
  readonly difference?: string;
  /** How the two sides were read, if they could be read in more than one way. */
  readonly notes?: readonly string[];
} & (
  | { readonly verdict: "proved" }
  | {
      readonly verdict: "sampled";
      readonly points: number;
      /** For a decimal that is not exact: in words, how closely it agrees. */
      readonly within?: string;
    }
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

function simpleRatio(symbol: Expression, formula: Expression, domain: Domain): string | undefined {
  const pieces = ifCanonical(() => evaluateOn(quotient(formula, symbol), domain).pieces);
  if (pieces?.length !== 1 || pieces[0].terms.length !== 1 || !contains(pieces[0].domain, domain)) return undefined;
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

function conditionsOf(piece: Piece, variables: readonly string[]): string[] {
  const nonZero = nonZeroConditions(piece, { style: "radicals", namer: new Namer(variables), target: "plain" });
  return writeComparisons([...layOutConstraints(minimalConstraints(piece.domain)), ...nonZero], PLAIN);
}

function verifyExpressions(symbol: Expression, formula: Expression, assumptions: readonly Constraint[] = []): Verdict {
  const variables = variablesOf(symbol);
  const stranger = variablesOf(formula).find((name) => !variables.includes(name));
  if (stranger) {
    throw new WignerError(
      `The formula has ${stranger} in it, and the call does not. If it is an abbreviation, define it.`,
    );
  }
  const scope = scopeOfComparison(symbol, constantsOf({ type: "sum", operands: [symbol, formula] }), assumptions);
  const { domain } = scope;
  const byGraphs = () =>
    [scope.parts, scope.extended].some((parts) => parts && ifCanonical(() => provesIdentity(symbol, formula, parts)));
  const evaluation = ifCanonical(() => evaluateWithExclusions(symbol, domain));
  if (evaluation?.pieces.length === 0) throw evaluation.gaps[0].cause;
  const conditions = conditionsOf(evaluation ? whereValued(evaluation, domain) : { domain, terms: [] }, variables);
  // Closed forms are compared as such, which also shows where they differ.
  const hasClosedForm = evaluation?.pieces.every(({ terms }) => isClosed(terms)) && !hasSum(formula);
  if (!hasClosedForm && byGraphs()) return { verdict: "proved", conditions };
  const doubtful = evaluation && ifCanonical(() => doubtfulParts(symbol, evaluation.pieces, formula, scope));
  if (doubtful ? doubtful.length === 0 : hasClosedForm && byGraphs()) return { verdict: "proved", conditions };
  const sampleOn = (part: Domain) =>
    metered(() => sample(symbol, formula, scope, new PointFinder(part, variables).points(SAMPLE_SIZE)));
  // The whole domain holds the smallest counterexample, unless the fault is confined to a part that lies far out,
  // or to some values of a constant.
  const overall = sampleOn(domain);
  const parts = typeof overall === "number" || domain.reals.length > 0 ? (doubtful ?? []) : [];
  const counterexample = [overall, ...parts.filter((part) => part !== domain).map(sampleOn)]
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

/** A condition such as a != 0 splits the comparison. The verdict is then the worst of those on its parts. */
export function verifyAssuming(symbol: Expression, formula: Expression, assumptions: readonly Assumption[]): Verdict {
  const variables = variablesOf(symbol);
  checkNames(assumptions, variables, "the call");
  const ways = waysOf(assumptions);
  if (ways.length === 1) return verifyExpressions(symbol, formula, ways[0]);
  const scope = scopeOfComparison(
    symbol,
    constantsOf({ type: "sum", operands: [symbol, formula] }),
    certainIn(assumptions),
  );
  const inScope = ways.filter((way) => scope.parts.some((part) => part.and(way)));
  // The scope leaves out the odd sums at which (a b c; 0 0 0) is 0, and those may be just what is asked for.
  const allowed =
    inScope.length > 0 || symbol.type !== "symbol"
      ? inScope
      : ways.filter((way) => Domain.of([...supportOf(symbol), ...way]));
  const verdicts = allowed.map((way) => verifyExpressions(symbol, formula, way));
  if (verdicts.length === 0) throw new WignerError("The assumptions leave no point that the selection rules allow.");
  if (verdicts.length === 1) return verdicts[0];
  const conditions = [
    ...conditionsOf({ domain: scope.domain, terms: [] }, variables),
    ...assumptions.flatMap(({ text, options }) => (options.length > 1 ? [text] : [])),
  ];
  const different = verdicts.find(({ verdict }) => verdict === "different");
  const points = verdicts.reduce((total, own) => total + (own.verdict === "sampled" ? own.points : 0), 0);
  return { ...(different ?? (points > 0 ? { verdict: "sampled", points } : { verdict: "proved" })), conditions };
}

/** Without a try at a proof. Undefined if no point was found at which both sides have a value. */
export function verifyBySampling(
  symbol: Expression,
  formula: Expression,
  assumptions: readonly Assumption[],
  { skipsGaps, size = SAMPLE_SIZE }: { readonly skipsGaps: boolean; readonly size?: number },
): Verdict | undefined {
  const variables = variablesOf(symbol);
  const constants = constantsOf({ type: "sum", operands: [symbol, formula] });
  const whole = scopeOfComparison(symbol, constants, certainIn(assumptions));
  const conditions = conditionsOf({ domain: whole.domain, terms: [] }, variables);
  let points = 0;
  for (const way of waysOf(assumptions)) {
    const domain = whole.domain.and(way);
    const outcome = domain
      ? sample(symbol, formula, whole, new PointFinder(domain, variables).points(size), skipsGaps)
      : 0;
    if (typeof outcome !== "number") return { verdict: "different", conditions, ...describeDifference(outcome) };
    points += outcome;
  }
  return points > 0 ? { verdict: "sampled", conditions, points } : undefined;
}

export const describePoint = (at: Readonly<Record<string, string>>): string =>
  Object.entries(at)
    .map(([name, value]) => `${name} = ${value}`)
    .join(", ");

/** A verdict in words, as lines. */
export function describeVerdict(verdict: Verdict): string[] {
  const scope = verdict.conditions.length > 0 ? [`for ${verdict.conditions.join(", ")}`] : [];
  if (verdict.verdict === "proved") return ["proved equal", ...scope];
  if (verdict.verdict === "sampled") {
    if (verdict.within) return [`agrees to within ${verdict.within}`];
    return [
      `equal at ${verdict.points} exactly evaluated points; not proved, as there is no canonical form to compare`,
      ...scope,
    ];
  }
  const point = describePoint(verdict.at);
  return [
    point.length > 0 ? `different at ${point}` : "different",
    `symbol:  ${verdict.symbolValue}`,
    `formula: ${verdict.formulaValue ?? `no value. ${verdict.cause}`}`,
    ...(verdict.ratio ? [`off by ${verdict.ratio}`] : []),
    ...(verdict.difference && !verdict.ratio ? [`they are ${verdict.difference} apart`] : []),
  ];
}
