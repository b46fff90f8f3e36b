import { describe, expect, test } from "vitest";
import { verifyDocument } from "../../../src/index.js";
import { refusal } from "../../input/helpers.js";

const { raw } = String;

const MACROS = raw`\newcommand{\tj}[6]{\begin{pmatrix} #1&#2&#3 \\ #4&#5&#6 \end{pmatrix}}
\newcommand{\sj}[6]{\begin{Bmatrix} #1&#2&#3 \\ #4&#5&#6 \end{Bmatrix}}
\newcommand{\cg}[6]{C_{#1\,#2\,#3\,#4}^{#5\,#6}}`;

const check = (text, options) => verifyDocument(text, { macros: MACROS, ...options });
const verdicts = (text, options) => check(text, options).map(({ verdict }) => verdict);
const one = (equation, options) => {
  const results = check(`\\[ ${equation} \\]`, options);
  expect(results).toHaveLength(1);
  return results[0];
};

// Edmonds (3.7.9) and (6.3.2).
const ZERO_3J = raw`\tj jj0m{-m}0 = \frac{(-1)^{j-m}}{\sqrt{2j+1}}`;
const ZERO_6J = raw`\sj abc0cb`;

describe("equalities are found", () => {
  test("with their lines and labels, in each environment", () => {
    const results = check(raw`\begin{equation}\label{a}
${ZERO_3J}. \end{equation}
\begin{eqnarray} x &=& y \\
\tj jj0m{-m}0 &=& (-1)^{j-m} \nonumber \\ && \times (2j+1)^{-1/2} \label{b} \end{eqnarray}
\begin{alignat}{2} ${ZERO_3J}, &\quad& \tj 110000 &= 1 \end{alignat}
\begin{multline} \tj jj0m{-m}0 = (-1)^{j-m} \\ /\sqrt{2j+1} \\ \text{(Wigner)} \label{c} \end{multline}
% $${ZERO_3J}$
Inline, $${ZERO_3J}$.`);
    expect(results.map(({ line, label, verdict }) => [line, label, verdict])).toEqual([
      [2, "a", "proved"],
      [4, "b", "proved"],
      [5, undefined, "proved"],
      [5, undefined, "different"],
      [6, "c", "proved"],
      [8, undefined, "proved"],
    ]);
  });

  test("along a chain, past an unknown quantity, and into the next display", () => {
    const text = raw`\[ U = ${ZERO_6J} = V(a,b) = \sj acb0bc \] or \[ = 2 ${ZERO_6J} \]`;
    expect(verdicts(text)).toEqual(["skipped", "skipped", "proved", "different"]);
  });

  test("in Markdown, and not in its code", () => {
    const text = `It costs $5 or 6%.\n\n$$\n${ZERO_3J}\n$$\n\n\`$${ZERO_3J}$\`\n\n\`\`\`math\n${ZERO_3J} + 1\n\`\`\`\n`;
    expect(check(text, { markdown: true }).map(({ line, verdict }) => [line, verdict])).toEqual([
      [4, "proved"],
      [10, "different"],
    ]);
  });

  test("in included files, within the folder and once in a cycle", () => {
    const files = { "a/one.tex": `\\input{a/one}\n$\\z$`, "own.sty": `\\def\\z{${ZERO_3J}}` };
    const [asked, remarks] = [[], []];
    const readFile = (path) => (asked.push(path), files[path]);
    const results = check(raw`\usepackage{own} \input{./a/one} \input{a/../../secret} \input{/etc/x} \include{lost}`, {
      readFile,
      onRemark: (text) => remarks.push(text),
    });
    expect(results).toMatchObject([{ file: "a/one.tex", line: 2, verdict: "proved" }]);
    expect(asked.filter((path) => /secret|etc/.test(path))).toEqual([]);
    expect(remarks.join("\n")).toMatch(/secret.* outside[^]*etc.* outside[^]*"lost" is not in/);
  });
});

