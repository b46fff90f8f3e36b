import { WignerError } from "../../numeric/errors.js";
import { exact6j, exact9j } from "../../numeric/exact/exact-symbols.js";
import { MAX_ARGUMENT, checkWork } from "../../numeric/work-limits.js";
import { Radical } from "../../numeric/exact/radical.js";
import { isTriad } from "../../numeric/selection-rules.js";
import { boundsOf, sizeOf, type Bounds } from "./index-bounds.js";
import type { Block, RecouplingFormula, Sum } from "./formula.js";
import { withNineJs } from "./nine-j.js";
import { distinct, flatten, labelsIn, triadsOf } from "./product.js";
import { estimateWork } from "./work-estimate.js";

/** Past this work it pays to look for 9j symbols: a large one is 30 times faster than its sum over 6j symbols. */
const QUICK_WORK = 2e7;
const MAX_REMEMBERED = 500_000;
/** The least that a term of a sum costs, in the unit of `checkWork`. */
const TERM_WORK = 2000;
const SUBJECT = "The coefficient";

/** A label's current doubled value, and the values that it can take. */
interface Cell {
  twice: number;
  readonly low: number;
  readonly high: number;
}

type Factor = () => Radical;

/** Turns an expression into closures. Each symbol and inner sum is computed once for the indices that it depends on. */
class Evaluator {
  private readonly cells = new Map<string, Cell>();
  private readonly memos: Map<number, Radical>[] = [];
  private remembered = 0;
  private terms = 0;

  constructor(private readonly bounds: Bounds) {}

  block(block: Block, indices: readonly string[]): Factor {
    const scaled = [...block.phase, ...block.weights].map(([label]) => label);
    // The sums come first, since an empty one spares the rest.
    const [first, ...others] = [
      ...block.sums.map((sum) => this.remember(labelsIn(sum.body), indices, this.sum(sum, indices))),
      ...[...block.sixJs, ...block.nineJs].map((symbol) => this.remember(symbol, indices, this.symbol(symbol))),
      this.remember(scaled, indices, this.scale(block)),
    ];
    return () => others.reduce((product, factor) => (product.isZero ? product : product.times(factor())), first());
  }

  private sum({ index, ranges, body }: Sum, outer: readonly string[]): Factor {
    const cell = this.cell(index);
    const pairs = ranges.map((pair) => pair.map((label) => this.cell(label)));
    const term = this.block(body, [...outer, index]);
    return () => {
      let { low, high } = cell;
      for (const [a, b] of pairs) {
        low = Math.max(low, Math.abs(a.twice - b.twice));
        high = Math.min(high, a.twice + b.twice);
      }
      // The estimate beforehand is no bound, so the terms are counted as well.
      this.terms += 1 + sizeOf({ low, high });
      checkWork(this.terms * TERM_WORK, SUBJECT);
      // Each triad with the index occurs in two symbols of the sum, so all terms have the same square root.
      let total = Radical.ZERO;
      for (cell.twice = low; cell.twice <= high; cell.twice += 2) total = total.plus(term());
      return total;
    };
  }

  private symbol(labels: readonly string[]): Factor {
    const cells = labels.map((label) => this.cell(label));
    return () => {
      const [a, b, c, d, e, f, g, h, i] = cells.map((cell) => cell.twice);
      return cells.length === 6 ? exact6j(a, b, c, d, e, f) : exact9j(a, b, c, d, e, f, g, h, i);
    };
  }

  private scale({ phase, weights }: Block): Factor {
    return () => {
      const doubled = phase.reduce((total, [label, times]) => total + times * (this.cell(label).twice % 4), 0);
      const value = Radical.ofPowers(weights.map(([label, exponent]) => [this.cell(label).twice + 1, exponent]));
      return doubled % 4 === 0 ? value : value.negated();
    };
  }

  private remember(labels: readonly string[], indices: readonly string[], compute: Factor): Factor {
    const keys = indices.filter((index) => labels.includes(index)).map((index) => this.cell(index));
    const places = keys.reduce((count, cell) => count * sizeOf(cell), 1);
    // What depends on every index around it is never asked for twice.
    if (keys.length === indices.length || !Number.isSafeInteger(places)) return compute;
    const memo = new Map<number, Radical>();
    this.memos.push(memo);
    return () => {
      const key = keys.reduce((place, cell) => place * sizeOf(cell) + (cell.twice - cell.low) / 2, 0);
      const known = memo.get(key);
      if (known !== undefined) return known;
      if (++this.remembered % MAX_REMEMBERED === 0) for (const each of this.memos) each.clear();
      const value = compute();
      memo.set(key, value);
      return value;
    };
  }

  private cell(label: string): Cell {
    const known = this.cells.get(label);
    if (known !== undefined) return known;
    const { low, high } = this.bounds(label);
    const cell = { twice: low, low, high };
    this.cells.set(label, cell);
    return cell;
  }
}

function valueOf(label: string, twice: ReadonlyMap<string, number>): number {
  const value = twice.get(label);
  if (value === undefined) throw new WignerError(`There is no value for ${label}.`);
  if (Number.isInteger(value) && Math.abs(value) <= 2 * MAX_ARGUMENT) return value;
  const limit = MAX_ARGUMENT.toExponential();
  throw new WignerError(`${label} must be an integer or a half-integer of at most ${limit}, not ${value / 2}.`);
}

function planFor(
  { expression }: RecouplingFormula,
  values: ReadonlyMap<string, number>,
): { work: number; run: Factor } {
  const product = flatten(expression);
  const triads = distinct(triadsOf(product));
  const bounds = boundsOf(triads, values);
  if (product.indices.some((index) => sizeOf(bounds(index)) === 0)) return { work: 0, run: () => Radical.ZERO };
  return { work: estimateWork(expression, triads, bounds), run: new Evaluator(bounds).block(expression, []) };
}

/** The exact value at doubled values of all the variables. It is 0 where one is negative, or a delta or triad fails. */
export function evaluateFormula(formula: RecouplingFormula, twice: ReadonlyMap<string, number>): Radical {
  const at = (label: string) => valueOf(label, twice);
  const values = new Map(formula.variables.map((label) => [label, at(label)]));
  const allowed =
    [...values.values()].every((value) => value >= 0) &&
    formula.deltas.every(([a, b]) => at(a) === at(b)) &&
    formula.triads.every(([a, b, c]) => isTriad(at(a), at(b), at(c)));
  if (!allowed) return Radical.ZERO;

  let plan = planFor(formula, values);
  if (plan.work > QUICK_WORK) {
    const other = planFor(withNineJs(formula), values);
    if (other.work < plan.work) plan = other;
  }
  checkWork(plan.work, SUBJECT);
  return plan.run();
}
