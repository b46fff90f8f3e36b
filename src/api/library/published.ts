import formulas from "../../verify/published.json" with { type: "json" };
import sumRules from "../../verify/sum-rules.json" with { type: "json" };
import { type Verdict, verify } from "../verification.js";

export interface PublishedCheck {
  readonly id: string;
  readonly call: string;
  readonly formula: string;
  /** The table or equation. */
  readonly source: string;
  /** Conditions that the source states beside the formula. */
  readonly assume?: string;
  readonly result: Verdict;
}

/** Verifies each published formula that comes with the package. Nothing but this check ever reads them. */
export function* verifyPublished(): Generator<PublishedCheck> {
  const rows: readonly Omit<PublishedCheck, "result">[] = [...formulas, ...sumRules];
  for (const { id, call, formula, source, assume } of rows)
    yield { id, call, formula, source, ...(assume && { assume }), result: verify(call, formula, { assume }) };
}
