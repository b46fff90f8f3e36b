import type { InputError } from "../../../src/api/errors.js";
import type { Message, Problem, Reply, Request } from "../protocol.js";
import { type JobName, JOBS } from "./jobs.js";

const send = (message: Message): void => postMessage(message);

let parts: Iterator<unknown> | undefined;

// By name, not by class: the jobs would otherwise import this entry module, which Safari then runs a second time.
function problemOf(error: unknown): Problem {
  if (!(error instanceof Error) || error.name !== "WignerError")
    return { message: `A fault in the program, not in your input: ${String(error)}` };
  const { message, input, position } = error as Partial<InputError> & Pick<Error, "message">;
  return { message, field: input, position };
}

/** Loads its part late for the same reason. If the server has gone, the error stands as it is. */
async function explained(error: unknown): Promise<unknown> {
  if (!(error instanceof RangeError)) return error;
  try {
    const { engineError } = await import("../../../src/api/engine-limit.js");
    return engineError(error);
  } catch {
    return error;
  }
}

async function answer(request: Request<JobName>): Promise<Reply> {
  try {
    if (request.type === "start")
      parts = (await JOBS[request.job]())(request.fields, (text) => send({ type: "progress", text }));
    const next = parts?.next();
    return !next || next.done ? { type: "done" } : { type: "part", part: next.value };
  } catch (error) {
    return { type: "problem", problem: problemOf(await explained(error)) };
  }
}

addEventListener("message", ({ data }: MessageEvent<Request<JobName>>) => void answer(data).then(send));
