import { matesOf, nextSlot, vertexAt, type Graph, type Move } from "./graph.js";

/** Calls `visit` once for each cycle of at most `limit` edges, with the slots by which it leaves its vertices. */
function forEachCycle(mates: readonly number[], limit: number, visit: (exits: number[], length: number) => void): void {
  const exits = new Array<number>(limit).fill(0);
  const onPath = new Array<boolean>(mates.length / 3).fill(false);
  // A cycle is found from its lowest slot, so that it has one start and one direction.
  const extend = (exit: number, length: number): void => {
    exits[length - 1] = exit;
    const entry = mates[exit];
    if (entry < exits[0]) return;
    const vertex = vertexAt(entry);
    if (vertex === vertexAt(exits[0])) visit(exits, length);
    else if (length < limit && !onPath[vertex]) {
      onPath[vertex] = true;
      extend(nextSlot(entry), length + 1);
      extend(nextSlot(nextSlot(entry)), length + 1);
      onPath[vertex] = false;
    }
  };
  for (let slot = 0; slot < mates.length; slot++) if (slot % 3 < 2) extend(slot, 1);
}

/** A cycle's worth by its length. Leaving out length 7 costs 6% more sums at 50 leaves; adding 8 gains nothing. */
const WORTH = [0, 0, 0, 0, 64, 24, 8, 3];

export interface CycleProfile {
  /** Higher for a graph with more and shorter cycles. */
  readonly worth: number;
  /** Equal for graphs that differ only in their numbering, and seldom otherwise. */
  readonly fingerprint: number;
}

export function cycleProfile(graph: Graph): CycleProfile {
  const shares = new Array<number>(graph.length).fill(0);
  let worth = 0;
  forEachCycle(matesOf(graph), WORTH.length - 1, (exits, length) => {
    worth += WORTH[length];
    for (let i = 0; i < length; i++) shares[vertexAt(exits[i])] += WORTH[length];
  });
  return { worth, fingerprint: shares.reduce((total, share) => total + share ** 3, graph.length) };
}

/** The interchanges that take one edge out of a shortest cycle. */
export function shorteningMoves(graph: Graph): Move[] {
  const mates = matesOf(graph);
  const moves = new Map<number, Move>();
  const add = (exits: number[], length: number) => {
    for (let i = 0; i < length; i++) {
      const [from, to] = [exits[i], mates[exits[i]]];
      const entry = mates[exits[(i + length - 1) % length]];
      const crossed = (entry === nextSlot(from)) !== (exits[(i + 1) % length] === nextSlot(to));
      moves.set(2 * Math.min(from, to) + Number(crossed), { from, to, crossed });
    }
  };
  for (let limit = 4; moves.size === 0; limit++) forEachCycle(mates, limit, add);
  return [...moves.values()];
}

/**
 * For one end of each line of a connected graph, the set of fundamental cycles through the line, with all legs meeting
 * in one more vertex. A cycle crosses a cut an even number of times, so lines form a cut just if their sets cancel.
 */
export function cyclesThrough(graph: readonly (readonly number[])[]): Map<number, bigint> {
  const holders = new Map(graph.flatMap((node) => node.map((end) => [end, node] as const)));
  const cycles = new Map<number, bigint>();
  const reached = new Set<readonly number[]>();
  let count = 0n;
  const leaving = (node: readonly number[], entry?: number): bigint => {
    reached.add(node);
    return node.reduce((total, end) => {
      if (end === entry) return total;
      const next = holders.get(end ^ 1);
      const known = cycles.get(end ^ 1);
      if (known === undefined) cycles.set(end, next && !reached.has(next) ? leaving(next, end ^ 1) : 1n << count++);
      return total ^ (known ?? cycles.get(end) ?? 0n);
    }, 0n);
  };
  const firstLeg = [...holders.keys()].find((end) => !holders.has(end ^ 1));
  const rest = leaving(holders.get(firstLeg ?? -1) ?? graph[0], firstLeg);
  if (firstLeg !== undefined) cycles.set(firstLeg, rest);
  return cycles;
}
