// The published formulas as one list. The entries of varshalovich-tables.json are stored as the book prints them,
// with `!` and its abbreviations, and are written out here: "(s-2*a)!" becomes "factorial((a+b+c)-2*a)".
import formulas from "./published.json" with { type: "json" };
import sumRules from "./sum-rules.json" with { type: "json" };
import tables from "./varshalovich-tables.json" with { type: "json" };

interface PublishedFormula {
  readonly id: string;
  readonly call: string;
  readonly formula: string;
  readonly source: string;
  readonly assume?: string;
  readonly isRepaired?: boolean;
}

/** s, X and Z are defined in sections 9.11 and 10.11 of the book. */
const writeOut = (formula: string): string =>
  formula
    .replace(/(\([^()]*\))!/g, "factorial$1")
    .replace(/\bs\b/g, "(a+b+c)")
    .replaceAll("X", "(-a*(a+1)+b*(b+1)+c*(c+1))")
    .replaceAll("Z", "(-c*(c+1)+a*(a+1)+b*(b+1))");

export function closedForms(): PublishedFormula[] {
  const tableEntries = tables.flatMap(({ source, entries }) =>
    entries.map((entry) => ({ ...entry, formula: writeOut(entry.formula), source })),
  );
  return [...formulas, ...tableEntries];
}

export const publishedFormulas = (): PublishedFormula[] => [...closedForms(), ...sumRules];
