// Cuts a row of a printed symbol into its entries. Commas do that, or else blanks: "j+1 j - 1 -m" is j+1, j-1 and -m,
// since a sign with a blank before it and none after it starts an entry.
import { canonicalName } from "../names.js";
import { decimalValue, isMark, type Token } from "../tokens.js";

/** One token, or all those of a pair of brackets. */
export type Piece = readonly Token[];
export type Cell = readonly Piece[];

const lastOf = (piece: Piece): Token => piece[piece.length - 1];

export const isLone = (piece: Piece | undefined, marks: string): boolean =>
  piece?.length === 1 && isMark(piece[0], marks);
export const endOf = (piece: Piece): number => lastOf(piece).position + lastOf(piece).text.length;
export const touch = (left: Piece, right: Piece): boolean => endOf(left) === right[0].position;
export const endsValue = (piece: Piece): boolean => piece.length > 1 || piece[0].kind !== "mark" || isLone(piece, "!");

export function splitAt(pieces: readonly Piece[], marks: string): Piece[][] {
  const parts: Piece[][] = [[]];
  for (const piece of pieces) {
    if (isLone(piece, marks)) parts.push([]);
    else parts[parts.length - 1].push(piece);
  }
  return parts;
}

function splitAtBlanks(pieces: Cell): Cell[] {
  const cells: Piece[][] = [[]];
  pieces.forEach((piece, i) => {
    const isSign = isLone(piece, "+-") && i + 1 < pieces.length && touch(piece, pieces[i + 1]);
    const starts = isSign || piece.length > 1 || piece[0].kind !== "mark";
    if (i > 0 && starts && endsValue(pieces[i - 1]) && !touch(pieces[i - 1], piece)) cells.push([]);
    cells[cells.length - 1].push(piece);
  });
  return cells;
}

/** A word as single letters, each with its digits and primes, if that is all there is to it. */
export function lettersIn(word: string, start: number): Extract<Token, { kind: "name" }>[] | undefined {
  const letter = /\p{L}(?:_?[\d₀-₉]+)?['′’]*/gu;
  if (word.replace(letter, "") !== "") return undefined;
  return [...word.matchAll(letter)].map(({ 0: text, index }) => ({
    kind: "name",
    name: canonicalName(text),
    text,
    position: start + index,
  }));
}

/** Entries with nothing between them, as in abc, j1m1, j'm' and 000. */
function lettersOf(cell: Cell): Cell[] {
  const tokens = cell.flat();
  if (tokens.length === 1 && /^0+$/.test(tokens[0].text))
    return Array.from(tokens[0].text, (text, i) => [
      [{ kind: "number", value: decimalValue(text), text, position: tokens[0].position + i }],
    ]);
  const words = tokens.map(({ kind, text, position }) => (kind === "name" ? lettersIn(text, position) : undefined));
  return words.every((word) => word !== undefined) ? words.flat().map((letter) => [[letter]]) : [cell];
}

/** The entries of a row, cut no finer than it takes to reach `count`. */
export function cellsOf(row: readonly Piece[], count: number): Cell[] {
  const listed = splitAt(row, ",;");
  if (listed.some((cell) => cell.length === 0)) return [];
  if (listed.length === count) return listed;
  const spaced = listed.flatMap(splitAtBlanks);
  const letters = spaced.map(lettersOf);
  const isRunTogether = letters.every(({ length }) => length > 1) && letters.flat().length === count;
  return isRunTogether ? letters.flat() : spaced;
}
