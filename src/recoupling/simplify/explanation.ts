import type { Answer } from "../../symbolic/expression/answer.js";
import { type Expression, variablesOf } from "../../symbolic/expression/expression.js";
import { isClosed } from "../../symbolic/terms/term.js";
import type { Diagram, Step } from "../diagrams/diagram.js";
import { draw } from "../diagrams/draw.js";
import { lengthOf } from "../diagrams/read-off.js";
import { sumProjections } from "../diagrams/projection-sums.js";
import { expand } from "../sums/expand.js";
import { piecesOf, readingsOf } from "./simplify.js";

/** A picture of more products than this would show nothing. */
const MAX_DRAWN = 6;

/** The steps from an expression to its answer, and its graphs as they stand at the start. */
export function explain(source: Expression, answer: Answer): { steps: Step[]; diagrams: Diagram[] } {
  const variables = variablesOf(source);
  const diagrams = expand(source)
    .slice(0, MAX_DRAWN)
    .map((sum) => draw(sum, variables))
    .map((diagram) => sumProjections(diagram) ?? diagram);
  if (variables.length === 0)
    return { steps: [() => "All arguments are numbers, so the value is computed exactly."], diagrams };
  const readings = readingsOf(answer);
  const told = new Set<Step>();
  const steps = readings.flatMap((reading, i) => {
    // Terms that came from one sum share its first steps.
    const isShared = (step: Step) => readings.some((other) => other !== reading && other.steps.includes(step));
    const label = (step: Step) => (readings.length > 1 && !isShared(step) ? `Term ${i + 1}: ` : "");
    return reading.steps
      .filter((step) => told.size < told.add(step).size)
      .map(
        (step): Step =>
          (write) =>
            label(step) + step(write),
      );
  });
  const isClosedForm = piecesOf(answer).every(({ terms }) => isClosed(terms));
  const last = !isClosedForm
    ? "Each symbol is put in its standard arrangement, with the phase of that symmetry."
    : readings.some((reading) => lengthOf(reading) > 0) && "What is left has a closed form, or cancels.";
  return { steps: last ? [...steps, () => last] : steps, diagrams };
}
