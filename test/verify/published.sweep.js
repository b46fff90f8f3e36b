import { expect, test } from "vitest";
import { calculate, verify } from "../../src/index.js";
import published from "../../src/verify/published.json" with { type: "json" };
import sumRules from "../../src/verify/sum-rules.json" with { type: "json" };
import { wigner } from "../support/cli.js";

test("every published formula is proved, and counted by its source", () => {
  const { status, stdout } = wigner(["verify", "--published"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Table 9\.4: 2\d proved\n/);
  expect(stdout).toContain(`In all: ${published.length + sumRules.length - 5} proved, 5 sampled\n`);
  // The five are sums.
  expect(stdout.match(/, sum\(.*not proved/g)).toHaveLength(5);
});

test("every published formula is rejected once its sign or a factor is damaged", () => {
  published.forEach(({ call, formula }, i) => {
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
  for (const { call, formula, source } of published) {
    const { text } = calculate(call);
    const hasFactorials = formula.includes("factorial");
    const size = (own) => (hasFactorials ? outsideCalls(own) : own).match(/\b(\d+|[a-z])\b/g)?.length ?? 0;
    if (!hasFactorials) expect(text, call).not.toContain("factorial");
    if (!source.includes("Eq.")) expect(size(text), call).toBeLessThanOrEqual(1.25 * size(formula) + 15);
  }
});
