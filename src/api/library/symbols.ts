import { symbolNamed } from "../../input/notation/catalog.js";
import { type ExpressionNode, fromMathjs } from "../../input/notation/mathjs-text.js";
import { type Argument, callWith } from "../../input/notation/values.js";
import { solve, solveSymbol } from "../../symbolic/expression/answer.js";
import type { SymbolDefinition } from "../../symbolic/expression/expression.js";
import { CG, GAUNT, LS_JJ, RACAH_W, REAL_GAUNT, REDUCED_C } from "../../symbolic/symbols/related-coefficients.js";
import { W3F, W6F, W9F } from "../../symbolic/symbols/wigner-symbols.js";
import { Calculation } from "../calculation.js";
import { readCall } from "../latex/read-call.js";
import type { ResultOf } from "./known-variables.js";
import { checked, READING_OPTIONS, type ReadingOptions } from "../options.js";
import { type Result, toResult } from "../result.js";

export type { Argument, ExpressionNode };

type Given = Argument | ExpressionNode;
type Three = [Given, Given, Given];
type Six = [...Three, ...Three];
type Nine = [...Six, ...Three];

/** The second signature is the one that counts where a symbol is passed as a value. */
export interface SymbolFunction<Args extends unknown[]> {
  <Typed extends Args>(...args: Typed): ResultOf<Typed[number]>;
  (...args: Args): Result;
}

/** Its calls are marked as pure, so that a bundler drops the symbols that a program does not use. */
function symbol<Args extends Given[]>(definition: () => SymbolDefinition, solver = solveSymbol): SymbolFunction<Args> {
  const work = (...args: Args) =>
    toResult(new Calculation(callWith(definition(), args.map(fromMathjs)), false, undefined, solver));
  return work as SymbolFunction<Args>;
}

/** The 3j symbol: `w3f(j1, j2, j3, m1, m2, m3)`. */
export const w3f = /* @__PURE__ */ symbol<Six>(() => W3F);
/** The 6j symbol, row by row. */
export const w6f = /* @__PURE__ */ symbol<Six>(() => W6F);
/** The 9j symbol, row by row. */
export const w9f = /* @__PURE__ */ symbol<Nine>(() => W9F);
/** The Clebsch-Gordan coefficient: `cg(j1, m1, j2, m2, J, M)`. */
export const cg = /* @__PURE__ */ symbol<Six>(() => CG);
/** Racah's W(abcd;ef): `racahW(a, b, c, d, e, f)`. */
export const racahW = /* @__PURE__ */ symbol<Six>(() => RACAH_W);
/** The integral of three spherical harmonics: `gaunt(l1, l2, l3, m1, m2, m3)`. */
export const gaunt = /* @__PURE__ */ symbol<Six>(() => GAUNT);
/** The same for real harmonics. The projections must be numbers. */
export const realGaunt = /* @__PURE__ */ symbol<Six>(() => REAL_GAUNT);
/** Racah's reduced matrix element ⟨l‖C(k)‖l'⟩: `reducedC(l, k, l')`. */
export const reducedC = /* @__PURE__ */ symbol<Three>(() => REDUCED_C);
/** The LS-jj transformation coefficient: `lsjj(l1, s1, j1, l2, s2, j2, L, S, J)`. */
export const lsjj = /* @__PURE__ */ symbol<Nine>(() => LS_JJ);
/** The 12j symbol of the first kind, row by row. */
export const w12f1 = /* @__PURE__ */ symbol<[...Six, ...Six]>(() => symbolNamed("w12f1"), solve);
/** The 12j symbol of the second kind, row by row. */
export const w12f2 = /* @__PURE__ */ symbol<[...Six, ...Six]>(() => symbolNamed("w12f2"), solve);

/** Works out a call, or an expression with calls in it, as the command line does. */
export function calculate(text: string | ExpressionNode, options: ReadingOptions = {}): Result {
  return toResult(readCall(fromMathjs(text), checked(options, READING_OPTIONS, "calculate")));
}
