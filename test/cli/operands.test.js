import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { joinCall, shieldOperands } from "../../src/cli/operands.js";
import { createProgram } from "../../src/cli/program.js";
import { temporaryFolder, wigner } from "../support/cli.js";

const CALL = "w3f(j,j,0,m,-m,0)";
const program = createProgram();
const read = (...words) => joinCall(shieldOperands(words, program), program);

test.each([
  [[CALL, "-doubled"], "Write --doubled."],
  [["-doubled", CALL], "Write --doubled."],
  [[CALL, "—doubled"], "Write --doubled."],
  [[CALL, "-json"], "Write --format json."],
  [[CALL, "-format=json"], "Write --format."],
  [["table", "6j", "1", "-layout", "edmonds"], "Write --layout."],
  [[CALL, "latex"], "Write --format latex."],
  [["c", CALL], "Write --format c."],
  [[CALL, "-dubled"], "stands outside the call"],
  [[CALL, "30"], "stands outside the call"],
  [["tabel", CALL], "stands outside the call"],
])("%j is no algebra", (words, message) => {
  expect(() => read(...words)).toThrow(message);
});

test.each([
  [[`-${CALL}`]],
  [["2", CALL]],
  [["g", "*", CALL]],
  [[CALL, "+", "g"]],
  [[CALL, "j"]],
  [["sqrt(2j+1)", CALL, "-1"]],
  [["w3f(", "a", ",a,0,0,0,0)"]],
])("%j is one call", (words) => {
  expect(read(...words)).toBe(words.join(" "));
});

test("an option's value may start with a minus sign", () => {
  const { status, stderr } = wigner([CALL, "--at", "-j=1"]);
  expect([status, stderr]).toEqual([2, 'wigner: Expected the name of a variable, but found "-".\n  -j=1\n  ^\n']);
});

test("-o - writes the whole document to standard output", () => {
  const cwd = temporaryFolder();
  expect(wigner(["table", "6j", "1/2", "--format", "latex", "-o", "-"], { cwd }).stdout).toMatch(/^\\documentclass/);
  expect(readdirSync(cwd)).toEqual([]);
});

test("help is a command", () => {
  expect(wigner(["help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("Usage: wigner [options]") });
  expect(wigner(["help", "table"])).toMatchObject({ status: 0, stdout: expect.stringContaining("--layout") });
});

test("a batch without a call says so", () => {
  expect(wigner(["batch", "-"], { input: "# nothing\n" })).toEqual({
    status: 0,
    stdout: "",
    stderr: "wigner: The file has no call to work out.\n",
  });
});
