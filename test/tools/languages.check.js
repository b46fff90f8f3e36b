import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { calculate, format, w6f } from "../../src/index.js";
import { wigner6j } from "../../src/numeric/index.js";
import { writeSympy } from "../../src/render/export/sympy.js";
import { writeC } from "../../src/render/export/code/c.js";
import { writeFortran } from "../../src/render/export/code/fortran.js";
import { writePython } from "../../src/render/export/code/python.js";
import { temporaryFolder } from "../support/cli.js";
import { exportCases, hardCases, largeCases, mismatches } from "../support/exports.js";

const PYTHON =
  ["python3", "/usr/bin/python3"].find((program) => spawnSync(program, ["-c", "import sympy"]).status === 0) ??
  "python3";

const numbersIn = (output) => output.trim().split("\n").map(Number);
const python = (script, input) =>
  numbersIn(execFileSync(PYTHON, ["-"], { input: `${input ?? ""}\n${script}`, encoding: "utf8" }));

function inPython(code, points) {
  const calls = points.map((args) => `print(repr(wigner(${args.map((x) => `float("${x}")`)})))`);
  return python(calls.join("\n"), code);
}

/** Compiles a program that reads the number of points and then their arguments, and runs it. */
function compileAndRun(compiler, flags, file, text, points) {
  const folder = temporaryFolder();
  writeFileSync(join(folder, file), text);
  execFileSync(compiler, [...flags, "-Wall", "-Werror", file, "-o", "main", "-lm"], { cwd: folder });
  const input = [points.length, ...points.map((args) => [...args, 0].join(" ")), ""].join("\n");
  return numbersIn(execFileSync(join(folder, "main"), { input, encoding: "utf8" }));
}

function inC(code, points, flags = []) {
  const count = points[0].length;
  const main = `#include <stdio.h>
int main(void) {
  double x[${count + 1}];
  int rows;
  if (scanf("%d", &rows) != 1) return 1;
  while (rows--) {
    for (int i = 0; i <= ${count}; i++) if (scanf("%lf", x + i) != 1) return 1;
    printf("%.17g\\n", wigner(${points[0].map((_, i) => `x[${i}]`)}));
  }
}`;
  return compileAndRun("cc", ["-std=c99", "-pedantic", ...flags], "main.c", `${code}\n${main}\n`, points);
}

/** All the points go through one call, on arrays. */
function inFortran(code, points, flags = ["-fcheck=all"]) {
  const isModule = code.startsWith("module");
  const main = `program main
  ${isModule ? "use wigner_module" : ""}
  implicit none
  double precision, allocatable :: x(:, :)
  integer :: rows
  read *, rows
  allocate(x(${points[0].length + 1}, rows))
  read *, x
  print "(es26.17e3)", wigner(${points[0].map((_, i) => `x(${i + 1}, :)`).join(", &\n")})`;
  const text = isModule ? `${code}\n${main}\nend program\n` : `${main}\ncontains\n${code}\nend program\n`;
  return compileAndRun("gfortran", ["-std=f2008", ...flags], "main.f90", text, points);
}

const small = exportCases();
const large = [...largeCases(100, 20), ...largeCases(1000, 8), ...largeCases(1e6, 20)];

describe.each([...small, ...hardCases(), ...large])("$name", ({ formula, rows }) => {
  const points = rows.map(({ args }) => args);

  test("runs as Python", () => expect(mismatches(rows, inPython(writePython(formula), points), 1e-15)).toEqual([]));

  test("compiles as C without a warning, and runs", () =>
    expect(mismatches(rows, inC(writeC(formula), points))).toEqual([]));

  test("compiles as Fortran without a warning, and runs", () =>
    expect(mismatches(rows, inFortran(writeFortran(formula), points))).toEqual([]));
});

test.each(small)("$name runs in SymPy", ({ formula, rows: all }) => {
  // SymPy takes seconds for each value of a long sum.
  const rows = all.filter((_, i) => i % 3 === 0);
  const script = `
from sympy import Rational, Sum, Symbol, sympify
formula = sympify(${JSON.stringify(writeSympy(formula))})
for args in ${JSON.stringify(rows.map(({ args }) => args))}:
    value = formula.subs({Symbol(name): Rational(x) for name, x in zip(${JSON.stringify(formula.variables)}, args)})
    while value.has(Sum):
        value = value.replace(lambda e: isinstance(e, Sum) and not e.free_symbols, lambda e: e.doit(deep=False))
    print(float(value.evalf(30)))`;
  expect(mismatches(rows, python(script))).toEqual([]);
});

test("SymPy reads a number of more than 4,300 digits", () => {
  const text = format(calculate("w3f(0,0,0,0,0,0)*(7^6000+1)/7^6000"), "sympy");
  expect(python(`print(float(sympify("${text}")))`, "from sympy import sympify")).toEqual([1]);
});

test("Python loses no digits in a long alternating sum", () => {
  const args = Array(6).fill(200);
  expect(inPython(format(w6f(..."abcdef"), "python"), [args])).toEqual([wigner6j(...args)]);
});

test.each([
  ["c", inC],
  ["fortran", inFortran],
])("optimised %s answers for a general 6j symbol at j = 1000, and gives NaN at 10,000 and 10^6", (language, run) => {
  const points = [1000, 1e4, 1e6].map((j) => [j]);
  const rows = [wigner6j(...Array(6).fill(1000)), NaN, NaN].map((value) => ({ value }));
  expect(mismatches(rows, run(format(w6f(..."jjjjjj"), language), points, ["-O2"]))).toEqual([]);
});
