import { expect, test } from "vitest";
import { verdictsOnOwnResult } from "../support/fed-back.js";

test.each([
  ["w3f(a,b,c,0,0,0)", ["proved"]],
  ["w3f(a,b,1,m,-m,0)", ["proved", "proved", "proved"]],
  ["w3f(j,j,1,m,-m,0)/w3f(j,j,2,m,-m,0)", ["proved"]],
  ["sum(cg(j,m,1,q,J,m+q)^2,q,-1,1)", ["proved"]],
  ["w9f(j,j,j,j,j,j,j,j,j)", [expect.stringMatching(/proved|sampled/)]],
  ["w12f1(a,b,c,d,e,f,g,h,i,j,k,l)", [expect.stringMatching(/proved|sampled/)]],
])("the result of %s is accepted", (call, verdicts) => {
  expect(verdictsOnOwnResult(call)).toEqual(verdicts);
});
