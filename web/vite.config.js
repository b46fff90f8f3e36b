import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

export default defineConfig({
  root: fileURLToPath(new URL(".", import.meta.url)),
  // Relative addresses let the built folder be served from any path.
  base: "./",
  build: { outDir: "../dist/web", emptyOutDir: true },
  worker: { format: "es" },
});
