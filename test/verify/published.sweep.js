import { expect, test } from "vitest";
import { calculate, verify } from "../../src/index.js";
import { closedForms, publishedFormulas } from "../../src/verify/published.js";
import { wigner } from "../support/cli.js";

test("every published formula is proved, and counted by its source", () => {
  const { status, stdout } = wigner(["verify", "--published"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Table 8\.10: 61 proved \(3 repaired\)\n.*Table 9\.1: 4 proved\n/);
  expect(stdout).toContain(`In all: ${publishedFormulas().length - 5} proved, 5 sampled\n`);
  // The five are sums.
  expect(stdout.match(/, sum\(.*not proved/g)).toHaveLength(5);
});

test("every published formula is rejected once its sign or a factor is damaged", () => {
  const nonzero = closedForms().filter(({ formula }) => formula !== "0");
  nonzero.forEach(({ call, formula }, i) => {
    const variable = calculate(call).variables[0];
    expect(verify(call, i % 2 ? `-(${formula})` : `(${formula})*(${variable}+1)`).verdict, call).toBe("different");
  });
});

test("table entries are about as short as the published ones, and keep no factorial that those cancel", () => {
  const outsideCalls = (text) => {
    const start = text.search(/(sqrt|factorial)\(/);
    if (start < 0) return text;
    let [end, depth] = [text.indexOf("(", start) + 1, 1];
    for (; depth > 0; end++) depth += { "(": 1, ")": -1 }[text[end]] ?? 0;
    return outsideCalls(text.slice(0, start) + text.slice(end));
  };
  for (const { call, formula, source } of closedForms()) {
    // A symmetry has a symbol on both sides, and no closed form to measure.
    if (/\b(w[369]f|cg)\(/.test(formula)) continue;
    const { text } = calculate(call);
    const hasFactorials = /factorial|!/.test(formula);
    const size = (own) => (hasFactorials ? outsideCalls(own) : own).match(/\b(\d+|[a-z])\b/g)?.length ?? 0;
    if (!hasFactorials) expect(text, call).not.toContain("factorial");
    if (!source.includes("Eq.")) expect(size(text), call).toBeLessThanOrEqual(1.25 * size(formula) + 15);
  }
});
