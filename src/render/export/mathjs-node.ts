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
import { MATHJS } from "./languages.js";
import { writeIn } from "../formats.js";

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

export function mathjsNodeOf<Node>(answer: Answer, math: MathjsInstance<Node>): Node {
  return math.parse(writeIn(MATHJS, answer, {}, "code"));
}
