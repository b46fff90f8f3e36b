// Looks for one small change that makes a wrong equation right. Each candidate is tried at a few points, where nearly
// all fail at once; the rest are judged in full, so a suggestion is never a guess.
import { parseAssumptions } from "../../input/conditions/assumptions.js";
import { parseTranslated, VARIABLE } from "../../input/latex/translated.js";
import { WignerError } from "../../numeric/errors.js";
import { metered } from "../../numeric/work-limits.js";
import { LinearForm, type Substitution } from "../../symbolic/algebra/linear-form.js";
import { supportOf } from "../../symbolic/expression/evaluator.js";
import { constantsOf, type Expression, hasSum, rational, variablesOf } from "../../symbolic/expression/expression.js";
import { scopeOfComparison } from "../comparison-domain.js";
import { PointFinder } from "../points.js";
import { sample } from "../sampling.js";
import { attempt, type Claim, claimOf, momentaOf, strangersOf, symbolsIn, unknownsOf, writeForm } from "./claim.js";
import { describeEdit, doubleEdits, type Edit, edited, editsOf, letterEdits, triadEdits } from "./edits.js";
import { judge, withoutEdges } from "./judge.js";
import { domainOf, hiddenEquations } from "./narrowing.js";
import type { Suggestion } from "./verdicts.js";

/** Characters in a missing factor. A longer one is no slip, but another formula. */
const MAX_FACTOR_LENGTH = 32;
/** Candidates that are judged in full. */
const MAX_JUDGED = 4;
/** The smallest points at which a candidate is tried, and the work that it may take. */
const [POINTS, TRIAL_WORK] = [24, 5e7];
/** The search ends when the characters of its candidates add up to this: a second or two. */
const MAX_CHARACTERS = 400_000;
/** How much more a candidate costs if its call is new, if it has a sum, and for each symbol. */
const [NEW_CALL, SUM, SYMBOL] = [1500, 1000, 150];

interface Candidate {
  readonly change: () => string;
  readonly callText?: string;
  readonly formulaText?: string;
}

function trialOf(claim: Claim): (formula: Expression) => boolean {
  const { call, assumptions } = withoutEdges(claim) ?? claim;
  const scope = scopeOfComparison(
    call,
    constantsOf(call),
    assumptions.flatMap(({ options }) => options[0] ?? []),
  );
  const found = new PointFinder(scope.domain, variablesOf(call)).points(POINTS);
  const smallest = Array.from({ length: POINTS }, () => found.next()).flatMap(({ done, value }) =>
    done ? [] : [value],
  );
  const outcomeAt = (formula: Expression, points: readonly Substitution[]) =>
    metered(() => sample(call, formula, scope, points, true), TRIAL_WORK);
  // Where the call is 0 or has no value, agreement says little.
  const isTelling = (point: Substitution) =>
    claim.formulaText === "0" || typeof outcomeAt(rational(0n), [point]) !== "number";
  // The larger of the small points come first: at the smallest, most factors are 1.
  const points = smallest.toReversed();
  return (formula) => {
    const outcome = outcomeAt(formula, points);
    return (
      typeof outcome === "number" &&
      outcome > 0 &&
      3 * outcome >= 2 * points.length &&
      4 * points.filter(isTelling).length >= points.length
    );
  };
}

/** The number of variables that the rules leave free to grow; -1 if they allow nothing. */
function widthOf(claim: Claim, domain = domainOf(claim)): number {
  const free = variablesOf(claim.call).filter((name) => !domain?.solutions.has(name));
  return domain
    ? free
        .map((name) => LinearForm.variable(name))
        .filter((form) => domain.maximum(form) - domain.minimum(form) === Infinity).length
    : -1;
}

/** A change of the symbol must not make the equation true by leaving little to compare. */
function isAsWide(claim: Claim, width: number): boolean {
  const domain = domainOf(claim);
  return domain !== undefined && widthOf(claim, domain) >= width && hiddenEquations(claim, domain).length === 0;
}

