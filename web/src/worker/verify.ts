import { compare, describeVerdict, type Verdict } from "../../../src/api/verification.js";
import type { Fields, Typeset } from "../protocol.js";
import { callTextIn, doublingIn, filled, required } from "./fields.js";
import { asRead } from "./typeset.js";

interface Judgement {
  readonly symbol: Typeset;
  readonly formula: Typeset;
  readonly verdict: Verdict["verdict"];
  readonly isApproximate: boolean;
  readonly lines: readonly string[];
}

export function* verifyParts(fields: Fields): Generator<Judgement> {
  const { call, formula, verdict } = compare(
    callTextIn(fields),
    required(fields, "formula", "Type the formula that the symbol should equal."),
    {
      where: filled(fields, "where"),
      assume: filled(fields, "assume"),
      tolerance: filled(fields, "tolerance"),
      ...doublingIn(fields),
    },
  );
  yield {
    symbol: asRead(call),
    formula: asRead(formula),
    verdict: verdict.verdict,
    lines: [...describeVerdict(verdict), ...(verdict.notes ?? [])],
    isApproximate: "within" in verdict,
  };
}
