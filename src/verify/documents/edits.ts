// The slips that a typesetter makes, undone: each is one small edit of a formula in plain syntax.
import { parseTranslated, VARIABLE } from "../../input/latex/translated.js";
import { WignerError } from "../../numeric/errors.js";
import { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { attempt, writeForm } from "./claim.js";

/** Characters that are quoted to show where an edit is. */
const [MIN_EXCERPT, MAX_EXCERPT] = [7, 56];

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export const edited = (text: string, edit: Edit): string =>
  text.slice(0, edit.start) + edit.text + text.slice(edit.end);

function editsAt(
  text: string,
  pattern: RegExp,
  replacements: (found: string, start: number) => readonly string[],
): Edit[] {
  return [...text.matchAll(pattern)].flatMap(({ 0: found, index: start }) =>
    replacements(found, start).flatMap((own) =>
      own === found ? [] : [{ start, end: start + found.length, text: own }],
    ),
  );
}

/** For an argument or a bracket that is linear. */
function shifted(found: string, steps: readonly LinearForm[]): string[] {
  const value = attempt(() => parseTranslated(found));
  return value instanceof WignerError || value.type !== "linear"
    ? []
    : steps.map((step) => writeForm(value.form.plus(step)));
}

/** With two letters of opposite signs exchanged: a-b+c for -a+b+c. */
function exchanged(found: string): string[] {
  const value = attempt(() => parseTranslated(found));
  if (value instanceof WignerError || value.type !== "linear") return [];
  const { form } = value;
  const pairs = form.names.flatMap((a) =>
    form.names.flatMap((b) => (form.coefficientOf(a) > 0 && form.coefficientOf(b) < 0 ? [[a, b]] : [])),
  );
  return pairs.map(([a, b]) =>
    writeForm(
      form.substitute(
        new Map([
          [a, LinearForm.variable(b)],
          [b, LinearForm.variable(a)],
        ]),
      ),
    ),
  );
}

export function letterEdits(text: string, names: readonly string[], only?: string): Edit[] {
  return editsAt(text, VARIABLE, (found) => (found === (only ?? found) && found !== "pi" ? names : []));
}

/** A factor of a recursion relation that is taken from the wrong triad: -a+b+c for -a+e+f. `margins` are those of all triads. */
export function triadEdits(text: string, margins: readonly LinearForm[]): Edit[] {
  return editsAt(text, /(?<=\()-?\p{L}[^-+(),]*(?:[-+]\p{L}[^-+(),]*){2}(?=\))/gu, (found) => {
    const names: readonly string[] = found.match(VARIABLE) ?? [];
    return margins.filter((form) => form.names.some((name) => names.includes(name))).map(writeForm);
  });
}

/** The same wrong letter in two places, as a for α. */
export function doubleEdits(text: string, names: readonly string[]): Edit[] {
  const singles = letterEdits(text, names);
  const change = (edit: Edit) => `${text.slice(edit.start, edit.end)} ${edit.text}`;
  return singles.flatMap((first) =>
    singles
      .filter((second) => second.start > first.start && change(second) === change(first))
      .map(({ start, end }) => ({
        start: first.start,
        end,
        text: first.text + text.slice(first.end, start) + first.text,
      })),
  );
}

/** The likeliest come first. */
export function editsOf(text: string, names: readonly string[]): Edit[] {
  const isPhase = (start: number) => text.endsWith("(-1)^(", start);
  const isBase = (start: number) => /^\(-1\)\^/.test(text.slice(start - 1)) || /^\(-1\)\^/.test(text.slice(start - 2));
  const slot = /(?<=[(,])[^(),]+(?=[,)])/g;
  const units = [1, -1].map((step) => LinearForm.number(step));
  const variables = names.flatMap((name) => [1, -1, 2].map((weight) => LinearForm.variable(name).scaled(weight)));
  const further = [LinearForm.number(2), LinearForm.number(-2), LinearForm.number(1, 2), LinearForm.number(-1, 2)];
  return [
    ...editsAt(text, /[-+]/g, (sign, start) =>
      isBase(start) ? [] : sign === "+" ? ["-"] : [/^$|[(,]/.test(text.charAt(start - 1)) ? "" : "+"],
    ),
    ...editsAt(text, slot, (found, start) => (isBase(start) ? [] : shifted(found, units))),
    ...letterEdits(text, names),
    ...editsAt(text, /(?<=[(,])(?=\p{L})/gu, () => ["-"]),
    ...editsAt(text, slot, (found, start) => (isPhase(start) ? shifted(found, variables) : [])),
    ...editsAt(text, slot, exchanged),
    ...editsAt(text, /\*\([^(),]+\)!?(?!\^)|(?<=\()\([^(),]+\)!?\*/g, () => [""]),
    ...editsAt(text, /(?<=sum\()/g, () => names.map((name) => `(2*${name}+1)*`)),
    ...editsAt(text, /\)!?/g, (found, start) => (isBase(start - 1) ? [] : [found === ")" ? ")!" : ")"])),
    ...editsAt(text, /(?<![\p{L}\d_.])\d+(?![\d.])/gu, (found, start) =>
      isBase(start) ? [] : [1, -1].map((step) => String(Number(found) + step)),
    ),
    ...editsAt(text, VARIABLE, (found) => [`2*${found}`]),
    ...editsAt(text, slot, (found, start) =>
      isBase(start)
        ? []
        : shifted(found, [...further, ...(isPhase(start) ? [] : variables.filter((_, i) => i % 3 < 2))]),
    ),
  ];
}

/** The bracket around an edit, with the name before it; or else a few characters on each side. */
function excerptOf(text: string, { start, end }: Omit<Edit, "text">): [from: number, to: number] {
  let from = start - 1;
  for (let depth = 0; from >= 0 && (depth += text[from] === ")" ? 1 : text[from] === "(" ? -1 : 0) >= 0;) from--;
  let to = start;
  for (let depth = 0; to < text.length && (depth += text[to] === "(" ? 1 : text[to] === ")" ? -1 : 0) >= 0;) to++;
  from = Math.max(0, from);
  from -= /(?:\(-1\)\^|\w+)$/.exec(text.slice(Math.max(0, from - 12), from))?.[0].length ?? 0;
  to = Math.min(text.length, Math.max(end, to + (text[to + 1] === "!" ? 2 : 1)));
  if (to - from < MIN_EXCERPT && from > 0) {
    const wider = excerptOf(text, { start: from, end: to });
    if (wider[1] - wider[0] <= MAX_EXCERPT) return wider;
  }
  if (to - from <= MAX_EXCERPT) return [from, to];
  const [left, right] = [
    /[\p{L}\d_']*$/u.exec(text.slice(Math.max(0, start - 80), Math.max(0, start - 8))),
    /^[\p{L}\d_']*/u.exec(text.slice(end + 8)),
  ];
  return [Math.max(from, start - 8 - (left?.[0].length ?? 0)), Math.min(to, end + 8 + (right?.[0].length ?? 0))];
}

export function describeEdit(text: string, edit: Edit): string {
  const [from, to] = excerptOf(text, edit);
  const before = text.slice(from, to);
  const place = text.slice(0, to).split(before).length - 1;
  const count = text.split(before).length - 1;
  const which = count > 1 ? ` (number ${place} of ${count})` : "";
  return `Write ${text.slice(from, edit.start)}${edit.text}${text.slice(edit.end, to)} for ${before}${which}.`;
}
