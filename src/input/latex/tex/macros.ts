// Expands a document's own macros and its \input files, by substitution alone: no conditional or counter is run.
import { WignerError } from "../../../numeric/errors.js";
import { type Place, SEAM, textOf, type Token, tokenize, TokenStream } from "./tokens.js";

/** Tokens that one use of a macro may take and make, with all the macros inside it; and all uses together. */
const [MAX_EXPANSION, MAX_TOTAL_EXPANSION] = [100_000, 5_000_000];
const MAX_FILES = 300;

/** Stands where a macro's expansion was cut off. */
export const RUNAWAY = "\\runaway ";

/** `fallback` makes it optional. In \def\a#1,#2.{}, the delimiters are the comma and the full stop. */
interface Parameter {
  readonly fallback?: readonly Token[];
  readonly delimiter?: string;
}

interface Macro {
  /** What must follow the name, as the bracket of \def\a(#1){}. */
  readonly prefix?: readonly string[];
  readonly parameters: readonly Parameter[];
  readonly body: readonly Token[];
}

/** Gives the text of a file that \input names, and the name to report it by. */
export type Include = (name: string, at: Place, isPackage: boolean) => { file: string; text: string } | undefined;

export class Expander {
  private readonly macros = new Map<string, Macro>();
  private total = 0;
  private files = 0;
  /** The files that are being read, one inside the other. */
  private readonly open: string[] = [];

  constructor(private readonly include?: Include) {}

  expand(source: string, file?: string): Token[] {
    const stream = new TokenStream(tokenize(source, file));
    const result: Token[] = [];
    /** The outermost macro that is being expanded: the tokens that follow it, and those put out before it. */
    let use = { following: Infinity, before: 0, work: 0 };
    for (let token; (token = stream.next());) {
      if (token.text === "\\endinput") break;
      const isOutermost = stream.length < use.following;
      const length = stream.length;
      const body = token.text[0] === "\\" ? this.replacement(token, stream, result) : undefined;
      if (!body) result.push(token);
      if (!body?.length) continue;
      if (isOutermost) use = { following: stream.length, before: result.length, work: 0 };
      use.following = Math.min(use.following, stream.length);
      const work = body.length + length - stream.length;
      this.count(work);
      if ((use.work += work) <= MAX_EXPANSION) stream.prepend(body);
      else {
        stream.truncate(use.following);
        result.length = use.before;
        result.push({ text: RUNAWAY, at: token.at });
      }
    }
    return result;
  }

  private read(found: ReturnType<Include>): Token[] {
    if (!found || this.open.includes(found.file)) return [];
    if (++this.files > MAX_FILES) throw new WignerError(`A document may read ${MAX_FILES} files.`);
    this.open.push(found.file);
    const tokens = this.expand(found.text, found.file);
    this.open.pop();
    this.count(tokens.length);
    return tokens;
  }

  private count(tokens: number): void {
    if ((this.total += tokens) > MAX_TOTAL_EXPANSION)
      throw new WignerError(`The macros and the included files expand to more than ${MAX_TOTAL_EXPANSION} tokens.`);
  }

  /** What a command and its arguments turn into; undefined if it is not for this stage. */
  private replacement({ text, at }: Token, stream: TokenStream, result: Token[]): readonly Token[] | undefined {
    if (this.define(text, stream)) return [];
    if (text === "\\iffalse") return skipConditional(stream);
    if (this.include && text === "\\usepackage") {
      stream.optional();
      for (const name of stream.word().split(",")) this.read(this.include(name.trim(), at, true));
      return [];
    }
    if (this.include && ["\\input", "\\include", "\\subfile"].includes(text)) {
      stream.skipSpace();
      let name = stream.peek() === "{" ? stream.word() : "";
      if (name === "") while (/^[\w./-]$/.test(stream.peek() ?? "")) name += stream.next()?.text;
      for (const token of this.read(this.include(name, at, false))) result.push(token);
      return [];
    }
    let macro = this.macros.get(text);
    if ((text === "\\begin" || text === "\\end") && stream.peek() === "{") {
      let name = "";
      for (let i = 1; i < 40 && (stream.peek(i) ?? "}") !== "}"; i++) name += stream.peek(i);
      macro = this.macros.get(`${text} ${name}`);
      if (macro) stream.argument();
    }
    return macro && substituted(macro, stream, at);
  }

