import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formatTable, table } from "../../../src/index.js";
import { Calls } from "../../../src/input/files/kinds/call-rows.js";
import { Claims } from "../../../src/input/files/kinds/claim-rows.js";
import { ArgumentColumns } from "../../../src/input/files/kinds/column-rows.js";
import { Sheet } from "../../../src/input/files/sheet.js";
import { symbolNamed } from "../../../src/input/notation/catalog.js";
import { rowsOf } from "../helpers.js";

const callFor = (n) => `w6f(${n},1,1,1,1,1)`;
const [ONE, TWO] = [callFor(1), callFor(2)];
const UNCLOSED = "A quotation mark is not closed.";

const widened = (cells) => [...cells, "", "surplus"];

/** For each kind: its header's names, the cells of the row that stands for `callFor(n)`, and a way to spoil a row. */
const KINDS = {
  calls: { create: () => new Calls(), names: ["call"], cells: (n) => [callFor(n)], damaged: widened },
  formulas: {
    create: () => new Claims(),
    names: ["call", "formula"],
    cells: (n) => [callFor(n), "1/6"],
    damaged: widened,
  },
  arguments: {
    create: () => new ArgumentColumns(symbolNamed("6j"), false),
    names: ["j1", "j2", "j3", "j4", "j5", "j6"],
    cells: (n) => [String(n), "1", "1", "1", "1", "1"],
    damaged: (cells, start) => cells.with(start, "x"),
  },
};

function read(kind, text) {
  const notes = [];
  const rows = rowsOf(KINDS[kind].create(), text, { notes });
  return { rows: rows.map(({ line, call, problem }) => `${line}: ${problem ?? call}`), notes };
}

