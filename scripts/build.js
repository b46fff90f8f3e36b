// Builds dist/: the library's entry points with their types, the command line, and the web page.
// `node scripts/build.js code` stops after the JavaScript.
import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { build } from "rolldown";

const require = createRequire(import.meta.url);
const { sideEffects } = require("../package.json");
const COMMON = { tsconfig: "tsconfig.json", transform: { target: "node20" }, checks: { pluginTimings: false } };
const OUTPUT = { dir: "dist", topLevelVar: true, comments: { legal: false, jsdoc: false } };

/** Large parts that many programs do not use, and the parts beneath them that all do. */
const SPLIT_POINTS = [
  "input/latex/formula",
  "input/notation/catalog",
  "input/notation/notes",
  "input/notation/parser",
  "render/export/mathjs-node",
  "render/formats",
  "symbolic/expression/answer",
  "symbolic/symbols/related-coefficients",
  "symbolic/symbols/wigner-symbols",
];

/**
 * A user's bundler leaves out whole files most reliably, and the code is cut into files by the entries that reach it.
 * So the split points, and the modules that the entries export from, are entries too. A file for every module would
 * double the time that Node takes to import the library.
 */
function libraryEntries() {
  const entries = { index: "src/index.ts", html: "src/html.ts", mathjs: "src/mathjs.ts" };
  const exported = Object.values(entries)
    .flatMap((file) => [...readFileSync(file, "utf8").matchAll(/^(?!export type).*from "\.\/(.*)\.js"/gm)])
    .map(([, path]) => path);
  const parts = [...exported, ...SPLIT_POINTS].map((path) => [`lib/${path}`, `src/${path}.ts`]);
  return { ...entries, numeric: "src/numeric/index.ts", ...Object.fromEntries(parts) };
}

/** KaTeX's style sheet with its fonts embedded, less the alphabets that no result uses. */
function writeKatexStylesheet() {
  const path = require.resolve("katex/dist/katex.min.css");
  const embed = (file) => readFileSync(join(dirname(path), file)).toString("base64");
  const stylesheet = readFileSync(path, "utf8")
    .replace(/@font-face\{[^}]*KaTeX_(Caligraphic|Fraktur|SansSerif|Script|Typewriter|\w+-Bold)[^}]*\}/g, "")
    .replace(/src:url\((fonts\/[^)]+\.woff2)\)[^;}]*/g, (_, file) => `src:url(data:font/woff2;base64,${embed(file)})`);
  writeFileSync("dist/katex.css", stylesheet);
  writeFileSync("dist/katex-stylesheet.mjs", `export default ${JSON.stringify(stylesheet)};\n`);
}

const ONLY_IN_THE_PAGE = ["d3-dispatch", "d3-force", "d3-quadtree", "d3-timer"];

/** The licences of the packages whose code is in the bundles. */
function writeNotices(bundles) {
  const inputs = bundles.flatMap(({ output }) => output).flatMap((chunk) => chunk.moduleIds ?? []);
  const folders = new Set(inputs.flatMap((file) => /.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0] ?? []));
  for (const name of ONLY_IN_THE_PAGE) folders.add(join("node_modules", name));
  const notices = [...folders].sort().flatMap((folder) =>
    readdirSync(folder)
      .filter((file) => /^(licen[cs]e|notice)/i.test(file))
      .map((file) => `${folder.replace(/.*node_modules./, "")}\n\n${readFileSync(join(folder, file), "utf8")}`),
  );
  writeFileSync("dist/THIRD-PARTY-NOTICES.txt", notices.join(`\n${"-".repeat(80)}\n`));
}

const isCodeOnly = process.argv[2] === "code";
for (const folder of isCodeOnly ? ["dist/cli", "dist/lib", "dist/shared"] : ["dist"]) {
  rmSync(folder, { recursive: true, force: true });
}
mkdirSync("dist", { recursive: true });
writeKatexStylesheet();
// dist/cli.js is CommonJS, which Node starts sooner. The library's .mjs files and its types are ES modules.
writeFileSync("dist/package.json", JSON.stringify({ type: "commonjs", sideEffects }));

const bundles = await Promise.all([
  build({
    ...COMMON,
    input: libraryEntries(),
    // Only the entry for mathjs takes the user's own. The small instance behind toMathjs comes from mathjs/number.
    external: (name) => name === "mathjs",
    output: { ...OUTPUT, entryFileNames: "[name].mjs", chunkFileNames: "shared/[name]-[hash].mjs" },
  }),
  // Each import() in the source becomes a file that is read only when it is needed.
  build({
    ...COMMON,
    input: "src/cli/launch.ts",
    platform: "node",
    output: {
      ...OUTPUT,
      format: "cjs",
      strict: true,
      // Node reads and scans a file of ASCII faster than one of two-byte characters.
      minify: { compress: true, mangle: true, codegen: { asciiOnly: true } },
      dynamicImportInCjs: false,
      entryFileNames: "cli.js",
      chunkFileNames: "cli/[name].js",
    },
  }),
]);
chmodSync("dist/cli.js", 0o755);
writeNotices(bundles);

if (!isCodeOnly) {
  await (await import("vite")).build({ configFile: "web/vite.config.js", logLevel: "warn" });
  execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), "-p", "tsconfig.build.json"], {
    stdio: "inherit",
  });
  writeFileSync("dist/types/package.json", JSON.stringify({ type: "module" }));
}
