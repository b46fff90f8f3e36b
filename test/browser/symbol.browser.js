import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { usePage } from "./page.js";
import { CLI } from "./server.js";

const open = usePage();
const cells = (ui) => ui.at(".cells input").evaluateAll((inputs) => inputs.map(({ value }) => value));

test("it opens on a worked example with its conditions, value and plot", async () => {
  const ui = await open();
  expect(await cells(ui)).toEqual(["j+1", "j", "2", "m", "-m-1", "1"]);
  expect((await ui.latex(".formula .equation"))[1]).toContain("(j+2m+2)");
  expect(await ui.latex(".formula .clause")).toContain("j-m\\text{ integer}");
  // Edmonds' table 2 at j = 12, m = 3: 2·20 √(9·10 / (24·25·26·27·28)).
  expect(await ui.latex(".value")).toContain("= \\frac{\\sqrt{910}}{273}");
  expect(await ui.at(".chart .point").count()).toBe(25);
  expect(await ui.at(".point.given title").textContent()).toMatch(/^m = 3: 0\.110498924/);
});

test("a pasted Mathematica call becomes LaTeX", async () => {
  const ui = await open();
  await ui.page.evaluate(() => navigator.clipboard.writeText("ThreeJSymbol[{j, m}, {j, -m}, {0, 0}]"));
  await ui.field("call").selectText();
  await ui.page.keyboard.press("ControlOrMeta+V");
  await ui.idle();
  expect(await cells(ui)).toEqual(["j", "j", "0", "m", "-m", "0"]);
  const latex = await ui.copy();
  expect(latex).toContain("(-1)^{j-m}");
  expect(latex).toContain("\\sqrt{2j+1}");
});

// ⟨1/2 1/2 1/2 -1/2|1 0⟩ = 1/√2.
test.each([
  ["SymPy", { call: "clebsch_gordan(S(1)/2, Rational(1,2), 1, S(1)/2, -S(1)/2, 0)" }],
  ["Maple", { call: "> cg(½, ½, ½, −½, 1, 0);" }],
  ["doubled arguments", { call: "cg(1,1,1,-1,2,0)", doubled: true }],
])("it reads %s", async (_, fields) => {
  const ui = await open();
  await ui.enter(fields);
  expect((await ui.latex(".formula")).slice(1)).toEqual(["= \\frac{\\sqrt{2}}{2}", "\\approx 0.7071067811865476"]);
  expect((await cells(ui)).join()).toBe(fields.doubled ? "1,1,1,-1,2,0" : "1/2,1/2,1/2,-1/2,1,0");
});

test("the grid writes the call", async () => {
  const ui = await open();
  await ui.page.getByRole("radio", { name: "9j" }).check();
  expect(await cells(ui)).toHaveLength(9);
  await ui.page.getByRole("radio", { name: "6j" }).check();
  await ui.enter(Object.fromEntries(["6", "7", "3", "6.5", "13/2", "9/2"].map((text, i) => [`cell.${i}`, text])));
  expect(await ui.field("call").inputValue()).toBe("w6f(6, 7, 3, 6.5, 13/2, 9/2)");
  // Lai's example.
  expect(await ui.latex(".formula")).toContain("= \\frac{333\\sqrt{57}}{68068}");
});

test("each format is copied as the command line writes it", async () => {
  const ui = await open();
  const call = await ui.field("call").inputValue();
  const formats = await ui.field("format").evaluate(({ options }) => [...options].map(({ value }) => value));
  expect(formats).toHaveLength(13);
  for (const format of formats) {
    await ui.enter({ format });
    const printed = execFileSync(process.execPath, [CLI, call, "--format", format], { encoding: "utf8" });
    expect((await ui.copy()).replaceAll("\n", " ").trim(), format).toBe(printed.replaceAll("\n", " ").trim());
  }
});

