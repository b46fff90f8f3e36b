import { describe, expect, it } from "vitest";
import { verify } from "../../../src/index.js";
import { refusal } from "../helpers.js";

// Edmonds' (3.7.9) and (6.3.2).
const THREE_J = "w3f(j,j,0,m,-m,0)";
const SIX_J = "w6f(a,b,c,0,c,b)";

describe("a formula as it is typed or pasted", () => {
  it.each([
    "(-1)^(j-m)/sqrt(2*j+1)",
    "(−1)^(j−m)/√(2j+1)",
    "(-1)^{j-m} [2j+1]^{-1/2}",
    "(-1)^(j-m) √2/√[4j+2]",
    "(-1)**(j - m)*(2*j + S(1))**(-S(1)/2)",
    "(-1)**(j-m)*(2*j+1)**sympy.Rational(-1,2)",
    "Out[2]= 1/2 (-1)^(j - m) Sqrt[4/(1 + 2 j)]",
    "(-1)^(j-m)*sqrt((2j)!/(2j+1)!);",
    "0.1*10*(-1)^(j-m)/sqrt(2j+1)  # for abs(m) <= j",
    "ThreeJSymbol[{j,m},{j,-m},{0,0}]",
  ])("proves %s", (formula) => {
    expect(verify(THREE_J, formula).verdict).toBe("proved");
  });

  it("keeps numbers exact, so that a rounded one is never proved", () => {
    expect(verify("w6f(1,1,1,1,1,1)", "0.16666666666666666").verdict).toBe("sampled");
    expect(verify("w6f(1,1,1,1,1,1)", "0.16666666666666668").verdict).toBe("different");
  });

  it.each([
    "s=a+b+c, X=(2b+1)(2c+1)",
    "X = max(1,2)/2*(2b+1)(2c+1); s := a+b+c",
    "s = t+c and t = a+b\nX = (2b+1)(2c+1)",
    { s: "a+b+c", X: "(2b+1)(2c+1)" },
  ])("writes out the abbreviations %o", (where) => {
    expect(verify(SIX_J, "(-1)^s/sqrt(X)", { where }).verdict).toBe("proved");
  });

  it("lets mathjs's own words be variables", () => {
    expect(verify("w3f(end,end,0,mod,-mod,0)", "(-1)^(end-mod)/sqrt(2end+1)").verdict).toBe("proved");
  });
});

describe("a mistake in a formula", () => {
  it.each([
    ["", "The formula is empty.", 0],
    ["1+", "Expected a number, a variable or a bracket, but found the end.", 2],
    ["1/2j", '"1/2j" is ambiguous: its last factor could be above or below the line. Use * or brackets.', 3],
    ["(j+1]", 'Expected ")" to close the "(" in column 1, but found "]".', 4],
    ["(1,5)", 'Expected an operator or a closing bracket, but found ",".', 2],
    ["j)", 'This ")" closes nothing.', 1],
    ["evaluate(1)", 'Unknown function "evaluate". For a product, put * before the bracket.', 0],
    ["w3f(j,j,0,m,-m,1/3)", 'Argument 6 (m3) of w3f must be an integer or a half-integer, not "1/3".', 15],
    ["max({j,m},1)", 'Expected "{", but found "1".', 10],
    ["max(1,{j,m})", "Lists in braces can only be the arguments of a symbol, and then all of them.", 6],
  ])("in %s is named and placed", (formula, message, position) => {
    expect(refusal(() => verify(THREE_J, formula))).toEqual([message, position]);
  });

  it.each([
    ["s", 'An abbreviation is written as s=a+b+c, not as "s".'],
    ["2s=j", 'An abbreviation is written as s=a+b+c, not as "2s=j".'],
    ["s=1,s=2", "The abbreviation s is defined twice."],
    ["s=t,t=s", "The abbreviation s is defined through itself."],
    ["j=1", "j is a variable of the call, so it cannot be an abbreviation."],
    ["s=j+", "In the abbreviation s: Expected a number, a variable or a bracket, but found the end."],
    [null, 'Abbreviations must be an object such as { s: "a+b+c" }, or a text such as "s=a+b+c".'],
  ])("in the abbreviations %o is named", (where, message) => {
    expect(refusal(() => verify(THREE_J, "s", { where }))).toEqual([message, undefined]);
  });
});