function firstThatHolds(
  claim: Claim,
  candidates: readonly Candidate[],
  width = widthOf(claim),
): Suggestion | undefined {
  const ownTrial = trialOf(claim);
  const sides = [claim.call, claim.formula];
  const extra = (sides.some((side) => hasSum(side)) ? SUM : 0) + SYMBOL * sides.flatMap(symbolsIn).length;
  let [characters, judged] = [0, 0];
  let best: Suggestion | undefined;
  for (const { change, callText = claim.callText, formulaText = claim.formulaText } of candidates) {
    const isOwnCall = callText === claim.callText;
    if (
      (characters += callText.length + formulaText.length + extra + (isOwnCall ? 0 : NEW_CALL)) > MAX_CHARACTERS ||
      judged >= MAX_JUDGED
    )
      break;
    if (/delta\(([^(),]+),\1\)/.test(formulaText)) continue;
    const outcome = attempt(() => {
      const [call, formula] = [
        isOwnCall ? claim.call : parseTranslated(callText),
        formulaText === claim.formulaText ? claim.formula : parseTranslated(formulaText),
      ];
      const changed = { ...claim, callText, formulaText, call, formula };
      if (strangersOf(changed).length > 0 || unknownsOf(changed).length > 0) return undefined;
      const holds = isOwnCall ? ownTrial(formula) : isAsWide(changed, width) && trialOf(changed)(formula);
      if (!holds) return undefined;
      judged++;
      return judge(changed);
    });
    if (!outcome || outcome instanceof WignerError || outcome.verdict === "different") continue;
    const suggestion = { change: change(), call: callText, formula: formulaText, verdict: outcome.verdict };
    if (outcome.verdict === "proved" || !outcome.warnings) return suggestion;
    best ??= suggestion;
  }
  return best;
}

const inCall = ({ callText }: Claim, edits: readonly Edit[]): Candidate[] =>
  edits.map((edit) => ({ change: () => describeEdit(callText, edit), callText: edited(callText, edit) }));
const inFormula = ({ formulaText }: Claim, edits: readonly Edit[]): Candidate[] =>
  edits.map((edit) => ({ change: () => describeEdit(formulaText, edit), formulaText: edited(formulaText, edit) }));

const namesOf = ({ call, formula }: Claim): string[] => [
  ...new Set([call, formula].flatMap((side) => [side, ...symbolsIn(side)]).flatMap(variablesOf)),
];

/** One of each list in turn, by their shares, so that the likeliest of both come first. */
function interleaved(...lists: readonly Candidate[][]): Candidate[] {
  const ranked = lists.flatMap((list) => list.map((candidate, i) => ({ candidate, rank: i / list.length })));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ candidate }) => candidate);
}

