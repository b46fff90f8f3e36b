import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { wigxjpf } from "./peers.js";
import { duration, printTable, ratio } from "./report.js";
import { allowedSymbols } from "./samples.js";

const PROCESSES = 7;
const COUNTS = [1000, 10_000, 100_000, 1_000_000];
/** The code is warm from the first ten blocks whose median time is within this factor of that at the end. */
const MARGIN = 1.25;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function freshRun(kind, style) {
  const script = fileURLToPath(new URL("first-calls.js", import.meta.url));
  const { block, seconds } = JSON.parse(execFileSync(process.execPath, [script, kind, style]));
  const warm = median(seconds.slice(-200));
  const isWarm = (time, i) => Math.max(time, median(seconds.slice(i, i + 10))) <= MARGIN * warm;
  const totals = COUNTS.map((count) => seconds.slice(0, count / block).reduce((sum, time) => sum + time));
  return { warm: warm / block, calls: seconds.findIndex(isWarm) * block, totals };
}

function measure(kind, style) {
  const runs = Array.from({ length: PROCESSES }, () => freshRun(kind, style));
  const peer = wigxjpf?.(kind, allowedSymbols(kind, 5, 20_000), 25);
  const peerTime = peer && peer.seconds / peer.values.length;
  const warm = median(runs.map((run) => run.warm));
  const sinceStart = COUNTS.map((count, i) => [
    `first ${count.toLocaleString("en-US")}`,
    ratio(peer && peer.setUp + count * peerTime, median(runs.map(({ totals }) => totals[i]))),
  ]);
  return {
    loop: `${kind}j, ${style}`,
    "warm after": `${median(runs.map(({ calls }) => calls)).toLocaleString("en-US")} calls`,
    warm: duration(warm),
    ratio: ratio(peerTime, warm),
    ...Object.fromEntries(sinceStart),
  };
}

export default function warmup() {
  const rows = [3, 6].flatMap((kind) => ["indexed", "spread"].map((style) => measure(kind, style)));
  printTable("Warming up at j ≤ 5: ratios to wigxjpf, once warm and over the first calls of a process", rows);
}
