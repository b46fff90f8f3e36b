import { RESULT_FORMATS } from "../api/choices.js";
import { Batch, type BatchOptions } from "../api/files.js";
import { writerFor } from "../api/markup/writer.js";
import { FileRun, raiseExitStatus } from "./files.js";
import { EXIT, warn } from "./output.js";
import type { ResultFlags } from "./results.js";

export type BatchFlags = ResultFlags & BatchOptions;

export async function runBatch(path: string, { format = "text", ...flags }: BatchFlags): Promise<void> {
  const batch = new Batch(flags);
  const write = await writerFor(format, flags, true);
  const file = new FileRun();
  const result = ({ call, line }: { readonly call: string; readonly line: number }) => {
    const calculation = batch.calculation(call);
    file.noteReading(line, () => calculation.notes);
    return write(calculation, { call });
  };
  const rows = await file.run(path, batch.reader(file.notify), { result, error: RESULT_FORMATS[format].errorLine });
  // Words that were passed over, and no call after them, were not a title.
  if (rows === 0 && file.hasNotes && flags.symbol === undefined) raiseExitStatus(EXIT.badInput);
  if (rows === 0) warn("wigner: The file has no call to work out.\n");
  else if (batch.unused.size > 0) warn(`wigner: No line has the variable ${[...batch.unused].join(" or ")} of --at.\n`);
}
