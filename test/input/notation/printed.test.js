import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { calculate, verify, WignerError } from "../../../src/index.js";
import { Calls } from "../../../src/input/files/kinds/call-rows.js";
import { parseCall } from "../../../src/input/notation/call.js";
import { expressionNode } from "../../../src/render/layout/source-layout.js";
import { PLAIN, writeInfix } from "../../../src/render/print/infix.js";
import { refusal, rowsOf } from "../helpers.js";

const read = (text, isDoubled) => writeInfix(expressionNode(parseCall(text, isDoubled)), PLAIN);

describe("printed symbols and pasted code", () => {
  it.each([
    ["{a b c; 1 c b}", "w6f(a,b,c,1,c,b)"],
    ["{a,b,c;d,e,f;g,h,0}", "w9f(a,b,c,d,e,f,g,h,0)"],
    ["(j 1 j; -m 0 m)", "w3f(j,1,j,-m,0,m)"],
    ["(j + 1  j 1; m - 1 −m 1)", "w3f(j+1,j,1,m-1,-m,1)"],
    ["(2j (j + 1) ½; 0 -(m+1) m+1)", "w3f(2j,j+1,1/2,0,-m-1,m+1)"],
    ["(l₁l₂L;000)", "w3f(l1,l2,L,0,0,0)"],
    ["(-1)^j(j j 0; m -m 0)² {a b c; d e f}", "(-1)^j*w3f(j,j,0,m,-m,0)^2*w6f(a,b,c,d,e,f)"],
    ["W(abcd;ef)", "racahW(a,b,c,d,e,f)"],
    ["C(a b c; x y z)", "cg(a,x,b,y,c,z)"],
    ["C (a b c; x y z)", "C*w3f(a,b,c,x,y,z)"],
    ["X(abc;def;ghi)", "w9f(a,b,c,d,e,f,g,h,i)"],
    ["{a b c} {a b c; d e f}", "a*b*c*w6f(a,b,c,d,e,f)"],
    ["<j1 m1 j2 m2|J M>", "cg(j1,m1,j2,m2,J,M)"],
    ["<j1 j2; m1 m2|J M>", "cg(j1,m1,j2,m2,J,M)"],
    ["⟨JM|j1m1,j2m2⟩", "cg(j1,m1,j2,m2,J,M)"],
    ["(j1 m1 j2 m2|j1j2 JM)", "cg(j1,m1,j2,m2,J,M)"],
    ["<ja ma jb mb|jc mc>", "cg(ja,ma,jb,mb,jc,mc)"],
    ["<a b x y | a b J M>", "cg(a,x,b,y,J,M)"],
    ["<(a b) c z|a x b y>", "cg(a,x,b,y,c,z)"],
    ["<a α b β|c γ>", "cg(a,α,b,β,c,γ)"],
    ["<j j 1 0|j j>", "cg(j,j,1,0,j,j)"],
    ["<a 0 b 0|c 0>", "cg(a,0,b,0,c,0)"],
    ["<a b 0 0|c 0>", "cg(a,0,b,0,c,0)"],
    ["<a b x y|c x+y>", "cg(a,x,b,y,c,x+y)"],
    ["<2 1 0 -1|2 -1>", "cg(2,0,1,-1,2,-1)"],
    ["||m|-1| |j| δ(a, b)", "abs(abs(m)-1)*abs(j)*delta(a,b)"],
    ["Σ[m = -1 … 1] m (1 1 0; m -m 0) + 1", "sum(m*w3f(1,1,0,m,-m,0),m,-1,1)+1"],
    ["(-1)^s 2j {a b c; d e f}", "(-1)^s*2*j*w6f(a,b,c,d,e,f)"],
    ["wigner3j(2,3,4,1,-2,1)", "w3f(2,3,4,1,-2,1)"],
    ["wigner3j(2,1,3,-2,4,1)", "w3f(2,3,4,1,-2,1)"],
    ["julia> wigner3j(Float64, 1//2, 3//2, 1, -1//2, 3//2)", "w3f(1/2,3/2,1,-1/2,3/2,-1)"],
    ["sage: wigner_3j(1,1,0,0,0,0).n(30)", "w3f(1,1,0,0,0,0)"],
    ["std::pow(-1, a+0.5) * ::a::b::wigner6j(a,b,c,1,c,b); // why", "(-1)^(a+1/2)*w6f(a,b,c,1,c,b)"],
    ["float(CG(1,0,0.5_dp,0.5,1.5,0.5).doit())", "cg(1,0,1/2,1/2,3/2,1/2)"],
  ])("%s is %s", (text, call) => expect(read(text)).toBe(read(call)));

  it("halves doubled entries", () => expect(read("<2 0 1 1|3 1>", true)).toBe(read("cg(1,0,1/2,1/2,3/2,1/2)")));

  it("leaves the names of code's functions free for variables", () =>
    expect(calculate("pow*float*float(j+1)*w3f(j,j,0,0,0,0)").variables).toEqual(["float", "j", "pow"]));

  it.each([
    ["<a b x y|J M>", /write cg\(a,b,x,y,J,M\) for the order j m j m, or cg\(a,x,b,y,J,M\) for the order j j m m/, 0],
    ["<2 1 m 0|2 1>", /is ambiguous/, 0],
    ["<a x b y|a c J M>", /both must have j1 and j2/, 0],
    ["2 <j m|j m>", /Expected a bra-ket such as/, 2],
    ["<1 0 1 0|2 0", /Unexpected character "<"/, 0],
    ["{1 1 1; 1 - 1 1}", /Row 2 has 2 entries/, 8],
    ["{1 1 1/3; 1 1 1}", /Argument 3 \(j3\) of w6f .* not "1\/3"/, 5],
    ["{1 1 1; 1 1 1", /A "}" is missing/, 13],
    ["(a b c; d e f; g h i)", /No symbol has 3 rows/, 0],
    ["V(a b c; x y z)", /Unknown symbol "V\("/, 0],
    ["6j{a b c; d e f}", /Unknown symbol "j\{"/, 1],
    ["w3f(j//2,1,1,0,0,0)", /only between integers/, 5],
    ["1/2//3*w3f(1,1,0,0,0,0)", /only between integers/, 3],
  ])("%s is refused", (text, message, position) =>
    expect(refusal(() => calculate(text))).toEqual([expect.stringMatching(message), position]),
  );

  it("says which order it took, also after values are put in", () => {
    const notes = ["The bra-ket is read as cg(j,m,1,0,j,m): the names show the order j j m m."];
    expect(calculate("<j m|j 1 m 0>").evaluate({ j: 1 }).toJSON()).toMatchObject({ notes });
  });

  it("hints at another order only where ours is forbidden and that one is not", () => {
    expect(calculate("CG(1,1,0,1,-1,0)").notes[0]).toMatch(/j1, j2, J, m1, m2, M, write cg\(1,1,1,-1,0,0\)/);
    expect(calculate("clebsch_gordan(1,1,1,-1,0,0)").notes[0]).toMatch(/write cg\(1,1,1,-1,0,0\)/);
    for (const call of ["cg(1,0,1,0,5,0)", "cg(1,0,1,0,1,0)", "cg(0,0,0,0,0,0)"])
      expect(calculate(call).notes).toBeUndefined();
  });

  it.each([
    "w6f(a,b,c,2,c+1,b)",
    "w6f(a,b,c,5/2,c+1/2,b+1/2)",
    "g*j_1*mu*w3f(j_1,j_1,0,mu,-mu,0)",
    "w3f(a,b,c,0,0,0)",
    "w3f(j+1,j,2,m,-m-1,1)",
  ])("the text of %s reads back", (call) => {
    const [formula, where] = String(calculate(call)).split("\n");
    expect(verify(call, formula, { where: /^where (.*)/.exec(where)?.[1] }).verdict).toBe("proved");
  });

  it("cuts no index, function or exponent into variables", () => {
    const call = "a*b*s*w6f(a,b,s,0,s,b)";
    expect(verify(call, `sum(X, ab, 1, 1)*abs(1)*${call}`, { where: "X=ab" }).verdict).toBe("proved");
    expect(refusal(() => verify(call, "(-1)^ab"))[0]).toMatch(/has ab in it/);
    expect(refusal(() => verify(call, "1/ab"))[0]).toMatch(/is ambiguous/);
  });

  it("keeps them whole in files", () => {
    const calls = ["{1 1 1; 1 1 1}", "<1 0; 1 0|2 0>", "(1 1 0;0 0 0)"];
    const callsIn = (lines) => rowsOf(new Calls(), lines.join("\n")).map(({ call }) => call);
    expect(callsIn(["Values of {a b c; d e f}", ...calls.map((call) => `${call};;`)])).toEqual(calls);
    for (const mark of [",", ";", "|", "\t"])
      expect(callsIn([`label${mark}call`, ...calls.map((call) => `x${mark}${call}`)])).toEqual(calls);
  });

  it("reads any run of their marks, or refuses it cleanly", () => {
    const piece = fc.constantFrom(..."(){}[]<>|;, -+jm10WΣ=…^√", "j m", "1 1 0", "(a b)", "j m 1 0|", "//", "::");
    const property = fc.property(fc.array(piece, { maxLength: 14, size: "max" }), (pieces) => {
      try {
        parseCall(pieces.join(""));
      } catch (error) {
        expect(error).toBeInstanceOf(WignerError);
      }
    });
    fc.assert(property, { seed: 14, numRuns: 3000 });
  });
});
