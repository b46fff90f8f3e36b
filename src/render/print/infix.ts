import {
  apply,
  completeSumOf,
  type Condition,
  type FunctionName,
  integer,
  type Node,
  type Relation,
  writtenOnce,
} from "../layout/display-tree.js";

/** How a language with explicit operators spells each part of a formula. */
export interface Syntax {
  readonly integer: (digits: string) => string;
  readonly variable: (name: string) => string;
  readonly pi: string;
  /** An operator, or the name of a function. */
  readonly power: string;
  /** For an integer exponent, where it is not written like other integers. */
  readonly exponent?: (digits: string) => string;
  readonly phase?: (exponent: string) => string;
  readonly apply: (name: FunctionName, args: readonly string[]) => string;
  /** A call in round brackets, unless given. */
  readonly symbol?: (name: string, args: readonly string[]) => string;
  readonly summation: (body: string, index: string, from: string, to: string) => string;
  /** Where the language's `mod` does not take fractions. */
  readonly congruence?: (value: string, modulus: number, remainder: number) => string;
  readonly compare: (left: string, relation: Relation, right: string) => string;
  /** For a fraction with no variable in it, where the language would otherwise round it. */
  readonly exactNumerator?: (numerator: string) => string;
}

export const writeCall = (name: string, args: readonly string[]): string => `${name}(${args.join(", ")})`;

export const PLAIN: Syntax = {
  integer: (digits) => digits,
  variable: (name) => name,
  pi: "pi",
  power: "^",
  apply: writeCall,
  summation: (body, index, from, to) => `sum(${body}, ${index}, ${from}, ${to})`,
  compare: (left, relation, right) => `${left} ${relation} ${right}`,
};

const SUM = 1;
const PRODUCT = 2;
const POWER = 3;
const ATOM = 4;

function precedenceOf(node: Node): number {
  if (node.type === "abbreviation") return precedenceOf(node.meaning);
  if (node.type === "sum") return SUM;
  if (node.type === "product" || node.type === "fraction") return PRODUCT;
  return node.type === "power" || node.type === "phase" ? POWER : ATOM;
}

function isIntegers(node: Node): boolean {
  if (node.type === "product") return node.factors.every(isIntegers);
  return node.type === "integer" || (node.type === "power" && isIntegers(node.base));
}

/** A formula in one line, with its abbreviations written out in place. */
export function writeInfix(root: Node, syntax: Syntax): string {
  const bracketed = (node: Node): string => `(${write(node)})`;
  const operand = (node: Node, least: number): string =>
    precedenceOf(node) >= least
      ? write(node)
      : syntax === PLAIN
        ? writtenOnce(node, PLAIN, bracketed)
        : bracketed(node);
  const raise = (base: string, exponent: Node) =>
    `${base}${syntax.power}${(exponent.type === "integer" && syntax.exponent?.(exponent.digits)) || operand(exponent, ATOM)}`;
  const write = (node: Node): string => {
    switch (node.type) {
      case "integer":
        return syntax.integer(node.digits);
      case "variable":
        return syntax.variable(node.name);
      case "pi":
        return syntax.pi;
      case "abbreviation":
        return write(node.meaning);
      case "sum":
        return node.terms
          .map(
            ({ isNegative, node: term }, i) =>
              (i > 0 ? (isNegative ? " - " : " + ") : isNegative ? "-" : "") + operand(term, PRODUCT),
          )
          .join("");
      case "product":
        return node.factors
          .map((factor) => operand(factor, factor.type === "fraction" && isIntegers(factor.under) ? POWER : PRODUCT))
          .join("*");
      case "fraction": {
        const over = operand(node.over, PRODUCT);
        const isRounded = isIntegers(node.over) && isIntegers(node.under);
        return `${(isRounded && syntax.exactNumerator?.(over)) || over}/${operand(node.under, POWER)}`;
      }
      case "power":
        if (/\w/.test(syntax.power)) return `${syntax.power}(${write(node.base)}, ${write(node.exponent)})`;
        return raise(operand(node.base, ATOM), node.exponent);
      case "phase":
        return syntax.phase?.(write(node.exponent)) ?? raise("(-1)", node.exponent);
      case "function":
        return syntax.apply(node.name, node.args.map(write));
      case "symbol":
        if (node.braKet) return `<${node.braKet(node.args.map(write))}>`;
        return (syntax.symbol ?? writeCall)(node.name, node.args.map(write));
      case "summation":
        if (node.isComplete && syntax === PLAIN) {
          const { indices, body } = completeSumOf(node);
          return writeCall("sum", [write(body), indices.length > 1 ? `[${indices.join(", ")}]` : node.index]);
        }
        return syntax.summation(write(node.body), syntax.variable(node.index), write(node.from), write(node.to));
    }
  };
  return write(root);
}

/** Conditions as comparisons of two sides each. */
export function writeComparisons(conditions: readonly Condition[], syntax: Syntax): string[] {
  const compare = (left: Node, relation: Relation, right: Node) =>
    syntax.compare(writeInfix(left, syntax), relation, writeInfix(right, syntax));
  return conditions.flatMap((condition) => {
    if (condition.type === "triad") return [compare(condition.value, "==", integer(1))];
    return condition.type === "congruence"
      ? [
          syntax.congruence?.(writeInfix(condition.value, syntax), condition.modulus, condition.remainder) ??
            compare(apply("mod", condition.value, integer(condition.modulus)), "==", integer(condition.remainder)),
        ]
      : condition.sides.slice(1).map((right, i) => compare(condition.sides[i], condition.relation, right));
  });
}
