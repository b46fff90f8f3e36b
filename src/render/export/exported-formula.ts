import { toDouble } from "../../numeric/exact/decimal.js";
import type { Answer } from "../../symbolic/expression/answer.js";
import { constantsOf, variablesOf } from "../../symbolic/expression/expression.js";
import type { Style } from "../format-list.js";
import { type Display, display } from "../layout/display.js";
import {
  childrenOf,
  type Condition,
  linear,
  mapChildren,
  mapCondition,
  type Node,
  symbol,
} from "../layout/display-tree.js";
import { asciiName } from "../print/printed-names.js";

/** What every export is written from: a result, or the definition of a symbol. */
export interface Formula extends Omit<Display, "isCases"> {
  readonly variables: readonly string[];
  /** The variables that take any real value. The others are integers or half-integers. */
  readonly constants: readonly string[];
  /** For an exact value: the nearest double. */
  readonly rounded?: () => number;
  /** An equal value that is quicker to work out than that of the only branch. */
  readonly quicker?: Node;
}

export function exportedFormula(answer: Answer, style: Style = "radicals"): Formula {
  const { source } = answer;
  // One sum over 6j symbols has far fewer terms than the triple sum that is printed.
  const isNineJ = answer.kind === "sum" && source.type === "symbol" && source.definition.name === "w9f";
  const formula = {
    ...display(answer, style, "export"),
    variables: variablesOf(source),
    constants: constantsOf(source),
    rounded: answer.kind === "exact" ? () => toDouble(answer.value) : undefined,
    quicker: isNineJ ? symbol("w9f", ...source.args.map(linear)) : undefined,
  };
  return mapFormula(formula, writtenOut);
}

const writtenOut = (node: Node): Node =>
  node.type === "abbreviation" ? writtenOut(node.meaning) : mapChildren(node, writtenOut);

/** The formula with each value, and each side of a condition, replaced. */
export function mapFormula(formula: Formula, map: (node: Node) => Node): Formula {
  const all = (conditions: readonly Condition[]) => conditions.map((condition) => mapCondition(condition, map));
  return {
    ...formula,
    undefinedWhere: formula.undefinedWhere.map(all),
    conditions: all(formula.conditions),
    branches: formula.branches.map(({ when, value }) => ({ when: all(when), value: map(value) })),
    quicker: formula.quicker && map(formula.quicker),
  };
}

/** The values of a formula, and the sides of its conditions. */
export function nodesOf({ undefinedWhere, conditions, branches }: Formula): Node[] {
  return [...undefinedWhere.flat(), ...conditions, ...branches.flatMap(({ when }) => when)]
    .flatMap((condition) => (condition.type === "comparison" ? condition.sides : [condition.value]))
    .concat(branches.map(({ value }) => value));
}

export function contains(node: Node, test: (part: Node) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => contains(child, test));
}

export const mentions = (node: Node, name: string): boolean =>
  contains(node, (part) => part.type === "variable" && part.name === name);

/** A language's rules for names. */
export interface Naming {
  readonly isReserved: (name: string) => boolean;
  /** The name in the characters that the language allows; ASCII letters, digits and underscores unless given. */
  readonly spell?: (name: string) => string;
  /** Another name to try, for one that is reserved or taken; it gets an underscore unless given. */
  readonly vary?: (name: string, attempt: number) => string;
  readonly ignoresCase?: boolean;
}

export function among(words: string): (name: string) => boolean {
  const all = new Set(words.split(/\s+/));
  return (name) => all.has(name);
}

/** Gives each variable and index a name of its own that the language allows. Variables that need no change keep theirs. */
export function withSafeNames(formula: Formula, naming: Naming): Formula {
  const { isReserved, spell = asciiName, vary = (name) => `${name}_`, ignoresCase } = naming;
  type Names = ReadonlyMap<string, string>;
  const keyOf = (name: string) => (ignoresCase ? name.toLowerCase() : name);
  const isFree = (name: string, taken: readonly string[]) =>
    !isReserved(keyOf(name)) && taken.every((other) => keyOf(other) !== keyOf(name));
  const freeName = (name: string, taken: readonly string[]) => {
    let candidate = spell(name);
    for (let attempt = 1; !isFree(candidate, taken); attempt++) candidate = vary(candidate, attempt);
    return candidate;
  };
  const safe = new Map<string, string>();
  for (const name of formula.variables)
    if (spell(name) === name && isFree(name, [...safe.values()])) safe.set(name, name);
  for (const name of formula.variables) if (!safe.has(name)) safe.set(name, freeName(name, [...safe.values()]));
  const rename = (node: Node, names: Names, taken: readonly string[]): Node => {
    if (node.type === "variable") return { ...node, name: names.get(node.name) ?? node.name };
    if (node.type !== "summation") return mapChildren(node, (child) => rename(child, names, taken));
    const index = freeName(node.index, taken);
    const body = rename(node.body, new Map([...names, [node.index, index]]), [...taken, index]);
    return { ...node, index, body, from: rename(node.from, names, taken), to: rename(node.to, names, taken) };
  };
  const renamed = (names: readonly string[]) => names.map((name) => safe.get(name) ?? name);
  return {
    ...mapFormula(formula, (node) => rename(node, safe, [...safe.values()])),
    variables: renamed(formula.variables),
    constants: renamed(formula.constants),
  };
}
