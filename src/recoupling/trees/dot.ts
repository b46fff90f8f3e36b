import { leavesOf, nodesOf, type Coupling, type CouplingTree } from "./coupling-tree.js";

function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;").replace(/\s/g, " ")}"`;
}

/**
 * The Yutsis graph in Graphviz's language: a vertex for each coupling, open in the bra and filled in the ket, and an
 * edge for each momentum. It shows what is joined to what, without the arrows and signs that fix the phase.
 */
export function toDot({ bra, ket }: Coupling): string {
  const vertices: string[] = [];
  const edges: string[] = [];
  const join = (from: string, to: string, label: string) => edges.push(`${from} -- ${to} [label=${quoted(label)}];`);

  /** Draws one tree, and returns the vertices at which its root and its leaves end. */
  const draw = (tree: CouplingTree, side: string, fill: string) => {
    const couplings = nodesOf(tree).filter((node) => node.children !== undefined);
    const nameOf = (node: CouplingTree) => `${side}${couplings.indexOf(node) + 1}`;
    const leaves = new Map<string, string>();
    for (const node of couplings) {
      vertices.push(`${nameOf(node)} [fillcolor=${fill}];`);
      for (const child of node.children ?? []) {
        if (child.children === undefined) leaves.set(child.label, nameOf(node));
        else join(nameOf(child), nameOf(node), child.label);
      }
    }
    // A single momentum has no coupling, and is drawn as a loop on one vertex.
    const root = couplings.length === 0 ? "leaf" : nameOf(tree);
    return { root, leaves };
  };

  const [left, right] = [draw(bra, "bra", "white"), draw(ket, "ket", "black")];
  for (const { label } of leavesOf(bra)) {
    const [from, to] = [left.leaves.get(label), right.leaves.get(label)];
    if (from !== undefined && to !== undefined) join(from, to, label);
  }
  join(left.root, right.root, bra.label === ket.label ? bra.label : `${bra.label} = ${ket.label}`);
  const lines = ['node [shape=circle, style=filled, width=0.15, label=""];', ...vertices, ...edges];
  return ["graph recoupling {", ...lines.map((line) => `  ${line}`), "}"].join("\n");
}
