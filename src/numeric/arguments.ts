import { WignerError } from "./errors.js";
import { MAX_ARGUMENT } from "./limits.js";

function reject(value: unknown, name: string): never {
  if (typeof value !== "number") {
    const found = value === undefined ? "missing" : value === null ? "null" : `of type ${typeof value}`;
    throw new WignerError(`${name} must be a number, but it is ${found}.`);
  }
  if (Math.abs(value) > MAX_ARGUMENT) throw new WignerError(`${name} = ${value} is too large: the limit is 10^14.`);
  throw new WignerError(`${name} must be an integer or a half-integer, not ${value}.`);
}

/** Checks a physical argument, which callers without types may have got wrong in any way, and doubles it. */
export function doubled(value: unknown, name: string): number {
  if (typeof value === "number" && Math.floor(2 * value) === 2 * value && Math.abs(value) <= MAX_ARGUMENT)
    return 2 * value;
  return reject(value, name);
}
