// Builds dist/: the library's three entry points with their types, the command line, and the web page.
// `node scripts/build.js code` stops after the JavaScript.
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, parse } from "node:path";
import { build } from "esbuild";

const require = createRequire(import.meta.url);
const COMMON = { bundle: true, target: "node20", metafile: true, legalComments: "none", logLevel: "warning" };

const WITH_KATEX_OUTSIDE = {
  external: ["katex"],
  plugins: [
    {
      name: "katex-stylesheet",
      setup: (plugin) =>
        plugin.onResolve({ filter: /^#katex-stylesheet$/ }, () => ({ path: "./katex-stylesheet.cjs", external: true })),
    },
  ],
};

/** Large modules that only some commands need. They stay out of the program, which is read at every start. */
const SIDE_BUNDLES = {
  sync: "csv-parse/browser/esm/sync",
};

const LEAN_PROGRAM = {
  name: "lean-program",
  setup(plugin) {
    plugin.onResolve({ filter: /\/(published\.json|esm\/sync)$/ }, ({ path }) => ({
      path: `./cli/${parse(path).name}${path.endsWith(".json") ? ".json" : ".cjs"}`,
      external: true,
    }));
    // commander loads node:child_process, which is slow, for subcommands in other programs. There are none here.
    plugin.onResolve({ filter: /^node:child_process$/ }, ({ importer, path }) =>
      importer.includes("commander") ? { path, namespace: "empty" } : undefined,
    );
    plugin.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
  },
};

/** KaTeX's style sheet with its fonts embedded, less the alphabets that no result uses. */
function writeKatexStylesheet() {
  const path = require.resolve("katex/dist/katex.min.css");
  const embed = (file) => readFileSync(join(dirname(path), file)).toString("base64");
  const stylesheet = readFileSync(path, "utf8")
    .replace(/@font-face\{[^}]*KaTeX_(Caligraphic|Fraktur|SansSerif|Script|Typewriter|\w+-Bold)[^}]*\}/g, "")
    .replace(/src:url\((fonts\/[^)]+\.woff2)\)[^;}]*/g, (_, file) => `src:url(data:font/woff2;base64,${embed(file)})`);
  writeFileSync("dist/katex-stylesheet.cjs", `module.exports = ${JSON.stringify(stylesheet)};\n`);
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
// dist/cli.js is CommonJS (see src/cli/launch.ts). The library's .mjs files and its types are ES modules.
writeFileSync("dist/package.json", JSON.stringify({ type: "commonjs" }));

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
    outExtension: { ".js": ".mjs" },
    ...WITH_KATEX_OUTSIDE,
  }),
  // One function, which src/cli/launch.ts compiles and calls.
  build({
    ...COMMON,
    entryPoints: ["src/cli/main.ts"],
    platform: "node",
    format: "iife",
    globalName: "program",
    minify: true,
    outfile: "dist/cli/program.js",
    ...WITH_KATEX_OUTSIDE,
    supported: { "dynamic-import": false },
    banner: { js: '(function (require) { "use strict";' },
    footer: { js: "return program; })" },
    plugins: [...WITH_KATEX_OUTSIDE.plugins, LEAN_PROGRAM],
  }),
  build({
    ...COMMON,
    entryPoints: SIDE_BUNDLES,
    platform: "node",
    minify: true,
    outdir: "dist/cli",
    outExtension: { ".js": ".cjs" },
  }),
  build({
    ...COMMON,
    entryPoints: ["src/cli/launch.ts"],
    platform: "node",
    format: "cjs",
    supported: { "dynamic-import": false },
    outfile: "dist/cli.js",
    banner: { js: "#!/usr/bin/env node" },
  }),
]);
copyFileSync("src/verify/published.json", "dist/cli/published.json");
// In ASCII, the program is quicker to read. Only regular expressions still have other characters.
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
writeFileSync("dist/cli/program.js", readFileSync("dist/cli/program.js", "utf8").replace(/[\u0080-\uffff]/g, escaped));
execFileSync(process.execPath, ["scripts/cache-bytecode.js"], { stdio: ["ignore", "ignore", "inherit"] });
chmodSync("dist/cli.js", 0o755);
writeNotices(bundles.map(({ metafile }) => metafile));

if (!isCodeOnly) {
  await (await import("vite")).build({ configFile: "web/vite.config.js", logLevel: "warn" });
  execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), "-p", "tsconfig.build.json"], {
    stdio: "inherit",
  });
  writeFileSync("dist/types/package.json", JSON.stringify({ type: "module" }));
}
