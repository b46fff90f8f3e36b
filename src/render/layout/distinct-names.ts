// No two things in a printed result may look alike. Of the variables λ and lambda the second is printed as it was typed,
// and beside a variable z, the index z of a sum becomes z₁.
import { lookOf, verbatim } from "../print/printed-names.js";
import { childrenOf, mapChildren, type Node } from "./display-tree.js";

/** These would be taken for a Kronecker delta or a sum. */
const OPERATOR_LOOK = /^[δΣ]_[^']/;

/** The variables that must be printed as they were typed, each with the name that does so. */
export function aliasesOf(variables: readonly string[]): Map<string, string> {
  const aliases = new Map<string, string>();
  const looks = new Set<string>();
  for (const name of [...new Set(variables)].sort((a, b) => a.length - b.length || (a < b ? -1 : 1))) {
    const look = lookOf(name);
    if (looks.has(look) || (OPERATOR_LOOK.test(look) && !/^._\d+'*$/.test(look))) aliases.set(name, verbatim(name));
    looks.add(look);
  }
  return aliases;
}

/** The name, or else its stem with the first number that does not make it look like one of those taken. */
export function unlike(looks: ReadonlySet<string>, wanted: string): string {
  const stem = wanted.replace(/(_.*|\d*)'*$/, "");
  let name = wanted;
  for (let number = 1; looks.has(lookOf(name)); number++) name = `${stem}${number}`;
  return name;
}

const indicesIn = (node: Node): string[] => [
  ...(node.type === "summation" ? [node.index] : []),
  ...childrenOf(node).flatMap(indicesIn),
];

/** The formula with its variables' aliases, and with indices that have none of the `looks`, nor that of an outer index. */
export function withDistinctNames(root: Node, looks: readonly string[], aliases: ReadonlyMap<string, string>): Node {
  const indices = indicesIn(root);
  if (indices.length === 0 && aliases.size === 0) return root;
  const rename = (node: Node, names: ReadonlyMap<string, string>, taken: readonly string[], isInSum: boolean): Node => {
    const inner = (child: Node) => rename(child, names, taken, isInSum);
    if (node.type === "variable") return { ...node, name: names.get(node.name) ?? node.name };
    // A definition stands outside the sum, where an index in it would mean nothing.
    if (node.type === "abbreviation") return isInSum ? inner(node.meaning) : { ...node, meaning: inner(node.meaning) };
    if (node.type !== "summation") return mapChildren(node, inner);
    const isFree = !taken.includes(lookOf(node.index));
    const index = isFree ? node.index : unlike(new Set([...taken, ...indices.map(lookOf)]), node.index);
    const body = rename(node.body, new Map(names).set(node.index, index), [...taken, lookOf(index)], true);
    return { ...node, index, body, from: inner(node.from), to: inner(node.to) };
  };
  return rename(root, aliases, looks, false);
}
