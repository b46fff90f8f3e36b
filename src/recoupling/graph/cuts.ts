import { edgeOf, endAt, matesOf, mirror, nextSlot, vertexAt, type Graph, type Vertex } from "./graph.js";

/** A graph falls apart at three edges. One side is closed with `vertex`, the other with its mirror. */
export interface Cut {
  readonly kind: "cut";
  readonly vertex: Vertex;
  readonly sides: readonly [Graph, Graph];
}

/** Well-mixed bits for each number, the same on every run. */
function scramble(value: number): number {
  const mixed = Math.imul(value + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 2;
}

/**
 * For each slot, the XOR of the marks of the fundamental cycles through its edge. A cycle crosses a cut an even number
 * of times, so the flows of a cut's edges cancel; those of other edges almost never do.
 */
function flowsOf(mates: readonly number[]): number[] {
  const flows = mates.map(() => 0);
  const reached = new Array<boolean>(mates.length / 3).fill(false);
  const outflow = (slot: number): number => {
    const mate = mates[slot];
    if (reached[vertexAt(mate)]) return (flows[slot] = scramble(Math.min(slot, mate)));
    reached[vertexAt(mate)] = true;
    return (flows[slot] = flows[mate] = outflow(nextSlot(mate)) ^ outflow(nextSlot(nextSlot(mate))));
  };
  reached[0] = true;
  // The graph has no bridge, so the first edge leads to every other vertex.
  [0, 1, 2].forEach(outflow);
  return flows;
}

/** The cut at the edges of three slots, if they part the graph with more than one vertex on either side. */
function cutAt(graph: Graph, mates: readonly number[], slots: readonly number[]): Cut | undefined {
  const blocked = [...slots, ...slots.map((slot) => mates[slot])];
  const inside = new Set([0]);
  for (const vertex of inside) {
    for (let slot = 3 * vertex; slot < 3 * vertex + 3; slot++) {
      if (!blocked.includes(slot)) inside.add(vertexAt(mates[slot]));
    }
  }
  if (inside.size === 1 || inside.size >= graph.length - 1) return undefined;
  const [a, b, c] = blocked.filter((slot) => inside.has(vertexAt(slot))).map((slot) => endAt(graph, slot));
  const vertex = [a, b, c] as const;
  const near = graph.filter((_, position) => inside.has(position));
  const far = graph.filter((_, position) => !inside.has(position));
  return {
    kind: "cut",
    vertex,
    sides: [
      [...near, mirror(vertex)],
      [...far, vertex],
    ],
  };
}

/** A cut of three edges, through the edge `through` if one is given. The graph must have no smaller cut. */
export function findCut(graph: Graph, through?: number): Cut | undefined {
  const mates = matesOf(graph);
  const flows = flowsOf(mates);
  const edges: number[] = [];
  for (let slot = 0; slot < mates.length; slot++) if (slot < mates[slot]) edges.push(slot);
  for (const first of edges) {
    if (through !== undefined && edgeOf(endAt(graph, first)) !== through) continue;
    // The two other edges at either end of `first` would only cut off that vertex.
    const isApart = (slot: number) => vertexAt(slot) !== vertexAt(first) && vertexAt(slot) !== vertexAt(mates[first]);
    const touches = (slot: number) => !isApart(slot) || !isApart(mates[slot]);
    const others = edges.filter((slot) => !touches(slot));
    for (let i = 0; i < others.length; i++) {
      const wanted = flows[first] ^ flows[others[i]];
      for (let j = 0; j < i; j++) {
        const cut = flows[others[j]] === wanted ? cutAt(graph, mates, [first, others[i], others[j]]) : undefined;
        if (cut !== undefined) return cut;
      }
    }
  }
  return undefined;
}