test("the formula and its value are copied as equations", async () => {
  const ui = await open("#symbol?call=w3f(j,j,0,m,-m,0)&format=text&at.j=0&at.m=0");
  await ui.enter({ equation: true });
  expect(await ui.copy()).toMatch(/^\(j j 0; m -m 0\) = \(-1\)/);
  await ui.button("Copy").waitFor();
  expect(await ui.copy("Copy value")).toBe("(0 0 0; 0 0 0) = 1");
});

test("values give a formula, an exact number, or the reason for a zero", async () => {
  const ui = await open("#symbol?call=cg(j,m,1,0,j,m)&format=plain&at.j=1");
  // m / √(j(j+1))
  expect((await ui.latex(".value .equation"))[1]).toContain("m");
  await ui.enter({ "at.j": "1/2", "at.m": "-1/2", digits: "30" });
  expect(await ui.latex(".value")).toContain("= -\\frac{\\sqrt{3}}{3}");
  expect(await ui.copy("Copy value")).toBe("-0.577350269189625764509148780502");
  await ui.enter({ "at.m": "3/2" });
  expect(await ui.at(".value .note").textContent()).toContain("selection rule");
});

test("the plot has a point at each allowed value, and says what it lacks", async () => {
  const ui = await open("#symbol?call=cg(j,m,1,0,j,m)");
  expect(await ui.at(".chart").textContent()).toBe("To plot against m, put in a number for j.");
  await ui.enter({ "at.m": "1/2", against: "j", to: "4" });
  const titles = await ui.at(".point title").allTextContents();
  expect(titles.map((title) => title.split(":")[0])).toEqual(["j = 1/2", "j = 3/2", "j = 5/2", "j = 7/2"]);
  for (const [i, title] of titles.entries())
    expect(Number(title.split(":")[1])).toBeCloseTo(0.5 / Math.sqrt((i + 0.5) * (i + 1.5)), 14);
});

test("a mistake is shown at its field and its place, and the old result cannot be copied", async () => {
  const ui = await open();
  const faulty = () => ui.at("[aria-invalid]").getAttribute("name");
  await ui.enter({ call: "w3f(j,j,0,m,?m,0)" });
  expect([await faulty(), await ui.at(".problem mark").textContent()]).toEqual(["call", "?"]);
  expect(await ui.at(".actions").evaluate(({ inert }) => inert)).toBe(true);
  await ui.enter({ "cell.2": "1/3" });
  expect(await faulty()).toBe("cell.2");
  expect(await ui.at(".grid .problem").textContent()).toContain("half-integer");
  await ui.enter({ "cell.2": "2", "at.m": "j*j" });
  expect(await faulty()).toBe("at.m");
  await ui.enter({ "at.m": "1" });
  expect(await ui.at(".problem, [aria-invalid]").count()).toBe(0);
});

test("typed markup stays text", async () => {
  const ui = await open(`#symbol?call=${encodeURIComponent("<b>bold</b>")}`);
  expect(await ui.at(".problem code").textContent()).toBe("<b>bold</b>");
  expect(await ui.at("b").count()).toBe(0);
});

test("a formula too long to set is still saved whole", async () => {
  const call = "w6f(10000,10000,10000,10000,10000,10000)";
  const ui = await open(`#symbol?call=${call}&format=plain`);
  const [, exact, decimal] = await ui.latex(".formula");
  expect(exact).toContain("too long to show");
  // Johansson and Forssén's table.
  expect(decimal).toMatch(/^\\approx 2\.77031364047053\d+\\times 10\^\{-8\}$/);
  const { text } = await ui.download("Save");
  expect(text).toBe(execFileSync(process.execPath, [CLI, call, "--format", "plain"], { encoding: "utf8" }).trimEnd());
});

test("a call that has no formula still has values", async () => {
  const ui = await open("#symbol?call=realGaunt(1,1,0,m,m,0)&at.m=1");
  expect(await ui.at(".problem").textContent()).toContain("needs numbers");
  // The harmonics are orthonormal, and the third is the constant 1/√(4π).
  expect(Number((await ui.latex(".value")).at(-1).split(" ")[1])).toBeCloseTo(1 / Math.sqrt(4 * Math.PI), 14);
});
