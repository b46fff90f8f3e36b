import { smallGcd } from "../../symbolic/algebra/int.js";
import { compareNames, type LinearForm } from "../../symbolic/algebra/linear-form.js";
import type { SymbolDefinition } from "../../symbolic/expression/expression.js";

export interface Signed {
  readonly isNegative: boolean;
  readonly node: Node;
}

export type FunctionName = "sqrt" | "factorial" | "abs" | "min" | "max" | "mod";

/** A formula as it is to be printed. Every format is written from this one tree. */
export type Node =
  | { readonly type: "integer"; readonly digits: string }
  | { readonly type: "variable"; readonly name: string }
  | { readonly type: "pi" }
  | {
      readonly type: "sum";
      readonly terms: readonly Signed[];
      /** On a node that many formulas share: its text as a factor, by format, once it has been written. */
      readonly written?: Map<object, string>;
    }
  | { readonly type: "product"; readonly factors: readonly Node[] }
  | { readonly type: "fraction"; readonly over: Node; readonly under: Node }
  | { readonly type: "power"; readonly base: Node; readonly exponent: Node }
  | { readonly type: "phase"; readonly exponent: Node }
  | { readonly type: "function"; readonly name: FunctionName; readonly args: readonly Node[] }
  | ({ readonly type: "symbol"; readonly args: readonly Node[] } & Pick<SymbolDefinition, "name" | "braKet">)
  | Summation
  | Abbreviation;

export interface Summation {
  readonly type: "summation";
  readonly index: string;
  readonly from: Node;
  readonly to: Node;
  readonly body: Node;
  /** Whether it runs over all allowed values, so that only an export needs its bounds. */
  readonly isComplete?: boolean;
}

export interface Abbreviation {
  readonly type: "abbreviation";
  readonly name: string;
  readonly meaning: Node;
}

export type Relation = "==" | "!=" | ">=" | "<=" | ">" | "<";

export type Condition =
  /** Two sides, or three in a chain. */
  | { readonly type: "comparison"; readonly relation: Relation; readonly sides: readonly Node[] }
  | { readonly type: "congruence"; readonly value: Node; readonly modulus: number; readonly remainder: number }
  /** The symbol `triangle` is 1. Only text and LaTeX have this. */
  | { readonly type: "triad"; readonly value: Node };

export const integer = (value: number | bigint): Node => ({ type: "integer", digits: String(value) });
export const variable = (name: string): Node => ({ type: "variable", name });
export const apply = (name: FunctionName, ...args: Node[]): Node => ({ type: "function", name, args });
export const symbol = (name: string, ...args: Node[]): Node => ({ type: "symbol", name, args });
export const isOne = (node: Node): boolean => node.type === "integer" && node.digits === "1";

export const factorsOf = (node: Node): readonly Node[] => (node.type === "product" ? node.factors : [node]);

const isPlainFactor = (node: Node): boolean => node.type !== "product" && !isOne(node);

function flattened(factors: readonly Node[]): Node[] {
  const kept: Node[] = [];
  for (let i = 0; i < factors.length; i++) {
    const factor = factors[i];
    if (factor.type === "product") kept.push(...factor.factors);
    else if (!isOne(factor)) kept.push(factor);
  }
  return kept;
}

export function product(factors: readonly Node[]): Node {
  const kept = factors.every(isPlainFactor) ? factors.slice() : flattened(factors);
  return kept.length > 1 ? { type: "product", factors: kept } : (kept.at(0) ?? integer(1));
}

export function fraction(over: Node, under: Node): Node {
  return isOne(under) ? over : { type: "fraction", over, under };
}

export function power(base: Node, exponent: number): Node {
  if (exponent === 1) return base;
  if (exponent === 0) return integer(1);
  const isCount = exponent > 0 && Number.isInteger(exponent);
  return { type: "power", base, exponent: isCount ? integer(exponent) : rational(2 * exponent, 2) };
}

export function sum(terms: readonly Signed[]): Node {
  if (terms.length === 0) return integer(0);
  return terms.length === 1 && !terms[0].isNegative ? terms[0].node : { type: "sum", terms };
}

/** |numerator|/denominator times a factor, in lowest terms. */
function scaled(numerator: number, denominator: number, factor?: Node): Node {
  if (factor && Math.abs(numerator) === denominator) return factor;
  const common = denominator === 1 ? 1 : smallGcd(numerator, denominator);
  const over = integer(Math.abs(numerator) / common);
  return fraction(factor ? product([over, factor]) : over, integer(denominator / common));
}

