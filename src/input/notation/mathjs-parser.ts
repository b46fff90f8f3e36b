import { create, type MathNode, parseDependencies } from "mathjs/number";

let parse: ((text: string) => MathNode) | undefined;

/** mathjs's parser alone, made when it is first needed. */
export function parseWithMathjs(text: string): unknown {
  parse ??= create({ parseDependencies }).parse;
  return parse(text);
}
