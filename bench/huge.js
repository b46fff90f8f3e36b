import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { agreesWithWigxjpf, wigxjpf } from "./peers.js";
import { agreement, apart, duration, megabytes, printTable, ratio } from "./report.js";

function all(kind, j) {
  return { name: `${kind}j, all ${j.toLocaleString("en-US")}`, kind, j: Array(kind).fill(j) };
}

/** wigxjpf needs minutes or tens of GB for those that carry the value printed by Johansson and Forssén. */
const SYMBOLS = [
  all(6, 5000),
  all(6, 10_000),
  { ...all(6, 50_000), printed: 3.997351841910046e-8 },
  { ...all(3, 50_000), j: [50_000, 50_000, 50_000, 1000, -6000, 5000], printed: -1.116843916927519e-5 },
  all(9, 1000),
  { ...all(9, 2000), printed: 2.755181565857189e-10 },
];

function runOurs(kind, j) {
  const script = fileURLToPath(new URL("one-symbol.js", import.meta.url));
  const runs = [1, 2, 3, 4, 5].map(() => JSON.parse(execFileSync(...apart(process.execPath, [script, kind, ...j]))));
  return runs.reduce((best, run) => (run.seconds < best.seconds ? run : best));
}

function measure({ name, kind, j, printed }) {
  const ours = runOurs(kind, j);
  const peer = printed === undefined ? wigxjpf?.(kind, [j.map((n) => 2 * n)], 1) : undefined;
  const total = peer && peer.setUp + peer.seconds;
  const agrees = printed
    ? Math.abs(ours.value / printed - 1) < 1.2e-15
    : peer && agreesWithWigxjpf([ours.value], peer.values);
  return {
    symbol: name,
    ours: duration(ours.seconds),
    memory: megabytes(ours.kilobytes),
    wigxjpf: duration(total),
    "its memory": megabytes(peer?.kilobytes),
    ratio: ratio(total, ours.seconds),
    "without its set-up": ratio(peer?.seconds, ours.seconds),
    agree: agreement(agrees),
  };
}

export default function huge() {
  printTable("Huge symbols: the exact value and its double, first call in a fresh process", SYMBOLS.map(measure));
}
