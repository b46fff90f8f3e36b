import { expect, test } from "vitest";
import { verify } from "../../src/index.js";
import { closedForms, publishedFormulas } from "../../src/verify/published.js";
import { plainFunction } from "../support/plain.js";
import { numericFunction } from "../support/promise.js";
import misprints from "./misprints.json" with { type: "json" };

const entries = closedForms().filter(({ source }) => source.startsWith("Varshalovich 1988, Table"));

test("no id and no table entry occurs twice", () => {
  const ids = publishedFormulas().map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
  expect(new Set(entries.map(({ call }) => call)).size).toBe(867);
  expect(entries).toHaveLength(867);
});

test("each table entry is written out in plain syntax, and has its symbol's value at a point", () => {
  const point = { a: 9.5, b: 11, c: 12.5, m: 1.5 };
  for (const { call, formula } of entries)
    expect(plainFunction(formula)(point), call).toBeCloseTo(numericFunction(call)(point), 14);
});

test("the last entry of each table is proved", () => {
  const lastEntries = new Map(entries.map((entry) => [entry.source, entry]));
  expect(lastEntries.size).toBe(30);
  for (const { call, formula } of lastEntries.values()) expect(verify(call, formula).verdict, call).toBe("proved");
});

test("a table entry is marked as repaired exactly if its misprint is on record", () => {
  const misprinted = new Set(misprints.map(({ call }) => call));
  for (const { call, isRepaired = false } of entries) expect(isRepaired, call).toBe(misprinted.has(call));
});
