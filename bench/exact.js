import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { agreement, bestTime, duration, printTable, ratio } from "./report.js";
import { allowedSymbols } from "./samples.js";

const nearby = (path) => fileURLToPath(new URL(path, import.meta.url));

/** The package does not export the exact symbols without the reading of their arguments, so they are bundled here. */
function loadExact() {
  const options = {
    entryPoints: [nearby("../src/numeric/exact/exact-symbols.ts")],
    bundle: true,
    format: "esm",
    write: false,
  };
  return import(`data:text/javascript,${encodeURIComponent(buildSync(options).outputFiles[0].text)}`);
}

function runSymPy(kind, symbols) {
  const input = JSON.stringify([kind, symbols]);
  const { status, stdout, stderr, error } = spawnSync("python3", [nearby("sympy_peer.py")], {
    input,
    encoding: "utf8",
  });
  if (status === 0) return JSON.parse(stdout);
  console.error(`SymPy is left out: ${error?.message ?? stderr.trim().split("\n").at(-1)}`);
}

function hasSignedSquare({ sign, numerator, radicand, denominator }, text) {
  const [n, q = 1n] = text.split("/").map(BigInt);
  return BigInt(sign) * numerator ** 2n * radicand * q === n * denominator ** 2n;
}

function measure(symbol, kind, maxJ) {
  const symbols = allowedSymbols(kind, maxJ, kind === 9 ? 50 : 500);
  const evaluateAll = () => symbols.map((j) => symbol(...j));
  const ours = bestTime(50, evaluateAll);
  const peer = runSymPy(kind, symbols);
  return {
    symbols: `${kind}j, j ≤ ${maxJ}`,
    ours: duration(ours / symbols.length),
    SymPy: duration(peer && peer.seconds / symbols.length),
    ratio: ratio(peer?.seconds, ours),
    agree: agreement(peer && evaluateAll().every((value, i) => hasSignedSquare(value, peer.squares[i]))),
  };
}

export default async function exact() {
  const symbols = await loadExact();
  const rows = [5, 60].flatMap((maxJ) => [3, 6, 9].map((kind) => measure(symbols[`exact${kind}j`], kind, maxJ)));
  printTable("Exact values n√s/q: time for one random allowed symbol", rows);
}
