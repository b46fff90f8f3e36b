import { symbolNamed } from "../input/notation/catalog.js";
import { type Argument, callWith } from "../input/notation/values.js";
import { Calculation, readCall } from "./calculation.js";
import { checked, DOUBLING_OPTIONS, type DoublingOptions } from "./options.js";
import { type Result, toResult } from "./result.js";

export type { Argument };

type Three = [Argument, Argument, Argument];
type Six = [...Three, ...Three];
type Nine = [...Six, ...Three];

function symbol<Args extends Argument[]>(name: string): (...args: Args) => Result {
  return (...args) => toResult(new Calculation(callWith(symbolNamed(name), args)));
}

/** The 3j symbol: `w3f(j1, j2, j3, m1, m2, m3)`. */
export const w3f = symbol<Six>("w3f");
/** The 6j symbol, row by row. */
export const w6f = symbol<Six>("w6f");
/** The 9j symbol, row by row. */
export const w9f = symbol<Nine>("w9f");
/** The Clebsch-Gordan coefficient: `cg(j1, m1, j2, m2, J, M)`. */
export const cg = symbol<Six>("cg");
/** Racah's W(abcd;ef): `racahW(a, b, c, d, e, f)`. */
export const racahW = symbol<Six>("racahW");
/** The integral of three spherical harmonics: `gaunt(l1, l2, l3, m1, m2, m3)`. */
export const gaunt = symbol<Six>("gaunt");
/** The same for real harmonics. The projections must be numbers. */
export const realGaunt = symbol<Six>("realGaunt");
/** Racah's reduced matrix element ⟨l‖C(k)‖l'⟩: `reducedC(l, k, l')`. */
export const reducedC = symbol<Three>("reducedC");
/** The LS-jj transformation coefficient: `lsjj(l1, s1, j1, l2, s2, j2, L, S, J)`. */
export const lsjj = symbol<Nine>("lsjj");
/** The 12j symbol of the first kind, row by row. */
export const w12f1 = symbol<[...Six, ...Six]>("w12f1");
/** The 12j symbol of the second kind, row by row. */
export const w12f2 = symbol<[...Six, ...Six]>("w12f2");

/** Works out a call, or an expression with calls in it, as the command line does. */
export function calculate(text: string, options: DoublingOptions = {}): Result {
  return toResult(readCall(text, checked(options, DOUBLING_OPTIONS, "calculate")));
}
