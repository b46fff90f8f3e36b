import fc from "fast-check";
import { test } from "vitest";
import { prepareDocument } from "../../../src/api/latex/documents.js";
import { latexOfEquality } from "../../../src/api/latex/typeset-equality.js";
import { verify, WignerError } from "../../../src/index.js";
import { parseAnyCall } from "../../../src/input/latex/formula.js";
import { typeset } from "../../../src/render/print/katex.js";
import { brokenDocuments, brokenFormulas } from "../../support/broken-latex.js";

const allowingOwnErrors = (work) => (text) => {
  try {
    work(text);
  } catch (error) {
    if (!(error instanceof WignerError)) throw error;
  }
};

test("no broken call is a fault of the program", () => {
  fc.assert(fc.property(brokenFormulas, allowingOwnErrors(parseAnyCall)), { seed: 1963, numRuns: 20_000 });
});

test("nor is a broken formula, or a broken condition", () => {
  const asFormula = allowingOwnErrors((text) => verify("w3f(j,j,0,m,-m,0)", text));
  const asCondition = allowingOwnErrors((text) => verify("w3f(j,j,0,m,-m,0)", "1", { assume: text }));
  fc.assert(
    fc.property(brokenFormulas, (text) => [asFormula, asCondition].forEach((read) => read(text))),
    { seed: 1963, numRuns: 3000 },
  );
});

test("every equality of a broken document gets a verdict, and can be typeset", () => {
  const property = fc.property(brokenDocuments, fc.boolean(), (text, markdown) => {
    for (const step of prepareDocument(text, { markdown }).steps)
      typeset(latexOfEquality(step().result) ?? "", "mathml");
  });
  fc.assert(property, { seed: 1963, numRuns: 1500 });
});
