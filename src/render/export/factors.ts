import type { Node } from "../layout/display-tree.js";

export interface Factor {
  readonly base: Node;
  /** An integer other than 0. */
  readonly exponent: number;
}

/** A term as factors, with -1 for a sign: 2a²/b gives 2¹, a² and b⁻¹. */
export function factorsOf(node: Node, exponent = 1): Factor[] {
  if (node.type === "product") return node.factors.flatMap((factor) => factorsOf(factor, exponent));
  if (node.type === "fraction") return [...factorsOf(node.over, exponent), ...factorsOf(node.under, -exponent)];
  if (node.type === "power" && node.exponent.type === "integer")
    return factorsOf(node.base, exponent * Number(node.exponent.digits));
  if (node.type !== "sum" || node.terms.length > 1) return [{ base: node, exponent }];
  const sign: Node = { type: "sum", terms: [{ isNegative: true, node: { type: "integer", digits: "1" } }] };
  return [...(node.terms[0].isNegative ? [{ base: sign, exponent }] : []), ...factorsOf(node.terms[0].node, exponent)];
}
