import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { PROGRAM, temporaryFolder, wigner } from "../support/cli.js";

const json = (...args) => JSON.parse(wigner([...args, "--format", "json"]).stdout);

test("JSON has the fields of each kind", () => {
  expect(json("w6f(2,2,2,2,2,2)")).toEqual({
    call: "w6f(2,2,2,2,2,2)",
    kind: "exact",
    text: "-3/70",
    latex: "-\\frac{3}{70}",
    conditions: [],
    value: -3 / 70,
  });
  expect(Object.keys(json("w3f(j,j,0,m,-m,0)"))).toEqual(["call", "kind", "text", "latex", "conditions"]);
  expect(Object.keys(json("w6f(a,b,c,1/2,e,f)"))).toEqual(["call", "kind", "latex", "conditions", "cases"]);
  expect(json("recouple", "<((1,2),(3,4))|((1,3),(2,4))>")).toMatchObject({ kind: "sum", sums: 1, sixJs: 3 });
  expect(
    json("recouple", "<((1,2),3)|(1,(2,3))>", "--at", "j1=1/2,j2=1/2,j3=1/2", "--at", "j4=0,j5=1/2,j6=0"),
  ).toMatchObject({ kind: "exact", value: -0.5 });
});

test("with --format json, a bad call is reported in JSON too", () => {
  const { status, stdout } = wigner(["w3f(1,1)", "--format", "json"]);
  expect(status).toBe(2);
  expect(JSON.parse(stdout)).toEqual({
    call: "w3f(1,1)",
    kind: "error",
    message: expect.stringContaining("6 arguments"),
  });
});

test("--at, --doubled and a leading minus sign", () => {
  expect(json("w3f(j,j,0,m,-m,0)", "--at", "j=3/2,m=1/2").text).toBe("-1/2");
  expect(json("w3f(3,3,0,1,-1,0)", "--doubled").text).toBe("-1/2");
  expect(json("-w3f(3/2,3/2,0,1/2,-1/2,0)").text).toBe("1/2");
  expect(wigner(["verify", "w3f(1,1,0,0,0,0)", "-1/sqrt(3)"])).toMatchObject({ status: 0, stdout: "proved equal\n" });
});

test("a pasted Mathematica call becomes LaTeX, HTML and MathML", () => {
  const call = "ThreeJSymbol[{j, m}, {j, -m}, {0, 0}]";
  expect(wigner([call, "--format", "latex", "--no-conditions"]).stdout).toBe("\\frac{(-1)^{j-m}}{\\sqrt{2j+1}}\n");
  expect(wigner([call, "--format", "html"]).stdout).toContain('class="katex-html"');
  expect(wigner([call, "--format", "mathml"]).stdout).toContain("<msqrt>");
});

test("a mistake is pointed at", () => {
  const { status, stdout, stderr } = wigner(["w3f(1,1/3,1,0,0,0)"]);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/Argument 2 \(j2\) of w3f.*\n {2}w3f\(1,1\/3,1,0,0,0\)\n {8}\^\n$/);
});

test.each([
  [[]],
  [["tabel", "3j"]],
  [["w3f(1,1,0,0,0,0)", "--format", "word"]],
  [["w3f(1,1,0,0,0,0)", "--digits", "0"]],
  [["w3f(j,j,0,0,0,0)", "--at", "k=1"]],
  [["w6f(1e12,1e12,1e12,1e12,1e12,1e12)"]],
  [["table", "6j"]],
  [["table", "6j", "1", "-o", "/no/such/folder/table.tex"]],
  [["--format", "python", "table", "6j", "1"]],
  [["--at", "j=1", "table", "3j", "1"]],
  [["verify"]],
  [["recouple", "<((1,2),3)|(1,(2,4))>"]],
])("%j is bad input, without a stack trace", (args) => {
  const { status, stdout, stderr } = wigner(args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).not.toMatch(/^$|\n\s+at /);
});

test("--help shows examples, and --version the package's", () => {
  expect(wigner(["--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('wigner "w3f(j+1,j,2,m,-m-1,1)"'),
  });
  expect(wigner(["--version"]).stdout).toBe(`${manifest.version}\n`);
});

test("verify exits with 1 on a difference", () => {
  expect(wigner(["verify", "w3f(j,j,0,m,-m,0)", "(-1)^(j+m)/sqrt(2j+1)"])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("off by (-1)^(2*j)"),
  });
});

test("a table that fails or is interrupted leaves the file as it was", async () => {
  const folder = temporaryFolder();
  const file = join(folder, "table.csv");
  writeFileSync(file, "mine");
  expect(wigner(["table", "w3f(j,j,0,0,0,0)/(j-2)", "--over", "j=0..3", "-o", file]).status).toBe(2);
  const child = spawn(process.execPath, [
    PROGRAM,
    "table",
    "w6f(a,b,c,a,b,c)",
    "--over",
    "a=0..300,b=0..300,c",
    "-o",
    file,
  ]);
  while (readdirSync(folder).length < 2) await setTimeout(10);
  child.kill("SIGINT");
  await once(child, "exit");
  expect([readdirSync(folder), readFileSync(file, "utf8")]).toEqual([["table.csv"], "mine"]);
  expect(wigner(["table", "3j", "1", "-o", file]).status).toBe(0);
  expect(readFileSync(file, "utf8")).toMatch(/^\ufeffk,μ,call,kind/);
});
