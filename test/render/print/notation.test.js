import { describe, expect, test } from "vitest";
import { toMathml } from "../../../src/html.js";
import { calculate, format, recouple, simplify, toLatex, verify } from "../../../src/index.js";
import { allowedPoints } from "../../support/allowed-points.js";
import { bruteForce, isClose } from "../../support/brute-force.js";
import { wigner } from "../../support/cli.js";
import { randomCall } from "../../support/patterns.js";
import { randomPoints, seededRandom } from "../../support/promise.js";

const text = (call, options) => format(calculate(call), "text", options);
const formula = (call) => text(call, { conditions: false });
const scopeOf = (result) => /^for (.*?)(;|$)/m.exec(String(result))?.[1] ?? "";

/** Printed conditions as a test of a point, by the reading that the manual gives. */
function conditionsTest(printed) {
  const plain = printed
    .replace(/triads? /g, "")
    .replace(/\{([^}]*)\}/g, (_, sides) => `triangle(${sides.replaceAll(", ", ",")}) = 1`)
    .replace(/\|([^|]*)\|/g, "abs($1)")
    .normalize("NFKC");
  const tests = (plain ? plain.split(", ") : []).flatMap((condition) => {
    const [, value, word] = /^(.*) (integer|even|odd)$/.exec(condition) ?? [];
    if (word) return [`mod(${value}, ${word === "integer" ? 1 : 2}) == ${word === "odd" ? 1 : 0}`];
    const [first, sign, ...rest] = condition.split(/ (.) /u);
    const relation = { "=": "==", "≠": "!=", "≤": "<=", "≥": ">=", "<": "<", ">": ">" }[sign];
    const sides = [first, ...rest.filter((_, i) => i % 2 === 0)];
    return sides.slice(1).map((right, i) => `${sides[i]} ${relation} ${right}`);
  });
  return allOf(tests);
}

function allOf(conditions) {
  const tests = conditions.map((condition) => bruteForce(condition));
  return (point) => tests.every((holds) => holds(point));
}

/** Points at which the call is allowed, and those that differ from one of them in a single variable. */
function pointsAround(call, variables) {
  const inside = allowedPoints(call, 4);
  const moved = (point) =>
    variables.flatMap((name) => [-2, -1, -0.5, 0.5, 1, 3].map((step) => ({ ...point, [name]: point[name] + step })));
  return [...inside, ...inside.flatMap(moved), ...randomPoints(variables, 20)];
}

describe("conditions", () => {
  test("the LS-jj coefficient has six triads and nothing else", () => {
    expect(scopeOf(calculate("lsjj(a,b,c,d,e,f,L,S,J)"))).toBe(
      "triads {a, b, c}, {d, e, f}, {L, S, J}, {a, d, L}, {b, e, S}, {c, f, J}",
    );
    expect(toLatex(calculate("w6f(a,b,c,0,c,b)"))).toContain(String.raw`\text{triad }\{a,b,c\}`);
  });

  test("in text they hold just where those of JSON do", () => {
    const random = seededRandom(11);
    const calls = ["w3f", "w6f"].flatMap((name) => Array.from({ length: 4 }, () => randomCall(name, random)));
    let triads = 0;
    for (const call of [...calls, "w3f(a,b,c,0,0,0)", "w6f(a/2,b,c,1,c,b)", "cg(a,p,b,q,c,r)", "w6f(a,b,c,2,c,b)"]) {
      const result = calculate(call);
      if (result.kind === "exact") continue;
      const [printed, plain] = [conditionsTest(scopeOf(result)), allOf(result.conditions)];
      const wrong = pointsAround(call, result.variables).find((point) => printed(point) !== plain(point));
      expect(wrong, `${call}: ${scopeOf(result)}`).toBeUndefined();
      triads += Number(scopeOf(result).includes("triad"));
    }
    expect(triads).toBeGreaterThan(3);
  });

  test.each([
    ["sum((-1)^(p+q+x)*(2*x+1)*w6f(a,b,x,c,d,p)*w6f(a,b,x,d,c,q), x)", ""],
    ["sum(w6f(a,b,x,c,d,p)^2/(x+1), x)", ""],
    ["w9f(a,b,e,c,d,g,f,f,0)", "g = e"],
    ["w6f(a,b,c,d,e,f)*w3f(a,a,1,m,-m,0)", "a ≥ 1/2, |m| ≤ a, a-m integer"],
    ["w6f(a,b,c,d,e,f)*triangle(a,d,k)", "triad {a, d, k}"],
  ])("those that the symbols kept of %s imply are left out", (call, left) => {
    const result = simplify(call);
    expect(scopeOf(result)).toBe(left);
    const [holds, value, expected] = [conditionsTest(left), bruteForce(result.text, 12), bruteForce(call, 12)];
    const points = pointsAround(call, result.variables);
    expect(points.find((point) => !isClose(holds(point) ? value(point) : 0, expected(point)))).toBeUndefined();
  });

  test("a symbol below the line implies nothing", () => {
    expect(scopeOf(simplify("w6f(a,b,c,d,e,f)/w3f(a,a,0,0,0,0)"))).toContain("a integer");
  });

  test("a strict bound is printed as one, and keeps its two conditions in JSON", () => {
    const result = calculate("w3f(j,j,0,m,-m,0)/sqrt(g)");
    expect(scopeOf(result)).toContain("g > 0");
    expect(result.conditions).toEqual(expect.arrayContaining(["g >= 0", "g != 0"]));
  });
});

