import { element } from "./dom.js";
import { Engine, EngineError } from "./engine.js";
import type { Fields, Problem } from "./protocol.js";
import type { JobName, PartOf } from "./worker/jobs.js";

/** One line of work with its own worker, and the bar that shows its progress and cancels it. */
export class Task {
  private readonly engine = new Engine();
  private controller = new AbortController();
  private readonly progress = element("span");
  private readonly button = element("button", { type: "button" });
  readonly bar = element("div", { class: "task", role: "status", hidden: "" }, this.progress, this.button);
  private again: (() => void) | undefined;

  constructor(
    private readonly activity: string,
    private readonly onProblem: (problem: Problem) => void,
  ) {
    this.button.addEventListener("click", () => (this.isWorking ? this.cancel() : this.again?.()));
    addEventListener("keydown", ({ key }) => key === "Escape" && this.cancel());
  }

  private get isWorking(): boolean {
    return !this.bar.hidden && this.bar.dataset.state === "working";
  }

  private showBar(state: "working" | "cancelled"): void {
    this.bar.hidden = false;
    this.bar.dataset.state = state;
    this.progress.textContent = state === "working" ? `${this.activity}…` : "Cancelled.";
    this.button.textContent = state === "working" ? "Cancel" : "Try again";
  }

  private cancel(): void {
    if (!this.isWorking) return;
    this.controller.abort();
    this.showBar("cancelled");
  }

  stop(): void {
    this.controller.abort();
    this.bar.hidden = true;
  }

  /** Runs a job in place of the one before. If `onPart` returns a promise, the job rests until that is kept. */
  async run<Name extends JobName>(
    job: Name,
    fields: Fields,
    onPart: (part: PartOf<Name>) => Promise<void> | undefined,
    again: () => void,
  ): Promise<void> {
    this.stop();
    const { signal } = (this.controller = new AbortController());
    const onProgress = (text: string) => (this.progress.textContent = `${this.activity}: ${text}`);
    this.again = again;
    this.showBar("working");
    try {
      for await (const part of this.engine.run(job, fields, { signal, onProgress })) {
        const rest = onPart(part);
        if (!rest) continue;
        this.bar.hidden = true;
        await rest;
        if (!signal.aborted) this.showBar("working");
      }
    } catch (error) {
      if (!(error instanceof EngineError)) throw error;
      this.onProblem(error.problem);
    } finally {
      if (!signal.aborted) this.bar.hidden = true;
    }
  }
}