/** `ratio` is the formula over the call, if that is known. */
export function repairOf(claim: Claim, ratio?: string): Suggestion | undefined {
  const [names, [first]] = [namesOf(claim), symbolsIn(claim.call)];
  const scaled = (operator: string, factor: string): Candidate => ({
    change: () =>
      factor === "-1"
        ? "Change the sign of one side."
        : `${operator === "*" ? "Multiply" : "Divide"} the formula by ${factor}.`,
    formulaText: `(${claim.formulaText})${operator}(${factor})`,
  });
  const free = variablesOf(claim.call);
  const pairs = free.flatMap((a, i) => free.slice(i + 1).flatMap((b) => [`${a}+${b}`, `${a}-${b}`]));
  const triads =
    symbolsIn(claim.call).length === 1
      ? free.flatMap((a, i) =>
          free
            .slice(i + 1)
            .flatMap((b, k) => free.slice(i + k + 2).flatMap((c) => [`${a}+${b}+${c}`, `${a}+${b}-${c}`])),
        )
      : [];
  const phases = [...free.flatMap((name) => [`2*${name}`, name]), ...pairs, ...triads].map((exponent) =>
    scaled("*", `(-1)^(${exponent})`),
  );
  // Authors leave out the indices that the others fix, such as m12 = m1 + m2.
  const loose = free.filter((name) => !variablesOf(claim.formula).includes(name));
  const wider =
    hasSum(claim.call) && loose.length > 0
      ? [{ change: () => `Sum over ${loose.join(", ")} too.`, callText: `sum(${claim.callText},[${loose.join(",")}])` }]
      : [];
  const margins = supportOf(first).flatMap(({ is, form }) => (is === "nonNegative" ? [form] : []));
  const twice = symbolsIn(claim.call).length === 1 ? inCall(claim, doubleEdits(claim.callText, names)) : [];
  const edits = interleaved(
    inCall(claim, editsOf(claim.callText, names)),
    inFormula(claim, editsOf(claim.formulaText, names)),
    inFormula(claim, symbolsIn(claim.formula).length > 0 ? triadEdits(claim.formulaText, margins) : []),
    phases,
  );
  return (
    firstThatHolds(claim, [scaled("*", "-1"), ...wider, ...edits, ...twice]) ??
    (ratio && ratio.length <= MAX_FACTOR_LENGTH
      ? firstThatHolds(claim, [scaled(/^-?\(-1\)\^(\w+|\([^()]*\))$/.test(ratio) ? "*" : "/", ratio)])
      : undefined)
  );
}

/** For a letter that stands on one side only: it may be a slip, or be missing from the symbol. */
export function repairOfLetter(claim: Claim, letter: string): Suggestion | undefined {
  const others = namesOf(claim).filter((name) => name !== letter);
  return firstThatHolds(claim, [
    ...inCall(claim, [...letterEdits(claim.callText, others, letter), ...letterEdits(claim.callText, [letter])]),
    ...inFormula(claim, [
      ...letterEdits(claim.formulaText, others, letter),
      ...letterEdits(claim.formulaText, [letter]),
    ]),
  ]);
}

/** For a claim that holds on a narrow region: another letter in the symbol, with which it holds on a wider one. */
export function widening(claim: Claim): Suggestion | undefined {
  return firstThatHolds(claim, inCall(claim, letterEdits(claim.callText, namesOf(claim))), widthOf(claim) + 1);
}

/** A condition under which it holds as printed: one from the prose nearby, a parity, or that all are integers. */
export function missingCondition(claim: Claim, fromProse: readonly string[]): Suggestion | undefined {
  const variables = variablesOf(claim.call);
  const [first] = symbolsIn(claim.call);
  const perimeter = LinearForm.sum(momentaOf(first)).withoutConstant();
  const parities =
    momentaOf(first).length === 3 && perimeter.names.length > 1
      ? ["even", "odd"].map((word) => `${writeForm(perimeter)} ${word}`)
      : [];
  const usable = fromProse.filter((text) => text.match(VARIABLE)?.every((name) => variables.includes(name)));
  for (const condition of [
    ...usable.slice(0, MAX_JUDGED),
    ...(usable.length > 1 ? [usable.join(", ")] : []),
    ...parities,
    ...(variables.length > 0 ? [`${variables.join(", ")} integer`] : []),
  ]) {
    const outcome = attempt(() => {
      const assumptions = [...claim.assumptions, ...parseAssumptions(condition, (text) => parseTranslated(text))];
      const narrowed = claimOf(claim.callText, claim.formulaText, assumptions);
      return domainOf(narrowed) && trialOf(narrowed)(narrowed.formula) ? judge(narrowed) : undefined;
    });
    if (!outcome || outcome instanceof WignerError || outcome.verdict === "different") continue;
    return {
      change: `Assume ${condition}.`,
      call: claim.callText,
      formula: claim.formulaText,
      verdict: outcome.verdict,
    };
  }
  return undefined;
}
