import { PLAIN, type Syntax } from "../print/infix.js";
import { among, type Language, type Program } from "./languages.js";

/** The name of every generated function. */
const NAME = "wigner";

/** The helpers, each as its name and lines, that the code calls directly or through another. */
function helpersFor(code: string, helpers: readonly (readonly [name: string, lines: readonly string[]])[]): string[] {
  return helpers.filter(([name]) => code.includes(`${name}(`)).flatMap(([, lines]) => lines);
}

/** A guard for the conditions, then a return for each case. Variables off the half-integers fail the guard too. */
function statements(
  { variables, conditions, branches }: Program,
  spell: {
    and: string;
    isHalfInteger: (name: string) => string;
    unless: (test: string) => string;
    when: (test: string, value: string) => string;
    give: (value: string) => string;
    zero: string;
  },
): string[] {
  const guards = [variables.map(spell.isHalfInteger), conditions].filter((tests) => tests.length > 0);
  const returns = branches.map(({ when, value }) =>
    when.length > 0 ? spell.when(when.join(spell.and), value) : spell.give(value),
  );
  const fallsThrough = branches.every(({ when }) => when.length > 0);
  return [
    ...guards.map((tests) => spell.unless(tests.join(spell.and))),
    ...returns,
    ...(fallsThrough ? [spell.give(spell.zero)] : []),
  ];
}

const indent = (lines: readonly string[], by: string): string[] => lines.map((line) => by + line);

function curlyStatements(program: Program, isHalfInteger: (name: string) => string): string[] {
  return statements(program, {
    and: " && ",
    isHalfInteger,
    unless: (test) => `if (!(${test})) return 0;`,
    when: (test, value) => `if (${test}) return ${value};`,
    give: (value) => `return ${value};`,
    zero: "0",
  });
}

