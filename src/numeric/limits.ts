import { WignerError } from "./errors.js";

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
  throw new WignerError(`${subject} is too large: computing it exactly is ${excess} the work limit.`);
}
