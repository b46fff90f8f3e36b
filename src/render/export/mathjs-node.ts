import {
  absDependencies,
  addDependencies,
  andDependencies,
  create,
  divideDependencies,
  equalDependencies,
  factorialDependencies,
  largerEqDependencies,
  mapDependencies,
  maxDependencies,
  minDependencies,
  modDependencies,
  multiplyDependencies,
  parseDependencies,
  piDependencies,
  powDependencies,
  rangeDependencies,
  smallerDependencies,
  smallerEqDependencies,
  sqrtDependencies,
  subtractDependencies,
  sumDependencies,
  unaryMinusDependencies,
  unequalDependencies,
} from "mathjs/number";
import type { Answer } from "../../symbolic/expression/answer.js";
import { mathjsNames, writeMathjs } from "./algebra-systems.js";
import { exportedFormula, type Formula } from "./exported-formula.js";
import { type MathjsSettings, numberFunction } from "./mathjs/values.js";

/** The part of mathjs's Node that needs no types from mathjs. */
export interface MathjsNode {
  readonly type: string;
  evaluate(scope?: Record<string, number>): number;
  compile(): { evaluate(scope?: Record<string, number>): number };
  toString(): string;
  toTex(): string;
}

export interface MathjsInstance<Node> {
  parse(text: string): Node;
}

let ownInstance: MathjsInstance<MathjsNode> | undefined;

/** A mathjs with just the functions that results use, made when it is first needed. */
export function smallMathjs(): MathjsInstance<MathjsNode> {
  return (ownInstance ??= create(
    {
      absDependencies,
      addDependencies,
      andDependencies,
      divideDependencies,
      equalDependencies,
      factorialDependencies,
      largerEqDependencies,
      mapDependencies,
      maxDependencies,
      minDependencies,
      modDependencies,
      multiplyDependencies,
      parseDependencies,
      piDependencies,
      powDependencies,
      rangeDependencies,
      smallerDependencies,
      smallerEqDependencies,
      sqrtDependencies,
      subtractDependencies,
      sumDependencies,
      unaryMinusDependencies,
      unequalDependencies,
    },
    { matrix: "Array" },
  ));
}

type Compiled = (scope: unknown, args: unknown, context: unknown) => unknown;

/** The methods through which mathjs evaluates and copies a node, also as a part of another. */
interface Tree {
  _compile(math: MathjsSettings, argNames: unknown): Compiled;
  clone(): Tree;
  map(callback: unknown): Tree;
  equals(other: Tree): boolean;
}

const isTree = (node: unknown): node is Tree => typeof node === "object" && node !== null && "_compile" in node;

/** Makes a node, and its unchanged copies, evaluate in a way of its own. */
function evaluatingBy(node: Tree, compile: Tree["_compile"]): Tree {
  const [clone, map] = [node.clone.bind(node), node.map.bind(node)];
  const adopt = (copy: Tree) => (copy.equals(node) ? evaluatingBy(copy, compile) : copy);
  return Object.defineProperties(node, {
    _compile: { value: compile, configurable: true },
    clone: { value: () => adopt(clone()), configurable: true },
    map: { value: (callback: unknown) => adopt(map(callback)), configurable: true },
  });
}

/**
 * The tree is the formula, to print and to transform. But mathjs's own arithmetic overflows and cancels in doubles,
 * and takes 1/2 for 0 in bigints. So mathjs only looks up the variables, and the value comes from wide numbers.
 */
export function formulaNode<Node>(formula: Formula, math: MathjsInstance<Node>): Node {
  const node = math.parse(writeMathjs(formula));
  if (!isTree(node)) return node;
  const symbols = mathjsNames(formula)
    .map((name): unknown => math.parse(name))
    .filter(isTree);
  const valueAt = numberFunction(formula);
  evaluatingBy(node, (settings, argNames) => {
    const lookUps = symbols.map((symbol) => symbol._compile(settings, argNames));
    return (...scope) =>
      valueAt(
        lookUps.map((lookUp) => lookUp(...scope)),
        settings,
      );
  });
  return node;
}

export function mathjsNodeOf<Node>(answer: Answer, math: MathjsInstance<Node>): Node {
  return formulaNode(exportedFormula(answer), math);
}
