// Finds the mathematics in a document whose macros are expanded.
import { SYMBOL_NAME } from "../math/symbol-shapes.js";
import { RUNAWAY } from "../tex/macros.js";
import { type Place, type Token, TokenStream } from "../tex/tokens.js";

export interface Display {
  readonly tokens: readonly Token[];
  readonly at: Place;
  /** A stray one is the rest of a paragraph that has mathematics outside all the known environments. */
  readonly kind: "display" | "inline" | "heading" | "stray";
  /** The number of headings before it. */
  readonly part: number;
}

const ENVIRONMENTS = /^(equation|displaymath|math|dmath|(fl)?align(at)?|gather|multline|(IEEE)?eqnarray)\*?$/;
const HEADINGS = /^\\(chapter|(sub)*section|paragraph)$/;

/** Up to the closer. An empty line ends it too, so that one lost dollar does not swallow the document. */
function formula(stream: TokenStream, closer: string): Token[] {
  const tokens: Token[] = [];
  for (let depth = 0, token; (token = stream.next()) && token.text !== "\\par";) {
    if (depth <= 0 && token.text === closer) break;
    depth += token.text === "{" ? 1 : token.text === "}" ? -1 : 0;
    tokens.push(token);
  }
  return tokens;
}

/** The word in braces that comes next, without taking it. */
function nameAhead(stream: TokenStream, from = 0): string {
  let name = "";
  for (let i = from; i < 30 && (stream.peek(i) ?? "}") !== "}"; i++) name += stream.peek(i);
  return name.trim().slice(1);
}

function environment(stream: TokenStream, begin: Token, name: string): Token[] {
  const tokens = [begin];
  for (let token; (token = stream.next());) {
    if (token.text === "\\end" && nameAhead(stream) === name) break;
    tokens.push(token);
  }
  return tokens;
}

/** Up to the next mathematics that is known. */
function stray(stream: TokenStream): Token[] {
  const tokens: Token[] = [];
  const endsHere = () =>
    /^(\$|\\(par|[[(]))$/.test(stream.peek() ?? "") ||
    (stream.peek() === "\\begin" && ENVIRONMENTS.test(nameAhead(stream, 1)));
  for (let token; !endsHere() && (token = stream.next());) tokens.push(token);
  return tokens;
}

export function displaysOf(tokens: readonly Token[]): Display[] {
  const displays: Display[] = [];
  let part = 0;
  const scan = (stream: TokenStream, inline: "inline" | "heading") => {
    for (let token; (token = stream.next());) {
      const { text, at } = token;
      const add = (kind: Display["kind"], own: readonly Token[]) => displays.push({ tokens: own, at, kind, part });
      const name = text === "\\begin" || text === "\\end" ? nameAhead(stream) : "";
      if (text === "\\end" && name === "document" && at.file === undefined) return;
      if (text === "$" && stream.peek() === "$") {
        stream.next();
        add("display", formula(stream, "$"));
        if (stream.peek() === "$") stream.next();
      } else if (text === "$") add(inline, formula(stream, "$"));
      else if (text === "\\(") add(inline, formula(stream, "\\)"));
      else if (text === "\\[") add("display", formula(stream, "\\]"));
      else if (text === "\\index") stream.argument();
      else if (text === "\\ensuremath") add(inline, stream.argument());
      else if (text === "\\begin" && ENVIRONMENTS.test(name)) add("display", environment(stream, token, name));
      else if (/^([pB]matrix|array)$/.test(name) || text === RUNAWAY || (text[0] === "\\" && SYMBOL_NAME.test(text)))
        add("stray", [token, ...stray(stream)]);
      else if (inline === "inline" && HEADINGS.test(text)) {
        part++;
        stream.accept("*");
        stream.optional();
        const title = stream.argument();
        // A title with "or" in it lists cases, and is no condition on all of them.
        const isList = /\bor\b/.test(title.map((own) => own.text).join(""));
        if (!isList) scan(new TokenStream(title), "heading");
      }
    }
  };
  scan(new TokenStream(tokens), "inline");
  return displays;
}
