import { WignerError } from "../../numeric/errors.js";
import { type Expression, linear, rational } from "../../symbolic/expression/expression.js";
import { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { checkLength, MAX_DIGITS, quoted } from "../input-limits.js";
import { matchAt, nameAt } from "./names.js";
import { SPACE, withoutWrapping } from "./pasted.js";

/** `text` is as typed; a name or a mark is also given in its canonical form. */
export type Token = { readonly text: string; readonly position: number } & (
  | { readonly kind: "number"; readonly value: Expression }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "mark"; readonly mark: string }
  | { readonly kind: "end" }
);

/** The mark for Maple's two full stops. */
export const RANGE = "‥";

/** The marks of printed symbols. They have become calls by the time that the parser sees the tokens. */
export const PRINTED_MARKS = ";|<>";

/** Each mark, followed by the characters that stand for it in pasted text. */
const MARKS = new Map(
  "+＋ -−–—‐‑‒﹣－ *×·⋅∗∙ /⁄∕÷ ^ˆ ! √ ,， = (（ )） [ ] { } ; |∣│ <⟨\u2329\u3008 >⟩\u232a\u3009 ‥…"
    .split(" ")
    .flatMap((forms) => [...forms].map((form) => [form, forms[0]] as const)),
);

const SMALL_INTEGER = /\d{1,7}(?=[ ),/]|$)/y;
/** Fortran's exponent letter D counts only after a decimal point or before a zero: 2d+1 and 2d1 have variables. */
const NUMBER = /(\d+(?:\.(?!\.)\d*)?|\.\d+)(?:([eE]|[dD](?=[+-]?0)|(?<=(?<!\.)\.\d*)[dD])([+-]?\d+))?/y;
const VULGAR_FRACTION = /(\d{0,15})([¼-¾⅐-⅞])/y;
/** Maple marks a function that it is not to evaluate. */
const INERT_SUM = /%(add|sum)(?=\s*\()/y;
const SUPERSCRIPT = /(⁻?)([⁰¹²³⁴-⁹]+)/y;

const HINTS: readonly (readonly [characters: string, hint: string])[] = [
  [";", " Arguments are separated by commas."],
  ["|<>", " A bra-ket is written <j1 m1 j2 m2|J M>, and an absolute value abs(x)."],
  ["±∓", " Give one sign at a time."],
  ["\ufffd", " A character was lost before the text got here."],
];

export function isMark(token: Token | undefined, marks: string): boolean {
  return token?.kind === "mark" && marks.includes(token.mark);
}

export function unexpected(token: Token, expected: string): WignerError {
  const found = token.kind === "end" ? "the end" : quoted(token.text);
  return new WignerError(`Expected ${expected}, but found ${found}.`, token.position);
}

/** The exact value of a number such as 1.5 or 2.5e3. */
export function decimalValue(digits: string, exponent = "0", position?: number): Expression {
  const [whole, fraction = ""] = digits.split(".");
  if (whole.length + fraction.length > MAX_DIGITS || Math.abs(Number(exponent)) > MAX_DIGITS) {
    throw new WignerError(`A number may have at most ${MAX_DIGITS} digits.`, position);
  }
  const shift = Number(exponent) - fraction.length;
  const scale = 10n ** BigInt(Math.abs(shift));
  return shift < 0 ? rational(BigInt(whole + fraction), scale) : rational(BigInt(whole + fraction) * scale);
}

/** `letters` are known to be variables, so that 2e+1 is no number with an exponent. */
function numberAt(source: string, position: number, letters: ReadonlySet<string>): Token | undefined {
  const token = (text: string, value: Expression): Token => ({ kind: "number", text, position, value });
  const small = matchAt(SMALL_INTEGER, source, position)?.[0];
  if (small) return token(small, linear(LinearForm.number(Number(small))));
  const fraction = matchAt(VULGAR_FRACTION, source, position);
  if (fraction) {
    const [over, under] = fraction[2].normalize("NFKD").split("⁄").map(BigInt);
    return token(fraction[0], rational(BigInt(fraction[1]) * under + over, under));
  }
  const number = matchAt(NUMBER, source, position);
  if (!number) return undefined;
  const [text, digits, letter, exponent] = number;
  if (/^[+-][1-9]$/.test(exponent) && !/\..*E/i.test(text)) {
    if (letters.has(letter)) return token(digits, decimalValue(digits, undefined, position));
    const choices = `${digits}*${letter}${exponent} or ${digits}${letter}${exponent[0]}0${exponent[1]}`;
    throw new WignerError(`${quoted(text)} is ambiguous: write ${choices}.`, position);
  }
  return token(text, decimalValue(digits, exponent, position));
}

export function strayCharacter(source: string, position: number): WignerError {
  const code = source.codePointAt(position) ?? 0;
  const character = String.fromCodePoint(code);
  const isVisible = !new RegExp(String.raw`[\p{C}\p{M}]`, "u").test(character);
  const shown = isVisible ? quoted(character) : `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  const hint = HINTS.find(([characters]) => characters.includes(character))?.[1] ?? "";
  return new WignerError(`Unexpected character ${shown}.${hint}`, position);
}

/** One token, or two for a raised number, which brings its own "^". */
function tokensAt(source: string, position: number, letters: ReadonlySet<string>): Token[] {
  if (source.startsWith("**", position)) return [{ kind: "mark", mark: "^", text: "**", position }];
  if (source.startsWith("..", position)) return [{ kind: "mark", mark: RANGE, text: "..", position }];
  if (source.startsWith("//", position))
    throw new WignerError('"//" is read only between integers, as in 1//2: elsewhere it may round. Write /.', position);
  const mark = MARKS.get(source[position]);
  if (mark) return [{ kind: "mark", mark, text: source[position], position }];
  const number = numberAt(source, position, letters);
  if (number) return [number];
  const raised = matchAt(SUPERSCRIPT, source, position);
  if (raised) {
    const [text, minus, digits] = raised;
    const value = decimalValue((minus && "-") + digits.normalize("NFKD"), "0", position);
    return [
      { kind: "mark", mark: "^", text, position },
      { kind: "number", text, position, value },
    ];
  }
  const found = nameAt(source, position);
  if (found) return [{ kind: "name", name: found.name, text: found.text, position }];
  const inert = matchAt(INERT_SUM, source, position);
  if (inert) return [{ kind: "name", name: inert[1], text: inert[0], position }];
  throw strayCharacter(source, position);
}

/** The tokens of a call or a formula, and then one for its end. */
export function tokenize(text: string, variables: readonly string[] = []): Token[] {
  checkLength(text);
  const source = withoutWrapping(text);
  const letters = new Set([...variables, ...(source.match(/(?<![\w.])[de](?!\w)/gi) ?? [])]);
  const tokens: Token[] = [];
  for (let position = 0; position < source.length;) {
    if (SPACE.test(source[position])) position++;
    else {
      const found = tokensAt(source, position, letters);
      tokens.push(...found);
      position += found[0].text.length;
    }
  }
  tokens.push({ kind: "end", text: "", position: source.length });
  return tokens;
}
