// Searches for the shortest reduction of a closed graph to 6j symbols. A cut at three edges is free, and a graph of four
// vertices is a 6j symbol. Where no cut is left, an interchange takes one edge out of a shortest cycle, for one sum and
// one 6j symbol. In the graph of a 9j symbol every cycle has four edges: one interchange makes a triangle, which is cut
// off, and two graphs of four vertices remain. That is the sum over three 6j symbols.
import { findCut, type Cut } from "./cuts.js";
import { cycleProfile, shorteningMoves, type CycleProfile } from "./cycles.js";
import { edgeOf, interchange, type Graph, type Interchange } from "./graph.js";

/** In the unit of a cycle's worth. On random trees, any value from 40 to 150 gives the same counts. */
const VERTEX_COST = 60;
/** More than the 18 ways to reduce a 9j symbol. */
const MAX_RESULTS = 36;

/** A graph of two or four vertices, whose value is known: a phase, or a 6j symbol. */
interface Closed {
  readonly kind: "closed";
  readonly graph: Graph;
}

export type Step = Interchange | Cut | Closed;

/** A graph that no cut of three edges simplifies. */
export interface Piece extends CycleProfile {
  readonly graph: Graph;
}

interface State {
  readonly pieces: readonly Piece[];
  /** Lower for a state that seems to need fewer interchanges. */
  readonly cost: number;
  readonly steps: readonly Step[];
  /** If every sum must stay short: the edges whose momenta are known to be small. */
  readonly small?: readonly number[];
  readonly previous?: State;
}

/** Cuts a graph up as far as possible, adding to `steps`. Any cut is known to pass `through` that edge, if given. */
function cutUp(graph: Graph, steps: Step[], through?: number): Piece[] {
  if (graph.length <= 4) {
    steps.push({ kind: "closed", graph });
    return [];
  }
  const cut = findCut(graph, through);
  if (cut === undefined) return [{ graph, ...cycleProfile(graph) }];
  steps.push(cut);
  return cut.sides.toSorted((a, b) => a.length - b.length).flatMap((side) => cutUp(side, steps, through));
}

/** The graphs of more than four vertices into which cuts at three edges take a graph. */
export const piecesOf = (graph: Graph): Piece[] => cutUp(graph, []);

function costOf(pieces: readonly Piece[]): number {
  return pieces.reduce((total, { graph, worth }) => total + VERTEX_COST * (graph.length - 2) - worth, 0);
}

/** The pieces are independent, so it is enough to work on the first. */
function successors(previous: State, newEdge: number): State[] {
  const [{ graph }, ...waiting] = previous.pieces;
  return shorteningMoves(graph).flatMap((move) => {
    const [changed, step] = interchange(graph, move, newEdge);
    let { small } = previous;
    if (small !== undefined) {
      // A triad with one small momentum keeps the new sum short, and one with two keeps its index small.
      const known = small;
      const counts = step.after.map((vertex) => vertex.filter((end) => known.includes(edgeOf(end))).length);
      if (Math.max(...counts) === 0) return [];
      if (counts.includes(2)) small = [...small, newEdge];
    }
    const steps: Step[] = [step];
    const pieces = [...cutUp(changed, steps, newEdge), ...waiting];
    return { pieces, cost: costOf(pieces), steps, small, previous };
  });
}

function mostPromising(states: readonly State[], width: number): State[] {
  const distinct = new Map<string, State>();
  for (const state of states.toSorted((a, b) => a.cost - b.cost)) {
    const key = state.pieces.map((piece) => piece.fingerprint).join();
    if (!distinct.has(key)) distinct.set(key, state);
    if (distinct.size === width) break;
  }
  return [...distinct.values()];
}

function history(state: State | undefined): Step[] {
  return state === undefined ? [] : [...history(state.previous), ...state.steps];
}

/**
 * Some reductions of a graph, with equally few interchanges, by a beam search that keeps `width` states. New edges are
 * numbered from `firstNewEdge`. It always ends: every move shortens the shortest cycle, and a cycle of three is cut off.
 * Given `small` edges it makes only sums that these keep short, and may then find nothing.
 */
export function searchReductions(graph: Graph, firstNewEdge: number, width: number, small?: number[]): Step[][] {
  const steps: Step[] = [];
  const pieces = cutUp(graph, steps);
  let states: State[] = [{ pieces, cost: costOf(pieces), steps, small }];
  for (let newEdge = firstNewEdge; states.length > 0; newEdge++) {
    const finished = states.filter((state) => state.pieces.length === 0);
    if (finished.length > 0) return finished.slice(0, MAX_RESULTS).map(history);
    states = mostPromising(states, width).flatMap((state) => successors(state, newEdge));
  }
  return [];
}
