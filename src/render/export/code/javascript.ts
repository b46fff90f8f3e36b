import { fraction, integer, mapChildren, type Node, symbol, variable } from "../../layout/display-tree.js";
import { PLAIN, type Syntax, writeCall, writeInfix } from "../../print/infix.js";
import { among, type Formula, withSafeNames } from "../exported-formula.js";
import { type Definition, definitionsFor } from "../symbol-definitions.js";
import { cleared, isExact, type Scope, scopeOf } from "./doubles.js";
import { curlyReturn, type Dialect, helpersFor, indented, writeClauses, writeTests } from "./function-body.js";
import { JAVASCRIPT_HELPERS } from "./helpers/javascript-helpers.js";
import { clausesOf, forCode, rangeOf } from "./plan.js";
import { wideFormula, writeCalls } from "./wide-formula.js";

const KEYWORDS = `await break case catch class const continue debugger default delete do else enum export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield arguments eval undefined NaN Infinity Math
  Number BigInt wigner`;
const OWN_NAMES = `bits factorials phase mod num rounded log2 isKnown add neg mul div pow sqrt factorial sum pi evaluate
  signOf`;

function doubleSyntax(): Syntax {
  return {
    ...PLAIN,
    pi: "Math.PI",
    power: "Math.pow",
    phase: (exponent) => `phase(${exponent})`,
    apply: (name, args) => writeCall(name === "mod" ? name : `Math.${name}`, args),
    compare: (left, relation, right) => `${left} ${relation.replace(/^[=!]=/, "$&=")} ${right}`,
  };
}

function writeWide(root: Node, scope: Scope): string {
  const syntax = doubleSyntax();
  const write = (node: Node): string => writeCalls(node, { operation: writeCall, other });
  const other = (node: Node): string => {
    if (node.type === "integer") return `${node.digits}n`;
    if (node.type !== "summation") {
      // The helpers widen the doubles that they are given.
      return writeInfix(node.type === "symbol" && node.name === "num" ? node.args[0] : node, syntax);
    }
    return `sum((${node.index}) => ${write(node.body)}, ${writeInfix(node.from, syntax)}, ${writeInfix(node.to, syntax)})`;
  };
  return write(wideFormula(root, scope));
}

/** A product in doubles whose polynomials are worked out in BigInt, with $j for 2j. */
function withBigIntegers(root: Node, scope: Scope, doubled: Set<string>): string {
  const syntax: Syntax = {
    ...PLAIN,
    integer: (digits) => `${digits}n`,
    variable: (name) => (doubled.add(name), `$${name}`),
    power: "**",
  };
  // JavaScript refuses -x**2.
  const unsigned = (node: Node): Node =>
    node.type === "sum" && node.terms[0].isNegative
      ? unsigned({ type: "sum", terms: [{ isNegative: false, node: integer(0) }, ...node.terms] })
      : mapChildren(node, unsigned);
  const convert = (node: Node): Node => {
    const own = node.type === "sum" && node.terms.length > 1 && !isExact(node, scope) && cleared(node, 2n);
    if (!own) return mapChildren(node, convert);
    return fraction(symbol("Number", variable(writeInfix(unsigned(own.over), syntax))), integer(own.under));
  };
  return writeInfix(convert(root), doubleSyntax());
}

function writeSymbol(definition: Definition, dialect: Dialect): string {
  const scope = scopeOf(definition.variables, 1e13);
  const [rules] = clausesOf(definition);
  const body = [
    curlyReturn({ tests: writeTests(rules, scope, dialect), isNegated: true, value: "num(0, -1e60)" }),
    `return ${writeWide(definition.branches[0].value, scope)};`,
  ];
  return [`function ${writeCall(definition.name, definition.variables)} {`, ...indented(body), "}"].join("\n");
}

/** One function, with its helpers inside it and after the formula. */
export function writeJavascript(source: Formula): string {
  const definitions = definitionsFor(forCode(source));
  const isReserved = among([KEYWORDS, OWN_NAMES, ...definitions.map(({ name }) => name)].join(" "));
  const formula = withSafeNames(forCode(source), { isReserved });
  const doubled = new Set<string>();
  let isWide = false;
  const dialect: Dialect = {
    syntax: doubleSyntax(),
    zero: "0",
    noValue: "NaN",
    literal: (text) => text,
    withBigIntegers: (node, scope) => withBigIntegers(node, scope, doubled),
    wide: (node, scope, wanted) => {
      isWide = true;
      return `${wanted === "sign" ? "signOf" : "evaluate"}(() => ${writeWide(node, scope)})`;
    },
  };
  const body = writeClauses(formula, rangeOf(formula), dialect).map(curlyReturn);
  if (doubled.size > 0) {
    const conversions = [...doubled].sort().map((name) => `$${name} = BigInt(2*${name})`);
    body.splice(
      body.findIndex((line) => line.includes("$")),
      0,
      `const ${conversions.join(", ")};`,
    );
  }
  const symbols = definitions.map((definition) => writeSymbol(definition, dialect));
  const helpers = helpersFor([...body, ...symbols].join(), JAVASCRIPT_HELPERS, /^function (\w+)/m);
  const lines = isWide ? ["let bits, factorials;", ...body, "", ...symbols, ...helpers] : [...body, ...helpers];
  return [`function ${writeCall("wigner", formula.variables)} {`, ...indented(lines), "}"].join("\n");
}
