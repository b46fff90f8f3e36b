import { describe, expect, it } from "vitest";
import { calculate, w3f } from "../../../src/index.js";
import { refusal } from "../helpers.js";

const raw = String.raw;
const read = (text, options) => calculate(text, options).toJSON();

describe("a call as it is typed or pasted", () => {
  // Edmonds' (j+1/2 j 1/2; m -m-1/2 1/2) at j = 1, m = 1/2 is (-1)^(j-m-1/2) √((j-m+1/2)/((2j+2)(2j+1))) = √(1/12).
  it.each([
    "w3f(3/2,1,1/2,1/2,-1,1/2)",
    "w3f(1.5, 1., .5, 0.50, -1.0, +0.5)",
    "w3f(1½,1,½,½,−1,½)",
    "w3f(3⁄2,1,1∕2,1÷2,–1,2⁻¹)",
    "w3f(1.5D0,0.1E+01,5.0d-01,0.5e0,-1d0,5.0E-1)",
    "\ufeff w3f(3/2,\u00a01,\u20091/2,\u202f1/2,\u200b-1,\u200e1/2)\r\n",
    "W3F（3/2，1，1/2，1/2，－1，1/2）",
    "> w3f(3/2,1,1/2,1/2,-1,1/2);",
    "w3f(3/2,1,1/2,1/2,-1,1/2): # from Maple",
    "“w3f(3/2,1,1/2,1/2,-1,1/2)”",
    "'w3f(3/2,1,1/2,1/2,-1,1/2);'",
    "`w3f(3/2,1,1/2,1/2,-1,1/2)`",
    `w3f("3/2", 1, '1/2', “1/2”, -1, ‘1/2’)`,
    ">>> wigner_3j(S(3)/2, S.One, S.Half, sympy.S.Half, S(-1), S('1/2'))",
    'In [7]: sympy.physics.wigner.wigner_3j(Rational(3,2), Integer(1), sp.Rational(1, 2), Rational("1/2"), -1, Fraction(1,2), prec=None)',
    "In[3]:= ThreeJSymbol[{3/2, 1/2}, {1, -1}, {1/2, 1/2}]",
    "threejsymbol[{3/2, 1/2}, {1, -1}, {1/2, 1/2}] // TeXForm",
  ])("reads %s", (text) => {
    expect(calculate(text).text).toBe("sqrt(3)/6");
  });

  // ⟨1 1, 1/2 -1/2 | 3/2 1/2⟩ = √(1/3), from the Particle Data Group's table.
  it.each([
    "cg(1,1,1/2,-1/2,3/2,1/2)",
    "CG(1,1,S(1)/2,-S(1)/2,S(3)/2,S(1)/2).doit()",
    "clebsch_gordan(1,1/2,3/2,1,-1/2,1/2)",
    "ClebschGordan[{1,1},{1/2,-1/2},{3/2,1/2}]",
  ])("keeps each system's order in %s", (text) => {
    expect(calculate(text).text).toBe("sqrt(3)/3");
  });

  it.each(["SixJSymbol[{6,7,3},{13/2,13/2,9/2}]", "wigner_6j(6,7,3,6.5,6.5,4.5,prec=64)", "racah(6,7,6.5,6.5,3,4.5)"])(
    "gives Lai's value for %s",
    (text) => expect(calculate(text).text).toBe("333*sqrt(57)/68068"),
  );

  it("reads doubled arguments, and leaves the factors around them alone", () => {
    expect(calculate("2*w6f(12,14,6,13,13,9)", { doubled: true }).text).toBe("333*sqrt(57)/34034");
    expect(read("w3f(2j,2j,0,2m,-2m,0)", { doubled: true })).toEqual(read("w3f(j,j,0,m,-m,0)"));
    expect(refusal(() => calculate("w6f(1.5,1,1,1,1,1)", { doubled: true }))).toEqual([
      'Argument 1 (j1) of w6f must be an integer, as arguments are doubled, not "1.5".',
      4,
    ]);
  });

  it.each([
    ["J", "J"],
    ["j'", "j'"],
    ["j’", "j'"],
    ["j´", "j'"],
    ["j″", "j''"],
    ["j₁₂", "j12"],
    ["j[1]", "j1"],
    ["j[a]", "j_a"],
    ["j_{12}", "j_12"],
    ["Subscript[j, 1]'", "j1'"],
    [raw`Subscript[\[Lambda], a]`, "λ_a"],
    [raw`\[Lambda]`, "λ"],
    [raw`\[CapitalOmega]1`, "Ω1"],
    [raw`\[CurlyPhi]`, "φ"],
    [raw`\[ScriptL]`, "l"],
    ["µ", "μ"],
    ["𝑗", "j"],
    ["lambda", "lambda"],
    ["constructor", "constructor"],
  ])("reads the name %s as %s", (typed, name) => {
    expect(calculate(`w3f(${typed},${typed},0,0,0,0)`).variables).toEqual([name]);
    expect(calculate(`w3f(${typed},${typed},0,0,0,0)`).evaluate(`${typed}=4`).text).toBe("1/3");
  });

  // The symbol is 1/3 at j = 4.
  it.each([
    ["(2j+1)", 3],
    ["(2 j + 1)", 3],
    ["(2*j+1)/2", 1.5],
    ["½j", 2 / 3],
    ["j(j+1)", 20 / 3],
    ["[j(j+1)-2]{j-1}", 18],
    ["j²", 16 / 3],
    ["-j**2", -16 / 3],
    ["2^3^2/j", 128 / 3],
    ["j!", 8],
    ["√(2j+1)", 1],
    ["√4√9", 2],
    ["Sqrt[1 + 2 j]", 1],
    ["1/2 Sqrt[j] j", 4 / 3],
    ["12/j/3", 1 / 3],
    ["j^2 j", 64 / 3],
    ["j/S(2)", 2 / 3],
    ["3×j·2", 8],
    ["max(j,6)", 2],
    ["sum(k,k,1,3)", 2],
  ])("reads the factor %s", (factor, value) => {
    expect(calculate(`${factor}*w3f(j,j,0,0,0,0)`).evaluate({ j: 4 }).value).toBe(value);
  });

  it("takes a name before a bracket for a variable where it is one elsewhere", () => {
    expect(calculate("ja(ja+1)w3f(ja,ja,0,0,0,0)").evaluate({ ja: 4 }).text).toBe("20/3");
    expect(calculate("S(S+1)w3f(S,S,0,0,0,0)").evaluate({ S: 4 }).text).toBe("20/3");
  });

  it("reads the library's arguments alike", () => {
    expect(w3f("1½", 1n, "S(1)/2", 0.5, "−1", " .5 ").text).toBe("sqrt(3)/6");
  });
});

