// Python's fractions keep every linear form and polynomial exact. Wide numbers are needed only for factorials, for
// symbols and for sums of roots.
import { childrenOf, mapChildren, type Node, symbol } from "../../layout/display-tree.js";
import { PLAIN, type Syntax, writeCall, writeInfix } from "../../print/infix.js";
import { pythonInteger } from "../sympy.js";
import { among, contains, type Formula, nodesOf, withSafeNames } from "../exported-formula.js";
import { definitionsFor } from "../symbol-definitions.js";
import { helpersFor, indented } from "./function-body.js";
import { FRACTION_HELPERS, WIDE_HELPERS } from "./helpers/python-helpers.js";
import { type Clause, clausesOf, differenceOf, forCode, halfIntegerClauses, type Test } from "./plan.js";

const RESERVED = `False None True and as assert async await break class continue def del elif else except finally for
  from global if import in is lambda nonlocal not or pass raise return try while with yield
  math Fraction float int abs min max sum range sqrt factorial phase wigner`;
const WIDE_NAMES = "Wide total pi attempts evaluate sign_of len next isinstance staticmethod";
const INDENT = "    ";
/** Python compiles a chain of terms by recursion, so long ones are bracketed in runs. */
const MAX_CHAIN = 100;
/** A longer exact value is given as a float. */
const MAX_EXACT_LENGTH = 400;

const isIrrational = (node: Node): boolean => node.type === "pi" || (node.type === "function" && node.name === "sqrt");

function needsWide(node: Node): boolean {
  if (node.type === "symbol" || node.type === "summation") return true;
  if (node.type === "function" && node.name === "factorial") return true;
  const canCancel = node.type === "sum" && node.terms.length > 1 && contains(node, isIrrational);
  return canCancel || childrenOf(node).some(needsWide);
}

function inRuns(node: Node): Node {
  if (node.type !== "sum" || node.terms.length <= MAX_CHAIN) return mapChildren(node, inRuns);
  const terms = Array.from({ length: Math.ceil(node.terms.length / MAX_CHAIN) }, (_, i) => ({
    isNegative: false,
    node: { type: "sum", terms: node.terms.slice(i * MAX_CHAIN, (i + 1) * MAX_CHAIN) } as const,
  }));
  return inRuns({ type: "sum", terms });
}

/** Beside a symbol, a division by 0 must not raise an error: the symbol may be 0 too. */
function withWideDivisors(node: Node): Node {
  const own = mapChildren(node, withWideDivisors);
  const isExposed = own.type === "fraction" && contains(own.under, ({ type }) => type === "variable");
  return isExposed ? { ...own, under: symbol("Wide.of", own.under) } : own;
}

export function writePython(source: Formula): string {
  const coded = forCode(source);
  const definitions = definitionsFor(coded);
  const [{ value: first }] = coded.branches;
  const isLong = () => needsWide(first) || writeInfix(first, PLAIN).length > MAX_EXACT_LENGTH;
  const rounded = coded.rounded && isLong() ? coded.rounded() : undefined;
  const isWide = rounded === undefined && nodesOf(coded).some(needsWide);
  const names = [RESERVED, isWide ? WIDE_NAMES : "", ...definitions.map(({ name }) => name)];
  const formula = withSafeNames(coded, { isReserved: among(names.join(" ")) });
  const syntax: Syntax = {
    ...PLAIN,
    integer: pythonInteger,
    pi: isWide ? "pi()" : "Fraction(math.pi)",
    power: "**",
    phase: (exponent) => `phase(${exponent})`,
    apply: (name, args) => (name === "mod" ? `(${args[0]}) % ${args[1]}` : writeCall(name, args)),
    summation: (body, index, from, to) => `total(lambda ${index}: ${body}, ${from}, ${to})`,
    exactNumerator: (numerator) => `Fraction(${numerator})`,
  };
  const write = (node: Node) => writeInfix(inRuns(definitions.length > 0 ? withWideDivisors(node) : node), syntax);
  const writeTest = (test: Test) => {
    const isRounded = (node: Node) =>
      needsWide(node) || contains(node, (part) => isIrrational(part) || part.type === "phase");
    return isWide && isRounded(differenceOf(test))
      ? `sign_of(lambda: ${write(differenceOf(test))}) ${test.relation} 0`
      : `${write(test.left)} ${test.relation} ${write(test.right)}`;
  };
  const statement = ({ tests, isNegated }: Clause, value: string) => {
    const all = tests.map(writeTest).join(" and ");
    return all === "" ? `return ${value}` : `if ${isNegated ? `not (${all})` : all}:\n${INDENT}return ${value}`;
  };
  const valueOf = ({ result }: Clause) => {
    if (typeof result === "string") return result === "zero" ? "0.0" : "math.nan";
    if (rounded !== undefined) return Number.isFinite(rounded) ? `float(${rounded})` : "math.nan";
    return isWide ? `evaluate(lambda: ${write(result)})` : `float(${write(result)})`;
  };
  const clauses = [...halfIntegerClauses(formula), ...clausesOf(formula)];
  const body = [
    ...formula.variables.map((name) => `${name} = Fraction(${name})`),
    ...clauses.map((clause) => statement(clause, valueOf(clause))),
    ...(clauses.every(({ tests }) => tests.length > 0) ? ["return 0.0"] : []),
  ];
  const symbols = definitions.map((definition) => {
    const [rules] = clausesOf(definition);
    const lines = [statement(rules, "Wide(0, 0, -1e60)"), `return Wide.of(${write(definition.branches[0].value)})`];
    return [`def ${writeCall(definition.name, definition.variables)}:`, ...indented(lines, INDENT)].join("\n");
  });
  const helpers = helpersFor([...body, ...symbols].join(), isWide ? WIDE_HELPERS : FRACTION_HELPERS, /^def (\w+)/m);
  return [
    "import math\nfrom fractions import Fraction\n\n",
    `def ${writeCall("wigner", formula.variables)}:`,
    ...indented([...helpers, ...symbols, ...body], INDENT),
  ].join("\n");
}
