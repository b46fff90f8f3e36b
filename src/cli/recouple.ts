import { type RecoupleOptions, reduceRecoupling } from "../api/recoupling.js";
import { print, warn } from "./output.js";
import { type ResultFlags, written } from "./results.js";

export interface RecoupleFlags extends Omit<ResultFlags, "format">, RecoupleOptions {
  readonly format?: ResultFlags["format"] | "dot";
  readonly steps?: boolean;
}

export async function runRecouple(call: string, { format = "text", ...flags }: RecoupleFlags): Promise<void> {
  const { calculation, reduction } = reduceRecoupling(call, flags);
  const { sums, sixJs, steps, dot } = reduction;
  const fields = { call, sums, sixJs, ...(flags.steps && { steps }) };
  const result = format === "dot" ? dot.trimEnd() : await written(calculation, { ...flags, format }, fields);
  // Other formats are read by programs, so their steps go with the messages.
  if (flags.steps && format !== "json")
    (format === "text" ? print : warn)(`${steps.map((step, i) => `${i + 1}. ${step}\n`).join("")}\n`);
  print(`${result}\n`);
  const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? "" : "s"}`;
  if (format === "text" && flags.at === undefined)
    print(`(${flags.nineJ ? "without 9j symbols: " : ""}${count(sums, "sum")}, ${count(sixJs, "6j symbol")})\n`);
}
