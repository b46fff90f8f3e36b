import formulas from "../../verify/published.json" with { type: "json" };
import { type Verdict, verify } from "../verification.js";

export interface PublishedCheck {
  readonly id: string;
  readonly call: string;
  readonly formula: string;
  /** The table or equation. */
  readonly source: string;
  readonly result: Verdict;
}

/** Verifies each published formula that comes with the package. Nothing but this check ever reads them. */
export function* verifyPublished(): Generator<PublishedCheck> {
  for (const { id, call, formula, source } of formulas)
    yield { id, call, formula, source, result: verify(call, formula) };
}
