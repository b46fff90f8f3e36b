import { describe, expect, it } from "vitest";
import { Calls } from "../../../src/input/files/kinds/call-rows.js";
import { symbolNamed } from "../../../src/input/notation/catalog.js";
import { Claims } from "../../../src/input/files/kinds/claim-rows.js";
import { ArgumentColumns } from "../../../src/input/files/kinds/column-rows.js";
import { refusal, rowsOf } from "../helpers.js";

const shown = ({ line, call, problem }) => (problem ? `${line}: ${problem}` : call);

function columns(text, { symbol = "3j", doubled = false, notes = [] } = {}) {
  return rowsOf(new ArgumentColumns(symbolNamed(symbol), doubled), text, { notes }).map(shown);
}

describe("a file of calls", () => {
  it.each([
    "w3f(1,1,0,0,0,0)",
    "# a comment\n\n  \nw3f(1,1,0,0,0,0)  # another",
    'sep=;\ncall;;\n"# a, comment";;\n;;\n"w3f(1,1,0,0,0,0)";;',
    ',"w3f(1,1,0,0,0,0)",,',
    "w3f(1,1,0,0,0,0)\t\t",
    "w3f(1;1;0;0;0;0);;",
    "w3f(1\t1\t0\t0\t0\t0)",
    '"w3f(1","1","0","0","0","0)",""',
    'id,Call,note\n7,"w3f(1,1,0,0,0,0)","a, b"',
    "id,call\n7,w3f(1,1,0,0,0,0)",
    "```text\nw3f(1,1,0,0,0,0)\n```",
  ])("has one call in %j", (text) => {
    expect(rowsOf(new Calls(), text).map(shown)).toEqual(["w3f(1,1,0,0,0,0)"]);
  });

  it("passes over nothing that may have been meant as a call", () => {
    expect(rowsOf(new Calls(), '#NAME?\ntitle\n"w3f(1,\nw3f(1,5;1;1)').map(shown)).toEqual([
      "#NAME?",
      "title",
      "3: A quotation mark is not closed.",
      "w3f(1,5;1;1)",
    ]);
  });
});

