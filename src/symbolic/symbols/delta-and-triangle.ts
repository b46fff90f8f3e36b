import { Radical } from "../../numeric/exact/radical.js";
import { isTriad } from "../../numeric/selection-rules.js";
import type { SymbolDefinition } from "../expression/expression.js";
import { ONE } from "../terms/term.js";
import { equalityRule, halfIntegerRules, triadRules } from "./symbol-rules.js";

/** A symbol that is 1 wherever its rules hold. */
function indicator(
  name: string,
  parameters: readonly string[],
  rules: SymbolDefinition["rules"],
  holds: (twice: readonly number[]) => boolean,
): SymbolDefinition {
  return {
    name,
    parameters,
    rules: (args) => [...halfIntegerRules(args), ...rules(args)],
    exact: (twice) => (holds(twice) ? Radical.ONE : Radical.ZERO),
    derive: (_, domain) => [{ domain, terms: [ONE] }],
  };
}

export const DELTA = indicator(
  "delta",
  ["a", "b"],
  ([a, b]) => [equalityRule(a, b)],
  ([a, b]) => a === b,
);

export const TRIANGLE = indicator(
  "triangle",
  ["a", "b", "c"],
  ([a, b, c]) => triadRules(a, b, c),
  ([a, b, c]) => isTriad(a, b, c),
);
