import { defineConfig } from "vitest/config";

/** The long runs of the property tests, and the exhaustive comparisons. */
export default defineConfig({ test: { include: ["test/**/*.sweep.js"], testTimeout: 600_000, maxWorkers: "100%" } });
