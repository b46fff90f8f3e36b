// Usage: node bench/first-calls.js KIND indexed|spread     Times the calls of a fresh process, and prints JSON.
import { wigner3j, wigner6j } from "../dist/numeric.mjs";
import { allowedSymbols } from "./samples.js";

const [kind, style] = process.argv.slice(2);
const [BLOCK, BLOCKS] = [1000, 1000];
const symbol = kind === "3" ? wigner3j : wigner6j;
const symbols = allowedSymbols(Number(kind), 5, 20_000).map((j) => j.map((n) => n / 2));
const values = new Float64Array(symbols.length);

const LOOPS = {
  indexed(from) {
    for (let i = from; i < from + BLOCK; i++) {
      const j = symbols[i];
      values[i] = symbol(j[0], j[1], j[2], j[3], j[4], j[5]);
    }
  },
  spread(from) {
    for (let i = from; i < from + BLOCK; i++) values[i] = symbol(...symbols[i]);
  },
};

const seconds = [];
for (let block = 0; block < BLOCKS; block++) {
  const start = performance.now();
  LOOPS[style]((block * BLOCK) % symbols.length);
  seconds.push((performance.now() - start) / 1000);
}
console.log(JSON.stringify({ block: BLOCK, seconds }));
