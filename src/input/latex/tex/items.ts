// What a formula shows on the page, without how it is laid out: sizes and fonts go, synonyms become one mark, and
// brackets hold their contents. \left\lbrace a \leq \tfrac12 \right\} becomes a bracket "{" around a ≤ \frac 1 2.
import { tooDeep, MAX_NESTING } from "../../input-limits.js";
import { type Place, SEAM, textOf, type Token, TokenStream } from "./tokens.js";
import { DROPPED, DROPPED_WITH_ARGUMENTS, gapOf, markOf, SIZES, TEXT_COMMANDS } from "./vocabulary.js";

/**
 * `text` is a mark itself, a bracket's opener, an environment's name, or a gap's width. A group is in TeX's own braces,
 * a name has several letters, and words are prose.
 */
export interface Item {
  readonly kind: "mark" | "gap" | "group" | "bracket" | "environment" | "name" | "words" | "label";
  readonly text: string;
  readonly items: readonly Item[];
  readonly at: Place;
}

export const isMark = (item: Item | undefined, ...marks: string[]): boolean =>
  item?.kind === "mark" && marks.includes(item.text);
export const isBlank = ({ kind, text }: Item): boolean =>
  kind === "gap" || kind === "label" || (kind === "mark" && text === "\\nonumber");
export const visible = (items: readonly Item[]): Item[] => items.filter((item) => !isBlank(item));

/** The visible items, out of any braces around them all. */
export function unbraced(items: readonly Item[]): Item[] {
  const shown = visible(items).filter((item) => item.kind !== "group" || item.items.length > 0);
  return shown.length === 1 && shown[0].kind === "group" ? unbraced(shown[0].items) : shown;
}

/** The marks and the words, without their braces and gaps. */
export const lettersOf = (items: readonly Item[]): string =>
  visible(items)
    .map((item) => (item.kind === "group" ? lettersOf(item.items) : item.text))
    .join("");

export function splitAt(items: readonly Item[], ...marks: string[]): Item[][] {
  const parts: Item[][] = [[]];
  for (const item of items) {
    if (isMark(item, ...marks)) parts.push([]);
    else parts[parts.length - 1].push(item);
  }
  return parts;
}

/** The cells of an array, row by row. */
export const rowsOf = (items: readonly Item[]): Item[][][] =>
  splitAt(items, "\\\\")
    .filter((row) => visible(row).length > 0)
    .map((row) => splitAt(row, "&"));

const CLOSERS = new Map(["()", "[]", "{}", "⟨⟩"].map(([opener, closer]) => [closer, opener]));
const OPENERS = [...CLOSERS.values()];

/** In <a b|c>, the signs of comparison are brackets. */
function withAngles(items: Item[]): Item[] {
  let [start, bars] = [-1, 0];
  items.forEach((item, i) => {
    if (isMark(item, "<", "⟨")) [start, bars] = [i, 0];
    else if (isMark(item, "|")) bars++;
    else if (isMark(item, ">", "⟩", "=", "≤", "≥")) {
      if (isMark(item, ">", "⟩") && start >= 0 && bars % 2 === 1) {
        items[start] = { ...items[start], text: "⟨" };
        items[i] = { ...item, text: "⟩" };
      }
      start = -1;
    }
  });
  return items;
}

/** A bracket without its partner stays a mark. */
function withBrackets(items: Item[], depth: number): Item[] {
  const result: Item[] = [];
  const open: number[] = [];
  for (const item of withAngles(items)) {
    const opener = item.kind === "mark" ? CLOSERS.get(item.text) : undefined;
    const level = opener ? open.findLastIndex((place) => result[place].text === opener) : -1;
    if (level >= 0) {
      const [first, ...inside] = result.splice(open.splice(level)[0]);
      result.push({ ...first, kind: "bracket", items: inside });
    } else {
      if (isMark(item, ...OPENERS) && open.push(result.length) + depth > MAX_NESTING) throw tooDeep(item.at.position);
      result.push(item);
    }
  }
  return result;
}

