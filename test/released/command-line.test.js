import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { describe, expect, onTestFinished, test } from "vitest";
import { startServer } from "../browser/server.js";
import { temporaryFolder, wigner } from "../support/cli.js";
import {
  FORMAT_MARKS,
  FOUR_MOMENTA,
  LAI,
  MARKUP_MARKS,
  SCALAR,
  TABLE_MARKS,
  THREE_SPINS,
  TWO_SPINS,
  expectScalar,
  linesOf,
  near,
  objectsOf,
  valueAt,
  valueOf,
} from "./meaning.js";

const TEXT = expect.any(String);
const LIST = expect.any(Array);

function printed(args, { status = 0, input } = {}) {
  const run = wigner(args, { input });
  expect(run.status, run.stderr).toBe(status);
  return run.stdout;
}
const json = (args, options) => objectsOf(printed([...args, "--format", "json"], options));

describe("the program", () => {
  test("it has its name, version and help", () => {
    const { bin, version } = createRequire(import.meta.url)("wigner-algebra/package.json");
    expect(bin).toHaveProperty("wigner");
    for (const flag of ["-V", "--version"]) expect(printed([flag]).trim()).toBe(version);
    expect(printed(["-h"])).toContain("recouple");
    expect(printed(["table", "--help"])).toContain("--over");
  });

  test.each([[["w6f(1,1)"]], [[LAI.call, "--no-such-flag"]], [["verify", "w3f(j", "1"]]])(
    "bad input, as in %j, has status 2 and a message",
    (args) => expect(wigner(args)).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(/\w/) }),
  );

  test("web prints the address at which it serves the page", async () => {
    const server = await startServer(["--port", "0"]);
    onTestFinished(() => server.stop());
    expect(server.address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(await (await fetch(server.address)).text()).toMatch(/^<!doctype html>/i);
  });
});

describe("a call", () => {
  test.each(Object.entries({ ...FORMAT_MARKS, ...MARKUP_MARKS }))("--format %s", (name, mark) =>
    expect(printed([SCALAR.call, "--format", name])).toMatch(mark),
  );

  test("--doubled, --digits and --style", () => {
    const text = printed([LAI.doubled, "--doubled", "--digits", "30", "--style", "primes"]);
    expect(text).toMatch(/37.*√.*0\.0369350482891396786915998125509/);
    expect(printed(["w3f(j+9,j,9,m,-m-1,1)", "--style", "factorials"])).toContain("!");
    expect(printed([LAI.call, "--format", "plain", "--digits", "3"]).trim()).toBe("0.0369");
  });

  test("--at and --no-conditions", () => {
    const text = printed([SCALAR.call, "--at", "j=l+1/2", "--no-conditions", "--format", "plain"]);
    expect(text).not.toContain("#");
    expect(valueOf(text.trim(), { l: 1, m: 0.5 })).toEqual(near(-0.5));
  });

  test("JSON has the call, or the error", () => {
    expect(json([SCALAR.call, "--at", "j=3/2", "--at", "m=1/2"])).toMatchObject([{ call: SCALAR.call, value: -0.5 }]);
    expect(json(["w6f(1,1)"], { status: 2 })).toMatchObject([{ call: "w6f(1,1)", kind: "error", message: TEXT }]);
  });
});

