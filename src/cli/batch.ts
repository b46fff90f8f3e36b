import { RESULT_FORMATS } from "../api/choices.js";
import { Batch, type BatchOptions, type BatchRow, numbersIn } from "../api/files.js";
import { numberWriter } from "../api/markup/number-writer.js";
import { writerFor } from "../api/markup/lazy-writer.js";
import { FileRun, raiseExitStatus } from "./files.js";
import { EXIT, warn } from "./output.js";
import type { ResultFlags } from "./results.js";

export type BatchFlags = ResultFlags & BatchOptions;

export async function runBatch(path: string, { format = "text", ...flags }: BatchFlags): Promise<void> {
  const batch = new Batch(flags);
  const write = await writerFor(format, flags, true);
  const writeNumbers = numberWriter(format, flags);
  const file = new FileRun();
  const result = (row: BatchRow) => {
    const numbers = numbersIn(row);
    const quick = numbers && writeNumbers?.(numbers);
    if (quick !== undefined) return quick;
    const calculation = batch.calculation(row);
    file.noteReading(row.line, () => calculation.notes);
    return write(calculation, format === "json" ? { call: row.call } : {});
  };
  const rows = await file.run(path, batch.reader(file.notify), { result, error: RESULT_FORMATS[format].errorLine });
  // Words that were passed over, and no call after them, were not a title.
  if (rows === 0 && file.hasNotes && flags.symbol === undefined) raiseExitStatus(EXIT.badInput);
  if (rows === 0) warn("wigner: The file has no call to work out.\n");
  else if (batch.unused.size > 0) warn(`wigner: No line has the variable ${[...batch.unused].join(" or ")} of --at.\n`);
}
