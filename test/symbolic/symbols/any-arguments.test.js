import { describe, expect, test } from "vitest";
import { calculate, cg, format, w3f, w6f, w9f } from "../../../src/index.js";
import { checkCall, latticePoints, randomPoints } from "../../support/promise.js";

const pointsFor = (variables) =>
  variables.length <= 3 ? latticePoints(variables, -2, 4) : randomPoints(variables, 40_000);

const CALLS = {
  formula: [
    "w3f(2,j,j+1,1,-m-1,m)",
    "cg(l,m-1/2,1/2,1/2,l+1/2,m)",
    "w6f(J,1,J+1,F,K,F)",
    "w9f(l,1/2,l+1/2,k,1/2,k-1/2,L,1,L)",
    "racahW(a,b,a,b,c,1)",
    "w3f(j,j,j,j,-j,0)",
    "w3f(2*n,n,n,0,m,-m)",
    "w3f(j,j,1,m,n,0)",
    "w3f(n/2,n/2,1,m,-m,0)",
    "w3f(3,2,2,m,-m,0)",
    "w6f(a,b,c,0,e,f)",
    "w6f(a,b,a+b,d,e,f)",
    "w6f(a,b,a+b-2,d,e,f)",
    "cg(a,x,b,y,a+b-1,x+y)",
    "w3f(a,b,c,0,0,0)",
    "w3f(a,a,c,m,m,-2*m)",
    "w9f(a,b,a-b,d,e,f,d-a,h,k)",
    "w9f(a,b,a+b,d,e,d+e,g,h,g+h)",
    "w9f(a,b,c,d,e,f,a+d,b+e,0)",
    "gaunt(a,b,c,0,0,0)",
    "reducedC(l,k,n)",
    "lsjj(l,1/2,l+1/2,k,1/2,k-1/2,L,1,L)",
  ],
  cases: [
    "w9f(a+λ,b+μ,c+ν,a,b,c,1/2,1/2,1)",
    "w3f(j+k,j,1,m,-m,0)",
    "w3f(a,b,1,m,-m,0)",
    "w6f(a,b,c,1/2,e,f)",
    "cg(j,m,1,q,j,m+q)",
    "w3f(a,b,c,1,-1,0)",
    "w3f(a,b,c,1/2,-1/2,0)",
    "w3f(a,b,c,5/2,-3/2,-1)",
    "w3f(a,a+1,c,m,m+1,-2*m-1)",
  ],
  sum: [
    "w3f(a,b,c,x,y,-x-y)",
    "w3f(a,b,c,x,y,z)",
    "w6f(a,b,c,d,e,f)",
    "w6f(j,j,j,j,j,j)",
    "w9f(a,b,c,d,e,f,g,h,k)",
    "w9f(a,b,c,d,e,c,g,g,0)",
    "w9f(x,y,z,x,y,z,x,y,z)",
  ],
};

describe.each(Object.entries(CALLS))("kind %s", (kind, calls) => {
  test.each(calls)("%s", (call) => {
    const { result, nonZero } = checkCall(call, pointsFor, { most: 40 });
    expect(result.kind).toBe(kind);
    expect(nonZero).toBeGreaterThan(0);
  });
});

test.each(["w3f(j+3,j,50,m,-m-7,7)", "w6f(a,b,c,20,c+3,b-2)", "w9f(a+1,b-2,c+1,a,b,c,6,6,6)"])(
  "far past the books: %s",
  (call) => {
    const points = [
      { j: 47, m: 3, a: 19, b: 22, c: 17 },
      { j: 23.5, m: -20.5, a: 12.5, b: 11, c: 9.5 },
    ];
    const { result, nonZero } = checkCall(call, () => points);
    expect([result.kind, nonZero]).toEqual(["formula", 2]);
  },
);

test("equal symbols give the same result", () => {
  const same = (a, b) => expect(a.toJSON()).toEqual(b.toJSON());
  same(w3f("j+1", "j", 2, "m", "-m-1", 1), w3f(2, "j+1", "j", 1, "m", "-m-1"));
  same(w6f("a", "b", "c", 2, "c+1", "b"), w6f("c+1", "c", 2, "b", "b", "a"));
  same(w6f("a", "b", "a+b", "d", "e", "f"), w6f("f", "a", "e", "a+b", "d", "b"));
  same(w9f("a+1", "b", "c", "a", "b", "c", 1, 2, 2), w9f("a+1", "a", 1, "b", "b", 2, "c", "c", 2));
  same(w3f("a", "b", "c", 0, 0, 0), w3f("c", "a", "b", 0, 0, 0));
});

test("conditions have nothing to spare", () => {
  expect(w3f("j", "j", 0, "m", "-m", 0).conditions).toEqual(["abs(m) <= j", "mod(j - m, 1) == 0"]);
  expect(w3f("j", "j", 1, "m", "n", 0).conditions).toEqual([
    "m + n == 0",
    "j >= 1/2",
    "abs(m) <= j",
    "mod(j - m, 1) == 0",
  ]);
  expect(cg("a", "a", "b", "b", "a+b", "a+b").conditions).toEqual(["a >= 0", "b >= 0"]);
  expect(w3f("a", "b", "c", 0, 0, 0).conditions).toContain("mod(a + b + c, 2) == 0");
});

test.each([
  ["w3f(j+3,j,2,m,-m,0)", "(j+3, j, 2) must form a triangle"],
  ["w3f(j,j,1,m,-m,1)", "the projections must balance"],
  ["w6f(a,b,c,1,c+1/2,b)", "must be an integer"],
  ["w3f(1,1,1,2,-2,0)", "the projection 2 must not exceed its momentum 1"],
  ["w3f(1/2,1/2,1,0,0,0)", "must differ by an integer"],
  ["gaunt(1,1,1,1,-1,0)", "must be even"],
  ["w6f(a,b,a+b,a+b+c+1,b,c)", "with the other rules that is impossible"],
  ["w3f(1,1,1,0,0,0)", "by symmetry"],
  ["w9f(a,b,c,a,b,c,1,1,1)", "by symmetry"],
  ["w3f(3,2,3,2,0,-2)", "accidental"],
  ["w6f(1,2,2,3,2,2)", "accidental"],
])("%s is 0, and says why", (call, reason) => {
  const result = calculate(call);
  expect([result.kind, result.text, result.value]).toEqual(["exact", "0", 0]);
  expect(format(result, "text")).toContain(reason);
});

test("values turn a sum into cases, a formula and a number", () => {
  const general = w6f(..."abcdef");
  expect(general.evaluate({ d: 1 }).kind).toBe("cases");
  expect(general.evaluate("d=1, e=c+1, f=b").toJSON()).toEqual(w6f("a", "b", "c", 1, "c+1", "b").toJSON());
  // Lai (1994), section 3B.
  expect(general.evaluate({ a: 6, b: 7, c: 3, d: 6.5, e: "13/2" }).evaluate({ f: "9/2" }).text).toBe(
    "333*sqrt(57)/68068",
  );
  expect(general.evaluate({ a: "b", b: "a" }).text).toBe(w6f(..."bacdef").text);
});

test("a formula that would be too long stays a sum, with its large factorials as they are", () => {
  const { result, nonZero } = checkCall("w6f(a,b,c,400,c,b)", () => [{ a: 3, b: 201, c: 200 }]);
  expect([result.kind, nonZero]).toEqual(["sum", 1]);
  expect(calculate("w6f(a,b,b,b,b,b)").evaluate({ b: 50_000 }).text.length).toBeLessThan(1000);
  expect(calculate("w3f(j+20000,j,20000,m,-m,0)").text.length).toBeLessThan(1000);
});
