import { defineConfig } from "vitest/config";

/** The checks that need Python with SymPy, a C compiler, pdflatex or the npm registry. Packing rebuilds dist/, so they run one by one. */
export default defineConfig({
  test: { include: ["test/tools/*.check.js"], fileParallelism: false, testTimeout: 300_000, hookTimeout: 300_000 },
});
