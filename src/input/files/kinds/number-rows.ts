// A short cut through long files. A row such as "6 7 3 6.5 13/2 4.5" needs none of the care that a spreadsheet's rows
// do, so one pass over its characters gives its numbers. Whatever is in any doubt is left to the full reader, which
// would make the same call of each row that is read here.
import { WignerError } from "../../../numeric/errors.js";
import type { SymbolDefinition } from "../../../symbolic/expression/expression.js";
import { numberText } from "./cell-numbers.js";

/** A symbol at numbers. */
export interface Numbers {
  readonly symbol: SymbolDefinition;
  /** Twice the physical arguments. */
  readonly twice: readonly number[];
}

const SPACE = 0x20;
const HASH = 0x23;
const COMMA = 0x2c;
const MINUS = 0x2d;
const POINT = 0x2e;
const SLASH = 0x2f;
const ZERO = 0x30;
const SEMICOLON = 0x3b;
const TILDE = 0x7e;

const MAX_DIGITS = 9;
/** A file has few different arguments, so those in a longer form are remembered: so many, of at most this length. */
const [MAX_SPELLINGS, MAX_SPELLING_LENGTH] = [4096, 40];

/** Twice the number from `start` to `end`, if it is written as -3, -3/2, -1.5 or -3.0; else NaN. */
function twiceOfPlain(text: string, start: number, end: number): number {
  const isNegative = text.charCodeAt(start) === MINUS;
  const first = isNegative ? start + 1 : start;
  let whole = 0;
  let i = first;
  for (; i < end; i++) {
    const digit = text.charCodeAt(i) - ZERO;
    if (digit < 0 || digit > 9) break;
    whole = 10 * whole + digit;
  }
  if (i === first || i - first > MAX_DIGITS) return NaN;
  let size = 2 * whole;
  if (i < end) {
    const mark = i + 2 === end ? text.charCodeAt(i) : SPACE;
    const digit = text.charCodeAt(end - 1) - ZERO;
    if (mark === SLASH && digit === 2) size = whole;
    else if (mark === POINT && digit === 5) size++;
    else if (mark !== POINT || digit !== 0) return NaN;
  }
  return isNegative ? 0 - size : size;
}

/** Reads the rows that have `width` cells, none empty, with a symbol's arguments in the given columns. */
export class NumberScanner {
  /** For each column, its argument's place; -1 for a label. */
  private readonly places: readonly number[];
  private readonly separator: number;
  private readonly spellings = new Map<string, number>();

  constructor(
    private readonly symbol: SymbolDefinition,
    private readonly isDoubled: boolean,
    separator: string,
    columns: readonly number[] = symbol.parameters.map((_, i) => i),
    width = columns.length,
  ) {
    this.places = Array.from({ length: width }, (_, column) => columns.indexOf(column));
    this.separator = separator.charCodeAt(0);
  }

  /** For a text without quotation marks. With `isPlain`, a number must be written as in a call. */
  scan(text: string, isPlain = false): Numbers | undefined {
    const { places, separator, symbol } = this;
    const twice = new Array<number>(symbol.parameters.length);
    let i = 0;
    for (let column = 0; column < places.length; column++) {
      while (i < text.length && text.charCodeAt(i) === SPACE) i++;
      const start = i;
      let end = i;
      for (; i < text.length; i++) {
        const code = text.charCodeAt(i);
        if (code === separator) break;
        if (code < SPACE || code > TILDE || code === HASH) return undefined;
        if (code !== SPACE) end = i + 1;
      }
      if (end === start) return undefined;
      if (column + 1 < places.length) i++;
      else if (!this.mayEndAt(text, end)) return undefined;
      if (places[column] < 0) continue;
      let value = twiceOfPlain(text, start, end);
      if (Number.isNaN(value) && !isPlain) value = this.twiceOfCell(text.slice(start, end));
      if (this.isDoubled) value /= 2;
      if (!Number.isInteger(value)) return undefined;
      twice[places[column]] = value;
    }
    return { symbol, twice };
  }

  /** A comma or a semicolon at the end may be what is left of empty cells. */
  private mayEndAt(text: string, end: number): boolean {
    for (let i = end; i < text.length; i++) if (text.charCodeAt(i) !== SPACE) return false;
    return text.charCodeAt(end - 1) !== COMMA && text.charCodeAt(end - 1) !== SEMICOLON;
  }

  private twiceOfCell(cell: string): number {
    const known = this.spellings.get(cell);
    if (known !== undefined) return known;
    // Except between semicolons, a decimal comma changes how the other cells of its row are read.
    const decimalMark = this.separator === SEMICOLON ? "," : ".";
    if (cell.length > MAX_SPELLING_LENGTH || (decimalMark === "." && cell.includes(","))) return NaN;
    let value = NaN;
    try {
      const text = numberText(cell, "", decimalMark);
      value = twiceOfPlain(text, 0, text.length);
    } catch (error) {
      if (!(error instanceof WignerError)) throw error;
    }
    if (this.spellings.size >= MAX_SPELLINGS) this.spellings.clear();
    // A slice would keep alive the whole piece of the file that it is from.
    this.spellings.set([...cell].join(""), value);
    return value;
  }
}

/** Its call is written only if it is asked for, by the full reader. */
export class NumberRow {
  constructor(
    readonly line: number,
    readonly numbers: Numbers,
    private readonly text: string,
    private readonly callIn: (text: string) => string,
  ) {}

  get call(): string {
    return this.callIn(this.text);
  }
}

export interface MaybeNumbers {
  readonly numbers?: Numbers;
}
