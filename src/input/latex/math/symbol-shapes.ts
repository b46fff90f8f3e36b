// Finds the symbols in a formula by their shapes, before anything is read: the brackets and the number of cells.
import { isMark, type Item, lettersOf, rowsOf, splitAt, unbraced, visible } from "../tex/items.js";
import { RUNAWAY } from "../tex/macros.js";
import { cellCount, type Cells, cellsOf, cellsOfRows } from "./cells.js";
import { Cursor } from "./cursor.js";

/** One way to read a symbol. The cells are in the order of our function's arguments. */
export interface Way {
  readonly name: string;
  readonly cells: Cells;
  readonly order?: "jmjm" | "jjmm";
  /** Whether this order is so usual that it may be taken where nothing speaks against it. */
  readonly isUsual?: boolean;
  /** Pairs of cells that must be equal, as the j1 j2 that Edmonds repeats in the ket. */
  readonly repeats?: Cells;
}

/** The ways to read a symbol, or else why there is none. */
type Shape = readonly Way[] | string;

const named = (name: string, ways: readonly Cells[]): Way[] => ways.map((cells) => ({ name, cells }));
const picked = (cells: Cells, places: readonly number[]): Cells => places.map((place) => cells[place]);
const some = (ways: readonly Way[]): Shape | undefined => (ways.length > 0 ? ways : undefined);

/** The rows of an array, or of {a \atop b}, that fills a bracket. */
export function arrayIn(bracket: Item): Item[][] | undefined {
  const inside = unbraced(bracket.items);
  if (inside.length === 1 && inside[0].kind === "environment" && inside[0].text === "matrix")
    return splitAt(inside[0].items, "\\\\").filter((row) => visible(row).length > 0);
  const stack = [bracket, ...visible(bracket.items).slice(0, 1)].find(({ items }) =>
    items.some((item) => isMark(item, "\\atop")),
  );
  return stack && splitAt(stack.items, "\\atop");
}

/** Unlike the rows of a binomial coefficient, such as j-m-z. */
const showsThreeCells = (row: readonly Item[]): boolean =>
  cellCount(row) > 2 ||
  row.filter((item) => isMark(item, ",") || (item.kind === "gap" && ["thin", "wide"].includes(item.text))).length > 1;

function arrayShape(bracket: Item, rows: readonly Item[][]): Shape | undefined {
  const cells = rows.map((row) => rowsOf(row)[0]?.filter((cell) => visible(cell).length > 0) ?? []);
  const ways = cells.every((row) => row.length === 3)
    ? [cells.flat()]
    : cells.every((row) => row.length === 1) && (bracket.text !== "(" || rows.every(showsThreeCells))
      ? cellsOfRows(
          rows,
          rows.map(() => 3),
        )
      : [];
  const name = { "(2": "w3f", "{2": "w6f", "{3": "w9f" }[bracket.text + rows.length];
  if (name && ways.length > 0) return named(name, ways);
  if (bracket.text === "[" && rows.length === 2 && ways.length > 0)
    return "An array in square brackets is a Clebsch-Gordan coefficient for some authors, and a 3j or 6j symbol for others.";
  const isLike = bracket.text === "{" || (bracket.text === "(" && rows.length === 2);
  return isLike && rows.length > 1 && cells.some((row) => row.length > 2)
    ? "This array is no 3j, 6j or 9j symbol: those have two or three rows of three cells."
    : undefined;
}

/** From the four cells of the uncoupled state and the two, or four, of the coupled one. */
function clebschGordan(uncoupled: readonly Item[], coupled: readonly Item[]): Way[] {
  const [short, long] = [2, 4].map((count) => cellsOfRows([uncoupled, coupled], [4, count]));
  return [...short, ...long].flatMap((all) =>
    (["jmjm", "jjmm"] as const).map((order) => {
      const cells = [...picked(all, order === "jmjm" ? [0, 1, 2, 3] : [0, 2, 1, 3]), ...all.slice(-2)];
      return { name: "cg", cells, order, repeats: all.length > 6 ? [cells[0], all[4], cells[2], all[5]] : [] };
    }),
  );
}

const byColumns = (ways: readonly Cells[]): Way[] =>
  named(
    "cg",
    ways.map((cells) => picked(cells, [0, 3, 1, 4, 2, 5])),
  );

