import { WignerError } from "../numeric/errors.js";
import {
  difference,
  type Expression,
  hasSymbol,
  negative,
  power,
  product,
  quotient,
  squareRoot,
  sum,
  variablesOf,
} from "../symbolic/expression.js";
import type { Typed } from "./arguments.js";
import { applyFunction, bareName, isFunction, looksLikeVariable, valueOfName } from "./functions.js";
import { MAX_NESTING, MAX_VARIABLES, quoted } from "./limits.js";
import { canonicalName, type Token, tokenize } from "./tokens.js";

const CLOSERS: Readonly<Record<string, string | undefined>> = { "(": ")", "[": "]", "{": "}" };

/** Recursive descent over: sum, product (also by juxtaposition), sign, power, factorial, atom. */
class Parser {
  private readonly tokens: readonly Token[];
  private next = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly isDoubled: boolean,
  ) {
    this.tokens = tokenize(text);
  }

  private get token(): Token {
    return this.tokens[this.next];
  }

  private isMark(marks: string): boolean {
    return this.token.kind === "mark" && marks.includes(this.token.text);
  }

  accept(mark: string): boolean {
    const found = this.isMark(mark);
    if (found) this.next++;
    return found;
  }

  unexpected(expected: string): WignerError {
    const found = this.token.kind === "end" ? "the end" : quoted(this.token.text);
    return new WignerError(`Expected ${expected}, but found ${found}.`, this.token.position);
  }

  expectEnd(expected: string): void {
    if (this.token.kind !== "end") throw this.unexpected(expected);
  }

  name(): string {
    if (this.token.kind !== "name") throw this.unexpected("the name of a variable");
    return canonicalName(this.tokens[this.next++].text);
  }

  typed(): Typed {
    const position = this.token.position;
    const value = this.sum();
    return { value, position, text: this.text.slice(position, this.token.position).trim() };
  }

  private sum(): Expression {
    let total = this.product();
    while (this.isMark("+-")) total = (this.tokens[this.next++].text === "+" ? sum : difference)(total, this.product());
    return total;
  }

  private product(): Expression {
    let start = this.token.position;
    let total = this.signed();
    for (let afterSlash = false; ;) {
      if (this.isMark("*/")) {
        afterSlash = this.tokens[this.next++].text === "/";
        total = (afterSlash ? quotient : product)(total, this.signed());
      } else if (this.token.kind === "name" || this.isMark("([√")) {
        const position = this.token.position;
        const factor = this.signed();
        if (afterSlash) {
          const typed = quoted(this.text.slice(start, this.token.position).trim());
          throw new WignerError(
            `${typed} is ambiguous: its last factor could be above or below the line. Use * or brackets.`,
            position,
          );
        }
        total = product(total, factor);
        start = position;
      } else return total;
    }
  }

  private signed(): Expression {
    if (++this.depth > MAX_NESTING) {
      throw new WignerError(`The input is nested more than ${MAX_NESTING} deep.`, this.token.position);
    }
    const value = this.accept("-") ? negative(this.signed()) : this.accept("+") ? this.signed() : this.power();
    this.depth--;
    return value;
  }

  private power(): Expression {
    let base = this.atom();
    if (this.accept("!")) base = { type: "factorial", operands: [base] };
    if (this.isMark("!")) throw new WignerError("Double factorials are not supported.", this.token.position);
    if (!this.accept("^")) return base;
    const first = this.next;
    const exponent = this.signed();
    const last = this.tokens[this.next - 1];
    const isGlued = this.token.kind === "name" && this.token.position === last.position + last.text.length;
    if (isGlued && this.tokens[first].kind === "number" && /\d/.test(last.text)) {
      const typed = quoted(`^${last.text}${this.token.text}`);
      throw new WignerError(`${typed} is ambiguous: put the exponent in brackets, or * after it.`, last.position);
    }
    return power(base, exponent);
  }

  private atom(): Expression {
    const token = this.token;
    if (token.kind === "number") {
      this.next++;
      return token.value;
    }
    if (token.kind === "name") return this.named();
    if (this.accept("√")) {
      if (this.isMark("√")) throw this.unexpected("a number, a variable or a bracket");
      return squareRoot(this.atom());
    }
    if (!this.isMark("([{")) throw this.unexpected("a number, a variable or a bracket");
    this.next++;
    const value = this.sum();
    this.close(token, "an operator");
    return value;
  }

  private close(opener: Token, alternative: string): void {
    const closer = CLOSERS[opener.text] ?? "";
    if (this.accept(closer)) return;
    if (this.token.kind !== "end") throw this.unexpected(`${alternative} or "${closer}"`);
    throw new WignerError(
      `A "${closer}" is missing: the "${opener.text}" in column ${opener.position + 1} is not closed.`,
      this.token.position,
    );
  }

  /** Whether a comma stands directly inside the bracket that opens here. */
  private hasComma(): boolean {
    for (let i = this.next, level = 0; this.tokens[i].kind !== "end"; i++) {
      const { kind, text } = this.tokens[i];
      if (kind !== "mark") continue;
      level += "([{".includes(text) ? 1 : ")]}".includes(text) ? -1 : 0;
      if (level === 0 || (level === 1 && text === ",")) return level === 1;
    }
    return false;
  }

  private named(): Expression {
    const position = this.token.position;
    const name = this.name();
    if (!this.isMark("([")) {
      if (!isFunction(name)) return valueOfName(name, position);
      throw this.unexpected(`"(" after ${name}`);
    }
    // SymPy's S(1)/2 and S(1/2); S(S+1) is a product.
    if (
      bareName(name) === "S" &&
      this.tokens.slice(this.next + 1, this.next + 3).some(({ kind }) => kind === "number")
    ) {
      const before = this.next;
      const value = this.atom();
      if (variablesOf(value).length === 0) return value;
      this.next = before;
    }
    if (!isFunction(name) && looksLikeVariable(name) && !this.hasComma()) return valueOfName(name, position);
    return applyFunction({ name, position, ...this.arguments() }, this.isDoubled);
  }

  private arguments(): { args: Typed[]; lists?: number[] } {
    const opener = this.tokens[this.next++];
    const args: Typed[] = [];
    const lists: number[] = [];
    const isListed = this.isMark("{");
    do {
      const listOpener = this.token;
      if (!isListed) args.push(this.typed());
      else if (!this.accept("{")) throw this.unexpected('"{"');
      else {
        const before = args.length;
        do args.push(this.typed());
        while (this.accept(","));
        this.close(listOpener, '","');
        lists.push(args.length - before);
      }
    } while (this.accept(","));
    this.close(opener, '","');
    return { args, lists: isListed ? lists : undefined };
  }
}

export function checkVariableCount(value: Expression): Expression {
  if (variablesOf(value).length <= MAX_VARIABLES) return value;
  throw new WignerError(`An expression may have at most ${MAX_VARIABLES} variables.`);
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
    if (!parser.accept("=")) throw parser.unexpected(`"=" after ${name}`);
    assignments.push([name, parser.typed()]);
  } while (parser.accept(","));
  parser.expectEnd('"," or the end');
  return assignments;
}
