import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { calculate } from "../dist/index.mjs";
import { baselineFile } from "./baseline.js";
import { agreement, duration, LEAN_ENVIRONMENT, printTable, ratio } from "./report.js";

const PROGRAM = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const REPORT_USAGE = "data:text/javascript,process.on('exit', () => console.error(JSON.stringify(process.cpuUsage())))";
const TABLES = ["9j 4 4 4", "6j 12", "cg 16"];
const ROUNDS = 7;
/** Inside the domain of every entry. */
const POINT = { a: 47, b: 50, c: 54, γ: 3 };
/** Longer formulas take too long to read back. */
const MAX_CHECKED_LENGTH = 2000;

function run(program, args) {
  const start = performance.now();
  const { stdout, stderr, status } = spawnSync(process.execPath, ["--import", REPORT_USAGE, program, ...args], {
    env: LEAN_ENVIRONMENT,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed: ${stderr}`);
  const { user, system } = JSON.parse(stderr);
  return { stdout, elapsed: (performance.now() - start) / 1000, processor: (user + system) / 1e6 };
}

/** The programs take turns, so that a busy spell slows them all. */
function bestTimes(programs, args) {
  const rounds = Array.from({ length: ROUNDS }, () => programs.map((program) => run(program, args)));
  const best = (i, clock) => Math.min(...rounds.map((round) => round[i][clock]));
  return programs.map((_, i) => ({ elapsed: best(i, "elapsed"), processor: best(i, "processor") }));
}

function entriesOf(program, args) {
  const lines = run(program, [...args, "--format", "json"]).stdout.trimEnd();
  return lines.split("\n").map((line) => JSON.parse(line));
}

/** A call needs a symbol in it, and this one is 1. */
function valueOf(formula) {
  const atPoint = formula.replace(/(?<![a-z])[abcγ](?![a-z])/g, (name) => `(${POINT[name]})`);
  return calculate(`w3f(0,0,0,0,0,0)*(${atPoint})`).text;
}

/** The same calls in the same order. A formula that is written differently must have the same exact value at the point. */
function agrees(ours, theirs) {
  const isSame = ({ call, text }, other) =>
    call === other.call &&
    (text === other.text || text.length > MAX_CHECKED_LENGTH || valueOf(text) === valueOf(other.text));
  return ours.length === theirs.length && ours.every((entry, i) => isSame(entry, theirs[i]));
}

function measure(name, baseline) {
  const args = ["table", ...name.split(" ")];
  const [ours, old] = bestTimes(baseline ? [PROGRAM, baseline] : [PROGRAM], args);
  const entries = entriesOf(PROGRAM, args);
  return {
    table: name,
    entries: entries.length.toLocaleString("en-US"),
    ours: duration(ours.elapsed),
    baseline: duration(old?.elapsed),
    ratio: ratio(old?.elapsed, ours.elapsed),
    "processor time": duration(ours.processor),
    "the baseline's": duration(old?.processor),
    "processor ratio": ratio(old?.processor, ours.processor),
    agree: agreement(baseline && agrees(entries, entriesOf(baseline, args))),
  };
}

export default function tables() {
  const baseline = baselineFile("cli.js");
  printTable(
    "Large tables as text, each a whole process",
    TABLES.map((name) => measure(name, baseline)),
  );
}
