import { expect } from "vitest";
import { calculate, format, simplify, verify } from "../../src/index.js";
import { latexAsRead } from "../../src/api/preview.js";
import { readCall } from "../../src/api/latex/read-call.js";
import { randomCall } from "./patterns.js";

const NAMES = [
  ["a", "b", "c", "d"],
  ["j1", "j2", "J'", "l_a"],
  ["j_1", "lambda", "α", "ell"],
];

export function randomNamedCall(name, random) {
  const names = NAMES[random(NAMES.length)];
  return randomCall(name, random).replace(/(?<=\*)[a-d]/g, (letter) => names["abcd".indexOf(letter)]);
}

/** The printed result is accepted as the call's formula, and no longer once its sign is changed. */
export function checkResultReadsBack(call, options = {}) {
  const result = calculate(call);
  for (const printed of ["latex", "text"].map((kind) => format(result, kind, options))) {
    const expected = result.kind === "sum" ? /proved|sampled/ : /proved/;
    const { verdict, within } = verify(call, printed);
    expect(within ? "proved" : verdict, `${call}: ${printed}`).toMatch(expected);
    if (result.text !== "0") expect(verify(`-(${call})`, printed).verdict, `${call}: ${printed}`).toBe("different");
  }
}

/** The expression as it is typeset, and what simplify prints for it, are read as the same expression again. */
export function checkExpressionReadsBack(call) {
  const result = simplify(call);
  expect(simplify(latexAsRead(readCall(call))).text?.replaceAll("_", ""), call).toBe(result.text?.replaceAll("_", ""));
  for (const printed of ["latex", "text"].map((kind) => format(result, kind)))
    expect(verify(call, printed).verdict, `${call}: ${printed}`).toMatch(/proved|sampled/);
}
