import type { Fields, Message, Problem, Reply, Request } from "./protocol.js";
import type { JobName, PartOf } from "./worker/jobs.js";

/** Milliseconds that an unwanted step may take to end by itself, which is cheaper than starting a new worker. */
const GRACE = 300;
const LOST: Problem = { message: "The engine could not be loaded, or ran out of memory. Reload the page." };

export class EngineError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

interface Watch {
  readonly signal: AbortSignal;
  readonly onProgress: (text: string) => void;
}

/** A worker that runs one job at a time. Abort a job's signal before starting the next. */
export class Engine {
  private worker: Worker | undefined;
  private step: Promise<unknown> = Promise.resolve();

  /** The job's parts, each worked out when it is asked for. They simply end once the signal is aborted. */
  async *run<Name extends JobName>(job: Name, fields: Fields, watch: Watch): AsyncGenerator<PartOf<Name>> {
    await this.step;
    for (
      let request: Request<JobName> = { type: "start", job, fields };
      !watch.signal.aborted;
      request = { type: "next" }
    ) {
      const reply: Reply = await (this.step = this.ask(request, watch));
      if (watch.signal.aborted || reply.type === "done") return;
      if (reply.type === "problem") throw new EngineError(reply.problem);
      yield reply.part as PartOf<Name>;
    }
  }

  private ask(request: Request<JobName>, { signal, onProgress }: Watch): Promise<Reply> {
    const worker = (this.worker ??= new Worker(new URL("./worker/main.ts", import.meta.url), { type: "module" }));
    return new Promise((resolve) => {
      let timer: number | undefined;
      const finish = (reply: Reply) => {
        clearTimeout(timer);
        signal.removeEventListener("abort", onAbort);
        resolve(reply);
      };
      const discard = (reply: Reply) => {
        worker.terminate();
        this.worker = undefined;
        finish(reply);
      };
      const onAbort = () => (timer = setTimeout(() => discard({ type: "done" }), GRACE));
      signal.addEventListener("abort", onAbort);
      worker.onerror = () => discard({ type: "problem", problem: LOST });
      worker.onmessage = ({ data }: MessageEvent<Message>) => {
        if (data.type !== "progress") finish(data);
        else if (!signal.aborted) onProgress(data.text);
      };
      worker.postMessage(request);
    });
  }
}
