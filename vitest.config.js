import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.{js,ts}"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Loading the engine anew for each file would take a quarter of the run.
    isolate: false,
    maxWorkers: "100%",
    // Node reads extra certificates at every start, and the tests start it hundreds of times without using TLS.
    env: { NODE_EXTRA_CA_CERTS: "" },
  },
});
