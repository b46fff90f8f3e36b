// Results as one expression for a computer algebra system, with the definitions of the symbols in it.
import { mapChildren, type Node, product, symbol, variable } from "../layout/display-tree.js";
import { PLAIN, type Syntax, writeCall, writeComparisons, writeInfix } from "../print/infix.js";
import { asciiName, capitalised } from "../print/printed-names.js";
import { among, contains, type Formula, mapFormula, type Naming, withSafeNames } from "./exported-formula.js";
import { factorsOf } from "./factors.js";
import { type Definition, definitionsFor } from "./symbol-definitions.js";

type Pair = readonly [test: string, value: string];

export interface System {
  readonly syntax: Syntax;
  readonly noValue: string;
  readonly all: (tests: readonly string[]) => string;
  /** The value of the first pair whose test holds, or else 0. */
  readonly choose: (pairs: readonly Pair[]) => string;
}

/** The name of a node that stands for its second argument, but for 0 if its first is 0. */
export const UNLESS_ZERO = "unless zero";

export const hasSymbol = (node: Node) => contains(node, ({ type }) => type === "symbol");
const hasVariable = (node: Node) => contains(node, ({ type }) => type === "variable");

/** In a sum, a symbol that is 0 makes its term 0 even at a pole. Roots and phases always have some value here. */
function guardingPoles(node: Node, isTerm = false): Node {
  if (node.type === "summation") return { ...node, body: guardingPoles(node.body, true) };
  const guarded = mapChildren(node, (child) =>
    guardingPoles(child, node.type === "sum" && (isTerm || node.terms.length > 1)),
  );
  if (!isTerm || node.type === "sum") return guarded;
  const factors = factorsOf(guarded);
  const symbols = factors.filter(({ base, exponent }) => exponent > 0 && hasSymbol(base));
  const canBeInfinite = (part: Node) =>
    (part.type === "fraction" && hasVariable(part.under)) || (part.type === "function" && part.name === "factorial");
  if (symbols.length === 0 || !contains(node, canBeInfinite)) return guarded;
  return symbol(UNLESS_ZERO, product(symbols.map(({ base }) => base)), guarded);
}

/** The value alone, if nothing guards it. */
export function writeExpression(formula: Formula, { syntax: own, noValue, all, choose }: System): string {
  const syntax: Syntax = {
    ...own,
    symbol: (name, args) =>
      name === UNLESS_ZERO
        ? `(${choose([[own.compare(args[0], "!=", "0"), args[1]]])})`
        : (own.symbol ?? writeCall)(name, args),
  };
  const { undefinedWhere, conditions, branches } = formula;
  const pairs = [
    ...undefinedWhere.map((when) => ({ when, value: noValue })),
    ...branches.map(({ when, value }) => ({ when: [...conditions, ...when], value: writeInfix(value, syntax) })),
  ];
  if (pairs[0].when.length === 0) return pairs[0].value;
  const always = own.compare("0", "==", "0");
  return choose(
    pairs.map(({ when, value }) => [when.length > 0 ? all(writeComparisons(when, syntax)) : always, value]),
  );
}

interface SystemNaming extends Naming {
  /** Whether a variable may have the name of a symbol. */
  readonly allowsSymbolNames?: boolean;
}

/** The formula and its symbols under safe names. A symbol's names differ from all that its arguments can hold. */
export function named(formula: Formula, naming: SystemNaming, adapt?: (definition: Definition) => Definition) {
  const definitions = definitionsFor(formula, adapt);
  const isSymbol = (name: string) => !naming.allowsSymbolNames && definitions.some((own) => own.name === name);
  const main = withSafeNames(mapFormula(formula, guardingPoles), {
    ...naming,
    isReserved: (name) => isSymbol(name) || naming.isReserved(name),
  });
  const symbols: Definition[] = [];
  for (const definition of definitions.reverse()) {
    const isTaken = (name: string) =>
      [main, ...symbols].some(
        ({ variables, branches }) =>
          variables.includes(name) ||
          branches.some(({ value }) => contains(value, (node) => node.type === "summation" && node.index === name)),
      );
    const isReserved = (name: string) => isTaken(name) || naming.isReserved(name);
    symbols.push({ ...definition, ...withSafeNames(definition, { ...naming, isReserved }) });
  }
  return { main, symbols };
}

export const conjunction = (tests: readonly string[]) => (tests.length === 1 ? tests[0] : writeCall("And", tests));

