import { spawnSync } from "node:child_process";
import { bestTime, duration, LEAN_ENVIRONMENT, printTable, runCli } from "./report.js";

const CALLS = [
  "w6f(6,7,3,13/2,13/2,9/2)",
  "w3f(j+1,j,2,m,-m-1,1)",
  "w6f(a,b,c,2,c,b)",
  "w9f(a+2,b+1,c+1,a,b,c,2,1,1)",
  "w3f(j+1,j,2,m,-m-1,1) --style factorials",
];
const RUNS = 40;

export default function startup() {
  printTable(
    "A single call as a whole process",
    CALLS.map((call) => {
      let [bare, ours] = [Infinity, Infinity];
      for (let run = 0; run < RUNS; run++) {
        bare = Math.min(
          bare,
          bestTime(1, () => spawnSync(process.execPath, ["-e", "0"], { env: LEAN_ENVIRONMENT })),
        );
        ours = Math.min(
          ours,
          bestTime(1, () => runCli(call.split(" "))),
        );
      }
      return { call, ours: duration(ours), "node -e 0": duration(bare), "times as long": (ours / bare).toFixed(2) };
    }),
  );
}
