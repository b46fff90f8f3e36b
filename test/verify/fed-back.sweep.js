import { expect, test } from "vitest";
import { recouple, verify } from "../../src/index.js";
import { verdictsOnOwnResult } from "../support/fed-back.js";
import { randomCall } from "../support/patterns.js";
import { seededRandom } from "../support/promise.js";

const SLOW = { timeout: 200_000 };

test.each([
  ["w3f", 60],
  ["w6f", 20],
  ["w9f", 6],
])("no result of a random %s is found different", SLOW, (name, count) => {
  const random = seededRandom(11);
  const verdicts = Array.from({ length: count }, () => randomCall(name, random)).flatMap((call) =>
    verdictsOnOwnResult(call).map((verdict) => ({ call, verdict })),
  );
  expect(verdicts.filter(({ verdict }) => verdict === "different")).toEqual([]);
  expect(verdicts.length).toBeGreaterThan(count / 2);
});

test.each([
  "w3f(a,a,c,m,m,-2m)",
  "w3f(a,b,2,0,0,0)",
  "w9f(a,b,c,a,b,c,1,1,k)",
  "w9f(a,b,c,d,e,f,g,h,k)",
  "w12f1(j,j,j,j,j,j,j,j,j,j,j,j)",
  "w12f2(a,b,c,d,e,f,g,h,i,j,k,l)",
])("nor is that of %s", SLOW, (call) => {
  expect(new Set(["proved", "sampled"]).has(verdictsOnOwnResult(call)[0])).toBe(true);
  expect(verdictsOnOwnResult(call)).not.toContain("different");
});

test("a recoupling coefficient's formula agrees with the symbol that it is", SLOW, () => {
  const { text } = recouple("<((a,b)e,(c,d)f)g|((a,c)h,(b,d)k)g>");
  expect(verify("lsjj(a,b,e,c,d,f,h,k,g)", text).verdict).not.toBe("different");
});
