import { apply, integer, mapChildren, type Node, product, rational, sum, symbol } from "../layout/display-tree.js";
import { PLAIN, writeCall, writeInfix } from "../print/infix.js";
import { capitalised } from "../print/printed-names.js";
import { conjunction, hasSymbol, named, type System, UNLESS_ZERO, writeExpression } from "./algebra-systems.js";
import { testsOf } from "./code/plan.js";
import { type Formula, mapFormula } from "./exported-formula.js";
import { factorsOf } from "./factors.js";
import type { Definition } from "./symbol-definitions.js";

/** Python reads at most 4,300 decimal digits as an integer, but any number of hexadecimal ones. */
export const pythonInteger = (digits: string): string =>
  digits.length > 4000 ? `0x${BigInt(digits).toString(16)}` : digits;

const minus = (a: Node, b: Node): Node =>
  sum([
    { isNegative: false, node: a },
    { isNegative: true, node: b },
  ]);

/** SymPy's Sum turns round where its bounds cross by more than one, and needs them to differ by an integer. */
function withSympyBounds(node: Node, isInner = false): Node {
  if (node.type !== "summation") return mapChildren(node, (child) => withSympyBounds(child, isInner));
  const { from, to } = node;
  const body = withSympyBounds(node.body, true);
  if (!hasSymbol(node.body)) return { ...node, body, to: isInner ? apply("max", minus(from, integer(1)), to) : to };
  const steps = apply("max", rational(-1, 1), symbol("floor", minus(to, from)));
  return { ...node, body, to: sum([from, steps].map((term) => ({ isNegative: false, node: term }))) };
}

/** 1 where a symbol's rules hold, and 0 elsewhere. SymPy takes minutes over a few Piecewise in one Sum. */
function indicatorOf({ conditions }: Definition): Node {
  return product(
    testsOf(conditions).map(({ left, relation, right }) =>
      relation === "==" ? symbol("KroneckerDelta", left, right) : symbol("Heaviside", minus(right, left), integer(1)),
    ),
  );
}

/** A factorial that is finite also where the rules fail. Those inside a sum are never reached there. */
function withFiniteFactorials(node: Node): Node {
  if (node.type === "summation") return node;
  const isFactorial = node.type === "function" && node.name === "factorial";
  return isFactorial ? apply("factorial", apply("abs", node.args[0])) : mapChildren(node, withFiniteFactorials);
}

/** Guards a pole by the rules of the symbols beside it, since SymPy cannot tell whether a Sum is 0. */
function guardedByRules(node: Node, symbols: readonly Definition[]): Node {
  const own = mapChildren(node, (child) => guardedByRules(child, symbols));
  if (own.type !== "symbol" || own.name !== UNLESS_ZERO) return own;
  const indicators = factorsOf(own.args[0]).flatMap(({ base }) => {
    const definition = base.type === "symbol" && symbols.find(({ name }) => name === base.name);
    if (!definition) return [];
    const put = (part: Node): Node =>
      part.type === "variable" ? base.args[definition.variables.indexOf(part.name)] : mapChildren(part, put);
    return [put(indicatorOf(definition))];
  });
  return indicators.length > 0 ? symbol(UNLESS_ZERO, product(indicators), own.args[1]) : own.args[1];
}

export function writeSympy(formula: Formula): string {
  const system: System = {
    syntax: {
      ...PLAIN,
      integer: pythonInteger,
      power: "**",
      apply: (name, args) => writeCall(name === "sqrt" || name === "factorial" ? name : capitalised(name), args),
      summation: (body, index, from, to) => `Sum(${body}, (${index}, ${from}, ${to}))`,
      compare: (left, relation, right) =>
        relation === "==" || relation === "!="
          ? writeCall(relation === "==" ? "Eq" : "Ne", [left, right])
          : `${left} ${relation} ${right}`,
      exactNumerator: (numerator) => `S(${numerator})`,
    },
    noValue: "nan",
    all: conjunction,
    choose: (pairs) => `Piecewise(${pairs.map(([test, value]) => `(${value}, ${test}), `).join("")}(0, True))`,
  };
  const { main, symbols } = named(formula, {
    // sympify reads many words as functions, and these capitals as constants. Symbol("I") keeps the user's name.
    spell: (name) => (/^(?!E1$|[EINOQS]$)[A-Za-z][\d_]*$/.test(name) ? name : `Symbol(${JSON.stringify(name)})`),
    vary: (name) => name.replace(/("\))?$/, "_$1"),
    isReserved: () => false,
  });
  // SymPy's own wigner_6j and the like take only numbers, and raise an error where a selection rule fails.
  const replacements = symbols.map((own) => {
    const value = product([indicatorOf(own), withFiniteFactorials(withSympyBounds(own.branches[0].value))]);
    return `.replace(Function("${own.name}"), Lambda((${own.variables.join(", ")}), ${writeInfix(value, system.syntax)}))`;
  });
  const text = writeExpression(
    mapFormula(main, (node) => withSympyBounds(guardedByRules(node, symbols))),
    system,
  );
  return symbols.length > 0 ? `(${text})${replacements.join("")}` : text;
}
