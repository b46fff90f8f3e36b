import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { format, w6f } from "../../src/index.js";
import { wigner6j } from "../../src/numeric/index.js";
import { temporaryFolder } from "../support/cli.js";
import { exportCases, mismatches } from "../support/exports.js";

const PYTHON =
  ["python3", "/usr/bin/python3"].find((program) => spawnSync(program, ["-c", "import sympy"]).status === 0) ??
  "python3";

const python = (script, data) =>
  JSON.parse(
    execFileSync(PYTHON, ["-c", `import json, sys\ndata = json.load(sys.stdin)\n${script}`], {
      input: JSON.stringify(data),
      encoding: "utf8",
    }),
  );

describe.each(exportCases())("$name", ({ result, rows }) => {
  const points = rows.map(({ args }) => args);

  test("runs as Python", () => {
    const found = python(`${format(result, "python")}\nprint(json.dumps([wigner(*args) for args in data]))`, points);
    expect(mismatches(rows, found, 1e-15)).toEqual([]);
  });

  test("runs in SymPy", () => {
    const script = `
from sympy import Rational, Sum, Symbol, sympify
formula = sympify(data["text"])
def at(args):
    value = formula.subs({Symbol(name): Rational(x) for name, x in zip(data["names"], args)})
    while value.has(Sum):
        value = value.replace(lambda e: isinstance(e, Sum) and not e.free_symbols, lambda e: e.doit(deep=False))
    return value
print(json.dumps([float(at(args)) for args in data["points"]]))`;
    const names = result.variables;
    expect(mismatches(rows, python(script, { text: format(result, "sympy"), names, points }))).toEqual([]);
  });

  test("compiles as C without a warning, and runs", () => {
    const folder = temporaryFolder();
    const calls = points.map((args) => `printf("%.17g\\n", wigner(${args.join(", ")}));`);
    writeFileSync(
      join(folder, "main.c"),
      `${format(result, "c")}\n#include <stdio.h>\nint main(void) {\n${calls.join("\n")}\n}\n`,
    );
    execFileSync("cc", ["-std=c99", "-pedantic", "-Wall", "-Werror", "main.c", "-o", "main", "-lm"], { cwd: folder });
    const found = execFileSync(join(folder, "main"), { encoding: "utf8" }).trim().split("\n").map(Number);
    expect(mismatches(rows, found, 1e-13)).toEqual([]);
  });
});

test("Python loses no digits in a long alternating sum", () => {
  const [found] = python(
    `${format(w6f(..."abcdef"), "python")}\nprint(json.dumps([wigner(*data)]))`,
    [200, 200, 200, 200, 200, 200],
  );
  expect(found).toBe(wigner6j(200, 200, 200, 200, 200, 200));
});
