// What plain doubles can be trusted with. Sums and products of half-integers are exact up to 2^53, and a product of
// exact factors loses half a last place with each step, unless it overflows. So for |j|, |m| <= 10^7, 3m² - j(j+1) is
// exact (at most 16·10^14 quarters), and its quotient by √((2j-1)j(j+1)) is right to 15 digits.
import { gcd } from "../../../numeric/integers/integers.js";
import {
  childrenOf,
  fraction,
  integer,
  mapChildren,
  type Node,
  product,
  type Signed,
  sizeOf,
} from "../../layout/display-tree.js";

/** A multiple of 1/scale that is at most `size` in magnitude, like each step on the way to it. */
interface Bound {
  readonly size: number;
  readonly scale: number;
}

/** The bounds of the variables and indices. A constant has none. */
export type Scope = ReadonlyMap<string, Bound>;

export const scopeOf = (names: readonly string[], size: number): Scope =>
  new Map(names.map((name) => [name, { size, scale: 2 }]));

const UNBOUNDED: Bound = { size: Infinity, scale: 1 };
/** A longer formula is split into statements, and a longer number is not written as a double. */
const MAX_PLAIN_SIZE = 150;
const MAX_PLAIN_DIGITS = 30;

function boundOf(node: Node, scope: Scope): Bound {
  const parts = childrenOf(node).map((child) => boundOf(child, scope));
  const total = parts.reduce((sum, { size }) => sum + size, 0);
  const finest = parts.reduce((most, { scale }) => Math.max(most, scale), 1);
  switch (node.type) {
    case "integer":
      return { size: Math.max(1, Number(node.digits)), scale: 1 };
    case "variable":
      return scope.get(node.name) ?? UNBOUNDED;
    case "sum":
      return { size: total, scale: finest };
    case "product":
      return parts.reduce((a, b) => ({ size: a.size * b.size, scale: a.scale * b.scale }));
    case "power":
      return { size: parts[0].size ** parts[1].size, scale: parts[0].scale ** parts[1].size };
    case "fraction": {
      const isBinary = node.under.type === "integer" && /^10*$/.test(BigInt(node.under.digits).toString(2));
      return isBinary ? { size: parts[0].size, scale: parts[0].scale * parts[1].size } : UNBOUNDED;
    }
    case "function":
      return node.name === "sqrt" || node.name === "factorial" ? UNBOUNDED : { size: total, scale: finest };
    default:
      return UNBOUNDED;
  }
}

export function isExact(node: Node, scope: Scope): boolean {
  const { size, scale } = boundOf(node, scope);
  return size * scale < 2 ** 53;
}

/** One division of exact numbers is exact if its result is a half-integer, and is not taken for one otherwise. */
export function isArgument(node: Node, scope: Scope): boolean {
  if (node.type === "function" && node.name !== "sqrt" && node.name !== "factorial")
    return node.args.every((arg) => isArgument(arg, scope));
  return isExact(node.type === "fraction" && node.under.type === "integer" ? node.over : node, scope);
}

/** The scope inside a sum. */
export function withIndex(scope: Scope, { index, from, to }: Extract<Node, { type: "summation" }>): Scope {
  const bound = (node: Node): Bound => {
    if (node.type === "fraction" && !isExact(node, scope)) return boundOf(node.over, scope);
    if (node.type !== "function") return boundOf(node, scope);
    return widest(node.args.map(bound));
  };
  const widest = (bounds: readonly Bound[]): Bound => ({
    size: Math.max(...bounds.map(({ size }) => size)) + 1,
    scale: Math.max(2, ...bounds.map(({ scale }) => scale)),
  });
  return new Map([...scope, [index, widest([from, to].map(bound))]]);
}

