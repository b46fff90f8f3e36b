// C and Fortran have no sum inside an expression, and limit its length. So a wide formula becomes statements, with
// temporaries t1, t2, ... that are used again once their values have been read.
//
// Neither can keep a table of factorials between calls. So a sum over them goes by the ratio of one term to the last:
// for Σ x(k)/k! the statements keep Π k and the sum times that product, and take a factorial only for the first term.
import {
  apply,
  childrenOf,
  fraction,
  integer,
  mapChildren,
  type Node,
  power,
  product,
  type Signed,
  sum,
  symbol,
  variable,
} from "../../layout/display-tree.js";
import { contains, mentions } from "../exported-formula.js";
import { type Factor, factorsOf } from "../factors.js";
import { inDoubles } from "./doubles.js";
import { widened } from "./wide-formula.js";

type Summation = Extract<Node, { type: "summation" }>;

export type Statement =
  | { readonly type: "wide" | "double"; readonly name: string; readonly value: Node }
  /** It ends early once `total` has no value. */
  | (Pick<Summation, "index" | "from" | "to"> & {
      readonly type: "loop";
      readonly total: string;
      readonly body: readonly Statement[];
    });

export interface Routine {
  readonly statements: readonly Statement[];
  readonly value: Node;
  readonly temporaries: readonly string[];
  readonly indices: readonly string[];
}

/** Numbers and names in one statement. */
const MAX_SIZE = 80;
/** Of a factorial's argument in the index, for a sum to go by ratios. */
const MAX_SLOPE = 4;

export const isTemporary = (name: string): boolean => /^t\d+$/.test(name);

const plus = (node: Node): Signed => ({ isNegative: false, node });

function shifted(node: Node, by: number): Node {
  const terms = node.type === "sum" ? node.terms : [plus(node)];
  return by === 0 ? node : sum([...terms, { isNegative: by < 0, node: integer(Math.abs(by)) }]);
}

function quotientOf(factors: readonly Factor[]): Node {
  const side = (sign: number) => {
    const own = factors.filter(({ exponent }) => sign * exponent > 0);
    return product(own.map(({ base, exponent }) => power(base, sign * exponent)));
  };
  return fraction(factors.some(({ exponent }) => exponent > 0) ? side(1) : widened(integer(1)), side(-1));
}

function isLinear(node: Node): boolean {
  if (node.type === "product")
    return node.factors.slice(0, -1).every(({ type }) => type === "integer") && node.factors.every(isLinear);
  if (node.type === "fraction") return node.under.type === "integer" && isLinear(node.over);
  return (
    node.type === "integer" || node.type === "variable" || (node.type === "sum" && childrenOf(node).every(isLinear))
  );
}

function slopeOf(form: Node, index: string): number {
  return isLinear(form) ? inDoubles(form, (name) => Number(name === index)) - inDoubles(form, () => 0) : NaN;
}

/** After the loop, for a falling factorial above the line: 1, or a pole if its last argument was negative. */
function poleCheck({ base, exponent }: Factor, index: string): Node[] {
  if (base.type !== "symbol" || base.name !== "factorial" || exponent < 0) return [];
  const slope = slopeOf(base.args[0], index);
  return slope < 0 ? [symbol("factorial", apply("min", shifted(base.args[0], -slope), integer(0)))] : [];
}

/** The factors by which a factorial or a phase changes as the index goes up by 1. */
function ratioOf({ base, exponent }: Factor, index: string): Factor[] | undefined {
  if (base.type !== "symbol" || (base.name !== "factorial" && base.name !== "phase")) return undefined;
  const [form] = base.args;
  const slope = slopeOf(form, index);
  if (!Number.isInteger(slope) || Math.abs(slope) > MAX_SLOPE) return undefined;
  if (base.name === "phase")
    return (slope * exponent) % 2 === 0
      ? []
      : [{ base: widened(sum([{ isNegative: true, node: integer(1) }])), exponent: 1 }];
  return Array.from({ length: Math.abs(slope) }, (_, i) => {
    if (slope > 0) return { base: widened(shifted(form, i + 1)), exponent };
    // After the last term a divisor can be 0. Any other number cancels there.
    return {
      base: widened(exponent > 0 ? apply("max", shifted(form, -i), integer(1)) : shifted(form, -i)),
      exponent: -exponent,
    };
  }).flat();
}

/** Long integers count as the doubles that they would fill. */
function weightOf(node: Node): number {
  if (node.type === "integer") return Math.ceil(node.digits.length / 15);
  return childrenOf(node).reduce((total, child) => total + weightOf(child), 0) || 1;
}