describe("what stands beside an equation", () => {
  const ABSOLUTE = raw`\cg jm10jm = \frac{|m|}{\sqrt{j(j+1)}}`;

  test("a condition restricts its own equation alone", () => {
    const text = raw`\begin{gather} ${ABSOLUTE} \\ ${ABSOLUTE} \quad (m \geq 0) \end{gather}`;
    expect(verdicts(text)).toEqual(["different", "proved"]);
  });

  test("a condition in prose is suggested, and can be assumed", () => {
    const text = raw`For $m \ge 0$, \[ ${ABSOLUTE} \] and \[ ${ZERO_6J} = 1 \]`;
    expect(check(text)[0]).toMatchObject({ verdict: "different", suggestion: { change: "Assume m >= 0." } });
    expect(verdicts(text, { assume: "m >= 0" })).toEqual(["proved", "different"]);
  });

  test("a condition in the heading is used, and named", () => {
    expect(check(raw`\section{The case $m > 0$} \[ ${ABSOLUTE} \]`)[0]).toMatchObject({
      verdict: "proved",
      notes: expect.arrayContaining(["Assumed m > 0."]),
    });
  });

  test.each([
    raw`\[ ${ZERO_6J} = (-1)^s/(\hat b\hat c), \qquad s = a+b+c \]`,
    raw`\[ ${ZERO_6J} = (-1)^s/(\hat b\hat c) \] where $s \equiv a+b+c$.`,
    raw`Let \[ 2s = 2a+2b+2c, \quad N = \hat b\hat c. \] Then \[ ${ZERO_6J} = (-1)^s/N \]`,
  ])("an abbreviation is written out: %s", (text) => expect(verdicts(text)).toEqual(["proved"]));

  test("each case is checked where it is meant", () => {
    // Edmonds (3.7.17) at j1 = j2.
    const cases = (
      phase,
    ) => raw`\[ \tj aac000 = \begin{cases} ${phase} \frac{c!}{(g-a)!^2} \frac{g!}{(g-c)!} \sqrt{\frac{(2a-c)!}{(2g+1)!}}
      & \text{if } 2a+c = 2g \\ 0 & \text{otherwise} \end{cases} \]`;
    expect(verdicts(cases("(-1)^g"))).toEqual(["proved", "proved"]);
    expect(verdicts(cases(""))).toEqual(["different", "proved"]);
  });

  test.each([
    [raw`m = 0, 1, \dots`, "proved"],
    [raw`m = j, j-1, \ldots, 0`, "proved"],
    [raw`m = -j, \ldots, j`, "different"],
    [raw`\forall j, m`, "different"],
  ])("the range %s is understood", (range, verdict) =>
    expect(one(raw`${ABSOLUTE}, \quad ${range}`).verdict).toBe(verdict),
  );

  test("a selection rule is an equation too", () => {
    expect(one(raw`\tj abcpqr = 0 \quad\text{if } p+q+r \ne 0`).verdict).toBe("proved");
    expect(one(raw`\tj abcpqr = 0 \quad\text{if } p+q \ne 0`).verdict).toBe("different");
  });

  test("both signs are checked", () => {
    expect(one(raw`\cg{j}{\pm j}10j{\pm j} = \pm\sqrt{j/(j+1)}`).verdict).toBe("proved");
    expect(one(raw`\cg{j}{\pm j}10j{\pm j} = \sqrt{j/(j+1)}`).verdict).toBe("different");
  });

  test("a decimal agrees to its last digit", () => {
    expect(verdicts(raw`\[ \sj 111111 = \frac16 \approx 0.1667 \approx 0.1669 \]`)).toEqual([
      "proved",
      "sampled",
      "different",
    ]);
  });
});

describe("a shorthand", () => {
  const WITH_HAT = (power) => raw`\[ \hat j \tj jj0j{-j}0^${power} = 1 \]`;

  test("is read as the document defines it", () => {
    expect(verdicts(raw`With $\hat x = 2x+1$, ${WITH_HAT(2)} ${WITH_HAT(1)}`)).toEqual(["proved", "different"]);
  });

  test("keeps the reading with which an earlier equation held", () => {
    const [first, second] = check(WITH_HAT(1) + WITH_HAT(2));
    expect(first.verdict).toBe("proved");
    expect(second).toMatchObject({
      verdict: "different",
      suggestion: { change: expect.stringContaining("hat=dimension") },
    });
  });
});

test("Racah's sum runs as far as its factorials allow", () => {
  // Varshalovich 9.5(10), with Vandermonde's sum for its binomial coefficient.
  const sum = raw`\sum_z \binom{2a}{z}\binom{2b}{2a-z}`;
  expect(one(raw`\sj ab{a+b}ab{a+b} = \frac{(-1)^{2a+2b}}{2a+2b+1} \left[${sum}\right]^{-1}`).verdict).toBe("sampled");
});

test.each([
  [raw`\langle a\|T\|b\rangle = ${ZERO_6J}`, /matrix element/],
  [raw`N ${ZERO_6J} = 1`, /^N is an unknown quantity/],
  [raw`${ZERO_6J} = f(a)`, /^f is an unknown quantity/],
  [raw`${ZERO_6J} \le 1`, /no equality/],
  [raw`${ZERO_6J} \approx 1/(2b)`, /approximation/],
  [ZERO_6J, /no equation/],
  [raw`\sixj abcdef = 1`, /\\sixj is unknown/],
  [raw`${ZERO_6J} = 0 \quad \text{if } a^2 = b`, /must be linear/],
  [raw`${ZERO_6J} = \sj{-a-1}bc0cb`, /negative momenta/],
  [raw`\def\x{\x\x} \x = 1`, /without end/],
])("%s is skipped with its reason", (equation, message) => {
  expect(one(equation)).toMatchObject({ verdict: "skipped", message: expect.stringMatching(message) });
});