describe("batch", () => {
  test("each kind of object has its fields, and a bad line does not stop the rest", () => {
    const calls = [
      LAI.call,
      "w6f(1,1)",
      SCALAR.call,
      "w3f(a,b,1,0,0,0)",
      "w6f(a,b,c,d,e,f)",
      "w3f(2,0,0,0,0,0)",
      "200! * w6f(1,1,1,1,1,1)",
    ];
    const objects = json(["batch", "-", "--digits", "3"], { status: 2, input: calls.join("\n") });
    const common = { latex: TEXT, conditions: LIST };
    expect(objects.map(({ call }) => call)).toEqual(calls);
    expect(objects).toMatchObject([
      { ...common, kind: "exact", text: TEXT, value: LAI.value, decimal: "0.0369" },
      { kind: "error", message: TEXT, line: 2 },
      { ...common, kind: "formula", text: TEXT },
      { ...common, kind: "cases", cases: LIST },
      { ...common, kind: "sum", text: TEXT },
      { ...common, kind: "exact", value: 0, reason: TEXT },
      { ...common, kind: "exact", value: null },
    ]);
    expectScalar((point) => valueAt(objects[2], point));
    expect(valueAt(objects[3], { a: 1, b: 0 })).toEqual(near(-Math.sqrt(1 / 3)));
  });

  test("it takes the options of a call, and gives a line for a line", () => {
    const flags = ["--at", "j=4", "--style", "radicals", "--no-conditions", "--format", "plain"];
    const lines = linesOf(printed(["batch", "-", ...flags], { status: 2, input: `${SCALAR.call}\nw6f(1,1)\n` }));
    expect(lines).toEqual([expect.not.stringContaining("#"), expect.stringMatching(/^# error:/)]);
    expect(valueOf(lines[0], { m: 1 })).toEqual(near(-1 / 3));
  });
});

describe("table", () => {
  const spins = ["table", TWO_SPINS.call, "--over", TWO_SPINS.over];

  test.each([
    ["text", "-o", "txt"],
    ["markdown", "-o", "md"],
    ["csv", "-o", "csv"],
    ["json", "-o", "json"],
    ["json", "-o", "jsonl"],
    ["latex", "--output", "tex"],
    ["html", "--output", "html"],
  ])("%s is written by %s to a file ending in .%s", (format, flag, ending) => {
    const file = join(temporaryFolder(), `table.${ending}`);
    expect(printed([...spins, flag, file])).toBe("");
    const marks = { ...TABLE_MARKS, latex: /\\documentclass/, html: /^<!doctype html>/i };
    expect(readFileSync(file, "utf8")).toMatch(marks[format]);
  });

  test.each(["text", "markdown", "latex", "html"])("--format %s", (format) =>
    expect(printed([...spins, "--format", format])).toMatch(TABLE_MARKS[format] ?? /<table/),
  );

  test("JSON has the labels beside the fields of a call", () => {
    const rows = json([...spins, "--digits", "5", "--style", "primes"]);
    expect(rows.map(({ value }) => value)).toEqual(TWO_SPINS.values.map(near));
    expect(rows[0]).toMatchObject({ call: TEXT, kind: "exact", text: TEXT, latex: TEXT, conditions: [] });
    expect(rows[0]).toMatchObject({ labels: { J: "0", m1: "-1/2", m2: "1/2" }, decimal: "-0.70711" });
  });

  test("CSV has its columns", () => {
    const rows = parse(printed([...spins, "--format", "csv"]), { bom: true, columns: true });
    expect(rows[0]).toMatchObject({ J: "0", m1: "-0.5", call: TEXT, kind: "exact", conditions: "", latex: TEXT });
    expect(rows.map(({ value }) => Number(value))).toEqual(TWO_SPINS.values.map(near));
    expect(rows.map(({ text }) => valueOf(text))).toEqual(TWO_SPINS.values.map(near));
  });

  test.each([
    ["edmonds", { p: "1/2", q: "-1/2" }],
    ["varshalovich", { e: "c-1/2", f: "b-1/2" }],
  ])("--layout %s", (layout, labels) => {
    const rows = json(["table", "6j", "1/2", "--layout", layout]);
    const row = rows.find((row) => Object.entries(labels).every(([name, value]) => row.labels[name] === value));
    // Varshalovich, Table 9.1: (-1)^s √((s+1)(s-2a) / [2b(2b+1)·2c(2c+1)]).
    expect(valueAt(row, { a: 1, b: 1, c: 1 })).toEqual(near(-1 / 3));
  });
});

describe("verify", () => {
  test("a proof has status 0, with --where and --doubled", () => {
    const [call, formula] = ["w6f(2a,2b,2c,0,2c,2b)", "(-1)^s/sqrt(d)"];
    const flags = ["--where", "s=a+b+c", "--where", "d=(2b+1)(2c+1)", "--doubled"];
    expect(json(["verify", call, formula, ...flags])).toMatchObject([
      { call, formula, verdict: "proved", conditions: LIST },
    ]);
  });

  test("a difference has status 1", () =>
    expect(printed(["verify", SCALAR.call, "1", "--format", "text"], { status: 1 })).toContain("different"));

  test("each verdict has its fields, and a bad row outweighs a difference", () => {
    const input = [
      "w6f(1,1,1,1,1,1) = -1/6",
      `${SCALAR.call} = 1/j`,
      "w3f(j,j,0,0,0,0) = (-1)^j (2^j+1)/((2^j+1) sqrt(2j+1))",
      "w6f(1,1) = 1",
    ].join("\n");
    const common = { call: TEXT, formula: TEXT, conditions: LIST };
    expect(json(["verify", "-"], { status: 2, input })).toMatchObject([
      { ...common, line: 1, verdict: "different", at: {}, symbolValue: "1/6", formulaValue: "-1/6", ratio: "-1" },
      { ...common, line: 2, verdict: "different", at: { j: "0", m: "0" }, formulaValue: null, cause: TEXT },
      { ...common, line: 3, verdict: "sampled", points: expect.any(Number) },
      { call: TEXT, line: 4, kind: "error", message: TEXT },
    ]);
  });
});

describe("recouple", () => {
  test("JSON has the counts, with --steps, --nine-j and --effort", () => {
    const [object] = json(["recouple", FOUR_MOMENTA, "--steps", "--nine-j", "--effort", "1"]);
    expect(object).toMatchObject({ call: FOUR_MOMENTA, kind: "sum", latex: TEXT, conditions: LIST, sums: 1, sixJs: 3 });
    expect(object.text).toContain("w9f(");
    expect(object.steps).toContainEqual(TEXT);
  });

  test("it takes the options of a call", () => {
    const flags = ["--at", "a=1,b=1,c=1,e=0,f=0,J=1", "--doubled", "--digits", "3", "--style", "primes"];
    expect(json(["recouple", THREE_SPINS.call, ...flags])).toMatchObject([{ value: -0.5, decimal: "-0.500" }]);
    expect(printed(["recouple", THREE_SPINS.call, "--no-conditions", "--format", "plain"])).toMatch(
      /^[^#]*w6f\([^#]*$/,
    );
  });

  test("--format dot", () => expect(printed(["recouple", FOUR_MOMENTA, "--format", "dot"])).toMatch(/graph.*\{/));
});
