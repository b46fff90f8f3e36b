import { byKey, mergePowers, type Term, term } from "../../symbolic/terms/term.js";
import type { Pair, Triad } from "../formula/formula.js";
import { headOf, tailOf, type Graph, type Vertex } from "../graph/graph.js";
import { phaseFrom, weightOf } from "../formula/labels.js";
import { leavesOf, nodesOf, type Coupling, type CouplingTree } from "./coupling-tree.js";

/** A recoupling coefficient as deltas × factor × the values of some graphs. */
interface JoinedTrees {
  /** The label of each edge. */
  readonly labels: readonly string[];
  readonly deltas: readonly Pair[];
  readonly triads: readonly Triad[];
  readonly factor: Term;
  /** No two edges part any of these. */
  readonly graphs: readonly Graph[];
}

/** Names a node by the leaves that it couples. */
function leafKey(node: CouplingTree): string {
  return JSON.stringify(
    leavesOf(node)
      .map((leaf) => leaf.label)
      .sort(),
  );
}

/**
 * Joins the trees at their leaves and roots. The coefficient factorises at every node that couples the same leaves in
 * both trees, so each such node is the root of a graph of its own, and a leaf in the graph above it.
 *
 * Writing each Clebsch-Gordan coefficient as a 3j symbol leaves, for a coupling (a, b)c, the factor √(2c+1) with
 * (-1)^2a in the bra and (-1)^2b in the ket. The average over the root's projection takes away its two weights.
 */
export function joinTrees({ bra, ket }: Coupling): JoinedTrees {
  const braNodes = new Map(nodesOf(bra).map((node) => [leafKey(node), node]));
  const twins = new Map(nodesOf(ket).map((node) => [node, braNodes.get(leafKey(node))]));
  const shared = new Set([...twins].flatMap(([node, twin]) => (twin === undefined ? [] : [node, twin])));
  const edges = [...braNodes.values(), ...nodesOf(ket).filter((node) => !shared.has(node))];
  const labels = edges.map((node) => node.label);
  const signs: string[] = [];
  const weighted: string[] = [];
  const triads: Triad[] = [];

  const verticesBelow = (node: CouplingTree, side: "bra" | "ket"): Vertex[] => {
    if (node.children === undefined) return [];
    const below = node.children.filter((child) => !shared.has(child)).flatMap((child) => verticesBelow(child, side));
    const [a, b, c] = [...node.children, node].map((each) => edges.indexOf(twins.get(each) ?? each));
    triads.push([labels[a], labels[b], labels[c]]);
    signs.push(labels[side === "bra" ? a : b]);
    if (!shared.has(node)) weighted.push(node.label);
    return [...below, side === "bra" ? [tailOf(a), tailOf(b), headOf(c)] : [headOf(a), headOf(b), tailOf(c)]];
  };

  const deltas: Pair[] = [];
  const graphs: Graph[] = [];
  for (const [node, twin] of twins) {
    if (twin?.children === undefined) continue;
    if (twin.label !== node.label) deltas.push([twin.label, node.label]);
    graphs.push([...verticesBelow(twin, "bra"), ...verticesBelow(node, "ket")]);
  }
  const linears = mergePowers(
    weighted.map((label) => weightOf(label, 1 / 2)),
    byKey,
  );
  const factor = term({ phase: phaseFrom(signs.map((label) => [label, 2])), linears });
  return { labels, deltas, triads, factor, graphs };
}
