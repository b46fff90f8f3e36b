import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseCoupling } from "../../../src/input/couplings/braket.js";
import { WignerError } from "../../../src/numeric/errors.js";
import { reduceCoupling } from "../../../src/recoupling/trees/reduce.js";

const show = ({ label, children }) => (children ? `(${children.map(show)})${label}` : label);

/** What was read, with the j of each index left off. */
function read(text) {
  const { bra, ket } = parseCoupling(text);
  return `<${show(bra)}|${show(ket)}>`.replace(/j(?=\d)/g, "");
}

function errorOf(text) {
  try {
    parseCoupling(text);
  } catch (error) {
    return error;
  }
}

/** The text has a ^ before the place at which the error must point. */
function expectError(marked, message) {
  const error = errorOf(marked.replace("^", ""));
  expect(error).toBeInstanceOf(WignerError);
  expect(error.message).toMatch(message);
  expect(error.position).toBe(marked.indexOf("^"));
}

describe("bra-kets", () => {
  test("an index i is the variable j<i>", () => {
    const children = [{ label: "j1" }, { label: "j2" }];
    expect(parseCoupling("<(1,2)3|(j2,01)j3>")).toEqual({
      bra: { label: "j3", children },
      ket: { label: "j3", children: children.toReversed() },
    });
  });

  // Fack, Pitre and Van der Jeugt, section 4.2.2, and their cases G2 and F3.
  test.each([
    "<((1,2)6,(3,(4,5)7)8)9|(((1,4)10,(2,3)11)12,5)9>",
    "<(((1,2)8,((3,5)9,(6,7)10)11)12,4)13|(((1,2)14,((3,(7,5)15)16,6)17)18,4)13>",
    "<(((1,2)7,(3,4)8)9,(5,6)10)11|((3,6)12,((2,4)13,(1,5)14)15)11>",
  ])("numbers the nodes as the paper does: %s", (text) => {
    expect(read(text)).toBe(text);
    expect(read(text.replace(/\)\d+/g, ")"))).toBe(text);
  });

  test.each([
    ["<((1,2)5,3)|(1,(2,3))>", "<((1,2)5,3)4|(1,(2,3)6)4>"],
    ["<((1,2),3)|(1,(2,3)4)J>", "<((1,2)5,3)J|(1,(2,3)4)J>"],
    ["<((1,2),3)J|(1,(2,3)j_4)>", "<((1,2)5,3)J|(1,(2,3)j_4)J>"],
    ["<((2,9),4)|(2,(9,4))>", "<((2,9)10,4)11|(2,(9,4)12)11>"],
    ["<((a,b),c)|(a,(b,c))>", "<((a,b)4,c)5|(a,(b,c)6)5>"],
    ["<1|1>", "<1|1>"],
    ["<(a,b)J|(b,a)K>", "<(a,b)J|(b,a)K>"],
    ["<((a,b)a,c)J|(a,(b,c)J)J>", "<((a,b)a,c)J|(a,(b,c)J)J>"],
    ["⟨ (λ,\u00a0l_a)L′\r\n∣\t(l_a , λ) L' ⟩\n", "<(λ,l_a)L'|(l_a,λ)L'>"],
    ["\ufeff〈(j₁,e\u0301)J″|(1,é)J''〉", "<(1,é)J''|(1,é)J''>"],
    ["<(constructor,toString)x|(toString,constructor)x>", "<(constructor,toString)x|(toString,constructor)x>"],
  ])("reads %j", (text, expected) => expect(read(text)).toBe(expected));

  test.each([
    ["^", /Expected a bra-ket/],
    ["^((1,2),3)|(1,(2,3))>", /Expected "<"/],
    ["^((1,2)4,3)5|(1,(2,3)6)5", /Expected "<"/],
    ["<((1,2),3)|(1,(2,3))^", /Expected ">", but found the end/],
    ["<((1,2),3^|(1,(2,3))>", /"\)" to close the "\(" at character 2/],
    ["<((1,2),3)^)|(1,(2,3))>", /Expected "\|", but found "\)"/],
    ["<(1,2)^,3|(1,(2,3))>", /the outermost too/],
    ["<(1,2^,3)|(1,(2,3))>", /Expected "\)"/],
    ["<(1 ^2)|(1,2)>", /Expected ","/],
    ["<(1,^)|(1,2)>", /Expected a label or "\("/],
    ["<(1,2)|(1,2)>^x", /nothing after/],
    ["<((1,2),^1)|(1,(2,3))>", /leaf j1 occurs twice in the bra/],
    ["<((1,2),3)|(1,(3,^j3))>", /leaf j3 occurs twice in the ket/],
    ["<((1,2),3)|(1,(2,^4))>", /j4 is a leaf of the ket, but not of the bra/],
    ["<((1,2),^3)|(1,2)>", /j3 is a leaf of the bra, but not of the ket/],
    ["<(1,2)^0|(1,2)0>", /values are put in afterwards/],
    ["<(l,1^/2)j|(1/2,l)j>", /values are put in afterwards/],
    ["<(1,^_a)|(1,_a)>", /starts with a letter/],
    ["<(1,^2j)|(1,2j)>", /starts with a letter/],
    ["<(1,^99999999999999999999999)|(1,2)>", /An index must be/],
    ["<(a,b)^😀|(a,b)>", /Unexpected character "😀"/],
  ])("points at the fault in %s", expectError);
});