class Lowering {
  statements: Statement[] = [];
  readonly indices = new Set<string>();
  most = 0;
  private used = 0;

  private temporary(): string {
    this.most = Math.max(this.most, ++this.used);
    return `t${this.used}`;
  }

  private assign(name: string, node: Node): void {
    const used = this.used;
    const value = this.lower(node);
    this.statements.push({ type: "wide", name, value });
    this.used = used;
  }

  lower(node: Node): Node {
    if (node.type === "summation") return this.loop(node);
    if (node.type === "symbol") return node;
    const isLong = (node.type === "sum" || node.type === "product") && weightOf(node) > MAX_SIZE;
    if (!isLong) return mapChildren(node, (child) => this.lower(child));
    const name = this.temporary();
    const parts = node.type === "sum" ? node.terms : node.factors.map(plus);
    for (let first = 0, end = 0; first < parts.length; first = end) {
      for (let weight = weightOf(parts[end++].node); end < parts.length; end++) {
        if ((weight += weightOf(parts[end].node)) > MAX_SIZE) break;
      }
      const used = this.used;
      const run = parts.slice(first, end).map((part) => ({ ...part, node: this.lower(part.node) }));
      if (first > 0) run.unshift(plus(variable(name)));
      const value = node.type === "sum" ? sum(run) : product(run.map((part) => part.node));
      this.statements.push({ type: "wide", name, value });
      this.used = used;
    }
    return variable(name);
  }

  private repeat({ index, from, to }: Summation, total: string, steps: readonly (readonly [string, Node])[]): void {
    this.indices.add(index);
    this.assign(total, symbol("empty_sum", sum([plus(to), { isNegative: true, node: from }])));
    const outer = this.statements;
    this.statements = [];
    for (const [name, node] of steps) this.assign(name, node);
    outer.push({ type: "loop", index, from, to, total, body: this.statements });
    this.statements = outer;
  }

  private loop(node: Summation): Node {
    const total = this.temporary();
    const factors = factorsOf(node.body).map((factor) => ({ ...factor, ratio: ratioOf(factor, node.index) }));
    const stepped = factors.filter(({ ratio }) => ratio);
    const isFactorial = (part: Node) => part.type === "symbol" && part.name === "factorial";
    if (
      contains(node.body, isWignerSymbol) ||
      !stepped.some(({ base }) => isFactorial(base) && mentions(base, node.index))
    ) {
      this.repeat(node, total, [[total, sum([plus(variable(total)), plus(node.body)])]]);
      return variable(total);
    }
    const used = this.used;
    const [over, under] = [this.temporary(), this.temporary()];
    const ratio = stepped.flatMap((factor) => factor.ratio ?? []);
    const [up, down] = [1, -1].map((sign) =>
      quotientOf(
        ratio.flatMap(({ base, exponent }) => (sign * exponent > 0 ? [{ base, exponent: sign * exponent }] : [])),
      ),
    );
    const others = factors
      .filter((factor) => !factor.ratio)
      .map((factor) => ({ ...factor, base: signAsNumber(factor.base) }));
    const term = others.length > 0 ? product([variable(over), quotientOf(others)]) : variable(over);
    const step = this.temporary();
    for (const name of [over, under]) this.assign(name, widened(integer(1)));
    this.repeat(node, total, [
      [step, down],
      [total, product([sum([plus(variable(total)), plus(term)]), variable(step)])],
      [over, product([variable(over), up])],
      [under, product([variable(under), variable(step)])],
    ]);
    for (const check of stepped.flatMap((factor) => poleCheck(factor, node.index)))
      this.assign(total, product([variable(total), check]));
    this.statements.push({ type: "double", name: node.index, value: node.from });
    this.assign(total, fraction(product([variable(total), quotientOf(stepped)]), variable(under)));
    this.used = used;
    return variable(total);
  }
}

const isWignerSymbol = (node: Node): boolean =>
  node.type === "symbol" && !["num", "phase", "factorial", "pi"].includes(node.name);

/** `factorsOf` gives a sign as the integer -1, which is not yet wide. */
const signAsNumber = (node: Node): Node => (node.type === "sum" && node.terms.length === 1 ? widened(node) : node);

/** The statements that work out a wide formula. */
export function routineFor(node: Node): Routine {
  const lowering = new Lowering();
  const value = lowering.lower(node);
  const temporaries = Array.from({ length: lowering.most }, (_, i) => `t${i + 1}`);
  return { statements: lowering.statements, value, temporaries, indices: [...lowering.indices] };
}
