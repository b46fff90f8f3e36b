// The tests in this folder are programs written against release 1.0.0, and every later release must pass them as they
// are. A release may add names and may reword or rearrange its output, so formulas are judged by their values.
import { compile } from "mathjs/number";
import { expect } from "vitest";

export const near = (value) => expect.closeTo(value, 13);
export const phase = (n) => (n % 2 === 0 ? 1 : -1);

/** The value of a text in plain syntax, as mathjs reads it. */
export const valueOf = (text, point = {}) => compile(text).evaluate({ ...point });
export const holds = (conditions, point) => conditions.every((condition) => valueOf(condition, point));

/** What a result or its JSON object says at a point, with its conditions and cases. */
export function valueAt({ conditions, text, cases = [{ when: [], text }] }, point) {
  const found = holds(conditions, point) && cases.find(({ when }) => holds(when, point));
  return found ? valueOf(found.text, point) : 0;
}

export const linesOf = (text) => text.trimEnd().split(/\r?\n/);
export const objectsOf = (text) => linesOf(text).map((line) => JSON.parse(line));

/** Edmonds (3.7.9), and points inside and outside its conditions. */
export const SCALAR = {
  call: "w3f(j,j,0,m,-m,0)",
  formula: "(-1)^(j-m)/sqrt(2j+1)",
  points: [
    [{ j: 1.5, m: 0.5 }, -0.5],
    [{ j: 4, m: -4 }, 1 / 3],
    [{ j: 1, m: 2 }, 0],
    [{ j: 1, m: 0.5 }, 0],
  ],
};

export function expectScalar(evaluate) {
  for (const [point, value] of SCALAR.points) expect(evaluate(point), JSON.stringify(point)).toEqual(near(value));
}

/** Lai's example: 333√57/68068. */
export const LAI = { call: "w6f(6,7,3,13/2,13/2,9/2)", doubled: "w6f(12,14,6,13,13,9)", value: 0.036935048289139676 };

/** Three spins 1/2: the singlets of the first pair and of the last overlap by -1/2. */
export const THREE_SPINS = { call: "<((a,b)e,c)J|(a,(b,c)f)J>", at: "a=1/2,b=1/2,c=1/2,e=0,f=0,J=1/2", value: -0.5 };
export const FOUR_MOMENTA = "<((1,2),(3,4))|((1,3),(2,4))>";

/** The two-spin coefficients with M = 0, in the order of J, m1 and m2. */
export const TWO_SPINS = {
  call: "cg(1/2,m1,1/2,m2,J,0)",
  over: "J,m1,m2",
  values: [-1, 1, 1, 1].map((sign) => sign * Math.SQRT1_2),
};

/** A mark of each format's language, in what it writes for `SCALAR`. */
export const FORMAT_MARKS = {
  text: /√/,
  plain: /sqrt\(/,
  latex: /\\sqrt\{/,
  json: /"kind": ?"formula"/,
  sympy: /Piecewise\(/,
  mathematica: /Sqrt\[/,
  maple: /piecewise\(/,
  js: /function wigner\(j, m\)/,
  python: /def wigner\(j, m\)/,
  c: /double wigner\(.*\bj,.*\bm\)/,
};
export const MARKUP_MARKS = { html: /class="katex/, mathml: /<math.*<msqrt>/s };

/** The same for a table of `TWO_SPINS`. */
export const TABLE_MARKS = {
  text: /√2/,
  markdown: /^\|.*\$.*\|$/m,
  csv: /^\uFEFF?J,m1,m2,call,/,
  json: /^\{.*"labels"/,
  latex: /\\sqrt\{2\}/,
};
