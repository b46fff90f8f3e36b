import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { calculate, format, formatTable, table } from "../dist/index.mjs";
import { runMaxima } from "./maxima.js";
import { agreement, bestTime, duration, printTable, ratio, runCli } from "./report.js";

const TABLES = ["3j 5", "6j 4", "9j 1 1 1", "9j 2 2 2"];
const SINGLE = "w6f(a,b,c,8,c,b)";
const LARGE = [
  "w3f(j,j,50,m,-m,0)",
  "w3f(j+3,j,50,m,-m-7,7)",
  "w6f(a,b,c,20,c,b)",
  "w6f(a,b,c,20,c+3,b-2)",
  "w9f(a,b,c,a,b,c,6,6,6)",
  "w9f(a+1,b-2,c+1,a,b,c,6,6,6)",
];
/** Inside the domain of every formula that Maxima is given. */
const POINT = { a: 17, b: 20, c: 24, γ: 3 };

/** Evaluates our printed formulas, through their JavaScript export, at the point. */
function agrees(results, values) {
  if (!values) return undefined;
  return results.every((result, i) => {
    const formula = new Function(`return ${format(result, "js")}`)();
    const ours = formula(...result.variables.map((name) => POINT[name]));
    return Math.abs(ours - values[i]) <= 1e-9 * Math.abs(ours);
  });
}

function measureTable(name) {
  const build = () => table(name, { layout: "varshalovich" });
  const rows = [...build()];
  const peer = runMaxima(
    rows.map(({ call }) => call),
    POINT,
  );
  return {
    name,
    entries: rows.length,
    warm: bestTime(15, () => [...formatTable(build(), "json")]),
    whole: bestTime(7, () => runCli(["table", name, "--layout", "varshalovich", "--format", "json"])),
    peer,
    agrees: agrees(
      rows.map(({ result }) => result),
      peer?.values,
    ),
  };
}

/** The entries of all the tables as one file of calls, against one Maxima process. */
function measureBatch() {
  const rows = TABLES.flatMap((name) => [...table(name, { layout: "varshalovich" })]);
  const calls = rows.map(({ call }) => call);
  const folder = mkdtempSync(join(tmpdir(), "wigner-bench-"));
  const path = join(folder, "calls.txt");
  writeFileSync(path, calls.join("\n"));
  try {
    const run = () => runCli(["batch", path, "--format", "json"]);
    const lines = String(run()).trimEnd().split("\n");
    const isAsInTables = rows.every(({ result }, i) => JSON.parse(lines[i]).text === result.text);
    const peer = runMaxima(calls, POINT);
    const results = rows.map(({ result }) => result);
    return {
      name: "in one batch",
      entries: calls.length,
      whole: bestTime(7, run),
      peer: peer && { whole: peer.whole },
      agrees: isAsInTables && agrees(results, peer?.values),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const timeCall = (call, runs) => bestTime(runs, () => format(calculate(call), "json"));

export default function formulas() {
  const tables = TABLES.map(measureTable);
  const hasMaxima = tables[0].peer !== undefined;
  if (!hasMaxima) console.log("\nMaxima is not installed (Debian: maxima), so it is left out.");
  const sum = (select) => tables.reduce((total, row) => total + select(row), 0);
  const total = {
    name: "in all",
    entries: sum((row) => row.entries),
    warm: sum((row) => row.warm),
    whole: sum((row) => row.whole),
    peer: hasMaxima ? { inner: sum((row) => row.peer.inner), whole: sum((row) => row.peer.whole) } : undefined,
    agrees: hasMaxima ? tables.every((row) => row.agrees) : undefined,
  };
  const peer = runMaxima([SINGLE], POINT);
  const single = {
    name: SINGLE,
    entries: 1,
    warm: timeCall(SINGLE, 15),
    whole: bestTime(7, () => runCli([SINGLE, "--format", "json"])),
    peer,
    agrees: agrees([calculate(SINGLE)], peer?.values),
  };
  printTable(
    "Formulas, with their text, LaTeX and conditions, against Lai's method in Maxima",
    [...tables, total, measureBatch(), single].map((row) => ({
      work: row.name,
      formulas: String(row.entries),
      "ours, warm": duration(row.warm),
      Maxima: duration(row.peer?.inner),
      ratio: ratio(row.peer?.inner, row.warm),
      "our process": duration(row.whole),
      "its process": duration(row.peer?.whole),
      "process ratio": ratio(row.peer?.whole, row.whole),
      agree: agreement(row.agrees),
    })),
  );
  printTable(
    "Formulas past the books",
    LARGE.map((call) => ({ call, ours: duration(timeCall(call, 3)) })),
  );
}
