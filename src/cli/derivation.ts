import type { Calculation } from "../api/calculation.js";
import { print, warn } from "./output.js";
import { type ResultFlags, written } from "./results.js";

export interface DerivationFlags extends Omit<ResultFlags, "format"> {
  readonly format?: ResultFlags["format"] | "dot";
  readonly steps?: boolean;
}

/** Prints a result that has steps and a graph. `fields` go into JSON beside the result's own. */
export async function printDerived(
  calculation: Calculation,
  derivation: () => { readonly steps: readonly string[]; readonly dot: string },
  { format = "text", ...flags }: DerivationFlags,
  fields: { readonly call: string },
): Promise<void> {
  const steps = flags.steps ? derivation().steps : undefined;
  const all = { ...fields, steps };
  const result = format === "dot" ? derivation().dot.trimEnd() : await written(calculation, { ...flags, format }, all);
  // Other formats are read by programs, so their steps go with the messages.
  if (steps && format !== "json")
    (format === "text" ? print : warn)(`${steps.map((step, i) => `${i + 1}. ${step}\n`).join("")}\n`);
  print(`${result}\n`);
}
