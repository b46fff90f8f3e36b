import { describe, expect, test } from "vitest";
import { calculate, multiply, simplify, table, verify } from "../../../src/index.js";
import { readCall } from "../../../src/api/latex/read-call.js";
import { isLatex } from "../../../src/input/latex/detection.js";
import { plainFormula } from "../../../src/input/latex/formula.js";
import { Reading } from "../../../src/input/latex/math/conventions.js";
import { refusal } from "../helpers.js";

const { raw } = String;
const plain = (latex, conventions) => plainFormula(latex, new Reading(conventions));
const THREE_J = raw`\begin{pmatrix} j & j & 0 \\ m & -m & 0 \end{pmatrix}`;

describe("a symbol is read", () => {
  test.each([
    [THREE_J, "w3f(j,j,0,m,-m,0)"],
    [
      raw`\left(\begin{array}{rrr} j^{\prime} & 1 & \ell \\[2pt] m' & 1 & -m'-1 \end{array}\right)`,
      "w3f(j',1,l,m',1,-m'-1)",
    ],
    [raw`\left\{\matrix{a&b&c\cr {1\over2}&e&f}\right\}`, "w6f(a,b,c,(1/2),e,f)"],
    [raw`\genfrac{\{}{\}}{0pt}{}{1\;2\;3}{3\;2\;1}`, "w6f(1,2,3,3,2,1)"],
    [raw`\begin{Bmatrix} a&b&c \\ d&e&f \\ g&h&\tfrac32 \end{Bmatrix}`, "w9f(a,b,c,d,e,f,g,h,3/2)"],
    [raw`C^{c\gamma}_{a\alpha b\beta}`, "cg(a,α,b,β,c,γ)"],
    [raw`C_{j_1-m_1j_2-m_2}^{j_3m_3}`, "cg(j_1,-m_1,j_2,-m_2,j_3,m_3)"],
    [raw`C(j_1,j_2,J; m_1,m_2,M)`, "cg(j_1,m_1,j_2,m_2,J,M)"],
    [raw`\langle JM|j_1m_1j_2m_2\rangle`, "cg(j_1,m_1,j_2,m_2,J,M)"],
    [raw`\langle j_1 j_2 m_1 m_2 | J M \rangle`, "cg(j_1,m_1,j_2,m_2,J,M)"],
    [raw`\braket{1, 1, 1, -1}{2, 0}`, "cg(1,1,1,-1,2,0)"],
    [raw`\bra{a\alpha b\beta}\ket{c\gamma}`, "cg(a,α,b,β,c,γ)"],
    [raw`\mqty(a & b & (a+b) \\ 0 & 0 & 0)`, "w3f(a,b,(a+b),0,0,0)"],
    [raw`W(a b e d ; a+b-1 f)`, "racahW(a,b,e,d,a+b-1,f)"],
    [raw`\def\tj#1#2{\pmatrix{#1\cr#2}} \tj{1&1&0}{0&0&0}`, "w3f(1,1,0,0,0,0)"],
    [
      raw`\newcommand{\tj}[6]{\begin{pmatrix}#1&#3&#5\\#2&#4&#6\end{pmatrix}} \tj 2 1 3 {-1} 2 0 % by columns`,
      "w3f(2,3,2,1,-1,0)",
    ],
  ])("from %s", (latex, call) => expect(plain(latex)).toBe(call));
});

test.each([
  [raw`(-)^{j-m}\hat j^2`, "(-1)^(j-m)*(2j+1)"],
  [raw`\Pi_{jj}^2 [j]`, "(2j+1)^3"],
  [raw`\binom{2j}{j+m}`, "(2j)!/((j+m)!*(j-m)!)"],
  [raw`\begin{pmatrix} 2j+m+1 \\ j-m-1+1 \end{pmatrix}`, "(2j+m+1)!/((j-m)!*(j+2m+1)!)"],
  [raw`{\left[(j+1)\right.} \\ \times j\Big]^{1/2}`, "sqrt(j(j+1))"],
  [raw`\frac12 sqrt(2j+1)`, "sqrt(2j+1)/2"],
  [raw`\delta_{m0} + |m|`, "delta(m,0)+abs(m)"],
  [raw`\sum_{k=0}^{2j} k`, "j(2j+1)"],
])("the factor %s is %s", (latex, formula) => {
  const { verdict } = verify(`(${formula})*w3f(j,j,0,m,-m,0)`, `\\left(${latex}\\right) ${THREE_J}`);
  expect(verdict).toMatch(/proved|sampled/);
});

