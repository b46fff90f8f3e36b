// Usage: node bench/one-symbol.js KIND j ...     Times one call in a fresh process, and prints JSON.
import * as numeric from "../dist/numeric.mjs";

const [kind, ...j] = process.argv.slice(2).map(Number);
const start = performance.now();
const value = numeric[`wigner${kind}j`](...j);
const seconds = (performance.now() - start) / 1000;
console.log(JSON.stringify({ value, seconds, kilobytes: process.resourceUsage().maxRSS }));
