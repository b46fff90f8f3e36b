// Translates a formula to plain syntax, which the one parser then reads:
//   (-)^{j-m} \hat{j} {m \over 2}   becomes   (-1)^(j-m)*sqrt(2*j+1)*(m/2).
import { WignerError } from "../../../numeric/errors.js";
import { checkLength, MAX_NESTING, tooDeep } from "../../input-limits.js";
import { isFunction, isIndicator } from "../../notation/functions.js";
import { isMark, type Item, lettersOf, splitAt, unbraced } from "../tex/items.js";
import type { Reading } from "./conventions.js";
import { Cursor, isDigit, isLetter, unreadable } from "./cursor.js";
import { variableAt } from "./names.js";
import { asFactor, binomial, factorial, quotient, tight } from "./plain-text.js";
import { shorthandAt } from "./shorthands.js";
import { summation } from "./summation.js";
import { chooseWay } from "./symbol-choice.js";
import { arrayIn, shapeAt } from "./symbol-shapes.js";

/** Parts that one translator reads. Cells are read once for each way to cut them, which nesting multiplies. */
const MAX_PARTS = 30_000;
/** Items side by side. */
const MAX_ITEMS = 10_000;
const SIGNS = ["+", "-", "±", "∓"];

const hasList = (item: Item): boolean => isMark(item, ",", ";") || item.items.some(hasList);

/** A factor, and an exponent that was found among its scripts. */
export interface Base {
  readonly text: string;
  readonly upper?: readonly Item[];
}

export class Translator {
  private depth = 0;
  private parts = 0;
  /** The place of the last item that was read. */
  private position = 0;

  constructor(readonly reading: Reading) {}

  readonly read = (items: readonly Item[]): string => {
    if (++this.parts > MAX_PARTS || items.length > MAX_ITEMS)
      throw new WignerError("The formula has too many parts, or ways to read them.", this.position);
    const [fraction, choice] = [splitAt(items, "\\over"), splitAt(items, "\\choose")];
    if (fraction.length === 2) return quotient(this.read(fraction[0]), this.read(fraction[1]));
    if (choice.length === 2) return binomial(this.read(choice[0]), this.read(choice[1]));
    const cursor = new Cursor(items);
    const text = this.sum(cursor);
    const rest = cursor.peek();
    if (rest) throw unreadable(rest);
    checkLength(text);
    return text;
  };

  /** Takes the signs that stand here. A sign may be printed again after a break of the line. */
  private sign(cursor: Cursor): "+" | "-" | undefined {
    let [sign, last]: ("+" | "-" | undefined)[] = [];
    for (let item; (cursor.dropBraces(), (item = cursor.peek())) && isMark(item, ...SIGNS);) {
      cursor.next();
      const isUpper = "±∓".includes(item.text) && this.reading.choose("sign", item.at.position) === "upper";
      const own = item.text === "-" || item.text === (isUpper ? "∓" : "±") ? "-" : "+";
      if (own === "-" && last === "-")
        throw new WignerError("Two minus signs in a row could be one or two.", item.at.position);
      [sign, last] = [sign === "-" ? "-" : own, own];
    }
    return sign;
  }

  private sum(cursor: Cursor, isInBars = false): string {
    let text = (this.sign(cursor) === "-" ? "-" : "") + this.product(cursor, isInBars);
    for (let sign; (sign = this.sign(cursor));) text += sign + this.product(cursor, isInBars);
    return text;
  }

  product(cursor: Cursor, isInBars = false): string {
    const endsHere = () => {
      cursor.dropBraces();
      return !cursor.peek() || isMark(cursor.peek(), ...SIGNS) || (isInBars && isMark(cursor.peek(), "|"));
    };
    if (++this.depth > MAX_NESTING) throw tooDeep(this.position);
    let text = this.factor(cursor);
    let isBelow = false;
    while (!endsHere()) {
      if (cursor.accept("/")) {
        text += `/${tight(this.factor(cursor))}`;
        isBelow = true;
      } else if (cursor.accept("*")) {
        while (cursor.accept("*"));
        text += `*${this.sign(cursor) === "-" ? "(-1)*" : ""}${this.factor(cursor)}`;
        isBelow = false;
      } else {
        const position = cursor.peek()?.at.position ?? 0;
        const factor = this.factor(cursor);
        isBelow &&= this.reading.choose("slash", position) === "all";
        text += isBelow ? `/${tight(factor)}` : `*${factor}`;
      }
    }
    this.depth--;
    return text;
  }

  private factor(cursor: Cursor): string {
    cursor.dropBraces();
    const base = this.base(cursor);
    const raised = (text: string, exponent: readonly Item[]) => {
      const [power, [first, second]] = [this.read(exponent), unbraced(exponent)];
      if (text !== "(-1)" && first.text === "(" && !second && !/^\(-?\d+\/2\)$/.test(power))
        throw new WignerError(
          "An exponent in round brackets may mean a falling factorial, or a rank.",
          first.at.position,
        );
      return `${tight(text)}^${tight(power)}`;
    };
    let text = base.upper ? raised(base.text, base.upper) : base.text;
    for (;;) {
      if (cursor.accept("^")) text = raised(text, cursor.argument());
      else if (!cursor.accept("!")) return text;
      else if (isMark(cursor.peek(), "!")) throw new WignerError("Double factorials are not supported.", this.position);
      else text = factorial(text);
    }
  }

