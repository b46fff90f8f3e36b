// Builds the small programs through which the C and C++ peers are run.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { apart } from "./report.js";

const folder = mkdtempSync(join(tmpdir(), "wigner-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

export function leftOut(name, reason) {
  console.error(`${name} is left out: ${reason}`);
}

/** A function from the numbers that the program reads to those that it prints; undefined if it cannot be built. */
export function compiled(name, compiler, file, flags) {
  const program = join(folder, name);
  const source = fileURLToPath(new URL(file, import.meta.url));
  const { status, stderr, error } = spawnSync(compiler, ["-O2", source, ...flags, "-lm", "-o", program], {
    encoding: "utf8",
  });
  if (status !== 0) return leftOut(name, error?.message ?? stderr.trim());
  return (numbers) =>
    execFileSync(...apart(program, []), { input: numbers.join(" "), encoding: "utf8", maxBuffer: Infinity })
      .trim()
      .split("\n")
      .map(Number);
}
