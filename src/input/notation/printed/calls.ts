// Turns what books and our own text output print into calls, token by token, so that one parser reads them all and
// every token keeps its position. {a b c; 1 c b} becomes w6f(a, b, c, 1, c, b), and |m| becomes abs(m).
import { WignerError } from "../../../numeric/errors.js";
import { MAX_NESTING, quoted, tooDeep } from "../../input-limits.js";
import { BRA_KET, isFunction } from "../functions.js";
import { isMark, PRINTED_MARKS, RANGE, type Token } from "../tokens.js";
import { type Cell, cellsOf, endOf, endsValue, isLone, type Piece, splitAt, touch } from "./cells.js";

const [OPENERS, CLOSERS] = ["([{<", ")]}>"];

interface Layout {
  readonly name: string;
  readonly rows: readonly number[];
  readonly example: string;
}

const NINE = [3, 3, 3];
/** By what opens them. C is Rose's coefficient, and X is Fano's. */
const LAYOUTS: Readonly<Record<string, readonly Layout[] | undefined>> = {
  "(": [{ name: "w3f", rows: [3, 3], example: "(j1 j2 j3; m1 m2 m3)" }],
  "{": [
    { name: "w6f", rows: [3, 3], example: "{a b c; d e f}" },
    { name: "w9f", rows: NINE, example: "{a b c; d e f; g h i}" },
  ],
  "W(": [{ name: "racahW", rows: [4, 2], example: "W(a b c d; e f)" }],
  "C(": [{ name: "clebsch_gordan", rows: [3, 3], example: "C(j1 j2 J; m1 m2 M)" }],
  "X(": [{ name: "w9f", rows: NINE, example: "X(a b c; d e f; g h i)" }],
};

const mark = (sign: string, position: number, text = ""): Token => ({ kind: "mark", mark: sign, text, position });

/** A call that stands from the token `first` to the token `last`. */
function callOf(name: string, first: Token, cells: readonly Cell[], last: Token): Piece {
  const args = cells.flatMap((cell, i) => [
    ...cell.flat(),
    ...(i + 1 < cells.length ? [mark(",", endOf(cell[cell.length - 1]))] : []),
  ]);
  const { position, text } = first;
  return [
    { kind: "name", name, text: "", position },
    mark("(", position, text),
    ...args,
    mark(")", last.position, last.text),
  ];
}

function arrayOf(key: string, first: Token, inside: readonly Piece[], closer: Token): Piece {
  const rows = splitAt(inside, ";");
  const layouts = LAYOUTS[key] ?? [...(LAYOUTS["("] ?? []), ...(LAYOUTS["{"] ?? [])];
  const layout = LAYOUTS[key]?.find((own) => own.rows.length === rows.length);
  if (!layout) {
    const examples = layouts.map(({ example }) => example).join(" or ");
    throw new WignerError(`No symbol has ${rows.length} rows in these brackets. Expected ${examples}.`, first.position);
  }
  const cells = rows.flatMap((row, i) => {
    const own = cellsOf(row, layout.rows[i]);
    if (own.length === layout.rows[i]) return own;
    const found = ["an empty entry", "1 entry"].at(own.length) ?? `${own.length} entries`;
    throw new WignerError(
      `Row ${i + 1} has ${found}; expected ${layout.example}. Put blanks or commas between entries, and none within.`,
      (row.at(0)?.[0] ?? first).position,
    );
  });
  return callOf(layout.name, first, cells, closer);
}

/** In (j1 j2)J M and J M(j1 j2), the brackets only mark the momenta that are coupled. */
function withoutCoupling(side: readonly Piece[], inners: WeakMap<Piece, readonly Piece[]>): readonly Piece[] {
  return side.flatMap((piece, i) => {
    const inner = inners.get(piece);
    if (!inner || (i > 0 && i + 1 < side.length) || cellsOf(inner, 2).length !== 2) return [piece];
    const comma = [mark(",", piece[0].position)];
    const pair = cellsOf(inner, 2).flatMap((cell, place) => (place === 0 ? [...cell, comma] : cell));
    if (i === 0) return isLone(side[1], ",;") ? pair : [...pair, comma];
    return isLone(side[i - 1], ",;") ? pair : [comma, ...pair];
  });
}

/** The four uncoupled entries and then the others, or those of both sides if each has four. */
function braKetCells([bra, ket]: readonly (readonly Piece[])[]): Cell[] | undefined {
  const cut = (side: readonly Piece[], count: number) => {
    const cells = cellsOf(side, count);
    return cells.length === count ? cells : undefined;
  };
  const [left, right] = [cut(bra, 4), cut(ket, 4)];
  const textOf = (cell: Cell) => cell.flatMap((piece) => piece.map(({ text }) => text)).join("");
  // Two words are four letters only if they repeat the momenta, as in <j1 m1 j2 m2|j1j2 JM>.
  const isRepeated = right?.filter((cell) => left?.map(textOf).includes(textOf(cell))).at(1);
  const total = isRepeated ? undefined : ((left && cut(ket, 2)) ?? (right && cut(bra, 2)));
  if (total) return [...(left && cut(ket, 2) ? left : (right ?? [])), ...total];
  return left && right && [...left, ...right];
}

