import { namesOf, RESULT_FORMATS } from "../api/choices.js";
import { WignerError } from "../api/errors.js";
import { EXIT, explain, fileError, warn } from "./output.js";
import { reportingInJson, runCall } from "./results.js";

function report(thrown: unknown): number {
  const error = fileError(thrown, "write", "the output");
  if (error instanceof WignerError) {
    warn(`wigner: ${explain(error)}\n`);
    return EXIT.badInput;
  }
  warn(`wigner: a fault in the program, not in your input: ${String(error)}\n`);
  return EXIT.fault;
}

async function runCommand(args: readonly string[]): Promise<void> {
  const { CommanderError } = await import("commander");
  const { createProgram } = await import("./program.js");
  const { shieldOperands } = await import("./operands.js");
  try {
    const program = createProgram();
    await program.parseAsync(shieldOperands(args, program), { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  }
}

/** Setting up the commands takes half as long as a typical call, so a call with at most a format does without them. */
function run(args: readonly string[]): Promise<void> {
  const [call = "", ...options] = args;
  const format = namesOf(RESULT_FORMATS).find((name) => options[0] === "--format" && options[1] === name);
  const isLoneCall = /^(?!-).*[([{|]/.test(call) && options.length === (format ? 2 : 0);
  return isLoneCall ? reportingInJson(call, format, () => runCall(call, { format })) : runCommand(args);
}

export async function main(args: readonly string[]): Promise<void> {
  try {
    await run(args);
  } catch (error) {
    process.exitCode = report(error);
  }
}
