import { describe, expect, it } from "vitest";
import { calculate, verify } from "../../src/index.js";
import { parseCall } from "../../src/input/notation/call.js";
import { refusal } from "./helpers.js";

const SIXTH = "w6f(1,1,1,1,1,1)";
const names = (count) => Array.from({ length: count }, (_, i) => `x${i}`).join("+");
const nested = (depth, text) => "(".repeat(depth) + text + ")".repeat(depth);
const messageOf = (work) => refusal(work)[0];

describe("the limits of a call", () => {
  it.each([
    [SIXTH.padEnd(100_000), SIXTH.padEnd(100_001), "The input has 100001 characters; the limit is 100000."],
    [nested(99, SIXTH), nested(100, SIXTH), "The input is nested more than 100 deep."],
    ["-".repeat(99) + SIXTH, "-".repeat(100) + SIXTH, "The input is nested more than 100 deep."],
    ["9".repeat(1000) + SIXTH, "9".repeat(1001) + SIXTH, "A number may have at most 1000 digits."],
    [`1e1000*${SIXTH}`, `1e1001*${SIXTH}`, "A number may have at most 1000 digits."],
    [`${"j".repeat(64)}*${SIXTH}`, `${"j".repeat(65)}*${SIXTH}`, "A name may have at most 64 characters."],
    [`(${names(32)})${SIXTH}`, `(${names(33)})${SIXTH}`, "An expression may have at most 32 variables."],
    [
      "w3f(1e12,1e12,0,0,0,0)",
      "w3f(1e12+1,1,0,0,0,0)",
      'Argument 1 (j1) of w3f must be at most 1e12 in size, not "1e12+1".',
    ],
  ])("lie where they are said to (%#)", (within, past, message) => {
    expect(() => parseCall(within)).not.toThrow();
    expect(messageOf(() => parseCall(past))).toBe(message);
  });

  it("refuse input far past them too", () => {
    expect(messageOf(() => calculate(names(15_000)))).toMatch(/at most 32 variables/);
    expect(messageOf(() => calculate("w3f(1e20,1,1,0,0,0)"))).toMatch(/at most 1e12 in size/);
    for (const piece of ["(", "-", "2^", "sqrt(", "S(1+"]) {
      expect(messageOf(() => calculate(`${piece.repeat(19_000)}1`))).toMatch(/nested more than 100 deep/);
      expect(messageOf(() => verify(SIXTH, `${piece.repeat(19_000)}1`))).toMatch(/nested more than 100 deep/);
    }
  });

  it("leave room for long sums and products", () => {
    expect(calculate(`${SIXTH}+`.repeat(5000) + SIXTH).text).toBe("1667/2");
    expect(verify(SIXTH, `${"1-1+".repeat(20_000)}1/6`).verdict).toBe("proved");
    expect(verify(SIXTH, `${"2/2*".repeat(20_000)}1/6`).verdict).toBe("proved");
  });
});

describe("the limits of abbreviations", () => {
  const chain = (depth, uses) =>
    Object.fromEntries(
      Array.from({ length: depth }, (_, i) => [
        `s${i}`,
        i === depth - 1
          ? "1/6"
          : Array(uses)
              .fill(`s${i + 1}`)
              .join("*"),
      ]),
    );

  it("bound their depth", () => {
    expect(verify(SIXTH, "s0", { where: chain(10, 1) }).verdict).toBe("proved");
    expect(messageOf(() => verify(SIXTH, "s0", { where: chain(11, 1) }))).toBe(
      "The abbreviations are nested more than 10 deep.",
    );
  });

  it("bound what they are written out to", () => {
    expect(messageOf(() => verify(SIXTH, "s0", { where: chain(10, 10) }))).toBe(
      "With its abbreviations written out, a formula may have 200000 characters.",
    );
  });
});
