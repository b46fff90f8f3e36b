// Builds dist/: the library's three entry points with their types, the command line, and the web page.
// `node scripts/build.js code` stops after the JavaScript.
import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { build } from "esbuild";

const require = createRequire(import.meta.url);
const COMMON = { bundle: true, target: "node20", metafile: true, legalComments: "none", logLevel: "warning" };

/** KaTeX's style sheet with its fonts embedded, less the alphabets that no result uses. */
function writeKatexStylesheet() {
  const path = require.resolve("katex/dist/katex.min.css");
  const embed = (file) => readFileSync(join(dirname(path), file)).toString("base64");
  const stylesheet = readFileSync(path, "utf8")
    .replace(/@font-face\{[^}]*KaTeX_(Caligraphic|Fraktur|SansSerif|Script|Typewriter|\w+-Bold)[^}]*\}/g, "")
    .replace(/src:url\((fonts\/[^)]+\.woff2)\)[^;}]*/g, (_, file) => `src:url(data:font/woff2;base64,${embed(file)})`);
  writeFileSync("dist/katex-stylesheet.js", `export default ${JSON.stringify(stylesheet)};\n`);
}

/** The licences of the packages whose code is in the bundles. */
function writeNotices(metafiles) {
  const inputs = metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap((output) => Object.keys(output.inputs));
  const folders = new Set([
    "node_modules/katex",
    ...inputs.flatMap((file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []),
  ]);
  const notices = [...folders].sort().flatMap((folder) =>
    readdirSync(folder)
      .filter((file) => /^(licen[cs]e|notice)/i.test(file))
      .map((file) => `${folder.replace(/.*node_modules\//, "")}\n\n${readFileSync(join(folder, file), "utf8")}`),
  );
  writeFileSync("dist/THIRD-PARTY-NOTICES.txt", notices.join(`\n${"-".repeat(80)}\n`));
}

const isCodeOnly = process.argv[2] === "code";
if (!isCodeOnly) rmSync("dist", { recursive: true, force: true });
mkdirSync("dist", { recursive: true });
writeKatexStylesheet();

const bundles = await Promise.all([
  build({
    ...COMMON,
    entryPoints: ["src/index.ts", "src/html.ts", "src/numeric/index.ts"].map((file) => ({
      in: file,
      out: file.split("/")[1].replace(".ts", ""),
    })),
    format: "esm",
    splitting: true,
    outdir: "dist",
    chunkNames: "shared/[hash]",
    external: ["katex", "#katex-stylesheet"],
  }),
  build({
    ...COMMON,
    entryPoints: { cli: "src/cli/main.ts" },
    platform: "node",
    format: "esm",
    splitting: true,
    minify: true,
    outdir: "dist",
    chunkNames: "cli/[name]-[hash]",
    external: ["katex", "#katex-stylesheet"],
    banner: {
      js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
    },
  }),
]);
writeFileSync("dist/cli.js", `#!/usr/bin/env node\n${readFileSync("dist/cli.js", "utf8")}`);
chmodSync("dist/cli.js", 0o755);
writeNotices(bundles.map(({ metafile }) => metafile));

if (!isCodeOnly) {
  await (await import("vite")).build({ configFile: "web/vite.config.js", logLevel: "warn" });
  execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), "-p", "tsconfig.build.json"], {
    stdio: "inherit",
  });
}
