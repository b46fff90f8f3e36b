import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Lai's programs want the small momentum of a 3j symbol last; a cyclic shift of the columns changes nothing. */
function inLaisOrder(call) {
  const [, name, list] = /^(\w+)\((.*)\)$/.exec(call.replaceAll("γ", "m"));
  const args = list.split(",");
  return `${name}(${name === "w3f" && /^\d/.test(args[1]) ? [2, 0, 1, 5, 3, 4].map((i) => args[i]) : args})`;
}

function run(script) {
  const folder = mkdtempSync(join(tmpdir(), "wigner-bench-"));
  const file = join(folder, "calls.mac");
  writeFileSync(file, readFileSync(new URL("lai.mac", import.meta.url), "utf8") + script);
  const start = performance.now();
  const { stdout, error } = spawnSync("maxima", ["--very-quiet", `--batch-string=batchload("${file}")$`], {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - start) / 1000;
  rmSync(folder, { recursive: true });
  return error ? undefined : { stdout, seconds };
}

/**
 * Works out the calls by Lai's method in one Maxima process; undefined without Maxima. `inner` is the time of the
 * calls alone and `whole` that of the process. Putting in the point, to give `values`, is counted in neither.
 */
export function runMaxima(calls, point) {
  const substitutions = Object.entries(point).map(([name, value]) => `${name.replace("γ", "m")}=${value}`);
  const output = run(`
    t0:elapsed_real_time()$
    results:[${calls.map(inLaisOrder)}]$
    t1:elapsed_real_time()$
    for r in results do print("value", float(bfloat(subst([${substitutions}], r))))$
    print("times", t1-t0, elapsed_real_time()-t1)$`);
  if (!output) return undefined;
  const [inner, checking] = /^times (\S+) (\S+)/m.exec(output.stdout).slice(1).map(Number);
  const values = [...output.stdout.matchAll(/^value (.+)$/gm)].map(([, text]) => Number(text.replaceAll(" ", "")));
  return { inner, whole: output.seconds - checking, values };
}
