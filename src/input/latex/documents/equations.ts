// Finds the equations that have a symbol, and what belongs to each: the conditions beside it and the definitions near it.
import { type Definition, definitionIn } from "../clauses.js";
import { hasSymbol } from "../math/symbol-shapes.js";
import { RELATIONS, type Statement } from "../statements.js";
import { isMark, type Item, splitAt, visible } from "../tex/items.js";
import type { Place } from "../tex/tokens.js";
import type { Passage } from "./document.js";

/** Passages on each side of an equation that can count as near it. */
const REACH = 12;
/** Statements beside one equation. */
const MAX_CONDITIONS = 64;

export interface Side {
  readonly items: readonly Item[];
  readonly hasSymbol: boolean;
  readonly at: Place;
  readonly lastLine: number;
  /** The mark before it. */
  readonly relation: string;
}

export interface PlacedDefinition extends Definition {
  readonly at: Place;
  /** Whether it surely belongs to the equation, and not just to the same document. */
  readonly isNear: boolean;
}

/** A chain a = b = c. */
export interface Equation {
  readonly sides: readonly Side[];
  readonly label?: string;
  /** Printed beside it. */
  readonly conditions: readonly Statement[];
  /** Those that may be meant for it too: in the heading above, or at the end of its row. */
  readonly context: readonly Statement[];
  /** The conditions elsewhere in its display, and the mathematics in the prose around it. */
  readonly prose: readonly Statement[];
  readonly definitionOf: (name: string) => PlacedDefinition | undefined;
  /** Why it cannot be checked, if that is plain from its form. */
  readonly problem?: string;
}

const lastLineOf = (items: readonly Item[]): number =>
  visible(items).reduce((line, item) => Math.max(line, item.at.line, lastLineOf(item.items)), 0);

function sidesOf({ items }: Statement): Side[] {
  const relations = items.filter((item) => isMark(item, ...RELATIONS));
  return splitAt(items, ...RELATIONS).map((own, i) => ({
    items: own,
    hasSymbol: hasSymbol(own),
    at: (visible(own).find((item) => !isMark(item, "&")) ?? relations[i - 1] ?? items[0]).at,
    lastLine: lastLineOf(own),
    relation: relations[i - 1]?.text ?? "",
  }));
}

const isEquality = ({ items }: Statement): boolean => items.some((item) => isMark(item, "=", "≡"));

/** Words such as "(Racah)", which restrict nothing. */
const isRemark = ({ items, lead }: Statement): boolean =>
  (lead ?? "(") === "(" &&
  visible(items).every(({ kind, text }) => kind === "words" && !/even|odd|integ|otherwise|only|unless/i.test(text));

/** The statements after an equation that restrict it. Another equation on a row of its own does not. */
function conditionsAfter(statements: readonly Statement[], place: number): Statement[] {
  const conditions: Statement[] = [];
  let row = statements[place].rows[1];
  for (const statement of statements.slice(place + 1, place + 1 + MAX_CONDITIONS)) {
    const isBeside = statement.rows[0] === row || (statement.lead ?? "and") !== "and" || !isEquality(statement);
    if (!isBeside || hasSymbol(statement.items)) break;
    if (!isRemark(statement)) conditions.push(statement);
    row = statement.rows[1];
  }
  return conditions;
}

/** The passages on one side, up to the next heading or the next displayed symbol. */
function neighbours(passages: readonly Passage[], place: number, step: number): Passage[] {
  const found: Passage[] = [];
  for (let i = place + step; found.length < REACH && passages[i]?.part === passages[place].part; i += step) {
    if (passages[i].kind === "heading" || (passages[i].kind === "display" && passages[i].hasSymbol)) break;
    found.push(passages[i]);
  }
  return found;
}

class Definitions {
  private readonly byName = new Map<string, { definition: Definition; statement: Statement; place: number }[]>();

