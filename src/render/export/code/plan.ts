// How a formula is worked out in a program: the range of its arguments, its tests in order, and the arithmetic of each.
import { WignerError } from "../../../numeric/errors.js";
import {
  apply,
  childrenOf,
  type Condition,
  fraction,
  integer,
  mapChildren,
  type Node,
  power,
  product,
  type Relation,
  sum,
  variable,
} from "../../layout/display-tree.js";
import { type Formula, mapFormula, nodesOf } from "../exported-formula.js";
import { inDoubles, isArgument, isPlain, overOneLine, type Scope, scopeOf, withIndex } from "./doubles.js";

/** Arguments are taken up to 10^12, or to a lower power of 10 at which all linear forms are still exact. */
const MAX_DIGITS = 12;
/** Without big integers, a formula stays in doubles if that serves arguments up to 10^6 or more. */
const MIN_PLAIN_DIGITS = 6;
/** A symbol adds up its arguments, a few at a time. */
const SYMBOL_REACH = 16;

export interface Test {
  readonly left: Node;
  readonly relation: Relation;
  readonly right: Node;
}

/** A function gives the result of its first clause that applies, and 0 if none does. */
export interface Clause {
  readonly tests: readonly Test[];
  /** Whether it applies unless all the tests hold, rather than if they do. */
  readonly isNegated: boolean;
  readonly result: Node | "zero" | "no value";
}

const halvesIn = (exponent: Node) => 2 * inDoubles(exponent, () => NaN);

/** With positive integers as the only exponents, and arguments that are rounded at most once. */
function simplified(node: Node): Node {
  if (node.type === "summation")
    return { ...node, from: overOneLine(node.from), to: overOneLine(node.to), body: simplified(node.body) };
  if (takesArguments(node)) return mapChildren(node, overOneLine);
  if (node.type !== "power") return mapChildren(node, simplified);
  const [base, halves] = [simplified(node.base), halvesIn(node.exponent)];
  if (!Number.isInteger(halves))
    throw new WignerError("The result cannot be exported: an exponent is not a multiple of 1/2.");
  const raised = halves % 2 === 0 ? power(base, Math.abs(halves) / 2) : power(apply("sqrt", base), Math.abs(halves));
  return halves < 0 ? fraction(integer(1), raised) : raised;
}

/** Whether a node's children are linear forms, which are worked out in doubles. */
export function takesArguments(node: Node): boolean {
  if (node.type === "function") return node.name !== "sqrt" && node.name !== "abs";
  return node.type === "phase" || node.type === "symbol";
}

export function forCode(formula: Formula): Formula {
  const { quicker } = formula;
  return mapFormula(quicker ? { ...formula, branches: [{ when: [], value: quicker }] } : formula, simplified);
}

function hasExactArguments(node: Node, scope: Scope): boolean {
  if (node.type === "summation")
    return (
      [node.from, node.to].every((end) => isArgument(end, scope)) &&
      hasExactArguments(node.body, withIndex(scope, node))
    );
  if (!takesArguments(node)) return childrenOf(node).every((child) => hasExactArguments(child, scope));
  const reach = node.type === "symbol" ? SYMBOL_REACH : 1;
  const wider = new Map([...scope].map(([name, { size, scale }]) => [name, { size: reach * size, scale }]));
  return childrenOf(node).every((child) => isArgument(child, wider));
}

export function testsOf(conditions: readonly Condition[]): Test[] {
  return conditions.flatMap((condition): Test[] => {
    if (condition.type === "congruence") {
      const left = apply("mod", overOneLine(condition.value), integer(condition.modulus));
      return [{ left, relation: "==", right: integer(condition.remainder) }];
    }
    if (condition.type === "triad") return [{ left: condition.value, relation: "==", right: integer(1) }];
    const { sides, relation } = condition;
    return sides.slice(1).map((right, i) => ({ left: sides[i], relation, right }));
  });
}

/** The clauses of a symbol, or of a result whose variables have been checked. */
export function clausesOf({ undefinedWhere, conditions, branches }: Formula): Clause[] {
  return [
    ...undefinedWhere.map((when): Clause => ({ tests: testsOf(when), isNegated: false, result: "no value" })),
    ...(conditions.length > 0 ? [{ tests: testsOf(conditions), isNegated: true, result: "zero" } as const] : []),
    ...branches.map(({ when, value }) => ({ tests: testsOf(when), isNegated: false, result: value })),
  ];
}

export const halfIntegersOf = ({ variables, constants }: Formula): string[] =>
  variables.filter((name) => !constants.includes(name));

/** The clause that gives 0 off the half-integers, if any variable has to be one. */
export function halfIntegerClauses(formula: Formula): Clause[] {
  const tests = testsOf(
    halfIntegersOf(formula).map((name) => ({
      type: "congruence",
      value: product([integer(2), variable(name)]),
      modulus: 1,
      remainder: 0,
    })),
  );
  return tests.length > 0 ? [{ tests, isNegated: true, result: "zero" }] : [];
}

/** Whether doubles decide a test. Otherwise the sign of `differenceOf` it does. */
export function isPlainTest({ left, right }: Test, scope: Scope): boolean {
  const isLone = (side: Node, other: Node) =>
    side.type === "variable" && other.type !== "fraction" && (other.type === "variable" || isArgument(other, scope));
  return isLone(left, right) || isLone(right, left) || (isArgument(left, scope) && isArgument(right, scope));
}

export function differenceOf({ left, right }: Test): Node {
  const isZero = right.type === "integer" && right.digits === "0";
  return isZero
    ? left
    : sum([
        { isNegative: false, node: left },
        { isNegative: true, node: right },
      ]);
}

export interface Range {
  /** The half-integers are at most 10^digits in magnitude. */
  readonly digits: number;
  readonly scope: Scope;
}

/** With `prefersPlain`, a narrower range is taken if it spares the wide numbers. */
export function rangeOf(formula: Formula, prefersPlain = false): Range {
  const clauses = clausesOf(formula);
  const tests = clauses.flatMap((clause) => clause.tests);
  const nodes = [...nodesOf(formula), ...tests.map(({ left }) => left)];
  const ranges = Array.from({ length: MAX_DIGITS + 1 }, (_, i) => MAX_DIGITS - i).map((digits) => ({
    digits,
    scope: scopeOf(halfIntegersOf(formula), 10 ** digits),
  }));
  const widest = ranges.find(({ scope }) => nodes.every((node) => hasExactArguments(node, scope)));
  if (!widest) throw new WignerError("The result cannot be exported: doubles do not hold all its arguments exactly.");
  const isAllPlain = ({ digits, scope }: Range) =>
    digits <= widest.digits &&
    digits >= MIN_PLAIN_DIGITS &&
    formula.branches.every(({ value }) => isPlain(value, scope)) &&
    tests.every((test) => isPlainTest(test, scope));
  return (prefersPlain && ranges.find(isAllPlain)) || widest;
}
