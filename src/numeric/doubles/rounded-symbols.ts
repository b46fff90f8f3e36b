// Each symbol tries the fast path if all its arguments double to 32-bit integers. Whatever that leaves open, bad
// arguments included, goes to the exact path.
import { doubled } from "../doubled-arguments.js";
import { toDouble } from "../exact/decimal.js";
import { exact3j, exact6j, exact9j } from "../exact/exact-symbols.js";
import { fast3j, fast6j, fast9j } from "./estimated-symbols.js";
import { Radical } from "../exact/radical.js";

/** A 32-bit integer, half of which is the value only if that is a small integer or half-integer. */
function twice(value: unknown): number {
  return typeof value === "number" ? (value * 2) | 0 : 0;
}

function rounded3j(named: Record<string, number>): number {
  const [a, b, c, x, y, z] = doubled(named);
  return toDouble([exact3j(a, b, c, x, y, z)]);
}

function roundedClebschGordan(named: Record<string, number>): number {
  const [a, x, b, y, c, z] = doubled(named);
  const symbol = exact3j(a, b, c, x, y, -z);
  if (symbol.isZero) return 0;
  const size = toDouble([symbol.times(Radical.sqrt(BigInt(c + 1)))]);
  return (a - b + z) % 4 === 0 ? size : -size;
}

function rounded6j(named: Record<string, number>): number {
  const [a, b, c, d, e, f] = doubled(named);
  return toDouble([exact6j(a, b, c, d, e, f)]);
}

function rounded9j(named: Record<string, number>): number {
  const [a, b, c, d, e, f, g, h, i] = doubled(named);
  return toDouble([exact9j(a, b, c, d, e, f, g, h, i)]);
}

/** The 3j symbol (j1 j2 j3; m1 m2 m3) as the nearest double; 0 where a selection rule fails. */
export function wigner3j(j1: number, j2: number, j3: number, m1: number, m2: number, m3: number): number {
  const a = twice(j1);
  const b = twice(j2);
  const c = twice(j3);
  const x = twice(m1);
  const y = twice(m2);
  const z = twice(m3);
  const fits = a / 2 === j1 && b / 2 === j2 && c / 2 === j3 && x / 2 === m1 && y / 2 === m2 && z / 2 === m3;
  const value = fits ? fast3j(a, b, c, x, y, z, false) : NaN;
  return Number.isNaN(value) ? rounded3j({ j1, j2, j3, m1, m2, m3 }) : value;
}

/** The Clebsch-Gordan coefficient ⟨j1 m1 j2 m2|J M⟩ as the nearest double; 0 where a selection rule fails. */
export function clebschGordan(j1: number, m1: number, j2: number, m2: number, J: number, M: number): number {
  const a = twice(j1);
  const b = twice(j2);
  const c = twice(J);
  const x = twice(m1);
  const y = twice(m2);
  const z = twice(M);
  const fits = a / 2 === j1 && b / 2 === j2 && c / 2 === J && x / 2 === m1 && y / 2 === m2 && z / 2 === M;
  const value = fits ? fast3j(a, b, c, x, y, 0 - z, true) : NaN;
  return Number.isNaN(value) ? roundedClebschGordan({ j1, m1, j2, m2, J, M }) : value;
}

/** The 6j symbol {j1 j2 j3; j4 j5 j6} as the nearest double; 0 where a selection rule fails. */
export function wigner6j(j1: number, j2: number, j3: number, j4: number, j5: number, j6: number): number {
  const a = twice(j1);
  const b = twice(j2);
  const c = twice(j3);
  const d = twice(j4);
  const e = twice(j5);
  const f = twice(j6);
  const fits = a / 2 === j1 && b / 2 === j2 && c / 2 === j3 && d / 2 === j4 && e / 2 === j5 && f / 2 === j6;
  const value = fits ? fast6j(a, b, c, d, e, f) : NaN;
  return Number.isNaN(value) ? rounded6j({ j1, j2, j3, j4, j5, j6 }) : value;
}

/** The 9j symbol, row by row, as the nearest double; 0 where a selection rule fails. */
export function wigner9j(
  j1: number,
  j2: number,
  j3: number,
  j4: number,
  j5: number,
  j6: number,
  j7: number,
  j8: number,
  j9: number,
): number {
  const given = [j1, j2, j3, j4, j5, j6, j7, j8, j9];
  const j = given.map(twice);
  const value = j.every((n, i) => n / 2 === given[i]) ? fast9j(j) : NaN;
  return Number.isNaN(value) ? rounded9j({ j1, j2, j3, j4, j5, j6, j7, j8, j9 }) : value;
}
