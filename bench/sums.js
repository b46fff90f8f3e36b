// Times `simplify` and `verify` on the published sum rules, and on sums over twelve 3j symbols, each in a new process.
import rules from "../src/verify/sum-rules.json" with { type: "json" };
import { bestTime, duration, printTable, runCli } from "./report.js";

const RUNS = 2;

/** The sum over all projections of a graph whose vertex i meets i-1, i+1 and i plus one of the chords, in turn. */
function ringSum(vertices, chords) {
  const next = (i, by) => (i + by + vertices) % vertices;
  const lines = new Set();
  const symbols = Array.from({ length: vertices }, (_, i) => {
    const ends = [-1, 1, chords[i % chords.length]].map((by) => next(i, by));
    const names = ends.map((other) => `${Math.min(i, other)}x${Math.max(i, other)}`);
    names.forEach((name) => lines.add(name));
    return `w3f(${names.map((name) => `j_${name}`)},${names.map((name, k) => `${i < ends[k] ? "" : "-"}m_${name}`)})`;
  });
  const phase = [...lines].map((name) => `j_${name}-m_${name}`).join("+");
  return `sum((-1)^(${phase})*${symbols.join("*")},[${[...lines].map((name) => `m_${name}`)}])`;
}

const GRAPHS = { "Möbius ladder": [6], "Franklin graph": [5, -5], "truncated tetrahedron": [2, 6, -2] };

function summary(job, times) {
  const sorted = times.toSorted((a, b) => a.seconds - b.seconds);
  const slowest = sorted.at(-1);
  return {
    job,
    count: String(times.length),
    median: duration(sorted[sorted.length >> 1].seconds),
    slowest: duration(slowest.seconds),
    which: slowest.id,
  };
}

export default function sums() {
  const timed = (id, args) => ({ id, seconds: bestTime(RUNS, () => runCli(args)) });
  const twelve = Object.entries(GRAPHS).map(([name, chords]) => [name, ringSum(12, chords)]);
  printTable("Sums of symbols, as whole processes", [
    summary(
      "simplify a sum rule",
      rules.map(({ id, call }) => timed(id, ["simplify", call])),
    ),
    summary(
      "verify a sum rule",
      rules.map(({ id, call, formula, assume }) =>
        timed(id, ["verify", call, formula, ...(assume ? ["--assume", assume] : [])]),
      ),
    ),
    summary(
      "simplify twelve 3j symbols",
      twelve.map(([name, text]) => timed(name, ["simplify", text])),
    ),
  ]);
}
