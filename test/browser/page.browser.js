import { expect, test } from "vitest";
import { PHONE, usePage } from "./page.js";

const open = usePage();
const VIEWS = ["symbol", "simplify", "table", "verify", "paper", "recouple"];

/** A thousand exact 6j symbols at j near 50,000: minutes of work in one step. */
const LONG_WORK = "#symbol?call=w6f(a,b,b,b,b,b)&at.a=50000&at.b=50000&against=a&from=50000";

test("the page and its worker ask only their own server", async () => {
  const ui = await open();
  for (const name of ["Simplify", "Tables", "Verify", "Paper", "Recouple"]) {
    await ui.page.getByRole("link", { name, exact: true }).click();
    await ui.page.waitForFunction((title) => document.title.startsWith(title), name);
    await ui.idle();
  }
  expect(ui.page.workers().length).toBeGreaterThan(0);
  expect(ui.requests).toContainEqual(expect.stringMatching(/verify.*\.js$/));
  expect(ui.requests).toContainEqual(expect.stringMatching(/\.woff2$/));
  expect(new Set(ui.requests.map((address) => new URL(address).hostname))).toEqual(new Set(["127.0.0.1"]));
});

test.each(VIEWS)("each example of the %s view works, within a phone's width", async (view) => {
  const ui = await open(`#${view}`, { viewport: PHONE });
  const examples = await ui.at(".examples a").evaluateAll((links) => links.map(({ href }) => href));
  expect(examples.length).toBeGreaterThan(3);
  for (const address of examples) {
    await ui.page.goto(address);
    await ui.page.waitForFunction(() => document.querySelector("[aria-current]").href === location.href);
    await ui.idle();
    expect(await ui.at(".problem, .output[inert]").count(), address).toBe(0);
    expect(await ui.page.evaluate(() => document.documentElement.scrollWidth), address).toBe(PHONE.width);
  }
});

test("the address holds the state, through a reload and the back button", async () => {
  const ui = await open();
  await ui.enter({ call: "w6f(λ, j', λ+j', 1, λ+j', j')", style: "factorials", format: "sympy" });
  await ui.enter({ "at.λ": "3/2", "at.j'": "1", against: "λ" });
  const shown = () => ui.at(".formula, .preview, .value, .chart").allTextContents();
  const before = await shown();
  await ui.page.reload();
  await ui.idle();
  expect(await shown()).toEqual(before);
  await ui.page.getByRole("link", { name: "Tables" }).click();
  await ui.at("table").first().waitFor();
  await ui.page.goBack();
  await expect.poll(shown).toEqual(before);
  expect(await ui.field("at.λ").inputValue()).toBe("3/2");
});

test("long work is cancelled by its button or by Escape, and gives way to new input", async () => {
  const ui = await open(LONG_WORK, { isAwaited: false });
  await ui.button("Cancel").click();
  await ui.button("Try again").click();
  await ui.button("Cancel").waitFor();
  await ui.page.keyboard.press("Escape");
  await ui.button("Try again").click();
  await ui.at(".value:not([inert])").waitFor();
  await ui.enter({ call: "w6f(1,1,1,1,1,1)" });
  expect(await ui.latex(".formula")).toContain("= \\frac{1}{6}");
});

test("the keyboard alone chooses a symbol, fills it in and copies the result", async () => {
  const ui = await open();
  const { keyboard } = ui.page;
  const tabTo = async (locator) => {
    for (let i = 0; i < 40 && !(await locator.evaluate((node) => node === document.activeElement)); i++)
      await keyboard.press("Tab");
  };
  await tabTo(ui.page.getByRole("radio", { name: "3j" }));
  await keyboard.press("ArrowRight");
  for (let cell = 0; cell < 6; cell++) {
    await keyboard.press("Tab");
    await keyboard.type("1");
  }
  await keyboard.press("Enter");
  await ui.idle();
  await tabTo(ui.button("Copy"));
  await keyboard.press("Enter");
  await expect.poll(() => ui.page.evaluate(() => navigator.clipboard.readText())).toBe("\\frac{1}{6}");
});

test("a long formula scrolls in its own box, by keyboard too", async () => {
  const ui = await open("#symbol?call=w6f(a,b,c,6,c,b)", { viewport: PHONE });
  const box = ui.at(".formula .scroll");
  await box.press("ArrowRight");
  await expect.poll(() => box.evaluate(({ scrollLeft }) => scrollLeft)).toBeGreaterThan(0);
  expect(await ui.page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
});
