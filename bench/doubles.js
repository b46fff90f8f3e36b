import { wigner3j, wigner6j, wigner9j } from "../dist/numeric.mjs";
import { agreesWithWigxjpf, gsl, largestError, wigxjpf } from "./peers.js";
import { agreement, bestTime, duration, printTable, ratio } from "./report.js";
import { allowedSymbols } from "./samples.js";

/** One loop for each kind, as a user would write it: a shared loop would slow the calls down. */
const LOOPS = {
  3(j, out) {
    for (let i = 0, k = 0; i < out.length; i++, k += 6)
      out[i] = wigner3j(j[k], j[k + 1], j[k + 2], j[k + 3], j[k + 4], j[k + 5]);
  },
  6(j, out) {
    for (let i = 0, k = 0; i < out.length; i++, k += 6)
      out[i] = wigner6j(j[k], j[k + 1], j[k + 2], j[k + 3], j[k + 4], j[k + 5]);
  },
  9(j, out) {
    for (let i = 0, k = 0; i < out.length; i++, k += 9) {
      out[i] = wigner9j(j[k], j[k + 1], j[k + 2], j[k + 3], j[k + 4], j[k + 5], j[k + 6], j[k + 7], j[k + 8]);
    }
  },
};

/** The largest j, and how many 3j or 6j symbols and how many 9j symbols are drawn. */
const SIZES = [
  [5, 20_000, 10_000],
  [20, 20_000, 2000],
  [60, 20_000, 500],
  [200, 5000, 50],
];
const ROUNDS = 5;

function measure(kind, maxJ, count) {
  const symbols = allowedSymbols(kind, maxJ, count);
  const physical = Float64Array.from(symbols.flat(), (j) => j / 2);
  const values = new Float64Array(count);
  let ours = Infinity;
  let peer;
  // The two take turns, so that a busy moment does not fall on one of them alone.
  for (let round = 0; round < ROUNDS; round++) {
    ours = Math.min(
      ours,
      bestTime(5, () => LOOPS[kind](physical, values)),
    );
    const run = wigxjpf?.(kind, symbols, 5);
    if (peer === undefined || run.seconds < peer.seconds) peer = run;
  }
  const inexact = gsl?.(kind, symbols, 3);
  const gslError = inexact && largestError(values, inexact.values);
  return {
    symbols: `${kind}j, j ≤ ${maxJ}`,
    ours: duration(ours / count),
    wigxjpf: duration(peer && peer.seconds / count),
    ratio: ratio(peer?.seconds, ours),
    agree: agreement(peer && agreesWithWigxjpf(values, peer.values)),
    GSL: duration(inexact && inexact.seconds / count),
    "GSL ratio": ratio(inexact?.seconds, ours),
    "GSL error": gslError === Infinity ? "fails" : (gslError?.toExponential(0) ?? "–"),
  };
}

export default function doubles() {
  const rows = SIZES.flatMap(([maxJ, count, nineJs]) =>
    [3, 6, 9].map((kind) => measure(kind, maxJ, kind === 9 ? nineJs : count)),
  );
  printTable("Doubles: time for one random allowed symbol", rows);
}
