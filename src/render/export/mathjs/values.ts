// Works a formula out as the exported JavaScript does, but without making code from text, which many pages forbid.
import { WignerError } from "../../../numeric/errors.js";
import type { Node, Relation } from "../../layout/display-tree.js";
import { inDoubles, isArgument, scopeOf } from "../code/doubles.js";
import { type Clause, clausesOf, differenceOf, forCode, halfIntegersOf, rangeOf, type Test } from "../code/plan.js";
import { wideFormula } from "../code/wide-formula.js";
import type { Formula } from "../exported-formula.js";
import { definitionsFor } from "../symbol-definitions.js";
import { FORBIDDEN, hasValue, NO_VALUE, type Wide, WideArithmetic } from "./wide.js";

/** What is needed of a mathjs instance. */
export interface MathjsSettings {
  readonly config: () => { readonly number: string; readonly precision: number };
  readonly bignumber?: (text: string) => unknown;
}

type Ratio = readonly [over: bigint, under: bigint];

interface Point {
  readonly doubles: ReadonlyMap<string, number>;
  /** The constants that were given as a bigint, a BigNumber or a Fraction. */
  readonly ratios?: ReadonlyMap<string, Ratio>;
}

type Symbols = ReadonlyMap<
  string,
  { readonly parameters: readonly string[]; readonly rules: Clause; readonly value: Node }
>;

const FIRST_BITS = 192;
const MAX_BITS = { value: 1e5, sign: 1e4 };
const MAX_TERMS = 2e4;

function holds(left: number, relation: Relation, right: number): boolean {
  if (left === right) return relation === "==" || relation === ">=" || relation === "<=";
  return relation === "!=" || (left < right && relation[0] === "<") || (left > right && relation[0] === ">");
}

const doubleAt = (node: Node, { doubles }: Point) => inDoubles(node, (name) => doubles.get(name) ?? NaN);
const holdsInDoubles = ({ left, relation, right }: Test, point: Point) =>
  holds(doubleAt(left, point), relation, doubleAt(right, point));

function wideAt(node: Node, point: Point, wide: WideArithmetic, symbols: Symbols): Wide {
  const at = (child: Node) => wideAt(child, point, wide, symbols);
  switch (node.type) {
    case "integer":
      return wide.of(BigInt(node.digits));
    case "sum":
      return node.terms
        .map((term) => (term.isNegative ? wide.times(at(term.node), wide.of(-1)) : at(term.node)))
        .reduce((a, b) => wide.plus(a, b));
    case "product":
      return node.factors.map(at).reduce((a, b) => wide.times(a, b));
    case "fraction":
      return wide.over(at(node.over), at(node.under));
    case "power":
      return wide.power(at(node.base), doubleAt(node.exponent, point));
    case "function":
      return wide.root(at(node.args[0]));
    case "summation": {
      const [from, to] = [doubleAt(node.from, point), doubleAt(node.to, point)];
      const doubles = new Map(point.doubles);
      let total = to - from > MAX_TERMS ? NO_VALUE : FORBIDDEN;
      for (let index = from; index <= to && hasValue(total); index++) {
        total = wide.plus(
          total,
          wideAt(node.body, { ...point, doubles: doubles.set(node.index, index) }, wide, symbols),
        );
      }
      return total;
    }
    case "symbol":
      return callAt(node, point, wide, symbols);
    default:
      return NO_VALUE;
  }
}

function callAt(
  { name, args }: Extract<Node, { type: "symbol" }>,
  point: Point,
  wide: WideArithmetic,
  symbols: Symbols,
): Wide {
  const values = args.map((arg) => doubleAt(arg, point));
  const own = symbols.get(name);
  if (own) {
    const inner = { doubles: new Map(own.parameters.map((parameter, i) => [parameter, values[i]])) };
    return own.rules.tests.every((test) => holdsInDoubles(test, inner))
      ? wideAt(own.value, inner, wide, symbols)
      : FORBIDDEN;
  }
  if (name === "pi") return wide.pi();
  if (name === "factorial") return wide.factorial(values[0]);
  if (name === "phase") return Number.isInteger(values[0]) ? wide.of(values[0] % 2 === 0 ? 1 : -1) : NO_VALUE;
  const ratio = args[0].type === "variable" && point.ratios?.get(args[0].name);
  return ratio ? wide.over(wide.of(ratio[0]), wide.of(ratio[1])) : wide.of(values[0]);
}

function hasFlag(value: unknown, flag: "isBigNumber" | "isFraction"): value is object {
  return typeof value === "object" && value !== null && flag in value;
}

