import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { describe, expect, it, onTestFinished } from "vitest";

const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const SIXTH = "w6f(1,1,1,1,1,1)";

function batch(input, ...flags) {
  const { stdout, stderr, status } = spawnSync(process.execPath, [CLI, "batch", "-", ...flags], { input });
  return { lines: String(stdout).split("\n").slice(0, -1), stderr: String(stderr), status };
}

function start(nodeFlags, ...flags) {
  const child = spawn(process.execPath, [...nodeFlags, CLI, "batch", "-", ...flags]);
  onTestFinished(() => child.kill());
  return child;
}

describe("wigner batch", () => {
  it("prints a factor by the abbreviations and projections of its own call, whatever came before", () => {
    const calls = ["w6f(a,b,c,1,c,b+1)", "w6f(a,b,d,1,d,b+1)*(a+b+c+2)", "w3f(S,S,1,M,-M-1,1)", "w3f(M,M,1,S,-S-1,1)"];
    expect(batch(calls.join("\n")).lines).toEqual(calls.flatMap((call) => batch(call).lines));
  });

  it("gives calls that a symmetry relates the same lines in any order", () => {
    const calls = [
      "w6f(a,b,c,2,c+1,b)",
      "w6f(a,b,c,2,c,b-1)",
      "gaunt(j+1,j,1,m,-m-1,1)",
      "w3f(j+1,j,1,m,-m-1,1)",
      "w3f(j-1,j,1,m,-m+1,-1)",
      "cg(j+1,m,j,-m+1,1,1)",
    ];
    const linesOf = (order) => batch(order.join("\n"), "--format", "json").lines;
    const lines = linesOf(calls);
    expect(lines.map((line) => JSON.parse(line).kind)).toEqual(calls.map(() => "formula"));
    expect(linesOf(calls.toReversed()).reverse()).toEqual(lines);
  });

  it("gives a bad line an error line and a message, and goes on", () => {
    const { lines, stderr, status } = batch(`${SIXTH}\n\n# note\nw6f(1,1/3,1,1,1,1)\n${SIXTH}`, "--format", "json");
    const message = 'Argument 2 (j2) of w6f must be an integer or a half-integer, not "1/3".';
    const good = expect.objectContaining({ call: SIXTH, kind: "exact", text: "1/6", value: 1 / 6 });
    expect(lines.map((line) => JSON.parse(line))).toEqual([
      good,
      { call: "w6f(1,1/3,1,1,1,1)", kind: "error", message, line: 4 },
      good,
    ]);
    expect(stderr).toBe(`wigner: line 4: ${message}\n  w6f(1,1/3,1,1,1,1)\n        ^\n`);
    expect(status).toBe(2);
  });

  it.each([
    ["text", expect.stringMatching(/^error: Expected a bra-ket/)],
    ["plain", expect.stringMatching(/^# error: Expected a bra-ket/)],
    ["latex", "\\text{error in line 2}"],
    ["html", '<span class="error">error in line 2</span>'],
    ["mathml", "<math><merror><mtext>error in line 2</mtext></merror></math>"],
    ["sympy", "nan  # error in line 2"],
    ["mathematica", "$Failed (* error in line 2 *)"],
    ["maple", "FAIL  # error in line 2"],
  ])("writes one line a call in %s", (format, error) => {
    const { lines } = batch("cg(j,m,1/2,q,j+1/2,m+q)\n<b>\nw6f(a,b,c,2,c,b)\n", "--format", format);
    expect(lines).toEqual([expect.any(String), error, expect.any(String)]);
  });

  it("puts in the values that each line has variables for, and names one that none has", () => {
    const calls = `w3f(j,j,0,0,0,0)\nw3f(l,l,0,m,-m,0)\n${SIXTH}`;
    expect(batch(calls, "--at", "j=4,l=12,m=1,k=0", "--format", "plain")).toEqual({
      lines: ["1/3", "-1/5", "1/6"],
      stderr: "wigner: No line has the variable k of --at.\n",
      status: 0,
    });
  });

  it("refuses bad options before it reads a line", () => {
    expect(batch(SIXTH, "--at", "j=1/")).toMatchObject({ lines: [], status: 2 });
    expect(batch(SIXTH, "--symbol", "7j")).toMatchObject({
      lines: [],
      stderr: expect.stringContaining(`Unknown symbol "7j"`),
      status: 2,
    });
  });

  it("reads a spreadsheet in UTF-16 and a program's doubled columns as Lai's 6j symbol", () => {
    const expected = { lines: ["333*sqrt(57)/68068"], stderr: "", status: 0 };
    const sheet = Buffer.from("\ufeffsep=;\r\nj1;j2;j3;j4;j5;j6\r\n6;7;3;6,5;6,5;4,5\r\n;;;;;\r\n", "utf16le");
    expect(batch(sheet, "--symbol", "6j", "--format", "plain")).toEqual(expected);
    expect(batch("  12  14   6  13  13   9\n", "--symbol", "6j", "--doubled", "--format", "plain")).toEqual(expected);
  });

  it("writes one number a line as doubles, with NaN for a row that has none", () => {
    const rows = "1 1 1 1 1 1\n2 2 2 2 2 2\n1 1 x 1 1 1\n1 1 5 1 1 1\n1 1 1 0.5 1/2 0.5D0\n";
    expect(batch(rows, "--symbol", "6j", "--format", "double")).toEqual({
      lines: [1 / 6, -3 / 70, NaN, 0, -1 / 3].map(String),
      stderr: 'wigner: line 3: j3 must be a number, not "x".\n',
      status: 2,
    });
    const calls = `${SIXTH}\nw3f(j,j,0,0,0,0)\nw3f(l,l,0,0,0,0)\n6*${SIXTH}`;
    expect(batch(calls, "--format", "double", "--at", "j=4")).toEqual({
      lines: [1 / 6, 1 / 3, NaN, 1].map(String),
      stderr: "wigner: line 3: The format double is for numbers, but this is a formula. Give a value for l.\n",
      status: 2,
    });
    expect(batch(`${SIXTH}\n${SIXTH}`, "--format", "double", "--digits", "3").lines).toEqual(["0.167", "0.167"]);
  });

  it("fails on a file that has only words", () => {
    expect(batch("Dear reader\n")).toEqual({
      lines: [],
      stderr: 'wigner: line 1: "Dear reader" is taken for a title.\nwigner: The file has no call to work out.\n',
      status: 2,
    });
  });

  it("says why it cannot read a file", () => {
    const run = (path) => spawnSync(process.execPath, [CLI, "batch", path], { encoding: "utf8" });
    expect(run("no-such-file")).toMatchObject({
      stderr: "wigner: Cannot read no-such-file: there is no such file or folder.\n",
      status: 2,
    });
    expect(run(".")).toMatchObject({ stderr: "wigner: Cannot read .: it is a folder.\n", status: 2 });
  });

  it("refuses a line or a symbol past the limits, and goes on", () => {
    const calls = ["1".repeat(2_000_000), `w6f(${Array(6).fill("1e12")})`, SIXTH];
    expect(batch(calls.join("\n"), "--format", "plain").lines).toEqual([
      "# error: The line has more than 100000 characters.",
      expect.stringMatching(/^# error: .*too large/),
      "1/6",
    ]);
  });

  it("answers each line before the next one comes", async () => {
    const child = start([], "--format", "plain");
    const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
    for (const [call, value] of [
      [SIXTH, "1/6"],
      ["w3f(4,4,0,0,0,0)", "1/3"],
    ]) {
      child.stdin.write(`${call}\n`);
      expect((await answers.next()).value).toBe(value);
    }
    child.stdin.end();
    expect(await once(child, "exit")).toEqual([0, null]);
  });

  it("streams more rows than its memory would hold", async () => {
    const child = start(["--max-old-space-size=16"], "--symbol", "6j", "--format", "plain");
    child.stdin.end(`j1,j2,j3,j4,j5,j6,note\n${`1,1,1,1,1,1,${"x".repeat(1000)}\n`.repeat(40_000)}`);
    expect(await text(child.stdout)).toBe("1/6\n".repeat(40_000));
  });

  it("ends quietly when its reader has gone, though more input may come", async () => {
    const child = start([]);
    child.stdin.write(`${SIXTH}\n`);
    await once(child.stdout, "data");
    child.stdout.destroy();
    await once(child.stdout, "close");
    child.stdin.write(`${SIXTH}\n`);
    expect(await Promise.all([text(child.stderr), once(child, "exit")])).toEqual(["", [0, null]]);
  });
});

it("notes on the order of arguments are few, and each row is answered once", () => {
  const input = "w6f(1,1,1,1,1,1)\n<1 1 1 1|2 2>\n".repeat(6);
  const { lines, stderr } = batch(input, "--format", "plain");
  expect(lines).toEqual(Array(6).fill(["1/6", "1"]).flat());
  expect(stderr.match(/line \d+/g)).toEqual(["line 2", "line 4", "line 6", "line 8"]);
});
