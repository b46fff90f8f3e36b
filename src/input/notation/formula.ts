import { WignerError } from "../../numeric/errors.js";
import { type Expression, negative, power, product, squareRoot, sum } from "../../symbolic/expression/expression.js";
import { checkVariableCount } from "./call.js";
import { applyFunction, joinAll, reciprocal, valueOfName } from "./functions.js";
import {
  checkLength,
  MAX_ABBREVIATION_DEPTH,
  MAX_FORMULA_LENGTH,
  MAX_NAMES,
  MAX_NESTING,
  quoted,
  tooDeep,
  tooManyVariables,
} from "../input-limits.js";
import { nameAt } from "./names.js";
import { explicitTokens } from "./products.js";
import { argumentsOf, parseSyntax, placeOf, type Syntax } from "./syntax.js";
import type { Token } from "./tokens.js";

/** Abbreviations as an object, or as text such as "s=a+b+c, X=b(b+1)+c(c+1)-a(a+1)". */
export type Abbreviations = Readonly<Record<string, string>> | string;

type Operation = Extract<Syntax, { type: "OperatorNode" }>;

function entriesOf(where: Abbreviations): (readonly unknown[])[] {
  if (typeof where === "object" && where !== null) return Object.entries(where);
  if (typeof where !== "string") {
    throw new WignerError('Abbreviations must be an object such as { s: "a+b+c" }, or a text such as "s=a+b+c".');
  }
  checkLength(where);
  const parts = where.split(/[;\n]|(?:,|\sand\s)(?=[^,=()]{1,100}=)/);
  return parts.filter((part) => part.trim() !== "").map((part) => part.split(/:?=/));
}

function definitionsOf(where: Abbreviations): Map<string, string> {
  const definitions = new Map<string, string>();
  for (const entry of entriesOf(where)) {
    const [typed, meaning] = [String(entry[0]).trim(), entry[1]];
    const found = nameAt(typed, 0);
    if (entry.length !== 2 || found?.text !== typed || typeof meaning !== "string") {
      const text = entry.filter((part) => typeof part === "string").join("=");
      throw new WignerError(`An abbreviation is written as s=a+b+c, not as ${quoted(text.trim())}.`);
    }
    if (definitions.has(found.name)) throw new WignerError(`The abbreviation ${typed} is defined twice.`);
    definitions.set(found.name, meaning);
  }
  return definitions;
}

/** Turns mathjs's tree into an expression, with the abbreviations written out. */
class FormulaReader {
  private length = 0;
  private readonly variables = new Set<string>();
  /** The abbreviations that are being written out. */
  private readonly open: string[] = [];
  private tokens: readonly Token[] = [];
  private depth = 0;

  constructor(
    private readonly definitions: ReadonlyMap<string, string>,
    private readonly known: readonly string[],
    private readonly isDoubled: boolean,
  ) {}

  read(text: string): Expression {
    const outer = this.tokens;
    this.tokens = explicitTokens(text, this.known);
    if ((this.length += text.length) > MAX_FORMULA_LENGTH) {
      throw new WignerError(`With its abbreviations written out, a formula may have ${MAX_FORMULA_LENGTH} characters.`);
    }
    const value = this.convert(parseSyntax(this.tokens));
    this.tokens = outer;
    return value;
  }

  private convert(node: Syntax): Expression {
    switch (node.type) {
      case "SymbolNode":
        return this.leaf(this.tokens[placeOf(node)]);
      case "ParenthesisNode":
        return this.nested(node.content);
      case "FunctionNode":
        return this.application(node);
      case "OperatorNode":
        return this.operation(node);
      case "ArrayNode":
        if (node.items.length === 1) return this.nested(node.items[0]);
        throw new WignerError("Lists in braces can only be the arguments of a symbol, and then all of them.");
    }
  }

  private nested(node: Syntax): Expression {
    if (++this.depth > MAX_NESTING) throw tooDeep();
    const value = this.convert(node);
    this.depth--;
    return value;
  }

  private leaf(token: Token): Expression {
    if (token.kind === "number") return token.value;
    const name = token.kind === "name" ? token.name : token.text;
    const meaning = this.definitions.get(name);
    if (meaning !== undefined) return this.abbreviation(name, meaning);
    if (this.variables.add(name).size > MAX_NAMES) throw tooManyVariables();
    return valueOfName(name, token.position);
  }

  private abbreviation(name: string, meaning: string): Expression {
    if (this.open.includes(name)) throw new WignerError(`The abbreviation ${name} is defined through itself.`);
    if (this.open.push(name) > MAX_ABBREVIATION_DEPTH) {
      throw new WignerError(`The abbreviations are nested more than ${MAX_ABBREVIATION_DEPTH} deep.`);
    }
    try {
      return this.read(meaning);
    } catch (error) {
      // The position is in the abbreviation's text, and would point at the wrong place of the formula.
      if (!(error instanceof WignerError) || error.position === undefined) throw error;
      throw new WignerError(`In the abbreviation ${name}: ${error.message}`);
    } finally {
      this.open.pop();
    }
  }

  private application({ fn, args: nodes }: Extract<Syntax, { type: "FunctionNode" }>): Expression {
    const token = this.tokens[placeOf(fn)];
    if (token.kind !== "name") return squareRoot(this.nested(nodes[0]));
    const { name, position } = token;
    const lists = nodes.flatMap((node) => (node.type === "ArrayNode" ? [node.items] : []));
    const isListed = lists.length === nodes.length && lists.some((list) => list.length > 1);
    const typed = argumentsOf(fn, this.tokens, isListed);
    const args = (isListed ? lists.flat() : nodes).map((node, i) => ({ ...typed[i], value: this.nested(node) }));
    return applyFunction(
      { name, args, position, ...(isListed && { lists: lists.map((list) => list.length) }) },
      this.isDoubled,
    );
  }

  private operation(node: Operation): Expression {
    const [first, second] = node.args;
    if (node.op === "!") return { type: "factorial", operands: [this.convert(first)] };
    if (node.op === "^") return power(this.convert(first), this.nested(second));
    if (node.args.length === 1) return node.op === "-" ? negative(this.nested(first)) : this.nested(first);
    return "+-".includes(node.op) ? this.chain(node, "+-", sum, negative) : this.chain(node, "*/", product, reciprocal);
  }

  /** A long sum or product is a chain of left operands, which is followed without recursion. */
  private chain(last: Operation, operators: string, join: typeof sum, invert: typeof negative): Expression {
    const links: Operation[] = [];
    let node: Syntax = last;
    for (; node.type === "OperatorNode" && node.args.length === 2 && operators.includes(node.op); node = node.args[0]) {
      links.push(node);
    }
    const operands = [this.convert(node)];
    for (const { op, args } of links.reverse()) {
      operands.push(op === operators[0] ? this.convert(args[1]) : invert(this.convert(args[1])));
    }
    return joinAll(operands, join);
  }
}

/** Reads a formula with mathjs's parser. `variables` are those of the call. */
export function parseFormula(
  text: string,
  where: Abbreviations,
  variables: readonly string[],
  isDoubled = false,
): Expression {
  const definitions = definitionsOf(where);
  const clash = variables.find((name) => definitions.has(name));
  if (clash) throw new WignerError(`${clash} is a variable of the call, so it cannot be an abbreviation.`);
  return checkVariableCount(new FormulaReader(definitions, variables, isDoubled).read(text));
}
