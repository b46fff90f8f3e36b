import { readRecoupling, type RecoupleOptions } from "../input/couplings/recoupling.js";
import type { Coupling, CouplingTree } from "../recoupling/trees/coupling-tree.js";
import { toDot } from "../recoupling/trees/dot.js";
import { solve } from "../symbolic/expression/answer.js";
import { Calculation } from "./calculation.js";
import { blaming } from "./errors.js";
import { checked, type OptionNames } from "./options.js";
import { type Result, toResult } from "./result.js";

export type { CouplingTree, RecoupleOptions };

const RECOUPLE_OPTIONS: OptionNames<RecoupleOptions> = { effort: true, nineJ: true };

export interface Reduction {
  /** The numbers of summation indices and of 6j symbols in the formula. */
  readonly sums: number;
  readonly sixJs: number;
  /** The reduction in words. */
  readonly steps: readonly string[];
  /** The Yutsis graph in Graphviz's language. */
  readonly dot: string;
}

export type RecouplingResult = Result & Reduction;

export function reduceRecoupling(
  text: string,
  options: RecoupleOptions,
): { calculation: Calculation; coupling: Coupling; reduction: Reduction } {
  const { coupling, formula, source } = blaming("call", () => readRecoupling(text, options), text);
  const { sums, sixJs, steps } = formula;
  return {
    calculation: new Calculation(source, false, undefined, solve),
    coupling,
    reduction: { sums, sixJs, steps, dot: toDot(coupling) },
  };
}

/** Reduces a recoupling coefficient, such as `<((1,2),3)|(1,(2,3))>`, to sums over products of 6j symbols. */
export function recouple(text: string, options: RecoupleOptions = {}): RecouplingResult {
  const { calculation, reduction } = reduceRecoupling(text, checked(options, RECOUPLE_OPTIONS, "recouple"));
  return toResult(calculation, reduction);
}