  /** Reads a definition, if the command starts one. */
  private define(command: string, stream: TokenStream): boolean {
    const kind = DEFINERS.exec(command)?.groups;
    if (!kind) return false;
    stream.accept("*");
    let name = stream.word();
    // A package's private names have @ in them, and must not redefine what stands before it.
    if (stream.peek() === "@") while (/^[@a-zA-Z]$/.test(stream.peek() ?? "")) name += stream.next()?.text;
    const set = (macro: Macro, key = name) => {
      const isKept = BUILT_IN.test(key) || (/provide/i.test(command) && this.macros.has(key));
      if (!isKept) this.macros.set(key, macro);
    };
    if (kind.let) {
      stream.accept("=");
      const body = stream.argument();
      // \let\old\frac keeps the built-in meaning, and \let\frac\relax is only done to redefine it.
      if (textOf(body) === "\\relax") this.macros.delete(name);
      else set(this.macros.get(textOf(body)) ?? { parameters: [], body });
    } else if (kind.def) set(plainMacro(stream));
    else if (kind.operator) set({ parameters: [], body: tokenize(`\\operatorname{${stream.word()}}`) });
    else if (kind.pair) {
      const body = [...stream.argument(), ...tokenize("#2"), ...stream.argument()];
      set({ prefix: ["*"], parameters: [{ fallback: [] }, {}], body });
    } else if (kind.document) {
      const specification = [...textOf(stream.argument()).matchAll(/O\s*\{([^}]*)\}|[a-zA-Z]/g)];
      const parameters = specification.map(([, fallback]) =>
        fallback === undefined ? {} : { fallback: tokenize(fallback) },
      );
      const body = stream.argument();
      if (specification.every(([letter]) => /^[mO]/.test(letter))) set({ parameters, body });
    } else {
      const count = Math.min(9, Number(textOf(stream.optional() ?? [])) || 0);
      const fallback = stream.optional();
      const parameters = Array.from({ length: count }, (_, i) => (i === 0 ? { fallback } : {}));
      set({ parameters, body: stream.argument() }, kind.environment ? `\\begin ${name}` : name);
      if (kind.environment) set({ parameters: [], body: stream.argument() }, `\\end ${name}`);
    }
    return true;
  }
}

const DEFINERS = new RegExp(
  String.raw`^\\(?:(?:re)?newcommand|providecommand|DeclareRobustCommand|(?<environment>(?:re)?newenvironment)|` +
    String.raw`(?<def>[gex]?def)|(?<let>let)|(?<operator>DeclareMathOperator)|(?<pair>DeclarePairedDelimiter)|` +
    String.raw`(?<document>(?:New|Renew|Provide|Declare)DocumentCommand))$`,
);

/** Documents redefine these for their looks alone. */
const BUILT_IN =
  /^\\(left|right|frac|sqrt|sum|hat|label|begin|end|chapter|(sub)*section|[[\]\\]|(begin|end) (equation|align|eqnarray|array|cases|.?matrix)\*?)$/;

function plainMacro(stream: TokenStream): Macro {
  const prefix: string[] = [];
  const parameters: { delimiter?: string }[] = [];
  stream.skipSpace();
  for (let token; (token = stream.next()) && token.text !== "{";) {
    if (token.text === "#") {
      parameters.push({});
      if (stream.peek() !== "{") stream.next();
    } else if (parameters.length === 0) prefix.push(token.text);
    else if (token.text !== " ") parameters[parameters.length - 1].delimiter ??= token.text;
  }
  return { prefix, parameters: parameters.slice(0, 9), body: stream.until("}") };
}

/** Drops the text of \iffalse, up to its \else or \fi. */
function skipConditional(stream: TokenStream): Token[] {
  for (let depth = 1, token; depth > 0 && (token = stream.next());) {
    if (/^\\if(?!f$|thenelse$)/.test(token.text)) depth++;
    else if (token.text === "\\fi" || (token.text === "\\else" && depth === 1)) depth--;
  }
  return [];
}

function substituted({ prefix = [], parameters, body }: Macro, stream: TokenStream, at: Place): Token[] {
  for (const text of prefix) stream.accept(text);
  const args = parameters.map(({ fallback, delimiter }) =>
    delimiter ? stream.until(delimiter) : fallback ? (stream.optional() ?? fallback) : stream.argument(),
  );
  const result: Token[] = [];
  for (let i = 0; i < body.length && result.length <= MAX_EXPANSION; i++) {
    const argument = body[i].text === "#" ? args[Number(body[++i]?.text) - 1] : undefined;
    if (argument) for (const token of [{ text: SEAM, at }, ...argument, { text: SEAM, at }]) result.push(token);
    else if (i < body.length) result.push({ text: body[i].text, at });
  }
  return result;
}
