// Writes a diagram as a sum over a product of 3j, 6j and 9j symbols again.
import { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { type Opaque, type Power, symbolFactor } from "../../symbolic/terms/term.js";
import { type SymbolSum, symbolsOf } from "../formula/symbol-sum.js";
import { bestCoupling } from "../graph/four-cuts.js";
import { bipartite, tetrahedron, thetaSign } from "../graph/signs.js";
import { asGraph, cutUp, listed } from "./cutting.js";
import type { Diagram, Node } from "./diagram.js";

/** With more legs than this, only the two nearest are coupled; with fewer, several pairs are tried. */
const [MAX_LEGS_FOR_SEARCH, PAIRS_TRIED] = [6, 4];

/** Whether a graph that cannot be cut is a single symbol. */
export const isSymbol = (diagram: Diagram, graph: readonly Node[]): boolean =>
  graph.length <= (diagram.legsOf(graph).length > 0 ? 1 : 6);

/** Takes a graph that is one symbol out of the diagram, and leaves its sign there. */
export function takeSymbol(diagram: Diagram, nodes: readonly Node[]): Power<Opaque> {
  const momenta = (edges: readonly number[]) => edges.map((edge) => diagram.momenta[edge]);
  const graph = asGraph(nodes);
  const triad = diagram.triad(nodes[0]);
  const projections = nodes[0].map((leg) => diagram.projection(leg));
  diagram.remove(...nodes);
  if (nodes.length === 1) return symbolFactor("w3f", [...triad, ...projections]);
  if (nodes.length === 2) {
    diagram.sign(...momenta(thetaSign(graph)));
    return symbolFactor("triangle", triad);
  }
  const value = nodes.length === 4 ? tetrahedron(graph) : bipartite(graph);
  const args = momenta("sixJ" in value ? value.sixJ : value.nineJ);
  diagram.sign(...momenta(value.sign));
  diagram.note((write) => {
    const rows = args.flatMap((_, i) =>
      i % 3 === 0
        ? [
            args
              .slice(i, i + 3)
              .map(write)
              .join(" "),
          ]
        : [],
    );
    return `A closed graph of ${nodes.length} vertices is the ${args.length}j symbol {${rows.join("; ")}}, up to a phase.`;
  });
  return symbolFactor(nodes.length === 4 ? "w6f" : "w9f", args);
}

function coupleAndCut(diagram: Diagram, ends: readonly [number, number]): void {
  const momenta = diagram.triad([...ends]);
  const x = diagram.couple(ends);
  diagram.note(
    (write) =>
      `No cut at three lines is left. Coupling ${listed(momenta, write)} to ${write(x)} brings a sum over it, with the weight 2${write(x)}+1.`,
  );
  cutUp(diagram);
}

export interface Reading extends SymbolSum {
  readonly steps: Diagram["steps"];
}

/** Sums first, then symbols. */
export function lengthOf({ indices, term }: SymbolSum): number {
  return 1000 * indices.length + symbolsOf(term).filter(({ name }) => name !== "triangle" && name !== "delta").length;
}

/** For a diagram whose graphs with legs are single vertices. */
function withClosedGraphsRead(diagram: Diagram): Reading {
  const large = () => diagram.graphs().find((graph) => !isSymbol(diagram, graph));
  for (let graph = large(); graph; graph = large()) coupleAndCut(diagram, bestCoupling(asGraph(graph)));
  const symbols = diagram.graphs().map((graph) => takeSymbol(diagram, graph));
  const term = { ...diagram.term, opaque: [...diagram.term.opaque, ...symbols] };
  return { indices: diagram.indices, term, limits: diagram.conditions, steps: diagram.steps };
}

const looped = (diagram: Diagram): Node[] | undefined =>
  diagram.graphs().find((graph) => graph.length > 1 && diagram.legsOf(graph).length > 0);

export const hasOpenLoop = (diagram: Diagram): boolean => looped(diagram) !== undefined;

/** With a sum over one projection for each loop of a graph with legs. */
export function readWithProjections(original: Diagram): Reading {
  const diagram = original.copy();
  for (let graph = looped(diagram); graph; graph = looped(diagram)) {
    const isNumber = (end: number) => Number(diagram.momentum(end).isConstant);
    for (const end of graph.flat().sort((a, b) => isNumber(b) - isNumber(a)))
      if (diagram.holder(end) && !diagram.legs.has(end)) diagram.openEdge(end, diagram.newIndex("m", "n", "q"));
    for (const node of graph) diagram.equate(LinearForm.sum(node.map((leg) => diagram.projection(leg))));
  }
  return withClosedGraphsRead(diagram);
}

/** Pairs of legs, those with the fewest edges between them first. */
function nearestLegs(diagram: Diagram, graph: readonly Node[]): (readonly [number, number])[] {
  const legs = diagram.legsOf(graph);
  const pairs = legs.flatMap((leg, i) => {
    const distances = new Map([[diagram.holder(leg), 0]]);
    for (const [node = [], distance] of distances)
      for (const next of node.map((end) => diagram.holder(end ^ 1)))
        if (next && !distances.has(next)) distances.set(next, distance + 1);
    return legs
      .slice(i + 1)
      .map((other) => ({ ends: [leg, other] as const, distance: distances.get(diagram.holder(other)) ?? 0 }));
  });
  return pairs.sort((a, b) => a.distance - b.distance).map(({ ends }) => ends);
}

/** With the legs coupled in a tree of 3j symbols, so that the only sums are over momenta. */
export function readWithTrees(diagram: Diagram): Reading {
  const graph = looped(diagram);
  if (!graph) return withClosedGraphsRead(diagram.copy());
  const tried =
    diagram.legsOf(diagram.vertices).length > MAX_LEGS_FOR_SEARCH + 3 * (diagram.graphs().length - 1) ? 1 : PAIRS_TRIED;
  return nearestLegs(diagram, graph)
    .slice(0, tried)
    .map((ends) => {
      const own = diagram.copy();
      coupleAndCut(own, ends);
      return readWithTrees(own);
    })
    .reduce((best, reading) => (lengthOf(reading) < lengthOf(best) ? reading : best));
}
