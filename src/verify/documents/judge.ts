// The verdict on one claim, within a limit of work, so that one hard equation does not hold up a document.
// Books do not say that a formula with c in its denominator is not meant for c = 0, nor that a ratio of two symbols is
// meant where both are allowed. A claim that fails only at such edges gets a warning, and is not called different.
import { type Assumption, waysOf } from "../../input/conditions/assumptions.js";
import { printedNumber, type Tolerance } from "../../input/notation/printed/decimals.js";
import { TooLarge } from "../../numeric/errors.js";
import { metered } from "../../numeric/work-limits.js";
import { answerTo } from "../../recoupling/simplify/simplify.js";
import { Domain, nonNegative } from "../../symbolic/domain/domain.js";
import { supportOf } from "../../symbolic/expression/evaluator.js";
import { variablesOf } from "../../symbolic/expression/expression.js";
import { verifyNumber } from "../decimals.js";
import { describePoint, type Verdict, verifyAssuming, verifyBySampling } from "../verify.js";
import { type Claim, momentaOf, symbolsIn } from "./claim.js";
import { domainOf } from "./narrowing.js";

/** In the unit of work-limits.ts: about two seconds for a proof, and one for the points. */
const [PROOF_WORK, SAMPLING_WORK] = [2e9, 1e9];

type Judgement = Verdict & { readonly warnings?: readonly string[] };

function sampled({ call, formula, assumptions }: Claim, skipsGaps: boolean): Verdict | undefined {
  return metered(() => verifyBySampling(call, formula, assumptions, { skipsGaps }), SAMPLING_WORK);
}

function verdictOn(claim: Claim): Verdict {
  try {
    return metered(() => verifyAssuming(claim.call, claim.formula, claim.assumptions), PROOF_WORK);
  } catch (error) {
    const verdict = error instanceof TooLarge ? sampled(claim, false) : undefined;
    if (verdict) return verdict;
    throw error;
  }
}

function whereValued(claim: Claim): Judgement {
  const verdict = verdictOn(claim);
  if (verdict.verdict !== "different" || verdict.formulaValue !== null) return verdict;
  const elsewhere = sampled(claim, true);
  if (!elsewhere) return verdict;
  if (elsewhere.verdict === "different") return { ...elsewhere, ...(verdict.ratio && { ratio: verdict.ratio }) };
  const warning = `The formula has no value at ${describePoint(verdict.at)}. ${verdict.cause} It was compared only where it has one.`;
  return { ...elsewhere, warnings: [warning] };
}

/** The claim less the edges at which a momentum is negative or the formula's symbols are forbidden, if it has any. */
export function withoutEdges(claim: Claim): Claim | undefined {
  const variables = variablesOf(claim.call);
  const letters = [claim.call, claim.formula]
    .flatMap(symbolsIn)
    .flatMap(momentaOf)
    .filter(
      (form) => form.constant === 0 && form.names.length === 1 && form.isUpright && variables.includes(form.names[0]),
    );
  const limits = [...letters.map(nonNegative), ...supportOf(claim.formula).filter(({ is }) => is === "nonNegative")];
  const domain = domainOf(claim);
  if (!domain || limits.every((limit) => domain.implies(limit))) return undefined;
  // What would leave a thinner region is more than an edge.
  if (domain.and(limits)?.solutions.size !== domain.solutions.size) return undefined;
  const allowed: Assumption = { text: "both sides allowed", options: [limits] };
  return { ...claim, assumptions: [...claim.assumptions, allowed] };
}

export function judge(claim: Claim, tolerance?: Tolerance): Judgement {
  const printed = variablesOf(claim.call).length === 0 ? printedNumber(claim.formulaText) : undefined;
  const answer = printed && metered(() => answerTo(claim.call), PROOF_WORK);
  if (printed && answer?.kind === "exact") return verifyNumber(answer.value, printed, tolerance);
  const ways = waysOf(claim.assumptions);
  // That a symbol is 0 where a selection rule fails.
  if (
    claim.formulaText === "0" &&
    claim.call.type === "symbol" &&
    !ways.some((way) => Domain.of([...supportOf(claim.call), ...way]))
  )
    return { verdict: "proved", conditions: claim.assumptions.map(({ text }) => text) };
  const whole = whereValued(claim);
  const inner = whole.verdict === "different" ? withoutEdges(claim) : undefined;
  if (!inner || whole.verdict !== "different") return whole;
  const within = whereValued(inner);
  if (within.verdict === "different") return within;
  const warning = `It fails at ${describePoint(whole.at)}, and was compared only where the symbols of both sides are allowed.`;
  return { ...within, warnings: [warning, ...(within.warnings ?? [])] };
}
