import { greekLetter, greekName, partsOfName, typedName } from "./printed-names.js";
import {
  completeSumOf,
  type Condition,
  factorsOf,
  type FunctionName,
  type Node,
  type Relation,
  type Signed,
  writtenOnce,
} from "../layout/display-tree.js";

const RELATIONS: Readonly<Record<Relation, string>> = {
  "==": "=",
  "!=": "≠",
  ">=": "≥",
  "<=": "≤",
  ">": ">",
  "<": "<",
};

const withDigits = (digits: string, shapes: string): string =>
  digits.length === 1 ? shapes[Number(digits)] : digits.replace(/\d/g, (digit) => shapes[Number(digit)]);

export function textName(name: string): string {
  if (name.length === 1) return name;
  const typed = typedName(name);
  if (typed) return typed.replace(/^[δΣ]/, (letter) => greekName(letter) ?? letter);
  const { stem, subscript, primes } = partsOfName(name);
  const lowered = /^\d*$/.test(subscript)
    ? withDigits(subscript, "₀₁₂₃₄₅₆₇₈₉")
    : `_${greekLetter(subscript) ?? subscript}`;
  return (greekLetter(stem) ?? stem) + lowered + "′".repeat(primes.length);
}

const isSimple = (node: Node): boolean => node.type === "integer" || node.type === "pi" || isName(node);
const bracketed = (node: Node): string => writtenOnce(node, RELATIONS, inBrackets);

function inBrackets(node: Node): string {
  const text = writeText(node);
  return text.includes("(") && !text.includes("[") ? `[${text}]` : `(${text})`;
}

const tight = (node: Node): string => (isSimple(node) ? writeText(node) : bracketed(node));

const isName = (node: Node): node is Extract<Node, { type: "variable" | "abbreviation" }> =>
  node.type === "variable" || node.type === "abbreviation";
const isWord = (node: Node): boolean =>
  isName(node) && node.name.length > 1 && !/^.[₀-₉′]*$/u.test(textName(node.name));
const isCall = (node: Node, name: FunctionName): boolean => node.type === "function" && node.name === name;

const endsInSum = (node: Node): boolean => factorsOf(node).at(-1)?.type === "summation";

/** Whether a factor, written without brackets, would run into what follows it. */
function isOpenEnded(node: Node): boolean {
  if (node.type === "power") return node.exponent.type !== "integer" || node.base.type === "symbol";
  return node.type === "phase" || node.type === "summation" || node.type === "symbol" || isCall(node, "sqrt");
}

/** k!, unlike (k+1)!, would take in what stands before it: 2k! could be (2k)!. */
export const isBareFactorial = (node: Node): boolean =>
  node.type === "function" && node.name === "factorial" && isSimple(node.args[0]);

/** What stands between two factors, so that they can be read in one way only: j·m is not the variable jm. */
function separator(previous: Node, factor: Node, written: string): string {
  // Most factors follow a number or a bracket, and are a bracket, a name or its power.
  const isPlain = factor.type === "sum" || isName(factor.type === "power" ? factor.base : factor);
  if (isPlain && (previous.type === "integer" || previous.type === "sum")) return "";
  if (/^\d/.test(written)) return previous.type === "phase" ? " " : "·";
  const first = factor.type === "fraction" ? factorsOf(factor.over)[0] : factor;
  const base = first.type === "power" ? first.base : first;
  if (isOpenEnded(previous) || base.type === "summation" || base.type === "symbol") return " ";
  if (written.startsWith("√") || factor.type === "phase") return previous.type === "integer" ? "" : " ";
  const endsInLetter = isName(previous) || previous.type === "pi" || isCall(previous, "abs");
  if (isWord(previous) || (endsInLetter && !/^[([]/.test(written))) return "·";
  return isBareFactorial(first) && (previous.type === "integer" || previous.type === "power") ? "·" : "";
}

function writeProduct(factors: readonly Node[]): string {
  let text = "";
  for (let i = 0; i < factors.length; i++) {
    const factor = factors[i];
    const isOpen = (factor.type === "fraction" || factor.type === "summation") && i + 1 < factors.length;
    const own = isOpen || factor.type === "sum" ? bracketed(factor) : writeText(factor);
    text += i > 0 ? separator(factors[i - 1], factor, own) + own : own;
  }
  return text;
}

/** The signs have spaces around them if a term has brackets or the like. */
function writeSum(terms: readonly Signed[]): string {
  const texts: string[] = [];
  let gap = "";
  for (let i = 0; i < terms.length; i++) {
    const { node } = terms[i];
    texts.push(node.type === "sum" ? bracketed(node) : writeText(node));
    if (gap === "" && /[({√]|Σ[_[]/.test(texts[i])) gap = " ";
  }
  let text = terms[0].isNegative ? `-${texts[0]}` : texts[0];
  for (let i = 1; i < terms.length; i++) text += gap + (terms[i].isNegative ? "-" : "+") + gap + texts[i];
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
  // Without its comma, δ_{a,b} would have the one name ab in it.
  if (name === "delta") return `δ_{${args.join()}}`;
  if (name.startsWith("is")) return `δ_{${args[0]} ${name === "isInteger" ? "integer" : "≥ 0"}}`;
  if (name === "triangle") return `{${args.join(", ")}}`;
  if (!layout) return `${name}(${args.join(", ")})`;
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
    case "sum":
      return writeSum(node.terms);
    case "product":
      return writeProduct(node.factors);
    case "fraction": {
      const over = node.over.type === "sum" || endsInSum(node.over) ? bracketed(node.over) : writeText(node.over);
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
      if (node.braKet) return `⟨${node.braKet(node.args.map(writeText))}⟩`;
      return writeSymbol(node.name, node.args.map(writeText));
    case "summation": {
      if (!node.isComplete)
        return `Σ[${textName(node.index)} = ${writeText(node.from)} … ${writeText(node.to)}] ${writeProduct([node.body])}`;
      const { indices, body } = completeSumOf(node);
      const list = indices.map(textName).join();
      return `Σ_${list.length === 1 ? list : `{${list}}`} ${writeProduct([body])}`;
    }
  }
}

/** The words for a congruence, where it has any. */
export function congruenceWord({ modulus, remainder }: { modulus: number; remainder: number }): string | undefined {
  return modulus === 1 ? "integer" : modulus === 2 ? ["even", "odd"][remainder] : undefined;
}

/** The word before a triad, which the triads that directly follow it share. */
export function triadWord(conditions: readonly Condition[], i: number): string {
  if (i > 0 && conditions[i - 1].type === "triad") return "";
  return conditions.at(i + 1)?.type === "triad" ? "triads " : "triad ";
}

export function writeTextConditions(conditions: readonly Condition[]): string {
  const texts = conditions.map((condition, i) => {
    if (condition.type === "triad") return triadWord(conditions, i) + writeText(condition.value);
    if (condition.type === "comparison")
      return condition.sides.map(writeText).join(` ${RELATIONS[condition.relation]} `);
    return `${writeText(condition.value)} ${congruenceWord(condition) ?? `≡ ${condition.remainder} (mod ${condition.modulus})`}`;
  });
  return texts.join(", ");
}
