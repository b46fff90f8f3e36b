// Runs every example in the manual. In a `console` block, each `$ command` is followed by its output, where a line
// "..." stands for any lines. A `js` block is a module, in which `console.log(...); // text` must print that text.
import { spawnSync } from "node:child_process";
import { chmodSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync, existsSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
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

describe.each(PAGES)("%s", (page) => {
  const text = readFileSync(join(ROOT, page), "utf8");
  const blocks = [...text.matchAll(/^```(console|js)\n([^]*?)^```$/gm)].map(([, kind, block]) => [
    block.split("\n")[0],
    kind,
    block,
  ]);

  test.each(blocks)("%s", (_, kind, block) => (kind === "js" ? checkModule(block) : checkConsole(block)));

  test("links only to files that exist", () => {
    const prose = text.replace(/^```[^]*?^```$|`[^`]*`/gm, "");
    const targets = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) =>
      join(ROOT, dirname(page), target),
    );
    expect(targets.filter((target) => !existsSync(target))).toEqual([]);
  });
});
