// What stands beside a formula, in plain syntax: its conditions, the definitions of its abbreviations, and its cases.
import { WignerError } from "../../numeric/errors.js";
import { quoted } from "../input-limits.js";
import type { Translator } from "./math/arithmetic.js";
import { unreadable } from "./math/cursor.js";
import { loneVariable } from "./math/names.js";
import { RELATIONS, type Statement, statementsOf } from "./statements.js";
import { isMark, type Item, lettersOf, rowsOf, splitAt, visible } from "./tex/items.js";

const PLAIN_RELATIONS: Readonly<Record<string, string | undefined>> = { "≡": "=", "≤": "<=", "≥": ">=", "≠": "!=" };
const KIND = /^(?:(?:is|are)\s+)?(?:an?\s+)?((?:half[- ]?)?integer|even|odd)s?$/i;

const MAX_CASES = 200;

/** Stands for all that the earlier cases leave. */
export const OTHERWISE = "otherwise";

/** A comparison or a parity, as `parseAssumptions` reads it. */
function conditionText(printed: readonly Item[], { read }: Translator): string {
  const all = printed.filter(({ kind, text }) => kind !== "words" || !/^triads?$/.test(text));
  const items = visible(all).filter((item) => !isMark(item, "&"));
  const words = items.filter(({ kind }) => kind === "words");
  const text = words.map((word) => word.text).join(" ");
  if (/^(otherwise|else(where)?)$/i.test(text) && items.length === 1) return OTHERWISE;
  if (words.length > 0) {
    const kind = KIND.exec(text)?.[1].toLowerCase();
    if (!kind) throw new WignerError(`The words ${quoted(text)} cannot be read as a condition.`, words[0].at.position);
    const sides = splitAt(
      all.filter((item) => item.kind !== "words"),
      "=",
    ).filter((side) => visible(side).length > 0);
    if (sides.length === 0) throw unreadable(words[0]);
    const texts = sides.map(read);
    return `${texts.length > 1 ? `${texts.join(" = ")}, ` : ""}${texts[0]} ${kind}`;
  }
  const [congruence, modulus] = splitAt(all, "\\pmod");
  if (modulus && splitAt(congruence, "≡", "=").length === 2) {
    const [value, remainder] = splitAt(congruence, "≡", "=").map(read);
    return `mod(${value}, ${read(modulus)}) == ${remainder}`;
  }
  const relations = items.filter((item) => isMark(item, ...RELATIONS));
  const sides = splitAt(all, ...RELATIONS);
  if (isMark(relations[0], "∈") && /^(\\mathbb)?[ZℤNℕ](_0)?$/.test(lettersOf(sides[1])))
    return `${read(sides[0])} integer`;
  const strange = relations.find((item) => isMark(item, "≈", "∈"));
  if (strange) throw unreadable(strange);
  return sides
    .map(
      (side, i) => (i > 0 ? ` ${PLAIN_RELATIONS[relations[i - 1].text] ?? relations[i - 1].text} ` : "") + read(side),
    )
    .join("");
}

const isBare = (text: string): boolean => !/[=<>]| (even|odd|(half[- ]?)?integer)$|^triangle\(|^otherwise$/.test(text);

/** For "l = 0, 2, 4, …" and "m = -j, …, j". The dots are the statement at `dots`. */
function withRange(statements: readonly Statement[], dots: number, translator: Translator): string[] {
  const hasRelation = ({ items }: Statement) =>
    items.some((item) => isMark(item, ...RELATIONS) || item.kind === "words");
  const start = statements.findLastIndex((own, i) => i < dots && hasRelation(own));
  const sides = splitAt(statements[start]?.items ?? [], "=");
  if (sides.length !== 2) throw unreadable(statements[dots].items[0]);
  let end = dots + 1;
  while (end < statements.length && !hasRelation(statements[end])) end++;
  const [name, first] = sides.map(translator.read);
  const step = start + 1 < dots ? `(${translator.read(statements[start + 1].items)}-(${first}))` : "1";
  const steps = (to: string) => `(${to}-(${first}))/${step}`;
  return [
    ...conditionTexts(statements.slice(0, start), translator),
    `${steps(name)} integer`,
    `${steps(name)} >= 0`,
    ...(end > dots + 1 ? [`${steps(name)} <= ${steps(translator.read(statements[end - 1].items))}`] : []),
    ...conditionTexts(statements.slice(end), translator),
  ];
}

/** The conditions of several statements, which all hold. "or" joins two into one. */
export function conditionTexts(statements: readonly Statement[], translator: Translator): string[] {
  const dots = statements.findIndex(({ items }) => lettersOf(items) === "…");
  if (dots > 0) return withRange(statements, dots, translator);
  const texts: string[] = [];
  statements.forEach(({ items, lead }, i) => {
    const text = conditionText(items, translator);
    if (lead === "for all" && isBare(text)) return;
    const last = texts.length - 1;
    // In "k = 0, 1, 2" the numbers are further values; in "a, b integer" the name shares the word.
    if (isBare(text) && /^[-\d/]+$/.test(text) && /^\S+ = /.test(texts[last] ?? ""))
      texts[last] += ` or ${texts[last].split(" ")[0]} = ${text}`;
    else if (lead === "or" && last >= 0 && statements[i - 1].lead !== "or") texts[last] += ` or ${text}`;
    else if (isBare(texts[last] ?? "=")) texts[last] += `, ${text}`;
    else texts.push(text);
  });
  return texts;
}

/** A formula with one row of its cases put in. */
export interface Case {
  readonly items: readonly Item[];
  /** It holds where all the statements of any one of these do. */
  readonly when: readonly (readonly Statement[])[];
}

/** The formula for each row of its cases; undefined if it has none. */
export function casesOf(items: readonly Item[]): Case[] | undefined {
  const place = items.findIndex(({ kind, text }) => kind === "environment" && text === "cases");
  if (place < 0) return undefined;
  const { at } = items[place];
  const rows = rowsOf(items[place].items);
  if (rows.length === 0 || rows.length > MAX_CASES)
    throw new WignerError(`A formula may have from 1 to ${MAX_CASES} cases.`, at.position);
  return rows.map((cells) => {
    const comma: Item = { kind: "mark", text: ",", items: [], at };
    const filled = cells.filter((cell) => visible(cell).length > 0);
    const [value, ...others] = statementsOf(filled[0] ?? []);
    const condition = filled.slice(1).flatMap((cell) => [...cell, comma]);
    const when: Statement[][] = [others];
    // Our own print has "; or" between the lists of conditions.
    splitAt(condition, ";").forEach((part, i) => {
      const statements = statementsOf(part);
      if (i > 0 && statements[0]?.lead === "or") when.push(statements.map((own) => ({ ...own, lead: undefined })));
      else when[when.length - 1].push(...statements);
    });
    return { items: items.with(place, { kind: "bracket", text: "(", items: value?.items ?? [], at }), when };
  });
}

/** A name, and what it stands for. */
export interface Definition {
  readonly name: string;
  readonly items: readonly Item[];
}

export function definitionIn({ items }: Statement): Definition | undefined {
  const [left, right] = splitAt(items, "=", "≡");
  const shown = visible(left).filter((item) => !isMark(item, "&"));
  const isDoubled = isMark(shown[0], "2");
  const name = right && loneVariable(shown.slice(isDoubled ? 1 : 0));
  if (!name) return undefined;
  // 2s = a+b+c defines s.
  const half: Item[] = [
    { ...shown[0], kind: "bracket", text: "(", items: right },
    { ...shown[0], text: "/" },
    shown[0],
  ];
  return { name, items: isDoubled ? half : right };
}
