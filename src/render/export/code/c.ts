import type { Node } from "../../layout/display-tree.js";
import { PLAIN, type Syntax, writeCall, writeInfix } from "../../print/infix.js";
import { among, type Formula } from "../exported-formula.js";
import { compiledFunction, type WideFunction } from "./compiled-function.js";
import { curlyReturn, helpersFor, indented } from "./function-body.js";
import { C_HELPERS } from "./helpers/c-helpers.js";
import { isTemporary, type Statement } from "./statements.js";
import { writeCalls } from "./wide-formula.js";

const RESERVED = `auto break case char const continue default do double else enum extern float for goto if inline int long
  register restrict return short signed sizeof static struct switch typedef union unsigned void volatile while asm typeof
  bool true false linux unix i386 alignas alignof constexpr nullptr NAN INFINITY MAXFLOAT NULL math_errhandling I
  sqrt fabs fmin fmax pow fmod acos wigner`;

function doubleSyntax(): Syntax {
  return {
    ...PLAIN,
    integer: (digits) => `${digits}.0`,
    pi: "acos(-1.0)",
    power: "pow",
    phase: (exponent) => `(fmod(${exponent}, 2) == 0 ? 1.0 : -1.0)`,
    apply: (name, args) => {
      if (name === "mod")
        return args[1] === "1.0"
          ? `fmod(${args[0]}, 1)`
          : `fmod(fmod(${args[0]}, ${args[1]}) + ${args[1]}, ${args[1]})`;
      const own = name === "sqrt" ? name : `f${name}`;
      return args.length === 1 ? `${own}(${args[0]})` : args.reduce((a, b) => `${own}(${a}, ${b})`);
    },
  };
}

const double = (node: Node) => writeInfix(node, doubleSyntax());

function wide(node: Node): string {
  return writeCalls(node, {
    operation: (name, operands) =>
      writeCall(`w_${name}`, name === "add" || name === "mul" ? [String(operands.length), ...operands] : operands),
    other: (leaf) =>
      leaf.type === "symbol" ? writeCall(`w_${leaf.name}`, [...leaf.args.map(double), "w_n"]) : double(leaf),
  });
}

function writeStatement(statement: Statement): string[] {
  if (statement.type !== "loop")
    return [`${statement.name} = ${(statement.type === "wide" ? wide : double)(statement.value)};`];
  const { index, from, to, total, body } = statement;
  return [
    `for (${index} = ${double(from)}; ${index} <= ${double(to)} && ${total}.size < 1e25; ${index}++) {`,
    ...indented(body.flatMap(writeStatement)),
    "}",
  ];
}

function writeFunction(own: WideFunction, isPart: boolean): string {
  const { name, parameters, rules, temporaries, indices, statements, value } = own;
  const declared = isPart ? ["const double *w_x"] : parameters.map((parameter) => `double ${parameter}`);
  const doubles = [...(isPart ? parameters.map((parameter, i) => `${parameter} = w_x[${i}]`) : []), ...indices];
  const body = [
    ...(doubles.length > 0 ? [`double ${doubles.join(", ")};`] : []),
    ...(temporaries.length > 0 ? [`w_wide ${temporaries.join(", ")};`] : []),
    ...(rules.length > 0 ? [curlyReturn({ tests: rules, isNegated: true, value: "w_zero(-1e60, w_n)" })] : []),
    ...statements.flatMap(writeStatement),
    `return ${wide(value)};`,
  ];
  return [`static w_wide ${writeCall(`w_${name}`, [...declared, "int w_n"])} {`, ...indented(body), "}"].join("\n");
}

/** C99. All that it defines besides `wigner` is static, and starts with w_. */
export function writeC(formula: Formula): string {
  const isKeyword = among(RESERVED);
  // Capitals with an underscore may be macros of math.h.
  const isReserved = (name: string) =>
    isKeyword(name) || isTemporary(name) || /^(M_|FP_|HUGE_|MATH_|w_|W_|va_)(?!.*_$)/.test(name);
  const { variables, clauses, symbols, parts } = compiledFunction(
    formula,
    { isReserved },
    {
      syntax: doubleSyntax(),
      zero: "0",
      noValue: "NAN",
      literal: (text) => (/[.e]/.test(text) ? text : `${text}.0`),
      rounding: (helper, part, parameters) => `w_${helper}(w_${part}, (double[]){${parameters.join(", ") || "0"}})`,
    },
  );
  const head = `double wigner(${variables.map((name) => `double ${name}`).join(", ") || "void"}) {`;
  const functions = [
    ...symbols.map((own) => writeFunction(own, false)),
    ...parts.map((own) => writeFunction(own, true)),
    [head, ...indented(clauses.map(curlyReturn)), "}"].join("\n"),
  ];
  if (parts.length === 0) return `#include <math.h>\n\n${functions.join()}`;
  const helpers = helpersFor(functions.join(), C_HELPERS, /^static \w+ (\w+)/m);
  return ["#include <math.h>\n#include <stdarg.h>", helpers.join("\n"), ...functions].join("\n\n");
}
