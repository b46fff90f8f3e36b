import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { tableToHtml } from "../../src/html.js";
import { calculate, formatTable, table } from "../../src/index.js";
import { wigner3j } from "../../src/numeric/index.js";
import { plainFunction } from "../support/plain.js";
import { latticePoints } from "../support/promise.js";

const whole = (...args) => [...formatTable(...args)].join("");
const callsOf = (...args) => [...table(...args)].map(({ call }) => call);

test("the layouts list the books' entries in the books' order", () => {
  expect(callsOf("3j 1")).toEqual([
    "w3f(j+1,j,1,m,-m-1,1)",
    "w3f(j+1,j,1,m,-m,0)",
    "w3f(j,j,1,m,-m-1,1)",
    "w3f(j,j,1,m,-m,0)",
  ]);
  expect(callsOf("cg 1/2")[0]).toBe("cg(c-1/2,γ-1/2,1/2,1/2,c,γ)");
  expect(callsOf("6j 1/2")).toEqual(
    ["c+1/2,b+1/2", "c+1/2,b-1/2", "c-1/2,b+1/2", "c-1/2,b-1/2"].map((end) => `w6f(a,b,c,1/2,${end})`),
  );
  expect(callsOf("6j 1", { layout: "edmonds" })).toEqual(
    ["c-1,b-1", "c-1,b", "c-1,b+1", "c,b"].map((end) => `w6f(a,b,c,1,${end})`),
  );
  expect(callsOf("9j 2 3/2 3/2")).toHaveLength(80);
});

test("a template runs over what the selection rules allow", () => {
  const rows = [...table("w3f(j+k,j,2,m,-m-q,q)", { over: "k,q" })];
  expect(rows).toHaveLength(25);
  expect(rows[0]).toMatchObject({
    labels: { k: "-2", q: "-2" },
    call: "w3f(j-2,j,2,m,2-m,-2)",
    result: { kind: "formula" },
  });
});

test("a range may hang on a variable that stays symbolic", () => {
  expect(callsOf("cg(j,m,1,0,J,m)", { over: "J=j-1..j+1" })).toEqual(
    ["j-1", "j", "j+1"].map((J) => `cg(j,m,1,0,${J},m)`),
  );
});

test("real Gaunt coefficients run over their projections, and a failing entry is named", () => {
  expect(callsOf("realGaunt(1,1,0,a,b,0)", { over: "a,b" })).toHaveLength(9);
  expect(() => callsOf("w3f(1,1,1,m,-m,0)/m", { over: "m" })).toThrow(
    "In the entry w3f(1,1,1,0,0,0)/0: Division by zero.",
  );
});

test("a table of values has every allowed symbol once", () => {
  const rows = [...table("w3f(a,b,c,x,y,z)", { over: "a=0..1:1/2,b=0..a:1/2,c,x,y,z" })].filter(
    ({ result }) => result.value !== 0,
  );
  const expected = [...latticePoints([..."abcxyz"], -2, 2)].filter(
    ({ a, b, c, x, y, z }) => a <= 1 && b <= a && wigner3j(a, b, c, x, y, z) !== 0,
  );
  expect(rows.map(({ result }) => result.value)).toEqual(expected.map((point) => wigner3j(...Object.values(point))));
});

test("rows stream: the first comes without the rest", () => {
  const [first] = table("w6f(a,b,c,a,b,c)", { over: "a=0..1000,b=0..1000,c" });
  expect(first.result.text).toBe("1");
});

test("CSV reads back, and no field is a spreadsheet's formula or date", () => {
  const rows = parse(whole(table("cg(1,x,1,y,J,M)", { over: "J,M,x,y" }), "csv"), { columns: true });
  expect(rows).toHaveLength(19);
  for (const row of rows) {
    expect(plainFunction(row.text)()).toBeCloseTo(Number(row.value), 15);
    for (const field of Object.values(row))
      if (Number.isNaN(Number(field))) expect(field).not.toMatch(/^[-+=@]|^\d+\/\d+$/);
  }
  expect(parse(whole(table("w6f(a,b,c,d,e,f)", { over: "d=1/2" }), "csv"), { columns: true })).toHaveLength(4);
});

