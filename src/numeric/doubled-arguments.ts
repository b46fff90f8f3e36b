import { WignerError } from "./errors.js";
import { MAX_ARGUMENT } from "./work-limits.js";

function refusal(name: string, value: unknown, limit: number): WignerError {
  if (typeof value !== "number") {
    const found = value === undefined ? "missing" : value === null ? "null" : `of type ${typeof value}`;
    return new WignerError(`${name} must be a number, but it is ${found}.`);
  }
  return Math.abs(value) > limit
    ? new WignerError(`${name} = ${value} is too large: the limit is ${limit.toExponential()}.`)
    : new WignerError(`${name} must be an integer or a half-integer, not ${value}.`);
}

/** Checks a physical argument, which a caller without types may have got wrong in any way, and doubles it. */
export function doubledArgument(name: string, value: unknown, limit: number): number {
  if (typeof value === "number" && Math.abs(value) <= limit && Number.isInteger(2 * value)) return 2 * value;
  throw refusal(name, value, limit);
}

export function doubled(named: Record<string, unknown>): number[] {
  return Object.entries(named).map(([name, value]) => doubledArgument(name, value, MAX_ARGUMENT));
}
