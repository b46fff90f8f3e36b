import { doubledArgument } from "../doubled-arguments.js";
import { WignerError } from "../errors.js";
import { isProjection, isTriad } from "../selection-rules.js";
import { solvePlain } from "./plain-solver.js";
import { type Recurrence, sixJInMomentum, threeJInMomentum, threeJInProjection } from "./recurrence.js";
import { solveWide } from "./wide-solver.js";
import { fillZeroProjections, MAX_TABLE_SUM } from "./zero-projections.js";

/** `values[i]` is the symbol with its running argument at `first + i`. Everywhere else the symbol is 0. */
export interface Family {
  readonly first: number;
  readonly values: Float64Array;
}

export interface FamilyOptions {
  /** Works in plain doubles: several times as fast, but the last digits are not right. */
  readonly plain?: boolean;
  /** Receives the members, from index 0. The family's `values` are then a view of that part, and the rest is kept. */
  readonly into?: Float64Array;
}

/** Up to here the products of two arguments in the recurrences are exact, and the work fits in 64 MB. */
const MAX_FAMILY_ARGUMENT = 1e6;

function twice(name: string, value: number): number {
  return doubledArgument(name, value, MAX_FAMILY_ARGUMENT) | 0;
}

/** Also knows an array from another realm, such as a frame of a page. */
function isFloat64Array(value: unknown): boolean {
  return value instanceof Float64Array || Object.prototype.toString.call(value) === "[object Float64Array]";
}

function room(length: number, options: FamilyOptions | undefined): Float64Array {
  const into = options?.into;
  if (into === undefined) {
    if (ArrayBuffer.isView(options)) throw new WignerError("An array to fill is given as an option: { into: array }.");
    return new Float64Array(length);
  }
  if (!isFloat64Array(into)) throw new WignerError("The option into must be a Float64Array.");
  if (into.length >= length) return into.subarray(0, length);
  throw new WignerError(`The family has ${length} members, but the array to fill has room for ${into.length}.`);
}

/** Without a recurrence, the selection rules allow no member. */
function family(recurrence: Recurrence | undefined, options: FamilyOptions | undefined): Family {
  if (!recurrence || recurrence.length <= 0) return { first: 0, values: room(0, options) };
  const values = room(recurrence.length, options);
  if (options?.plain) solvePlain(recurrence, values);
  else solveWide(recurrence, values);
  return { first: recurrence.first / 2, values };
}

/** The 3j symbols (j1 j2 j3; m1 m2 −m1−m2) for all j3. */
export function wigner3jOverJ(j1: number, j2: number, m1: number, m2: number, options?: FamilyOptions): Family {
  const a = twice("j1", j1);
  const b = twice("j2", j2);
  const ma = twice("m1", m1);
  const mb = twice("m2", m2);
  if (!isProjection(a, ma) || !isProjection(b, mb)) return family(undefined, options);
  if (options?.plain && ma === 0 && mb === 0 && j1 + j2 <= MAX_TABLE_SUM) {
    const values = room(Math.min(a, b) + 1, options);
    fillZeroProjections(a >> 1, b >> 1, values);
    return { first: Math.abs(j1 - j2), values };
  }
  return family(threeJInMomentum(a, b, ma, mb), options);
}

/** The 3j symbols (j1 j2 j3; m1 m2 −m1−m2) for all m2. */
export function wigner3jOverM(j1: number, j2: number, j3: number, m1: number, options?: FamilyOptions): Family {
  const a = twice("j1", j1);
  const b = twice("j2", j2);
  const c = twice("j3", j3);
  const ma = twice("m1", m1);
  return family(isTriad(a, b, c) && isProjection(a, ma) ? threeJInProjection(a, b, c, ma) : undefined, options);
}

/** The 6j symbols {j1 j2 j3; j4 j5 j6} for all j1. */
export function wigner6jOverJ(
  j2: number,
  j3: number,
  j4: number,
  j5: number,
  j6: number,
  options?: FamilyOptions,
): Family {
  const b = twice("j2", j2);
  const c = twice("j3", j3);
  const d = twice("j4", j4);
  const e = twice("j5", j5);
  const f = twice("j6", j6);
  return family(isTriad(d, b, f) && isTriad(d, e, c) ? sixJInMomentum(b, c, d, e, f) : undefined, options);
}
