// Print drops the "*" between letters and writes lambda as λ. Where the call says which the variables are, a formula
// can be read back all the same: beside w6f(a,b,c,…), 3X-2bc is 3X-2*b*c.
import { isReserved, isSum } from "../functions.js";
import { greekLetter } from "../names.js";
import { isMark, type Token } from "../tokens.js";
import { lettersIn } from "./cells.js";

/** lambda_1 is printed as λ₁, which is read as λ1. */
const asPrinted = (name: string): string => name.replace(/[A-Za-z]{2,}/g, greekLetter).replace(/_(?=\d+'*$)/, "");

export class KnownNames {
  private readonly byPrint: ReadonlyMap<string, string>;
  /** These and the indices of sums stay as they are. */
  private readonly whole: Set<string>;

  /** The variables of a call, and the abbreviations of its formula. */
  constructor(names: readonly string[]) {
    this.byPrint = new Map([
      ...names.map((name) => [asPrinted(name), name] as const),
      ...names.map((name) => [name, name] as const),
    ]);
    this.whole = new Set(names);
  }

  /** The tokens, with the known names in place of a word that consists of them. */
  apart(tokens: readonly Token[]): Token[] {
    const hasSum = tokens.some((token) => token.kind === "name" && isSum(token.name));
    tokens.forEach((token, i) => {
      const mayBeIndex = isMark(tokens[i - 1], ",([{") && isMark(tokens[i + 1], ",=)]}");
      if (hasSum && mayBeIndex && token.kind === "name") this.whole.add(token.name);
    });
    return tokens.flatMap((token, i) => {
      if (token.kind !== "name" || this.whole.has(token.name) || isReserved(token.name)) return [token];
      const own = this.byPrint.get(token.name);
      if (own) return [{ ...token, name: own }];
      // In (-1)^ab, b could be in the exponent or not.
      const isExponent = isMark(tokens[isMark(tokens[i - 1], "+-") ? i - 2 : i - 1], "^");
      return (isExponent ? undefined : this.lettersOf(token)) ?? [token];
    });
  }

  private lettersOf({ text: word, position }: Token): Token[] | undefined {
    const letters = lettersIn(word, position);
    const known = letters?.flatMap((letter) => {
      const name = this.byPrint.get(letter.name);
      return name ? [{ ...letter, name }] : [];
    });
    return known?.length === letters?.length ? known : undefined;
  }
}
