import { describe, expect, it } from "vitest";
import { verify } from "../../../src/api/verification.js";

// <j m 1 0|j m> = m/sqrt(j(j+1)), so the root of its square is right for m >= 0 alone.
const root = (assume) => verify("cg(j,m,1,0,j,m)", "sqrt(m^2/(j(j+1)))", { assume }).verdict;
// (j j 0; m -m 0) has the phase (-1)^(j-m), which is (-1)^(j+m) for integers alone.
const phase = (assume) => verify("w3f(j,j,0,m,-m,0)", "(-1)^(j+m)/sqrt(2j+1)", { assume }).verdict;

describe("assumptions", () => {
  it.each(["m >= 0", "0 < m ≤ j", "m = j", "|m - 2| <= 1", "abs(m) <= m", "m = 1 or m = 2", ["j > 1", "m > 0"]])(
    "proves under %s",
    (assume) => expect(root(assume)).toBe("proved"),
  );
  it.each(["", "m >= -1/2", "m != 0", "|m| >= 1", "m = 1 or m = -1"])("finds the difference under %s", (assume) =>
    expect(root(assume)).toBe("different"),
  );
  it.each(["j integer", "j, m are integers", "2j even", "j odd", "mod(m, 1) == 0", "j ∈ ℤ"])("reads %s", (assume) =>
    expect(phase(assume)).toBe("proved"),
  );
  it.each(["j half-integer", "2j odd"])("reads %s", (assume) => expect(phase(assume)).toBe("different"));

  it("leaves out an excluded pole", () => {
    const pair = ["cg(j,m,1,0,j,m)", "m^2/(m*sqrt(j(j+1)))"];
    expect(verify(...pair).verdict).toBe("different");
    expect(verify(...pair, { assume: "m != 0" })).toMatchObject({
      verdict: "proved",
      conditions: expect.arrayContaining(["m != 0"]),
    });
  });

  it.each([
    ["j*m > 0", /linear/],
    ["j", /Expected a comparison/],
    ["k > 0", /has k in it/],
    ["m > 1, m < 0", /contradict/],
    [5, /must be a string/],
  ])("refuses %s", (assume, message) => expect(() => root(assume)).toThrow(message));
});