test("no symbol is passed over in silence", () => {
  const remarks = [];
  const results = check(`The symbol $${ZERO_6J}$ is real.\n\n\\be ${ZERO_3J} \\ee`, {
    onRemark: (text) => remarks.push(text),
  });
  expect(results).toMatchObject([{ line: 3, verdict: "skipped" }]);
  expect(remarks).toEqual(["Symbols in the text that stand in no equation: line 1."]);
});

describe("a slip is found", () => {
  test.each([
    ["a sign", raw`\tj jj0m{-m}0 = -(-1)^{j-m}/\hat j`, "Change the sign of one side."],
    ["a phase", raw`\tj jj0m{-m}0 = (-1)^{j+m}/\hat j`, "Write (-1)^(j-m) for (-1)^(j+m)."],
    ["an offset", raw`\cg jm10jm = m/\sqrt{j(j+2)}`, "Write sqrt(j*(j+1)) for sqrt(j*(j+2))."],
    // Varshalovich 9.5(11), as the re-typeset edition has it.
    [
      "a letter",
      raw`\sj ab{a+b}bb{a+b-1} = (-1)^{2a+2b} \frac{(2a)!(2b)!}{(2a+2b)!}`,
      "Write w6f(a,b,a+b,a,b,a+b-1) for w6f(a,b,a+b,b,b,a+b-1).",
    ],
    [
      "a letter on one side only",
      raw`\cg jm10jm = n/\sqrt{j(j+1)}`,
      expect.stringMatching(/^Write m\/sqrt.* for n\/sqrt/),
    ],
  ])("%s", (_, equation, change) => {
    const { verdict, suggestion } = one(equation);
    expect(verdict).toMatch(/different|skipped/);
    expect(suggestion).toMatchObject({ change, verdict: "proved" });
  });

  test("in a recursion relation, with a factor from the wrong triad", () => {
    // Varshalovich 9.6(3).
    const { suggestion } = one(raw`\def\h{\tfrac12} \sqrt{(-a+b+c)(a-b+c+1)(a+e-f+1)(b+d+f+1)} \sj abcdef
      = \sqrt{(c+d-e)(c-d+e+1)(a+e+f+2)(b+d-f)} \sj{a+\h}{b-\h}c{d-\h}{e+\h}f
      + (a-b-d+e+1) \sqrt{(-a+b+c)(b-d+f)} \sj{a+\h}{b-\h}cde{f-\h}`);
    expect(suggestion).toMatchObject({ change: "Write (e+f-a) for (-a+b+c).", verdict: "proved" });
  });

  test("that the selection rules would hide", () => {
    const formula = raw`\sqrt{\frac{(2a)!\,(a+2b+\alpha)!}{(2a+2b)!\,(a+\alpha)!}}`;
    expect(one(raw`\cg a\alpha bb{a+b}{\alpha+b} = ${formula}`).warnings).toBeUndefined();
    expect(one(raw`\cg aabb{a+b}{\alpha+b} = ${formula}`)).toMatchObject({
      verdict: "proved",
      warnings: [expect.stringContaining("only at α = a")],
      suggestion: { call: "cg(a,α,b,b,a+b,α+b)" },
    });
  });

  test("but none that leaves nothing to compare", () => {
    expect(one(raw`${ZERO_6J} = a^3+7b`).suggestion).toBeUndefined();
  });
});

test("a failure at an edge alone is a warning", () => {
  // Varshalovich 8.6(21).
  const ratio = (last) =>
    raw`\cg{a+1}0{b-1}0c0 = \cg a0b0c0 \sqrt{\frac{(-a+b+c)(a-b+c+1)}{(-a+b+c-1)(a-b+c+${last})}}`;
  expect(one(ratio(2))).toMatchObject({
    verdict: "proved",
    warnings: [expect.stringContaining("both sides are allowed")],
  });
  expect(one(ratio(3)).verdict).toBe("different");
});

test("input past a limit is refused", () => {
  expect(refusal(() => check("x".repeat(5_000_001)))[0]).toContain("the limit is 5000000");
  expect(refusal(() => check("", { assume: "a >" }))[0]).toContain("cannot be used");
});
