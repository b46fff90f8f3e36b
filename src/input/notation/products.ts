import { WignerError } from "../../numeric/errors.js";
import { bareName, isFunction, isIndicator, isSymbol } from "./functions.js";
import { MAX_NAMES, MAX_NESTING, quoted, tooDeep, tooManyVariables } from "../input-limits.js";
import { isMark, PRINTED_MARKS, RANGE, strayCharacter, type Token, unexpected } from "./tokens.js";

const [OPENERS, CLOSERS] = ["([{", ")]}"];
const UNDER_THE_ROOT = "put what stands under the root in brackets";

interface Bracket {
  /** The places of its two ends among the tokens. */
  readonly opening: number;
  closing: number;
  hasComma: boolean;
}

const isOpener = (token: Token | undefined) => isMark(token, OPENERS);
const endsValue = (token: Token) => token.kind !== "mark" || isMark(token, `${CLOSERS}!`);
const startsValue = (token: Token) => token.kind === "name" || token.kind === "number" || isMark(token, `${OPENERS}√`);
const touches = (left: Token, right: Token) => left.position + left.text.length === right.position;

/** Every pair of brackets, by the place of its opener. */
function matchBrackets(tokens: readonly Token[]): Map<number, Bracket> {
  const brackets = new Map<number, Bracket>();
  const open: (Bracket & { closer: string })[] = [];
  tokens.forEach((token, i) => {
    const innermost = open.at(-1);
    if (token.kind === "mark" && isOpener(token)) {
      const bracket = { opening: i, closing: i, hasComma: false, closer: CLOSERS[OPENERS.indexOf(token.mark)] };
      if (open.push(bracket) > MAX_NESTING) throw tooDeep(token.position);
      brackets.set(i, bracket);
    } else if (!innermost) {
      if (isMark(token, CLOSERS)) throw new WignerError(`This ${quoted(token.text)} closes nothing.`, token.position);
    } else if (isMark(token, ",")) innermost.hasComma = true;
    else if (isMark(token, innermost.closer)) {
      innermost.closing = i;
      open.pop();
    } else if (token.kind === "end" || isMark(token, CLOSERS)) {
      const { text, position } = tokens[innermost.opening];
      const opener = `the "${text}" in column ${position + 1}`;
      if (token.kind !== "end") throw unexpected(token, `"${innermost.closer}" to close ${opener}`);
      throw new WignerError(`A "${innermost.closer}" is missing: ${opener} is not closed.`, token.position);
    }
  });
  return brackets;
}

/** Settles what it means where two values stand side by side. */
class Juxtapositions {
  private readonly brackets: ReadonlyMap<number, Bracket>;
  /** The names that stand somewhere without a bracket after them. */
  private readonly variables = new Set<string>();
  /** Mathematica has only one reading of 1/2 j, and writes its results so. */
  private isMathematica = false;

