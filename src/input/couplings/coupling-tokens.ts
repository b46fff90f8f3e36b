import { WignerError } from "../../numeric/errors.js";
import { indexOfLabel } from "../../recoupling/trees/coupling-tree.js";
import { canonicalName } from "../notation/names.js";

export const MAX_LEAVES = 50;
const MAX_LENGTH = 10_000;

export interface Token {
  /** A mark stands for itself, in its ASCII form. */
  readonly kind: "label" | "end" | "\n" | "(" | ")" | "[" | "]" | "{" | "}" | "<" | ">" | "|" | "," | ";";
  /** As typed. */
  readonly text: string;
  readonly position: number;
}

const MARKS: readonly (readonly [forms: string, kind: Token["kind"]])[] = [
  ...(["(", ")", "[", "]", "{", "}", ",", ";"] as const).map((mark) => [mark, mark] as const),
  ["<⟨\u2329\u3008", "<"],
  [">⟩\u232a\u3009", ">"],
  ["|∣", "|"],
  ["\n\r\u0085\u2028\u2029", "\n"],
];

/** Compiled on use, since Unicode classes would slow the start of every command. */
const LABEL = String.raw`[\p{L}\d_][\p{L}\p{M}\d_₀-₉]*['′’″]*`;
const SPACE = /[\s\u200b\u2060]/;
const VALUES_HINT = "A number here is an index, as 3 stands for j3; values are put in afterwards.";

/** The labels, marks and line ends of a text, and then one token for its end. */
export function tokenize(text: string): Token[] {
  if (text.length > MAX_LENGTH) {
    throw new WignerError(`A recoupling coefficient may have at most ${MAX_LENGTH} characters.`, MAX_LENGTH);
  }
  const tokens: Token[] = [];
  const pattern = new RegExp(LABEL, "uy");
  for (let position = 0; position < text.length;) {
    pattern.lastIndex = position;
    const label = pattern.exec(text)?.[0];
    const found = label ?? String.fromCodePoint(text.codePointAt(position) ?? 0);
    const kind = label === undefined ? MARKS.find(([forms]) => forms.includes(found))?.[1] : "label";
    if (kind !== undefined) tokens.push({ kind, text: found, position });
    else if (!SPACE.test(found)) {
      const hint = "/.½".includes(found) ? ` ${VALUES_HINT}` : "";
      throw new WignerError(`Unexpected character ${JSON.stringify(found)}.${hint}`, position);
    }
    position += found.length;
  }
  return [...tokens, { kind: "end", text: "", position: text.length }];
}

export function unexpected(token: Token, expected: string): WignerError {
  const found = token.kind === "end" ? "the end" : JSON.stringify(token.text);
  return new WignerError(`Expected ${expected}, but found ${found}.`, token.position);
}

export function tooManyLeaves(position: number): WignerError {
  return new WignerError(`A recoupling coefficient may couple at most ${MAX_LEAVES} momenta.`, position);
}

/** The variable that a label token names: the index i is j<i>. */
export function labelOf({ text, position }: Token): string {
  if (!/^[\d_]/.test(text)) return canonicalName(text);
  if (!/^\d+$/.test(text)) throw new WignerError(`"${text}" is no label: a name starts with a letter.`, position);
  const label = `j${Number(text)}`;
  if (indexOfLabel(label) !== undefined) return label;
  throw new WignerError(`An index must be from 1 to 999999999. ${VALUES_HINT}`, position);
}

/** A node of a coupling tree as it was typed. A coupled node may lack its label. */
export interface TypedNode {
  readonly label?: string;
  readonly position: number;
  readonly children?: readonly [TypedNode, TypedNode];
}
