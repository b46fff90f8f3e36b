import type { Display } from "./display.js";
import { PLAIN, type Syntax, writeComparisons, writeInfix } from "./infix.js";
import { asciiName } from "./names.js";
import { childrenOf, type Node } from "./tree.js";

/** A result in some language, in parts: its variables, and each value with the comparisons that guard it. */
export interface Program {
  readonly variables: readonly string[];
  readonly conditions: readonly string[];
  readonly branches: readonly { readonly when: readonly string[]; readonly value: string }[];
}

export interface Language {
  readonly syntax: Syntax;
  /** Whether a variable cannot have this name. */
  readonly isReserved: (name: string) => boolean;
  /** Where the language allows fewer characters in a name than letters, digits and underscores. */
  readonly respell?: (name: string) => string;
  readonly assemble: (program: Program) => string;
}

export function among(words: string): (name: string) => boolean {
  return (name) => ` ${words.replace(/\s+/g, " ")} `.includes(` ${name} `);
}

function indicesIn(node: Node): string[] {
  return [...(node.type === "summation" ? [node.index] : []), ...childrenOf(node).flatMap(indicesIn)];
}

/** Gives each variable a name that the language allows. Those that need no change keep theirs. */
export function safeNames(
  names: readonly string[],
  { isReserved, respell }: Pick<Language, "isReserved" | "respell">,
): Map<string, string> {
  const spell = (name: string) => respell?.(asciiName(name)) ?? asciiName(name);
  const safe = new Map(names.filter((name) => spell(name) === name && !isReserved(name)).map((name) => [name, name]));
  for (const name of names.filter((other) => !safe.has(other))) {
    let candidate = spell(name);
    const isTaken = () => isReserved(candidate) || [...safe.values()].includes(candidate);
    while (isTaken())
      candidate = respell
        ? `${candidate[0] === "v" ? "" : "v"}${candidate}${candidate[0] === "v" ? "0" : ""}`
        : `${candidate}_`;
    safe.set(name, candidate);
  }
  return safe;
}

export function writeProgram(
  { conditions, branches }: Display,
  variables: readonly string[],
  language: Language,
): string {
  const names = safeNames([...new Set([...variables, ...branches.flatMap(({ value }) => indicesIn(value))])], language);
  const syntax = { ...language.syntax, variable: (name: string) => names.get(name) ?? name };
  return language.assemble({
    variables: variables.map(syntax.variable),
    conditions: writeComparisons(conditions, syntax),
    branches: branches.map(({ when, value }) => ({
      when: writeComparisons(when, syntax),
      value: writeInfix(value, syntax),
    })),
  });
}

/** The value alone if nothing guards it; otherwise `choose` joins pairs of a test and a value, with 0 as the default. */
function piecewise(
  all: (tests: readonly string[]) => string,
  choose: (pairs: readonly (readonly [string, string])[]) => string,
) {
  return ({ conditions, branches }: Program): string => {
    if (branches.length === 1 && conditions.length + branches[0].when.length === 0) return branches[0].value;
    return choose(branches.map(({ when, value }) => [all([...conditions, ...when]), value]));
  };
}

const capitalised = (name: string): string => name[0].toUpperCase() + name.slice(1);

export const PYTHON_KEYWORDS = `False None True and as assert async await break class continue def del elif else except finally for from
  global if import in is lambda nonlocal not or pass raise return try while with yield`;

export const SYMPY: Language = {
  syntax: {
    ...PLAIN,
    power: "**",
    apply: (name, args) => `${name === "sqrt" || name === "factorial" ? name : capitalised(name)}(${args.join(", ")})`,
    // SymPy's Sum needs integer bounds, and turns round where they cross.
    summation: (body, index, from, to) =>
      `Sum(Subs(${body}, ${index}, ${index} + (${from})).doit(deep=False), (${index}, 0, Max(-1, ${to} - (${from}))))`,
    compare: (left, relation, right) =>
      relation === "==" || relation === "!="
        ? `${relation === "==" ? "Eq" : "Ne"}(${left}, ${right})`
        : `${left} ${relation} ${right}`,
    exactNumerator: (numerator) => `S(${numerator})`,
  },
  // sympify reads many words as functions, and these capitals as constants.
  isReserved: (name) => /^[EINOQS]$|^E1$|^[A-Za-z]{2}(?!.*_$)/.test(name) || among(PYTHON_KEYWORDS)(name),
  assemble: piecewise(
    (tests) => (tests.length === 1 ? tests[0] : `And(${tests.join(", ")})`),
    (pairs) => `Piecewise(${pairs.map(([test, value]) => `(${value}, ${test}), `).join("")}(0, True))`,
  ),
};

export const MATHEMATICA: Language = {
  syntax: {
    ...PLAIN,
    pi: "Pi",
    apply: (name, args) => `${capitalised(name)}[${args.join(", ")}]`,
    summation: (body, index, from, to) => `Sum[${body}, {${index}, ${from}, ${to}}]`,
  },
  // Every built-in name starts with a capital.
  isReserved: (name) => /^[CDEIKNO]$|^[A-Z][A-Za-z]/.test(name),
  respell: (name) => name.replaceAll("_", ""),
  assemble: piecewise(
    (tests) => tests.join(" && "),
    (pairs) => `Piecewise[{${pairs.map(([test, value]) => `{${value}, ${test}}`).join(", ")}}, 0]`,
  ),
};

export const MAPLE: Language = {
  syntax: {
    ...PLAIN,
    pi: "Pi",
    apply: (name, args) =>
      name === "mod" ? `(${args[0]} - ${args[1]}*floor((${args[0]})/${args[1]}))` : PLAIN.apply(name, args),
    summation: (body, index, from, to) =>
      `Sum(eval(${body}, ${index} = ${index} + (${from})), ${index} = 0 .. max(-1, ${to} - (${from})))`,
    compare: (left, relation, right) =>
      `${left} ${relation === "==" ? "=" : relation === "!=" ? "<>" : relation} ${right}`,
  },
  isReserved: (name) => /^[DIO]$|^[A-Za-z]{2}(?!.*_$)/.test(name),
  assemble: piecewise(
    (tests) => (tests.length === 1 ? tests[0] : `And(${tests.join(", ")})`),
    (pairs) => `piecewise(${pairs.map(([test, value]) => `${test}, ${value}, `).join("")}0)`,
  ),
};

export const MATHJS: Language = {
  syntax: {
    ...PLAIN,
    summation: (body, index, from, to) =>
      `(${to} < ${from} ? 0 : sum(map(range(${from}, ${to}, 1, true), term_of_${index}(${index}) = ${body})))`,
  },
  isReserved: among(
    "mod to in and xor or not end true false null undefined NaN Infinity pi sqrt factorial abs min max sum map range",
  ),
  assemble: piecewise(
    (tests) => tests.join(" and "),
    (pairs) => `${pairs.map(([test, value]) => `(${test}) ? ${value} : `).join("")}0`,
  ),
};
