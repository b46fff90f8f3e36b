import { publishedFormulas } from "../../verify/published.js";
import { type Verdict, verify } from "../verification.js";

export interface PublishedCheck {
  readonly id: string;
  readonly call: string;
  readonly formula: string;
  /** The table or equation. */
  readonly source: string;
  /** Conditions that the source states beside the formula. */
  readonly assume?: string;
  /** True if the formula was wrong as read, and this is its repaired form. */
  readonly isRepaired?: boolean;
  readonly result: Verdict;
}

/** Verifies each published formula that comes with the package. Nothing but this check ever reads them. */
export function* verifyPublished(): Generator<PublishedCheck> {
  for (const { id, call, formula, source, assume, isRepaired } of publishedFormulas()) {
    const marks = { ...(assume && { assume }), ...(isRepaired && { isRepaired }) };
    yield { id, call, formula, source, ...marks, result: verify(call, formula, { assume }) };
  }
}