  constructor(private readonly passages: readonly Passage[]) {
    passages.forEach(({ statements, kind }, place) => {
      for (const statement of kind === "heading" ? [] : statements) {
        const definition = hasSymbol(statement.items) ? undefined : definitionIn(statement);
        if (!definition) continue;
        if (!this.byName.has(definition.name)) this.byName.set(definition.name, []);
        this.byName.get(definition.name)?.push({ definition, statement, place });
      }
    });
  }

  /** In the same display; or else after it, as with "where"; or before it; or further off. */
  find(
    name: string,
    place: number,
    beside: readonly Statement[],
    near: readonly Passage[],
  ): PlacedDefinition | undefined {
    const all = this.byName.get(name) ?? [];
    const close = [beside, ...near.map(({ statements }) => statements)]
      .map((statements) => all.filter(({ statement }) => statements.includes(statement)))
      .find((own) => own.length > 0);
    const found =
      close?.[0] ??
      all.find((own) => own.place > place && this.passages[own.place].part === this.passages[place].part) ??
      all.findLast((own) => own.place < place);
    if (!found) return undefined;
    // In prose, "k = 0" picks out a case.
    const isValue = this.passages[found.place].kind === "inline" && visible(found.definition.items).length < 3;
    if (isValue && !close) return undefined;
    return { ...found.definition, at: found.statement.items[0].at, isNear: close?.length === 1 && !isValue };
  }
}

/** `mentions` are the symbols that stand in prose, and in no equation. */
export function equationsOf(passages: readonly Passage[]): { equations: Equation[]; mentions: Place[] } {
  const definitions = new Definitions(passages);
  const equations: Equation[] = [];
  const mentions: Place[] = [];
  let heading: Statement[] = [];
  passages.forEach((passage, place) => {
    const { statements, at, kind, problem } = passage;
    if (passages[place - 1]?.part !== passage.part) heading = [];
    if (kind === "heading" && !passage.hasSymbol) heading.push(...statements);
    if (!passage.hasSymbol) return;
    const near = [1, -1].flatMap((step) => neighbours(passages, place, step));
    const withSymbols = new Set(statements.filter(({ items }) => hasSymbol(items)));
    const last = statements.findLastIndex((own) => withSymbols.has(own));
    const closing = last < 0 ? [] : conditionsAfter(statements, last);
    const asides = statements
      .filter((own) => !withSymbols.has(own) && (own.lead ?? !isEquality(own)))
      .slice(0, MAX_CONDITIONS);
    const prose = [
      ...asides,
      ...near.flatMap((own) => (own.kind === "inline" && !own.hasSymbol ? own.statements : [])),
    ];
    if (withSymbols.size === 0) {
      const sides = [{ items: [], hasSymbol: true, at, lastLine: at.line, relation: "" }];
      const reason = problem ?? "The display cannot be cut into equations.";
      equations.push({ sides, conditions: [], context: [], prose, definitionOf: () => undefined, problem: reason });
    }
    statements.forEach((statement, i) => {
      if (!withSymbols.has(statement)) return;
      const sides = sidesOf(statement);
      // A display that starts with = goes on from the one before.
      const start = equations.at(-1)?.sides.find((side) => side.hasSymbol);
      if (start && sides.length > 1 && visible(sides[0].items).every((item) => isMark(item, "&")))
        sides[0] = { ...start, at: sides[0].at };
      if (sides.length === 1 && kind !== "display") return void mentions.push(sides[0].at);
      const conditions = conditionsAfter(statements, i);
      equations.push({
        sides,
        label: statement.label,
        conditions,
        context: [...heading, ...(i < last && statement.rows[1] === statements[last].rows[0] ? closing : [])],
        prose,
        definitionOf: (name) => definitions.find(name, place, conditions, [passage, ...near]),
        ...(sides.length === 1 && { problem: "It is no equation." }),
      });
    });
  });
  return { equations, mentions };
}
