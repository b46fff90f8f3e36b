// Exact symbols whose factorials are small; undefined for the others. Long files and tables are made of these, and
// the method of exact-symbols.ts spends most of its time on setting up. All arguments are doubled.
import { shortestNineJSum } from "../nine-j-order.js";
import { allows3j, allows6j, allows9j } from "../selection-rules.js";
import { Radical } from "./radical.js";
import { finish, MAX_SMALL_FACTORIAL, NONE, start, timesFactorial, timesTriangle, weiSum } from "./small-factorials.js";

/** With larger factorials, a 9j symbol has so many terms that its recurrence is quicker. */
const MAX_NINE_J_FACTORIAL = 100;

/** The 3j symbol, or with `isClebschGordan` the coefficient ⟨j1 m1 j2 m2|j3 −m3⟩. */
export function small3j(
  j1: number,
  j2: number,
  j3: number,
  m1: number,
  m2: number,
  m3: number,
  isClebschGordan: boolean,
): Radical | undefined {
  if (!allows3j(j1, j2, j3, m1, m2, m3)) return Radical.ZERO;
  const top = (j1 + j2 + j3) / 2 + 1;
  if (top > MAX_SMALL_FACTORIAL) return undefined;
  const count = start(top);
  // Wei's sum is Racah's times Δ²·top!.
  timesTriangle(j1, j2, j3, -1);
  timesFactorial(top, -2);
  for (let sign = -1; sign <= 1; sign += 2) {
    timesFactorial((j1 + sign * m1) >> 1, 1);
    timesFactorial((j2 + sign * m2) >> 1, 1);
    timesFactorial((j3 + sign * m3) >> 1, 1);
  }
  if (isClebschGordan) {
    timesFactorial(j3 + 1, 1);
    timesFactorial(j3, -1);
  }
  const b = (j2 - j3 - m1) >> 1;
  const c = (j1 - j3 + m2) >> 1;
  const sum = weiSum(0, b, c, NONE, (j1 + j2 - j3) >> 1, (j1 - m1) >> 1, (j2 + m2) >> 1);
  return finish(isClebschGordan || (j1 - j2 - m3) % 4 === 0 ? sum : -sum, count);
}

/** The largest factorial of a 6j symbol, or a little more. */
function topOf6j(a: number, b: number, c: number, d: number, e: number, f: number): number {
  return Math.max(a + b + d + e, b + c + e + f, a + c + d + f) / 2 + 1;
}

/** Racah's sum times Δ(abc)². */
function sumOf6j(a: number, b: number, c: number, d: number, e: number, f: number): number | bigint {
  const u = (a + b + d + e) >> 1;
  const v = (b + c + e + f) >> 1;
  const w = (a + c + d + f) >> 1;
  return weiSum((d + e + c) >> 1, (a + e + f) >> 1, (d + b + f) >> 1, (a + b + c) >> 1, u, v, w);
}

export function small6j(a: number, b: number, c: number, d: number, e: number, f: number): Radical | undefined {
  if (!allows6j(a, b, c, d, e, f)) return Radical.ZERO;
  const top = topOf6j(a, b, c, d, e, f);
  if (top > MAX_SMALL_FACTORIAL) return undefined;
  const count = start(top);
  timesTriangle(a, b, c, -1);
  timesTriangle(a, e, f, 1);
  timesTriangle(d, b, f, 1);
  timesTriangle(d, e, c, 1);
  return finish(sumOf6j(a, b, c, d, e, f), count);
}

/** The sum of nine-j-order.ts. */
export function small9j(given: readonly number[]): Radical | undefined {
  if (!allows9j(given)) return Radical.ZERO;
  const { j, sign, first, last } = shortestNineJSum(given);
  const [a, b, c, d, e, f, g, h, i] = j;
  const top = Math.max(topOf6j(a, i, last, f, b, c), topOf6j(b, f, last, d, h, e), topOf6j(d, h, last, i, a, g));
  if (top > MAX_NINE_J_FACTORIAL) return undefined;
  const count = start(top);
  timesTriangle(a, b, c, 1);
  timesTriangle(d, e, f, 1);
  timesTriangle(g, h, i, 1);
  timesTriangle(a, d, g, 1);
  timesTriangle(b, e, h, 1);
  timesTriangle(c, f, i, 1);
  let total = 0n;
  for (let x = first; x <= last; x += 2) {
    const two = BigInt(sumOf6j(a, i, x, f, b, c)) * BigInt(sumOf6j(b, f, x, d, h, e));
    total += two * BigInt(sumOf6j(d, h, x, i, a, g)) * BigInt(x % 2 === 0 ? sign * (x + 1) : -sign * (x + 1));
  }
  return finish(total, count);
}
