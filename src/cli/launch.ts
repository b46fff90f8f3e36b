#!/usr/bin/env node
// The `wigner` program. From version 22.8, Node can keep the compiled code of the modules loaded after this one.
import module from "node:module";

(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();
void import("./main.js").then(({ main }) => main(process.argv.slice(2)));
