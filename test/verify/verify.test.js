import { describe, expect, test } from "vitest";
import { calculate, format, table, verify, WignerError } from "../../src/index.js";
import { plainFunction } from "../support/plain.js";
import { numericFunction } from "../support/promise.js";
import misprints from "./misprints.json" with { type: "json" };

describe.each(misprints)("$source", ({ call, wrong, right, hasNegativeFactorial }) => {
  test("the misprint is caught at a point where it really fails", () => {
    const verdict = verify(call, wrong);
    expect(verdict.verdict).toBe("different");
    const point = Object.fromEntries(Object.entries(verdict.at).map(([name, value]) => [name, plainFunction(value)()]));
    expect(plainFunction(verdict.symbolValue)()).toBeCloseTo(numericFunction(call)(point), 14);
    if (verdict.formulaValue === null) expect(() => plainFunction(wrong)(point)).toThrow();
    // `verify` takes 1/n! as 0 for negative n, which the plain evaluator refuses.
    else if (hasNegativeFactorial) {
      expect(() => plainFunction(wrong)(point)).toThrow("factorial of a negative number");
      expect(verdict.formulaValue).toBe("0");
    } else expect(plainFunction(verdict.formulaValue)()).toBeCloseTo(plainFunction(wrong)(point), 12);
    expect(verdict.formulaValue).not.toBe(verdict.symbolValue);
    if (right) expect(verify(call, right).verdict).toBe("proved");
  });
});

test.each([
  [
    "right only for integer j",
    "w3f(j,j,0,m,-m,0)",
    "(-1)^(j+m)/sqrt(2j+1)",
    { at: { j: "1/2", m: "1/2" }, ratio: "(-1)^(2*j)" },
  ],
  ["right only for m >= 0", "cg(j,m,1,0,j,m)", "sqrt(m^2/(j(j+1)))", { at: { j: "1/2", m: "-1/2" } }],
  ["right only for m >= 0, with abs", "cg(j,m,1,0,j,m)", "abs(m)/sqrt(j(j+1))", { at: { j: "1/2", m: "-1/2" } }],
  ["0/0 at one point", "cg(j,m,1,0,j,m)", "m^2/(m*sqrt(j(j+1)))", { at: { j: "1", m: "0" }, formulaValue: null }],
  ["0/0 far out", "cg(j,m,1,0,j,m)", "m*(j-500)/((j-500)*sqrt(j(j+1)))", { at: { j: "500", m: "0" } }],
  [
    "wrong only far out",
    "cg(j,m,1,0,j,m)",
    "m*abs(900-j)/sqrt(j(j+1))+m*(j-899)/sqrt(j(j+1))",
    { at: { j: "1801/2" } },
  ],
  [
    "a phase that is no integer",
    "w3f(j,j,0,m,-m,0)",
    "(-1)^j/(-1)^m/sqrt(2j+1)",
    { at: { j: "1/2" }, formulaValue: null },
  ],
  ["a forgotten delta", "sum(cg(j,m-q,1,q,j,m)*cg(j,m-q,1,q,J,m),q,-1,1)", "1", { symbolValue: "0" }],
  ["wrong where the terms cancel", "cg(j,m,1,0,j,m)+abs(cg(j,m,1,0,j,m))", "2*cg(j,m,1,0,j,m)", { at: { m: "-1/2" } }],
  ["wrong for the singlet", "cg(1/2,1/2,1/2,-1/2,J,0)+cg(1/2,-1/2,1/2,1/2,J,0)", "sqrt(2)", { at: { J: "0" } }],
  ["a factor", "w6f(a,b,c,0,c,b)", "2*(-1)^(a+b+c)/sqrt((2b+1)(2c+1))", { ratio: "2" }],
  ["one case of several", "w3f(a,b,1,0,0,0)", "(-1)^b*sqrt(b/((2b-1)(2b+1)))", { at: { a: "1", b: "0" } }],
  ["a badly rounded number", "w3f(1,1,0,0,0,0)", "-0.5773502691896267", { symbolValue: "-sqrt(3)/3" }],
  ["a symbol that is 0", "w3f(j+3,j,2,m,-m,0)", "m", { symbolValue: "0" }],
  ["no canonical form", "w3f(j,j,0,j,-j,0)", "2^j/sqrt(2j+1)", { at: { j: "1/2" } }],
])("catches a formula with this fault: %s", (_, call, formula, expected) => {
  expect(verify(call, formula)).toMatchObject({ verdict: "different", ...expected });
});

test.each([
  ["w3f(j,j,0,m,-m,0)", "(-1)^(m-j)*(2j+1)^(-1/2)"],
  ["w3f(j,j,0,m,-m,0)", "(-1)^(3j+m)*sqrt((2j)!/(2j+1)!)"],
  ["w3f(a,b,1,0,0,0)", "(-1)^max(a,b)*abs(a-b)*sqrt(max(a,b)/((2a+1)(2b+1)))"],
  ["cg(j,m,1,0,j,m)", "((j+m)!/(j+m-1)! - j)/sqrt(j(j+1))"],
  ["w3f(j,1,j,-m,0,m)", "(-1)^(2j+1)*w3f(1,j,j,0,-m,m)"],
  ["gaunt(l,l,0,m,-m,0)", "(-1)^m/sqrt(4pi)"],
  ["w3f(j+3,j,2,m,-m,0)", "0"],
  ["sum(cg(j,m-q,1,q,j+1,m)^2,q,-1,1)", "1"],
  ["w3f(e,e,0,e,-e,0)", "1/sqrt(2e+1)"],
  ["w3f(j,j,1,m,-m,0)", "(-1)^(j-m) 2m/√[2j(2j+1)(2j+2)]"],
  ["w3f(a,a,c,0,0,0)", "(-1)^(a+c/2)*(a+c/2)!*c!/((c/2)!^2*(a-c/2)!)*sqrt((2a-c)!/(2a+c+1)!)"],
])("proves %s = %s", (call, formula) => {
  expect(verify(call, formula).verdict).toBe("proved");
});

test("abbreviations may use one another", () => {
  const formula = "(-1)^(s+1)*2X/sqrt(2b(2b+1)(2b+2)*2c(2c+1)(2c+2))";
  expect(verify("w6f(a,b,c,1,c,b)", formula, { where: "s=a+b+c, X=B+c(c+1)-a(a+1), B=b(b+1)" }).verdict).toBe("proved");
  expect(() => verify("w6f(a,b,c,1,c,b)", formula, { where: { s: "a+b+c" } })).toThrow(WignerError);
});

test("a sum is only sampled, and says so", () => {
  const { text } = calculate("w3f(j,j,j,m,-m,0)");
  expect(verify("w3f(j,j,j,m,-m,0)", text)).toMatchObject({ verdict: "sampled" });
  expect(verify("w3f(j,j,j,m,-m,0)", text).points).toBeGreaterThanOrEqual(150);
  expect(verify("w3f(j,j,j,m,-m,0)", `(-1)^m*${text}`).verdict).toBe("different");
});

test("what a table prints reads back and is proved, in both styles", () => {
  for (const { call, result } of [...table("6j 5/2"), ...table("9j 2 3/2 3/2"), ...table("cg 3"), ...table("3j 7/2")]) {
    for (const style of ["radicals", "factorials"]) {
      expect(verify(call, format(result, "plain", { style, conditions: false })).verdict, `${call} ${style}`).toBe(
        "proved",
      );
    }
  }
});
