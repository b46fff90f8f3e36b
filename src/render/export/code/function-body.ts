// What the functions in JavaScript, C and Fortran share: their clauses as text, and the helpers that they need.
import type { Node } from "../../layout/display-tree.js";
import { type Syntax, writeInfix } from "../../print/infix.js";
import { contains, type Formula } from "../exported-formula.js";
import { factorsOf } from "../factors.js";
import { isPlain, type Scope } from "./doubles.js";
import {
  type Clause,
  clausesOf,
  differenceOf,
  halfIntegerClauses,
  halfIntegersOf,
  isPlainTest,
  type Range,
} from "./plan.js";

export interface WrittenClause {
  readonly tests: readonly string[];
  readonly isNegated: boolean;
  readonly value: string;
}

/** How a language writes the parts of a clause. */
export interface Dialect {
  /** For doubles. */
  readonly syntax: Syntax;
  readonly zero: string;
  readonly noValue: string;
  /** A value in plain doubles, if the language has a way of its own, in which polynomials are exact at any size. */
  readonly withBigIntegers?: (node: Node, scope: Scope) => string;
  /** The double nearest to a value that is worked out in wide numbers, or only its sign. */
  readonly wide: (node: Node, scope: Scope, wanted: "value" | "sign") => string;
  /** A double, from the way JavaScript writes it. */
  readonly literal: (text: string) => string;
}

export function writeTests({ tests }: Clause, scope: Scope, { syntax, wide }: Dialect): string[] {
  return tests.map((test) =>
    isPlainTest(test, scope)
      ? syntax.compare(writeInfix(test.left, syntax), test.relation, writeInfix(test.right, syntax))
      : syntax.compare(wide(differenceOf(test), scope, "sign"), test.relation, "0"),
  );
}

const hasVariable = (node: Node) => contains(node, ({ type }) => type === "variable");

function writeValue(node: Node, { rounded }: Formula, scope: Scope, dialect: Dialect): string {
  if (isPlain(node, scope, dialect.withBigIntegers !== undefined)) {
    const text = dialect.withBigIntegers?.(node, scope) ?? writeInfix(node, dialect.syntax);
    const factors = factorsOf(node).filter(({ base, exponent }) => exponent > 0 && base.type !== "phase");
    // A factor 0 beside a negative one makes -0, and adding 0 takes that sign away.
    const canVanish = factors.some(({ base }) => hasVariable(base)) && node.type !== "variable";
    return canVanish ? `${text} + ${dialect.zero}` : text;
  }
  const value = rounded?.();
  if (value === undefined) return dialect.wide(node, scope, "value");
  return Number.isFinite(value) ? dialect.literal(String(value)) : dialect.noValue;
}

/** All the clauses of a result, from the check of its range to one that always applies. */
export function writeClauses(formula: Formula, { digits, scope }: Range, dialect: Dialect): WrittenClause[] {
  const { syntax, literal, zero, noValue } = dialect;
  const isAtMost = (most: string) => (name: string) => syntax.compare(syntax.apply("abs", [name]), "<=", literal(most));
  const range = [
    ...halfIntegersOf(formula).map(isAtMost(`1e${digits}`)),
    ...formula.constants.map(isAtMost(String(Number.MAX_VALUE))),
  ];
  const clauses = [...halfIntegerClauses(formula), ...clausesOf(formula)].map((clause): WrittenClause => {
    const { result, isNegated } = clause;
    const value =
      result === "zero" ? zero : result === "no value" ? noValue : writeValue(result, formula, scope, dialect);
    return { tests: writeTests(clause, scope, dialect), isNegated, value };
  });
  const all = [
    ...(range.length > 0 ? [{ tests: range, isNegated: true, value: noValue }] : []),
    ...clauses,
    { tests: [], isNegated: false, value: zero },
  ];
  return all.slice(0, all.findIndex(({ tests }) => tests.length === 0) + 1);
}

/** A clause in JavaScript or C. */
export function curlyReturn({ tests, isNegated, value }: WrittenClause): string {
  if (tests.length === 0) return `return ${value};`;
  return `if (${isNegated ? `!(${tests.join(" && ")})` : tests.join(" && ")}) return ${value};`;
}

export const indented = (lines: readonly string[], by = "  "): string[] =>
  lines.flatMap((text) => text.split("\n")).map((line) => line && by + line);

/**
 * The helpers that some code calls, directly or through another. They stand between blank lines in `source`, each
 * after those that it needs. The first match of `definition` in one is its name; one without a name is always kept.
 */
export function helpersFor(code: string, source: string, definition: RegExp): string[] {
  const kept: string[] = [];
  for (const helper of source.trim().split("\n\n").reverse()) {
    const name = definition.exec(helper)?.[1];
    const call = new RegExp(`(?<![\\w.])${name}\\(`);
    if (name === undefined || [code, ...kept].some((text) => call.test(text))) kept.unshift(helper);
  }
  return kept;
}
