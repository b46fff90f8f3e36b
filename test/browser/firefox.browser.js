import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchFirefox } from "./firefox.js";
import { startServer } from "./server.js";

const PAST_CAP = /is too large for this JavaScript engine: its integers end at 2\^20 bits/;

let server, firefox;
beforeAll(async () => {
  server = await startServer();
  firefox = await launchFirefox();
});
afterAll(() => Promise.all([firefox?.close(), server?.stop()]));

async function expectShown(fragment, selector, pattern) {
  await firefox.goto("about:blank");
  await firefox.goto(server.address + fragment);
  const script = "return [...document.querySelectorAll(arguments[0])].map((node) => node.textContent).join()";
  await expect.poll(() => firefox.run(script, `form:not([hidden]) ${selector}`)).toMatch(pattern);
}

test.each([
  // Lai's example, and Edmonds' (3.7.9).
  ["#symbol?call=w6f(6,7,3,13/2,13/2,9/2)", ".formula annotation", /333\\sqrt\{57\}\}\{68068/],
  ["#symbol?call=w3f(j,j,0,m,-m,0)", ".formula annotation", /\\sqrt\{2j\+1\}/],
  ["#table", "table annotation", /\\sqrt/],
  ["#verify", ".output", /proved/i],
  ["#simplify", ".formula annotation", /pmatrix/],
  ["#recouple", ".formula annotation", /Bmatrix/],
])("Firefox answers %s", expectShown);

test("the page names Firefox's limit", () =>
  expectShown(`#symbol?call=w6f(${Array(6).fill(100_000)})`, ".problem", PAST_CAP));

test.each([
  ["numeric.mjs", "wigner6j(1e5, 1e5, 1e5, 1e5, 1e5, 1e5)", /^The 6j symbol/],
  ["index.mjs", 'calculate("80000! w6f(1,1,1,1,1,1)")', /^The value/],
  ["index.mjs", 'multiply(w6f(1,1,1,1,1,1), "2^600000", "3^400000")', /^The calculation/],
])("%s names it for %s", async (entry, call, subject) => {
  const contents = `import * as all from "./${entry}"; window.library = all;`;
  const stdin = { contents, resolveDir: fileURLToPath(new URL("../../dist", import.meta.url)) };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, logLevel: "error" });
  const attempt = `with (window.library) try { ${call}; } catch (error) { return [error.name, error.message]; }`;
  await firefox.goto("about:blank");
  const [name, message] = await firefox.run(`(function () { ${outputFiles[0].text} })(); ${attempt}`);
  expect([name, message, message]).toEqual([
    "WignerError",
    expect.stringMatching(PAST_CAP),
    expect.stringMatching(subject),
  ]);
});
