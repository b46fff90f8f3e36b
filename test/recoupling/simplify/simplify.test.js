import { parse } from "mathjs/number";
import { describe, expect, test } from "vitest";
import { calculate, format, recouple, simplify, verify, w12f1, w12f2, WignerError } from "../../../src/index.js";
import { bruteForce, lengthOf, printedValue } from "../../support/brute-force.js";
import { wigner } from "../../support/cli.js";
import { allowedPoints } from "../../support/allowed-points.js";
import { seeded } from "../helpers.js";
import { checkSimplified, nearby, randomNetwork } from "./networks.js";

const ORTHOGONALITY = "sum((2*x+1)*w6f(a,b,x,c,d,p)*w6f(a,b,x,c,d,q), x)";

/** The result against brute force, where the sum has terms and close by. */
function check(text) {
  const random = seeded(text.length);
  const points = allowedPoints(text, 8);
  const { result, nonZero } = checkSimplified(text, [...points, ...points.map((point) => nearby(random, point))], 9);
  expect(nonZero).toBeGreaterThan(0);
  return result;
}

test.each([
  ["a trace", "sum(cg(j,m,k,0,j,m), m)", 0, 0],
  ["bounds that hold every term", "sum(cg(j,m,k,0,j,m), m, -j, j)", 0, 0],
  ["completeness", "sum(sum(cg(a,p,b,q,J,M)*cg(a,r,b,s,J,M), M), J)", 0, 0],
  ["orthogonality", ORTHOGONALITY, 0, 0],
  ["Racah's rule", "sum((-1)^(p+q+x)*(2*x+1)*w6f(a,b,x,c,d,p)*w6f(a,b,x,d,c,q), x)", 0, 1],
  ["three 6j symbols", "sum((-1)^(2*x)*(2*x+1)*w6f(a,b,c,f,k,x)*w6f(d,e,f,b,x,h)*w6f(g,h,k,x,a,d), x)", 0, 1],
  ["a triangle of coefficients", "sum(cg(a,p,b,q,e,p+q)*cg(e,p+q,c,M-p-q,J,M)*cg(b,q,c,M-p-q,f,M-p), q)", 0, 2],
  ["a moment of m", "sum(m^2*cg(a,m,b,M-m,J,M)^2, m)", 0, 0],
  ["a moment of x(x+1)", "sum(x*(x+1)*(2*x+1)*(2*p+1)*w6f(a,b,x,c,d,p)^2, x)", 0, 0],
  ["Gaunt coefficients", "sum(gaunt(a,b,c,p,q,-p-q)^2, [p,q])", 0, 2],
  ["a delta", "sum(delta(x,a+1)*w6f(a,b,c,x,e,f), x)", 0, 1],
  ["a triangle", "sum((2*x+1)*triangle(a,b,x), x)", 0, 0],
  ["a polynomial", "sum(m^2*w3f(j,j,0,m,-m,0)^2, m, -j, j)", 0, 0],
  ["a sum without a symbol", "sum(m^2, m, -j, j)", 0, 0],
  ["a zero in a 9j symbol", "w9f(a,b,e,c,d,e,f,f,0)", 0, 1],
  ["two arrangements of one symbol", "w6f(a,b,c,d,e,f)+2*w6f(e,a,f,b,d,c)", 0, 1],
  ["bounds that cut terms off", "sum(cg(a,m,b,-m,J,0)^2*w3f(a,b,k,m,-m,0), m, -a, n)", 1, 3],
  ["a weight that no rule takes", "sum(w6f(a,b,x,c,d,p)^2/(x+1), x)", 1, 1],
])("%s", (_, text, sums, symbols) => {
  const length = lengthOf(check(text));
  expect(length[0]).toBe(sums);
  expect(length[1]).toBeLessThanOrEqual(symbols);
});

test.each([
  [4, 0],
  [3, 3],
  [4, 4],
  [6, 2],
])("a random network of %i vertices with %i legs", (vertices, legs) => {
  const { text, points } = randomNetwork(seeded(31 * vertices + legs), vertices, legs);
  expect(checkSimplified(text, points).nonZero).toBeGreaterThan(0);
});

test("symbols that a symmetry relates cancel", () => {
  expect(simplify("w3f(a,b,c,p,q,r) - (-1)^(a+b+c)*w3f(b,a,c,q,p,r)").text).toBe("0");
  expect(simplify("w9f(a,b,c,d,e,f,g,h,k) - w9f(a,d,g,b,e,h,c,f,k)").text).toBe("0");
});

