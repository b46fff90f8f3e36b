// Runs the bundled command line on typical work, so that V8 compiles what it needs, and saves the bytecode.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";

const TYPICAL = [
  ["w6f(6,7,3,13/2,13/2,9/2)"],
  ["w9f(2,4,6,4,6,8,6,8,10)", "--format", "json"],
  ["w3f(j+1,j,2,m,-m-1,1)", "--format", "latex"],
  ["cg(j,m,1,q,j,m+q)"],
  ["(2F+1)*w6f(J,F,I,2,I,F)^2", "--at", "J=L+1/2"],
  ["w6f(a,b,c,d,e,f)"],
  ["table", "9j", "1", "1", "2", "--format", "json"],
  ["table", "6j", "5/2"],
];

const script = new Script(readFileSync("dist/cli/program.js", "latin1"));
const { main } = script.runInThisContext()(createRequire(import.meta.url));
for (const args of TYPICAL) await main(args);
writeFileSync("dist/cli/program.cache", script.createCachedData());
