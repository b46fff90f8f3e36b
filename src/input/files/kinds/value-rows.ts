// A table of values, as a book prints it or a program writes it: a symbol's arguments, and then its value.
//
//    2   2   2   2   2   2   0.16666667D+00
import { WignerError } from "../../../numeric/errors.js";
import type { SymbolDefinition } from "../../../symbolic/expression/expression.js";
import { quoted } from "../../input-limits.js";
import { withoutPadding } from "../dialect.js";
import type { Header } from "../headings.js";
import { isNumber } from "./cell-numbers.js";
import type { Claim } from "./claim-rows.js";
import { SymbolColumns } from "./column-rows.js";

const VALUE_NAME =
  /^(?:val(?:ue)?|res(?:ult)?|exact|decimal|formula|coeff(?:icient)?|symbol|cgc?|(?:w|wig|wigner)?(?:[369]|three|six|nine)[jf](?:symbol)?)$/;

/** Those with a value's name; failing that, the only other column, or the only one after the arguments. */
function valueColumns({ cells, columns }: Header): number[] {
  const others = cells.flatMap((cell, i) => (cell === "" || columns.includes(i) ? [] : [i]));
  const named = others.filter((i) => VALUE_NAME.test(cells[i].toLowerCase().replace(/[\W_]/g, "")));
  if (named.length > 0) return named;
  const later = others.filter((i) => i > Math.max(...columns));
  return [others, later].find(({ length }) => length === 1) ?? [];
}

/** A cell as a formula. It may be exact, as -3/70 and sqrt(2)/2 are. */
function formulaIn(typed: string): string {
  const cell = typed.replace(/^'|^="(.*)"$/, "$1");
  if (cell === "") throw new WignerError("The value is empty.");
  if (/^\*+$/.test(cell)) throw new WignerError("The value is a row of stars: it did not fit its Fortran format.");
  if (/^[-+]?(?:nan|inf|n\/?a\b|null|#)/i.test(cell))
    throw new WignerError(`The value must be a number, not ${quoted(cell)}.`);
  // Fortran leaves out the letter of an exponent with three digits.
  return cell
    .replace(/^([-−+]?\d*),(?=\d+(?:[eEdDqQ]?[-+]?\d+)?$)/, "$1.")
    .replace(/^([-+]?\d?\.\d+)(?=[-+]\d{3}$)/, "$1E");
}

export class ValueColumns extends SymbolColumns<Claim> {
  constructor(symbol: SymbolDefinition, isDoubled: boolean) {
    super(symbol, isDoubled, ["value"]);
  }

  override headerFor(...args: Parameters<SymbolColumns<Claim>["headerFor"]>): Header | undefined {
    const header = super.headerFor(...args);
    if (!header || valueColumns(header).length > 0) return header;
    throw new WignerError(
      `line ${header.line.number}: The header does not show the column of values. Name it "value".`,
    );
  }

  protected contentOf(typed: readonly string[], separator: string, header: Header | undefined): Claim {
    const cells = separator === " " ? this.apart(typed, header?.cells.length ?? this.width) : typed;
    const call = this.callIn(cells, separator, header);
    const values = header ? valueColumns(header).map((column) => cells[column]) : withoutPadding(cells).slice(-1);
    const given = values.some(Boolean) ? values.filter(Boolean) : [""];
    return { call, formula: given.map(formulaIn).join(" = "), where: [] };
  }

  /** In fields of a fixed width, a minus sign may take the only blank: "1.0-1.0". A sign before the value is no cell. */
  private apart(cells: readonly string[], width: number): readonly string[] {
    if (cells.length >= width) return cells.filter((cell) => cells.length === width || !/^[=≈:]$/.test(cell));
    return cells.flatMap((cell) => {
      const parts = cell.split(/(?<=[\d.])(?=-[\d.]|\*+$)/);
      return parts.every((part) => isNumber(part) || /^\*+$/.test(part)) ? parts : [cell];
    });
  }
}
