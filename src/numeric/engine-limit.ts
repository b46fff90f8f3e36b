// A JavaScript engine caps the size of a BigInt: Firefox and Safari at 2^20 bits, V8 at 2^30.
import { TooLarge } from "./errors.js";

/** No engine's cap is lower, so shorter integers need no check. */
export const PORTABLE_BITS = 2 ** 20;

/** The words of V8, of SpiderMonkey and of JavaScriptCore. */
const OVERFLOW = /Maximum BigInt size|BigInt.* too (?:large|big)/;

let hasLowCap: boolean | undefined;

function holds(bits: number): boolean {
  try {
    return 1n << BigInt(bits) > 0n;
  } catch {
    return false;
  }
}

/** Only the low cap is within the work limit, so the high one is not searched for. */
const isCapped = (): boolean => (hasLowCap ??= !holds(PORTABLE_BITS + 1024));

function pastCap(subject: string): TooLarge {
  const limit = isCapped()
    ? "its integers end at 2^20 bits, about 315,000 digits. Node.js and Chrome go further"
    : "its integers cannot be that long";
  return new TooLarge(`${subject} is too large for this JavaScript engine: ${limit}.`);
}

/** Refuses work that will need an integer of at least so many bits, if the engine has none. */
export function checkBits(bits: number, subject: string): void {
  if (bits > PORTABLE_BITS && isCapped()) throw pastCap(subject);
}

/** The engine's refusal of a long integer as a message for the user; any other error as it is. */
export function engineError(error: unknown): unknown {
  return error instanceof RangeError && OVERFLOW.test(error.message) ? pastCap("The calculation") : error;
}

/** For work whose integers may outgrow the engine unforeseen. */
export function withinEngine<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw engineError(error);
  }
}
