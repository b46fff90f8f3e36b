import { type RecoupleOptions, reduceRecoupling } from "../api/recoupling.js";
import { type DerivationFlags, printDerived } from "./derivation.js";
import { print } from "./output.js";

export type RecoupleFlags = DerivationFlags & RecoupleOptions;

export async function runRecouple(call: string, { format = "text", ...flags }: RecoupleFlags): Promise<void> {
  const { calculation, reduction } = reduceRecoupling(call, flags);
  const { sums, sixJs } = reduction;
  const fields = { call, sums, sixJs };
  await printDerived(calculation, () => reduction, { ...flags, format }, fields);
  const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? "" : "s"}`;
  if (format === "text" && flags.at === undefined)
    print(`(${flags.nineJ ? "without 9j symbols: " : ""}${count(sums, "sum")}, ${count(sixJs, "6j symbol")})\n`);
}
