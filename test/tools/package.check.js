import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { ROOT, temporaryFolder } from "../support/cli.js";

const PROGRAM = `
import { toLatex, w3f, w6f, type Result } from "wigner-algebra";
import { toMathml } from "wigner-algebra/html";
import { wigner6j } from "wigner-algebra/numeric";
const result: Result = w6f(2, 2, 2, 2, 2, 2);
const isEqual = result.kind === "exact" && result.value === wigner6j(2, 2, 2, 2, 2, 2);
console.log(isEqual, toMathml(result).includes("<mfrac>"), toLatex(w3f("j", "j", 0, "m", "-m", 0)).includes("sqrt"));
`;

const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });

test.each([
  [
    "a packed archive",
    (folder) =>
      join(folder, run(ROOT, "npm", "pack", "--silent", "--pack-destination", folder).trim().split("\n").at(-1)),
  ],
  ["a git URL", () => `git+${pathToFileURL(ROOT)}`],
])("installed from %s, it runs the main job and has types", (_, source) => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  run(folder, "npm", "install", source(folder));
  const wigner = (...args) => run(folder, join(folder, "node_modules/.bin/wigner"), ...args);
  expect(wigner("w6f(6,7,3,13/2,13/2,9/2)")).toContain("333√57/68068");
  expect(wigner("SixJSymbol[{a,b,c},{0,c,b}]", "--format", "latex")).toContain("\\sqrt{(2b+1)(2c+1)}");
  expect(wigner("table", "3j", "1", "--format", "html")).toContain("</html>");
  writeFileSync(join(folder, "main.ts"), PROGRAM);
  run(folder, join(ROOT, "node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "--target", "es2022", "main.ts");
  expect(run(folder, process.execPath, "main.js")).toBe("true true true\n");
});
