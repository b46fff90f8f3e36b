// The exact value of a nested sum, term by term.
import { sumRadicals } from "../../numeric/exact/radical-sum.js";
import { Radical } from "../../numeric/exact/radical.js";
import { checkWork } from "../../numeric/work-limits.js";
import { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { exactValue } from "../../symbolic/expression/evaluator.js";
import { substitute } from "../../symbolic/expression/expression.js";
import { namesInOpaque, namesInTerm } from "../../symbolic/terms/term-names.js";
import type { Opaque, Summation, Term } from "../../symbolic/terms/term.js";
import { type Bounds, boundsOf, sizeOf } from "./index-bounds.js";
import { nonNegativeForms } from "./index-rules.js";
import { DEFINITIONS, flatten, symbolsOf } from "./symbol-sum.js";
import { estimateWork } from "./work-estimate.js";

const MAX_REMEMBERED = 500_000;
/** The least that a term of a sum costs, in the unit of `checkWork`. */
const TERM_WORK = 2000;

/** A variable's or an index's current doubled value, and the values that it can take. */
interface Cell {
  twice: number;
  readonly low: number;
  readonly high: number;
}

/** A sum of unlike radicals. */
type Value = readonly Radical[];
type Factor = () => Value;

const single = (value: Radical): Value => (value.isZero ? [] : [value]);

function times(a: Value, b: Value): Value {
  return a.length === 1 && b.length === 1
    ? [a[0].times(b[0])]
    : sumRadicals(a.flatMap((x) => b.map((y) => x.times(y))));
}

const mayLackValue = (factor: Opaque): boolean =>
  factor.type === "summation" ? factor.body.opaque.some(({ base }) => mayLackValue(base)) : factor.type === "written";

/** Turns a term into closures. Each symbol and inner sum is computed once for the indices that it depends on. */
class Compiler {
  private readonly cells = new Map<string, Cell>();
  private readonly memos: Map<number, Value>[] = [];
  private remembered = 0;
  private terms = 0;

  constructor(
    private readonly bounds: Bounds,
    private readonly subject: string,
  ) {}

  /** The sums come first, since an empty one spares the rest. A symbol that is 0 spares factors without a value. */
  product(product: Term, indices: readonly string[]): Factor {
    const rank = (factor: Opaque) => Number(factor.type !== "summation") + 2 * Number(mayLackValue(factor));
    const sorted = product.opaque
      .flatMap(({ base, exponent }) => Array<Opaque>(exponent).fill(base))
      .sort((a, b) => rank(a) - rank(b));
    const compiled = (factor: Opaque) => this.remember(namesInOpaque(factor), indices, this.opaque(factor, indices));
    const written = sorted.filter(({ type }) => type === "written").map(compiled);
    const [first, ...others] = [
      ...sorted.filter(({ type }) => type !== "written").map(compiled),
      // No other 0 excuses a pole.
      ...(written.length > 0 ? [() => written.map((factor) => factor()).reduce(times)] : []),
      this.remember(namesInTerm({ ...product, opaque: [] }), indices, this.scale(product)),
    ];
    return () => others.reduce((value, factor) => (value.length === 0 ? value : times(value, factor())), first());
  }

  private opaque(factor: Opaque, indices: readonly string[]): Factor {
    if (factor.type === "summation") return this.sum(factor, indices);
    if (factor.type === "written") {
      const names = namesInOpaque(factor);
      const point = () => new Map(names.map((name) => [name, LinearForm.number(this.cell(name).twice, 2)]));
      return () => exactValue(substitute(factor.expression, point()));
    }
    if (factor.type !== "symbol") throw new RangeError(`A ${factor.type} cannot stand in a sum of symbols.`);
    const args = factor.args.map((form) => this.doubled(form));
    return () => {
      const twice = args.map((value) => value());
      return twice.every(Number.isInteger) ? single(DEFINITIONS[factor.name].exact(twice)) : [];
    };
  }

  private sum({ index, lower, upper, body }: Summation, outer: readonly string[]): Factor {
    const cell = this.cell(index);
    const [starts, ends] = [lower, upper].map((forms) => forms.map((form) => this.doubled(form)));
    const term = this.product(body, [...outer, index]);
    return () => {
      const start = Math.max(...starts.map((value) => value()));
      if (!Number.isInteger(start)) return [];
      const low = start + 2 * Math.max(0, Math.ceil((cell.low - start) / 2));
      const high = Math.min(cell.high, ...ends.map((value) => value()));
      // The estimate beforehand is no bound, so the terms are counted as well.
      this.terms += 1 + sizeOf({ low, high });
      checkWork(this.terms * TERM_WORK, this.subject);
      const totals = new Map<bigint | string, Radical>();
      for (cell.twice = low; cell.twice <= high; cell.twice += 2) {
        for (const part of term()) {
          const kind = part.rootPiPower === 0 ? part.radicand : `${part.radicand} ${part.rootPiPower}`;
          totals.set(kind, totals.get(kind)?.plus(part) ?? part);
        }
      }
      return sumRadicals([...totals.values()]);
    };
  }

  /** The phase is an integer, and each weight positive, wherever the symbols beside them are not 0. */
  private scale({ coefficient, phase, linears }: Term): Factor {
    const exponent = this.doubled(phase);
    const weights = linears.map(({ base, exponent: power }) => ({ twice: this.doubled(base), power }));
    return () => {
      const value = coefficient.times(Radical.ofPowers(weights.map(({ twice, power }) => [twice() / 2, power])));
      return single(exponent() % 4 === 0 ? value : value.negated());
    };
  }

  private doubled({ names, coefficients, constant, denominator }: LinearForm): () => number {
    const cells = names.map((name) => this.cell(name));
    return () => cells.reduce((total, cell, i) => total + coefficients[i] * cell.twice, 2 * constant) / denominator;
  }

  private remember(names: readonly string[], indices: readonly string[], compute: Factor): Factor {
    const keys = indices.filter((index) => names.includes(index)).map((index) => this.cell(index));
    const width = ({ low, high }: Cell) => high - low + 1;
    const places = keys.reduce((count, cell) => count * width(cell), 1);
    // What depends on every index around it is never asked for twice.
    if (keys.length === indices.length || !Number.isSafeInteger(places)) return compute;
    const memo = new Map<number, Value>();
    this.memos.push(memo);
    return () => {
      const key = keys.reduce((place, cell) => place * width(cell) + cell.twice - cell.low, 0);
      const known = memo.get(key);
      if (known !== undefined) return known;
      if (++this.remembered % MAX_REMEMBERED === 0) for (const each of this.memos) each.clear();
      const value = compute();
      memo.set(key, value);
      return value;
    };
  }

  private cell(name: string): Cell {
    const known = this.cells.get(name);
    if (known !== undefined) return known;
    const { low, high } = this.bounds(name);
    const cell = { twice: low, low, high };
    this.cells.set(name, cell);
    return cell;
  }
}

export interface Evaluation {
  /** In the unit of `checkWork`. */
  readonly work: number;
  readonly run: () => Value;
}

/** Gives the way to a nested sum's value at doubled values of all its variables. `subject` names it in messages. */
export function evaluationsOf(nested: Term, subject: string): (twice: ReadonlyMap<string, number>) => Evaluation {
  const flat = flatten(nested);
  const forms = nonNegativeForms(flat);
  const rules = new Map(
    symbolsOf(flat.term)
      .flatMap(({ name, args }) => DEFINITIONS[name].rules(args))
      .map(({ constraints }) => constraints.flatMap(({ is, form }) => (is === "nonNegative" ? [form] : [])))
      .map((rule) => [String(rule.map(({ key }) => key).sort()), rule]),
  );
  return (twice) => {
    const bounds = boundsOf(forms, twice);
    if (flat.indices.some((index) => sizeOf(bounds(index)) === 0)) return { work: 0, run: () => [] };
    const work = flat.indices.length > 0 ? estimateWork(nested, [...rules.values()], bounds) : 0;
    return { work, run: new Compiler(bounds, subject).product(nested, []) };
  };
}
