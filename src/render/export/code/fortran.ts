import { mapChildren, type Node, variable } from "../../layout/display-tree.js";
import { PLAIN, type Syntax, writeCall, writeInfix } from "../../print/infix.js";
import { asciiName } from "../../print/printed-names.js";
import { among, type Formula, type Naming } from "../exported-formula.js";
import { compiledFunction, type WideFunction } from "./compiled-function.js";
import { helpersFor, indented, type WrittenClause } from "./function-body.js";
import { FORTRAN_DECLARATIONS, FORTRAN_HELPERS, FORTRAN_OPERATORS } from "./helpers/fortran-helpers.js";
import { isTemporary, type Statement } from "./statements.js";

const MAX_NAME = 63;
/** Lines are broken before this column; the standard allows 132. */
const MAX_LINE = 120;
/** Tests in one statement, which keeps it well below 255 continuation lines. */
const MAX_TESTS = 24;
const SMALLEST_NORMAL = 2.2250738585072014e-308;

const USE_IEEE = "use, intrinsic :: ieee_arithmetic, only: ieee_value, ieee_quiet_nan";
/** The operators are public so that none counts as unused. */
const PUBLIC = "public :: wigner, operator(+), operator(-), operator(*), operator(/), operator(**)";

function naming(): Naming {
  const isIntrinsic = among("abs acos max min modulo sqrt ieee_value ieee_quiet_nan wigner wigner_module");
  return {
    ignoresCase: true,
    isReserved: (name) => isIntrinsic(name) || isTemporary(name) || /^w_(?!.*_\d*$)/.test(name),
    spell: (name) => asciiName(name).slice(0, MAX_NAME),
    vary: (name, attempt) => (name.length < MAX_NAME ? `${name}_` : `${name.slice(0, MAX_NAME - 8)}_${attempt}`),
  };
}

const double = (node: Node) => writeInfix(node, doubleSyntax());

/** Every number but an exponent is a double, so that no division is one of integers. */
function doubleSyntax(): Syntax {
  return {
    ...PLAIN,
    integer: (digits) => `${digits}d0`,
    pi: "acos(-1d0)",
    power: "**",
    exponent: (digits) => digits,
    phase: (exponent) => `(1 - 2*modulo(${exponent}, 2d0))`,
    apply: (name, args) => writeCall(name === "mod" ? "modulo" : name, args),
    compare: (left, relation, right) => `${left} ${relation.replace("!", "/")} ${right}`,
  };
}