function braKetOf(opener: Token, sides: readonly (readonly Piece[])[]): Piece {
  const cells = sides.length === 2 ? braKetCells(sides) : undefined;
  if (cells) return callOf(BRA_KET, opener, cells, mark(")", endOf(cells[cells.length - 1].flat())));
  throw new WignerError(
    "Expected a bra-ket such as <j1 m1 j2 m2|J M>, with blanks or commas between its entries. " +
      "Those of coupling schemes are read by recouple.",
    opener.position,
  );
}

/** A bar closes an open one where it follows a value, and otherwise opens one. */
function withAbsoluteValues(pieces: readonly Piece[]): Piece[] {
  const result: Piece[] = [];
  const open: number[] = [];
  for (const piece of pieces) {
    const isBar = isLone(piece, "|");
    if (isBar && open.length > 0 && endsValue(result[result.length - 1])) {
      const [[bar], ...inside] = result.splice(open.pop() ?? 0);
      result.push(callOf("abs", bar, [inside], piece[0]));
    } else {
      if (isBar && open.push(result.length) > MAX_NESTING) throw tooDeep(piece[0].position);
      result.push(piece);
    }
  }
  return result;
}

/** Σ[z = 0 … n] sums the product that follows it. */
function withSums(pieces: readonly Piece[], depth = 0): readonly Piece[] {
  const result: Piece[] = [];
  for (let i = 0; i < pieces.length; i++) {
    const [[sigma], limits = []] = [pieces[i], pieces.at(i + 1)];
    const isSum = sigma.text === "Σ" && isMark(limits[0], "[") && limits.some((token) => isMark(token, RANGE));
    if (!isSum || i + 2 >= pieces.length) {
      result.push(pieces[i]);
      continue;
    }
    if (depth > MAX_NESTING) throw tooDeep(sigma.position);
    let end = i + 3;
    while (end < pieces.length && !(isLone(pieces[end], "+-,") && endsValue(pieces[end - 1]))) end++;
    const term = withSums(pieces.slice(i + 2, end), depth + 1);
    result.push(callOf("sum", sigma, [term, [limits.slice(1, -1)]], mark(")", endOf(pieces[end - 1]))));
    i = end - 1;
  }
  return result;
}

const flattened = (pieces: readonly Piece[]): Token[] => withSums(withAbsoluteValues(pieces)).flat();

/** Takes a name that is part of the symbol, as W is, off the pieces `before` it. */
function arrayAfter(before: Piece[], opener: Token, key: string, inside: readonly Piece[], closer: Token): Piece {
  const previous = before.at(-1);
  const name = previous?.length === 1 && previous[0].kind === "name" && touch(previous, [opener]) && previous[0];
  if (!name || isLone(before.at(-2), "^")) return arrayOf(key, opener, inside, closer);
  if (isFunction(name.name)) return [opener, ...inside.flat(), closer];
  if (!Object.hasOwn(LAYOUTS, name.name + key))
    throw new WignerError(
      `Unknown symbol ${quoted(name.text + key)}. For a product, put * before the bracket.`,
      name.position,
    );
  before.pop();
  return arrayOf(name.name + key, name, inside, closer);
}

/** The tokens with a call for each printed symbol. Brackets that do not match are left for the parser to report. */
export function withCalls(tokens: Token[]): Token[] {
  if (!tokens.some((token) => isMark(token, PRINTED_MARKS) || token.text === "Σ")) return tokens;
  const levels: { opener: Token; sign: string; pieces: Piece[] }[] = [{ opener: tokens[0], sign: "", pieces: [] }];
  const inners = new WeakMap<Piece, readonly Piece[]>();
  for (const token of tokens.slice(0, -1)) {
    const { opener, sign, pieces } = levels[levels.length - 1];
    if (token.kind === "mark" && isMark(token, OPENERS)) {
      if (levels.push({ opener: token, sign: token.mark, pieces: [] }) > MAX_NESTING + 1) return tokens;
    } else if (token.kind === "mark" && isMark(token, CLOSERS)) {
      if (OPENERS[CLOSERS.indexOf(token.mark)] !== sign) return tokens;
      levels.pop();
      const outer = levels[levels.length - 1].pieces;
      const sides = splitAt(pieces, "|");
      let piece: Piece;
      if (sign === "<" || (sign === "(" && sides.length === 2)) {
        const bare = sides.map((side) => withoutCoupling(side, inners));
        piece = braKetOf(opener, bare);
      } else if (pieces.some((own) => isLone(own, ";"))) piece = arrayAfter(outer, opener, sign, pieces, token);
      else inners.set((piece = [opener, ...flattened(pieces), token]), pieces);
      outer.push(piece);
    } else pieces.push([token]);
  }
  return levels.length > 1 ? tokens : [...flattened(levels[0].pieces), ...tokens.slice(-1)];
}
