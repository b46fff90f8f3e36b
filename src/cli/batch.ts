import { readFileSync } from "node:fs";
import { parseCall } from "../input/call.js";
import { WignerError } from "../numeric/errors.js";
import { solve } from "../symbolic/answer.js";
import { print } from "./output.js";
import { type ResultFlags, writerFor } from "./results.js";

export interface BatchFlags extends ResultFlags {
  readonly symbol?: string;
}

export async function runBatch(path: string, flags: BatchFlags): Promise<void> {
  const write = await writerFor(flags, true);
  for (const call of readFileSync(path === "-" ? 0 : path, "utf8")
    .split("\n")
    .filter(Boolean)) {
    try {
      print(`${write(solve(parseCall(call, flags.doubled)), { call })}\n`);
    } catch (error) {
      if (!(error instanceof WignerError)) throw error;
      print(`${JSON.stringify({ call, kind: "error", message: error.message })}\n`);
    }
  }
}
