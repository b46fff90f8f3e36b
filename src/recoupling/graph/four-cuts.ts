// Finds where to part a graph that no cut at three edges simplifies. Cutting four edges costs one sum, over the momentum
// to which two of them couple. The graph of a 12j symbol, for one, is a sum over two 9j symbols or four 6j symbols.
import { Memo } from "../../symbolic/memo.js";
import { cyclesThrough } from "./cycles.js";
import { edgeOf, type Graph, headOf, tailOf } from "./graph.js";
import { type Piece, piecesOf, searchReductions } from "./search.js";

/** Larger graphs have too many shapes to try every cut, so a beam search chooses among the interchanges. */
const MAX_EXHAUSTIVE = 12;
const BEAM_WIDTH = 8;
/** A sum counts for more than any number of symbols. */
const SUM_COST = 1000;

type Ends = readonly [number, number];

const nextEdge = (graph: Graph): number => 1 + Math.max(...graph.flat().map(edgeOf));

/** The graph with two ends moved to a new vertex, which a new edge joins to their old places. */
function coupled(graph: Graph, ends: Ends): Graph {
  const edge = nextEdge(graph);
  const moved = (end: number) => (ends.includes(end) ? tailOf(edge + 1 + ends.indexOf(end)) : end);
  return [
    ...graph.map(([a, b, c]) => [moved(a), moved(b), moved(c)] as const),
    [...ends, tailOf(edge)],
    [headOf(edge + 1), headOf(edge + 2), headOf(edge)],
  ];
}

/** Two edges of each cut at four, for each way to pair its edges off. Either end of the second may be the one to move. */
function channels(graph: Graph): Ends[] {
  const lines = [...cyclesThrough(graph)];
  const meet = (a: number, b: number) =>
    graph.some((vertex) => [a, b].every((end) => vertex.map(edgeOf).includes(edgeOf(end))));
  const earlier = new Map<bigint, Ends>();
  return lines.flatMap(([first, a], i) =>
    lines.slice(0, i).flatMap(([second, b]): Ends[] => {
      const other = earlier.get(a ^ b);
      earlier.set(a ^ b, [first, second]);
      return other && !meet(first, second)
        ? [
            [first, second],
            [first, second ^ 1],
          ]
        : [];
    }),
  );
}

function firstInterchange(graph: Graph): Ends {
  const [step] = searchReductions(graph, nextEdge(graph), BEAM_WIDTH)[0].flatMap((own) =>
    own.kind === "interchange" ? [own] : [],
  );
  return [step.after[0][0], step.after[0][1]];
}

const costs = new Memo<number>();

function costOf({ graph, fingerprint }: Piece): number {
  return graph.length === 6 ? 1 : costs.get(`${graph.length} ${fingerprint}`, () => cheapest(graph).cost);
}

function cheapest(graph: Graph): { ends: Ends; cost: number } {
  const partedBy = (ends: Ends) => ({ ends, pieces: piecesOf(coupled(graph, ends)) });
  const shrinking = channels(graph)
    .map(partedBy)
    .filter(({ pieces }) => pieces.every((piece) => piece.graph.length < graph.length));
  return (shrinking.length > 0 ? shrinking : [partedBy(firstInterchange(graph))])
    .map(({ ends, pieces }) => {
      // A cut at three edges keeps the total of (vertices - 2), which is 2 for a 6j symbol.
      const sixJs = pieces.reduce((rest, piece) => rest - (piece.graph.length - 2), graph.length) / 2;
      return { ends, cost: pieces.reduce((total, piece) => total + costOf(piece), SUM_COST + sixJs) };
    })
    .reduce((best, option) => (option.cost < best.cost ? option : best));
}

/** The two ends to couple next, on the way to the fewest sums and then the fewest 6j and 9j symbols. */
export function bestCoupling(graph: Graph): Ends {
  return graph.length > MAX_EXHAUSTIVE ? firstInterchange(graph) : cheapest(graph).ends;
}
