import { readRecoupling, type RecoupleOptions } from "../input/couplings/recoupling.js";
import { toDot } from "../recoupling/trees/dot.js";
import { print, reading, warn } from "./output.js";
import { answerAt, type ResultFlags, writerFor } from "./results.js";

export interface RecoupleFlags extends Omit<ResultFlags, "format">, RecoupleOptions {
  readonly format?: ResultFlags["format"] | "dot";
  readonly steps?: boolean;
}

export async function runRecouple(call: string, { format = "text", ...flags }: RecoupleFlags): Promise<void> {
  const { coupling, formula, source } = reading(call, (text) => readRecoupling(text, flags));
  const { sums, sixJs, steps } = formula;
  const result =
    format === "dot"
      ? toDot(coupling).trimEnd()
      : (await writerFor({ ...flags, format }))(answerAt(source, flags.at, flags.doubled), {
          call,
          ...{ sums, sixJs, ...(flags.steps && { steps }) },
        });
  // Other formats are read by programs, so their steps go with the messages.
  if (flags.steps && format !== "json")
    (format === "text" ? print : warn)(`${steps.map((step, i) => `${i + 1}. ${step}\n`).join("")}\n`);
  print(`${result}\n`);
  const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? "" : "s"}`;
  if (format === "text" && flags.at === undefined)
    print(`(${flags.nineJ ? "without 9j symbols: " : ""}${count(sums, "sum")}, ${count(sixJs, "6j symbol")})\n`);
}
