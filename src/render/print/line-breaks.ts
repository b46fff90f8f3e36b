import { bracketsFor, joinTerms, summationParts, writeFactor, writeLatex } from "./latex.js";
import { apply, childrenOf, factorsOf, fraction, integer, type Node, product } from "../layout/display-tree.js";

/** Where TeX breaks a product, the next line starts with a cross. */
const BREAK = "\\discretionary{}{\\hbox{${}\\times{}$}}{}";

/** Any other letter is set as its code point. */
const LETTER_WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[bceil]/, 0.47],
  [/[A-Zmw]/, 0.95],
  [/[ -~]/, 0.55],
  [/γ/, 0.58],
  [/[Ͱ-Ͽ]/, 0.65],
];

/** The width of a formula in em, from Computer Modern's metrics, rounded up. */
export function widthOf(node: Node): number {
  const enclosed = (child: Node) => widthOf(child) + (child.type === "sum" ? 0.8 : 0);
  const total = (widths: readonly number[]) => widths.reduce((sum, width) => sum + width, 0);
  switch (node.type) {
    case "integer":
      return 0.5 * node.digits.length;
    case "variable":
    case "abbreviation":
      return total([...node.name].map((letter) => LETTER_WIDTHS.find(([letters]) => letters.test(letter))?.[1] ?? 4.5));
    case "pi":
      return 0.65;
    case "sum":
      return total(
        node.terms.map(({ isNegative, node: term }, i) => enclosed(term) + (i > 0 ? 1.23 : isNegative ? 0.8 : 0)),
      );
    case "product":
      return total(
        node.factors.map(
          (factor, i) => enclosed(factor) + (i > 0 && factor.type !== "sum" && factor.type !== "variable" ? 0.4 : 0),
        ),
      );
    case "fraction":
      return Math.max(widthOf(node.over), widthOf(node.under)) + 0.3;
    case "power":
      return enclosed(node.base) + 0.9 * widthOf(node.exponent) + 0.1;
    case "phase":
      return 2.2 + 0.75 * widthOf(node.exponent);
    case "summation":
      return 2 + (node.isComplete ? 0 : 0.8 * Math.max(widthOf(node.from), widthOf(node.to))) + enclosed(node.body);
    default:
      return (
        total(childrenOf(node).map((child) => widthOf(child) + 0.5)) +
        (node.name === "factorial" || node.name === "sqrt" ? 0.7 : 2)
      );
  }
}

/** A quotient of products as several, each within the width unless a single factor is not. */
function chunks(node: Node, width: number): Node[] {
  const sides = (node.type === "fraction" ? [node.over, node.under] : [node, integer(1)]).map((side) => {
    const count = Math.ceil(widthOf(side) / width);
    const target = Math.min(width, (1.15 * widthOf(side)) / count);
    const groups: Node[][] = [[]];
    for (const factor of factorsOf(side)) {
      const last = groups[groups.length - 1];
      if (last.length > 0 && widthOf(product([...last, factor])) > target) groups.push([factor]);
      else last.push(factor);
    }
    return groups.map(product);
  });
  return Array.from({ length: Math.max(sides[0].length, sides[1].length) }, (_, i) =>
    fraction(sides[0].at(i) ?? integer(1), sides[1].at(i) ?? integer(1)),
  );
}

/**
 * LaTeX for mathematics within a paragraph, in which no unbreakable part is wider than `width` em.
 * A long root becomes a product of roots, which is safe because each of its factors is non-negative.
 */
export function breakableLatex(node: Node, width: number): string {
  if (widthOf(node) <= width) return `{${writeLatex(node)}}`;
  const inner = (child: Node) => breakableLatex(child, width);
  const bracketed = (child: Node, exponent = "") => {
    const [open, close] = bracketsFor(child);
    return `\\bigl${open}${breakableLatex(child, width - 2)}\\bigr${close}${exponent && `^{${exponent}}`}`;
  };
  const unstacked = (part: Node, sign: string, root: string) =>
    part.type === "fraction"
      ? bracketed(part.over, root) + BREAK + bracketed(part.under, `${sign}${root || 1}`)
      : bracketed(part, root);
  switch (node.type) {
    case "integer":
      return node.digits.replace(/\d{10}(?=\d)/g, "$&\\allowbreak\n");
    case "sum":
      return joinTerms(node, inner).replace(/\}([+-])\{/g, "}$1\n{");
    case "product":
      return node.factors
        .map((factor, i) => {
          if (widthOf(factor) + 1 <= width) return `{${writeFactor(node.factors, i)}}`;
          return factor.type === "sum" || factor.type === "summation" ? bracketed(factor) : inner(factor);
        })
        .join(`${BREAK}\n`);
    case "fraction":
      return chunks(node, width - 1)
        .map((part) => (widthOf(part) <= width ? inner(part) : unstacked(part, "-", "")))
        .join(`${BREAK}\n`);
    case "power":
      return bracketed(node.base, writeLatex(node.exponent));
    case "summation": {
      const { head, body } = summationParts(node);
      return `${head}\\allowbreak ${body.type === "sum" ? bracketed(body) : inner(body)}`;
    }
    case "function":
      if (node.name !== "sqrt") return writeLatex(node);
      return chunks(node.args[0], width - 2)
        .map((part) =>
          widthOf(part) + 1.5 <= width ? `{${writeLatex(apply("sqrt", part))}}` : unstacked(part, "-", "1/2"),
        )
        .join(`${BREAK}\n`);
    default:
      return writeLatex(node);
  }
}
