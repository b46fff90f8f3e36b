import { TooLarge, WignerError } from "../numeric/errors.js";
import { metered } from "../numeric/work-limits.js";

/** The expression has no value: a division by zero, the root of a negative number. */
export class Undefined extends WignerError {}

/** The expression has values, but no canonical form: 2^j, sqrt(j^2+1). */
export class NoCanonicalForm extends WignerError {}

export function checkSafe(value: number): number {
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  throw new TooLarge("The numbers in the arguments are too large to work with.");
}

/** The result of `work`, or undefined where it would pass a limit. */
export function withinLimits<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
}

/** The result of `work`, or undefined where it needs a canonical form that cannot be had. */
export function ifCanonical<T>(work: () => T): T | undefined {
  try {
    return withinLimits(() => metered(work));
  } catch (error) {
    if (error instanceof NoCanonicalForm) return undefined;
    throw error;
  }
}
