import { WignerError } from "../../numeric/errors.js";
import { indexOfLabel, nodesOf } from "../../recoupling/trees/coupling-tree.js";
import { MAX_LEAVES, labelOf, tooManyLeaves, unexpected, type Token, type TypedNode } from "./coupling-tokens.js";

const CLOSERS: Readonly<Record<string, string | undefined>> = { "(": ")", "[": "]", "{": "}" };

/** The runs of labels between brackets, semicolons and line ends, for each side of a "|". */
function splitIntoRuns(tokens: readonly Token[]): Token[][][] {
  const sides: Token[][][] = [[]];
  const closers: string[] = [];
  let run: Token[] = [];
  for (const token of tokens) {
    const closer = CLOSERS[token.kind];
    if (token.kind === "label") run.push(token);
    else if (token.kind !== "," && run.length > 0) {
      sides[sides.length - 1].push(run);
      run = [];
    }
    if (closer !== undefined) closers.push(closer);
    else if ([")", "]", "}", "end"].includes(token.kind)) {
      const expected = closers.pop() ?? "end";
      if (token.kind !== expected) throw unexpected(token, expected === "end" ? "a label" : `"${expected}"`);
    } else if (token.kind === "|" && sides.push([]) > 2) throw unexpected(token, 'only one "|"');
  }
  return sides;
}

/** Takes NJSYM's two leading counts off the runs, if they are there. */
function takeCounts(runs: Token[][]): Token[] {
  const [first = [], second = []] = runs;
  const lengths = first.length === 1 ? [1, second.length] : [first.length];
  const isNumber = (token: Token) => /^\d+$/.test(token.text);
  const leading = [...first, ...second].slice(0, 2);
  if (lengths.reduce((a, b) => a + b) % 3 !== 2 || !leading.every(isNumber)) return [];
  return [first.shift(), first.shift() ?? second.shift()].filter((token) => token !== undefined);
}

function splitIntoTriads(runs: readonly Token[][]): Token[][] {
  return runs.flatMap((run) => {
    const spare = run.length % 3;
    if (spare === 0) return Array.from({ length: run.length / 3 }, (_, i) => run.slice(3 * i, 3 * i + 3));
    throw new WignerError(`A triad needs three labels, but this one has ${spare}.`, run[run.length - spare].position);
  });
}

/** The tree in which each triad (a, b, c) couples a and b to c. The triads may come in any order. */
function buildTree(triads: readonly Token[][], side: string, end: Token): TypedNode {
  if (triads.length === 0) throw unexpected(end, `the triads of the ${side}`);
  if (triads.length >= MAX_LEAVES) throw tooManyLeaves(triads[MAX_LEAVES - 1][0].position);
  const sources = new Map<string, Token[]>();
  const used = new Set<string>();
  const fault = (token: Token, what: string) =>
    new WignerError(`In the ${side}, ${labelOf(token)} ${what}.`, token.position);
  for (const [a, b, c] of triads) {
    for (const token of [a, b]) {
      if (used.has(labelOf(token))) throw fault(token, "is coupled twice");
      used.add(labelOf(token));
    }
    if (sources.has(labelOf(c))) throw fault(c, "is the result of two triads");
    sources.set(labelOf(c), [a, b]);
  }
  const build = (token: Token): TypedNode => {
    const node = { label: labelOf(token), position: token.position };
    const source = sources.get(node.label);
    return source === undefined ? node : { ...node, children: [build(source[0]), build(source[1])] };
  };
  const results = triads.map((triad) => triad[2]);
  const root = results.findLast((token) => !used.has(labelOf(token)));
  if (root === undefined) throw fault(results[results.length - 1], "is coupled again, so there is no total");
  const tree = build(root);
  const reached = nodesOf(tree).map((node) => node.label);
  const stray = results.findLast((token) => !reached.includes(labelOf(token)));
  if (stray !== undefined) throw fault(stray, `is not coupled into the total ${labelOf(root)}`);
  return tree;
}

/** The second count may be the couplings on each side, or the leaves, which are one more. */
function checkCounts([momenta, couplings]: readonly Token[], bra: readonly Token[][], ket: readonly Token[][]): void {
  const labels = [...new Set([...bra, ...ket].flat().map(labelOf))];
  const highest = Math.max(...labels.map((label) => indexOfLabel(label) ?? 0));
  const mismatch = (count: Token, what: string, actual: number) =>
    new WignerError(
      `Two leading numbers are read as counts, but the triads have ${actual} ${what}, not ${count.text}.`,
      count.position,
    );
  if (![labels.length, highest].includes(Number(momenta.text))) throw mismatch(momenta, "momenta", labels.length);
  if (![bra.length, bra.length + 1].includes(Number(couplings.text))) {
    throw mismatch(couplings, "couplings on each side", bra.length);
  }
}

/** Reads the bra's and the ket's lists of triads, as Burke's NJSYM takes them. Without a "|", each has half. */
export function readTriads(tokens: readonly Token[]): [bra: TypedNode, ket: TypedNode] {
  const sides = splitIntoRuns(tokens);
  const counts = takeCounts(sides[0]);
  const lists = sides.map(splitIntoTriads);
  const end = tokens[tokens.length - 1];
  if (lists.length === 1) {
    const [all] = lists;
    if (all.length % 2 !== 0) throw unexpected(end, "as many triads for the ket as for the bra");
    lists.push(all.splice(all.length / 2));
  }
  const [bra, ket] = lists;
  if (counts.length > 0) checkCounts(counts, bra, ket);
  return [buildTree(bra, "bra", tokens.find((token) => token.kind === "|") ?? end), buildTree(ket, "ket", end)];
}