describe("with numbers", () => {
  test.each([
    ["sum(cg(3/2,m,0,0,3/2,m), m)", "4"],
    ["sum((2x+1)*w6f(7,9,x,8,6,5)^2, x)", "1/11"],
    ["sum(w3f(2,3,4,p,q,r)^2, [p,q,r])", "1"],
    ["sum(w3f(0,0,0,1/2,-1/2,0)*abs(x-1/2)/factorial(x), x, -2, 3)", "0"],
    ["sum(gaunt(2,2,1,x,-x,0)^2*sqrt(2x+1), x, -2, 2)", "0"],
    ["Sum(KroneckerDelta(m,1)*m, (m,-2,2))", "1"],
    ["Sum[ClebschGordan[{2,m},{1,-m},{2,0}]^2, {m,-1,1}]", "1"],
    ["add(m^2*w3f(2,2,0,m,-m,0)^2, m=-2..2)", "2"],
  ])("%s is %s", (text, value) => {
    expect(calculate(text)).toMatchObject({ kind: "exact", text: value });
    expect(simplify(text).text).toBe(value);
  });

  test("a result takes values", () => {
    expect(simplify(ORTHOGONALITY).evaluate("a=1, b=2, c=2, d=1, p=1, q=1").text).toBe("1/3");
  });
});

describe("a zero argument", () => {
  test("leaves one 6j symbol of the LS-jj coefficient", () => {
    const result = recouple("<((l1,l2)L,(s1,s2)S)J|((l1,s1)j1,(l2,s2)j2)J>").evaluate({ S: 0 });
    const definition = "sqrt((2*L+1)*(2*j1+1)*(2*j2+1))*w9f(l1,l2,L,s1,s2,0,j1,j2,J)";
    expect(lengthOf(result)).toEqual([0, 1]);
    for (const point of allowedPoints(definition, 10))
      expect(printedValue(result)(point)).toBeCloseTo(bruteForce(definition)(point), 12);
  });

  test.each([w12f1, w12f2])("leaves no sum of a 12j symbol", (symbol) => {
    const names = [..."abcdefghkpq"];
    const result = symbol(...names, 0);
    expect(lengthOf(result)[0]).toBe(0);
    const ones = Object.fromEntries(names.map((name) => [name, 1]));
    for (const point of [ones, { ...ones, a: 2 }, { ...ones, b: 2 }, { ...ones, f: 2 }])
      expect(printedValue(result)(point)).toBeCloseTo(symbol(...Object.values(point), 0).value, 12);
  });
});

test("a pole in a term is an error, even beside a factor that is 0", () => {
  expect(() => calculate("sum((w6f(1,1,x,1,1,1)+1/factorial(x))/(x+1), x, -2, 0)")).toThrow(/Division by zero/);
});

test("a sum without terms is 0, whatever its phase", () => {
  expect(JSON.parse(format(simplify("sum((-1)^m*cg(j,m,0,0,j,m), m)"), "json"))).toMatchObject({
    text: "(-1)^j",
    undefinedWhere: [expect.arrayContaining(["j >= 1/2"])],
  });
});

test("a sum that no rule bounds is refused", () => {
  expect(() => simplify("sum(w3f(j,j,0,m,-m,0), j)")).toThrow(WignerError);
});

test("a mathjs node is read, and the verdict on the result is a proof", () => {
  expect(simplify(parse(ORTHOGONALITY)).text).toBe("1/(2*p + 1)");
  expect(verify(ORTHOGONALITY, "delta(p,q)/(2p+1)").verdict).toBe("proved");
  expect(verify(ORTHOGONALITY, "1/(2p+1)").verdict).toBe("different");
});

test("a sum of a polynomial is proved, wherever it has a term", () => {
  expect(verify("sum(m^2, m, -j, j)", "j(j+1)(2j+1)/3")).toEqual({ verdict: "proved", conditions: ["j >= 0"] });
  expect(verify("sum(m^2, m, -j, j)", "j(j+1)(2j+1)/3 + j(j-1)(2j-1)").verdict).toBe("different");
});

test("the command lists the steps, and writes the graph", () => {
  const { status, stdout } = wigner(["simplify", ORTHOGONALITY, "--steps"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^1\. .*glued.*\n2\. Completeness.*\n3\. Orthogonality.*\n\n1\/\(2p\+1\)\n/);
  expect(wigner(["simplify", ORTHOGONALITY, "--format", "dot"]).stdout.match(/->/g)).toHaveLength(12);
});
