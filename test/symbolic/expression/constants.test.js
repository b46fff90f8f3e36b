import { expect, test } from "vitest";
import { readCall } from "../../../src/api/latex/read-call.js";
import { plotOf } from "../../../src/api/plot.js";
import { calculate, verify } from "../../../src/index.js";
import { constantsOf } from "../../../src/symbolic/expression/expression.js";
import { templateTable } from "../../../src/tables/template.js";
import { resultFunction } from "../../support/plain.js";

const ONE = "w3f(0,0,0,0,0,0)";
const UNIT = "w3f(j,j,0,m,-m,0)";

test("a constant stands in no symbol, exponent, factorial or bound", () => {
  expect(constantsOf(readCall(`A*j*(-1)^p*n!*sum(q*g*${UNIT},q,0,k)`).source)).toEqual(["A", "g"]);
});

test.each([
  ["g", 2.0023, "20023/10000"],
  ["g", "2.002319304362561234567", "2002319304362561234567/1000000000000000000000"],
  ["g^2", "sqrt(2)", "2"],
  ["max(g,3)", "pi", "pi"],
  ["min(g,3/2)", "sqrt(2)", "sqrt(2)"],
  ["abs(g)", "1-sqrt(2)", "-1 + sqrt(2)"],
  ["1/(g-1/4)", "1/3", "12"],
  ["sqrt(g)", 0.09, "3/10"],
])("%s at g = %s is %s", (factor, g, text) => {
  expect(calculate(`${factor}*${ONE}`).evaluate({ g }).text).toBe(text);
});

test("a constant is compared with a momentum exactly", () => {
  for (const g of ["sqrt(2)", "1.41421356237309", "1.4142135623730950488"]) {
    const { cases } = calculate(`min(g,j)*${UNIT}`).evaluate({ g });
    expect(cases.flatMap(({ when }) => when).sort()).toEqual(["j <= 1", "j >= 3/2"]);
  }
});

test("conditions hold between the half-integers", () => {
  expect(calculate(`${ONE}/(g-1/4)`).conditions).toEqual(["g != 1/4"]);
  expect(resultFunction(calculate(`max(g,1)*${ONE}`))({ g: 0.75 })).toBe(1);
});

test("only momenta are halved, and must be half-integers", () => {
  const result = calculate(`g*${UNIT}^2`);
  expect(result.evaluate({ g: 0.3, j: 2, m: 0 }, { doubled: true }).text).toBe("1/10");
  expect(result.evaluate("g=j/3, j=1, m=0").text).toBe("1/9");
  expect(() => result.evaluate("j=g, g=1/3")).toThrow("half-integer");
  expect(() => result.evaluate("g=1/0")).toThrow("Division by zero");
});

test("a value is not caught by the index of a sum", () => {
  expect(calculate(`sum(g*q*${ONE},q,1,2)`).evaluate("g=q").text).toBe("3*q");
});

test("values that multiply in size are refused", () => {
  const names = [..."abcdefghk"];
  const values = names.slice(1).map((next, i) => `${names[i]}=${Array(30).fill(next).join("*")}`);
  expect(() => calculate(`(${names.join("+")})*${ONE}`).evaluate(values.join())).toThrow("With the values put in");
});

test("a proof holds for all real values", () => {
  expect(verify(`abs(g(2g-1))*${UNIT}`, `g(2g-1)*${UNIT}`).verdict).toBe("different");
  expect(verify(`g*${UNIT}`, `g(4g-1)/(4g-1)*${UNIT}`)).toMatchObject({ at: { g: "1/4", j: "0" }, formulaValue: null });
  expect(verify(`abs(g(2g-1))*sqrt(g^2+1)*${ONE}`, "g(2g-1)*sqrt(g^2+1)").verdict).toBe("different");
  expect(verify(`max(g,j)*${UNIT}`, `(g+j+abs(g-j))/2*${UNIT}`).verdict).toBe("proved");
  expect(verify(`g*${UNIT}`, `g*(-1)^(4g)*${UNIT}`).verdict).toBe("proved");
});

test("tables and plots range over a constant in any steps", () => {
  const entries = [...templateTable(`g*${UNIT}`, ["g=2..2.25:0.1"]).entries()];
  expect(entries.map(({ labels }) => labels[0].value)).toEqual([2, 2.1, 2.2]);
  const { points } = plotOf(readCall(`g*${ONE}`), {}, { from: "0.1", to: "0.5" });
  expect(points.slice(0, 2).map(({ y }) => y)).toEqual([0.1, 0.11]);
  expect(plotOf(readCall(`x*${UNIT}`), { x: "2.0023", j: "1" }, {})).toMatchObject({
    variable: "m",
    points: { length: 3 },
  });
});
