// The `wigner` program. Compiling the engine would take longer than a typical call, so its bytecode comes from a cache
// that the build made. Another version of Node rejects that cache and compiles the source.
import { createRequire } from "node:module";
import type { main } from "./main.js";

// Importing Node's modules as ES modules would load parts of them that are not needed.
const require = createRequire(import.meta.url);
const { readFileSync } = require("node:fs") as typeof import("node:fs");
const { Script } = require("node:vm") as typeof import("node:vm");

const read = (name: string): Buffer => readFileSync(new URL(`cli/${name}`, import.meta.url));
const script = new Script(read("program.js").toString("latin1"), { cachedData: read("program.cache") });
const load = script.runInThisContext() as (own: typeof require) => { main: typeof main };
// Most tables are done before optimised code would pay for compiling it, so V8 is told to wait longer.
if (process.argv[2] === "table")
  (require("node:v8") as typeof import("node:v8")).setFlagsFromString("--interrupt-budget=2000000");
void load(require).main(process.argv.slice(2));
