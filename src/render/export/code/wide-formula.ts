// A formula in wide numbers: floating point with as many bits as are asked for, and with exponents of any size.
//
// Beside its value a wide number has a `size`: it would be at most 2^size if no sum had cancelled. After fewer than
// 2^56 steps at `bits` bits, its error is therefore below 2^(size - bits + 64). An export doubles the bits until that
// is 2^-60 of the value, or less than the smallest double. So (10^30 + 1) - 10^30, of size 100, is accepted at 224
// bits, and 10^30 - 10^30 is known to be 0 at 1,244.
//
// Four sizes are far outside the range of all others, and since a product adds sizes, each overrides those before it:
// -10^15 for an exact 0, 10^30 for what has no value, 10^40 for the factorial of a negative integer (whose reciprocal
// is 0), and -10^60 for a symbol that a selection rule makes 0.
import { apply, mapChildren, type Node, power, sum, symbol } from "../../layout/display-tree.js";
import { PLAIN, writeInfix } from "../../print/infix.js";
import { isExact, type Scope, withIndex } from "./doubles.js";
import { takesArguments } from "./plan.js";

/** The node for an exact double as a wide number. */
export const widened = (node: Node): Node => symbol("num", node);

/**
 * A node in which each leaf is a call with doubles as arguments: of `num`, `phase`, `factorial`, `pi` or a symbol.
 * Only the integers that no double holds stay as they are.
 */
export function wideFormula(node: Node, scope: Scope): Node {
  const inner = (child: Node) => wideFormula(child, scope);
  if (node.type === "variable" || isExact(node, scope)) return widened(node);
  switch (node.type) {
    case "pi":
      return symbol("pi");
    case "phase":
      return symbol("phase", node.exponent);
    case "power":
      return { ...node, base: inner(node.base) };
    case "summation":
      return { ...node, body: wideFormula(node.body, withIndex(scope, node)) };
    case "function":
      if (node.name === "abs") return apply("sqrt", power(inner(node.args[0]), 2));
      if (node.name === "factorial") return symbol("factorial", ...node.args);
      return takesArguments(node) ? widened(node) : mapChildren(node, inner);
    default:
      return takesArguments(node) ? node : mapChildren(node, inner);
  }
}

interface Calls {
  /** A call of `add`, `mul`, `div`, `neg`, `pow` or `sqrt`. */
  readonly operation: (name: string, operands: readonly string[]) => string;
  /** A symbol, a variable, a long integer or a summation. */
  readonly other: (node: Node) => string;
}

/** A wide formula in a language that has no operators for it. */
export function writeCalls(node: Node, calls: Calls): string {
  const write = (child: Node) => writeCalls(child, calls);
  const negated = (term: Node) =>
    term.type === "symbol" && term.name === "num"
      ? write(widened(sum([{ isNegative: true, node: term.args[0] }])))
      : calls.operation("neg", [write(term)]);
  switch (node.type) {
    case "sum": {
      const terms = node.terms.map((term) => (term.isNegative ? negated(term.node) : write(term.node)));
      return terms.length === 1 ? terms[0] : calls.operation("add", terms);
    }
    case "product":
      return calls.operation("mul", node.factors.map(write));
    case "fraction":
      return calls.operation("div", [node.over, node.under].map(write));
    case "power":
      return calls.operation("pow", [write(node.base), writeInfix(node.exponent, PLAIN)]);
    case "function":
      return calls.operation(node.name, node.args.map(write));
    default:
      return calls.other(node);
  }
}
