import { WignerError } from "../../../numeric/errors.js";
import { quoted } from "../../input-limits.js";
import { isBlank, isMark, type Item, unbraced, visible } from "../tex/items.js";
import { RUNAWAY } from "../tex/macros.js";

export const isLetter = (item: Item | undefined): boolean =>
  item?.kind === "name" || (item?.kind === "mark" && /^\p{L}$/u.test(item.text));
export const isDigit = (item: Item | undefined): boolean => item?.kind === "mark" && /^\d$/.test(item.text);

/** What is plain LaTeX, and still cannot be worked out. */
const BEYOND: readonly (readonly [marks: RegExp, message: string])[] = [
  [/^(?:[⟨⟩]|\\(?:Bra|Ket|mel|matrixel|expval))$/, "A state or a matrix element is an unknown quantity."],
  [/^\\(?:vec|bm|mathbf|boldsymbol|pmb|nabla|partial|otimes)$/, "A vector or an operator is an unknown quantity."],
  [/^\\(?:i+nt|oint)$/, "Integrals are not worked out."],
  [/^\\prod$/, "Products over an index are not worked out."],
  [
    /^\\(?:(?:arc)?(?:sin|cos|tan|cot)h?|exp|ln|log|lim|infty|det)$/,
    "Only roots, powers and factorials are worked out, and no other function or limit.",
  ],
];

export function unreadable({ kind, text, at }: Item): WignerError {
  const beyond = kind === "mark" ? BEYOND.find(([marks]) => marks.test(text)) : undefined;
  if (beyond) return new WignerError(beyond[1], at.position);
  const shown =
    kind === "environment" ? `The environment ${quoted(text)}` : kind === "group" ? "A group" : quoted(text);
  const message =
    text === RUNAWAY
      ? "A macro expands without end, or to too much."
      : kind === "mark" && /^[([{)\]}]$|^\\egroup$/.test(text)
        ? `The bracket ${text === "\\egroup" ? '"}"' : shown} has no partner.`
        : kind === "mark" && /^\\[a-zA-Z]/.test(text)
          ? `The command ${text.slice(0, 40)} is unknown. If it is a macro, give its definition.`
          : `${shown} cannot be read here.`;
  return new WignerError(message, at.position);
}

/** What hangs on a letter or a bracket. */
export interface Scripts {
  readonly lower?: readonly Item[];
  readonly upper?: readonly Item[];
  readonly primes: number;
}

/** A place in a list of items. It steps over gaps, and over the marks that break and align lines. */
export class Cursor {
  constructor(
    private items: readonly Item[],
    public index = 0,
  ) {}

  peek(): Item | undefined {
    let item;
    while ((item = this.items[this.index]) && (isBlank(item) || isMark(item, "&", "\\\\"))) this.index++;
    return item;
  }

  /** The item that follows with nothing at all between. */
  get adjacent(): Item | undefined {
    return this.items[this.index];
  }

  next(): Item | undefined {
    const item = this.peek();
    if (item) this.index++;
    return item;
  }

  accept(...marks: string[]): boolean {
    return isMark(this.peek(), ...marks) && Boolean(this.next());
  }

  /** Looks ahead, and stays where it was if nothing is found. */
  attempt<T>(find: () => T | undefined): T | undefined {
    const { items, index } = this;
    const found = find();
    if (found === undefined) [this.items, this.index] = [items, index];
    return found;
  }

  /** Takes the next item if it is such a bracket. */
  bracket(opener: string): Item | undefined {
    return this.attempt(() =>
      this.peek()?.kind === "bracket" && this.peek()?.text === opener ? this.next() : undefined,
    );
  }

  /** TeX's braces do not show, so {a+b}c is a+bc. Only a fraction, or a script or ! after them, keeps them together. */
  dropBraces(): void {
    for (let group; (group = this.peek()) && group.kind === "group";) {
      const after = new Cursor(this.items, this.index + 1).peek();
      if (isMark(after, "^", "_", "'", "!") && visible(group.items).length > 0) return;
      if (group.items.some((item) => isMark(item, "\\over", "\\choose", "\\atop"))) return;
      const end = group.items.findLastIndex((item) => !isBlank(item) && !isMark(item, ","));
      this.items = [...group.items.slice(0, end + 1), ...this.items.slice(this.index + 1)];
      this.index = 0;
    }
  }

  /** The argument of a command or a script. */
  argument(): readonly Item[] {
    const item = this.next();
    if (!item) throw new WignerError("An argument is missing at the end.", this.items.at(-1)?.at.position);
    if (item.kind === "group") return item.items;
    return isMark(item, "\\frac") ? [item, ...[this.next(), this.next()].flatMap((own) => own ?? [])] : [item];
  }

  scripts(): Scripts {
    let [lower, upper]: (readonly Item[] | undefined)[] = [];
    let primes = 0;
    const take = (mark: string) => this.attempt(() => (this.accept(mark) && this.peek() ? true : undefined));
    for (;;) {
      if (this.attempt(() => this.accept("'") || undefined)) primes++;
      else if (!lower && take("_")) lower = this.argument();
      else if (!upper && take("^")) {
        const raised = this.argument();
        const shown = unbraced(raised);
        const count = shown.findIndex((item) => !isMark(item, "'"));
        primes += count < 0 ? shown.length : count;
        upper = count < 0 ? undefined : count > 0 ? shown.slice(count) : raised;
      } else return { lower, upper, primes };
    }
  }
}
