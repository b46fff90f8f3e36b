import { expect, test } from "vitest";
import { toHtml, toMathml } from "../../src/html.js";
import { w6f } from "../../src/index.js";

test.each([toHtml, toMathml])("markup is a block unless it is asked for inline (%#)", (write) => {
  const sixth = w6f(1, 1, 1, 1, 1, 1);
  expect(write(sixth)).toContain('display="block"');
  expect(write(sixth, { inline: true })).toContain("<mfrac>");
  expect(write(sixth, { inline: true })).not.toMatch(/display="block"|katex-display/);
});
