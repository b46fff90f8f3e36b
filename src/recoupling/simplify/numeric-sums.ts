// The exact value of a sum without variables: term by term, unless the graphical rules leave much less to add up.
import { sumRadicals } from "../../numeric/exact/radical-sum.js";
import type { Radical } from "../../numeric/exact/radical.js";
import { undertake } from "../../numeric/work-limits.js";
import { Domain } from "../../symbolic/domain/domain.js";
import { type Expression, mapOperands, number, sum, variablesOf } from "../../symbolic/expression/expression.js";
import type { Diagram } from "../diagrams/diagram.js";
import { draw } from "../diagrams/draw.js";
import { readWithProjections } from "../diagrams/read-off.js";
import { reduceDiagram } from "../diagrams/reduce-diagram.js";
import { type Evaluation, evaluationsOf } from "../formula/sum-value.js";
import type { SymbolSum } from "../formula/symbol-sum.js";
import { numberOf } from "../sums/coefficients.js";
import { expand } from "../sums/expand.js";
import { nestSum } from "../sums/nest-sum.js";

/** Below this work, about 20 ms, reducing the graph cannot pay. */
const QUICK_WORK = 2e7;
/** The work of a term that the evaluator writes out. */
const SUMMAND_WORK = 2e5;
const SUBJECT = "The sum";

function evaluationsFor(diagram: Diagram): Evaluation[] {
  if (diagram.isZero) return [];
  const { term, limits } = nestSum(readWithProjections(diagram));
  return Domain.of(limits) ? [evaluationsOf(term, SUBJECT)(new Map())] : [];
}

const workOf = (evaluations: readonly Evaluation[]): number => evaluations.reduce((total, { work }) => total + work, 0);

function valueOf(own: SymbolSum, tally: { summands: number }): Radical[] {
  const diagram = draw(own, []);
  const direct = evaluationsFor(diagram);
  const reduced = workOf(direct) > QUICK_WORK ? reduceDiagram(diagram).flatMap(evaluationsFor) : direct;
  const chosen = workOf(reduced) < workOf(direct) ? reduced : direct;
  undertake(workOf(chosen), SUBJECT);
  tally.summands += workOf(chosen) / SUMMAND_WORK;
  return chosen.flatMap(({ run }) => run());
}

/** The expression with a number in place of each sum that has no variable. `tally` counts the work, in terms. */
export function withSumsDone(value: Expression, tally = { summands: 0 }): Expression {
  if (value.type !== "summation" || variablesOf(value).length > 0)
    return mapOperands(value, (operand) => withSumsDone(operand, tally));
  return sumRadicals(expand(value).flatMap((own) => valueOf(own, tally)))
    .map(number)
    .reduce(sum, numberOf(0));
}
