import { expect, test } from "vitest";
import { toHtml, toMathml } from "../../../src/html.js";
import { calculate, format, recouple, table, toLatex, verify, w3f, w6f } from "../../../src/index.js";
import { randomCall } from "../../support/patterns.js";
import { plainFunction, resultFunction } from "../../support/plain.js";
import { compareAt, randomPoints, seededRandom } from "../../support/promise.js";

const random = seededRandom(5);
const SAMPLES = [
  ...["w3f", "w6f", "w9f"].flatMap((name) => Array.from({ length: 30 }, () => calculate(randomCall(name, random)))),
  ...["6j 3", "9j 3/2 3/2 2", "cg 5/2"].flatMap((name) => [...table(name)].map(({ result }) => result)),
  ...[
    "w3f(a,b,c,1,-1,0)",
    "gaunt(l,2,l,m,0,-m)",
    "w3f(1,1,0,0,0,0)+w3f(2,2,0,0,0,0)",
    "w3f(j,j,0,m,-m,0)/w3f(j,j,2,m,-m,0)^2",
  ].map((call) => calculate(call)),
];

test("Lai's first examples read as Edmonds prints them", () => {
  const result = w3f("j+1", "j", 2, "m", "-m-1", 1);
  expect(toLatex(result, { conditions: false })).toBe(
    String.raw`(-1)^{j-m+1}\,2(j+2m+2)\sqrt{\frac{(j-m)(j-m+1)}{2j(2j+1)(2j+2)(2j+3)(2j+4)}}`,
  );
  expect(String(w6f(6, 7, 3, 6.5, 6.5, 4.5))).toBe("333√57/68068 ≈ 0.036935048289139676");
  expect(format(w6f(6, 7, 3, 6.5, 6.5, 4.5), "plain", { style: "primes" })).toBe("3^2*37*sqrt(3*19)/(2^2*7*11*13*17)");
});

test("no format has 1*, + - or an empty bracket, and KaTeX takes all the LaTeX in strict mode", () => {
  for (const result of [...SAMPLES, recouple("<((1,2),(3,4))|((1,3),(2,4))>")]) {
    for (const style of ["radicals", "factorials"]) {
      for (const name of ["text", "plain", "latex"]) {
        expect(format(result, name, { style })).not.toMatch(/(?<![\w/^])1\*|\+ ?-|- ?-|\(\)|undefined|NaN|\^1\b/);
      }
      expect(toMathml(result, { style })).toContain("<math");
    }
  }
});

/** Turns the Unicode text or the LaTeX of a formula back into plain syntax, by the usual reading of each. */
const READERS = {
  text: (text) =>
    text
      .replace(/[⁰¹²³⁴-⁹]+/g, (digits) => `^${digits.normalize("NFKD")} `)
      .replace(/√(\d+|\p{L})/gu, "√($1)")
      .replaceAll("·", "*"),
  latex: (latex) => {
    let text = latex
      .replace(/\\(left|right|,)/g, "")
      .replace(/\\gamma ?/g, "γ")
      .replace(/\\pi ?/g, "π")
      .replaceAll("\\{", "(")
      .replaceAll("\\}", ")")
      .replaceAll("\\cdot", "*");
    for (let before; before !== text;) {
      before = text;
      text = text
        .replace(/\\t?frac\{([^{}]*)\}\{([^{}]*)\}/g, "(($1)/($2))")
        .replace(/\\sqrt\{([^{}]*)\}/g, "√($1)")
        .replace(/\^\{([^{}]*)\}/g, "^($1)");
    }
    return text;
  },
};

const withProducts = (text) => text.replace(/(?<=[\p{L})\]!]) *(?=[\p{L}\d([√])|(?<=\d) +(?=[\d([√\p{L}])/gu, "*");

test.each(["text", "latex"])("what the eye reads in %s is the symbol", (name) => {
  for (const specification of ["6j 3", "9j 3/2 3/2 2", "cg 5/2", "3j 3/2"]) {
    for (const { call, result } of table(specification)) {
      const printed = format(result, name, { conditions: false, style: call.length % 2 ? "radicals" : "factorials" });
      const [formula, where = ""] = printed
        .split(/\nwhere |\\quad\\text\{where \}/)
        .map((part) => withProducts(READERS[name](part.replaceAll(",\\ ", ","))));
      expect(verify(call, formula, { where }).verdict, printed).toBe("proved");
    }
  }
});

test("the factorial style has the same values", () => {
  for (const result of SAMPLES) {
    const other = JSON.parse(format(result, "json", { style: "factorials" }));
    compareAt(randomPoints(result.variables, 40), resultFunction(other), resultFunction(result), other.latex);
  }
  // Lai (1994), section 3A, without `expand`.
  expect(format(w3f("j+9", "j", 9, "m", "-m-1", 1), "text", { style: "factorials" })).toContain(
    "(2j)!(j+m+9)!(j-m+9)! / [(2j+19)!(j+m+1)!(j-m-1)!]",
  );
});

test("Greek letters, subscripts and primes are set, and abbreviations avoid the user's names", () => {
  const result = calculate("w6f(lambda,J1,l_a',1,l_a',J1)");
  expect(String(result)).toMatch(/J₁.*λ/s);
  expect(toLatex(result)).toMatch(/J_\{1\}.*l_\{a\}'.*\\lambda/);
  expect(String(calculate("w6f(X,Y,s,2,s+1,Y)"))).toMatch(/where s₁ = s\+X\+Y, [XYZ]₁ = /);
  expect(toHtml(calculate("w6f(a_b_c,ж,Ε,1,Ε,ж)"))).toContain("katex-html");
});

test("decimals are correctly rounded, also where a double underflows", () => {
  expect(format(w6f(2, 2, 2, 2, 2, 2), "text", { digits: 12 })).toBe("-3/70 ≈ -0.0428571428571");
  const tiny = calculate("cg(1000,1000,1000,-1000,2000,0)");
  expect(tiny.value).toBe(0);
  expect(String(tiny)).toMatch(/≈ \d\.\d{16}e-60\d$/);
  expect(plainFunction(w3f(16, 16, 16, 0, 0, 0).text)()).toBe(w3f(16, 16, 16, 0, 0, 0).value);
});

test("results are immutable, and wrong options are named", () => {
  const result = w3f("j", "j", 0, "m", "-m", 0);
  expect(() => (result.kind = "sum")).toThrow(TypeError);
  expect(() => result.conditions.push("x")).toThrow(TypeError);
  expect(() => format(result, "cobol")).toThrow("The format must be one of");
  expect(() => format(result, "text", { style: "short" })).toThrow("The style must be one of");
  expect(() => format("w3f(1,1,0,0,0,0)", "text")).toThrow("Expected a result");
});