describe("a file of columns", () => {
  const CALL = "w3f(3/2,1,1/2,1/2,-1,1/2)";
  const ROW = "1.5,1,0.5,0.5,-1,0.5";

  it.each([
    ROW,
    "3/2, 1, ½, +1/2, −1, .5",
    "1,5;1;0,5;0,5;-1;0,500",
    "1,5\t1\t0,5\t0,5\t-1\t0,5",
    "1,5 1 0,5 0,5 -1 0,5",
    '"1,5","1","0,5","0,5","-1","0,5"',
    "1 1/2\t1\t 1/2\t'1/2\t-1\t1/2",
    '1 1/2,1,="1/2",1/2,-1,1/2',
    "   1.500   1.000   0.500   0.500  -1.000   0.500",
    " 1.5D0 0.1E+01 5.0000000000000000E-001 0.5d+00 -1. 5e-1",
    "1.5 1 0.5\t0.5 -1 0.5",
    "1.5,\t1,\t0.5,\t0.5,\t-1,\t0.5",
    `,${ROW},,\n,,,,,,,`,
    `${ROW};;;`,
    `${ROW}  # stretched`,
    "sep=;\r\n1,5;1;0,5;0,5;-1;0,5",
    `Some 3j symbols,,,,,\n\nj1,j2,j3,m1,m2,m3\n${ROW}`,
    " Table of 3-j symbols\n J1 J2 J3 M1 M2 M3\n ------------\n 1.5 1 .5 .5 -1 .5\n\f\n J1 J2 J3 M1 M2 M3",
    `# the values of j1 j2 j3 m1 m2 m3\n${ROW}`,
    "| j1 | j2 | j3 | m1 | m2 | m3 |\n|---|---|---|---|---|---|\n| 1.5 | 1 | .5 | .5 | -1 | .5 |",
    "j1,m1,j2,m2,j3,m3\n1.5,0.5,1,-1,0.5,0.5",
    "l_1 m_1 l_2 m_2 L M\n1.5 0.5 1 -1 0.5 0.5",
    "# j₁ m₁ j₂ m₂ j₃ m₃\n1.5 0.5 1 -1 0.5 0.5",
    "# columns: j1 j2 j3 m1 m2 m3 value\n1.5 1 0.5 0.5 -1 0.5 0.2887",
    'id,m3,m2,m1,j3 (hbar),j2,j1,note\n7,0.5,-1,0.5,0.5,1,1.5,"a; b, c"',
  ])("gives the same call for %j, without a word", (text) => {
    const notes = [];
    expect([columns(text, { notes }), notes]).toEqual([[CALL], []]);
  });

  it("finds the columns of cg under SymPy's names", () => {
    expect(columns("j1,j2,j3,m1,m2,m3\n1,2,3,4,5,6", { symbol: "cg" })).toEqual(["cg(1,4,2,5,3,6)"]);
  });

  it.each([
    ["6j", "a,b,c,d,e,f"],
    ["6j", "j1,j2,j12,j3,J,j23"],
    ["6j", "j1 j2 j3 l1 l2 l3"],
  ])("reads %s under %s from left to right, and says so", (symbol, header) => {
    const notes = [];
    expect(columns(`${header}\n1,2,3,4,5,6`, { symbol, notes })).toEqual(["w6f(1,2,3,4,5,6)"]);
    expect(notes).toEqual([`1: "${header}" is taken for a header; the columns are read as j1, j2, j3, j4, j5, j6.`]);
  });

  it("says when it takes a line with a number for a title", () => {
    const notes = [];
    expect(columns(`Table 3\n${ROW}`, { notes })).toEqual([CALL]);
    expect(notes).toEqual(['1: "Table 3" is taken for a title.']);
  });

  it.each([",", ";", "\t"])("takes no labelled row for a title where there is no header, between %j", (separator) => {
    const labelled = ["run #1", 1, 1, 0, 0, 0, 0].join(separator);
    const refused = expect.stringMatching(/w3f takes 6 columns/);
    expect(columns(`${labelled}\n${labelled}\n${ROW}`)).toEqual([refused, refused, CALL]);
  });

  it("follows each header of files that were joined, also after a bad line", () => {
    const swapped = "j1,m1,j2,m2,j3,m3\n1.5,0.5,1,-1,0.5,0.5";
    expect(columns(`${ROW}\n${swapped}\n# j1 j2 j3 m1 m2 m3\n${ROW}\n${swapped}`)).toEqual(Array(4).fill(CALL));
    expect(columns(`1\n${swapped}`)).toEqual([expect.stringMatching(/^1: w3f takes 6 columns/), CALL]);
  });

  it.each([
    ["1,1,1,0,0", "w3f takes 6 columns (j1, j2, j3, m1, m2, m3), but the row has 5."],
    [
      "1,5,1,1,0,0,0",
      "w3f takes 6 columns (j1, j2, j3, m1, m2, m3), but the row has 7. With other columns, a header must name these.",
    ],
    ["x,1,1,0,0,0", 'j1 must be a number, not "x".'],
    ["one two 1 0 0 0", 'j1 must be a number, not "one".'],
    ["j j 0 m -m 0", 'j1 must be a number, not "j".'],
    ["NA,NA,NA,NA,NA,NA", 'j1 must be a number, not "NA".'],
    ["#N/A,1,1,0,0,0", 'j1 must be a number, not "#N/A".'],
    ["**** 1 1 0 0 0", 'j1 must be a number, not "****".'],
    ["3*1 1 1 0 0 0", 'j1 must be a number, not "3*1".'],
    ["1,,1,0,0,0", "j2 is empty."],
    ["Jan-02,1,1,0,0,0", 'j1 must be a number, not "Jan-02". A spreadsheet may have turned a fraction into a date.'],
    ["1.500;1;1;0;0;0", 'j1, "1.500", is ambiguous: write 1500 or 1.5.'],
    ["1,500\t1\t1\t0\t0\t0", 'j1, "1,500", is ambiguous: write 1500 or 1.5.'],
    ['"1,1,1,0,0,0', "A quotation mark is not closed."],
  ])("does not take the bad row %j for a header", (row, message) => {
    expect(columns(`${row}\n${ROW}\n${row}`)).toEqual([`1: ${message}`, CALL, `3: ${message}`]);
  });

  it("refuses a row that does not fit its header", () => {
    expect(columns("id,j1,j2,j3,m1,m2,m3\n1,1,0,0,0,0\n1,1,5,1,1,0,0,0")).toEqual([
      "2: The header has 7 columns, but the row has 6.",
      "3: The header has 7 columns, but the row has 8.",
    ]);
  });

  it("does not round a number to a half-integer", () => {
    expect(columns("1.50000000000000000001 1.4999999 1D-999 0 0 0")).toEqual([
      "w3f(1.50000000000000000001,1.4999999,1.0e-999,0,0,0)",
    ]);
  });

  const ORDER = "The header does not follow the order of w3f. Name the columns j1, j2, j3, m1, m2, m3, in any order.";
  it.each([
    ["ja,ma,jb,mb,jc,mc", ORDER],
    ["j2,j1,k,m2,m1,q", ORDER],
    ["# we list j1 m1 j2 m2 j3 m3", ORDER],
    ["j1,j2,j3,m1,m2,m3,j1", "Two columns stand for j1."],
    ["2j1,2j2,2j3,2m1,2m2,2m3", "The header says that the columns hold 2j. Add --doubled."],
    ["two_ja two_jb two_jc two_ma two_mb two_mc", "The header says that the columns hold 2j. Add --doubled."],
  ])("stops at the header %j", (header, message) => {
    expect(refusal(() => columns(`\n${header}\n${ROW}`))[0]).toBe(`line 2: ${message}`);
  });

  it("takes a doubled header with doubled arguments", () => {
    expect(columns("2*j1,2*m1,2*j2,2*m2,2*j3,2*m3\n1,2,3,4,5,6", { doubled: true })).toEqual(["w3f(1,3,5,2,4,6)"]);
  });
});

