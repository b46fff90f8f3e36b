// Sums over a momentum x. The graphs that hold x are glued at equal triads, which undoes a cut at three lines, until x
// is a single edge. If both its ends are (a, b, x) and its weight is 2x+1, completeness of the 3j symbols deletes it.
// Two 6j symbols leave two circles, which is orthogonality, or a 6j symbol, which is Racah's rule; three leave a 9j
// symbol, or the two 6j symbols of Biedenharn and Elliott.
import { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { stepOf } from "../../symbolic/symbols/theorems.js";
import { namesInTerm } from "../../symbolic/terms/term-names.js";
import { dimensionOf } from "../../symbolic/terms/term.js";
import { permutations } from "../../symbolic/symbols/symmetries.js";
import { isHead } from "../graph/graph.js";
import { listed, triadKey } from "./cutting.js";
import type { Diagram, Node } from "./diagram.js";
import { isUnitStep } from "./draw.js";

/** Gluings that are tried for one index. Only equal labels leave a choice. */
const MAX_GLUINGS = 200;

export const endsWith = (diagram: Diagram, index: string): number[] =>
  diagram.vertices.flat().filter((end) => diagram.momentum(end).names.includes(index));

/** The orders of a vertex's ends in which they have the given momenta. */
function ordersLike(diagram: Diagram, node: Node, momenta: readonly LinearForm[]): number[][] {
  return permutations(3)
    .map((order) => order.map((column) => node[column]))
    .filter((ends) => ends.every((end, i) => diagram.momentum(end).key === momenta[i].key));
}

/** Puts a closed graph, less its vertex with these ends, in place of a vertex with the same momenta in this order. */
function glue(original: Diagram, [first]: Node, ends: readonly number[]): Diagram {
  const diagram = original.copy();
  const [node, closing] = [first, ends[0]].map((end) => diagram.holder(end) ?? []);
  const triad = diagram.triad(node);
  diagram.note((write) => `Two graphs share the triad (${listed(triad, write)}), and are glued there.`);
  diagram.reorder(closing, ends);
  diagram.vertices = diagram.vertices.filter((other) => other !== node && other !== closing);
  closing.forEach((end, i) => {
    if (!isHead(end)) diagram.sign(triad[i], triad[i]);
    diagram.replace(end ^ 1, node[i]);
  });
  return diagram;
}

/** Σ_x (2x+1) (a b x)(a b x) = g g */
function deleteEdge(original: Diagram, index: string, tail: number): Diagram | undefined {
  const [near, far] = [tail, tail ^ 1].map((end) => original.holder(end) ?? []);
  const ends = [...near.filter((end) => end !== tail), tail];
  const [a, b, x] = original.triad(ends);
  for (const order of near === far ? [] : ordersLike(original, far, [a, b, x])) {
    const diagram = original.copy();
    const [first, second] = [tail, tail ^ 1].map((end) => diagram.holder(end) ?? []);
    diagram.reorder(first, ends);
    diagram.reorder(second, order);
    if (stepOf(diagram.term.phase, index) % 2 !== 0) continue;
    diagram.note(
      (write) =>
        `Completeness: the line ${write(x)} has the weight ${write(dimensionOf(x))} and the triad (${listed([a, b, x], write)}) at both ends. The sum over it deletes it.`,
    );
    diagram.weigh(x, -1);
    // (-1)^2x = (-1)^(2a+2b)
    diagram.term = { ...diagram.term, phase: diagram.term.phase.substitute(new Map([[index, a.plus(b)]])) };
    diagram.indices = diagram.indices.filter((other) => other !== index);
    for (const column of [0, 1]) diagram.link(first, column, second, column);
    diagram.remove(first, second);
    return diagram;
  }
  return undefined;
}

function glueAndDelete(diagram: Diagram, index: string, budget: { gluings: number }): Diagram | undefined {
  const ends = endsWith(diagram, index);
  if (ends.length === 2) return deleteEdge(diagram, index, ends[0] & ~1);
  const nodes = diagram.vertices.filter((node) => node.some((end) => ends.includes(end)));
  for (const closing of nodes) {
    const graph = diagram.reach(closing);
    if (diagram.legsOf(graph).length > 0) continue;
    const twins = nodes.filter(
      (node) => !graph.includes(node) && triadKey(diagram, node) === triadKey(diagram, closing),
    );
    for (const node of twins) {
      for (const order of ordersLike(diagram, closing, diagram.triad(node))) {
        const result = budget.gluings-- > 0 && glueAndDelete(glue(diagram, node, order), index, budget);
        if (result) return result;
      }
    }
    // Gluings commute, so only another twin or another order could have helped.
    if (twins.length > 0) return undefined;
  }
  return undefined;
}

/** The ways to join two legs of the index. Their projection is fixed by the other legs, so summing over it adds nothing. */
function withLegsJoined(diagram: Diagram, index: string): Diagram[] {
  const legs = endsWith(diagram, index).filter((end) => diagram.legs.has(end));
  if (legs.length === 0) return [diagram];
  if (legs.length !== 2 || diagram.reach(diagram.holder(legs[0]) ?? []).some((node) => node.includes(legs[1])))
    return [];
  return [false, true].flatMap((isFlipped) => {
    const joined = diagram.copy();
    if (isFlipped) joined.flip(joined.reach(joined.holder(legs[1]) ?? []));
    if (!joined.projection(legs[0]).plus(joined.projection(legs[1])).isZero) return [];
    joined.joinLegs(legs[0], legs[1]);
    return [joined];
  });
}

/**
 * The diagram with the index itself on every line that has it, if it can be so renamed, and with each of its triads an
 * even number of times. The index must stand in no projection and no limit.
 */
export function withIndexOnLines(original: Diagram, index: string): Diagram | undefined {
  const ends = endsWith(original, index);
  const label = ends.length > 0 ? original.momentum(ends[0]) : undefined;
  if (!label || !isUnitStep(label, index) || ends.some((end) => original.momentum(end).key !== label.key))
    return undefined;
  const elsewhere = [...original.legs.values(), ...original.limits.map(({ form }) => form)];
  const triads = ends.map((end) => triadKey(original, original.holder(end) ?? []));
  const isPaired = triads.every((triad) => triads.filter((other) => other === triad).length % 2 === 0);
  if (!isPaired || elsewhere.some(({ names }) => names.includes(index))) return undefined;
  const diagram = original.copy();
  diagram.rename(index, label);
  return diagram;
}

/** The diagram without its sum over an index, if that has just the weight 2x+1 and completeness can delete it. */
export function sumMomentum(diagram: Diagram, index: string): Diagram | undefined {
  const rest = diagram.copy();
  rest.weigh(LinearForm.variable(index), -1);
  if (namesInTerm({ ...rest.term, phase: LinearForm.ZERO }).includes(index)) return undefined;
  for (const joined of withLegsJoined(diagram, index)) {
    const result = glueAndDelete(joined, index, { gluings: MAX_GLUINGS });
    if (result) return result;
  }
  return undefined;
}
