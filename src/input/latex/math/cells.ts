// Cuts a row such as a\alpha b-\beta into its cells. A cell is linear, so one always ends between two letters; before a
// minus sign or after a number it may. The author's commas and spaces are tried first, and then every way.
import { isMark, type Item, visible } from "../tex/items.js";
import { Cursor, isDigit, isLetter } from "./cursor.js";
import { ACCENTS } from "./names.js";

/** Places in one row at which a cell may or may not end. */
const MAX_OPEN_CUTS = 12;

export type Cells = readonly (readonly Item[])[];

interface Atom {
  readonly kind: "digit" | "fraction" | "sign" | "joint" | "value";
  readonly items: readonly Item[];
  /** What stands before it: 4 a comma, 3 a printed gap, 2 the seam of a macro's argument, 1 a space in the source. */
  readonly gap: number;
}

const GAPS: Readonly<Record<string, number | undefined>> = { wide: 3, thin: 3, seam: 2, space: 1 };

function atomsOf(items: readonly Item[]): Atom[] {
  const shown = visible(items);
  if (shown.length === 1 && shown[0].kind === "group" && !shown[0].items.some((item) => isMark(item, "\\over")))
    return atomsOf(shown[0].items);
  const atoms: Atom[] = [];
  let gap = 0;
  for (let index = 0; index < items.length;) {
    const first = items[index];
    if (first.kind === "gap" || first.kind === "label" || isMark(first, ",", ";", ":", "&", "\\\\")) {
      gap = Math.max(gap, first.kind === "mark" ? 4 : (GAPS[first.text] ?? 0));
      index++;
      continue;
    }
    const cursor = new Cursor(items, index + 1);
    const operands = isMark(first, "\\frac") ? 2 : isMark(first, ...ACCENTS, "\\hat") ? 1 : 0;
    for (let i = 0; i < operands; i++) cursor.next();
    cursor.scripts();
    const isFraction = operands === 2 || (first.kind === "group" && first.items.some((item) => isMark(item, "\\over")));
    const isSign = isMark(first, "+", "-", "±", "∓");
    const kind = isDigit(first)
      ? "digit"
      : isFraction
        ? "fraction"
        : isSign
          ? "sign"
          : isMark(first, "/", "*", ".")
            ? "joint"
            : "value";
    atoms.push({ kind, items: items.slice(index, cursor.index), gap });
    [index, gap] = [cursor.index, 0];
  }
  return atoms;
}

function cutBefore(atoms: readonly Atom[], i: number): "must" | "may" | "never" {
  const [left, right] = [atoms[i - 1], atoms[i]];
  if (right.gap === 4) return "must";
  if (left.kind === "sign" || left.kind === "joint" || right.kind === "joint") return "never";
  if (right.kind === "sign") return isMark(right.items[0], "+") && right.gap < 2 ? "never" : "may";
  if (left.kind === "digit" && right.kind === "digit") return right.gap > 0 ? "must" : "may";
  const isUnit =
    left.kind === "digit" && isMark(left.items[0], "0", "1") && (atoms[i - 2]?.kind !== "digit" || left.gap > 0);
  const isCoefficient =
    left.kind !== "value" && !isUnit && (isLetter(right.items[0]) || right.items[0].kind === "bracket");
  return isCoefficient ? "may" : "must";
}

/** Every way to cut the items into so many cells, or the one that the spacing shows. */
export function cellsOf(items: readonly Item[], count: number): Cells[] {
  const atoms = atomsOf(items);
  if (atoms.length < count) return [];
  const places = atoms.map((_, i) => i).slice(1);
  const [must, may] = ["must", "may"].map((kind) => places.filter((i) => cutBefore(atoms, i) === kind));
  const cutAt = (chosen: readonly number[]): Cells =>
    [0, ...must, ...chosen]
      .sort((a, b) => a - b)
      .map((start, i, starts) => atoms.slice(start, starts[i + 1]).flatMap((atom) => atom.items));
  const wanted = count - 1 - must.length;
  for (const width of [4, 3, 2, 1]) {
    // Spaces on both sides of a sign part nothing.
    const spaced = may.filter(
      (i) => atoms[i].gap >= width && (atoms[i].kind !== "sign" || !(atoms[i + 1]?.gap >= width)),
    );
    if (spaced.length === wanted) return [cutAt(spaced)];
  }
  if (wanted < 0 || may.length > MAX_OPEN_CUTS) return [];
  const subsets = may.reduce<number[][]>(
    (found, place) => found.flatMap((subset) => (subset.length < wanted ? [subset, [...subset, place]] : [subset])),
    [[]],
  );
  return subsets.filter((subset) => subset.length === wanted).map(cutAt);
}

/** Whether it has this many cells or more, however it is cut. */
export const cellCount = (items: readonly Item[]): number => {
  const atoms = atomsOf(items);
  return atoms.filter((_, i) => i === 0 || cutBefore(atoms, i) === "must").length;
};

/** Each way to cut the first row, joined with each way to cut the others. */
export function cellsOfRows(rows: readonly (readonly Item[])[], counts: readonly number[]): Cells[] {
  return rows.reduce<Cells[]>(
    (ways, row, i) => {
      const own = ways.length > 0 ? cellsOf(row, counts[i]) : [];
      return ways.flatMap((way) => own.map((cells) => [...way, ...cells])).slice(0, MAX_WAYS + 1);
    },
    [[]],
  );
}

/** Readings of one symbol that are weighed against each other. */
export const MAX_WAYS = 64;
