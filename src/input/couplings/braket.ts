import { WignerError } from "../../numeric/errors.js";
import {
  indexOfLabel,
  leavesOf,
  nodesOf,
  type Coupling,
  type CouplingTree,
} from "../../recoupling/trees/coupling-tree.js";
import {
  MAX_LEAVES,
  labelOf,
  tokenize,
  tooManyLeaves,
  unexpected,
  type Token,
  type TypedNode,
} from "./coupling-tokens.js";
import { readTriads } from "./triads.js";

/** `< state | state >`, where a state is a label or `( state , state )` with an optional label after it. */
function readBraKet(tokens: readonly Token[]): [bra: TypedNode, ket: TypedNode] {
  let next = 0;
  let couplings = 0;
  const expect = (kind: Token["kind"], expected = `"${kind}"`): Token => {
    if (tokens[next].kind !== kind) throw unexpected(tokens[next], expected);
    return tokens[next++];
  };
  const readState = (): TypedNode => {
    const { kind, position } = tokens[next];
    if (kind === "label") return { label: labelOf(expect("label")), position };
    expect("(", 'a label or "("');
    if (++couplings >= MAX_LEAVES) throw tooManyLeaves(position);
    const left = readState();
    expect(",");
    const right = readState();
    expect(")", `")" to close the "(" at character ${position + 1}`);
    const label = tokens[next].kind === "label" ? labelOf(expect("label")) : undefined;
    return { label, position, children: [left, right] };
  };
  const readSide = (closer: Token["kind"]): TypedNode => {
    couplings = 0;
    const state = readState();
    const outside = tokens[next].kind === ",";
    expect(closer, outside ? `"${closer}" (every coupling needs brackets, the outermost too)` : undefined);
    return state;
  };
  expect("<");
  const sides: [TypedNode, TypedNode] = [readSide("|"), readSide(">")];
  expect("end", 'nothing after ">"');
  return sides;
}

/** A text without angle brackets is still meant as a bra-ket if it brackets pairs, and no triads. */
function isBraKet(tokens: readonly Token[]): boolean {
  const shape = tokens.map((token) => (token.kind === "label" ? "x" : token.kind)).join("");
  return /[<>]/.test(shape) || (/\(x,x\)/.test(shape) && !/x,?x,?x/.test(shape));
}

function checkLeaves(bra: TypedNode, ket: TypedNode): void {
  const sides = [
    { name: "bra", leaves: leavesOf(bra) },
    { name: "ket", leaves: leavesOf(ket) },
  ];
  for (const { name, leaves } of sides) {
    const again = leaves.find((leaf, i) => leaves.slice(0, i).some((earlier) => earlier.label === leaf.label));
    if (again) throw new WignerError(`The leaf ${again.label} occurs twice in the ${name}.`, again.position);
  }
  for (const [side, other] of [sides.toReversed(), sides]) {
    const lone = side.leaves.find((leaf) => !other.leaves.some((match) => match.label === leaf.label));
    if (lone) {
      throw new WignerError(
        `${lone.label} is a leaf of the ${side.name}, but not of the ${other.name}.`,
        lone.position,
      );
    }
  }
}

/**
 * Numbers the nodes that lack a label as NJFORMULA does: on from the leaves, in the order of the closing brackets, with
 * one label for both roots. Numbers that the text uses are skipped.
 */
function numberNodes(bra: TypedNode, ket: TypedNode): Coupling {
  const taken = new Set([...nodesOf(bra), ...nodesOf(ket)].map((node) => node.label?.replace("_", "")));
  const leaves = leavesOf(bra);
  let index = Math.max(leaves.length, ...leaves.map((leaf) => indexOfLabel(leaf.label ?? "") ?? 0));
  const freshLabel = (): string => (taken.has(`j${++index}`) ? freshLabel() : `j${index}`);
  const complete = ({ label, children }: TypedNode, fallback?: string): CouplingTree => {
    const below = children && ([complete(children[0]), complete(children[1])] as const);
    return { label: label ?? fallback ?? freshLabel(), ...(below && { children: below }) };
  };
  const numbered = complete(bra, ket.label);
  return { bra: numbered, ket: complete(ket, numbered.label) };
}

/** Reads a recoupling coefficient: a bra-ket such as `<((1,2)4,3)5|(1,(2,3)6)5>`, or two lists of triads. */
export function parseCoupling(text: string): Coupling {
  const tokens = tokenize(text);
  const inLine = tokens.filter((token) => token.kind !== "\n");
  if (!tokens.some((token) => token.kind === "label")) {
    throw unexpected(inLine[inLine.length - 1], "a bra-ket such as <((1,2),3)|(1,(2,3))>, or two lists of triads");
  }
  const [bra, ket] = isBraKet(inLine) ? readBraKet(inLine) : readTriads(tokens);
  checkLeaves(bra, ket);
  return numberNodes(bra, ket);
}
