// Cuts a display into its statements: the equations, and the conditions and definitions beside them.
//   a &= b \\ &\quad + c, \quad (x \ge y) \\ d &= e     has the statements   a = b + c,   x ≥ y   and   d = e.
import { isBlank, isMark, type Item, splitAt, visible } from "./tex/items.js";
import { isDigit } from "./math/cursor.js";
import { hasSymbol } from "./math/symbol-shapes.js";

export const RELATIONS = ["=", "≡", "≤", "≥", "<", ">", "≠", "≈", "∈"];
const OPERATORS = ["+", "-", "±", "∓", "*", "/"];

export interface Statement {
  readonly items: Item[];
  /** The rows on which it starts and ends. */
  readonly rows: [first: number, last: number];
  /** The word that leads it in, such as "where" or "if"; "(" if it stands in brackets. */
  readonly lead?: string;
  label?: string;
}

const LINE_ENVIRONMENTS =
  /^(equation|displaymath|math|dmath|subequations|(fl|eq)?align(ed)?(at)?|split|gather(ed)?|multlined?|(IEEE)?eqnarray)$/;
/** Items, or rows, that are searched for the relation of the next statement. */
const MAX_LOOKAHEAD = 200;
const LEADS = /\b(for all|if|for|where|with|when|whenever|provided(?: that)?|and|or)\b/i;

const isRelation = (item: Item | undefined): boolean => isMark(item, ...RELATIONS);
const content = (items: readonly Item[]): Item[] =>
  visible(items).filter((item) => !isMark(item, "&") && (item.kind !== "group" || item.items.length > 0));

const lastOf = (items: readonly Item[]): Item | undefined => items.findLast((item) => content([item]).length > 0);

/** Opens the groups and environments that only arrange lines. */
function flattened(items: readonly Item[]): Item[] {
  let previous: Item | undefined;
  return items.flatMap((item) => {
    const isScript = isMark(previous, "_", "^");
    const isCases = isMark(previous, "{");
    if (!isBlank(item)) previous = item;
    if (item.kind === "environment" && item.text === "matrix" && isCases) return [{ ...item, text: "cases" }];
    const isArrangement = item.kind === "group" || (item.kind === "environment" && item.text === "matrix");
    const inner = isArrangement || item.kind === "environment" ? flattened(item.items) : [];
    const holdsLines = isArrangement ? !isScript && inner.some(isRelation) : LINE_ENVIRONMENTS.test(item.text);
    return holdsLines && (isArrangement || item.kind === "environment") ? inner : [item];
  });
}

/** Whether a row goes on with the statement of the one before. */
function continues(before: readonly Item[], rows: readonly Item[][], index: number, isOneFormula: boolean): boolean {
  const row = rows[index];
  const [first, last] = [content(row)[0], lastOf(before)];
  if (first?.kind === "words" && before.some(isRelation)) return false;
  if (isOneFormula || !before.some(isRelation) || isMark(last, ...OPERATORS, ...RELATIONS)) return true;
  if (isRelation(first) || isMark(first, "*", "/", "+")) return true;
  if (isMark(first, ...OPERATORS)) {
    const isUnfinished = rows[index - 1].some((item) => isMark(item, "\\nonumber")) && isMark(visible(row)[0], "&");
    return !row.some(isRelation) || isUnfinished;
  }
  // It starts an equation if a relation follows, in it or in the rows that go on from it.
  for (let i = index; i < Math.min(rows.length, index + MAX_LOOKAHEAD); i++) {
    if (i > index && !isMark(content(rows[i])[0], ...OPERATORS, ...RELATIONS)) break;
    if (rows[i].some(isRelation)) return false;
  }
  return true;
}

function labelIn(items: readonly Item[]): string | undefined {
  for (const item of items) {
    const label = item.kind === "label" ? item.text : labelIn(item.items);
    if (label !== undefined) return label;
  }
  return undefined;
}

/** A bracket such as (a ≥ b) or (j integer). */
const isAside = ({ kind, text, items }: Item): boolean =>
  kind === "bracket" &&
  text === "(" &&
  items.some((item) => isRelation(item) || item.kind === "words") &&
  !hasSymbol(items);

