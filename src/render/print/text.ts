import { greekLetter, partsOfName } from "./printed-names.js";
import { type Condition, type Node, type Relation, writtenOnce } from "../layout/display-tree.js";

const RELATIONS: Readonly<Record<Relation, string>> = { "==": "=", "!=": "≠", ">=": "≥", "<=": "≤" };

const withDigits = (digits: string, shapes: string): string => digits.replace(/\d/g, (digit) => shapes[Number(digit)]);

export function textName(name: string): string {
  if (name.length === 1) return name;
  const { stem, subscript, primes } = partsOfName(name);
  const lowered = /^\d*$/.test(subscript)
    ? withDigits(subscript, "₀₁₂₃₄₅₆₇₈₉")
    : `_${greekLetter(subscript) ?? subscript}`;
  return (greekLetter(stem) ?? stem) + lowered + "′".repeat(primes.length);
}

const isSimple = (node: Node): boolean => ["integer", "variable", "pi", "abbreviation"].includes(node.type);
const bracketed = (node: Node): string => writtenOnce(node, RELATIONS, inBrackets);

function inBrackets(node: Node): string {
  const text = writeText(node);
  return text.includes("(") && !text.includes("[") ? `[${text}]` : `(${text})`;
}

const tight = (node: Node): string => (isSimple(node) ? writeText(node) : bracketed(node));

/** Whether a factor, written without brackets, would run into what follows it. */
function isOpenEnded(node: Node): boolean {
  if (node.type === "variable") return !/^.[₀-₉′]*$/u.test(textName(node.name));
  if (node.type === "power") return false;
  return (
    node.type === "phase" ||
    node.type === "summation" ||
    (node.type === "function" && node.name === "sqrt") ||
    node.type === "symbol"
  );
}

function writeProduct(factors: readonly Node[]): string {
  let text = "";
  factors.forEach((factor, i) => {
    const isClosedOff =
      factor.type === "sum" || (factors.length > 1 && factor.type === "fraction" && i + 1 < factors.length);
    const own =
      isClosedOff || (factor.type === "summation" && i + 1 < factors.length) ? bracketed(factor) : writeText(factor);
    const previous = factors[i - 1];
    if (i > 0 && /^\d/.test(own) && previous.type !== "phase") text += "·";
    else if (i > 0 && (isOpenEnded(previous) || factor.type === "summation" || factor.type === "symbol")) text += " ";
    else if (i > 0 && (/^√/.test(own) || isOpenEnded(factor)) && previous.type !== "integer") text += " ";
    text += own;
  });
  return text;
}

/** A symbol's arguments in rows, between its own kind of brackets. */
export function symbolRows<T>(name: string, args: readonly T[]): { rows: T[][]; isCurly: boolean } | undefined {
  if (!["w3f", "w6f", "w9f"].includes(name)) return undefined;
  return {
    rows: Array.from({ length: args.length / 3 }, (_, row) => args.slice(3 * row, 3 * row + 3)),
    isCurly: name !== "w3f",
  };
}

function writeSymbol(name: string, args: readonly string[]): string {
  const layout = symbolRows(name, args);
  if (!layout) return `${name === "delta" ? "δ" : name}(${args.join(", ")})`;
  const body = layout.rows.map((row) => row.join(" ")).join("; ");
  return layout.isCurly ? `{${body}}` : `(${body})`;
}

/** A formula in one line of Unicode text. */
export function writeText(node: Node): string {
  switch (node.type) {
    case "integer":
      return node.digits;
    case "variable":
    case "abbreviation":
      return textName(node.name);
    case "pi":
      return "π";
    case "sum": {
      const terms = node.terms.map(({ node: term }) => (term.type === "sum" ? bracketed(term) : writeText(term)));
      const gap = terms.some((term) => /[(√]/.test(term)) ? " " : "";
      const sign = (i: number) => (node.terms[i].isNegative ? "-" : i > 0 ? "+" : "");
      return terms.map((term, i) => (i > 0 ? gap + sign(i) + gap : sign(i)) + term).join("");
    }
    case "product":
      return writeProduct(node.factors);
    case "fraction": {
      const over = node.over.type === "sum" ? bracketed(node.over) : writeText(node.over);
      const under = ["sum", "product", "fraction", "summation"].includes(node.under.type)
        ? bracketed(node.under)
        : writeText(node.under);
      return over.length + under.length > 24 && /[([]/.test(over + under) ? `${over} / ${under}` : `${over}/${under}`;
    }
    case "power": {
      const base = node.base.type === "symbol" ? writeText(node.base) : tight(node.base);
      return node.exponent.type === "integer"
        ? base + withDigits(node.exponent.digits, "⁰¹²³⁴⁵⁶⁷⁸⁹")
        : `${base}^${tight(node.exponent)}`;
    }
    case "phase":
      return `(-1)^${tight(node.exponent)}`;
    case "function":
      if (node.name === "sqrt") return `√${tight(node.args[0])}`;
      if (node.name === "factorial") return `${tight(node.args[0])}!`;
      return node.name === "abs"
        ? `|${writeText(node.args[0])}|`
        : `${node.name}(${node.args.map(writeText).join(", ")})`;
    case "symbol":
      return writeSymbol(node.name, node.args.map(writeText));
    case "summation":
      return `Σ[${textName(node.index)} = ${writeText(node.from)} … ${writeText(node.to)}] ${writeProduct([node.body])}`;
  }
}

/** The words for a congruence, where it has any. */
export function congruenceWord({ modulus, remainder }: { modulus: number; remainder: number }): string | undefined {
  return modulus === 1 ? "integer" : modulus === 2 ? ["even", "odd"][remainder] : undefined;
}

export function writeTextConditions(conditions: readonly Condition[]): string {
  const texts = conditions.map((condition) => {
    if (condition.type === "comparison")
      return condition.sides.map(writeText).join(` ${RELATIONS[condition.relation]} `);
    return `${writeText(condition.value)} ${congruenceWord(condition) ?? `≡ ${condition.remainder} (mod ${condition.modulus})`}`;
  });
  return texts.join(", ");
}