const MATRICES: Readonly<Record<string, string | undefined>> = { p: "(", B: "{", b: "[" };
const CONDITION_WORDS = /^(if|for|where|with|when|and|or|even|odd|integer|otherwise|else)$/;
const LENGTH = /^\s*=?\s*-?[\d.]+\s*(?:pt|em|ex|mm|cm|mu|in)/;

class ItemReader {
  constructor(
    private readonly stream: TokenStream,
    private readonly depth: number,
  ) {}

  private inner(tokens: readonly Token[]): Item[] {
    if (this.depth >= MAX_NESTING) throw tooDeep(tokens[0]?.at.position);
    return new ItemReader(new TokenStream(tokens), this.depth + 1).all();
  }

  all(): Item[] {
    const items: Item[] = [];
    for (let token; (token = this.stream.next());) for (const item of this.itemsFor(token)) items.push(item);
    return withBrackets(items, this.depth);
  }

  private itemsFor({ text, at }: Token): Item[] {
    const { stream } = this;
    const item = (kind: Item["kind"], own: string, items: readonly Item[] = []): Item => ({
      kind,
      text: own,
      items,
      at,
    });
    const argument = () => this.inner(stream.argument());
    const gap = gapOf(text);
    if (gap) return [item("gap", gap)];
    if (text === "{") return this.group(stream.until("}"), at);
    if (text === "}") return [item("mark", "\\egroup")];
    if (DROPPED.has(text)) return [];
    if (SIZES.test(text)) {
      if (stream.accept("<")) return [item("mark", "⟨")];
      if (stream.accept(">")) return [item("mark", "⟩")];
      stream.accept(".");
      return [];
    }
    const unread = DROPPED_WITH_ARGUMENTS.get(text);
    if (unread !== undefined) {
      stream.accept("*");
      for (let i = 0; i < unread; i++) stream.argument();
      if (unread === 0) this.skipLength();
      return [item("gap", /space|skip|kern/.test(text) ? "thin" : "space")];
    }
    if (TEXT_COMMANDS.has(text)) return this.prose(stream.argument(), at);
    switch (text) {
      case "\\label":
        return [item("label", stream.word())];
      case "\\\\":
        stream.accept("*");
        // A bracket that holds no length is the start of the next row.
        if (LENGTH.test(/^\s*\[(.*)/.exec(this.ahead())?.[1] ?? "")) stream.optional();
        return [item("mark", text)];
      case "\\begin":
        return [this.environment(at)];
      case "\\matrix":
      case "\\cases":
      case "\\substack":
      case "\\eqalign":
        return [item("environment", text.slice(1), argument())];
      case "\\pmatrix":
      case "\\pmqty":
        return [item("bracket", "(", [item("environment", "matrix", argument())])];
      case "\\mqty": {
        if (!stream.accept("(")) return [item("environment", "matrix", argument())];
        const body: Token[] = [];
        for (let depth = 1, token; (token = stream.next()) && (depth += { "(": 1, ")": -1 }[token.text] ?? 0) > 0;)
          body.push(token);
        return [item("bracket", "(", [item("environment", "matrix", this.inner(body))])];
      }
      case "\\bra": {
        const bra = [item("mark", "⟨"), ...argument(), item("mark", "|")];
        return stream.accept("\\ket") ? [...bra, ...argument(), item("mark", "⟩")] : bra;
      }
      case "\\ket":
        return [item("mark", "|"), ...argument(), item("mark", "⟩")];
      case "\\stackrel":
      case "\\overset": {
        const [above, base] = [argument(), argument()];
        return isMark(unbraced(base)[0], "=") ? base : [item("mark", text), ...above, ...base];
      }
      case "\\forall":
        return [item("words", "for all")];
      case "\\eqno":
      case "\\leqno":
        stream.truncate(0);
        return [];
      case "\\mathit":
      case "\\mathrm":
      case "\\operatorname":
        return this.upright(stream.argument(), at);
      case "\\abs":
        return [item("group", "", [item("mark", "|"), ...argument(), item("mark", "|")])];
      case "\\braket":
      case "\\Braket":
      case "\\ip": {
        stream.accept("*");
        const bra = argument();
        const hasKet = !bra.some((own) => isMark(own, "|")) && stream.accept("{");
        return [item("bracket", "⟨", hasKet ? [...bra, item("mark", "|"), ...this.inner(stream.until("}"))] : bra)];
      }
      case "\\genfrac": {
        const [opener, , rule] = [argument(), argument(), stream.word(), argument()] as const;
        const [over, under] = [argument(), argument()];
        const stack = [...over, item("mark", /^0[a-z]*$/.test(rule) ? "\\atop" : "\\over"), ...under];
        return [
          item(opener.length > 0 ? "bracket" : "group", visible(opener)[0]?.text ?? "", [item("group", "", stack)]),
        ];
      }
      default:
        return [...markOf(text)].map((mark) => item("mark", mark));
    }
  }

  private ahead(): string {
    return Array.from({ length: 20 }, (_, i) => this.stream.peek(i) ?? "").join("");
  }

  private skipLength(): void {
    this.stream.truncate(this.stream.length - (LENGTH.exec(this.ahead())?.[0].length ?? 0));
  }

  private group(tokens: readonly Token[], at: Place): Item[] {
    if (tokens[0]?.text === "\\rm" && !tokens.some(({ text }) => text === "$"))
      return this.upright(tokens.slice(1), at);
    const items = this.inner(tokens);
    const shown = visible(items);
    // A bracket may open in one group and close in another, on the next line.
    if (shown.some((item) => isMark(item, ...OPENERS, ...CLOSERS.keys()))) return items;
    // {-} and {=} only change the spacing.
    return shown.length === 1 && isMark(shown[0], "+", "-", "=", "±", "∓", "|")
      ? shown
      : [{ kind: "group", text: "", items, at }];
  }

  /** Letters that belong together: a word, or a name. */
  private upright(tokens: readonly Token[], at: Place): Item[] {
    const text = tokens.map((token) =>
      gapOf(token.text) ? " " : /^[{}]$/.test(token.text) ? "" : markOf(token.text).join(""),
    );
    const words = text.join("").trim();
    if (words.split(" ").some((word) => CONDITION_WORDS.test(word)))
      return [{ kind: "words", text: words, items: [], at }];
    if (/^\p{L}[\p{L}\d]+$/u.test(words)) return [{ kind: "name", text: words, items: [], at }];
    return [{ kind: "group", text: "", items: this.inner(tokens), at }];
  }

  /** The argument of \text: words, and mathematics between dollars. */
  private prose(tokens: readonly Token[], at: Place): Item[] {
    const stream = new TokenStream(tokens);
    const items: Item[] = [];
    while (stream.length > 0) {
      const words = stream.until("$").filter(({ text }) => text !== SEAM && !DROPPED.has(text));
      for (const part of textOf(words.map((token) => (gapOf(token.text) ? { text: " ", at } : token))).split(
        /([,;.()])/,
      )) {
        const text = part.trim();
        if (text) items.push({ kind: /^([,;.()]|[A-Z])$/.test(text) ? "mark" : "words", text, items: [], at });
      }
      for (const item of this.inner(stream.until("$"))) items.push(item);
    }
    return items;
  }

  private environment(at: Place): Item {
    const { stream } = this;
    const name = stream.word().replace("*", "");
    if (/^\s*\[[tbclr]\]/.test(this.ahead())) stream.optional();
    if (/^(array|subarray|tabular|align(ed)?at|IEEEeqnarray)$/.test(name)) stream.argument();
    const body: Token[] = [];
    for (let depth = 0, token; (token = stream.next()) && (depth > 0 || token.text !== "\\end");) {
      depth += token.text === "\\begin" ? 1 : token.text === "\\end" ? -1 : 0;
      body.push(token);
    }
    stream.argument();
    const [isMatrix, letter] = /^([pBb]?)(?:small)?matrix$|^(?:sub)?array$/.exec(name) ?? [];
    const text = isMatrix ? "matrix" : name.replace(/^[dr]+cases$/, "cases");
    const environment: Item = { kind: "environment", text, items: this.inner(body), at };
    const opener = MATRICES[letter ?? ""];
    return opener ? { kind: "bracket", text: opener, items: [environment], at } : environment;
  }
}

export function itemsOf(tokens: readonly Token[]): Item[] {
  return new ItemReader(new TokenStream(tokens), 0).all();
}
