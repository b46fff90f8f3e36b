// The `wigner` program. Compiling the engine would take longer than a typical call, so its bytecode comes from a cache
// that the build made. Another version of Node rejects that cache and compiles the source.
// This file is built as CommonJS, which Node starts sooner than an ES module.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import type { main } from "./main.js";

async function launch(args: readonly string[]): Promise<void> {
  const read = (name: string) => readFileSync(join(__dirname, "cli", name));
  const script = new Script(read("program.js").toString("latin1"), { cachedData: read("program.cache") });
  // Most tables are done before optimised code would pay for compiling it, so V8 is told to wait longer.
  if (args[0] === "table") (await import("node:v8")).setFlagsFromString("--interrupt-budget=800000");
  const load = script.runInThisContext() as (own: NodeJS.Require) => { main: typeof main };
  await load(require).main(args);
}

void launch(process.argv.slice(2));
