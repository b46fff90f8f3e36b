import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Extra certificates, which Node reads at every start, would swamp the time of a short process. */
export const LEAN_ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export function runCli(args) {
  const program = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
  return execFileSync(process.execPath, [program, ...args], { env: LEAN_ENVIRONMENT, maxBuffer: 2 ** 30 });
}

/** A command for a process whose peak memory is read. Started directly, it would count this process's memory too. */
export function apart(program, args) {
  return ["sh", ["-c", '"$@"; exit $?', "sh", program, ...args]];
}

/** The shortest of several runs, in seconds: noise only ever adds time. */
export function bestTime(runs, action) {
  let best = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    action();
    best = Math.min(best, performance.now() - start);
  }
  return best / 1000;
}

const UNITS = [
  [1, "s"],
  [1e-3, "ms"],
  [1e-6, "µs"],
  [1e-9, "ns"],
];
const ABSENT = "–";

function rounded(value, digits) {
  return Number(value.toPrecision(digits)).toLocaleString("en-US");
}

export function duration(seconds) {
  if (seconds === undefined) return ABSENT;
  const [scale, unit] = UNITS.find(([least]) => seconds >= least) ?? UNITS.at(-1);
  return `${rounded(seconds / scale, 3)} ${unit}`;
}

/** How many times faster we are; under 1 is a loss. */
export function ratio(peerSeconds, ourSeconds) {
  return peerSeconds === undefined ? ABSENT : `${rounded(peerSeconds / ourSeconds, 2)}×`;
}

export function megabytes(kilobytes) {
  return kilobytes === undefined ? ABSENT : `${rounded(kilobytes / 1024, 3)} MB`;
}

/** A cell that says whether the values agree; a disagreement also fails the run. */
export function agreement(agrees) {
  if (agrees === false) process.exitCode = 1;
  return agrees === undefined ? ABSENT : agrees ? "yes" : "NO";
}

/** Prints rows, which are objects from column heading to text, as a Markdown table. */
export function printTable(title, rows) {
  const headings = Object.keys(rows[0]);
  const widths = headings.map((heading) => Math.max(heading.length, 3, ...rows.map((row) => row[heading].length)));
  const lines = [headings, widths.map((width) => "-".repeat(width)), ...rows.map((row) => Object.values(row))];
  console.log(`\n${title}\n`);
  for (const cells of lines) console.log(`| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`);
}