export const JAVASCRIPT: Language = {
  syntax: {
    ...PLAIN,
    pi: "Math.PI",
    power: "Math.pow",
    phase: (exponent) => `phase(${exponent})`,
    apply: (name, args) => PLAIN.apply(name, args).replace(/^(?!mod\(|logFactorial\()/, "Math."),
    summation: (body, index, from, to) => `sum((${index}) => ${body}, ${from}, ${to})`,
    compare: (left, relation, right) => `${left} ${relation.replace(/^[=!]=/, "$&=")} ${right}`,
  },
  isReserved:
    among(`await break case catch class const continue debugger default delete do else enum export extends false finally for
    function if implements import in instanceof interface let new null package private protected public return static super switch
    this throw true try typeof var void while with yield arguments eval undefined NaN Infinity Math Number phase mod sum logFactorial ${NAME}`),
  assemble: (program) => {
    const body = curlyStatements(program, (name) => `Number.isInteger(2*${name})`);
    const helpers = helpersFor(body.join(), [
      ["phase", ["const phase = (n) => (n % 2 === 0 ? 1 : -1);"]],
      ["mod", ["const mod = (x, n) => ((x % n) + n) % n;"]],
      [
        "logFactorial",
        ["const logFactorial = (n) => { let total = 0; for (; n > 1; n--) total += Math.log(n); return total; };"],
      ],
      [
        "sum",
        ["const sum = (term, k, last) => { let total = 0; for (; k <= last; k++) total += term(k); return total; };"],
      ],
    ]);
    return [`function ${NAME}(${program.variables.join(", ")}) {`, ...indent([...helpers, ...body], "  "), "}"].join(
      "\n",
    );
  },
};

const PYTHON_KEYWORDS = `False None True and as assert async await break class continue def del elif else except finally for from
  global if import in is lambda nonlocal not or pass raise return try while with yield`;

/** Works in fractions, with roots to 256 bits, so that no sum loses digits and no factorial overflows. */
export const PYTHON: Language = {
  syntax: {
    ...PLAIN,
    pi: "Fraction(math.pi)",
    power: "**",
    phase: (exponent) => `phase(${exponent})`,
    apply: (name, args) => (name === "mod" ? `(${args[0]}) % ${args[1]}` : PLAIN.apply(name, args)),
    summation: (body, index, from, to) => `sum((${body} for ${index} in steps(${from}, ${to})), Fraction(0))`,
    exactNumerator: (numerator) => `Fraction(${numerator})`,
  },
  isReserved: among(
    `${PYTHON_KEYWORDS} math Fraction float int abs min max sum range sqrt factorial phase steps ${NAME}`,
  ),
  assemble: (program) => {
    const body = statements(program, {
      and: " and ",
      isHalfInteger: (name) => `2*${name} % 1 == 0`,
      unless: (test) => `if not (${test}):\n        return 0.0`,
      when: (test, value) => `if ${test}:\n        return float(${value})`,
      give: (value) => `return float(${value})`,
      zero: "0",
    });
    const helpers = helpersFor(body.join(), [
      ["phase", ["def phase(n):", "    return Fraction(-1 if n % 2 else 1)"]],
      ["factorial", ["def factorial(n):", "    return Fraction(math.factorial(int(n)))"]],
      [
        "sqrt",
        ["def sqrt(x):", "    return Fraction(math.isqrt(x.numerator*x.denominator << 512), x.denominator << 256)"],
      ],
      [
        "steps",
        ["def steps(first, last):", "    return (Fraction(first) + k for k in range(math.floor(last - first) + 1))"],
      ],
    ]);
    const conversions = program.variables.map((name) => `${name} = Fraction(${name})`);
    const head = [
      "import math",
      "from fractions import Fraction",
      "",
      "",
      `def ${NAME}(${program.variables.join(", ")}):`,
    ];
    return [...head, ...indent([...helpers, ...conversions, ...body], "    ")].join("\n");
  },
};

const C_FUNCTIONS: Readonly<Record<string, string>> = {
  sqrt: "sqrtl",
  abs: "fabsl",
  exp: "expl",
  min: "fminl",
  max: "fmaxl",
};

const C_SYNTAX: Syntax = {
  ...PLAIN,
  integer: (digits) => `${digits}.0L`,
  pi: "acosl(-1.0L)",
  power: "powl",
  phase: (exponent) => `(fmodl(${exponent}, 2) == 0 ? 1 : -1)`,
  apply: (name, args) => {
    if (name === "logFactorial") return `lgammal(${args[0]} + 1)`;
    if (name === "mod") return `fmodl(fmodl(${args[0]}, ${args[1]}) + ${args[1]}, ${args[1]})`;
    return args.length === 1
      ? `${C_FUNCTIONS[name]}(${args[0]})`
      : args.reduce((a, b) => `${C_FUNCTIONS[name]}(${a}, ${b})`);
  },
};

/** C has no sum inside an expression, so each becomes a function of the variables and indices that it mentions. */
export function languageC(): Language {
  const sums: string[] = [];
  const marker = (number: number) => `${NAME}_sum${number}`;
  return {
    syntax: {
      ...C_SYNTAX,
      summation: (body, index, from, to) => {
        const name = marker(sums.length + 1);
        const words = `${body} ${from} ${to}`.replace(/\d+\.0L/g, "").match(/\b[A-Za-z]\w*\b(?!\()/g) ?? [];
        const free = [...new Set(words)].filter((word) => word !== index);
        sums.push(
          [
            `static long double ${name}(${free.map((word) => `long double ${word}`).join(", ") || "void"}) {`,
            "  long double total = 0;",
            `  for (long double ${index} = ${from}; ${index} <= ${to}; ${index}++) total += ${body};`,
            "  return total;",
            "}\n",
          ].join("\n"),
        );
        return `${name}(${free.join(", ")})`;
      },
    },
    // Capitals with an underscore or of some length may be macros of math.h.
    isReserved: (name) =>
      /^(M_|FP_|HUGE_|MATH_|wigner_sum)(?!.*_$)/.test(name) ||
      among(`auto break case char const continue default do double else enum extern float for goto if inline int long register restrict
        return short signed sizeof static struct switch typedef union unsigned void volatile while asm typeof bool true false linux unix
        NAN INFINITY MAXFLOAT math_errhandling I total sqrtl fabsl expl fminl fmaxl powl fmodl lgammal acosl ${NAME}`)(
        name,
      ),
    assemble: (program) => {
      const parameters = program.variables.map((name) => `double ${name}`).join(", ") || "void";
      const body = curlyStatements(program, (name) => `fmodl(2*${name}, 1) == 0`);
      return ["#include <math.h>\n", ...sums, `double ${NAME}(${parameters}) {`, ...indent(body, "  "), "}"].join("\n");
    },
  };
}