describe("every data row gives one result or one error, in order, whatever its labels hold", () => {
  const PIECES = [
    ...`# #2 ; | , " "" ' ( ) [ ] { } = --- \`\`\` sep=; call formula j1 Table run 1 1,5 λ |a> #N/A`.split(" "),
    ...[" ", " #", "\t", "\n", "\r\n", "\n\n", "\u2028", "\u0085", ONE, "1,1,1,1,1,1", '{"call": "x"}'],
  ];
  const label = fc.oneof(fc.string(), {
    weight: 5,
    arbitrary: fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((pieces) => pieces.join("")),
  });
  const file = fc.record({
    separator: fc.constantFrom(",", ";", "\t", "|"),
    end: fc.constantFrom("\n", "\r\n"),
    quotesAll: fc.boolean(),
    title: fc.constantFrom(undefined, "Line strengths", "Table 3; see text", "Levels of iron,\nas measured"),
    before: fc.nat(2),
    after: fc.nat(2),
    rows: fc.array(fc.record({ labels: fc.tuple(label, label, label, label), isBad: fc.boolean() }), { maxLength: 5 }),
    size: fc.constantFrom(1, 2, Infinity),
  });

  it.each(Object.keys(KINDS))("in a sheet of %s", (name) => {
    const kind = KINDS[name];
    const property = fc.property(file, ({ separator, end, quotesAll, title, before, after, rows, size }) => {
      fc.pre(before + after > 0);
      // As RFC 4180 has it.
      const needsQuotes = (cell) => quotesAll || cell.includes(separator) || /["\r\n]/.test(cell);
      const written = (cells) =>
        cells.map((cell) => (needsQuotes(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(separator) + end;
      const among = (labels, cells) => [...labels.slice(0, before), ...cells, ...labels.slice(2, 2 + after)];
      let text = (title ? written([title, ""]) : "") + written(among(["name", "tag", "note", "source"], kind.names));
      const expected = rows.map(({ labels, isBad }, n) => {
        const line = text.split(/\r\n|[\n\u2028\u0085]/).length;
        text += written(isBad ? kind.damaged(among(labels, kind.cells(n)), before) : among(labels, kind.cells(n)));
        return [line, isBad ? "bad" : callFor(n)];
      });
      const found = rowsOf(kind.create(), text, { size });
      expect(found.map(({ line, call, problem }) => [line, problem ? "bad" : call])).toEqual(expected);
    });
    fc.assert(property, { seed: 1940, numRuns: 300 });
  });
});

describe.each(Object.keys(KINDS))("a sheet of %s", (name) => {
  const { create, names, cells } = KINDS[name];
  const HEADER = `label;${names.join(";")}`;
  const row = (label, n) => `${label};${cells(n).join(";")}`;
  const lines = (...texts) => read(name, texts.join("\n"));

  it("tells a label that starts with # from a comment", () => {
    expect(lines(HEADER, "# measured", row("#1", 1), "# in 1963;;", row("# 2", 2))).toEqual({
      rows: [`3: ${ONE}`, `5: ${TWO}`],
      notes: ['3: This "#" is in a column of labels, so it starts no comment.'],
    });
  });

  it("has # as the name of its first column", () => {
    expect(lines(HEADER.replace("label", "#"), row("1", 1), row("#2", 2)).rows).toEqual([`2: ${ONE}`, `3: ${TWO}`]);
  });

  it("says so when no header tells that a comment is a row", () => {
    expect(lines(row("#1", 1))).toEqual({ rows: [], notes: [expect.stringMatching(/^1: .* is taken for a comment/)] });
  });

  it("has a separator or a # in the name of a column", () => {
    expect(lines(HEADER.replace("label", "run #, or |a>"), row("x", 1)).rows).toEqual([`2: ${ONE}`]);
  });

  it.each([
    ["the file's end", "b"],
    ["a quoted label", '"b"'],
  ])("loses only the row of a quote that is still open at %s", (_, label) => {
    expect(lines(HEADER, row('"a', 0), row("x", 1), row(label, 2)).rows).toEqual([
      `2: ${UNCLOSED}`,
      `3: ${ONE}`,
      `4: ${TWO}`,
    ]);
  });

  it("says so when two stray quotes join rows", () => {
    expect(lines(HEADER, row('"a', 0), row("b", 1), row('5"', 2))).toEqual({
      rows: [`2: ${TWO}`],
      notes: ["2: A cell runs on to line 4, so these lines are read as one row."],
    });
  });

  it("holds back a bounded number of lines for an open quote, and none after a whole row", () => {
    const sheet = new Sheet(create(), () => {});
    const texts = [HEADER, '"a', row('b"', 0), '"c', ...Array(300).fill(row("x", 1))];
    const counts = texts.map((text, i) => [...sheet.read([{ number: i + 1, text }])].length);
    expect(counts).toEqual([0, 0, 1, ...Array(256).fill(0), 257, ...Array(44).fill(1)]);
  });

  it("follows the headers of files that were joined", () => {
    expect(lines(HEADER, row("a", 1), `${names.join("\t")}\tlabel`, `${cells(2).join("\t")}\tb`)).toEqual({
      rows: [`2: ${ONE}`, `4: ${TWO}`],
      notes: [expect.stringMatching(/^3: .* is taken for a new header/)],
    });
  });
});

describe("a file of calls", () => {
  it.each(["Line strengths,", "Table 3: 6j symbols (Edmonds)", "Clebsch-Gordan values", "Ca+ lines", "Results"])(
    "passes over the title %j, with a note",
    (title) => {
      const notes = [`1: "${title}" is taken for a title.`];
      expect(read("calls", `${title}\n${ONE}`)).toEqual({ rows: [`2: ${ONE}`], notes });
    },
  );

  it.each(["alpha/2", "2 j m", "sqrt 2", "sixj (1,1,1,1,1,1)", "w6f(1 1 1", "alpha + beta"])("starts with %j", (call) =>
    expect(read("calls", call)).toEqual({ rows: [`1: ${call}`], notes: [] }),
  );

  it("has a call over two lines", () => {
    expect(read("calls", `"w6f(1,1,1,\n1,1,1)"\n${TWO}`).rows).toEqual(["1: w6f(1,1,1,\n1,1,1)", `3: ${TWO}`]);
  });

  it.each(['"a, b"', "a)", "[0"])("has a call without quotes after the label %s", (label) => {
    expect(read("calls", `label,call\n${label},${ONE}`).rows).toEqual([`2: ${ONE}`]);
  });

  it("is not given a header by a comment that it does not need", () => {
    expect(read("formulas", `# call, formula\n${ONE} = 1/6`).rows).toEqual([`2: ${ONE}`]);
  });
});

describe("a file of arguments", () => {
  it("has a program's own names among other columns", () => {
    expect(read("arguments", "id,ta,tb,tc,td,te,tf,val\n#7,2,1,1,1,1,1,0.5").rows).toEqual([`2: ${TWO}`]);
    expect(read("arguments", "ta,tb,tc,td,te,tf,val\n2,1,1,1,1,1,0.5").notes).toEqual([
      '1: "ta,tb,tc,td,te,tf,val" is taken for a header; ta, tb, tc, td, te, tf are read as j1, j2, j3, j4, j5, j6 (for 2j, add --doubled).',
    ]);
  });

  it("does not fill up a missing parameter from the next column", () => {
    expect(read("arguments", "n,j1,j2,j3,j4,j5,value\n1,1,1,1,1,1,0.5").rows).toEqual([
      expect.stringMatching(/^2: w6f takes 6 columns/),
    ]);
  });

  it("has labels between spaces, and a comment after them", () => {
    const text = 'name j1 j2 j3 j4 j5 j6 tag\na;b 1 1 1 1 1 1 #1\n"c d" 2 1 1 1 1 1 x,y # and more';
    expect(read("arguments", text).rows).toEqual([`2: ${ONE}`, `3: ${TWO}`]);
  });

  it("notes a line of units under the header", () => {
    expect(read("arguments", `j1,j2,j3,j4,j5,j6\n${Array(6).fill("hbar")}\n1,1,1,1,1,1`)).toEqual({
      rows: [`3: ${ONE}`],
      notes: [expect.stringMatching(/^2: .* is taken for a title/)],
    });
  });
});

it("a table's CSV file is marked as UTF-8 for Excel, and is read back as a sheet of calls", () => {
  const value = table("cg 1/2");
  const [bare, document] = [false, true].map((flag) => [...formatTable(value, "csv", { document: flag })].join(""));
  expect(bare).toMatch(/^[^\ufeff]*γ/);
  expect(document).toBe(`\ufeff${bare}`);
  expect(rowsOf(new Calls(), document).map(({ call }) => call)).toEqual([...value].map(({ call }) => call));
});
