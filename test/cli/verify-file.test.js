import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it, onTestFinished } from "vitest";

const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

// Edmonds' (3.7.9) and (6.3.2), and the first with the sign of m turned, which is wrong for half-integers.
const RIGHT = "w3f(j,j,0,m,-m,0) = (-1)^(j-m)/sqrt(2j+1)";
const WRONG = "w3f(j,j,0,m,-m,0) = (-1)^(j+m)/sqrt(2j+1)";
const SIX_J = { call: "w6f(a,b,c,0,c,b)", formula: "(-1)^s/sqrt((2b+1)(2c+1))" };

function verify(input, ...words) {
  const { stdout, stderr, status } = spawnSync(process.execPath, [CLI, "verify", ...words], {
    input,
    encoding: "utf8",
  });
  return { lines: stdout.split("\n").slice(0, -1), stderr, status };
}

it("wigner verify CALL FORMULA gives an object for bad input in JSON", () => {
  const { lines, stderr, status } = verify("", "w6f(1,1,1,1,1,1)", "1/", "--format", "json");
  const message = "Expected a number, a variable or a bracket, but found the end.";
  expect(lines.map((line) => JSON.parse(line))).toEqual([{ call: "w6f(1,1,1,1,1,1)", kind: "error", message }]);
  expect([stderr, status]).toEqual([expect.stringContaining(message), 2]);
});

describe("wigner verify FILE", () => {
  it("gives a verdict a row, and then counts", () => {
    expect(verify(`# mine\n${RIGHT}\n\n${JSON.stringify({ ...SIX_J, where: "s=a+b+c" })}\n`, "-")).toEqual({
      lines: ["line 2: w3f(j,j,0,m,-m,0): proved equal", "line 4: w6f(a,b,c,0,c,b): proved equal", "In all: 2 proved"],
      stderr: "",
      status: 0,
    });
  });

  it("exits with 1 for a difference", () => {
    expect(verify(`${WRONG}\n${RIGHT}`, "-")).toMatchObject({
      lines: [
        expect.stringMatching(/^line 1: w3f\(j,j,0,m,-m,0\): different at j = 1\/2, m = -?1\/2; symbol: .*; formula: /),
        expect.stringMatching(/^line 2: .* proved equal$/),
        "In all: 1 proved, 1 different",
      ],
      status: 1,
    });
  });

  it("exits with 2 for a bad row, and checks the others", () => {
    const { lines, stderr, status } = verify(`w6f(1,1,1,1,1,1) = 1/\n${WRONG}`, "-", "--format", "json");
    const message = "Expected a number, a variable or a bracket, but found the end.";
    expect(lines.map((line) => JSON.parse(line))).toEqual([
      { call: "w6f(1,1,1,1,1,1)", kind: "error", message, line: 1 },
      expect.objectContaining({ call: "w3f(j,j,0,m,-m,0)", verdict: "different", line: 2 }),
    ]);
    expect(stderr).toBe(`wigner: line 1: ${message}\n  1/\n    ^\nIn all: 0 proved, 1 different, 1 bad\n`);
    expect(status).toBe(2);
  });

  it("reads a file with brackets in its name, and adds --where to each row", () => {
    const folder = mkdtempSync(join(tmpdir(), "wigner-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, "formulas (2)");
    writeFileSync(path, `\ufeffcall\tformula\r\n${SIX_J.call}\t${SIX_J.formula}\r\n`, "utf16le");
    expect(verify("", path, "--where", "s=a+b+c").lines.at(-1)).toBe("In all: 1 proved");
  });

  it("reads a JSON array on one line that is longer than a formula may be", () => {
    const rows = Array(30).fill({ call: "w6f(1,1,1,1,1,1)", formula: "1/6", note: "x".repeat(5000) });
    expect(verify(JSON.stringify(rows), "-").lines.at(-1)).toBe("In all: 30 proved");
  });

  it.each([
    ["w3f(j,j,0,m,-m,0)", /^wigner: The formula is missing\. Write wigner verify "CALL" "FORMULA"/],
    [RIGHT, /^wigner: The call and the formula are two operands\./],
    ["formulas(2).txt", /^wigner: Cannot read formulas\(2\)\.txt: there is no such file/],
    ["-", /^wigner: The file has no formula to check\./],
  ])("says what is wrong with %s alone", (word, message) => {
    expect(verify("# nothing\n", word)).toEqual({ lines: [], stderr: expect.stringMatching(message), status: 2 });
  });
});