test("each printed format defines the abbreviations that it uses", () => {
  const six = table("6j 3/2");
  expect(whole(six, "text")).toContain("where s = a+b+c, X = b(b+1) + c(c+1) - a(a+1)");
  for (const name of ["markdown", "latex"]) expect(whole(six, name)).toContain("$X = b(b+1)+c(c+1)-a(a+1)$");
  expect(whole(six, "latex")).not.toContain("documentclass");
  expect(whole(six, "latex", { document: true })).toMatch(/^\\documentclass[^]*\\end\{document\}\n$/);
});

test("Markdown rows have as many cells as their head", () => {
  const rows = whole(table("cg 1"), "markdown")
    .split("\n")
    .filter((line) => line.startsWith("|"));
  expect(rows.map((line) => line.split("|").length - 2)).toEqual([4, 4, 4, 4, 4]);
});

test("the HTML page needs no other file", () => {
  const page = [...tableToHtml(table("9j 1/2 1/2 1"))].join("");
  expect(page.match(/<tr>/g)).toHaveLength(15);
  expect(page).toContain("url(data:font/woff2");
  expect(page).not.toMatch(/url\((?!data:)|<script|<link|\ssrc=/);
});

test.each([
  ["5j 1", {}, "Unknown table"],
  ["9j 1", {}, "three small momenta"],
  ["9j 1 1 3", {}, "no triad"],
  ["3j 1/3", {}, "half-integer"],
  ["6j 1000", {}, "from 0 to 30"],
  ["9j 1 1 1", { layout: "edmonds" }, "Edmonds has no"],
  ["w3f(j,j,1,m,-m,0)", {}, "needs variables"],
  ["w3f(j,j,1,m,-m,0)", { over: "j" }, "do not bound j"],
  ["w3f(j,j,1,m,-m,0)", { over: "x=0..1" }, 'no variable "x"'],
  ["w3f(j,j,1,m,-m,0)", { over: "j=3..1" }, "must ascend"],
  ["w3f(j,j,1,m,-m,0)", { over: "j=0..1e9,m" }, "the limit is"],
])("table %s %j is refused", (specification, options, message) => {
  expect(() => table(specification, options)).toThrow(message);
});

test("an entry says where it has no value, and the abbreviations in its conditions are defined", () => {
  const written = (call, name) => [...formatTable(table(call, { over: "k=0..1" }), name)].join("");
  for (const name of ["text", "latex", "markdown"]) {
    expect(written("w3f(j,j,k,m,-m,0)/m", name)).toMatch(
      /unless it says otherwise[^]*no value if \W*m = 0.*0 elsewhere/,
    );
    expect(written("w6f(a,b,c,1,c,b)*k/w6f(a,b,c,1,c,b)", name)).toMatch(/no value elsewhere[^]*where \$?X = /);
    expect(written("w3f(j,j,k,m,-m,0)", name)).not.toMatch(/unless|no value/);
  }
});

test("a LaTeX grid sets columns side by side where they fit", () => {
  const heads = [...formatTable(table("cg 2"), "latex")].join("").match(/^.*\\beta +=.*$/gm);
  expect(heads.map((head) => head.match(/\\beta/g).length)).toEqual([2, 1, 2]);
});

test.each([
  ["3j 3/2", "edmonds"],
  ["3j 1", "varshalovich"],
  ["cg 3/2", "varshalovich"],
  ["cg 2", "edmonds"],
  ["6j 3/2", "varshalovich"],
  ["6j 2", "edmonds"],
  ["9j 1 1/2 1/2", "varshalovich"],
])("each entry of table %s in the layout %s has the formula and the conditions of its own call", (name, layout) => {
  for (const { call, result } of table(name, { layout })) {
    const { kind, text, conditions } = calculate(call);
    expect(result, call).toMatchObject({ kind, text, conditions });
  }
});