function wide(root: Node): string {
  const call = (node: Node): Node => {
    if (node.type === "function") return variable(writeCall(`w_${node.name}`, node.args.map(wide)));
    if (node.type !== "symbol") return mapChildren(node, call);
    // The digits of a long integer come in pieces, between which a line can break.
    const args = node.args.map((arg) => double(arg).replace(/(?<=^"\d*)\d{60}(?=\d)/g, '$&" // "'));
    return variable(writeCall(`w_${node.name}`, [...args, "w_n"]));
  };
  return writeInfix(call(root), { ...PLAIN, power: "**" });
}

/** A statement as lines that end in &. It breaks after a comma or an operator, and so never within a word. */
function wrapped(line: string): string[] {
  const margin = `${/^ */.exec(line)?.[0]}    `;
  const lines = [""];
  for (const piece of line.split(/(?<=\S |[^*(]\*(?!\*)|[^/ ]\/|\()/)) {
    const isFull = lines[lines.length - 1].length + piece.length > MAX_LINE;
    if (isFull) lines.push(margin + piece);
    else lines[lines.length - 1] += piece;
  }
  return lines.map((text, i) => (i + 1 < lines.length ? `${text.trimEnd()} &` : text));
}

function writeStatement(statement: Statement): string[] {
  if (statement.type !== "loop")
    return [`${statement.name} = ${(statement.type === "wide" ? wide : double)(statement.value)}`];
  const { index, from, to, total, body } = statement;
  return [
    `${index} = ${double(from)}`,
    `do while (${index} <= ${double(to)} .and. ${total}%size < 1d25)`,
    ...indented([...body.flatMap(writeStatement), `${index} = ${index} + 1`]),
    "end do",
  ];
}

const declaration = (type: string, names: readonly string[]) =>
  names.length > 0 ? [`${type} :: ${names.join(", ")}`] : [];

function writeFunction(own: WideFunction, isPart: boolean): string {
  const { name, rules, temporaries, indices, statements, value } = own;
  // A compiler warns of an argument that is never read.
  const parameters = own.parameters.length > 0 ? own.parameters : ["w_unused"];
  const body = [
    ...declaration("double precision, intent(in)", isPart ? ["w_x(:)"] : parameters),
    "integer, intent(in) :: w_n",
    ...declaration("double precision", [...(isPart ? parameters : []), ...indices]),
    ...declaration("type(w_wide)", temporaries),
    ...(isPart ? parameters.map((parameter, i) => `${parameter} = w_x(${i + 1})`) : []),
    ...(rules.length > 0 ? ["w_y = w_zero(-1d60, w_n)", `if (.not. (${rules.join(" .and. ")})) return`] : []),
    ...statements.flatMap(writeStatement),
    `w_y = ${wide(value)}`,
  ];
  const head = writeCall(`w_${name}`, [...(isPart ? ["w_x"] : parameters), "w_n"]);
  return [`pure type(w_wide) function ${head} result(w_y)`, ...indented(body), "end function"].join("\n");
}

function writeChoice(clauses: readonly WrittenClause[]): string[] {
  const short = clauses.flatMap((clause) =>
    clause.isNegated
      ? Array.from({ length: Math.ceil(clause.tests.length / MAX_TESTS) }, (_, i) => ({
          ...clause,
          tests: clause.tests.slice(i * MAX_TESTS, (i + 1) * MAX_TESTS),
        }))
      : [clause],
  );
  if (short.length === 1) return [`wigner = ${short[0].value}`];
  const lines = short.flatMap(({ tests, isNegated, value }, i) => {
    const test = isNegated ? `.not. (${tests.join(" .and. ")})` : tests.join(" .and. ");
    return [tests.length === 0 ? "else" : `${i > 0 ? "else " : ""}if (${test}) then`, `  wigner = ${value}`];
  });
  return [...lines, "end if"];
}

/** Fortran 2008: a pure elemental function, which stands in a module if it needs helpers. */
export function writeFortran(formula: Formula): string {
  const { variables, clauses, symbols, parts } = compiledFunction(formula, naming(), {
    syntax: doubleSyntax(),
    zero: "0",
    noValue: "ieee_value(0d0, ieee_quiet_nan)",
    literal: (text) => {
      if (Math.abs(Number(text)) < SMALLEST_NORMAL) return "0";
      return text.includes("e") ? text.replace("e", "d") : `${text}d0`;
    },
    rounding: (helper, part, parameters) => `w_${helper}(w_${part}, [${parameters.join(", ") || "0d0"}])`,
  });
  const preamble = [USE_IEEE, "implicit none"];
  const main = (head: readonly string[]) => {
    const body = [...head, ...declaration("double precision, intent(in)", variables), ...writeChoice(clauses)];
    const line = `pure elemental double precision function ${writeCall("wigner", variables)}`;
    return [line, ...indented(body), "end function"].join("\n");
  };
  const inModule = () => {
    const functions = [
      main([]),
      ...parts.map((own) => writeFunction(own, true)),
      ...symbols.map((own) => writeFunction(own, false)),
    ];
    const helpers = helpersFor([FORTRAN_OPERATORS, ...functions].join(), FORTRAN_HELPERS, /^pure .*function (\w+)/m);
    return [
      "module wigner_module",
      ...indented([...preamble, "private", PUBLIC, FORTRAN_DECLARATIONS]),
      "contains",
      ...indented([[...functions, ...helpers].join("\n\n")]),
      "end module",
    ];
  };
  const lines = parts.length > 0 ? inModule() : main(preamble).split("\n");
  return lines.flatMap((line) => (line.length <= MAX_LINE || /^ *!/.test(line) ? [line] : wrapped(line))).join("\n");
}
