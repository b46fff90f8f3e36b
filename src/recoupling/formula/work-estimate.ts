import { type LinearForm, namesIn } from "../../symbolic/algebra/linear-form.js";
import { namesInTerm } from "../../symbolic/terms/term-names.js";
import type { SymbolFactor, Term } from "../../symbolic/terms/term.js";
import { type Bounds, doubledNumerator, type Interval, sizeOf } from "./index-bounds.js";
import { symbolsOf } from "./symbol-sum.js";

/** Points at which one selection rule is tried, and values of one index among them. */
const [MAX_POINTS, MAX_SAMPLES] = [512, 8];

/** Evenly spread values from an interval. */
function samplesOf(interval: Interval, most: number): number[] {
  const size = sizeOf(interval);
  const length = Math.min(size, most);
  return Array.from({ length }, (_, i) => interval.high - 2 * Math.floor(((i + 0.5) * size) / length));
}

/** The share of the values within the bounds at which a rule holds; never 0, since the samples may miss a few. */
function shareAllowed(rule: readonly LinearForm[], indices: readonly string[], bounds: Bounds): number {
  const most = Math.min(MAX_SAMPLES, Math.floor((MAX_POINTS + 0.5) ** (1 / indices.length)));
  const samples = indices.map((index) => samplesOf(bounds(index), most));
  const point: number[] = [];
  const valueOf = (name: string) => point[indices.indexOf(name)] ?? bounds(name).low;
  const allowed = (depth: number): number =>
    depth === indices.length
      ? Number(rule.every((form) => doubledNumerator(form, valueOf) >= 0))
      : samples[depth].reduce((count, value) => ((point[depth] = value), count + allowed(depth + 1)), 0);
  return Math.max(allowed(0), 1) / samples.reduce((count, { length }) => count * length, 1);
}

/**
 * Estimates the work of evaluating a nested sum, in the unit of `checkWork`: the number of different terms and
 * symbols, taking the rules as independent, times a cost for each. Each rule is a list of non-negative forms. On random
 * trees and Fack's cases it is within a factor of 4 of the measured time.
 */
export function estimateWork(nested: Term, rules: readonly (readonly LinearForm[])[], bounds: Bounds): number {
  const running = (names: readonly string[]) => names.filter((name) => sizeOf(bounds(name)) > 1);
  const shares = rules
    .map((rule) => ({ rule, indices: running(namesIn(rule)) }))
    .map(({ rule, indices }) => ({ indices, share: indices.length > 0 ? shareAllowed(rule, indices, bounds) : 1 }));
  const combinations = (names: readonly string[]): number =>
    shares.reduce(
      (count, { indices, share }) => (indices.every((index) => names.includes(index)) ? count * share : count),
      names.reduce((count, name) => count * sizeOf(bounds(name)), 1),
    );

  const measure = ({ name, args }: SymbolFactor) => {
    const momenta = name === "w3f" ? args.slice(0, 3) : args;
    const middle = (label: string) => (bounds(label).low + bounds(label).high) / 2;
    const typical = momenta.map((form) => Math.abs(doubledNumerator(form, middle)) / form.denominator + 1);
    const least = name === "delta" || name === "triangle" ? 1 : Math.min(...typical);
    const bits = least * Math.log2(2 + Math.max(...typical) / least);
    const work = name === "w9f" ? 30_000 + least * (3000 + 50 * bits) : 15_000 + 400 * bits;
    return { bits, work: work * combinations(namesIn(args)) };
  };

  const workIn = (product: Term, indices: readonly string[]): number => {
    const symbols = symbolsOf(product).map(measure);
    const names = namesInTerm(product);
    const terms = combinations(indices.filter((index, i) => i === indices.length - 1 || names.includes(index)));
    const bits = Math.max(0, ...symbols.map((symbol) => symbol.bits));
    return [
      terms * (1 + product.opaque.length) * productWork(bits),
      ...symbols.map((symbol) => symbol.work),
      ...product.opaque.map(({ base }) =>
        base.type === "summation" ? workIn(base.body, [...indices, base.index]) : 0,
      ),
    ].reduce((total, work) => total + work);
  };
  return workIn(nested, []);
}

/** A product or sum of exact values spends its time in gcds. */
function productWork(bits: number): number {
  return 800 + bits * (70 + Math.sqrt(bits));
}