  constructor(
    private readonly text: string,
    private readonly tokens: readonly Token[],
  ) {
    this.brackets = matchBrackets(tokens);
    const stray = tokens.find((token) => isMark(token, PRINTED_MARKS));
    if (stray) throw strayCharacter(text, stray.position);
    const names = new Set<string>();
    tokens.forEach((token, i) => {
      if (token.kind !== "name") return;
      // The exact count comes later; this one keeps the sums short until then.
      if (names.add(token.name).size > MAX_NAMES) throw tooManyVariables(token.position);
      const twin = token.name.includes("_")
        ? token.name.replace(/_(?=\d+'*$)/, "")
        : token.name.replace(/\d+'*$/, "_$&");
      if (twin !== token.name && names.has(twin)) {
        throw new WignerError(`${twin} and ${token.name} would be printed alike. Use one spelling.`, token.position);
      }
      if (!isOpener(tokens[i + 1])) this.variables.add(token.name);
      else if (isMark(tokens[i + 1], "[") && /^[A-Z]/.test(token.name)) {
        this.isMathematica ||= isFunction(token.name) || isIndicator(token.name);
      }
    });
  }

  /** The text from a token to the end of the factor that starts at another. */
  private ambiguous(from: number, factor: number, cause: string): WignerError {
    let last = factor;
    if (isMark(this.tokens[last], "√") || this.isCall(last)) last++;
    const { position, text } = this.tokens[this.brackets.get(last)?.closing ?? last];
    const typed = this.text.slice(this.tokens[from].position, position + text.length);
    return new WignerError(`${quoted(typed)} is ambiguous: ${cause}.`, this.tokens[factor].position);
  }

  private inside(opening: number): readonly Token[] {
    return this.tokens.slice(opening + 1, this.brackets.get(opening)?.closing);
  }

  /** Whether the token is a name that is applied to the bracket after it, unlike the first j of j(j+1). */
  private isCall(i: number): boolean {
    const [token, bracket] = [this.tokens[i], this.brackets.get(i + 1)];
    if (token.kind !== "name" || !bracket) return false;
    if (bracket.hasComma || isFunction(token.name)) return true;
    return !/^.(_.*|\d*)'*$/u.test(token.name) && !this.variables.has(token.name);
  }

  /** SymPy's S(1)/2 and S(1/2), unlike S(S+1). */
  private isSympyNumber(i: number): boolean {
    const token = this.tokens[i];
    if (token.kind !== "name" || bareName(token.name) !== "S" || !isMark(this.tokens[i + 1], "(")) return false;
    return this.inside(i + 1).every(({ kind }) => kind !== "name");
  }

  /** Refuses a product of the token and the one before it that could as well mean something else. */
  private checkProduct(i: number, quotientStart: number | undefined): void {
    const [previous, token] = [this.tokens[i - 1], this.tokens[i]];
    // As in the books' (2b-1)2b(2b+1), a number may follow a bracket; as in (-1)^s 2j, it may follow a phase.
    const followsPhase = previous.kind === "name" && isMark(this.tokens[i - 2], "^") && !touches(previous, token);
    if (token.kind === "number" && !isMark(previous, ")]}") && !followsPhase) {
      throw new WignerError(`An operator or a comma is missing before ${quoted(token.text)}.`, token.position);
    }
    if (quotientStart !== undefined && !(this.isMathematica && !touches(previous, token))) {
      throw this.ambiguous(quotientStart, i, "its last factor could be above or below the line. Use * or brackets");
    }
    const operator = isMark(this.tokens[i - 2], "+-") ? i - 3 : i - 2;
    const isGlued = token.kind === "name" && /^[\d.]/.test(previous.text) && touches(previous, token);
    if (isGlued && isMark(this.tokens[operator], "^")) {
      throw this.ambiguous(operator, i, "put the exponent in brackets, or * after it");
    }
    if (isMark(this.tokens[i - 2], "√") && !isMark(token, "√") && touches(previous, token)) {
      throw this.ambiguous(i - 2, i, UNDER_THE_ROOT);
    }
    if (previous.kind !== "name" || !isOpener(token)) return;
    const inside = this.inside(i);
    if (inside.length === 1 && inside[0].kind === "number") {
      throw this.ambiguous(i - 1, i, "write an index without brackets, or * for a product");
    }
    if (previous.name === "N" && inside.some((inner) => inner.kind === "name" && isSymbol(inner.name))) {
      throw this.ambiguous(i - 1, i, "leave N out to get the value, or write N* for a product");
    }
  }

  private checkFactorial(i: number): void {
    if (isMark(this.tokens[i - 1], "!")) {
      throw new WignerError("Double factorials are not supported.", this.tokens[i].position);
    }
    if (isMark(this.tokens[i - 2], "√")) throw this.ambiguous(i - 2, i, UNDER_THE_ROOT);
  }

  withProducts(): Token[] {
    const result: Token[] = [];
    /** For each open bracket: where its present term starts, and whether the last operator in it was a slash. */
    const terms = [{ start: 0, isQuotient: false }];
    this.tokens.forEach((token, i) => {
      const term = terms[terms.length - 1];
      const followsValue = i > 0 && endsValue(this.tokens[i - 1]);
      if (followsValue && startsValue(token) && !this.isCall(i - 1) && !this.isSympyNumber(i - 1)) {
        this.checkProduct(i, term.isQuotient ? term.start : undefined);
        result.push({ kind: "mark", mark: "*", text: "", position: token.position });
      } else if (followsValue && isMark(token, `+-*/,=${RANGE}`)) {
        term.isQuotient = isMark(token, "/");
        if (!term.isQuotient) term.start = i + 1;
      }
      if (isOpener(token)) terms.push({ start: i + 1, isQuotient: false });
      else if (isMark(token, CLOSERS)) terms.pop();
      else if (isMark(token, "!")) this.checkFactorial(i);
      if (!this.isSympyNumber(i)) result.push(token);
    });
    return result;
  }
}

/**
 * The tokens of a text, with balanced brackets and a "*" in every product. A name before a bracket is then a function.
 */
export function explicitTokens(text: string, tokens: readonly Token[]): Token[] {
  return new Juxtapositions(text, tokens).withProducts();
}