  private base(cursor: Cursor): Base {
    const first = cursor.peek();
    if (!first) throw new WignerError("A number, a variable or a bracket is missing.", this.position);
    const { position } = first.at;
    this.position = position;
    const shape = shapeAt(cursor);
    if (typeof shape === "string") throw new WignerError(shape, position);
    if (shape) {
      const text = chooseWay(shape, this.read, this.reading, position);
      cursor.attempt(() => (cursor.accept("_") && /^[369]-?j$/.test(lettersOf(cursor.argument())) ? true : undefined));
      return { text };
    }
    if (isDigit(first)) return { text: numberAt(cursor) };
    const special = shorthandAt(cursor, this) ?? this.functionAt(cursor);
    if (special) return special;
    const variable = variableAt(cursor);
    if (variable) {
      if (isMark(unbraced(variable.upper ?? [])[0], "*", "\\dagger", "\\ast"))
        throw new WignerError(`The conjugate of ${variable.name} is an unknown quantity.`, position);
      if (variable.upper?.some(hasList))
        throw new WignerError(`${variable.name}, with its upper indices, is an unknown quantity.`, position);
      const list = cursor.peek();
      if (list?.kind === "bracket" && list.items.some((item) => isMark(item, ",", ";")))
        throw new WignerError(`${variable.name}(…) is an unknown quantity.`, position);
      return { text: variable.name === "π" ? "pi" : variable.name, upper: variable.upper };
    }
    cursor.next();
    return { text: this.compound(first, cursor) };
  }

  /** \min(a, b), and our own \operatorname{gaunt}(...). */
  private functionAt(cursor: Cursor): Base | undefined {
    return cursor.attempt(() => {
      const first = cursor.next();
      let name = isMark(first, "\\min", "\\max") ? first?.text.slice(1) : first?.kind === "name" ? first.text : "";
      // Among LaTeX, people also type sqrt(x) and w3f(...).
      if (first && !name && isLetter(first)) {
        name = first.text;
        while (name.length < 12 && (isLetter(cursor.adjacent) || isDigit(cursor.adjacent))) name += cursor.next()?.text;
        if (name.length < 2 || cursor.adjacent?.text !== "(") return undefined;
        // c g (a+1) is a product.
        if (name.length === 2 && !cursor.adjacent.items.some((item) => isMark(item, ","))) return undefined;
      }
      const list = name && (isFunction(name) || isIndicator(name)) && (cursor.bracket("(") ?? cursor.bracket("{"));
      return list ? { text: `${name}(${splitAt(list.items, ",").map(this.read).join(",")})` } : undefined;
    });
  }

  private compound(first: Item, cursor: Cursor): string {
    const argument = () => this.read(cursor.argument());
    if (first.kind === "bracket" && first.text === "⟨")
      throw new WignerError("A matrix element or a mean value is an unknown quantity.", first.at.position);
    if (first.kind === "bracket" || first.kind === "group") {
      const inside = unbraced(first.items);
      if (first.text === "(" && inside.length === 1 && isMark(inside[0], "-")) return "(-1)";
      const rows = first.text === "(" ? arrayIn(first) : undefined;
      if (rows?.length === 2 && !rows.flat().some((item) => isMark(item, "&")))
        return binomial(this.read(rows[0]), this.read(rows[1]));
      return tight(this.read(first.items));
    }
    switch (first.kind === "mark" && first.text) {
      case "\\frac":
        return asFactor(quotient(argument(), argument()));
      case "\\binom":
        return binomial(argument(), argument());
      case "\\sqrt": {
        const degree = cursor.bracket("[");
        return degree ? `${tight(argument())}^(1/${tight(this.read(degree.items))})` : `sqrt(${argument()})`;
      }
      case "\\sum":
        return summation(cursor, this, first.at.position);
      case "|": {
        const inside = this.sum(cursor, true);
        if (cursor.accept("|")) return `abs(${inside})`;
        throw new WignerError('This "|" is not closed.', first.at.position);
      }
      default:
        throw unreadable(first);
    }
  }
}

function numberAt(cursor: Cursor): string {
  let text = "";
  const digits = () => {
    while (isDigit(cursor.adjacent)) text += cursor.next()?.text;
  };
  digits();
  if (cursor.attempt(() => (isMark(cursor.adjacent, ".") && cursor.next() && isDigit(cursor.adjacent)) || undefined)) {
    text += ".";
    digits();
  }
  const after = cursor.peek();
  // On the page, 2 3 and 2\,3 could be 23 or a product.
  if (after && isDigit(after)) throw new WignerError("An operator is missing between two numbers.", after.at.position);
  return text;
}
