import { describe, expect, test } from "vitest";
import { mathjsNames } from "../../../src/render/export/algebra-systems.js";
import { writeJavascript } from "../../../src/render/export/code/javascript.js";
import { formulaNode, smallMathjs } from "../../../src/render/export/mathjs-node.js";
import { mismatches } from "../../support/exports.js";

export const compiled = (code) => new Function(`"use strict"; return ${code}`)();

export function valuesOf(node, formula, rows) {
  const names = mathjsNames(formula);
  return rows.map(({ args }) => node.evaluate(Object.fromEntries(names.map((name, i) => [name, args[i]]))));
}

export function testInJavascript(cases) {
  describe.each(cases)("$name", ({ formula, rows }) => {
    test("runs as JavaScript", () => {
      const wigner = compiled(writeJavascript(formula));
      expect(
        mismatches(
          rows,
          rows.map(({ args }) => wigner(...args)),
        ),
      ).toEqual([]);
    });

    test("runs in mathjs", () => {
      expect(mismatches(rows, valuesOf(formulaNode(formula, smallMathjs()), formula, rows))).toEqual([]);
    });
  });
}
