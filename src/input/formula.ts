import { create, type MathNode, parseDependencies } from "mathjs/number";
import { WignerError } from "../numeric/errors.js";
import { difference, type Expression, negative, power, product, quotient, sum } from "../symbolic/expression.js";
import { checkVariableCount } from "./call.js";
import { applyFunction, isFunction, looksLikeVariable, valueOfName } from "./functions.js";
import { MAX_NESTING, quoted } from "./limits.js";
import { canonicalName, type Token, tokenize } from "./tokens.js";

/** Nodes in a formula once its abbreviations are written out. */
const MAX_SIZE = 200_000;

/** The fields of mathjs's nodes that matter here. */
type Syntax =
  | { type: "SymbolNode"; name: string }
  | { type: "ParenthesisNode"; content: Syntax }
  | { type: "FunctionNode"; fn: Syntax; args: Syntax[] }
  | { type: "OperatorNode"; fn: string; args: Syntax[] };

let mathjsParse: ((text: string) => MathNode) | undefined;

const OPERATORS = new Map<string, (args: Expression[]) => Expression>([
  ["add", ([a, b]) => sum(a, b)],
  ["subtract", ([a, b]) => difference(a, b)],
  ["multiply", ([a, b]) => product(a, b)],
  ["divide", ([a, b]) => quotient(a, b)],
  ["pow", ([a, b]) => power(a, b)],
  ["unaryMinus", ([a]) => negative(a)],
  ["unaryPlus", ([a]) => a],
  ["factorial", ([a]) => ({ type: "factorial", operands: [a] })],
]);

const isOpener = (token: Token) => token.kind === "mark" && "([{".includes(token.text);
const endsValue = (token: Token) => token.kind !== "mark" || ")]}!".includes(token.text);

/**
 * The tokens as text for mathjs. Numbers and names become t0, t1, ..., which keeps numbers exact and lets any name
 * be a variable; products get their *, and the books' square and curly brackets become round.
 */
function spell(tokens: readonly Token[]): string[] {
  const afterSlash = [false];
  return tokens.map((token, i) => {
    const previous = tokens.at(i - 1);
    const startsValue = token.kind === "name" || token.kind === "number" || isOpener(token) || token.text === "√";
    const name = previous?.kind === "name" ? canonicalName(previous.text) : undefined;
    const isCall = isOpener(token) && name !== undefined && (isFunction(name) || !looksLikeVariable(name));
    const isProduct = i > 0 && previous !== undefined && endsValue(previous) && startsValue && !isCall;
    if (isProduct && token.kind === "number")
      throw new WignerError(`An operator is missing before ${quoted(token.text)}.`, token.position);
    if (isProduct && afterSlash[afterSlash.length - 1]) {
      throw new WignerError("This factor could be above or below the line. Use * or brackets.", token.position);
    }
    if (
      isProduct &&
      previous.kind === "number" &&
      /^\^\d/.test(tokens[i - 2]?.text + previous.text) &&
      token.kind === "name"
    ) {
      throw new WignerError("This factor could be part of the exponent. Use * or brackets.", token.position);
    }
    const star = isProduct ? "*" : "";
    if (token.kind !== "mark") return token.kind === "end" ? "" : `${star}t${i}`;
    if (isOpener(token) && afterSlash.push(false) > MAX_NESTING) {
      throw new WignerError(`The input is nested more than ${MAX_NESTING} deep.`, token.position);
    }
    if (")]}".includes(token.text) && afterSlash.length > 1) afterSlash.pop();
    else if ("+-*/,".includes(token.text) && previous && endsValue(previous))
      afterSlash[afterSlash.length - 1] = token.text === "/";
    if (token.text === "=" || (token.text === "!" && previous?.text === "!")) {
      throw new WignerError(`Unexpected ${quoted(token.text)} in a formula.`, token.position);
    }
    if (token.text === "√" && !isOpener(tokens[i + 1]))
      throw new WignerError("Put what stands under √ in brackets.", token.position);
    return token.text === "√"
      ? `${star}sqrt`
      : isOpener(token)
        ? `${star}(`
        : ")]}".includes(token.text)
          ? ")"
          : token.text;
  });
}

function parseSyntax(tokens: readonly Token[]): Syntax {
  const words = spell(tokens);
  if (tokens.length === 1) throw new WignerError("The formula is empty.", 0);
  mathjsParse ??= create({ parseDependencies }).parse;
  try {
    return mathjsParse(words.join(" ")) as unknown as Syntax;
  } catch (error) {
    if (error instanceof RangeError) throw new WignerError(`The input is nested more than ${MAX_NESTING} deep.`);
    if (!(error instanceof SyntaxError)) throw error;
    let rest = "char" in error ? Number(error.char) : 0;
    const token = tokens.find((_, i) => (rest -= words[i].length + 1) < 0) ?? tokens[tokens.length - 1];
    const cause = error.message.replace(/ \(char \d+\)/, "").replace(/"?\bt\d+"?/, quoted(token.text));
    throw new WignerError(`The formula cannot be read: ${cause[0].toLowerCase()}${cause.slice(1)}.`, token.position);
  }
}

