import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { calculate, recouple, toLatex } from "../../src/index.js";
import { temporaryFolder, wigner } from "../support/cli.js";

function compile(folder) {
  const { status, stdout } = spawnSync("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", "table.tex"], {
    cwd: folder,
    encoding: "utf8",
  });
  expect(status, stdout?.slice(-2000)).toBe(0);
  return readFileSync(join(folder, "table.log"), "latin1");
}

test.each([
  [["6j", "4"]],
  [["9j", "2", "3/2", "3/2"]],
  [["6j", "4", "--style", "radicals"]],
  [["6j", "8", "--layout", "edmonds"]],
  [["9j", "3", "3", "2"]],
  [["3j", "12"]],
  [["3j", "3", "--layout", "varshalovich"]],
  [["cg", "1/2"]],
  [["cg", "3/2"]],
  [["cg", "2"]],
  [["cg", "6"]],
  [["w3f(J_a+k,J_a,2,Λ,-Λ-q,q)", "--over", "k,q"]],
  [["w6f(a,b,c,d,e,f)", "--over", "d=0..1:1/2"]],
  [["w9f(a,b,c,d,e,f,g,h,k)", "--over", "k=0..1"]],
  [["w3f(a,b,c,m,-m,0)", "--over", "m=0..3:1/2"]],
  [["w6f(j,j,j,j,j,j)", "--over", "j=0..300:100", "--digits", "120"]],
  [["w9f(a,b,c,d,e,f,g,h,k)", "--over", "a=1/2,b=1/2,c,d=1/2,e=1/2,f,g,h,k"]],
])("table %j compiles with nothing off the page", (args) => {
  const folder = temporaryFolder();
  expect(wigner(["table", ...args, "-o", join(folder, "table.tex")]).status).toBe(0);
  expect(compile(folder).match(/^Overfull.*/gm) ?? []).toEqual([]);
});

test("single results compile with amsmath alone", () => {
  const calls = [
    "w3f(a,b,1,m,-m,0)",
    "w6f(λ',Ε,ж,1,ж,Ε)",
    "w6f(a_b_c,omicron,x_,1,x_,omicron)",
    "gaunt(l,1,l+1,m,0,-m)",
    "w3f(j1,j2,j3,m1,m2,m3)",
  ];
  const results = [
    ...calls.map((call) => calculate(call)),
    recouple("<((1,2)5,(3,4))|((1,2)8,(4,3))>"),
    recouple("<((1,2),(3,4))|((1,3),(2,4))>", { nineJ: true }),
  ];
  const body = results.map((result) => `\\[${toLatex(result)}\\]`).join("\n");
  const folder = temporaryFolder();
  writeFileSync(
    join(folder, "table.tex"),
    `\\documentclass{article}\\usepackage{amsmath}\\begin{document}\n${body}\n\\end{document}\n`,
  );
  expect(compile(folder)).toContain("Output written");
});
