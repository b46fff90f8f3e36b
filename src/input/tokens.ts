import { WignerError } from "../numeric/errors.js";
import { type Expression, rational } from "../symbolic/expression.js";
import { checkLength, MAX_DIGITS, MAX_NAME_LENGTH, quoted } from "./limits.js";

export type Token = { readonly text: string; readonly position: number } & (
  { readonly kind: "number"; readonly value: Expression } | { readonly kind: "name" | "mark" | "end" }
);

/** Each mark, and the characters that stand for it in pasted text. */
const MARKS: Readonly<Record<string, string>> = {
  "+": "+＋",
  "-": "-−–—‐‑‒﹣－",
  "*": "*×·⋅∗",
  "/": "/⁄∕÷",
  "^": "^",
  "!": "!",
  "√": "√",
  ",": ",，",
  "=": "=",
  "(": "(（",
  ")": ")）",
  "[": "[",
  "]": "]",
  "{": "{",
  "}": "}",
};

/** The prompts of Maple, Python, IPython and Mathematica. */
const PROMPT = /^\s*(?:>>>|>|In ?\[\d+\]:=?)/;
const SPACE = /[\s\u200b\u2060]/;
const NUMBER = /(\d+\.?\d*|\.\d+)(?:[eE]([+-]?\d+))?/y;
const VULGAR_FRACTION = /(\d*)([¼-¾⅐-⅞])/y;
const SUPERSCRIPT = /[⁰¹²³⁴-⁹]+/y;
const ASCII_NAME = /[A-Za-z][A-Za-z\d_]*(?=[ -&(-\-/-\x7e]|$)/y;
/** Built on demand: compiling Unicode classes takes a noticeable part of the start-up time. */
let anyName: RegExp | undefined;
const namePattern = () =>
  (anyName ??= new RegExp(String.raw`\p{L}[\p{L}\p{M}\d_₀-₉]*(?:\.\p{L}[\p{L}\d_]*)*['′’″]*`, "uy"));

export function markOf(character: string): string | undefined {
  return Object.keys(MARKS).find((mark) => MARKS[mark].includes(character));
}

/** A name with subscript digits and typographic primes in ASCII, and the micro sign as μ. */
export function canonicalName(typed: string): string {
  return typed.replace(/[′’]/g, "'").replaceAll("″", "''").normalize("NFKC");
}

/** The exact value of a number such as 1.5 or 2.5e3. */
export function decimalValue(digits: string, exponent = "0", position?: number): Expression {
  const [whole, fraction = ""] = digits.split(".");
  if (digits.length > MAX_DIGITS || Math.abs(Number(exponent)) > MAX_DIGITS) {
    throw new WignerError(`A number may have at most ${MAX_DIGITS} digits.`, position);
  }
  const shift = Number(exponent) - fraction.length;
  const scale = 10n ** BigInt(Math.abs(shift));
  return shift < 0 ? rational(BigInt(whole + fraction), scale) : rational(BigInt(whole + fraction) * scale);
}

function tokensAt(text: string, position: number): Token[] {
  const match = (pattern: RegExp) => {
    pattern.lastIndex = position;
    return pattern.exec(text);
  };
  const mark = text.startsWith("**", position) ? "^" : markOf(text[position]);
  if (mark) return [{ kind: "mark", text: mark, position }];
  const fraction = match(VULGAR_FRACTION);
  if (fraction && fraction[1].length <= MAX_DIGITS) {
    const [over, under] = fraction[2].normalize("NFKD").split("⁄").map(BigInt);
    return [
      { kind: "number", text: fraction[0], position, value: rational(BigInt(fraction[1]) * under + over, under) },
    ];
  }
  const number = match(NUMBER);
  if (number) {
    if (/^\d+[eE][+-]\d$/.test(number[0])) {
      const [factor, letter, rest] = [number[1], number[0][number[1].length], number[2]];
      const choices = `${factor}*${letter}${rest} or ${factor}.0${letter}${rest}`;
      throw new WignerError(`${quoted(number[0])} is ambiguous: write ${choices}.`, position);
    }
    return [{ kind: "number", text: number[0], position, value: decimalValue(number[1], number[2], position) }];
  }
  const raised = match(SUPERSCRIPT)?.[0];
  if (raised) {
    const value = decimalValue(raised.normalize("NFKD"), "0", position);
    return [
      { kind: "mark", text: "^", position },
      { kind: "number", text: raised, position, value },
    ];
  }
  const name = (match(ASCII_NAME) ?? match(namePattern()))?.[0];
  if (name === undefined) {
    throw new WignerError(
      `Unexpected character ${quoted(String.fromCodePoint(text.codePointAt(position) ?? 0))}.`,
      position,
    );
  }
  if (name.length > MAX_NAME_LENGTH)
    throw new WignerError(`A name may have at most ${MAX_NAME_LENGTH} characters.`, position);
  return [{ kind: "name", text: name, position }];
}

/** The tokens of a call, without a prompt before it or Maple's terminator after it, and then one for its end. */
export function tokenize(text: string): Token[] {
  checkLength(text);
  let end = text.length;
  while (end > 0 && (SPACE.test(text[end - 1]) || ";:".includes(text[end - 1]))) end--;
  const tokens: Token[] = [];
  for (let position = PROMPT.exec(text)?.[0].length ?? 0; position < end;) {
    if (SPACE.test(text[position])) {
      position++;
      continue;
    }
    const found = tokensAt(text, position);
    tokens.push(...found);
    position += text.startsWith("**", position) ? 2 : found[found.length - 1].text.length;
  }
  return [...tokens, { kind: "end", text: "", position: end }];
}
