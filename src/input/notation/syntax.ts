import { WignerError } from "../../numeric/errors.js";
import type { Typed } from "./arguments.js";
import { quoted, tooDeep } from "../input-limits.js";
import { parseWithMathjs } from "./mathjs-parser.js";
import { isMark, type Token, unexpected } from "./tokens.js";

/** The fields of mathjs's nodes that matter here. A leaf is named after its token's place: t0, t1, ... */
export type Syntax =
  | Leaf
  | { readonly type: "ParenthesisNode"; readonly content: Syntax }
  | { readonly type: "ArrayNode"; readonly items: readonly Syntax[] }
  | { readonly type: "FunctionNode"; readonly fn: Leaf; readonly args: readonly Syntax[] }
  | { readonly type: "OperatorNode"; readonly op: string; readonly args: readonly Syntax[] };

interface Leaf {
  readonly type: "SymbolNode";
  readonly name: string;
}

export const placeOf = (leaf: Leaf): number => Number(leaf.name.slice(1));

/** The text and position of each argument of the function at a leaf. With `isListed`, of each item of its lists. */
export function argumentsOf(leaf: Leaf, tokens: readonly Token[], isListed: boolean): Omit<Typed, "value">[] {
  const runs: Token[][] = [[]];
  for (let i = placeOf(leaf) + 2, depth = 0; ; i++) {
    if (isMark(tokens[i], ")]}") && depth-- === 0) break;
    const isBrace = isListed && depth === 0 && isMark(tokens[i], "{}");
    if (isMark(tokens[i], "([{")) depth++;
    if (depth <= Number(isListed) && isMark(tokens[i], ",")) runs.push([]);
    else if (!isBrace) runs[runs.length - 1].push(tokens[i]);
  }
  return runs.map((run) => ({ text: run.map(({ text }) => text).join(""), position: run[0].position }));
}

/** Refuses a missing operand here, where the message can be the same as for a call. */
function checkOrder(token: Token, previous: Token | undefined): void {
  const needsValue = previous === undefined || isMark(previous, "+-*/^,([{√");
  const starters = isMark(previous, "√") ? "([{" : "([{√+-";
  if (needsValue && token.kind !== "name" && token.kind !== "number" && !isMark(token, starters)) {
    throw unexpected(token, "a number, a variable or a bracket");
  }
  if (isMark(token, "=")) throw new WignerError(`Unexpected ${quoted(token.text)} in a formula.`, token.position);
}

/**
 * A word for mathjs for each token. Placeholders keep numbers exact and let any name be a variable. The books' square
 * and curly brackets become round, Mathematica's lists become arrays, and a root becomes a function.
 */
function spell(tokens: readonly Token[]): string[] {
  const open: { closer: string; isCall: boolean }[] = [];
  return tokens.map((token, i) => {
    const previous = i > 0 ? tokens[i - 1] : undefined;
    checkOrder(token, previous);
    if (token.kind === "end") return "";
    if (token.kind !== "mark") {
      if (!isMark(previous, "√")) return `t${i}`;
      return isMark(tokens[i + 1], "([{") ? `(t${i}` : `(t${i})`;
    }
    if (isMark(token, ")]}")) return open.pop()?.closer ?? "";
    if (token.mark === "," && !open.at(-1)?.isCall) throw unexpected(token, "an operator");
    if (!isMark(token, "([{")) return token.mark === "√" ? `t${i}` : token.mark;
    const isCall = previous?.kind === "name";
    const isList = token.mark === "{" && open.at(-1)?.isCall === true && isMark(previous, "([,");
    const isUnderRoot = isCall && isMark(tokens[i - 2], "√");
    open.push({ closer: isList ? "]" : isUnderRoot ? "))" : ")", isCall: isCall || isList });
    return isList ? "[" : "(";
  });
}

/** The tree that mathjs's parser makes of explicit tokens. Nothing is ever evaluated by mathjs. */
export function parseSyntax(tokens: readonly Token[]): Syntax {
  if (tokens.length === 1) throw new WignerError("The formula is empty.", 0);
  const words = spell(tokens);
  try {
    return parseWithMathjs(words.join(" ")) as Syntax;
  } catch (error) {
    // The stack ran out on a run of signs or powers; Firefox has its own name for that.
    if (error instanceof RangeError || (error instanceof Error && error.name === "InternalError")) throw tooDeep();
    throw error;
  }
}
