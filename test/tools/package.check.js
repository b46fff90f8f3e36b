// The package as users get it: packed, installed, and then run, compiled against, bundled and loaded in a browser.
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { launchChromium } from "../browser/chromium.js";
import { ROOT, temporaryFolder } from "../support/cli.js";

const OLDEST_NODE = manifest.engines.node.replace(">=", "");
const CLOSED_FORM = "(-1)^(j-m+1) 2(j+2m+2) √((j-m)(j-m+1) / [2j(2j+1)(2j+2)(2j+3)(2j+4)])";

const PROGRAM = `
import { toLatex, toMathjs, w3f, w6f } from "wigner-algebra";
import { toMathml } from "wigner-algebra/html";
import { wigner6j } from "wigner-algebra/numeric";
const result = w6f(2, 2, 2, 2, 2, 2);
const f = w3f("j", "j", 0, "m", "-m", 0);
console.log(result.value === wigner6j(2, 2, 2, 2, 2, 2), toMathml(result).includes("<mfrac>"), toLatex(f).includes("sqrt"));
console.log(toMathjs(f).evaluate({ j: 1.5, m: 0.5 }));
`;
const PROGRAM_OUTPUT = "true true true\n-0.5\n";

function run(cwd, program, ...args) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 26 });
  expect(status, `${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return { stdout, stderr };
}

const tool = (name) => join(ROOT, "node_modules/.bin", name);

function install(folder, ...what) {
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  return run(folder, "npm", "install", "--engine-strict", "--no-audit", ...what);
}

let [home, archive] = [];

beforeAll(() => {
  home = mkdtempSync(join(tmpdir(), "wigner-"));
  const { stdout } = run(ROOT, "npm", "pack", "--silent", "--pack-destination", home);
  archive = join(home, stdout.trim().split("\n").at(-1));
  install(home, archive);
  writeFileSync(join(home, "main.js"), PROGRAM);
  writeFileSync(join(home, "calls.txt"), 'call,note\n"w6f(1,1,1,1,1,1)",a sixth\n');
});
afterAll(() => rmSync(home, { recursive: true, force: true }));

test.each([OLDEST_NODE, "22", "24"])("it runs on Node %s, with nothing on standard error", (version) => {
  const folder = temporaryFolder();
  install(folder, `node@${version}`);
  const node = (...args) => {
    const { stdout, stderr } = run(home, join(folder, "node_modules/.bin/node"), ...args);
    expect(stderr, args.join(" ")).toBe("");
    return stdout;
  };
  const wigner = (...args) => node("node_modules/.bin/wigner", ...args);
  expect(node("--version")).toMatch(`v${version}`);
  // The second run reads the compiled code that the first one left, where Node keeps it.
  for (let i = 0; i < 2; i++) expect(wigner("w3f(j+1,j,2,m,-m-1,1)")).toContain(CLOSED_FORM);
  expect(wigner("w6f(6,7,3,13/2,13/2,9/2)", "--digits", "5")).toBe("333√57/68068 ≈ 0.036935\n");
  expect(wigner("SixJSymbol[{a,b,c},{0,c,b}]", "--format", "html")).toContain("\\sqrt{(2b+1)(2c+1)}");
  expect(wigner("table", "6j", "1", "--format", "latex")).toContain("\\sqrt");
  expect(wigner("table", "3j", "1", "--format", "html")).toContain("</html>");
  expect(wigner("recouple", "<((1,2),3)|(1,(2,3))>", "--format", "plain")).toContain("w6f(");
  expect(wigner("verify", "w3f(j,j,0,m,-m,0)", "(-1)^(j-m)/sqrt(2j+1)")).toContain("proved equal");
  expect(wigner("batch", "calls.txt", "--format", "plain")).toBe("1/6\n");
  expect(node("main.js")).toBe(PROGRAM_OUTPUT);
});

test("it has types, which resolve in Node and in bundlers", () => {
  writeFileSync(join(home, "typed.ts"), PROGRAM);
  run(home, tool("tsc"), "--strict", "--module", "nodenext", "--target", "es2022", "typed.ts");
  expect(run(home, process.execPath, "typed.js").stdout).toBe(PROGRAM_OUTPUT);
  run(home, tool("attw"), archive, "--profile", "esm-only", "--exclude-entrypoints", "katex.css");
});

test("it needs mathjs only for the entry of that name", () => {
  expect(existsSync(join(home, "node_modules/mathjs"))).toBe(false);
  const folder = temporaryFolder();
  install(folder, archive, `mathjs@${manifest.peerDependencies.mathjs.replace(">=", "")}`);
  const program = `
    import { all, create } from "mathjs";
    import { calculate } from "wigner-algebra";
    import { wigner } from "wigner-algebra/mathjs";
    const math = create(all, { number: "BigNumber", precision: 20 });
    math.import(wigner);
    console.log(String(math.evaluate("w6f(1,1,1,1,1,1)")), calculate(math.parse("1.5 w6f(1,1,1,1,1,1)")).text);`;
  expect(run(folder, process.execPath, "--input-type=module", "-e", program).stdout).toBe(
    "0.16666666666666666667 1/4\n",
  );
});

describe("a minified bundle", () => {
  function bundle(contents) {
    const options = { bundle: true, minify: true, format: "esm", write: false };
    const [{ text }] = buildSync({ ...options, stdin: { contents, resolveDir: home } }).outputFiles;
    writeFileSync(join(home, "bundle.js"), text);
    return { text, size: Buffer.byteLength(text), output: run(home, process.execPath, "bundle.js").stdout };
  }

  test("of WignerError is under 10 kB", () => {
    const { size, output } = bundle(
      'import { WignerError } from "wigner-algebra"; console.log(new WignerError("").name);',
    );
    expect(output).toBe("WignerError\n");
    expect(size).toBeLessThan(10_000);
  });

  test("of w3f and toLatex is under 150 kB", () => {
    const { size, output } = bundle(
      'import { toLatex, w3f } from "wigner-algebra"; console.log(toLatex(w3f("j", "j", 0, "m", "-m", 0)));',
    );
    expect(output).toContain("\\frac{(-1)^{j-m}}{\\sqrt{2j+1}}");
    expect(size).toBeLessThan(150_000);
  });

  test("has the published formulas only for verifyPublished", () => {
    const hasTables = (name) => bundle(`export { ${name} } from "wigner-algebra";`).text.includes("Table 10.12");
    expect(["verify", "verifyPublished"].map(hasTables)).toEqual([false, true]);
  });

  test("has fonts only for a table's page", () => {
    const hasFonts = (name) => bundle(`export { ${name} } from "wigner-algebra/html";`).text.includes("font/woff2");
    expect(["toMathml", "toHtml", "tableToHtml"].map(hasFonts)).toEqual([false, false, true]);
  });
});

test("it loads in a browser without a bundler", async () => {
  const page = `<!doctype html><meta charset="utf-8">
    <link rel="stylesheet" href="/dist/katex.css">
    <script type="module">
      import { table, w3f } from "/dist/index.mjs";
      import { tableToHtml, toHtml } from "/dist/html.mjs";
      document.title = [...tableToHtml(table("3j 0"))].at(-1).trim();
      document.body.innerHTML = "It is " + toHtml(w3f("j", "j", 0, "m", "-m", 0), { inline: true });
    </script>`;
  const types = { ".mjs": "text/javascript", ".css": "text/css" };
  const server = createServer(({ url }, response) => {
    const type = types[extname(url)];
    const content = type ? readFileSync(join(home, "node_modules/wigner-algebra", url)) : page;
    response.writeHead(200, { "Content-Type": type ?? "text/html" }).end(content);
  }).listen(0, "127.0.0.1");
  onTestFinished(() => server.close());
  await once(server, "listening");
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const tab = await browser.newPage();
  await tab.goto(`http://127.0.0.1:${server.address().port}/`);
  expect(await tab.title()).toContain("</html>");
  expect(await tab.locator(".katex msqrt").count()).toBe(1);
  expect(await tab.locator(".katex-display").count()).toBe(0);
  expect(await tab.evaluate('document.fonts.load("1em KaTeX_Main").then((faces) => faces.length)')).toBe(1);
});

test("installed from a git URL, it runs the main job", () => {
  const folder = temporaryFolder();
  install(folder, `git+${pathToFileURL(ROOT)}`);
  expect(run(folder, "node_modules/.bin/wigner", "w3f(j+1,j,2,m,-m-1,1)").stdout).toContain(CLOSED_FORM);
  writeFileSync(join(folder, "typed.ts"), PROGRAM);
  run(folder, tool("tsc"), "--strict", "--module", "nodenext", "--target", "es2022", "typed.ts");
  expect(run(folder, process.execPath, "typed.js").stdout).toBe(PROGRAM_OUTPUT);
});
