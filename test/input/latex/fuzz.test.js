import fc from "fast-check";
import { expect, test } from "vitest";
import { prepareDocument } from "../../../src/api/latex/documents.js";
import { latexOfEquality } from "../../../src/api/latex/typeset-equality.js";
import { parseAnyCall } from "../../../src/input/latex/formula.js";
import { WignerError } from "../../../src/numeric/errors.js";
import { brokenDocuments, brokenFormulas } from "../../support/broken-latex.js";

test("a broken formula gives an expression or the library's own error", () => {
  const outcomes = new Set();
  const property = fc.property(brokenFormulas, (text) => {
    try {
      outcomes.add(parseAnyCall(text).type && "read");
    } catch (error) {
      if (!(error instanceof WignerError)) throw error;
      outcomes.add("refused");
      expect(error.position ?? 0).toBeLessThanOrEqual(text.length);
    }
  });
  fc.assert(property, { seed: 1988, numRuns: 600 });
  expect(outcomes.size).toBe(2);
});

test("a broken document gives verdicts on its own lines", () => {
  const verdicts = new Set();
  const property = fc.property(brokenDocuments, fc.boolean(), (text, markdown) => {
    for (const { result } of prepareDocument(text, { markdown }).steps.map((step) => step())) {
      verdicts.add(result.verdict);
      expect(result.line).toBeLessThanOrEqual(text.split("\n").length);
      latexOfEquality(result);
    }
  });
  fc.assert(property, { seed: 1988, numRuns: 60 });
  expect([...verdicts]).toEqual(expect.arrayContaining(["proved", "skipped"]));
});
