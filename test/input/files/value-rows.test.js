import { expect, test } from "vitest";
import { ValueColumns } from "../../../src/input/files/kinds/value-rows.js";
import { symbolNamed } from "../../../src/input/notation/catalog.js";
import { wigner } from "../../support/cli.js";
import { refusal, rowsOf } from "../helpers.js";

const read = (text) =>
  rowsOf(new ValueColumns(symbolNamed("3j"), false), text).map((row) => row.problem ?? `${row.call} ${row.formula}`);

test.each([
  ["  1.0  1.0  0.0  1.0 -1.0  0.0  0.5774D+00", "0.5774D+00"],
  [" 1.0 1.0 0.0 1.0-1.0 0.0-0.5774E+00", "-0.5774E+00"],
  ["1 1 0 1 -1 0 0.5774-105", "0.5774E-105"],
  ["1 1 0 1 -1 0 = sqrt(3)/3", "sqrt(3)/3"],
  ["1;1;0;1;-1;0;5,774E-01;;", "5.774E-01"],
  ["3j symbols\na b c x y z w\n1 1 0 1 -1 0 .5774", ".5774"],
  ["# j1 m1 j2 m2 j3 m3 3j\n1 1 1 -1 0 0 .5774 # checked", ".5774"],
  ["mine,j1,j2,j3,m1,m2,m3\n0.5774,1,1,0,1,-1,0", "0.5774"],
  ["id,j1,j2,j3,m1,m2,m3,mine\n7,1,1,0,1,-1,0,0.5774", "0.5774"],
  ["j1,j2,j3,m1,m2,m3,seconds,Value\n1,1,0,1,-1,0,0.01,0.5774", "0.5774"],
  ["j1,j2,j3,m1,m2,m3,exact,decimal\n1,1,0,1,-1,0,1/sqrt(3),0.5774", "1/sqrt(3) = 0.5774"],
])("%j has one value", (text, formula) => expect(read(text)).toEqual([`w3f(1,1,0,1,-1,0) ${formula}`]));

test.each([
  ["1 1 0 1 -1 0 ********", /did not fit its Fortran format/],
  ["1 1 0 1 -1 0********", /did not fit its Fortran format/],
  ["1 1 0 1 -1 0 NaN", /must be a number, not "NaN"/],
  ["1 1 0 1 -1 0", /takes 7 columns \(j1, j2, j3, m1, m2, m3, value\), but the row has 6/],
  ["9 1 1 0 1 -1 0 0.5774", /but the row has 8/],
  ["j1,j2,j3,m1,m2,m3,value\n1,1,0,1,-1,0,", /The value is empty/],
])("%j is a bad row, and the next is read", (text, problem) =>
  expect(read(`${text}\n1,1,0,0,0,0,-0.58`)).toEqual([expect.stringMatching(problem), "w3f(1,1,0,0,0,0) -0.58"]),
);

test("the column of values is not guessed", () =>
  expect(refusal(() => read("j1,j2,j3,m1,m2,m3,old,new\n1,1,0,1,-1,0,0.5,0.6"))[0]).toMatch(/Name it "value"/));

test("the command line counts a table's verdicts", () => {
  const input = "ta,tb,tc,td,te,tf,val\n2,2,2,2,2,2,0.166666669\n1,1,0,1,1,0,-0.5\n4,4,4,4,4,4,0.0428571\n";
  const { status, stdout } = wigner(["verify", "-", "--symbol", "6j", "--doubled", "--tolerance", "1e-8"], { input });
  expect(status).toBe(1);
  expect(stdout.split("\n")).toEqual([
    "line 2: w6f(2,2,2,2,2,2): agrees to within the tolerance 1e-8",
    "line 3: w6f(1,1,0,1,1,0): proved equal",
    "line 4: w6f(4,4,4,4,4,4): different; symbol: -3/70; formula: 0.0428571; off by -1",
    "In all: 1 proved, 1 agree as decimals, 1 different",
    "",
  ]);
});
