import { describe, expect, it } from "vitest";
import { calculate, verify } from "../../../src/index.js";
import { parseCall } from "../../../src/input/notation/call.js";
import { refusal } from "../helpers.js";

/** Arithmetic alone is no call; the symbol is 1. */
const valueOf = (text, options) => calculate(`(${text})*w3f(0,0,0,0,0,0)`, options).text;

describe("a sum with bounds", () => {
  it.each([
    "Sum(CG(j,m,k,0,j,m), (m, -j, j))",
    "sympy.summation(cg(j,m,k,0,j,m), (m, -j, j)).doit()",
    "Sum[ClebschGordan[{j,m},{k,0},{j,m}], {m, -j, j}]",
    "Sum[cg[j,m,k,0,j,m], {m, -j, j, 1}]",
    "add(cg(j,m,k,0,j,m), m=-j..j);",
    "sum(cg(j,m,k,0,j,m), m = -j .. j)",
    "Sum(cg(j,m,k,0,j,m), m=-2j/2..j)",
    "%add(cg(j,m,k,0,j,m), m = -j .. j)",
  ])("is read from %s", (text) => {
    expect(parseCall(text)).toEqual(parseCall("sum(cg(j,m,k,0,j,m),m,-j,j)"));
  });

  it.each([
    ["add(k, k=0..2)", "3"],
    ["add(k, k=0.5..2.5)", "9/2"],
    ["add(k, k=-1/2..3/2)", "3/2"],
    ["add(k, k=0...5)", "0"],
    // (1) + (1+2) + (1+2+3), whichever end the inner sum is written at.
    ["Sum(k, (k,1,n), (n,1,3))", "10"],
    ["Sum[k, {n,1,3}, {k,1,n}]", "10"],
    ["Sum[k, {n,3}, {k,n}]", "10"],
    ["Sum[k, {k,0,2,1/2}]", "5"],
    ["Sum[k, {k,1/2,2,0.5}]", "5"],
    ["Sum[k, {k,1,1,1/2}]", "1"],
    ["Sum[h k, {h,1,2}, {k,0,h,1/2}]", "23/2"],
    ["sum(k, k, 3, 1)", "0"],
  ])("gives %s its value", (text, value) => expect(valueOf(text)).toBe(value));
});

describe("a sum over all allowed values", () => {
  // Orthogonality, Edmonds' (3.7.8) and (6.2.9).
  it.each([
    "sum(w3f(3/2,1,1/2,m,-m-1/2,1/2)^2*2, m)",
    "sum(w3f(3/2,1,1/2,m,n,1/2)^2*2, [m, n])",
    "sum(sum(sum(w3f(3/2,1,1/2,m,n,q)^2, m), n), q)",
    "sum(3(2x+1)*w6f(1,1/2,x,1/2,1,1)^2, [x])",
  ])("gives 1 for %s", (text) => expect(calculate(text).text).toBe("1"));

  it("is one sum when nested", () => {
    const term = "w3f(a,b,c,x,y,z)^2";
    expect(parseCall(`sum(sum(sum(${term},x),y),z)`)).toEqual(parseCall(`sum(${term},[x,y,z])`));
  });

  it("sees an outer index as a variable", () => {
    expect(calculate("sum(sum(w3f(j,j,0,m,-m,0)^2, m)*j, j, 1, 3)").text).toBe("6");
  });

  it("runs over 2m where the arguments are doubled", () => {
    expect(calculate("sum(m^2*w3f(3,3,0,m,-m,0)^2, m)", { doubled: true }).text).toBe("5");
  });

  it("does not count its indices as variables", () => {
    const places = Array.from({ length: 20 }, (_, i) => i);
    const term = places.map((i) => `w3f(j${i},j${i},0,m${i},-m${i},0)`).join("*");
    expect(() => parseCall(`sum(${term},[${places.map((i) => `m${i}`)}])`)).not.toThrow();
  });
});

describe("delta and triangle", () => {
  it.each([
    ["delta(1,1)", "1"],
    ["KroneckerDelta(1/2,3/2)", "0"],
    ["1/2 KroneckerDelta[2,2]", "1/2"],
    ["triangle(1,1/2,3/2)", "1"],
    ["triangle(1,1,3)+triangle(1,1,1/2)", "0"],
  ])("give %s its value", (text, value) => expect(calculate(text).text).toBe(value));

  it("have their arguments halved like a symbol's", () => {
    expect(calculate("triangle(1,1,1)", { doubled: true }).text).toBe("0");
    expect(calculate("triangle(1,2,3)", { doubled: true }).text).toBe("1");
  });

  it.each(["delta", "triangle", "add", "summation"])("leave %s free as a variable", (name) => {
    const call = `${name}(${name}+1)*w3f(${name},${name},0,0,0,0)`;
    expect(calculate(call).evaluate(`${name}=4`).text).toBe("20/3");
    expect(verify(call, `(-1)^${name} ${name}(${name}+1)/sqrt(2${name}+1)`).verdict).toBe("proved");
  });
});

describe("a mistake in a sum", () => {
  const FORMS = "cannot be read. Write sum(term, x), sum(term, [x, y]) or sum(term, x, low, high).";
  it.each([
    ["sum(k)", `The limits of sum ${FORMS}`, 0],
    ["2*sum(k,k,1)", `The limits of sum ${FORMS}`, 2],
    ["Sum(k,(k,1))", `The limits of Sum ${FORMS}`, 0],
    ["sum(k,{k,n})", `The limits of sum ${FORMS}`, 0],
    ["sum(k,2k,1,3)", 'The index of a sum must be a name, not "2k".', 6],
    ["sum(k,[k,-j,j])", 'The index of a sum must be a name, not "-j".', 9],
    ["sum(sum(k,k),k)", "k is summed over twice.", 13],
    ["add(k,k)", `The limits of add ${FORMS}`, 0],
    ["add(k,k=3)", 'Expected ".." between the bounds, but found ")".', 9],
    ["Sum[k,{k,0,4,2}]", 'The step of a sum must be 1 or 1/2, not "2".', 13],
    ["Sum(k,(k,0,oo))", "A bound must be finite. For a sum over all allowed values, write sum(term, x).", 11],
    ["delta(1,2,3)", "delta takes 2 arguments (a, b), not 3.", 0],
    ["1..2", 'Expected an operator or the end, but found "..".', 1],
  ])("in %s is named and placed", (text, message, position) => {
    expect(refusal(() => calculate(text))).toEqual([message, position]);
  });

  it("is placed at a sum that no rule bounds", () => {
    expect(refusal(() => calculate("2*sum(w3f(j,j,0,0,0,0),j)"))).toEqual([expect.stringMatching(/bound/), 2]);
  });
});
