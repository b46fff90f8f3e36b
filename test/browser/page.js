import { readFile } from "node:fs/promises";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "./chromium.js";
import { startServer } from "./server.js";

export const PHONE = { width: 360, height: 740 };

/** The page as a user meets it. Selectors apply to the view on show. */
function driver(page) {
  const at = (selector) => page.locator("form:not([hidden])").locator(selector);
  const field = (name) => at(`[name="${name}"]`);
  const idle = () =>
    page.waitForFunction(
      () =>
        !document.querySelector(".task:not([hidden])") &&
        document.querySelector("form:not([hidden]) :is(.problem, .output:not([inert]))"),
    );
  return {
    page,
    at,
    field,
    idle,
    button: (name) => page.getByRole("button", { name, exact: true }),
    /** Types or chooses in each field, and waits for the answer. */
    async enter(fields) {
      for (const [name, value] of Object.entries(fields)) {
        if (typeof value === "boolean") await field(name).setChecked(value);
        else if (await field(name).evaluate((control) => control.tagName === "SELECT"))
          await field(name).selectOption(value);
        else await field(name).fill(value);
      }
      await idle();
    },
    /** The LaTeX of what KaTeX has set, less the commands that only place it. */
    async latex(selector) {
      const sources = await at(`${selector} annotation`).allTextContents();
      return sources.map((source) => source.replace(/^\\displaystyle (\{\})?/, "").trim());
    },
    async copy(name = "Copy") {
      await this.button(name).click();
      await this.button("Copied").waitFor();
      return page.evaluate(() => navigator.clipboard.readText());
    },
    async download(name) {
      const [file] = await Promise.all([page.waitForEvent("download"), this.button(name).click()]);
      return { name: file.suggestedFilename(), text: await readFile(await file.path(), "utf8") };
    },
  };
}

/**
 * Starts the server and a browser for one file of tests, and returns a function that opens the page.
 * A test fails if its page logs an error, breaks its content security policy, or asks another host for anything.
 */
export function usePage() {
  let server, browser;
  beforeAll(async () => {
    server = await startServer();
    browser = await launchChromium();
  });
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  return async (fragment = "", { viewport, isAwaited = true } = {}) => {
    const context = await browser.newContext({ viewport, permissions: ["clipboard-read", "clipboard-write"] });
    const requests = [];
    const errors = [];
    context.on("request", (request) => requests.push(request.url()));
    context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    context.on("weberror", (failure) => errors.push(String(failure.error())));
    onTestFinished(async () => {
      await context.close();
      expect(errors).toEqual([]);
      expect(requests.filter((address) => !address.startsWith(server.address))).toEqual([]);
    });
    const ui = { ...driver(await context.newPage()), requests };
    await ui.page.goto(server.address + fragment);
    if (isAwaited) await ui.idle();
    return ui;
  };
}
