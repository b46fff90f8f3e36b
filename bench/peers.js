// The C libraries, each run through peer.c. A peer is undefined where it is not installed.
import { compiled, leftOut } from "./compiled.js";

function link(name, flags) {
  const run = compiled(name, "cc", "peer.c", flags);
  if (!run) return undefined;
  return (kind, symbols, passes) => {
    const [setUp, seconds, kilobytes, ...values] = run([kind, symbols.length, passes, ...symbols.flat()]);
    return { setUp, seconds, kilobytes, values };
  };
}

export const wigxjpf = process.env.WIGXJPF_LIBRARY
  ? link("wigxjpf", ["-DWIGXJPF", process.env.WIGXJPF_LIBRARY])
  : leftOut("wigxjpf", "set WIGXJPF_LIBRARY to the path of a built libwigxjpf.a.");

export const gsl = link("GSL", ["-lgsl", "-lgslcblas"]);

/** The largest relative difference over the values that are not 0; Infinity if `values` holds a NaN. */
export function largestError(ours, values) {
  const errors = values.map((value, i) => (ours[i] === 0 ? 0 : Math.abs((value - ours[i]) / ours[i])));
  return errors.reduce((largest, error) => Math.max(largest, Number.isNaN(error) ? Infinity : error), 0);
}

/** wigxjpf promises 6·2^-53, and one rounding of ours comes on top. Zeros must match exactly. */
export function agreesWithWigxjpf(ours, values) {
  return values.every((value, i) => Math.abs(value - ours[i]) <= 7 * 2 ** -53 * Math.abs(ours[i]));
}
