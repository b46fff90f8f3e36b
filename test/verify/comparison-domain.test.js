import { expect, test } from "vitest";
import { verify } from "../../src/index.js";

// The orthogonality relations, Edmonds (3.7.7) and (3.7.8).
test.each([
  ["sum(w3f(j,j,0,m,-m,0)^2,m,-j,j)", ["j >= 0"]],
  ["sum((2c+1)*w3f(a,b,c,0,0,0)^2,c,abs(a-b),a+b)", ["a >= 0", "b >= 0", "mod(a, 1) == 0", "mod(b, 1) == 0"]],
])("%s is compared where a term is allowed", (call, conditions) => {
  const verdict = verify(call, "1");
  expect(verdict.verdict).not.toBe("different");
  expect(verdict.conditions).toEqual(conditions);
});

test("a wrong sum is caught at a point where a term is allowed", () => {
  expect(verify("sum(w3f(j,j,0,m,-m,0)^2,m,0,j)", "1")).toMatchObject({ verdict: "different", at: { j: "1" } });
});

test("points between the terms of a sum are left out", () => {
  expect(verify("w3f(0,j,0,0,0,0)+w3f(1,j,0,0,0,0)^2*3+w3f(5,j,0,0,0,0)^2*11", "1").verdict).toBe("proved");
});

// Edmonds (3.7.17).
test.each([
  ["w3f(a,b,1,0,0,0)", "(-1)^max(a,b)*sqrt(max(a,b)/((2a+1)(2b+1)))"],
  ["w3f(j,j,j,0,0,0)^2", "(j!)^3/(3j+1)!*((3j/2)!/((j/2)!)^3)^2"],
  ["abs(w3f(j,j,j,0,0,0))", "sqrt((j!)^3/(3j+1)!)*(3j/2)!/((j/2)!)^3"],
])("%s is compared at the parity that does not vanish", (call, formula) => {
  expect(verify(call, formula).verdict).toBe("proved");
  expect(verify(call, `2*${formula}`).verdict).toBe("different");
});

test("a pole of the call is left out, and one of the formula alone is not", () => {
  const [call, formula] = ["w3f(j,j,1,m,-m,0)/m", "(-1)^(j-m)/sqrt(j(j+1)(2j+1))"];
  expect(verify(call, formula)).toMatchObject({ verdict: "proved", conditions: expect.arrayContaining(["m != 0"]) });
  expect(verify(call, `${formula}*m/m`).verdict).toBe("proved");
  expect(verify(call, `${formula}*(m-1)/(m-1)`)).toMatchObject({ verdict: "different", at: { j: "1", m: "1" } });
  const ratio = "w3f(j,j,0,m,-m,0)/w3f(j,j,2,m,-m,0)";
  expect(verify(ratio, "sqrt((2j-1)j(j+1)(2j+3))/(3m^2-j(j+1))").verdict).toBe("proved");
});
