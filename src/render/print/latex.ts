import { greekLetter, greekName, LATIN_LOOKALIKES, partsOfName, typedName } from "./printed-names.js";
import { congruenceWord, isBareFactorial, symbolRows, triadWord } from "./text.js";
import {
  childrenOf,
  completeSumOf,
  type Condition,
  type Node,
  type Relation,
  type Summation,
  writtenOnce,
} from "../layout/display-tree.js";

const RELATIONS: Readonly<Record<Relation, string>> = {
  "==": "=",
  "!=": "\\ne",
  ">=": "\\ge",
  "<=": "\\le",
  ">": ">",
  "<": "<",
};

function latexLetter(letter: string): string {
  if (/[A-Za-z\d]/.test(letter)) return letter;
  if (letter === "_") return "\\_";
  const greek = greekName(letter);
  // Any other letter is named by its code point, which every TeX and font can set.
  return (
    LATIN_LOOKALIKES.get(letter) ??
    (greek ? `{\\${greek}}` : `\\text{[U+${letter.codePointAt(0)?.toString(16).toUpperCase()}]}`)
  );
}

function latexWord(word: string): string {
  const letters = [...(greekLetter(word) ?? word)].map(latexLetter);
  return letters.length === 1 ? letters[0].replace(/^\{(.*)\}$/, "$1 ") : letters.join("");
}

export function latexName(name: string): string {
  if (name.length === 1) return name <= "z" ? name : latexWord(name);
  const typed = typedName(name);
  if (typed) {
    const spelled = typed.replace(/[Ͱ-Ͽ]/g, (letter) => (LATIN_LOOKALIKES.has(letter) && greekName(letter)) || letter);
    return `\\mathit{${[...spelled].map((letter) => (letter === "'" ? letter : latexLetter(letter))).join("")}}`;
  }
  const { stem, subscript, primes } = partsOfName(name);
  const head = [...(greekLetter(stem) ?? stem)].length > 1 ? `\\mathit{${latexWord(stem)}}` : latexWord(stem);
  return subscript
    ? `${head.trimEnd()}_{${latexWord(subscript).trimEnd()}}${primes}`
    : primes
      ? head.trimEnd() + primes
      : head;
}

const isNumberFraction = (node: Node): boolean =>
  node.type === "fraction" && node.over.type === "integer" && node.under.type === "integer";

const LOW_SYMBOLS = ["delta", "triangle", "isInteger", "isNonNegative"];

const isLeaf = (node: Node): boolean => node.type === "integer" || node.type === "variable";

/** Whether a formula is taller than a line of text, so that brackets around it must grow. */
function isTall(node: Node, inSum = false): boolean {
  if (node.type === "fraction") return !(inSum && isNumberFraction(node));
  if (node.type === "summation") return true;
  if (node.type === "symbol") return !LOW_SYMBOLS.includes(node.name);
  if (node.type === "phase" || isLeaf(node)) return false;
  return (node.type === "power" ? [node.base] : childrenOf(node)).some((child) => isTall(child, node.type === "sum"));
}

/** Round brackets innermost, then square, then curly, as the books nest them. */
const BRACKETS = [
  ["(", ")"],
  ["[", "]"],
  ["\\{", "\\}"],
];

function depthOf(node: Node): number {
  if (isLeaf(node)) return 0;
  let depth = 0;
  for (const child of childrenOf(node)) depth = Math.max(depth, depthOf(child) + (child.type === "sum" ? 1 : 0));
  return depth;
}

export const bracketsFor = (node: Node): readonly string[] => BRACKETS[depthOf(node) % BRACKETS.length];

const bracketed = (node: Node): string => writtenOnce(node, BRACKETS, inBrackets);

function inBrackets(node: Node): string {
  const [open, close] = bracketsFor(node);
  return isTall(node) ? `\\left${open}${writeLatex(node)}\\right${close}` : `${open}${writeLatex(node)}${close}`;
}

const tight = (node: Node): string =>
  ["integer", "variable", "pi", "abbreviation"].includes(node.type) ? writeLatex(node) : bracketed(node);

/** In exponents and limits, fractions are written with a slash. */
function writeSmall(node: Node): string {
  if (node.type === "fraction")
    return `${node.over.type === "sum" ? bracketed(node.over) : writeSmall(node.over)}/${writeSmall(node.under)}`;
  return node.type === "sum" ? joinTerms(node, writeSmall) : writeLatex(node);
}

export function joinTerms({ terms }: Extract<Node, { type: "sum" }>, write: (node: Node) => string): string {
  return terms
    .map(
      ({ isNegative, node }, i) =>
        (isNegative ? "-" : i > 0 ? "+" : "") + (node.type === "sum" ? bracketed(node) : write(node)),
    )
    .join("");
}

