import { WignerError } from "../../../numeric/errors.js";
import type { SymbolDefinition } from "../../../symbolic/expression/expression.js";

/** 2j1, 2*j1, two_j1 and tj1, once the punctuation is gone. */
const DOUBLED = /^(?:2|two|twice)(?=\p{L})|^t(?=[jlm].?$)/u;
/** j1, ja, l', j12: a name, not a word of a title. */
const SHORT_NAME = /^\p{L}\p{L}?\d{0,3}'*$/u;
const COUNTER = /^(?:id|no|nr)$/;

/** The names in a line above the rows, held against a symbol's parameters. */
export class ParameterNames {
  /** Each parameter's column, or -1. */
  readonly columns: readonly number[];
  private readonly names: readonly string[];
  private readonly parameters: readonly string[];
  private readonly saysDoubled: boolean;

  constructor(
    cells: readonly string[],
    private readonly symbol: SymbolDefinition,
    private readonly line = 0,
  ) {
    const hasProjections = symbol.parameters.includes("m1");
    // Books and programs call the third momentum j3, J or j12, and an orbital one l.
    const unified = (name: string) =>
      hasProjections
        ? name.replace(/^l(?=\d?$)/, "j").replace(/^([jm])(12)?$/, (_, letter: string) => `${letter}3`)
        : name;
    const typed = cells.map((cell) =>
      cell
        .normalize("NFKC")
        .toLowerCase()
        .replace(/(?<=\w) ?\([a-zħ ]{1,20}\)$/, "")
        .replace(/[′’]/g, "'")
        .replace(/[^\p{L}\d']/gu, ""),
    );
    this.names = typed.map((name) => unified(name.replace(DOUBLED, "")));
    this.parameters = symbol.parameters.map((name) => unified(name.toLowerCase()));
    this.columns = this.parameters.map((name) => this.names.indexOf(name));
    this.saysDoubled = typed.filter((name) => DOUBLED.test(name)).length >= this.parameters.length;
  }

  get namesAll(): boolean {
    return !this.columns.includes(-1);
  }

  /** The columns of a program's own names for the parameters, side by side among others: `ta,tb,tc,td,te,tf,val`. */
  get likelyColumns(): number[] | undefined {
    const { names, parameters } = this;
    const short = names.flatMap((name, i) => (SHORT_NAME.test(name) && !COUNTER.test(name) ? [i] : []));
    const isRun = short.length === parameters.length && short.every((column, i) => column === short[0] + i);
    const isInPlace = this.columns.every((column, i) => column < 0 || column === short[i]);
    return isRun && isInPlace && names.filter(Boolean).length > short.length ? short : undefined;
  }

  private refuse(problem: string): WignerError {
    return new WignerError(`line ${this.line}: ${problem}`);
  }

  checkDoubling(isDoubled: boolean): void {
    if (this.saysDoubled && !isDoubled) throw this.refuse("The header says that the columns hold 2j. Add --doubled.");
  }

  checkUnique(): void {
    const twice = this.names.findIndex((name, i) => this.parameters.includes(name) && this.names.indexOf(name) < i);
    if (twice >= 0)
      throw this.refuse(`Two columns stand for ${this.symbol.parameters[this.parameters.indexOf(this.names[twice])]}.`);
  }

  /** For columns that will be read from left to right: refuses a header that speaks against that. */
  checkOrder(): void {
    const names = this.names.filter((name) => SHORT_NAME.test(name));
    if (names.length < this.parameters.length) return;
    const known = this.columns.filter((column) => column >= 0);
    const pattern = (list: readonly string[]) => list.map((name) => (/^[mqμ]/.test(name) ? "m" : "j")).join("");
    const [found, expected] = [pattern(names), pattern(this.parameters)];
    const areProjectionsMoved = expected.includes("m") && found.split("m").length === 4 && !found.includes(expected);
    if (!areProjectionsMoved && known.every((column, i) => i === 0 || known[i - 1] < column)) return;
    const { name, parameters } = this.symbol;
    throw this.refuse(
      `The header does not follow the order of ${name}. Name the columns ${parameters.join(", ")}, in any order.`,
    );
  }
}
