import { type Calculation, needsTranslation, readPlainCall } from "../api/calculation.js";
import { jsonError, type ResultFormat } from "../api/choices.js";
import { WignerError } from "../api/errors.js";
import type { FormatOptions, ReadingOptions } from "../api/options.js";
import { writerFor } from "../api/markup/lazy-writer.js";
import { print, warn } from "./output.js";

export interface ResultFlags extends FormatOptions, ReadingOptions {
  readonly format?: ResultFormat;
  readonly at?: string;
}

/** A result as the flags ask for it. `fields` go into JSON beside the result's own. */
export async function written(calculation: Calculation, flags: ResultFlags, fields: { call: string }): Promise<string> {
  for (const note of calculation.notes) warn(`wigner: ${note}\n`);
  const write = await writerFor(flags.format ?? "text", flags);
  return write(flags.at === undefined ? calculation : calculation.at(flags.at, flags), fields);
}

/** Programs that read JSON get one object for a bad call too; the message still goes to standard error. */
export async function reportingInJson(
  call: string,
  format: string | undefined,
  run: () => Promise<void>,
): Promise<void> {
  try {
    await run();
  } catch (error) {
    if (format === "json" && error instanceof WignerError) print(`${jsonError({ call, problem: error.message })}\n`);
    throw error;
  }
}

export async function runCall(call: string, flags: ResultFlags): Promise<void> {
  const isPlain = !needsTranslation(call) && flags.reading === undefined;
  const read = isPlain ? readPlainCall : (await import("../api/latex/read-call.js")).readCall;
  print(`${await written(read(call, flags), flags, { call })}\n`);
}