/** Mathematica's own functions, with the positions of the arguments in their lists. */
const MATHEMATICA_SYMBOLS: Readonly<Record<string, readonly [string, string]>> = {
  w3f: ["ThreeJSymbol", "{0, 3}, {1, 4}, {2, 5}"],
  cg: ["ClebschGordan", "{0, 1}, {2, 3}, {4, 5}"],
  w6f: ["SixJSymbol", "{0, 1, 2}, {3, 4, 5}"],
};

export function writeMathematica(formula: Formula): string {
  const system: System = {
    syntax: {
      ...PLAIN,
      pi: "Pi",
      apply: (name, args) => `${capitalised(name)}[${args.join(", ")}]`,
      symbol: (name, args) => {
        const own = Object.values(MATHEMATICA_SYMBOLS).find(([builtIn]) => builtIn === name);
        return `${name}[${own ? own[1].replace(/\d/g, (position) => args[Number(position)]) : args.join(", ")}]`;
      },
      summation: (body, index, from, to) => `Sum[${body}, {${index}, ${from}, ${to}}]`,
    },
    noValue: "Indeterminate",
    all: (tests) => tests.join(" && "),
    choose: (pairs) => `Piecewise[{${pairs.map(([test, value]) => `{${value}, ${test}}`).join(", ")}}, 0]`,
  };
  const naming: Naming = {
    // Every built-in name starts with a capital.
    isReserved: (name) => /^[CDEIKNO]$|^[A-Z][A-Za-z]/.test(name),
    spell: (name) => asciiName(name).replaceAll("_", ""),
    vary: (name) => `v${name}`,
  };
  const { main, symbols } = named(formula, naming, (definition) => {
    const builtIn = MATHEMATICA_SYMBOLS[definition.name]?.[0];
    const value = builtIn && symbol(builtIn, ...definition.variables.map(variable));
    return value ? { ...definition, branches: [{ when: [], value }] } : definition;
  });
  // If holds a built-in symbol back until its rules are known to hold: it complains where they fail.
  const held: System = { ...system, choose: ([[test, value]]) => `If[${test}, ${value}, 0]` };
  return symbols.reduce(
    (text, own) =>
      `With[{${own.name} = Function[{${own.variables.join(", ")}}, ${writeExpression(own, held)}]}, ${text}]`,
    writeExpression(main, system),
  );
}

export function writeMaple(formula: Formula): string {
  const system: System = {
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
    noValue: "undefined",
    all: conjunction,
    choose: (pairs) => `piecewise(${pairs.map(([test, value]) => `${test}, ${value}, `).join("")}0)`,
  };
  const { main, symbols } = named(formula, { isReserved: (name) => /^[DIO]$|^[A-Za-z]{2}(?!.*_$)/.test(name) });
  return symbols.reduce(
    (text, own) => `eval(${text}, ${own.name} = ((${own.variables.join(", ")}) -> ${writeExpression(own, system)}))`,
    writeExpression(main, system),
  );
}

const mathjsNaming = (): SystemNaming => ({
  allowsSymbolNames: true,
  spell: (name) => (/^[\wΑ-ω]+$/.test(name) ? name : asciiName(name)),
  isReserved: among(
    "mod to in and xor or not end true false null undefined NaN Infinity pi sqrt factorial abs min max sum map range",
  ),
});

/** The names of the variables in a mathjs scope. */
export const mathjsNames = (formula: Formula): readonly string[] => withSafeNames(formula, mathjsNaming()).variables;

/** A definition would make the value a list of results, so each symbol is written out in place. */
export function writeMathjs(formula: Formula): string {
  const { main, symbols } = named(formula, mathjsNaming());
  const systemWith = (values: ReadonlyMap<string, string>): System => ({
    syntax: {
      ...PLAIN,
      variable: (name) => values.get(name) ?? name,
      symbol: (name, args) => {
        const [own] = symbols.filter((definition) => definition.name === name);
        const bracketed = args.map((arg) => (/\W/.test(arg) ? `(${arg})` : arg));
        return `(${writeExpression(own, systemWith(new Map(own.variables.map((own, i) => [own, bracketed[i]]))))})`;
      },
      summation: (body, index, from, to) =>
        `(${to} < ${from} ? 0 : sum(map(range(${from}, ${to}, 1, true), term_of_${index}(${index}) = ${body})))`,
    },
    noValue: "NaN",
    all: (tests) => tests.join(" and "),
    choose: (pairs) => `${pairs.map(([test, value]) => `(${test}) ? ${value} : `).join("")}0`,
  });
  return writeExpression(main, systemWith(new Map()));
}
