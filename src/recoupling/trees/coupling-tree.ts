/** A coupling scheme: a leaf, or two schemes coupled to the momentum `label`. */
export interface CouplingTree {
  readonly label: string;
  readonly children?: readonly [CouplingTree, CouplingTree];
}

/**
 * The recoupling coefficient ⟨bra|ket⟩. Both trees have the same leaves, each once.
 * A label is a variable, so a coupled node may share one with any other node: they then have the same value.
 */
export interface Coupling {
  readonly bra: CouplingTree;
  readonly ket: CouplingTree;
}

interface Branching<Node> {
  readonly children?: readonly [Node, Node];
}

/** All nodes, children before their parent and left before right. */
export function nodesOf<Node extends Branching<Node>>(tree: Node): Node[] {
  return [...(tree.children ?? []).flatMap((child) => nodesOf(child)), tree];
}

export function leavesOf<Node extends Branching<Node>>(tree: Node): Node[] {
  return nodesOf(tree).filter((node) => node.children === undefined);
}

/** The number i of the label j<i>, which is how an index is named. */
export function indexOfLabel(label: string): number | undefined {
  return /^j[1-9]\d{0,8}$/.test(label) ? Number(label.slice(1)) : undefined;
}

/** Each label once: by number if all are numbered, otherwise the leaves and then the coupled nodes as they come. */
export function variablesOf({ bra, ket }: Coupling): string[] {
  const labels = [...new Set([...leavesOf(bra), ...nodesOf(bra), ...nodesOf(ket)].map((node) => node.label))];
  if (labels.some((label) => indexOfLabel(label) === undefined)) return labels;
  return labels.sort((a, b) => Number(indexOfLabel(a)) - Number(indexOfLabel(b)));
}
