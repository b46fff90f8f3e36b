import type { Display } from "../layout/display.js";
import { PLAIN, type Syntax, writeComparisons, writeInfix } from "../print/infix.js";
import { asciiName, capitalised } from "../print/printed-names.js";
import { childrenOf, type Condition, type Node } from "../layout/display-tree.js";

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
  /** The name in the characters that the language allows; ASCII letters, digits and underscores unless given. */
  readonly spell?: (name: string) => string;
  /** Another name to try, for one that is reserved or taken; it gets an underscore unless given. */
  readonly vary?: (name: string) => string;
  readonly assemble: (program: Program) => string;
}

export function among(words: string): (name: string) => boolean {
  return (name) => ` ${words.replace(/\s+/g, " ")} `.includes(` ${name} `);
}

function indicesIn(node: Node): string[] {
  return [...(node.type === "summation" ? [node.index] : []), ...childrenOf(node).flatMap(indicesIn)];
}

/** Gives each variable a name that the language allows. Those that need no change keep theirs. */
function safeNames(
  names: readonly string[],
  { isReserved, spell = asciiName, vary = (name) => `${name}_` }: Language,
): Map<string, string> {
  const safe = new Map(names.filter((name) => spell(name) === name && !isReserved(name)).map((name) => [name, name]));
  for (const name of names.filter((other) => !safe.has(other))) {
    let candidate = spell(name);
    while (isReserved(candidate) || [...safe.values()].includes(candidate)) candidate = vary(candidate);
    safe.set(name, candidate);
  }
  return safe;
}

export function writeProgram(
  { conditions, branches }: Display,
  variables: readonly string[],
  language: Language,
): string {
  const sides = (condition: Condition) => (condition.type === "comparison" ? condition.sides : []);
  const nodes = [
    ...conditions.flatMap(sides),
    ...branches.flatMap(({ when, value }) => [...when.flatMap(sides), value]),
  ];
  const names = safeNames([...new Set([...variables, ...nodes.flatMap(indicesIn)])], language);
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

export const SYMPY: Language = {
  syntax: {
    ...PLAIN,
    power: "**",
    apply: (name, args) => `${name === "sqrt" || name === "factorial" ? name : capitalised(name)}(${args.join(", ")})`,
    // SymPy's Sum turns round where its bounds cross by more than one.
    summation: (body, index, from, to, isInner) =>
      `Sum(${body}, (${index}, ${from}, ${isInner ? `Max(${from} - 1, ${to})` : to}))`,
    compare: (left, relation, right) =>
      relation === "==" || relation === "!="
        ? `${relation === "==" ? "Eq" : "Ne"}(${left}, ${right})`
        : `${left} ${relation} ${right}`,
    exactNumerator: (numerator) => `S(${numerator})`,
  },
  // sympify reads many words as functions, and these capitals as constants. Symbol("I") keeps the user's name.
  spell: (name) => (/^(?!E1$|[EINOQS]$)[A-Za-z][\d_]*$/.test(name) ? name : `Symbol(${JSON.stringify(name)})`),
  isReserved: () => false,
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
  spell: (name) => asciiName(name).replaceAll("_", ""),
  vary: (name) => `v${name}`,
  assemble: piecewise(
    (tests) => tests.join(" && "),
    (pairs) => `Piecewise[{${pairs.map(([test, value]) => `{${value}, ${test}}`).join(", ")}}, 0]`,
  ),
};

export const MAPLE: Language = {
  syntax: {
    ...PLAIN,
    pi: "Pi",
    congruence: (value, modulus, remainder) =>
      `frac(${modulus === 1 ? value : `(${value} - ${remainder})/${modulus}`}) = 0`,
    // Unlike sum, add takes half-integer bounds, and gives 0 where they cross.
    summation: (body, index, from, to) => `%add(${body}, ${index} = ${from} .. ${to})`,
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
  spell: (name) => (/^[\wΑ-ω]+$/.test(name) ? name : asciiName(name)),
  isReserved: among(
    "mod to in and xor or not end true false null undefined NaN Infinity pi sqrt factorial abs min max sum map range",
  ),
  assemble: piecewise(
    (tests) => tests.join(" and "),
    (pairs) => `${pairs.map(([test, value]) => `(${test}) ? ${value} : `).join("")}0`,
  ),
};