describe("a printed result means one thing", () => {
  test.each([
    ["j*m*w3f(j,j,0,m,-m,0)", "(-1)^(j-m) j·m/√(2j+1)"],
    ["2*factorial(k)*w3f(k,k,0,0,0,0)*(-1)^k*sqrt(2k+1)", "2·k!"],
    ["w3f(lambda,lambda,0,λ,-λ,0)", "(-1)^(lambda-λ) / √(2lambda+1)"],
  ])("%s is %s", (call, printed) => expect(formula(call)).toBe(printed));

  test("an abbreviation in a condition is defined", () => {
    expect(text("w6f(a,b,c,1,c,b)/w6f(a,b,c,1,c,b)")).toMatch(/^1\nwhere X = .*\nfor .*, X ≠ 0;/);
  });

  test("no abbreviation or index looks like a variable", () => {
    expect(text("w6f(a,s,s_1,1,s_1+1,s)")).toContain("where s₂ = a+s+s₁");
    expect(formula("z*w3f(j,j,j,m,-m,0)")).toContain("Σ[z₁ = ");
  });
});

describe("book notation", () => {
  test.each([
    ["w3f(S,S,0,M,-M,0)", "(-1)^(S-M)/√(2S+1)"],
    ["w3f(S,S,0,Σ,-Σ,0)", "(-1)^(S-Σ)/√(2S+1)"],
    // Edmonds, Table 2.
    ["w3f(S,S,2,M,-M,0)", "(-1)^(S-M) 2[3M² - S(S+1)] / √[(2S-1)·2S(2S+1)(2S+2)(2S+3)]"],
    ["-(a-b)*triangle(a,b,c)", "b-a"],
    // Varshalovich, Table 8.4.
    ["cg(c,γ-1,2,1,c,γ)", "(1-2γ) √(6(c+γ)(c-γ+1) / [(2c-1)·2c(2c+2)(2c+3)])"],
  ])("%s is %s", (call, printed) => expect(formula(call)).toBe(printed));

  test("a factor that stands for one term's condition says what it is, and is read back", () => {
    const call = "w3f(j,j,0,m,-m,0)^2 + w6f(a,b,c,d,e,f)";
    const result = simplify(call);
    expect(String(result)).toContain("δ_{j+m integer} δ_{j+m ≥ 0} δ_{j-m ≥ 0} + {a b c; d e f}");
    for (const name of ["text", "latex"]) {
      const printed = format(result, name);
      expect(verify(call, printed).verdict, printed).toMatch(/proved|sampled/);
      expect(verify(call, printed.replace(/(δ|\\delta)_\{[^}]*integer\}+/, "")).verdict).toBe("different");
    }
  });

  test("a sum over all allowed values has no bounds, unless it is exported or cut short", () => {
    const result = simplify("sum(w6f(a,b,x,c,d,p)*w6f(a,b,y,c,d,q)*w6f(a,b,x,c,d,y), [x,y])");
    expect(String(result)).toBe("Σ_{x,y} {a b x; c d p} {a b x; c d y} {a b y; c d q}");
    expect(toLatex(result)).toMatch(/^\\sum_\{x,y\} \\begin/);
    expect(result.text).toMatch(/^sum\(.*, \[x, y\]\)$/);
    expect(format(result, "sympy")).toContain("Abs(a - b)");
    expect(String(simplify("sum(w6f(a,b,x,c,d,p), x, 0, n)"))).toContain("… min(n, a+b, c+d)]");
  });
});

describe("as an equation", () => {
  const options = { equation: true };

  test("the call stands before the result", () => {
    expect(text("w3f(j,j,0,m,-m,0)", options)).toMatch(/^\(j j 0; m -m 0\) = \(-1\)\^\(j-m\)\/√\(2j\+1\)\nfor /);
    expect(text("w6f(1,1,1,1,1,1)", options)).toMatch(/^\{1 1 1; 1 1 1\} = 1\/6 ≈ /);
    expect(text("w3f(a,b,1,0,0,0)", options)).toMatch(/^\(a b 1; 0 0 0\) =\nif b = a-1: /);
    expect(toLatex(calculate("w6f(1,1,1,1,1,1)"), options)).toBe(
      String.raw`\begin{Bmatrix}1 & 1 & 1 \\ 1 & 1 & 1\end{Bmatrix} = \frac{1}{6}`,
    );
  });

  test("a recoupling coefficient is a bra-ket, with the values put in", () => {
    const result = recouple("<((l,s)j,I)F|(l,(s,I)G)F>").evaluate({ s: 0.5 });
    expect(format(result, "text", options)).toMatch(/^⟨\(\(l,1\/2\)j,I\)F\|\(l,\(1\/2,I\)G\)F⟩ =/);
    expect(toMathml(result, options)).toContain("⟩");
  });

  test.each(["(2j+1)*cg(j,m,1,0,j,m)^2 - 1", "sum(m^2*cg(a,m,b,M-m,a+b,M)^2, m)", "-w3f(j,j,1,m,-m,0)/sqrt(j)/2"])(
    "both sides of %s are equal in plain syntax, and KaTeX sets them",
    (call) => {
      const result = calculate(call);
      const [left] = format(result, "plain", options).split(" = ");
      expect(verify(call, left).verdict).toBe("proved");
      expect(toMathml(result, options)).toContain("<mo>=</mo>");
    },
  );

  test("the command line has it as a flag, which leaves JSON alone", () => {
    const call = "w3f(j,j,0,m,-m,0)";
    expect(wigner([call, "--equation", "--at", "j=1,m=1"]).stdout).toMatch(/^\(1 1 0; 1 -1 0\) = √3\/3 ≈ /);
    expect(format(calculate(call), "json", options)).toBe(format(calculate(call), "json"));
  });
});