function bracketShape(bracket: Item): Shape | undefined {
  const rows = arrayIn(bracket);
  if (rows) return arrayShape(bracket, rows);
  const halves = splitAt(bracket.items, "|");
  if (halves.length !== 2 || !"(⟨".includes(bracket.text)) return undefined;
  const ways = some([...clebschGordan(halves[0], halves[1]), ...clebschGordan(halves[1], halves[0])]);
  const counts = halves.map(cellCount);
  return (
    ways ??
    (Math.max(...counts) > 2 && Math.min(...counts) > 1
      ? "The cells of this bra-ket are not those of a Clebsch-Gordan coefficient."
      : undefined)
  );
}

function letterShape(letter: string, cursor: Cursor): Shape | undefined {
  const { lower, upper } = cursor.scripts();
  if (letter === "C" && lower && upper) {
    const ways = [
      ...clebschGordan(lower, upper),
      ...clebschGordan(upper, lower),
      ...byColumns(cellsOfRows([upper, lower], [3, 3])),
    ];
    // Our own print parts the two pairs j m by a double gap.
    const isOwn = lower.some((item, i) => item.text === "thin" && lower[i + 1]?.text === "thin");
    const usual = ways.flatMap((way) =>
      !isOwn ? { ...way, isUsual: true } : way.order === "jmjm" ? { ...way, order: undefined } : [],
    );
    const isLike = cellCount(lower) + cellCount(upper) > 4;
    return some(usual) ?? (isLike ? "The indices of this C are not those of a Clebsch-Gordan coefficient." : undefined);
  }
  const bracket = lower || upper ? undefined : cursor.bracket("(");
  const halves = bracket ? splitAt(bracket.items, ";") : [];
  if (letter === "W" && bracket && halves.length === 1) return some(named("racahW", cellsOf(bracket.items, 6)));
  if (halves.length !== 2) return undefined;
  const ways = letter === "W" ? named("racahW", cellsOfRows(halves, [4, 2])) : byColumns(cellsOfRows(halves, [3, 3]));
  return some(ways) ?? `${letter === "W" ? "W(abcd;ef)" : "C(j1 j2 J; m1 m2 M)"} must have six cells.`;
}

/** The symbol that starts here, if one does. The cursor is then after it. */
export function shapeAt(cursor: Cursor): Shape | undefined {
  return cursor.attempt(() => {
    const first = cursor.next();
    if (first?.kind === "bracket") return bracketShape(first);
    if (isMark(first, "\\mathcal") && cursor.peek())
      return lettersOf(cursor.argument()) === "C" ? letterShape("C", cursor) : undefined;
    const letter = first?.kind === "group" && visible(first.items).length === 1 ? visible(first.items)[0] : first;
    return letter && isMark(letter, "C", "W") ? letterShape(letter.text, cursor) : undefined;
  });
}

export const SYMBOL_NAME =
  /three_?j|six_?j|nine_?j|twelve_?j|clebs|wigner|racah|gaunt|^\\?(cgc?|[tsn]j|w[369]f|w12f[12]|lsjj|reducedC)$/i;

/** Whether there is a symbol in it, or what may be one: an unknown macro with the name or the arguments of one. */
export function hasSymbol(items: readonly Item[]): boolean {
  const shown = visible(items);
  return shown.some((item, i) => {
    if (item.kind === "words") return false;
    const isCommand = item.kind === "mark" && /^\\[a-zA-Z]/.test(item.text);
    if (item.text === RUNAWAY || ((isCommand || item.kind === "name") && SYMBOL_NAME.test(item.text))) return true;
    if (isCommand && shown.slice(i + 1, i + 7).filter(({ kind }) => kind === "group").length === 6) return true;
    const isUnknownArray =
      item.kind === "environment" ? /Nice|tabular/.test(item.text) : isCommand && shown[i + 1]?.kind === "group";
    const rows = isUnknownArray ? rowsOf((isCommand ? shown[i + 1] : item).items) : [];
    if (rows.length > 1 && rows.every((row) => row.length === 3)) return true;
    return shapeAt(new Cursor(shown, i)) !== undefined || hasSymbol(item.items);
  });
}
