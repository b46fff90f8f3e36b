// Brings a diagram to its normal form: no sum that the graphical rules can do, and no graph that can be cut.
import { cutUp } from "./cutting.js";
import type { Diagram } from "./diagram.js";
import { neededLimits } from "./draw.js";
import { sumMomentumMoments, sumProjectionMoments } from "./moments.js";
import { sumMomentum, withIndexOnLines } from "./momentum-sums.js";
import { sumProjections } from "./projection-sums.js";

/** Other orders of the sums over momenta that are tried, where the first leaves some. */
const MAX_RETRIES = 24;

const indicesLeft = (diagrams: readonly Diagram[]): number =>
  Math.max(0, ...diagrams.map(({ indices }) => indices.length));

function withoutProjectionSums(diagram: Diagram): Diagram[] | undefined {
  diagram.limits = neededLimits(diagram, diagram.rules);
  const moments = sumProjectionMoments(diagram);
  const plain = moments ? undefined : sumProjections(diagram);
  return moments ?? (plain && [plain]);
}

function withoutMomentumSum(diagram: Diagram, index: string): Diagram[] | undefined {
  const onLines = withIndexOnLines(diagram, index);
  const plain = onLines && sumMomentum(onLines, index);
  return plain ? [plain] : onLines && sumMomentumMoments(onLines, index);
}

/** Diagrams that add up to the given one, which is used up. */
export function reduceDiagram(diagram: Diagram, budget = { retries: MAX_RETRIES }): Diagram[] {
  const reduceAll = (parts: readonly Diagram[]) => parts.flatMap((part) => reduceDiagram(part, budget));
  // The edges come first: a line of momentum 0 between two legs would turn their projection into a limit.
  let parts = diagram.isZero ? [] : withoutProjectionSums(diagram);
  if (parts) return reduceAll(parts);
  const before = diagram.steps.length;
  cutUp(diagram);
  parts = diagram.isZero ? [] : diagram.steps.length > before ? withoutProjectionSums(diagram) : undefined;
  if (parts) return reduceAll(parts);
  let best = [diagram];
  for (const index of diagram.indices) {
    parts = withoutMomentumSum(diagram, index);
    if (!parts) continue;
    const reduced = reduceAll(parts);
    if (indicesLeft(reduced) < indicesLeft(best)) best = reduced;
    if (indicesLeft(best) === 0 || budget.retries-- <= 0) break;
  }
  return best;
}
