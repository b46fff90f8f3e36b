import { CommanderError } from "commander";
import { WignerError } from "../api/errors.js";
import { shieldOperands } from "./operands.js";
import { EXIT, explain, fileError, warn } from "./output.js";
import { createProgram } from "./program.js";

function report(thrown: unknown): number {
  if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? EXIT.done : EXIT.badInput;
  const error = fileError(thrown, "write", "the output");
  if (error instanceof WignerError) {
    warn(`wigner: ${explain(error)}\n`);
    return EXIT.badInput;
  }
  warn(`wigner: a fault in the program, not in your input: ${String(error)}\n`);
  return EXIT.fault;
}

export async function main(args: readonly string[]): Promise<void> {
  try {
    const program = createProgram();
    await program.parseAsync(shieldOperands(args, program), { from: "user" });
  } catch (error) {
    process.exitCode = report(error);
  }
}
