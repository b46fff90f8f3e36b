import { withinEngine } from "./engine-limit.js";
import { TooLarge } from "./errors.js";

/** The largest j or |m|: every sum of doubled arguments that the formulas need is then a safe integer. */
export const MAX_ARGUMENT = 1e14;

/** Work is counted in estimated nanoseconds on the machine of docs/performance.md; no clock is read. */
const WORK_LIMIT = 7e9;

/** Estimated work to multiply two integers into one of so many bits: schoolbook when short, then near linear. */
export function multiplicationWork(bits: number): number {
  const words = bits / 64 + 1;
  return 30 + words * Math.min(words / 4, 5 * Math.sqrt(words), 25 * Math.log2(words));
}

export function checkWork(work: number, subject: string): void {
  if (work <= WORK_LIMIT) return;
  const factor = Number((work / WORK_LIMIT).toPrecision(2));
  const excess = factor > 1 && factor < 1e6 ? `about ${factor} times` : "past";
  throw new TooLarge(`${subject} is too large: computing it exactly is ${excess} the work limit.`);
}

/** All the steps of one request together. */
const TOTAL_WORK_LIMIT = 3 * WORK_LIMIT;

let remainingWork = Infinity;

/** Runs a request whose steps may each be allowed, but must not add up without end. Inner requests share the limit. */
export function metered<T>(request: () => T, limit = TOTAL_WORK_LIMIT): T {
  if (remainingWork !== Infinity) return withinEngine(request);
  remainingWork = limit;
  try {
    return withinEngine(request);
  } finally {
    remainingWork = Infinity;
  }
}

/** Counts a step that is about to be done towards the request's limit. */
export function spend(work: number): void {
  if ((remainingWork -= work) < 0)
    throw new TooLarge("The expression is too large: its parts add up to more than the work limit.");
}

/** For a step that must also be within the limit by itself. */
export function undertake(work: number, subject: string): void {
  checkWork(work, subject);
  spend(work);
}
