import * as math from "mathjs";
import { describe, expect, test } from "vitest";
import { calculate, format, toMathjs, w3f, w6f } from "../../../src/index.js";
import { wigner6j } from "../../../src/numeric/index.js";
import { exportCases, mismatches } from "../../support/exports.js";

const javascript = (result) => new Function(`"use strict"; return ${format(result, "js")}`)();

describe.each(exportCases())("$name", ({ result, rows }) => {
  test("runs as JavaScript", () => {
    const formula = javascript(result);
    expect(
      mismatches(
        rows,
        rows.map(({ args }) => formula(...args)),
      ),
    ).toEqual([]);
  });

  test("runs in mathjs, the package's own and the user's", () => {
    const names = result.variables.map((name) => ({ in: "in_", "j'": "jp" })[name] ?? name);
    for (const node of [toMathjs(result), toMathjs(result, math)]) {
      const found = rows.map(({ args }) => node.evaluate(Object.fromEntries(names.map((name, i) => [name, args[i]]))));
      expect(mismatches(rows, found)).toEqual([]);
    }
  });
});

test("a JavaScript function gives 0 off the half-integers, and survives factorials past 170", () => {
  expect(javascript(w3f("j", "j", 0, "m", "-m", 0))(1.25, 0.25)).toBe(0);
  const stretched = javascript(w6f("a", "b", "a+b", "a", "b", "f"));
  expect(stretched(200, 190, 20) / wigner6j(200, 190, 390, 200, 190, 20)).toBeCloseTo(1, 9);
});

test("Mathematica and Maple get their own syntax, and no name that they reserve", () => {
  const result = calculate("w3f(I,I,0,l_a,-l_a,0)");
  expect(format(result, "mathematica")).toBe(
    "Piecewise[{{(-1)^(vI - la)/Sqrt[2*vI + 1], Abs[la] <= vI && Mod[vI - la, 1] == 0}}, 0]",
  );
  expect(format(result, "maple")).toBe(
    "piecewise(And(abs(l_a) <= I_, frac(I_ - l_a) = 0), (-1)^(I_ - l_a)/sqrt(2*I_ + 1), 0)",
  );
});
