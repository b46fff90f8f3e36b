import { WignerError } from "../../numeric/errors.js";
import {
  type Expression,
  hasSymbol,
  negative,
  power,
  product,
  squareRoot,
  sum,
  variablesOf,
} from "../../symbolic/expression/expression.js";
import type { Typed } from "./arguments.js";
import { applyFunction, joinAll, reciprocal, valueOfName } from "./functions.js";
import { MAX_NESTING, MAX_VARIABLES, quoted, tooDeep, tooManyVariables } from "../input-limits.js";
import { explicitTokens } from "./products.js";
import { isMark, type Token, unexpected } from "./tokens.js";

/** Recursive descent over: sum, product, sign, power, factorial, atom. The brackets are known to match. */
class Parser {
  private readonly tokens: readonly Token[];
  private next = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly isDoubled: boolean,
  ) {
    this.tokens = explicitTokens(text);
  }

  private get token(): Token {
    return this.tokens[this.next];
  }

  accept(marks: string): boolean {
    const found = isMark(this.token, marks);
    if (found) this.next++;
    return found;
  }

  expect(marks: string, expected: string): void {
    if (!this.accept(marks)) throw unexpected(this.token, expected);
  }

  expectEnd(expected: string): void {
    if (this.token.kind !== "end") throw unexpected(this.token, expected);
  }

  name(): string {
    const token = this.tokens[this.next++];
    if (token.kind !== "name") throw unexpected(token, "the name of a variable");
    return token.name;
  }

  typed(): Typed {
    const position = this.token.position;
    const value = this.sum();
    return { value, position, text: this.text.slice(position, this.token.position).trim() };
  }

  private sum(): Expression {
    const terms = [this.product()];
    while (isMark(this.token, "+-")) {
      terms.push(isMark(this.tokens[this.next++], "+") ? this.product() : negative(this.product()));
    }
    return joinAll(terms, sum);
  }

  private product(): Expression {
    const factors = [this.signed()];
    while (isMark(this.token, "*/")) {
      factors.push(isMark(this.tokens[this.next++], "*") ? this.signed() : reciprocal(this.signed()));
    }
    return joinAll(factors, product);
  }

  private signed(): Expression {
    if (this.depth++ > MAX_NESTING) throw tooDeep(this.token.position);
    const value = this.accept("-") ? negative(this.signed()) : this.accept("+") ? this.signed() : this.power();
    this.depth--;
    return value;
  }

  private power(): Expression {
    let base = this.accept("√") ? squareRoot(this.atom()) : this.atom();
    if (this.accept("!")) base = { type: "factorial", operands: [base] };
    return this.accept("^") ? power(base, this.signed()) : base;
  }

  private atom(): Expression {
    const token = this.tokens[this.next++];
    if (token.kind === "number") return token.value;
    if (token.kind === "name") {
      const { name, position } = token;
      if (!this.accept("([{")) return valueOfName(name, position);
      return applyFunction({ name, position, ...this.arguments() }, this.isDoubled);
    }
    if (!isMark(token, "([{")) throw unexpected(token, "a number, a variable or a bracket");
    const value = this.sum();
    this.expect(")]}", "an operator or a closing bracket");
    return value;
  }

  /** Items between commas, and the bracket after them. */
  private list<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.accept(",")) items.push(item());
    this.expect(")]}", '"," or a closing bracket');
    return items;
  }

  private arguments(): { args: Typed[]; lists?: number[] } {
    if (!isMark(this.token, "{")) return { args: this.list(() => this.typed()) };
    const lists = this.list(() => {
      this.expect("{", '"{"');
      return this.list(() => this.typed());
    });
    return { args: lists.flat(), lists: lists.map((list) => list.length) };
  }
}

export function checkVariableCount(value: Expression): Expression {
  if (variablesOf(value).length <= MAX_VARIABLES) return value;
  throw tooManyVariables();
}

/** With `isDoubled`, the symbols' arguments are 2j and 2m. */
export function parseExpression(text: string, isDoubled = false): Expression {
  const parser = new Parser(text, isDoubled);
  const { value } = parser.typed();
  parser.expectEnd("an operator or the end");
  return checkVariableCount(value);
}

/** Reads a call, or an expression with a call in it. */
export function parseCall(text: string, isDoubled = false): Expression {
  const value = parseExpression(text, isDoubled);
  if (hasSymbol(value)) return value;
  throw new WignerError(
    `${quoted(text.trim())} has no symbol in it. Expected a call such as w3f(j+1,j,2,m,-m-1,1).`,
    0,
  );
}

/** Reads `j=3/2, m=1/2`. */
export function parseAssignments(text: string): [name: string, value: Typed][] {
  const parser = new Parser(text, false);
  const assignments: [string, Typed][] = [];
  do {
    const name = parser.name();
    parser.expect("=", `"=" after ${name}`);
    assignments.push([name, parser.typed()]);
  } while (parser.accept(","));
  parser.expectEnd('"," or the end');
  return assignments;
}
