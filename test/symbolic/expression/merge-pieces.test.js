import { expect, test } from "vitest";
import { calculate } from "../../../src/index.js";
import { plainFunction, resultFunction } from "../../support/plain.js";
import { compareAt, randomPoints, SYMBOLS } from "../../support/promise.js";

function checked(call) {
  const result = calculate(call);
  const points = randomPoints(result.variables, 600);
  expect(
    compareAt(points, resultFunction(result), plainFunction(call, SYMBOLS), call, { floor: 1e-14 }),
  ).toBeGreaterThan(0);
  return result;
}

// The orthogonality relations, Edmonds (3.5.4), (3.7.8) and (6.2.9).
test.each([
  ["sum(cg(j,m-q,1,q,J,m)^2,q,-1,1)", "1"],
  ["sum(w3f(j,1,J,m-q,q,-m)^2,q,-1,1)", "1/(2*J + 1)"],
  ["sum(w3f(J,1,j,m-q,q,-m)^2,q,-1,1)", "1/(2*j + 1)"],
  ["sum(cg(j,m,1,q,J,m+q)^2,q,-1,1)", "(2*J + 1)/(2*j + 1)"],
  ["sum((2*f+1)*(2*e+1)*w6f(g,e,2,F,f,K)^2,f,F-2,F+2)", "1"],
])("%s is one formula", (call, text) => {
  expect(checked(call)).toMatchObject({ kind: "formula", text });
});

test("only the cases that differ stay apart", () => {
  expect(checked("abs(w3f(j,j,1,m,-m,0))").cases.map(({ when }) => when)).toEqual([["m >= 0"], ["m <= -1/2"]]);
  const { cases } = checked("max(m,0)*sum(cg(j,m-q,1,q,J,m)^2,q,-1,1)+sum(cg(j,m-q,1,q,J,m)^2,q,-1,1)");
  expect(cases.map(({ text }) => text).sort()).toEqual(["1", "m + 1"]);
});

test("a formula is printed once even if its cases do not join up", () => {
  const result = checked("min(abs(m),2)*w3f(j,j,0,m,-m,0)^2");
  expect(String(result).match(/2\/\(2j\+1\)/g)).toHaveLength(1);
  expect(String(result)).toContain(", or if");
});