describe("where readings differ", () => {
  test("the one taken is named, and the other can be chosen", () => {
    const latex = raw`\hat{j} \begin{pmatrix} j&j&0 \\ j&-j&0 \end{pmatrix}`;
    expect(readCall(latex).notes).toEqual([raw`Read \hat{j} as sqrt(2j+1) (reading hat=root).`]);
    expect(calculate(latex).text).toBe("1");
    expect(calculate(latex, { reading: "hat=dimension" }).text).toBe("sqrt(2*j + 1)");
  });

  test("two orders that both fit are named", () => {
    const latex = raw`\langle 2\,1\,1\,0|2\,1\rangle + \langle a\,x\,b\,y|c\,z\rangle`;
    expect(refusal(() => calculate(latex))[0]).toMatch(/cg\(a,x,b,y,c,z\) or cg\(a,b,x,y,c,z\).*cg=jmjm or cg=jjmm/);
    expect(plain(raw`\langle a\,x\,b\,y|c\,z\rangle`, { cg: "jjmm" })).toBe("cg(a,b,x,y,c,z)");
  });

  test.each([
    [raw`1/2j ${THREE_J}`, /slash=all.*slash=next/],
    [raw`\Delta(jj0) ${THREE_J}`, /Delta=root.*Delta=triangle/],
    [raw`\pm ${THREE_J}`, /sign=upper.*sign=lower/],
    [raw`(2j)^{(m)} ${THREE_J}`, /falling factorial/],
    [raw`\begin{bmatrix} 1&1&2 \\ 1&-1&0 \end{bmatrix}`, /square brackets/],
  ])("%s is refused", (latex, message) => expect(refusal(() => calculate(latex))[0]).toMatch(message));

  test("a choice that does not exist is refused", () => {
    expect(refusal(() => calculate(THREE_J, { reading: "hat=tall" }))[0]).toContain("hat=root|dimension");
  });
});

test.each([
  [raw`2 \CG{1}{1}{1}{0}{1}{1}`, raw`The command \CG is unknown. If it is a macro, give its definition.`, 2],
  [raw`\def\a{\a\a} \a`, "A macro expands without end, or to too much.", 13],
  [raw`\sum ${THREE_J}`, "The sum does not say what it runs over.", 0],
  [raw`\int ${THREE_J}`, "Integrals are not worked out.", 0],
  [`${"\\sqrt{".repeat(200)}2`, "The input is nested more than 100 deep.", 606],
])("the mistake in %s is named and placed", (latex, message, position) => {
  expect(refusal(() => calculate(latex))).toEqual([message, position]);
});

test("plain syntax is not taken for LaTeX", () => {
  const texts = [
    raw`ThreeJSymbol[{\[Lambda],0},{1,0},{1,0}]`,
    "w3f(j_{1},1,1,0,0,0)^{2}",
    "w6f(1,1,1,1,1,1) # costs $5",
  ];
  expect(texts.filter(isLatex)).toEqual([]);
});

test("LaTeX is read wherever an expression is", () => {
  expect(multiply(raw`\sqrt{2j+1}`, THREE_J).text).toBe("(-1)^(j - m)");
  expect(simplify(raw`\sum_m ${THREE_J}^2`).text).toBe("1");
  expect([...table(raw`\begin{pmatrix} j+k&j&1 \\ m&-m&0 \end{pmatrix}`, { over: "k" })]).toHaveLength(3);
  const options = { where: raw`X = \sqrt{j_1(j_1+1)}`, assume: raw`\alpha \geq 0` };
  expect(verify("cg(j1,alpha,1,0,j1,alpha)", raw`\frac{|\alpha|}{X}`, options).verdict).toBe("proved");
});
