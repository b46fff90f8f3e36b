// Runs every example in the manual. In a `console` block, each `$ command` is followed by its output, where a line
// "..." stands for any lines. A `js` block is a module, in which `console.log(...); // text` must print that text,
// and which must compile as strict TypeScript.
import { spawnSync } from "node:child_process";
import { chmodSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync, existsSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { PROGRAM, ROOT, temporaryFolder } from "./support/cli.js";

const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** A folder in which the package is installed, and `wigner` is on the path. */
function workspace() {
  const cwd = temporaryFolder();
  mkdirSync(join(cwd, "node_modules/.bin"), { recursive: true });
  symlinkSync(ROOT, join(cwd, "node_modules/wigner-algebra"));
  symlinkSync(join(ROOT, "node_modules/mathjs"), join(cwd, "node_modules/mathjs"));
  const launcher = join(cwd, "node_modules/.bin/wigner");
  writeFileSync(launcher, `#!/bin/sh\nexec "${process.execPath}" "${PROGRAM}" "$@"\n`);
  chmodSync(launcher, 0o755);
  return { cwd, encoding: "utf8", env: { ...process.env, PATH: dirname(launcher) + delimiter + process.env.PATH } };
}

function checkConsole(block) {
  const options = workspace();
  for (const exchange of block.split(/^\$ /m).slice(1)) {
    const [command, ...lines] = exchange.trimEnd().split("\n");
    const output = `${spawnSync("sh", ["-c", `{ ${command}\n} 2>&1`], options).stdout.trimEnd()}\n`;
    if (!lines.includes("...")) expect(output, command).toBe(`${lines.join("\n")}\n`);
    else {
      const pattern = lines.map((line) =>
        line === "..." ? "[^]*" : `${line.replace(/[^\w\s\u0080-\uffff]/g, "\\$&")}\n`,
      );
      expect(output, command).toMatch(new RegExp(`^${pattern.join("")}$`));
    }
  }
}

function checkModule(block) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", block], workspace());
  expect([status, stderr]).toEqual([0, ""]);
  const lines = stdout.split("\n");
  for (const [, shown] of block.matchAll(/console\.log\(.*\); \/\/ (.*)/g)) {
    expect(lines).toContain(shown);
    lines.splice(0, lines.indexOf(shown) + 1);
  }
}

const textOf = (page) => readFileSync(join(ROOT, page), "utf8");
const anchorsOf = (page) =>
  [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
const blocksOf = (page) =>
  [...textOf(page).matchAll(/^```(console|js)\n([^]*?)^```$/gm)].map(([, kind, block]) => [
    block.split("\n")[0],
    kind,
    block,
  ]);

test("the examples compile as strict TypeScript", () => {
  const options = workspace();
  const modules = PAGES.flatMap((page) =>
    blocksOf(page)
      .filter(([, kind]) => kind === "js")
      .map(([, , block], i) => [`${basename(page, ".md")}-${i + 1}.mts`, block]),
  );
  modules.push(["typed-caller.mts", textOf("test/api/typed-caller.ts")]);
  for (const [name, code] of modules) writeFileSync(join(options.cwd, name), code);
  const flags = "--strict --declaration --noEmit --skipLibCheck --module nodenext --target es2023".split(" ");
  const tsc = [join(ROOT, "node_modules/typescript/bin/tsc"), ...flags, ...modules.map(([name]) => name)];
  const { status, stdout } = spawnSync(process.execPath, tsc, options);
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});

describe.each(PAGES)("%s", (page) => {
  test.each(blocksOf(page))("%s", (_, kind, block) => (kind === "js" ? checkModule(block) : checkConsole(block)));

  test("links only to files and headings that exist", () => {
    const prose = textOf(page).replace(/^```[^]*?^```$|`[^`]*`/gm, "");
    const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