export function rational(numerator: number, denominator: number): Node {
  return sum([{ isNegative: numerator < 0, node: scaled(numerator, denominator) }]);
}

/** The terms of a form as it is written: positive ones first, and the constant last unless nothing else is positive. */
export function linearTerms({ names, coefficients, constant, denominator }: LinearForm): Signed[] {
  const terms: Signed[] = [];
  for (const isNegative of [false, true]) {
    for (let i = 0; i < names.length; i++) {
      if (coefficients[i] < 0 === isNegative)
        terms.push({ isNegative, node: scaled(coefficients[i], denominator, variable(names[i])) });
    }
  }
  if (constant === 0) return terms;
  const last = { isNegative: constant < 0, node: scaled(constant, denominator) };
  return constant > 0 && terms[0]?.isNegative ? [last, ...terms] : [...terms, last];
}

export function linear(form: LinearForm): Node {
  const { coefficients, denominator } = form;
  const isAllHalves = coefficients.length > 1 && coefficients.every((value) => value % denominator !== 0);
  return isAllHalves ? fraction(linear(form.scaled(denominator)), integer(denominator)) : sum(linearTerms(form));
}

export function childrenOf(node: Node): readonly Node[] {
  switch (node.type) {
    case "sum":
      return node.terms.map((term) => term.node);
    case "product":
      return node.factors;
    case "fraction":
      return [node.over, node.under];
    case "power":
      return [node.base, node.exponent];
    case "phase":
      return [node.exponent];
    case "function":
    case "symbol":
      return node.args;
    case "summation":
      return [node.from, node.to, node.body];
    default:
      return [];
  }
}

/** The node with each of its children replaced, in the order of `childrenOf`. */
export function mapChildren(node: Node, map: (child: Node) => Node): Node {
  switch (node.type) {
    case "sum":
      return { type: "sum", terms: node.terms.map((term) => ({ ...term, node: map(term.node) })) };
    case "product":
      return { ...node, factors: node.factors.map((factor) => map(factor)) };
    case "fraction":
      return { ...node, over: map(node.over), under: map(node.under) };
    case "power":
      return { ...node, base: map(node.base), exponent: map(node.exponent) };
    case "phase":
      return { ...node, exponent: map(node.exponent) };
    case "function":
    case "symbol":
      return { ...node, args: node.args.map((arg) => map(arg)) };
    case "summation":
      return { ...node, from: map(node.from), to: map(node.to), body: map(node.body) };
    default:
      return node;
  }
}

export function mapCondition(condition: Condition, map: (side: Node) => Node): Condition {
  return condition.type === "comparison"
    ? { ...condition, sides: condition.sides.map((side) => map(side)) }
    : { ...condition, value: map(condition.value) };
}

/** The indices of complete sums that stand directly within each other, and their common term. */
export function completeSumOf({ index, body }: Summation): { indices: string[]; body: Node } {
  const inner = body.type === "summation" && body.isComplete ? completeSumOf(body) : { indices: [], body };
  return { indices: [index, ...inner.indices], body: inner.body };
}

/** Numbers and names in a formula. An abbreviation counts as one, or as all that it stands for. */
export function sizeOf(node: Node, isWrittenOut: boolean): number {
  if (node.type === "abbreviation") return isWrittenOut ? sizeOf(node.meaning, true) : 1;
  if (node.type === "integer" || node.type === "variable") return 1;
  let size = 0;
  if (node.type === "sum") for (let i = 0; i < node.terms.length; i++) size += sizeOf(node.terms[i].node, isWrittenOut);
  else {
    const children = childrenOf(node);
    for (let i = 0; i < children.length; i++) size += sizeOf(children[i], isWrittenOut);
  }
  return size || 1;
}

/** The abbreviations in some formulas, each once. */
export function abbreviationsIn(nodes: readonly Node[]): Abbreviation[] {
  const found = new Map<string, Abbreviation>();
  const visit = (node: Node): void => {
    if (node.type === "abbreviation") found.set(node.name, node);
    else if (node.type === "sum") for (let i = 0; i < node.terms.length; i++) visit(node.terms[i].node);
    else if (node.type !== "integer" && node.type !== "variable") childrenOf(node).forEach(visit);
  };
  nodes.forEach(visit);
  return [...found.values()].sort((a, b) => compareNames(a.name, b.name));
}

/** A sum in brackets, written only once for each format if the node is shared. */
export function writtenOnce(node: Node, format: object, write: (node: Node) => string): string {
  if (node.type !== "sum" || !node.written) return write(node);
  let text = node.written.get(format);
  if (text === undefined) node.written.set(format, (text = write(node)));
  return text;
}
