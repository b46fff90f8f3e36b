import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder, wigner } from "../support/cli.js";

const { raw } = String;
const SYMBOL = raw`\begin{pmatrix} j&j&0 \\ m&-m&0 \end{pmatrix}`;

function folderWith(files) {
  const cwd = temporaryFolder();
  mkdirSync(join(cwd, "paper"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return cwd;
}

test("a paper gets verdicts, counts and a report, and no file outside its folder is read", () => {
  const cwd = folderWith({
    "macros.sty": raw`\def\tj{${SYMBOL}}`,
    "outside.tex": raw`$\tj = 7$`,
    "paper/main.tex": Buffer.from("\ufeff\\input{part} \\input{link}\r\n$\\tj = 1 \\label{<script>}$\r\n", "utf16le"),
    "paper/part.tex": raw`$\tj = (-1)^{j-m}/\hat j$`,
  });
  symlinkSync(join(cwd, "outside.tex"), join(cwd, "paper/link.tex"));
  const args = ["verify", "paper/main.tex", "--macros", "macros.sty", "-o", "report.html", "--format", "json"];
  const { status, stdout, stderr } = wigner(args, { cwd });
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { file: "part.tex", line: 1, verdict: "proved" },
    { line: 2, label: "<script>", verdict: "different", at: { j: "1/2" } },
  ]);
  expect(stderr).toMatch(/"link" is not in[^]*In all: 1 proved, 0 sampled, 1 different, 0 skipped/);
  expect(status).toBe(1);
  const report = readFileSync(join(cwd, "report.html"), "utf8");
  expect(report).toContain('class="katex"');
  expect(report).not.toContain("<script>");
});

test("a report never replaces a document", () => {
  const cwd = folderWith({ "a.tex": "text" });
  expect(wigner(["verify", "a.tex", "-o", "a.tex"], { cwd }).status).toBe(2);
  expect(readFileSync(join(cwd, "a.tex"), "utf8")).toBe("text");
});

test("LaTeX is a call, an equation, and a line of a file", () => {
  const equation = raw`\langle j\,m\,1\,0|j, m\rangle = m/\sqrt{j(j+1)}`;
  expect(wigner([SYMBOL, "--format", "plain", "--no-conditions"]).stdout).toBe("(-1)^(j - m)/sqrt(2*j + 1)\n");
  expect(wigner(["verify", equation]).stdout).toContain("1 proved");
  expect(wigner(["verify", "-"], { input: `${equation}\n${equation}\n` }).stdout).toContain("In all: 2 proved\n");
  const input = raw`\langle 1,1;1,-1|0\,0\rangle` + "\n" + raw`C_{1,1,1,-1}^{0,0}` + "\n";
  expect(wigner(["batch", "-", "--format", "plain"], { input }).stdout).toBe("sqrt(3)/3\n".repeat(2));
});
