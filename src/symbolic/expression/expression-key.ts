import type { Expression } from "./expression.js";

/** The same for expressions that differ only in the order of their terms and factors. */
export function expressionKey(value: Expression): string {
  if (value.type === "linear") return value.form.key;
  if (value.type === "symbol") return `${value.definition.name}(${value.args.map((form) => form.key).join()})`;
  if (value.type === "number") {
    const { numerator, denominator, radicand, rootPiPower } = value.value;
    return [numerator, denominator, radicand, rootPiPower].join(":");
  }
  const keys = value.operands.map(expressionKey);
  if (value.type === "summation") return `Σ${value.index}(${keys.join()})`;
  return `${value.type}(${(value.type === "power" ? keys : keys.sort()).join()})`;
}
