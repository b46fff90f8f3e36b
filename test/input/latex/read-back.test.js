import { expect, test } from "vitest";
import { format, simplify } from "../../../src/index.js";
import { seededRandom } from "../../support/promise.js";
import { checkExpressionReadsBack, checkResultReadsBack, randomNamedCall } from "../../support/read-back.js";

test.each(["w3f", "w6f"])("our LaTeX and Unicode for a random %s read back as the same result", (name) => {
  const random = seededRandom(14);
  for (let i = 0; i < 4; i++) checkResultReadsBack(randomNamedCall(name, random));
});

test.each([
  ["cases", "w3f(a,b,1,m,-m,0)"],
  ["an abbreviation", "w6f(a,b,c,2,c,b)"],
  ["a parity", "w3f(a,b,c,0,0,0)"],
  ["a place with no value", "w3f(j,j,1,m,-m,0)/m"],
  ["an absolute value and pi", "abs(m)*gaunt(l,1,l+1,m,0,-m)"],
  ["a decimal", "w6f(1,2,3,2,1,2)"],
])("a result with %s reads back", (_, call) => checkResultReadsBack(call));

test.each([
  "sum((2x+1)*w6f(a,b,x,c,d,p)*w6f(a,b,x,c,d,q), x)",
  "sum(w6f(a,b,x,c,d,p)*w6f(a,b,x,c,d,q), x)",
  "cg(a,x,b,y,c,z)*racahW(a,b,c,d,e,f)",
])("%s reads back with its symbols, sums and deltas", (call) => checkExpressionReadsBack(call));

test("a printed sum is a call", () => {
  const result = simplify("sum(w6f(a,b,x,c,d,p)*w6f(a,b,x,c,d,q), x)");
  for (const kind of ["latex", "text"])
    expect(simplify(format(result, kind, { conditions: false })).text).toBe(result.text);
});

test("Σ_x stays a variable where it sums nothing", () => {
  expect(simplify("Σ_x w3f(1,1,0,0,0,0)").text).toContain("Σ_x");
});
