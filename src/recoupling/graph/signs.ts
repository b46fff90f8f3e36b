import { edgeOf, headOf, isHead, mirror, tailOf, type Graph, type Vertex } from "./graph.js";
import type { Step } from "./search.js";

/** (-1)^(Σ j) over the listed edges; an edge listed twice gives (-1)^2j. */
type Sign = readonly number[];

/**
 * The factor for closing three open ends with a vertex and its mirror. It is the value of the graph of those two
 * vertices: 1 if all edges point the same way, and (-1)^2j for each edge turned round.
 */
function closingSign(vertex: Vertex): Sign {
  return vertex.filter(isHead).flatMap((end) => [edgeOf(end), edgeOf(end)]);
}

/** The value of `graph` over that of `model`, which has the same edges at each vertex, in any order and direction. */
function signAgainst(graph: Graph, model: Graph): Sign {
  return graph.flatMap((vertex, position) => {
    const edges = vertex.map(edgeOf);
    const [first, second] = model[position].map((end) => edges.indexOf(edgeOf(end)));
    const swapped = second === (first + 1) % 3 ? [] : edges;
    const turned = vertex.filter((end) => isHead(end) && !model[position].includes(end)).map(edgeOf);
    return [...swapped, ...turned, ...turned];
  });
}

/** The value of a graph of two vertices. */
export function thetaSign(graph: Graph): Sign {
  return [...closingSign(graph[0]), ...signAgainst(graph, [graph[0], mirror(graph[0])])];
}

/** A sign, and maybe a 6j symbol, as its edges row by row. */
interface StepFactor {
  readonly sign: Sign;
  readonly sixJ?: readonly number[];
}

/** The definition of {a b c; d e f} as a sum over four 3j symbols. */
export function sixJGraph([a, b, c, d, e, f]: readonly number[]): Graph {
  return [
    [headOf(a), headOf(b), headOf(c)],
    [tailOf(a), headOf(e), tailOf(f)],
    [tailOf(d), tailOf(b), headOf(f)],
    [headOf(d), tailOf(e), tailOf(c)],
  ];
}

/** The definition of a 9j symbol as a sum over the 3j symbols of its rows and its columns. */
export function nineJGraph(edges: readonly number[]): Graph {
  const rows = [0, 3, 6].map((i): Vertex => [tailOf(edges[i]), tailOf(edges[i + 1]), tailOf(edges[i + 2])]);
  return [...rows, ...[0, 1, 2].map((i): Vertex => [headOf(edges[i]), headOf(edges[i + 3]), headOf(edges[i + 6])])];
}

const edgeBetween = (first: Vertex, second: Vertex): number | undefined =>
  first.map(edgeOf).find((edge) => second.map(edgeOf).includes(edge));

/** The value of a graph of four vertices. */
export function tetrahedron(graph: Graph): Required<StepFactor> {
  const [p, q, r, s] = graph;
  const edges = [
    [p, q],
    [p, r],
    [p, s],
    [r, s],
    [q, s],
    [q, r],
  ].flatMap(([first, second]) => edgeBetween(first, second) ?? []);
  return { sign: signAgainst(graph, sixJGraph(edges)), sixJ: edges };
}

/** The value of a graph of six vertices that cannot be cut: a sign and a 9j symbol, as its edges row by row. */
export function bipartite(graph: Graph): { sign: Sign; nineJ: number[] } {
  const columns = graph.slice(1).filter((vertex) => edgeBetween(graph[0], vertex) !== undefined);
  const rows = graph.filter((vertex) => !columns.includes(vertex));
  const edges = rows.flatMap((row) => columns.flatMap((column) => edgeBetween(row, column) ?? []));
  return { sign: signAgainst([...rows, ...columns], nineJGraph(edges)), nineJ: edges };
}

/** What a step contributes, apart from the Σ_k (2k+1) of an interchange. */
export function factorOf(step: Step): StepFactor {
  if (step.kind === "cut") return { sign: closingSign(step.vertex) };
  if (step.kind === "closed")
    return step.graph.length === 4 ? tetrahedron(step.graph) : { sign: thetaSign(step.graph) };
  // Σ_k (2k+1) times a vertex and its mirror is the identity on two edges, and a tetrahedron can then be cut off.
  const { sign, sixJ } = tetrahedron([...step.before, ...step.after.map(mirror)]);
  return { sign: [...sign, ...step.after.flatMap(closingSign)], sixJ };
}
