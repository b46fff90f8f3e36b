// The verdict on one claim, within a limit of work, so that one hard equation does not hold up a document.
import { printedNumber, type Tolerance } from "../../input/notation/printed/decimals.js";
import { TooLarge } from "../../numeric/errors.js";
import { metered } from "../../numeric/work-limits.js";
import { answerTo } from "../../recoupling/simplify/simplify.js";
import { variablesOf } from "../../symbolic/expression/expression.js";
import { verifyNumber } from "../decimals.js";
import { describePoint, type Verdict, verifyAssuming, verifyBySampling } from "../verify.js";
import type { Claim } from "./claim.js";

/** In the unit of work-limits.ts: about two seconds for a proof, and one for the points. */
const [PROOF_WORK, SAMPLING_WORK] = [2e9, 1e9];

export type Judgement = Verdict & { readonly warnings?: readonly string[] };

export function judge({ call, formula, formulaText, assumptions }: Claim, tolerance?: Tolerance): Judgement {
  const printed = variablesOf(call).length === 0 ? printedNumber(formulaText) : undefined;
  const answer = printed && metered(() => answerTo(call), PROOF_WORK);
  if (printed && answer?.kind === "exact") return verifyNumber(answer.value, printed, tolerance);
  const sampled = (skipsGaps: boolean) =>
    metered(() => verifyBySampling(call, formula, assumptions, { skipsGaps }), SAMPLING_WORK);
  let verdict: Verdict | undefined;
  try {
    verdict = metered(() => verifyAssuming(call, formula, assumptions), PROOF_WORK);
  } catch (error) {
    if (!(error instanceof TooLarge) || !(verdict = sampled(false))) throw error;
  }
  if (verdict.verdict !== "different" || verdict.formulaValue !== null) return verdict;
  // Books do not say that a formula with c in its denominator is not meant for c = 0.
  const elsewhere = sampled(true);
  if (!elsewhere) return verdict;
  if (elsewhere.verdict === "different") return { ...elsewhere, ...(verdict.ratio && { ratio: verdict.ratio }) };
  const warning = `The formula has no value at ${describePoint(verdict.at)}. ${verdict.cause} It was compared only where it has one.`;
  return { ...elsewhere, warnings: [warning] };
}