describe("a file of calls and formulas", () => {
  const CLAIM = { call: "w6f(a,b,c,0,c,b)", formula: "(-1)^s/max(1,2)", where: ["s=a+b+c"] };
  const { call, formula } = CLAIM;
  const JSON_LINE = JSON.stringify({ source: "a {book} [1]", ...CLAIM });
  const claims = (text) => rowsOf(new Claims(), text);

  it.each([
    JSON_LINE,
    JSON.stringify({ Call: call, Formula: formula, where: "s=a+b+c" }),
    JSON.stringify([{ call, formula, where: { s: "a+b+c" } }], null, 2),
    `[${JSON_LINE}]`,
    `${call} = ${formula} where s=a+b+c`,
    `${call}\t== ${formula}, where s=a+b+c;  # Edmonds`,
    `"${call} = ${formula} where s=a+b+c",,`,
    `${call} = ${formula} where s=a+b+c`.replaceAll(",", ";"),
    `${call}\t${formula}\ts=a+b+c`,
    `${call},${formula},s=a+b+c`,
    `"${call}";"${formula}";s=a+b+c`,
    `My formulas\nwhere,note,formula,call\ns=a+b+c,"x=1, ""y""","${formula}","${call}"`,
    `sep=;\n"Call";"Formula";"Where"\n${call};${formula};s=a+b+c\n;;`,
  ])("has the same row in %j", (text) => {
    expect(claims(text)).toEqual([{ line: expect.any(Number), ...CLAIM }]);
  });

  it("finds the equals sign after a prompt and a keyword argument", () => {
    expect(claims("In[1]:= wigner_6j(1,1,1,1,1,1,prec=None) = 1/6")[0].formula).toBe("1/6");
  });

  it("goes on after a bad JSON object", () => {
    const lines = ['{"call": "w3f(', JSON_LINE, '{"call": "x"}', '{"call": "x", "formula": 0.1}', JSON_LINE];
    expect(claims(lines.join("\n")).map(shown)).toEqual([
      "1: The object that starts here is not valid JSON.",
      call,
      "3: The row has no formula.",
      '4: "formula" must be a text.',
      call,
    ]);
  });

  it("notices an array that is cut short, or holds something else", () => {
    expect(claims(`[\n${JSON_LINE},\n7,\n${JSON_LINE},`).map(shown)).toEqual([
      call,
      '3: Expected a JSON object, but found "7,".',
      call,
      '1: The JSON array has no closing "]".',
    ]);
  });

  it("refuses a formula that a decimal comma cuts in two", () => {
    expect(claims(`"${call}",0,5\ncall,formula\n"${call}",0,5`).map(shown)).toEqual([
      "1: With other columns than call, formula and where, a header must name them.",
      "3: The header has 2 columns, but the row has 3. Put a cell with a separator in it in quotes.",
    ]);
  });
});
