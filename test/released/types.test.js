import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const TSC = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const CALLER = fileURLToPath(new URL("caller.ts", import.meta.url));

test("a released caller compiles against the built types", () => {
  const flags = "--ignoreConfig --strict --noEmit --skipDefaultLibCheck --module nodenext --target es2023 --lib es2023";
  const { status, stdout } = spawnSync(process.execPath, [TSC, ...flags.split(" "), CALLER], { encoding: "utf8" });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});
