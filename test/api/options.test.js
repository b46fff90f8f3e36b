import { expect, onTestFinished, test, vi } from "vitest";
import { toMathml } from "../../src/html.js";
import { calculate, format, formatTable, multiply, recouple, table, toLatex, verify, w3f } from "../../src/index.js";

const doubled = true;

// (j j 0; m -m 0) = (-1)^(j-m)/√(2j+1), which is -1/2 at j = 3/2, m = 1/2.
test("values are halved once, whichever step is told that they are doubled", () => {
  const call = "w3f(j,j,0,m,-m,0)";
  expect(calculate(call).evaluate({ j: 3, m: 1 }, { doubled }).text).toBe("-1/2");
  expect(calculate(call, { doubled }).evaluate("j=3, m=1").text).toBe("-1/2");
  expect(calculate(call, { doubled }).evaluate("j=3").evaluate("m=1", { doubled }).text).toBe("-1/2");
  expect(multiply(2, calculate(call, { doubled })).evaluate("j=3, m=1", { doubled }).text).toBe("-1");
});

test("doubled holds on both sides of a comparison", () => {
  expect(verify("w6f(2,2,2,2,2,2)", "1/6", { doubled }).verdict).toBe("proved");
  expect(verify("w6f(2,2,2,2,2,2)", "w6f(2,2,2,2,2,2)", { doubled }).verdict).toBe("proved");
  expect(verify("w6f(2,2,2,2,2,2)", "-3/70", { doubled }).verdict).toBe("different");
});

const f = w3f("j", "j", 0, "m", "-m", 0);

function warnings(work) {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  work();
  return warn.mock.calls.flat();
}

test.each([
  ["calculate", (options) => calculate("w6f(1,1,1,1,1,1)", options)],
  ["evaluate", (options) => f.evaluate("j=1", options)],
  ["format", (options) => format(f, "text", options)],
  ["toLatex", (options) => toLatex(f, options)],
  ["toMathml", (options) => toMathml(f, options)],
  ["table", (options) => table("3j 1", options)],
  ["formatTable", (options) => formatTable(table("3j 1"), "text", options)],
  ["verify", (options) => verify("w6f(1,1,1,1,1,1)", "1/6", options)],
  ["recouple", (options) => recouple("<(1,2)|(2,1)>", options)],
])("%s reports a misspelt option once, and still answers", (name, job) => {
  const said = warnings(() => [job({ dubled: true }), job({ dubled: true })]);
  expect(said).toEqual([expect.stringContaining(`${name} has no option "dubled"`)]);
});

test("a function may be a callback", () => {
  expect(warnings(() => ["w6f(1,1,1,1,1,1)", "w6f(2,2,2,2,2,2)"].map(calculate).map(toLatex))).toEqual([]);
});
