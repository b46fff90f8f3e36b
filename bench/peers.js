// The C libraries, each run through peer.c. A peer is undefined where it is not installed.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const folder = mkdtempSync(join(tmpdir(), "wigner-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

function leftOut(name, reason) {
  console.error(`${name} is left out: ${reason}`);
}

function link(name, flags) {
  const program = join(folder, name);
  const source = fileURLToPath(new URL("peer.c", import.meta.url));
  const { status, stderr, error } = spawnSync("cc", ["-O2", source, ...flags, "-lm", "-o", program], {
    encoding: "utf8",
  });
  if (status !== 0) return leftOut(name, error?.message ?? stderr.trim());
  return (kind, symbols, passes) => {
    const input = [kind, symbols.length, passes, ...symbols.flat()].join(" ");
    const output = execFileSync(program, { input, encoding: "utf8", maxBuffer: Infinity });
    const [setUp, seconds, kilobytes, ...values] = output.trim().split("\n").map(Number);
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