/** Abbreviations as an object, or as text such as "s=a+b+c, X=b(b+1)+c(c+1)-a(a+1)". */
export type Abbreviations = Readonly<Record<string, string>> | string;

function definitionsOf(where: Abbreviations): Map<string, string> {
  const parts =
    typeof where === "string" ? where.split(/[;\n]|,(?=[^,=()]*=)/).filter((part) => part.trim() !== "") : [];
  const entries = typeof where === "string" ? parts.map((part) => part.split("=")) : Object.entries(where);
  const definitions = new Map<string, string>();
  for (const entry of entries) {
    const [name, ...rest] = tokenize(entry[0]);
    if (entry.length !== 2 || name.kind !== "name" || rest.length !== 1 || typeof entry[1] !== "string") {
      throw new WignerError(`An abbreviation is written as s=a+b+c, not as ${quoted(entry.join("="))}.`);
    }
    if (definitions.has(canonicalName(name.text)))
      throw new WignerError(`The abbreviation ${name.text} is defined twice.`);
    definitions.set(canonicalName(name.text), entry[1]);
  }
  return definitions;
}

class FormulaReader {
  private size = 0;
  private readonly open: string[] = [];

  constructor(readonly definitions: ReadonlyMap<string, string>) {}

  read(text: string): Expression {
    const tokens = tokenize(text);
    return this.convert(parseSyntax(tokens), tokens, 0);
  }

  private abbreviation(name: string, meaning: string): Expression {
    if (this.open.includes(name)) throw new WignerError(`The abbreviation ${name} is defined through itself.`);
    if (this.open.push(name) > MAX_NESTING / 10) throw new WignerError("The abbreviations are nested too deep.");
    try {
      return this.read(meaning);
    } catch (error) {
      if (!(error instanceof WignerError) || error.position === undefined) throw error;
      throw new WignerError(`In the abbreviation ${name}: ${error.message}`);
    } finally {
      this.open.pop();
    }
  }

  private convert(root: Syntax, tokens: readonly Token[], depth: number): Expression {
    if (depth > 4 * MAX_NESTING) throw new WignerError(`The input is nested more than ${MAX_NESTING} deep.`);
    const inner = (child: Syntax) => this.convert(child, tokens, depth + 1);
    const tokenOf = (leaf: Syntax) =>
      leaf.type === "SymbolNode" ? tokens.at(Number(leaf.name.slice(1)) || 0) : undefined;
    // A long sum is a chain of left operands, which is followed without recursion.
    const chain: { apply: (args: Expression[]) => Expression; right: Syntax }[] = [];
    let node = root;
    for (; node.type === "OperatorNode" && node.args.length === 2 && node.fn !== "pow"; node = node.args[0]) {
      chain.push({ apply: operator(node.fn), right: node.args[1] });
    }
    if ((this.size += chain.length + 1) > MAX_SIZE)
      throw new WignerError("The formula is too long once its abbreviations are written out.");
    let value: Expression;
    const token = tokenOf(node.type === "FunctionNode" ? node.fn : node);
    if (node.type === "ParenthesisNode") value = inner(node.content);
    else if (node.type === "OperatorNode") value = operator(node.fn)(node.args.map(inner));
    else if (!token) throw new WignerError("The formula has something in it that is not arithmetic.");
    else if (node.type === "FunctionNode") {
      const name = node.fn.type === "SymbolNode" && node.fn.name === "sqrt" ? "sqrt" : canonicalName(token.text);
      const args = node.args.map((argument, i) => ({
        value: inner(argument),
        text: `argument ${i + 1}`,
        position: token.position,
      }));
      value = applyFunction({ name, args, position: token.position }, false);
    } else if (token.kind === "number") value = token.value;
    else {
      const name = canonicalName(token.text);
      const meaning = this.definitions.get(name);
      value = meaning === undefined ? valueOfName(name, token.position) : this.abbreviation(name, meaning);
    }
    return chain.reduceRight((left, { apply, right }) => apply([left, inner(right)]), value);
  }
}

function operator(name: string): (args: Expression[]) => Expression {
  const apply = OPERATORS.get(name);
  if (apply) return apply;
  throw new WignerError("The formula has something in it that is not arithmetic.");
}

/** Reads a formula with mathjs's parser; nothing is ever evaluated by mathjs. `variables` are those of the call. */
export function parseFormula(text: string, where: Abbreviations, variables: readonly string[]): Expression {
  const definitions = definitionsOf(where);
  const clash = variables.find((name) => definitions.has(name));
  if (clash) throw new WignerError(`${clash} is a variable of the call, so it cannot be an abbreviation.`);
  return checkVariableCount(new FormulaReader(definitions).read(text));
}
