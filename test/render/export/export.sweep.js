import * as math from "mathjs";
import { expect, test } from "vitest";
import { writeMathjs } from "../../../src/render/export/algebra-systems.js";
import { exportCases, hardCases, largeCases } from "../../support/exports.js";
import { testInJavascript, valuesOf } from "./in-javascript.js";

const small = exportCases();

testInJavascript([...small, ...hardCases(), ...largeCases(1000, 8), ...largeCases(1e6, 20)]);

// mathjs's own arithmetic raises an error for the factorial of a negative number, and loses digits near a pole.
test.each(small.filter(({ name }) => !/factorial|constant/.test(name)))(
  "the text of the mathjs node for $name is the same formula",
  ({ formula, rows }) => {
    const some = rows.filter(({ value }) => !Number.isNaN(value));
    const found = valuesOf(math.parse(writeMathjs(formula)), formula, some);
    some.forEach(({ value }, i) => expect(found[i]).toBeCloseTo(value, 10));
  },
);
