import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

/** KaTeX offers each font in three formats. Every browser that can run the page reads the first, a quarter of the bytes. */
const woff2Only = {
  name: "woff2-only",
  enforce: "pre",
  transform: (code, id) =>
    id.endsWith("katex.min.css") ? code.replace(/,url\([^)]+\) format\("(woff|truetype)"\)/g, "") : undefined,
};

export default defineConfig({
  root: fileURLToPath(new URL(".", import.meta.url)),
  // Relative addresses let the built folder be served from any path.
  base: "./",
  plugins: [woff2Only],
  // The server's content security policy allows no data: addresses.
  build: { outDir: "../dist/web", emptyOutDir: true, assetsInlineLimit: 0 },
  worker: { format: "es" },
});
