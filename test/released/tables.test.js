import { expect, test } from "vitest";
import { calculate, formatTable, table } from "wigner-algebra";
import { tableToHtml } from "wigner-algebra/html";
import { near, TABLE_MARKS, TWO_SPINS } from "./meaning.js";

const spins = () => table(TWO_SPINS.call, { over: TWO_SPINS.over });
const whole = (pieces) => [...pieces].join("");

test.each([
  ["3j 1", undefined, ["k", "μ"], 4],
  ["3j 1/2", "varshalovich", ["β", "c"], 4],
  ["cg 1/2", undefined, ["β", "c"], 4],
  ["6j 1/2", undefined, ["e", "f"], 4],
  ["6j 1/2", "edmonds", ["p", "q"], 2],
  ["9j 1/2 1/2 0", undefined, ["λ", "μ", "ν"], 4],
])("the table %s in the layout %s has its labels and rows", (specification, layout, names, count) => {
  const book = table(specification, { layout });
  const rows = [...book];
  expect([book.labels.toSorted(), rows.length]).toEqual([names.toSorted(), count]);
  for (const { labels, result } of rows) {
    expect(labels).toEqual(Object.fromEntries(names.map((name) => [name, expect.any(String)])));
    expect(result.kind).toBe("formula");
  }
});

test.each([[TWO_SPINS.over], [["J=0..1", "m1=-1/2..1/2:1", "m2"]]])("a template runs over %j", (over) => {
  const rows = [...table(TWO_SPINS.call, { over })];
  expect(rows[0].labels).toEqual({ J: "0", m1: "-1/2", m2: "1/2" });
  expect(rows.map(({ result }) => result.value)).toEqual(TWO_SPINS.values.map(near));
  expect(rows.map(({ call }) => calculate(call).value)).toEqual(TWO_SPINS.values.map(near));
});

test.each(Object.entries(TABLE_MARKS))("formatTable writes %s", (name, mark) =>
  expect(whole(formatTable(spins(), name))).toMatch(mark),
);

test("a LaTeX table is a whole document only on request, and an HTML table is a page", () => {
  expect(whole(formatTable(spins(), "latex", { document: true }))).toMatch(/\\documentclass.*\\end\{document\}/s);
  expect(whole(formatTable(spins(), "latex"))).not.toContain("\\documentclass");
  expect(whole(tableToHtml(spins()))).toMatch(/^<!doctype html>.*<table/is);
});

test.each([
  ["formatTable", (value, options) => formatTable(value, "text", options)],
  ["tableToHtml", tableToHtml],
])("%s takes style, digits and onProgress", (_, write) => {
  const counts = [];
  expect(whole(write(spins(), { digits: 5, onProgress: (done) => counts.push(done) }))).toContain("0.70711");
  expect(counts.at(-1)).toBe(4);
  const lai = (style) => whole(write(table("w6f(a,7,3,13/2,13/2,9/2)", { over: "a=6" }), { style }));
  expect([lai("radicals").includes("68068"), lai("primes").includes("68068")]).toEqual([true, false]);
});
