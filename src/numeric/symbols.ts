import { doubled } from "./arguments.js";
import { toDouble } from "./decimal.js";
import { exact3j, exact6j, exact9j } from "./exact.js";
import { fast3j, fast6j, fast9j } from "./fast.js";
import { shortestNineJSum } from "./nine-j-order.js";
import { Radical } from "./radical.js";
import { allows3j, allows6j, allows9j } from "./selection-rules.js";

/** The 3j symbol (j1 j2 j3; m1 m2 m3) as the nearest double; 0 where a selection rule fails. */
export function wigner3j(j1: number, j2: number, j3: number, m1: number, m2: number, m3: number): number {
  const a = doubled(j1, "j1");
  const b = doubled(j2, "j2");
  const c = doubled(j3, "j3");
  const x = doubled(m1, "m1");
  const y = doubled(m2, "m2");
  const z = doubled(m3, "m3");
  if (!allows3j(a, b, c, x, y, z)) return 0;
  const value = fast3j(a, b, c, x, y, false);
  return Number.isNaN(value) ? toDouble([exact3j(a, b, c, x, y, z)]) : value;
}

/** The Clebsch-Gordan coefficient ⟨j1 m1 j2 m2|J M⟩ as the nearest double; 0 where a selection rule fails. */
export function clebschGordan(j1: number, m1: number, j2: number, m2: number, J: number, M: number): number {
  const a = doubled(j1, "j1");
  const x = doubled(m1, "m1");
  const b = doubled(j2, "j2");
  const y = doubled(m2, "m2");
  const c = doubled(J, "J");
  const z = doubled(M, "M");
  if (!allows3j(a, b, c, x, y, 0 - z)) return 0;
  const value = fast3j(a, b, c, x, y, true);
  if (!Number.isNaN(value)) return value;
  const exact = exact3j(a, b, c, x, y, -z).times(Radical.sqrt(BigInt(c + 1)));
  return toDouble([(a - b + z) % 4 === 0 ? exact : exact.negated()]);
}

/** The 6j symbol {j1 j2 j3; j4 j5 j6} as the nearest double; 0 where a selection rule fails. */
export function wigner6j(j1: number, j2: number, j3: number, j4: number, j5: number, j6: number): number {
  const a = doubled(j1, "j1");
  const b = doubled(j2, "j2");
  const c = doubled(j3, "j3");
  const d = doubled(j4, "j4");
  const e = doubled(j5, "j5");
  const f = doubled(j6, "j6");
  if (!allows6j(a, b, c, d, e, f)) return 0;
  const value = fast6j(a, b, c, d, e, f);
  return Number.isNaN(value) ? toDouble([exact6j(a, b, c, d, e, f)]) : value;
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
  const j: Parameters<typeof exact9j> = [
    doubled(j1, "j1"),
    doubled(j2, "j2"),
    doubled(j3, "j3"),
    doubled(j4, "j4"),
    doubled(j5, "j5"),
    doubled(j6, "j6"),
    doubled(j7, "j7"),
    doubled(j8, "j8"),
    doubled(j9, "j9"),
  ];
  if (!allows9j(j)) return 0;
  const value = fast9j(shortestNineJSum(j));
  return Number.isNaN(value) ? toDouble([exact9j(...j)]) : value;
}