const isColumnBreak = (item: Item): boolean => isMark(item, "&") || (item.kind === "gap" && item.text === "wide");

/** Whether a gap or a column ends a statement that is complete: it does if another follows. */
function partsStatements(before: readonly Item[], row: readonly Item[], index: number): boolean {
  const last = lastOf(before);
  const rest = row.slice(index + 1, index + MAX_LOOKAHEAD);
  const start = rest.findIndex((item) => content([item]).length > 0);
  if (start < 0 || !last || isMark(last, ...OPERATORS, ...RELATIONS)) return false;
  if (isMark(rest[start], "+", "*", "/", ...RELATIONS) || (isMark(rest[start], "-") && !isMark(row[index], "&")))
    return false;
  const isWords = (item: Item) => item.kind === "words" || isMark(item, ".", ",");
  if (isWords(rest[start]) && content(rest).every(isWords)) return before.some(isRelation) || hasSymbol(before);
  const end = rest.findIndex(
    (item, i) => i > start && (isRelation(item) || item.kind === "words" || isMark(item, ",", ";")),
  );
  if (end < 0 || isMark(rest[end], ",", ";") || (rest[end].kind === "words" && LEADS.test(rest[end].text)))
    return false;
  // Of several gaps before the next relation, the last one that is not next to it counts.
  const between = rest.slice(start, end);
  const isLast = !between.some((item, i) => isColumnBreak(item) && content(between.slice(i)).length > 0);
  return isLast && (before.some(isRelation) || (!isMark(rest[end], "=", "≡") && hasSymbol(before)));
}

export function statementsOf(display: readonly Item[], firstLead?: string): Statement[] {
  const environment = content(display).length === 1 ? content(display)[0].text : "";
  const rows = splitAt(flattened(display), "\\\\").filter((row) => visible(row).length > 0 || labelIn(row));
  const statements: Statement[] = [];
  let open: Statement | undefined;
  let lead = firstLead;
  rows.forEach((row, index) => {
    if (open && !continues(open.items, rows, index, environment.startsWith("multline"))) open = undefined;
    if (!open && index > 0 && lead !== "where") lead = undefined;
    row.forEach((item, i) => {
      const isPoint = isMark(item, ".") && isDigit(row[i - 1]) && isDigit(row[i + 1]);
      if (isMark(item, ",", ";", ".") && !isPoint) return void (open = undefined);
      if (isMark(item, ":") && isMark(row[i + 1], "=")) return;
      if (isMark(item, "{") && visible(row.slice(i + 1, i + 9))[0]?.text === "cases") return;
      if (isAside(item)) {
        open = undefined;
        for (const inner of statementsOf(item.items, "(")) statements.push({ ...inner, rows: [index, index] });
        return;
      }
      if (open && isColumnBreak(item) && partsStatements(open.items, row, i)) open = undefined;
      const parts =
        item.kind === "words" ? item.text.split(LEADS).map((text) => ({ ...item, text: text.trim() })) : [item];
      parts.forEach((part, k) => {
        if (k % 2 === 1) return void ([open, lead] = [undefined, part.text.toLowerCase()]);
        if (part.kind === "words" ? part.text === "" : !open && content([part]).length === 0) return;
        // A row that starts with = or × goes on from before a comma.
        if (!open && isMark(part, "=", "≡", "*")) open = statements.findLast((own) => own.lead === undefined);
        if (!open) statements.push((open = { items: [], rows: [index, index], lead }));
        open.items.push(part);
        if (!isBlank(part)) open.rows[1] = index;
      });
    });
  });
  const [onlyLabel, labels] = [labelIn(display), rows.map(labelIn)];
  const goesOn = rows.map(
    (row, i) => row.some((item) => isMark(item, "\\nonumber")) && rows[i + 1]?.every((item) => !isMark(item, "=")),
  );
  const hasOneNumber = /^(equation|multline|dmath)$/.test(environment);
  for (const statement of statements) {
    // The number may stand on a later row, beside a remark or a condition.
    let last = statement.rows[1];
    while (goesOn[last]) last++;
    statement.label = hasOneNumber
      ? onlyLabel
      : labels.slice(statement.rows[0], last + 1).find((label) => label !== undefined);
  }
  return statements;
}
