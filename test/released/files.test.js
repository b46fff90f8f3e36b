// Users keep these files, so each form of version 1 must go on being read with the same meaning. The samples stand
// here as strings, where neither git nor an editor can change their line ends or encodings.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder, wigner } from "../support/cli.js";
import { LAI, near, objectsOf } from "./meaning.js";

function run(command, content, flags) {
  const file = join(temporaryFolder(), "sample.txt");
  writeFileSync(file, content);
  const { status, stdout, stderr } = wigner([command, file, ...flags, "--format", "json"]);
  return { status, stderr, objects: stdout ? objectsOf(stdout) : [] };
}

function expectValues(content, flags, values) {
  const { status, stderr, objects } = run("batch", content, flags);
  expect(status, stderr).toBe(0);
  expect(objects.map(({ value }) => value)).toEqual(values.map(near));
}

const utf16 = (text) => Buffer.from(text, "utf16le");
const HALVES = "w6f(6,7,3,6½,6½,4½)";

test.each([
  ["comments, blank lines and CRLF", `# a comment\r\n\r\n${LAI.call}\r\n`],
  ["CR", `# a comment\r${LAI.call}\r`],
  ["UTF-8 with a mark", `\uFEFF${HALVES}\n`],
  ["UTF-16LE with a mark", utf16(`\uFEFF${HALVES}\r\n`)],
  ["UTF-16BE without a mark", utf16(`${HALVES}\n`).swap16()],
  ["Windows-1252", Buffer.from(`${HALVES}\n`, "latin1")],
  ["a sep= line, an empty row, quotes and padding", `sep=;\n;;\n"${LAI.call}";;\n`],
  ["a call cut at its commas", "w6f(6;7;3;13/2;13/2;9/2)\n"],
  ["a column named call", `id,call,note\n1,"${LAI.call}",Lai\n`],
])("calls: %s", (_, content) => expectValues(content, [], [LAI.value]));

test("calls: pasted notations", () => {
  const lines = [
    "In[1]:= SixJSymbol[{6, 7, 3}, {13/2, 13/2, 9/2}] // N",
    ">>> wigner_6j(6, 7, 3, S(13)/2, Rational(13,2), 4.5, prec=None)",
    "> w6f(j[1], 7, 3, 13/2, 13/2, 9/2);",
    "w6f(j₁, 7, 3, 6.5D0, 7−½, 45.0e-1) # a comment",
  ];
  expectValues(lines.join("\n"), ["--at", "j1=6"], Array(lines.length).fill(LAI.value));
});

test.each([
  ["commas", "6,7,3,13/2,6 1/2,4.5\n"],
  ["semicolons and decimal commas", "6;7;3;6,5;6,5;4,5\n"],
  ["tabs under a title", "Six-j symbols\n6\t7\t3\t6.5\t6.5\t4.5\n"],
  ["vertical bars", "6|7|3|6.5|6.5|4.5\n"],
  ["Fortran's numbers", "  0.6D+01  0.7D+01  3  0.65E+01  6.5D0  0.45D+01\n"],
  ["a header in another order", "note,J_6,j5,j4,j3,j2,j1\nLai,4.5,6.5,6.5,3,7,6\n"],
  ["a header in a comment", "# j6 j1 j2 j3 j4 j5\n4.5 6 7 3 6.5 6.5\n"],
  ["a header with other names", "a,b,c,d,e,f\n6,7,3,6.5,6.5,4.5\n"],
])("columns: %s", (_, content) => expectValues(content, ["--symbol", "6j"], [LAI.value]));

test.each([
  ["3j", "j1;m1;j2;m2;j3;m3\n1,5;0,5;1;-1;0,5;0,5\n", Math.sqrt(3) / 6],
  ["9j", "1 1 1 1 1 1 1 1 0\n", 1 / 18],
  ["cg", "J,M,l1,m1,j2,m2\n0.5,0.5,1,0,0.5,0.5\n", -Math.sqrt(1 / 3)],
])("columns: --symbol %s", (symbol, content, value) => expectValues(content, ["--symbol", symbol], [value]));

test("columns: a header of doubled arguments needs --doubled", () => {
  const content = "2j1,2j2,2j3,two_j4,two_j5,two_j6\n12,14,6,13,13,9\n";
  expectValues(content, ["--symbol", "6j", "--doubled"], [LAI.value]);
  expect(run("batch", content, ["--symbol", "6j"]).status).toBe(2);
});

// Edmonds (6.3.2), and then a wrong sign. The abbreviation d comes from --where.
const RIGHT = { call: "w6f(a,b,c,0,c,b)", formula: "(-1)^s/sqrt(d)", where: "s=a+b+c" };
const WRONG = { call: "w6f(1,1,1,1,1,1)", formula: "-1/6" };

test.each([
  ["equations", `${RIGHT.call} = ${RIGHT.formula} where s = a+b+c\n${WRONG.call} = -1/6\n`],
  ["JSON lines", `${JSON.stringify({ id: 1, ...RIGHT })}\n${JSON.stringify(WRONG)}\n`],
  ["a JSON array", JSON.stringify([{ ...RIGHT, where: { s: "a+b+c" } }, WRONG], null, 2)],
  ["a JSON array on one line", JSON.stringify([RIGHT, WRONG])],
  ["CSV", `"${RIGHT.call}",${RIGHT.formula},${RIGHT.where}\n"${WRONG.call}",-1/6\n`],
  [
    "TSV with a header",
    `where\tid\tformula\tcall\n${RIGHT.where}\t1\t${RIGHT.formula}\t${RIGHT.call}\n\t2\t-1/6\t${WRONG.call}\n`,
  ],
])("calls and formulas: %s", (_, content) =>
  expect(run("verify", content, ["--where", "d=(2b+1)(2c+1)"])).toMatchObject({
    status: 1,
    objects: [
      { call: RIGHT.call, verdict: "proved" },
      { ...WRONG, verdict: "different" },
    ],
  }),
);
