// TeX's own first step, and all the syntax that it has. A parser such as unified-latex is not used: it builds its tree
// before macros are expanded, while \be ... \ee and \def\l{\left(} make the tree; and its grammar alone is 135 kB
// minified, which the library's synchronous functions could not load on demand.

/** Where something stands in the source. What a macro expands to has the place of the macro's use. */
export interface Place {
  readonly position: number;
  readonly line: number;
  /** Left out in the main text. */
  readonly file?: string;
}

/** A command with its backslash, or one character. White space is " ", and an empty line \par. */
export interface Token {
  readonly text: string;
  readonly at: Place;
}

const VERBATIM = String.raw`\\begin\{(verbatim\*?|lstlisting|minted|comment)\}[^]*?(?:\\end\{\1\}|$)|\\verb\*?([^a-zA-Z\s]).{0,500}?\2`;
const UNREAD = String.raw`${VERBATIM}|\\url\{[^}\n]{0,500}\}|%.*(?:\n[ \t]*(?![ \t\n]))?`;
const TOKEN = new RegExp(String.raw`${UNREAD}|(\\[a-zA-Z]+|\\[^]|\s+|[^])`, "gu");

/** Cuts text up as TeX does. Comments and verbatim text are left out. */
export function tokenize(source: string, file?: string): Token[] {
  const tokens: Token[] = [];
  let line = 1;
  for (const { 0: whole, 3: text, index: position } of source.matchAll(TOKEN)) {
    const breaks = whole.length === 1 ? Number(whole === "\n") : whole.split("\n").length - 1;
    if (text !== undefined) {
      const canonical = /^\s/.test(text) ? (breaks > 1 ? "\\par" : " ") : /^\\\s/.test(text) ? "\\ " : text;
      tokens.push({ text: canonical, at: { position, line, file } });
    }
    line += breaks;
  }
  return tokens;
}

export const textOf = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join("");

/** Stands on both sides of a macro's argument. It prints as nothing, but tells the cells of C_{#1#2#3#4} apart. */
export const SEAM = "\\seam ";

/** Tokens that are still to be read. More can be put in front of them. */
export class TokenStream {
  private readonly rest: Token[];

  constructor(tokens: readonly Token[]) {
    this.rest = tokens.toReversed();
  }

  get length(): number {
    return this.rest.length;
  }

  peek(ahead = 0): string | undefined {
    return this.rest.at(-1 - ahead)?.text;
  }

  next(): Token | undefined {
    return this.rest.pop();
  }

  prepend(tokens: readonly Token[]): void {
    for (let i = tokens.length - 1; i >= 0; i--) this.rest.push(tokens[i]);
  }

  /** Drops all but the last so many tokens. */
  truncate(length: number): void {
    this.rest.length = Math.min(length, this.rest.length);
  }

  skipSpace(): void {
    while (this.peek() === " " || this.peek() === SEAM) this.next();
  }

  /** Takes the token if it is next but for spaces. */
  accept(text: string): boolean {
    let ahead = 0;
    while (this.peek(ahead) === " " || this.peek(ahead) === SEAM) ahead++;
    if (this.peek(ahead) !== text) return false;
    this.truncate(this.length - ahead - 1);
    return true;
  }

  /** The tokens before the first `closer` that stands in no braces, which is taken too. */
  until(closer: string): Token[] {
    const tokens: Token[] = [];
    for (let depth = 0, token; (token = this.next()) && (depth > 0 || token.text !== closer);) {
      depth += token.text === "{" ? 1 : token.text === "}" ? -1 : 0;
      tokens.push(token);
    }
    return tokens;
  }

  /** A group without its braces, or a single token. */
  argument(): Token[] {
    if (this.accept("{")) return this.until("}");
    this.skipSpace();
    const token = this.peek() === "}" ? undefined : this.next();
    return token ? [token] : [];
  }

  /** An argument in square brackets, if there is one. */
  optional(): Token[] | undefined {
    return this.accept("[") ? this.until("]") : undefined;
  }

  /** An argument that is a name, as of an environment or a file. */
  word(): string {
    return textOf(this.argument()).replaceAll(SEAM, "").trim();
  }
}