describe("lists of triads", () => {
  test.each([
    "1 2 5; 3 4 6; 5 6 7 | 1 3 8; 2 4 9; 8 9 7",
    "(1,2,5),(3,4,6),(5,6,7) | (1,3,8),(2,4,9),(8,9,7)",
    "[[1,2,5],[3,4,6],[5,6,7]], [[1,3,8],[2,4,9],[8,9,7]]",
    "{1 2 5}{3 4 6}{5 6 7}|{1 3 8}{2 4 9}{8 9 7}",
    "1 2 5, 3 4 6, 5 6 7 | 1 3 8, 2 4 9, 8 9 7",
    "1 2 5\r\n3 4 6\r\n5 6 7\r\n\r\n1 3 8\r\n2 4 9\r\n8 9 7\r\n",
    "5 6 7; 3 4 6; j1 j2 j5 | 2 4 9; 8 9 7; 1 3 8",
    "  9  3\n  1  2  5  3  4  6  5  6  7\n  1  3  8  2  4  9  8  9  7\n",
    "9\n4\n1 2 5\n3 4 6\n5 6 7\n1 3 8\n2 4 9\n8 9 7",
    "9 3 1 2 5 3 4 6 5 6 7 1 3 8 2 4 9 8 9 7",
    "9,3; 1,2,5; 3,4,6; 5,6,7 | 1,3,8; 2,4,9; 8,9,7",
  ])("reads %j", (text) => expect(read(text)).toBe("<((1,2)5,(3,4)6)7|((1,3)8,(2,4)9)7>"));

  test("takes names, and different totals", () => {
    expect(read("l s J | s l J'")).toBe("<(l,s)J|(s,l)J'>");
  });

  test.each([
    ["1 2 4; ^4 3; | 2 3 6; 1 6 5", /three labels, but this one has 2/],
    ["(1,2,4),(^4,3) | (2,3,6),(1,6,5)", /three labels/],
    ["1 2 4; 4 3 5; 2 3 6^", /as many triads/],
    ["1 2 3 |^", /the triads of the ket/],
    ["^| 1 2 3", /the triads of the bra/],
    ["1 2 3 | 1 2 3 ^| 1 2 3", /only one/],
    ["(1 2 3^] | (1 2 3)", /Expected "\)"/],
    ["(1 2 3 | (1 2 3)^", /Expected "\)"/],
    ["1 2 4; ^2 3 5 | 2 3 6; 1 6 5", /bra, j2 is coupled twice/],
    ["1 2 5; 3 4 ^5 | 1 2 5; 3 4 6", /j5 is the result of two triads/],
    ["1 2 ^5; 3 4 6 | 1 2 5; 3 4 6", /j5 is not coupled into the total j6/],
    ["1 2 ^1 | 1 2 3", /no total/],
    ["1 2 3; 4 5 6; 6 7 ^4 | 1 2 3", /j4 is not coupled into/],
    ["1 2 3 | 1 ^4 3", /j4 is a leaf of the ket/],
    ["^8 1\n1 2 3\n2 1 3", /have 3 momenta, not 8/],
    ["3 ^5\n1 2 3\n2 1 3", /couplings on each side, not 5/],
  ])("points at the fault in %j", expectError);
});

describe("limits", () => {
  const chain = (leaves) => Array.from({ length: leaves }, (_, i) => i + 1).reduce((tree, leaf) => `(${tree},${leaf})`);
  const triads = (leaves) => Array.from({ length: leaves - 1 }, (_, i) => `x${i} y${i} x${i + 1}`).join(";");

  test("50 leaves are read, and 51 are refused", () => {
    for (const textOf of [(n) => `<${chain(n)}|${chain(n)}>`, (n) => `${triads(n)}|${triads(n)}`]) {
      expect(errorOf(textOf(50))).toBeUndefined();
      expect(errorOf(textOf(51)).message).toMatch(/at most 50 momenta/);
    }
  });

  test("deep nesting and long texts are refused", () => {
    expect(errorOf(`<${"(".repeat(9000)}1`).message).toMatch(/at most 50 momenta/);
    expect(errorOf(`<1|1>${" ".repeat(10_000)}`).message).toMatch(/at most 10000 characters/);
  });
});

describe("any string gives a formula or a WignerError with a place", () => {
  const piece = fc.constantFrom(..."<>|(),;[]\n 12345a'", "(1,2)", "(3,4)", "1 2 3", "3 4 5", "");
  const valid = fc.constantFrom(
    "<((1,2)5,(3,4))7|((1,3),(2,4)9)>",
    "9 3\n1 2 5;3 4 6;5 6 7|(1,3,8)(2,4,9)(8,9,7)",
    "1 2 3|2 1 3",
  );
  const damaged = fc
    .tuple(valid, fc.array(fc.tuple(fc.nat(45), fc.nat(2), piece), { maxLength: 3 }))
    .map(([text, edits]) => edits.reduce((all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut), text));

  test.each([
    ["arbitrary text", fc.string({ unit: "binary" })],
    ["pieces of the syntax", fc.array(piece, { maxLength: 25 }).map((pieces) => pieces.join(""))],
    ["damaged input", damaged],
  ])("%s", (_, texts) => {
    const property = fc.property(texts, (text) => {
      const error = errorOf(text);
      if (error === undefined) return reduceCoupling(parseCoupling(text), { effort: 1 }).variables.length > 0;
      return error instanceof WignerError && error.position >= 0 && error.position <= text.length;
    });
    fc.assert(property, { seed: 6, numRuns: 3000 });
  });
});