/** The exact value of any of mathjs's real numbers but a double. */
function ratioOf(value: unknown): Ratio | undefined {
  if (typeof value === "bigint") return [value, 1n];
  if (hasFlag(value, "isFraction")) {
    const { s, n, d } = value as Record<"s" | "n" | "d", bigint | number>;
    return [BigInt(s) * BigInt(n), BigInt(d)];
  }
  if (!hasFlag(value, "isBigNumber")) return undefined;
  const [whole, decimals = ""] = (value as { toFixed(): string }).toFixed().split(".");
  return [BigInt(whole + decimals), 10n ** BigInt(decimals.length)];
}

function doubleOf(value: unknown, name: string): number {
  const isReal = typeof value === "number" || typeof value === "bigint";
  if (isReal || hasFlag(value, "isBigNumber") || hasFlag(value, "isFraction")) return Number(value);
  throw new WignerError(`The value of ${name} must be a real number.`);
}

function toNumber({ m, e }: Wide, bits: number): number {
  const power = e + bits - 80;
  const value = Number(m >> BigInt(bits - 80)) * 2 ** Math.floor(power / 2) * 2 ** Math.ceil(power / 2);
  return Number.isFinite(value) ? value + 0 : NaN;
}

/** Rounded to a number of significant digits. */
function toDecimal(x: Wide, wide: WideArithmetic, digits: number): string {
  const power = Math.floor(wide.log2(x) * Math.log10(2)) + 1 - digits;
  const unit = power === 0 ? wide.of(1) : wide.power(wide.of(10), Math.abs(power));
  const { m, e } = power < 0 ? wide.times(x, unit) : wide.over(x, unit);
  return `${((m >> BigInt(-e - 1)) + 1n) >> 1n}e${power}`;
}

/** The formula as a function of its variables' values. It gives a BigNumber where mathjs would, and otherwise a number. */
export function numberFunction(source: Formula): (values: readonly unknown[], math: MathjsSettings) => unknown {
  const formula = forCode(source);
  const { digits, scope } = rangeOf(formula);
  const symbols: Symbols = new Map(
    definitionsFor(formula).map((definition) => {
      const value = wideFormula(definition.branches[0].value, scopeOf(definition.variables, 1e13));
      return [definition.name, { parameters: definition.variables, rules: clausesOf(definition)[0], value }];
    }),
  );
  const signAt = (node: Node, point: Point) => {
    for (let bits = FIRST_BITS; bits < MAX_BITS.sign; bits *= 2) {
      const wide = new WideArithmetic(bits);
      const x = wideAt(node, point, wide, symbols);
      if (wide.isKnown(x)) return x.m < 0n ? -1 : 1;
    }
    return 0;
  };
  const checkOf = (test: Test): ((point: Point) => boolean) => {
    if (isArgument(test.left, scope) && isArgument(test.right, scope)) return (point) => holdsInDoubles(test, point);
    const difference = wideFormula(differenceOf(test), scope);
    return (point) => holds(signAt(difference, point), test.relation, 0);
  };
  const clauses = clausesOf(formula).map(({ tests, isNegated, result }) => ({
    checks: tests.map(checkOf),
    isNegated,
    result: typeof result === "string" ? result : wideFormula(result, scope),
  }));
  const halfIntegers = halfIntegersOf(formula);

  /** A double, or with `precision` a decimal of that many digits. */
  const valueAt = (values: readonly unknown[], precision?: number): number | string => {
    const doubles = new Map(formula.variables.map((name, i) => [name, doubleOf(values[i], name)]));
    const halves = halfIntegers.map((name) => doubles.get(name) ?? NaN);
    if (![...doubles.values()].every(Number.isFinite) || halves.some((x) => Math.abs(x) > 10 ** digits)) return NaN;
    if (!halves.every((x) => Number.isInteger(2 * x))) return 0;
    const ratios = new Map<string, Ratio>();
    for (const name of formula.constants) {
      const ratio = ratioOf(values[formula.variables.indexOf(name)]);
      if (ratio) ratios.set(name, ratio);
    }
    const point = { doubles, ratios };
    const applying = clauses.find(({ checks, isNegated }) => checks.every((check) => check(point)) !== isNegated);
    const result = applying?.result ?? "zero";
    if (typeof result === "string") return result === "zero" ? 0 : NaN;
    const margin = 124 + Math.ceil((precision ?? 0) * Math.log2(10));
    for (let bits = FIRST_BITS; bits < MAX_BITS.value; bits *= 2) {
      const wide = new WideArithmetic(bits);
      const x = wideAt(result, point, wide, symbols);
      if (!hasValue(x)) break;
      const error = x.size - bits + margin;
      if (error <= wide.log2(x)) return precision ? toDecimal(x, wide, precision) : toNumber(x, bits);
      if (error <= -1020 && wide.log2(x) < -1076) return 0;
    }
    return NaN;
  };
  return (values, { config, bignumber }) => {
    const { number, precision } = config();
    const isBig = number === "BigNumber" || values.some((value) => hasFlag(value, "isBigNumber"));
    return isBig && bignumber ? bignumber(String(valueAt(values, Math.max(precision, 17)))) : valueAt(values);
  };
}
