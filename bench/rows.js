import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { baselineFile } from "./baseline.js";
import { agreement, apart, LEAN_ENVIRONMENT, megabytes, printTable, ratio } from "./report.js";
import { allowedSymbols } from "./samples.js";

const PROGRAM = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const REPORT_MEMORY = "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";
const ROUNDS = 2;
const ROWS = 500_000;
/** A file repeats so many random symbols. Nothing caches results. */
const SYMBOLS = 25_000;

/** The symbol and the largest j. */
const FILES = [
  [3, 20],
  [6, 5],
  [6, 20],
  [6, 60],
  [9, 5],
];

const TABLES = [
  ["cg(j1,m1,j2,m2,J,M)", "j1=0..8:1/2,j2=0..8:1/2,J,M,m1,m2"],
  ["w6f(a,b,c,d,e,f)", "a=0..5:1/2,b=0..5:1/2,c,d=0..5:1/2,e=0..5:1/2,f"],
  ["(2J+1)*w6f(a,b,J,10,d,12)^2", "a=0..24,b=0..24,J,d"],
];

function run(nodeArgs) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(...apart(process.execPath, nodeArgs), {
    env: LEAN_ENVIRONMENT,
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`node ${nodeArgs.join(" ")} failed: ${stderr}`);
  return { seconds, lines: String(stdout).trimEnd().split("\n"), stderr: String(stderr) };
}

/** The best run of each command. They take turns, so that a busy moment does not fall on one of them alone. */
function bestRuns(commands) {
  const best = [];
  for (let round = 0; round < ROUNDS; round++) {
    commands.forEach((command, i) => {
      const own = command && run(command);
      if (own && !(best[i]?.seconds < own.seconds)) best[i] = own;
    });
  }
  return best;
}

const count = (n) => Number(n.toPrecision(3)).toLocaleString("en-US");
const rate = (own) => (own ? count(own.lines.length / own.seconds) : "–");
const areSame = (lines, others) => lines.length === others.length && lines.every((line, i) => line === others[i]);
const rowsOf = (kind, maxJ, size) =>
  allowedSymbols(kind, maxJ, SYMBOLS)
    .map((symbol) => `${symbol.map((n) => n / 2).join(" ")}\n`)
    .join("")
    .repeat(size / SYMBOLS);

/** The number in a line of the default output. */
function decimalIn(line) {
  return line.startsWith("0 (") ? "0" : line.split(" ≈ ").at(-1);
}

function measureFile(baseline, path, [kind, maxJ]) {
  writeFileSync(path, rowsOf(kind, maxJ, ROWS));
  const args = ["batch", path, "--symbol", `${kind}j`];
  const [text, double, old] = bestRuns([
    [PROGRAM, ...args],
    [PROGRAM, ...args, "--format", "double"],
    baseline && [baseline, ...args],
  ]);
  return {
    file: `${kind}j, j ≤ ${maxJ}`,
    baseline: rate(old),
    text: rate(text),
    ratio: ratio(old?.seconds, text.seconds),
    double: rate(double),
    "its ratio": ratio(old?.seconds, double.seconds),
    agree: agreement(areSame(text.lines.map(decimalIn), double.lines) && old && areSame(text.lines, old.lines)),
  };
}

function measureTable(baseline, [template, over]) {
  const args = ["table", template, "--over", over];
  const [ours, old] = bestRuns([[PROGRAM, ...args], baseline && [baseline, ...args]]);
  // The first lines are a title and a note.
  const [entries, oldEntries] = [ours, old].map((own) => own?.lines.slice(4));
  return {
    table: template,
    entries: entries.length.toLocaleString("en-US"),
    baseline: rate(old),
    ours: rate(ours),
    ratio: ratio(old?.seconds, ours.seconds),
    agree: agreement(old && areSame(entries, oldEntries)),
  };
}

function measureMemory(path, size) {
  writeFileSync(path, rowsOf(6, 20, size));
  const peak = (format) =>
    run(["--import", REPORT_MEMORY, PROGRAM, "batch", path, "--symbol", "6j", "--format", format]);
  const [text, double] = ["text", "double"].map(peak);
  return {
    rows: count(text.lines.length),
    text: megabytes(Number(text.stderr)),
    double: megabytes(Number(double.stderr)),
  };
}

export default function rows() {
  const baseline = baselineFile("cli.js");
  const folder = mkdtempSync(join(tmpdir(), "wigner-bench-"));
  const path = join(folder, "rows.txt");
  try {
    printTable(
      `${count(ROWS)} rows through batch --symbol: rows a second, as a whole process`,
      FILES.map((file) => measureFile(baseline, path, file)),
    );
    printTable(
      "Tables of values: entries a second, as a whole process",
      TABLES.map((table) => measureTable(baseline, table)),
    );
    printTable(
      "Rows of 6j symbols: peak memory",
      [300_000, 3_000_000].map((size) => measureMemory(path, size)),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