/** One factor of a product, with what separates it from the one before. */
export function writeFactor(factors: readonly Node[], i: number, write = writeLatex): string {
  const factor = factors[i];
  const isClosedOff = factor.type === "sum" || (factor.type === "summation" && i + 1 < factors.length);
  const own = isClosedOff ? bracketed(factor) : write(factor);
  if (i === 0) return own;
  if (/^\d/.test(own)) return `${["phase", "sum"].includes(factors[i - 1].type) ? "\\," : "\\cdot "}${own}`;
  const previous = factors[i - 1];
  const isLetter = previous.type === "variable" || previous.type === "abbreviation";
  // 2k! could be (2k)!, and a number before a fraction a mixed number.
  if (isBareFactorial(factor) && (isLetter || ["integer", "power", "pi"].includes(previous.type)))
    return `\\cdot ${own}`;
  if (previous.type === "integer" && own.startsWith("\\frac")) return `\\cdot ${own}`;
  const isWord = own.startsWith("\\mathit") || (isLetter && latexName(previous.name).startsWith("\\mathit"));
  return isWord || (isLetter && /^[A-Za-z]/.test(own)) || (own.startsWith("\\{") && factor.type === "symbol")
    ? `\\,${own}`
    : own;
}

/** A letter, perhaps with a subscript or primes. Only between two such does a delta need no comma. */
const ONE_LETTER = /^([A-Za-z]|\\[A-Za-z]+ ?)(_\{\w+\})?'*$/;

function writeSymbol(name: string, args: readonly string[]): string {
  const layout = symbolRows(name, args);
  if (name === "delta") return `\\delta_{${args.join(args.every((arg) => ONE_LETTER.test(arg)) ? "" : ",")}}`;
  if (name.startsWith("is")) return `\\delta_{${args[0]}${name === "isInteger" ? "\\text{ integer}" : " \\ge 0"}}`;
  if (name === "triangle") return `\\{${args.join(",")}\\}`;
  if (name === "cg") return `C^{${args[4]}\\;${args[5]}}_{${args[0]}\\;${args[1]}\\;\\;${args[2]}\\;${args[3]}}`;
  if (!layout) return `\\operatorname{${name}}(${args.join(",")})`;
  const environment = layout.isCurly ? "Bmatrix" : "pmatrix";
  return `\\begin{${environment}}${layout.rows.map((row) => row.join(" & ")).join(" \\\\ ")}\\end{${environment}}`;
}

export function summationParts(node: Summation): { head: string; body: Node } {
  if (node.isComplete) {
    const { indices, body } = completeSumOf(node);
    return { head: `\\sum_{${indices.map(latexName).join(",")}}`, body };
  }
  return {
    head: `\\sum_{${latexName(node.index)}=${writeSmall(node.from)}}^{${writeSmall(node.to)}}`,
    body: node.body,
  };
}

/** A formula for LaTeX's mathematics mode, with amsmath. */
export function writeLatex(node: Node): string {
  switch (node.type) {
    case "integer":
      return node.digits;
    case "variable":
    case "abbreviation":
      return latexName(node.name);
    case "pi":
      return "\\pi ";
    case "sum":
      return joinTerms(node, (term) =>
        node.terms.length > 1 && isNumberFraction(term)
          ? writeLatex(term).replace("\\frac", "\\tfrac")
          : writeLatex(term),
      );
    case "product":
      return node.factors.map((_, i) => writeFactor(node.factors, i)).join("");
    case "fraction":
      return `\\frac{${writeLatex(node.over)}}{${writeLatex(node.under)}}`;
    case "power": {
      const { base } = node;
      // An exponent beside the upper indices of C would look like one of them.
      const isWhole = base.type === "symbol" ? base.name !== "cg" : base.type === "variable" && base.name.endsWith("'");
      return `${isWhole ? `{${writeLatex(base)}}` : tight(base)}^{${writeSmall(node.exponent)}}`;
    }
    case "phase":
      return `(-1)^{${writeSmall(node.exponent)}}`;
    case "function":
      if (node.name === "sqrt") return `\\sqrt{${writeLatex(node.args[0])}}`;
      if (node.name === "factorial") return `${tight(node.args[0])}!`;
      return node.name === "abs"
        ? `\\lvert ${writeLatex(node.args[0])}\\rvert `
        : `\\${node.name}(${node.args.map(writeSmall).join(",")})`;
    case "symbol":
      if (node.braKet) return `\\langle ${node.braKet(node.args.map(writeSmall))}\\rangle `;
      return writeSymbol(
        node.name,
        node.args.map(node.name === "cg" || LOW_SYMBOLS.includes(node.name) ? writeSmall : writeLatex),
      );
    case "summation": {
      const { head, body } = summationParts(node);
      return `${head} ${writeFactor([body], 0)}`;
    }
  }
}

/** With fractions that fit in a line of text. */
export const smallLatex = (node: Node): string => writeLatex(node).replaceAll("\\frac", "\\tfrac");

export function latexConditions(conditions: readonly Condition[]): string[] {
  return conditions.map((condition, i) => {
    if (condition.type === "triad")
      return triadWord(conditions, i).replace(/.+/, "\\text{$&}") + writeLatex(condition.value);
    if (condition.type === "comparison")
      return condition.sides.map(smallLatex).join(` ${RELATIONS[condition.relation]} `);
    const word = congruenceWord(condition);
    return `${smallLatex(condition.value)}${word ? `\\text{ ${word}}` : ` \\equiv ${condition.remainder} \\pmod{${condition.modulus}}`}`;
  });
}
