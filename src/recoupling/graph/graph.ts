/*
 * Yutsis graphs. A vertex is a 3j symbol, its three ends in the order of the columns. An edge is a momentum j whose
 * projection is summed over: with m at its tail, -m at its head, and the factor (-1)^(j-m).
 */

/** One end of an edge: twice the edge's number, plus 1 at the head. */
type End = number;
export type Vertex = readonly [End, End, End];
export type Graph = readonly Vertex[];

export const tailOf = (edge: number): End => 2 * edge;
export const headOf = (edge: number): End => 2 * edge + 1;
export const edgeOf = (end: End): number => end >> 1;
export const isHead = (end: End): boolean => (end & 1) === 1;

/** The vertex with the other ends of the same edges. */
export function mirror([a, b, c]: Vertex): Vertex {
  return [a ^ 1, b ^ 1, c ^ 1];
}

/** A slot is the place of an end in a graph: three times the vertex's position, plus the column. */
export const vertexAt = (slot: number): number => (slot / 3) | 0;
export const nextSlot = (slot: number): number => (slot % 3 === 2 ? slot - 2 : slot + 1);
export const endAt = (graph: Graph, slot: number): End => graph[vertexAt(slot)][slot % 3];

/** For each slot, the slot at the other end of its edge. */
export function matesOf(graph: Graph): number[] {
  const slots: number[] = [];
  const mates = new Array<number>(3 * graph.length).fill(0);
  for (let slot = 0; slot < mates.length; slot++) slots[endAt(graph, slot)] = slot;
  for (let slot = 0; slot < mates.length; slot++) mates[slot] = slots[endAt(graph, slot) ^ 1];
  return mates;
}

/** An edge, as its two slots, and one of the two ways to pair off the four ends next to it anew. */
export interface Move {
  readonly from: number;
  readonly to: number;
  /** The end after `from` joins the end after `to`, or if crossed the one before it. */
  readonly crossed: boolean;
}

export interface Interchange {
  readonly kind: "interchange";
  readonly newEdge: number;
  readonly before: readonly [Vertex, Vertex];
  readonly after: readonly [Vertex, Vertex];
}

/** Replaces the couplings (a b e) (c d e) by (a c k) (b d k), where k is `newEdge`. */
export function interchange(graph: Graph, { from, to, crossed }: Move, newEdge: number): [Graph, Interchange] {
  const neighbours = (slot: number) => [endAt(graph, nextSlot(slot)), endAt(graph, nextSlot(nextSlot(slot)))];
  const [a, b] = neighbours(from);
  const [c, d] = crossed ? neighbours(to).reverse() : neighbours(to);
  const before = [graph[vertexAt(from)], graph[vertexAt(to)]] as const;
  const after = [
    [a, c, tailOf(newEdge)],
    [b, d, headOf(newEdge)],
  ] as const;
  const changed = graph.with(vertexAt(from), after[0]).with(vertexAt(to), after[1]);
  return [changed, { kind: "interchange", newEdge, before, after }];
}
