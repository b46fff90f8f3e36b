import { toMomentum } from "../input/notation/arguments.js";
import { quoted } from "../input/input-limits.js";
import { parseValue, requireChoice, requireText } from "../input/notation/values.js";
import { WignerError } from "../numeric/errors.js";
import { bookTable, isTableName } from "./book-layouts.js";
import { type LayoutName, LAYOUTS } from "./table-choices.js";
import type { TablePlan } from "./table-plan.js";
import { templateTable } from "./template.js";

export interface TableOptions {
  /** For the books' tables. */
  readonly layout?: LayoutName;
  /** For a template: the variables to run over, as `"k,q"` or `"j=0..3:1/2,m"`. */
  readonly over?: string | readonly string[];
}

/** Reads "3j 2", "9j 1 1 1" or a template such as "w3f(j+k,j,2,m,-m-q,q)". */
export function planTable(specification: string, { layout, over }: TableOptions): TablePlan {
  const [first, ...momenta] = requireText(specification, "The table")
    .trim()
    .split(/[\s,]+/);
  const name = first.toLowerCase().replace("-", "");
  if (isTableName(name)) {
    if (over !== undefined)
      throw new WignerError(`Variables to run over go with a template, not with a ${name} table.`);
    const small = momenta.map((text) => toMomentum(parseValue(text, "A small momentum"), "A small momentum", false));
    return bookTable(name, small, layout === undefined ? undefined : requireChoice(layout, LAYOUTS, "The layout"));
  }
  if (!/[([{\\]/.test(specification)) {
    throw new WignerError(
      `Unknown table ${quoted(specification)}. Expected 3j, cg, 6j or 9j with small momenta, or a call as a template.`,
    );
  }
  if (layout !== undefined) throw new WignerError("A layout goes with a 3j, cg, 6j or 9j table, not with a template.");
  const ranges = [over ?? []]
    .flat()
    .flatMap((text) => requireText(text, "A range").split(","))
    .filter((text) => text.trim() !== "");
  if (ranges.length === 0)
    throw new WignerError("A template needs variables to run over, as in --over k,q or --over j=0..3.");
  return templateTable(specification, ranges);
}
