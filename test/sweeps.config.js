import { defineConfig } from "vitest/config";
import quick from "../vitest.config.js";

/** The long runs of the property tests, the exhaustive comparisons, and the manual's examples. */
export default defineConfig({ test: { ...quick.test, include: ["test/**/*.sweep.js"], testTimeout: 600_000 } });
