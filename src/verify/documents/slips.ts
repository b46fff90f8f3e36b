// The changes that are tried on an equation that fails, or that holds only on a narrow region, and their order.
import { parseAssumptions } from "../../input/conditions/assumptions.js";
import { parseTranslated, VARIABLE } from "../../input/latex/translated.js";
import { WignerError } from "../../numeric/errors.js";
import { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { supportOf } from "../../symbolic/expression/evaluator.js";
import { hasSum, variablesOf } from "../../symbolic/expression/expression.js";
import { attempt, type Claim, claimOf, momentaOf, symbolsIn, writeForm } from "./claim.js";
import { describeEdit, doubleEdits, type Edit, edited, editsOf, letterEdits, triadEdits } from "./edits.js";
import { judge } from "./judge.js";
import { domainOf } from "./narrowing.js";
import { type Candidate, firstThatHolds, MAX_JUDGED, Trial, widthOf } from "./search.js";
import type { Suggestion } from "./verdicts.js";

/** Characters in a missing factor. A longer one is no slip, but another formula. */
const MAX_FACTOR_LENGTH = 32;
/** Characters in an equation whose slips are looked for. */
const MAX_LENGTH = 2500;

const inCall = ({ callText }: Claim, edits: readonly Edit[]): Candidate[] =>
  (callText.length > MAX_LENGTH ? [] : edits).map((edit) => ({
    change: () => describeEdit(callText, edit),
    callText: edited(callText, edit),
  }));
const inFormula = ({ formulaText }: Claim, edits: readonly Edit[]): Candidate[] =>
  (formulaText.length > MAX_LENGTH ? [] : edits).map((edit) => ({
    change: () => describeEdit(formulaText, edit),
    formulaText: edited(formulaText, edit),
  }));

const namesOf = ({ call, formula }: Claim): string[] => [
  ...new Set([call, formula].flatMap((side) => [side, ...symbolsIn(side)]).flatMap(variablesOf)),
];

/** Exponents of -1 with one, two or three of the variables. */
function phasesOf(names: readonly string[]): string[] {
  const extended = (exponent: string, from: number, more: number): string[] =>
    names
      .slice(from)
      .flatMap((name, i) =>
        [`${exponent}+${name}`, `${exponent}-${name}`].flatMap((own) => [
          own,
          ...(more > 0 ? extended(own, from + i + 1, more - 1) : []),
        ]),
      );
  const sums = names.flatMap((name, i) => extended(name, i + 1, 1)).sort((a, b) => a.length - b.length);
  return [...names.flatMap((name) => [`2*${name}`, name]), ...sums];
}

/** `ratio` is the formula over the call, if that is known. */
export function repairOf(claim: Claim, ratio?: string): Suggestion | undefined {
  const { callText, formulaText } = claim;
  if (callText.length + formulaText.length > MAX_LENGTH) return undefined;
  const [names, free, symbols] = [namesOf(claim), variablesOf(claim.call), symbolsIn(claim.call)];
  const scaled = (operator: "*" | "/", factor: string): Candidate => ({
    change: () =>
      factor === "-1"
        ? "Change the sign of one side."
        : `${operator === "*" ? "Multiply" : "Divide"} the formula by ${factor}.`,
    formulaText: `(${formulaText})${operator}(${factor})`,
  });
  // Authors leave out the indices that the others fix, such as m12 = m1 + m2.
  const loose = hasSum(claim.call) ? free.filter((name) => !variablesOf(claim.formula).includes(name)) : [];
  const wider = {
    change: () => `Sum over ${loose.join(", ")} too.`,
    callText: `sum(${callText},[${loose.join(",")}])`,
  };
  const margins = supportOf(symbols[0]).flatMap(({ is, form }) => (is === "nonNegative" ? [form] : []));
  const isPhase = /^-?\(-1\)\^(\w+|\([^()]*\))$/.test(ratio ?? "");
  // Each list has a search of its own, so that a long one does not use up the others' turn.
  const lists = [
    () => [
      scaled("*", "-1"),
      ...inFormula(claim, [...editsOf(formulaText, names), ...triadEdits(formulaText, margins)]),
    ],
    () => [
      ...(loose.length > 0 ? [wider] : []),
      ...inCall(claim, [...editsOf(callText, names), ...(symbols.length === 1 ? doubleEdits(callText, names) : [])]),
    ],
    () => [
      ...(ratio && ratio.length <= MAX_FACTOR_LENGTH ? [scaled(isPhase ? "*" : "/", ratio)] : []),
      ...phasesOf(free).map((exponent) => scaled("*", `(-1)^(${exponent})`)),
    ],
  ];
  return lists.reduce<Suggestion | undefined>((found, list) => found ?? firstThatHolds(claim, list()), undefined);
}

/** For a letter that stands on one side only: it may be a slip, or be missing from the symbol. */
export function repairOfLetter(claim: Claim, letter: string): Suggestion | undefined {
  const others = namesOf(claim).filter((name) => name !== letter);
  const editsIn = (text: string) => [...letterEdits(text, others, letter), ...letterEdits(text, [letter])];
  return (
    firstThatHolds(claim, inCall(claim, editsIn(claim.callText))) ??
    firstThatHolds(claim, inFormula(claim, editsIn(claim.formulaText)))
  );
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
      return domainOf(narrowed) && new Trial(narrowed).passes(narrowed.formula) ? judge(narrowed) : undefined;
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
