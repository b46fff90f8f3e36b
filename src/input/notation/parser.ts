// The one reader of calls, formulas and values: recursive descent over sum, product, sign, power, factorial and atom.
// Its tokens have matching brackets and a "*" in every product, so 2j(j+1) arrives as 2 * j * ( j + 1 ).
import { WignerError } from "../../numeric/errors.js";
import { type Expression, negative, power, product, squareRoot, sum } from "../../symbolic/expression/expression.js";
import { MAX_NESTING, tooDeep } from "../input-limits.js";
import type { Typed } from "./arguments.js";
import {
  type Application,
  applyFunction,
  isIndicator,
  isSum,
  isSymbol,
  joinAll,
  reciprocal,
  valueOfName,
} from "./functions.js";
import { explicitTokens } from "./products.js";
import { closed, type CompleteSum, type Limits, type OpenSum, sumOver } from "./sums.js";
import { isMark, RANGE, type Token, tokenize, unexpected } from "./tokens.js";

const [OPENERS, CLOSERS] = ["([{", ")]}"];

/** The meanings of the symbols. They are handed in, so that a bundle with one symbol need not hold all the others. */
export interface Catalog {
  readonly applySymbol: (application: Application, isDoubled: boolean) => Expression;
  readonly completeSum: CompleteSum;
  /** Writes printed symbols, such as {a b c; d e f}, as calls. */
  readonly withCalls?: (tokens: Token[]) => Token[];
}

function refuseSymbol(position?: number): never {
  throw new WignerError("An argument or a value cannot have a symbol in it.", position);
}

const NO_SYMBOLS: Catalog = {
  applySymbol: ({ position }) => refuseSymbol(position),
  completeSum: () => refuseSymbol(),
};

interface Reading {
  readonly catalog?: Catalog;
  /** The symbols' arguments are 2j and 2m. */
  readonly isDoubled?: boolean;
  /** Names that are known to be variables. */
  readonly variables?: readonly string[];
  /** Cuts words into the names that are known. */
  readonly names?: { apart(tokens: readonly Token[]): Token[] };
  /** What a name stands for, if it is an abbreviation. `depth` is the nesting at its place. */
  readonly abbreviation?: (name: string, depth: number) => Expression | undefined;
}

export class Parser {
  private readonly tokens: readonly Token[];
  private readonly catalog: Catalog;
  private next = 0;

  constructor(
    private readonly text: string,
    private readonly reading: Reading = {},
    private depth = 0,
  ) {
    this.catalog = reading.catalog ?? NO_SYMBOLS;
    const typed = tokenize(text, reading.variables);
    const tokens = this.catalog.withCalls?.(typed) ?? typed;
    this.tokens = explicitTokens(text, reading.names?.apart(tokens) ?? tokens);
  }

  private get token(): Token {
    return this.tokens[this.next];
  }

  get isAtEnd(): boolean {
    return this.token.kind === "end";
  }

  /** The whole text as one expression. */
  expression(): Expression {
    const value = this.sum();
    if (!this.isAtEnd) throw unexpected(this.token, "an operator or the end");
    return value;
  }

  /** The whole text as `j=3/2, m=1/2`. */
  assignments(): [name: string, value: Typed][] {
    const assignments: [string, Typed][] = [];
    do {
      const token = this.tokens[this.next++];
      if (token.kind !== "name") throw unexpected(token, "the name of a variable");
      this.expect("=", `"=" after ${token.name}`);
      assignments.push([token.name, this.typed()]);
    } while (this.accept(","));
    if (!this.isAtEnd) throw unexpected(this.token, '"," or the end');
    return assignments;
  }

  private accept(marks: string): boolean {
    const found = isMark(this.token, marks);
    if (found) this.next++;
    return found;
  }

  private expect(marks: string, expected: string): void {
    if (!this.accept(marks)) throw unexpected(this.token, expected);
  }

  private typed(): Typed {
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
    if (this.isAtSummation()) return closed(this.summation(), this.catalog.completeSum);
    const token = this.tokens[this.next++];
    if (token.kind === "number") return token.value;
    if (token.kind === "name") {
      const { name, position } = token;
      if (!this.accept(OPENERS))
        return this.reading.abbreviation?.(name, this.depth - 1) ?? valueOfName(name, position);
      const application = { name, position, ...this.arguments() };
      if (!isSymbol(name) && !isIndicator(name)) return applyFunction(application);
      return this.catalog.applySymbol(application, this.reading.isDoubled ?? false);
    }
    if (!isMark(token, OPENERS)) throw unexpected(token, "a number, a variable or a bracket");
    const value = this.sum();
    if (isMark(token, "{") && isMark(this.token, ",")) {
      throw new WignerError(
        "Lists in braces can only be the arguments of a symbol, and then all of them.",
        token.position,
      );
    }
    this.expect(CLOSERS, "an operator or a closing bracket");
    return value;
  }

  /** Items between commas, and the bracket after them. */
  private list<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.accept(",")) items.push(item());
    this.expect(CLOSERS, '"," or a closing bracket');
    return items;
  }

  /** The place of the bracket that closes the one at `opening`, and whether a comma stands directly between them. */
  private bracketAt(opening: number): { closing: number; isList: boolean } {
    let [closing, isList] = [opening + 1, false];
    for (let depth = 0; depth > 0 || !isMark(this.tokens[closing], CLOSERS); closing++) {
      if (isMark(this.tokens[closing], OPENERS)) depth++;
      else if (isMark(this.tokens[closing], CLOSERS)) depth--;
      else if (depth === 0) isList ||= isMark(this.tokens[closing], ",");
    }
    return { closing, isList };
  }

  private isAtList(openers: string): boolean {
    return isMark(this.token, openers) && this.bracketAt(this.next).isList;
  }

  private arguments(): { args: Typed[]; lists?: number[] } {
    if (!this.isAtList("{")) return { args: this.list(() => this.typed()) };
    const lists = this.list(() => {
      this.expect("{", '"{"');
      return this.list(() => this.typed());
    });
    return { args: lists.flat(), lists: lists.map((list) => list.length) };
  }

  private isAtSummation(): boolean {
    return this.token.kind === "name" && isMark(this.tokens[this.next + 1], OPENERS) && isSum(this.token.name);
  }

  /** A sum whose whole term is another sum leaves that one open, so that their indices are bounded together. */
  private summation(): OpenSum {
    const { text: name, position } = this.token;
    const isSquare = isMark(this.tokens[this.next + 1], "[");
    this.next += 2;
    const isNested = this.isAtSummation() && isMark(this.tokens[this.bracketAt(this.next + 1).closing + 1], ",");
    const term = isNested ? this.summation() : { body: this.sum(), indices: [] };
    if (!this.accept(",") && !isMark(this.token, CLOSERS)) throw unexpected(this.token, '","');
    const limits = this.accept(CLOSERS) ? [] : this.list(() => this.limits());
    return sumOver(term, limits, { name, position, isSquare }, this.catalog.completeSum);
  }

  private limits(): Limits {
    const { token } = this;
    if (token.kind === "mark" && this.isAtList(OPENERS)) {
      this.next++;
      return { form: token.mark, items: this.list(() => this.typed()) };
    }
    const first = this.typed();
    if (!this.accept("=")) return { form: "", items: [first] };
    const low = this.typed();
    this.expect(RANGE, '".." between the bounds');
    return { form: "=", items: [first, low, this.typed()] };
  }
}
