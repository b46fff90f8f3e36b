import type { Pair, Triad } from "./formula.js";
import { raise } from "./labels.js";

/** Past this many partial choices only the cheapest go on: the phase is then still right, if not the shortest. */
const MAX_CHOICES = 1024;
/** A term 2j costs more than any number of minus signs, and a little more inside a sum than outside. */
const [MINUS_COST, TERM_COST, INNER_TERM_COST] = [1, 1000, 1001];

const mod4 = (value: number): number => value & 3;
const isOdd = (value = 0): boolean => (value & 1) === 1;

/** The triads in an order that keeps few labels open, each with the labels that no later one holds. */
function sweepOrder(triads: readonly Triad[]): { triad: Triad; closes: string[] }[] {
  const waiting = [...triads];
  const uses = new Map<string, number>();
  for (const label of triads.flat()) raise(uses, label, 1);
  const opened = new Set<string>();
  const growth = (triad: Triad) =>
    triad.filter((label) => !opened.has(label)).length - triad.filter((label) => uses.get(label) === 1).length;
  return triads.map(() => {
    const growths = waiting.map(growth);
    const [triad] = waiting.splice(growths.indexOf(Math.min(...growths)), 1);
    for (const label of triad) {
      opened.add(label);
      raise(uses, label, -1);
    }
    return { triad, closes: [...new Set(triad)].filter((label) => uses.get(label) === 0) };
  });
}

/**
 * Each triad gives (-1)^(2a+2b+2c) = 1. Finds the labels to which the best set of these adds 2, by dynamic programming:
 * of two choices that agree on the labels still open, only the cheaper matters.
 */
function cheapestShifts(triads: readonly Triad[], costOf: (label: string, shift: number) => number): string[] {
  const labels = [...new Set(triads.flat())];
  const bitOf = (label: string) => 1n << BigInt(labels.indexOf(label));
  let open = (1n << BigInt(labels.length)) - 1n;
  let choices = [{ shifted: 0n, cost: 0 }];
  for (const { triad, closes } of sweepOrder(triads)) {
    const toggle = triad.reduce((bits, label) => bits ^ bitOf(label), 0n);
    const closing = closes.map((label) => ({ bit: bitOf(label), costs: [costOf(label, 0), costOf(label, 2)] }));
    for (const { bit } of closing) open ^= bit;
    const best = new Map<string, (typeof choices)[number]>();
    for (const choice of choices) {
      for (const shifted of [choice.shifted, choice.shifted ^ toggle]) {
        const cost = closing.reduce((total, { bit, costs }) => total + costs[shifted & bit ? 1 : 0], choice.cost);
        const key = (shifted & open).toString(32);
        if (cost < (best.get(key)?.cost ?? Infinity)) best.set(key, { shifted, cost });
      }
    }
    choices = [...best.values()].sort((a, b) => a.cost - b.cost).slice(0, MAX_CHOICES);
  }
  return labels.filter((label) => choices[0].shifted & bitOf(label));
}

interface SplitPhase {
  readonly outer: ReadonlyMap<string, number>;
  /** The phase inside the sum over each index. */
  readonly inner: ReadonlyMap<string, ReadonlyMap<string, number>>;
}

/**
 * Shortens a phase and shares it out among the sums, each part with an integer exponent: a sum over k keeps nothing,
 * 2k, or a + b ± k for one of its ranges (a, b). The coefficients come out as 0, 1, 2 or 3.
 */
export function splitPhase(
  phase: ReadonlyMap<string, number>,
  order: readonly { readonly index: string; readonly pairs: readonly Pair[] }[],
  triads: readonly Triad[],
): SplitPhase {
  const rest = new Map(phase);
  const indices = order.map(({ index }) => index);
  const companions = new Map<string, Pair>();
  for (const { index, pairs } of order) {
    if (!isOdd(rest.get(index))) continue;
    const cancelled = (pair: Pair) => pair.filter((label) => isOdd(rest.get(label))).length;
    const [pair] = pairs.toSorted((a, b) => cancelled(b) - cancelled(a));
    companions.set(index, pair);
    for (const label of pair) raise(rest, label, -1);
  }

  // One range fixes an index's parity; its other ranges then say nothing new.
  const relations = [...triads, ...order.map(({ index, pairs }): Triad => [index, ...pairs[0]])];
  const costOf = (label: string, shift: number) =>
    [0, 0, indices.includes(label) ? INNER_TERM_COST : TERM_COST, MINUS_COST][mod4((rest.get(label) ?? 0) + shift)];
  for (const label of cheapestShifts(relations, costOf)) raise(rest, label, 2);

  const outer = new Map([...rest].map(([label, coefficient]) => [label, mod4(coefficient)]));
  const inner = new Map<string, Map<string, number>>();
  for (const index of indices) {
    const part = new Map([[index, outer.get(index) ?? 0]]);
    for (const label of companions.get(index) ?? []) raise(part, label, 1);
    inner.set(index, part);
    outer.delete(index);
  }
  return { outer, inner };
}
