// A document may say what its shorthands mean: "where $\hat{j} = 2j+1$", or "$[x] \equiv \sqrt{2x+1}$".
import type { Passage } from "../../input/latex/documents/document.js";
import { Translator } from "../../input/latex/math/arithmetic.js";
import { choicesOf, type Conventions, Reading } from "../../input/latex/math/conventions.js";
import { isMark, splitAt, visible } from "../../input/latex/tex/items.js";
import { parseTranslated } from "../../input/latex/translated.js";
import { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { exactValue } from "../../symbolic/expression/evaluator.js";
import { difference, substitute, variablesOf } from "../../symbolic/expression/expression.js";
import { attempt } from "./claim.js";

/** At one point, where 2j+1 is no square, and any three variables form a triangle. */
function agree(left: string, right: string): boolean {
  const gap = difference(parseTranslated(left), parseTranslated(right));
  const point = new Map(variablesOf(gap).map((name) => [name, LinearForm.number(3)]));
  return exactValue(substitute(gap, point)).length === 0;
}

export function statedReadings(passages: readonly Passage[]): Conventions {
  const stated: Record<string, string> = {};
  for (const { items } of passages.flatMap(({ statements, hasSymbol }) => (hasSymbol ? [] : statements))) {
    const [left, right] = splitAt(items, "=", "≡");
    const first = visible(left).find((item) => !isMark(item, "&"));
    const topic = isMark(first, "\\hat")
      ? "hat"
      : isMark(first, "Δ")
        ? "Delta"
        : first?.text === "["
          ? "bracket"
          : undefined;
    if (!topic || !right) continue;
    const fitting = choicesOf(topic).filter((choice) => {
      const { read } = new Translator(new Reading({ [topic]: choice }, {}));
      return attempt(() => agree(read(left), read(right))) === true;
    });
    if (fitting.length === 1) stated[topic] ??= fitting[0];
  }
  return stated;
}
