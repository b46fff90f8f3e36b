import { WignerError } from "./errors.js";
import { MAX_ARGUMENT } from "./work-limits.js";

/** Checks physical arguments, which a caller without types may have got wrong in any way, and doubles them. */
export function doubled(named: Record<string, unknown>, limit = MAX_ARGUMENT): number[] {
  return Object.entries(named).map(([name, value]) => {
    if (typeof value !== "number") {
      const found = value === undefined ? "missing" : value === null ? "null" : `of type ${typeof value}`;
      throw new WignerError(`${name} must be a number, but it is ${found}.`);
    }
    if (Math.abs(value) > limit) {
      throw new WignerError(`${name} = ${value} is too large: the limit is ${limit.toExponential()}.`);
    }
    if (!Number.isInteger(2 * value)) {
      throw new WignerError(`${name} must be an integer or a half-integer, not ${value}.`);
    }
    return 2 * value;
  });
}