describe("a mistake in a call", () => {
  const SLASH = "is ambiguous: its last factor could be above or below the line. Use * or brackets.";
  const VALUE = "Expected a number, a variable or a bracket, but found";
  it.each([
    ["w3f(1/2j,1,1,0,0,0)", `"1/2j" ${SLASH}`, 7],
    ["1/(2j+1)(j+1)", `"1/(2j+1)(j+1)" ${SLASH}`, 8],
    ["2*1/2 w3f(1,1,0,0,0,0)", `"1/2 w3f(1,1,0,0,0,0)" ${SLASH}`, 6],
    ["(-1)^2j", '"^2j" is ambiguous: put the exponent in brackets, or * after it.', 6],
    ["(-1)^-2j", '"^-2j" is ambiguous: put the exponent in brackets, or * after it.', 7],
    ["√2j", '"√2j" is ambiguous: put what stands under the root in brackets.', 2],
    ["√j!", '"√j!" is ambiguous: put what stands under the root in brackets.', 2],
    ["w3f(j(1),1,1,0,0,0)", '"j(1)" is ambiguous: write an index without brackets, or * for a product.', 5],
    [
      "N[cg[1,0,1,0,0,0]]",
      '"N[cg[1,0,1,0,0,0]]" is ambiguous: leave N out to get the value, or write N* for a product.',
      1,
    ],
    ["w3f(2e+1,1,1,0,0,0)", '"2e+1" is ambiguous: write 2*e+1 or 2e+01.', 4],
    ["w3f(j1,j_1,0,0,0,0)", "j1 and j_1 would be printed alike. Use one spelling.", 7],
    [
      "wigner3j(a,b,c,d,e,f)",
      "wigner3j is ambiguous: write w3f(a,b,c,d,e,f) for the order j j j m m m, or w3f(a,c,e,b,d,f) for the order j m j m j m.",
      0,
    ],
    ["ThreeJSymbol(1,0,1,0,2,0)", "ThreeJSymbol takes 3 lists of 2 arguments, each list in braces.", 0],
    ["SixJSymbol[{1,1},{1,1},{1,1}]", "SixJSymbol takes 2 lists of 3 arguments, each list in braces.", 0],
    ["w3f({1,1,0},{0,0,0})", "w3f takes no lists in braces.", 0],
    ["w3f(1,1,1,0,0)", "w3f takes 6 arguments (j1, j2, j3, m1, m2, m3), not 5.", 0],
    ["clebsch_gordan(1)", "clebsch_gordan takes 6 arguments (j1, j2, J, m1, m2, M), not 1.", 0],
    ["sqrt(1,2)", "sqrt takes 1 argument (x), not 2.", 0],
    ["w3f(1,1/3,1,0,0,0)", 'Argument 2 (j2) of w3f must be an integer or a half-integer, not "1/3".', 6],
    [
      "ThreeJSymbol[{1,0.4},{1,0},{1,0}]",
      'Argument 2 (m1) of ThreeJSymbol must be an integer or a half-integer, not "0.4".',
      16,
    ],
    [
      "w6f(a*b,1,1,1,1,1)",
      'Argument 1 (j1) of w6f must be a number or linear in its variables, such as 3/2 or j+1, not "a*b".',
      4,
    ],
    ["w3f(1/0,1,1,0,0,0)", 'Argument 1 (j1) of w3f, "1/0", cannot be used. Division by zero.', 4],
    ["w3f(1,1,1,0,0,0", 'A ")" is missing: the "(" in column 4 is not closed.', 15],
    ["w3f(1,1,1,0,0,0]", 'Expected ")" to close the "(" in column 4, but found "]".', 15],
    ["w3f(1,1,1,0,0,0))", 'This ")" closes nothing.', 16],
    ["w3f(1 1 1 0 0 0)", 'An operator or a comma is missing before "1".', 6],
    ["w3f(1,1,1;0,0,0)", 'Unexpected character ";". Arguments are separated by commas.', 9],
    [raw`w3f(\half,1,1,0,0,0)`, raw`The command \half is unknown. If it is a macro, give its definition.`, 4],
    ["w3f(1,\u00ad1)", "Unexpected character U+00AD.", 6],
    ["(-1)ʲ", 'Unexpected character "ʲ".', 4],
    [raw`w3f(\[Foo])`, raw`"\\[Foo]" cannot be used as a name.`, 4],
    ["w3f(1,,1,0,0,0)", `${VALUE} ",".`, 6],
    ["", `${VALUE} the end.`, 0],
    ["j!!", "Double factorials are not supported.", 2],
    ["w3f", "w3f is a function: its arguments must follow in brackets.", 0],
    ["a.b", '"a.b" is not a name: a variable has no full stop in it.', 0],
    ["2*cos(j)", 'Unknown function "cos". For a product, put * before the bracket.', 2],
    ["j+1", '"j+1" has no symbol in it. Expected a call such as w3f(j+1,j,2,m,-m-1,1).', 0],
  ])("in %s is named and placed", (text, message, position) => {
    expect(refusal(() => calculate(text))).toEqual([message, position]);
  });

  it.each([
    ["k=1", 'The expression has no variable "k". The variables are j, m.', 2],
    ["j=1,j=2", "j is given two values.", 6],
    ["j 1", 'An operator or a comma is missing before "1".', 2],
    ["j=1/3", 'The value of j must be an integer or a half-integer, not "1/3".', 2],
    [{ j: NaN }, 'The value of j must be a finite number or a string, not "NaN".', undefined],
    [
      { j: Object.create(null) },
      'The value of j must be a finite number or a string, not "[object Object]".',
      undefined,
    ],
  ])("in the values %o is named and placed", (values, message, position) => {
    expect(refusal(() => calculate("w3f(j,j,0,m,-m,0)").evaluate(values))).toEqual([message, position]);
  });
});
