// Takes a diagram apart, until no part of a graph hangs on fewer than four lines. This is the Wigner-Eckart theorem: a
// part that hangs on the three lines a, b, c is a 3j symbol (a b c) times a number, the part closed by that vertex.
// So a triangle of three 3j symbols is one 3j symbol times a graph of four vertices, which is a 6j symbol.
import { spend } from "../../numeric/work-limits.js";
import { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { cyclesThrough } from "../graph/cycles.js";
import { thetaSign } from "../graph/signs.js";
import { isHead, type Vertex } from "../graph/graph.js";
import type { Diagram, Node } from "./diagram.js";

/** The search for one cut, over the square of the vertices, in the unit of the work limit. */
const CUT_WORK = 5000;

export const listed = (forms: readonly LinearForm[], write: (form: LinearForm) => string): string =>
  forms.map(write).join(", ");

export const asGraph = (nodes: readonly Node[]): Vertex[] => nodes.map(([a, b, c]) => [a, b, c]);

export const triadKey = (diagram: Diagram, node: Node): string =>
  String(
    diagram
      .triad(node)
      .map(({ key }) => key)
      .sort(),
  );

/** The ends inside the part without legs that some lines cut off, unless that is only a vertex or all but one. */
function insideEnds(diagram: Diagram, graph: readonly Node[], lines: readonly number[]): number[] | undefined {
  const ends = lines.flatMap((end) => [end, end ^ 1]);
  const sides = [lines[0], lines[0] ^ 1]
    .flatMap((end) => graph.filter((node) => node.includes(end)))
    .map((node) => diagram.reach(node, lines))
    .filter((side) => diagram.legsOf(side).every((leg) => lines.includes(leg)))
    .sort((a, b) => a.length - b.length);
  const isTrivial = lines.length === 3 && sides[0].length === 1;
  return isTrivial ? undefined : sides[0].flat().filter((end) => ends.includes(end));
}

function smallestCut(diagram: Diagram, graph: readonly Node[]): number[] | undefined {
  const lines = [...cyclesThrough(graph)];
  const lineWith = new Map(lines.map(([end, cycles]) => [cycles, end]));
  const bridge = lineWith.get(0n);
  if (bridge !== undefined) return insideEnds(diagram, graph, [bridge]);
  const twin = lines.find(([end, cycles]) => lineWith.get(cycles) !== end);
  if (twin) return insideEnds(diagram, graph, [twin[0], lineWith.get(twin[1]) ?? 0]);
  for (const [first, a] of lines) {
    for (const [second, b] of lines) {
      const third = first < second ? lineWith.get(a ^ b) : undefined;
      const inside = third !== undefined && second < third && insideEnds(diagram, graph, [first, second, third]);
      if (inside) return inside;
    }
  }
  return undefined;
}

function cut(diagram: Diagram, ends: number[]): void {
  const momenta = diagram.triad(ends);
  const [a, b] = momenta;
  if (ends.length === 1) {
    diagram.note((write) => `A part hangs on the line ${write(a)} alone, so its momentum is 0: δ(${write(a)}, 0).`);
    return diagram.equate(a);
  }
  if (ends.length === 2) {
    const delta = (write: (form: LinearForm) => string) => (a.key === b.key ? "" : `δ(${listed(momenta, write)}) and `);
    diagram.note(
      (write) =>
        `Orthogonality: a part hangs on the two lines ${listed(momenta, write)}. Closing it gives ${delta(write)}1/(${write(a.scaled(2).shifted(1))}).`,
    );
    diagram.equate(a.minus(b));
    const tail = diagram.newEdge(diagram.momentum(ends[0]));
    ends.forEach((end, i) => diagram.replace(end, tail ^ i));
    diagram.weigh(diagram.momentum(tail), -1);
    diagram.vertices.push(ends);
    diagram.link(ends, 0, ends, 1);
    return diagram.remove(ends);
  }
  diagram.note(
    (write) =>
      `Wigner-Eckart theorem: a part hangs on the three lines ${listed(momenta, write)}. It is their 3j symbol times a closed graph.`,
  );
  const tails = momenta.map((j) => diagram.newEdge(j));
  ends.forEach((end, i) => diagram.replace(end, tails[i]));
  diagram.vertices.push(
    ends,
    tails.map((tail) => tail ^ 1),
  );
}

/** (a b 0; m -m 0) = δ(a, b) g / √(2a+1) */
function removeZeroLine(diagram: Diagram): boolean {
  const end = diagram.vertices.flat().find((own) => diagram.momentum(own).isZero);
  if (end === undefined) return false;
  if (!diagram.legs.has(end)) {
    diagram.openEdge(end, LinearForm.ZERO);
    return true;
  }
  const node = diagram.holder(end) ?? [];
  const column = node.indexOf(end);
  diagram.reorder(
    node,
    [1, 2, 0].map((shift) => node[(column + shift) % 3]),
  );
  diagram.equate(diagram.projection(end));
  const [a, b] = diagram.triad(node);
  diagram.note((write) => {
    const delta = a.key === b.key ? "" : `δ(${listed([a, b], write)}) and `;
    return `A line of momentum 0 drops out of the triad (${listed([a, b], write)}, 0), which gives ${delta}1/√(${write(a.scaled(2).shifted(1))}).`;
  });
  diagram.equate(a.minus(b));
  diagram.weigh(diagram.momentum(node[0]), -1 / 2);
  diagram.link(node, 0, node, 1);
  diagram.remove(node);
  return true;
}

/** A graph of two vertices only says that its triad holds, which another vertex may say already. */
function removeRepeatedTriad(diagram: Diagram, graphs: readonly Node[][]): boolean {
  const theta = graphs.find(
    (graph) =>
      graph.length === 2 &&
      diagram.legsOf(graph).length === 0 &&
      diagram.vertices.some((node) => !graph.includes(node) && triadKey(diagram, node) === triadKey(diagram, graph[0])),
  );
  if (!theta) return false;
  diagram.sign(...thetaSign(asGraph(theta)).map((edge) => diagram.momenta[edge]));
  diagram.remove(...theta);
  return true;
}

/** The projection of an edge that alone joins two parts with legs is fixed by them, so it is no sum. */
function openBridge(diagram: Diagram): boolean {
  const hasLegs = diagram.graphs().filter((graph) => diagram.legsOf(graph).length > 0);
  for (const node of hasLegs.flat()) {
    for (const tail of node.filter((end) => !isHead(end) && !diagram.legs.has(end))) {
      const side = diagram.reach(node, [tail]);
      if (side.some((other) => other.includes(tail ^ 1))) continue;
      diagram.openEdge(tail, LinearForm.sum(diagram.legsOf(side).map((leg) => diagram.projection(leg))).negated());
      return true;
    }
  }
  return false;
}

export function cutUp(diagram: Diagram): void {
  while (!diagram.isZero) {
    spend(CUT_WORK * diagram.vertices.length ** 2);
    if (removeZeroLine(diagram)) continue;
    const graphs = diagram.graphs();
    const ends = graphs.reduce<number[] | undefined>((found, graph) => found ?? smallestCut(diagram, graph), undefined);
    if (ends) cut(diagram, ends);
    else if (!removeRepeatedTriad(diagram, graphs) && !openBridge(diagram)) return;
  }
}