/** A polynomial as over/under, where `over` has no fraction. With `unit` 2, its variables stand for twice their values. */
export function cleared(node: Node, unit = 1n): { over: Node; under: bigint } | undefined {
  if (node.type === "integer") return { over: node, under: 1n };
  if (node.type === "variable") return { over: node, under: unit };
  const parts = childrenOf(node).flatMap((child) => cleared(child, unit) ?? []);
  if (parts.length < childrenOf(node).length) return undefined;
  switch (node.type) {
    case "sum": {
      const under = parts.reduce((common, part) => (common * part.under) / gcd(common, part.under), 1n);
      const terms = node.terms.map(({ isNegative }, i): Signed => ({
        isNegative,
        node: times(under / parts[i].under, parts[i].over),
      }));
      return { over: { type: "sum", terms }, under };
    }
    case "product":
      return { over: product(parts.map(({ over }) => over)), under: parts.reduce((all, part) => all * part.under, 1n) };
    case "power":
      if (node.exponent.type !== "integer") return undefined;
      return { over: { ...node, base: parts[0].over }, under: parts[0].under ** BigInt(node.exponent.digits) };
    case "fraction":
      if (node.under.type !== "integer") return undefined;
      return { over: parts[0].over, under: parts[0].under * BigInt(node.under.digits) };
    default:
      return undefined;
  }
}

function times(multiple: bigint, node: Node): Node {
  const [first, ...others] = node.type === "product" ? node.factors : [node];
  return product(
    first.type === "integer" ? [integer(multiple * BigInt(first.digits)), ...others] : [integer(multiple), node],
  );
}

/** (a + 2b)/3 for a/3 + 2b/3, so that it is rounded at most once. */
export function overOneLine(node: Node): Node {
  if (node.type === "function") return mapChildren(node, overOneLine);
  const own = cleared(node);
  return own && own.under & (own.under - 1n) ? fraction(own.over, integer(own.under)) : node;
}

/** The powers of 2 by which a product can lie above and below 1, unless it is 0. Infinite if it can lose digits. */
function reachOf(node: Node, scope: Scope, hasBigIntegers: boolean): readonly [up: number, down: number] {
  if (node.type === "integer") return [node.digits.length > MAX_PLAIN_DIGITS ? Infinity : 3.33 * node.digits.length, 0];
  if (node.type === "pi") return [2, 0];
  if (node.type === "phase") return [0, 0];
  if (node.type === "variable" || (node.type === "sum" && node.terms.length > 1)) {
    const { size, scale } = boundOf(node, scope);
    const isWhole = isExact(node, scope) || (hasBigIntegers && cleared(node) !== undefined);
    return isWhole ? [Math.log2(size * scale), Math.log2(scale)] : [Infinity, Infinity];
  }
  if (node.type === "symbol" || node.type === "summation") return [Infinity, Infinity];
  if (node.type === "function" && node.name !== "sqrt" && node.name !== "abs") return [Infinity, Infinity];
  const parts = childrenOf(node).map((child) => reachOf(child, scope, hasBigIntegers));
  if (node.type === "fraction") return [parts[0][0] + parts[1][1], parts[0][1] + parts[1][0]];
  if (node.type !== "power") return parts.reduce((a, b) => [a[0] + b[0], a[1] + b[1]]);
  const exponent = boundOf(node.exponent, scope).size;
  return [exponent * parts[0][0], exponent * parts[0][1]];
}

/** Whether doubles give a value to 13 digits. With `hasBigIntegers`, its polynomials are exact at any size. */
export function isPlain(node: Node, scope: Scope, hasBigIntegers = false): boolean {
  return sizeOf(node, true) <= MAX_PLAIN_SIZE && Math.max(...reachOf(node, scope, hasBigIntegers)) < 1000;
}

/** The value of a node that is exact, or an argument. */
export function inDoubles(node: Node, valueOf: (name: string) => number): number {
  const parts = childrenOf(node).map((child) => inDoubles(child, valueOf));
  switch (node.type) {
    case "integer":
      return Number(node.digits);
    case "variable":
      return valueOf(node.name);
    case "sum":
      return node.terms.reduce((total, { isNegative }, i) => (isNegative ? total - parts[i] : total + parts[i]), 0);
    case "product":
      return parts.reduce((a, b) => a * b);
    case "fraction":
      return parts[0] / parts[1];
    case "power":
      return Array<number>(parts[1])
        .fill(parts[0])
        .reduce((a, b) => a * b, 1);
    case "function":
      if (node.name === "mod") return parts[0] - parts[1] * Math.floor(parts[0] / parts[1]);
      return node.name === "factorial" ? NaN : Math[node.name](...(parts as [number]));
    default:
      return NaN;
  }
}
