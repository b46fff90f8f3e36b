// Writes a report of each entry's public types to api/, from the built declarations. With --check it writes nothing
// there, and fails if a report is out of date.
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const MANIFEST = join(ROOT, "package.json");
const REPORTS = join(ROOT, "api");

const { name, exports } = JSON.parse(readFileSync(MANIFEST, "utf8"));
const entries = Object.entries(exports)
  .filter(([, { types }]) => types)
  .map(([path, { types }]) => ({ report: posix.join(name, path).replaceAll("/", "-"), types: join(ROOT, types) }));

function configFor({ report, types }, reportTempFolder) {
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: MANIFEST,
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: types,
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          compilerOptions: { target: "ES2023", module: "NodeNext", strict: true, skipLibCheck: true, types: [] },
          files: entries.map((entry) => entry.types),
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: report,
        reportFolder: REPORTS,
        reportTempFolder,
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: "error" } },
        // The reports guard types, not the tags or the syntax of comments.
        extractorMessageReporting: { default: { logLevel: "none" } },
        tsdocMessageReporting: { default: { logLevel: "none" } },
      },
    },
  });
}

const isCheck = process.argv.includes("--check");
const drafts = mkdtempSync(join(tmpdir(), "wigner-api-"));
try {
  mkdirSync(REPORTS, { recursive: true });
  const configs = entries.map((entry) => configFor(entry, drafts));
  const compilerState = CompilerState.create(configs[0]);
  for (const [i, config] of configs.entries()) {
    const { errorCount, apiReportChanged } = Extractor.invoke(config, {
      compilerState,
      localBuild: !isCheck,
      // The console's own messages tell the reader to copy a draft that is about to be removed.
      messageCallback: (message) => (message.handled = message.category === "console" && message.logLevel !== "error"),
    });
    const file = `api/${entries[i].report}.api.md`;
    if (apiReportChanged) console.error(isCheck ? `${file} is out of date. Run npm run api.` : `Updated ${file}.`);
    if (errorCount > 0 || (isCheck && apiReportChanged)) process.exitCode = 1;
  }
} finally {
  rmSync(drafts, { recursive: true, force: true });
}
