import { all, create } from "mathjs";
import { describe, expect, test } from "vitest";
import { calculate, format, toMathjs, w3f, w6f } from "../../../src/index.js";
import { writeMaple, writeMathematica } from "../../../src/render/export/algebra-systems.js";
import { formulaNode } from "../../../src/render/export/mathjs-node.js";
import { formulaOf, largeCases, nodeOf, quickCases } from "../../support/exports.js";
import { compiled, testInJavascript } from "./in-javascript.js";

const javascript = (result) => compiled(format(result, "js"));

testInJavascript([...quickCases(), ...largeCases(60, 3)]);

describe.each(["number", "BigNumber", "Fraction", "bigint"])("a mathjs that reads numbers as %s", (number) => {
  const own = create(all, { number });

  test("gives values to all the digits of a double", () => {
    const general = toMathjs(w6f(..."abcdef"), own);
    const value = general.evaluate({ a: 19, b: 19, c: 19, d: 19, e: 19, f: 19 });
    expect(own.typeOf(value)).toBe(number === "BigNumber" ? number : "number");
    expect(Number(value) / w6f(19, 19, 19, 19, 19, 19).value).toBeCloseTo(1, 15);
    const scalar = toMathjs(w3f("j", "j", 0, "m", "-m", 0), own);
    const twice = new own.OperatorNode("*", "multiply", [own.parse("2"), scalar]).cloneDeep();
    if (number !== "bigint") expect(Number(twice.evaluate({ j: 1.5, m: 0.5 }))).toBe(-1);
    expect(Number(scalar.clone().evaluate({ j: own.fraction(3, 2), m: own.bignumber(0.5) }))).toBe(-0.5);
    expect(Number(scalar.evaluate({ j: 4n, m: 1n }))).toBe(-1 / 3);
  });
});

test("a BigNumber has all its digits, and takes a constant as it is", () => {
  const own = create(all, { number: "BigNumber", precision: 40 });
  const exact = w6f(6, 7, 3, 6.5, 6.5, 4.5);
  expect(toMathjs(exact, own).evaluate().toString()).toBe(format(exact, "plain", { digits: 40 }));
  const node = formulaNode(formulaOf(nodeOf("10*g-1"), ["g"], { constants: ["g"] }), own);
  expect(String(node.evaluate({ g: own.bignumber("0.1") }))).toBe("0");
  expect(() => node.evaluate({ g: own.complex(1, 1) })).toThrow("The value of g must be a real number.");
});

test("a function gives 0 off the half-integers, and NaN past its range or that of a double", () => {
  const scalar = javascript(w3f("j", "j", 0, "m", "-m", 0));
  expect([scalar(1.25, 0.25), scalar(1e17, 1), scalar(NaN, 0)]).toEqual([0, NaN, NaN]);
  expect(javascript(calculate("w3f(j,j,0,0,0,0)*factorial(j)"))(200)).toBe(NaN);
  expect(javascript(w6f(..."aaaaaa"))(30000)).toBe(NaN);
});

test.each(["js", "python", "c", "fortran"])("a product under a root is short in %s", (language) => {
  for (const call of ["w3f(j+1,j,2,m,-m-1,1)", "w3f(j,j,2,m,-m,0)"])
    expect(format(calculate(call), language).split("\n").length).toBeLessThan(20);
});

test("Mathematica and Maple get their own syntax, and no name that they reserve", () => {
  const result = calculate("w3f(I,I,0,l_a,-l_a,0)");
  expect(format(result, "mathematica")).toBe(
    "Piecewise[{{(-1)^(vI - la)/Sqrt[2*vI + 1], Abs[la] <= vI && Mod[vI - la, 1] == 0}}, 0]",
  );
  expect(format(result, "maple")).toBe(
    "piecewise(And(abs(l_a) <= I_, frac(I_ - l_a) = 0), (-1)^(I_ - l_a)/sqrt(2*I_ + 1), 0)",
  );
});

test("Mathematica and Maple get the symbols that a formula needs", () => {
  const formula = formulaOf(nodeOf("w9f(a,a,1,a,a,1,1,1,2)*cg(a,m,1,0,a,m)"), ["a", "m"]);
  expect(writeMathematica(formula)).toMatch(
    /^With\[\{cg = .*ClebschGordan\[\{j1, m1\}, \{j2, m2\}, \{j, vm\}\].*With\[\{w6f = .*SixJSymbol\[.*With\[\{w9f = .*Sum\[/,
  );
  expect(writeMaple(formula).match(/\w+(?= = \(\()/g)).toEqual(["w9f", "w6f", "cg", "w3f"]);
});
