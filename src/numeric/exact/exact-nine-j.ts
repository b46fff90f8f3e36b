// The 9j symbol as the sum over x of nine-j-order.ts. All arguments are doubled.
import { undertake, multiplicationWork } from "../work-limits.js";
import type { NineJSum } from "../nine-j-order.js";
import { factorFactorials, factorialWork, type Powers } from "../integers/prime-powers.js";
import { evaluate, formula6j, formulaBits, formulaWork, sum6j, triangle } from "./racah-formulas.js";
import { binomialBits, binomialSum, sumWork } from "./racah-sum.js";
import { Radical } from "./radical.js";

/** The 6j symbols {a b x; d e f}, for all x. */
type Run = readonly [a: number, b: number, d: number, e: number, f: number];

function runs({ j: [a, b, c, d, e, f, g, h, i] }: NineJSum): Run[] {
  return [
    [a, i, f, b, c],
    [b, f, d, h, e],
    [d, h, i, a, g],
  ];
}

function weight(x: number): bigint {
  return BigInt(x % 2 === 0 ? x + 1 : -x - 1);
}

/**
 * The integers W(x) = Δ(abx)²·(Racah's sum), from `last` downward. In terms of W, Schulten and Gordon's three-term
 * recurrence loses its square roots, and its division is exact. Downward it never divides by zero.
 */
function* descend([a, b, d, e, f]: Run, last: number): Generator<bigint, never> {
  const square = (n: number): bigint => BigInt(n) * BigInt(n);
  const [abGap, abSpan, deGap, deSpan] = [square(a - b), square(a + b + 2), square(d - e), square(d + e + 2)];
  const [A, B, D, E, F] = [a, b, d, e, f].map((j) => square(j + 1) - 1n);
  const [linear, constant] = [A + B + D + E - 2n * F, (A - B) * (D - E)];
  let above = last + 2 > a + b ? 0n : binomialSum(sum6j(a, b, last + 2, d, e, f));
  let current = binomialSum(sum6j(a, b, last, d, e, f));
  for (let x = BigInt(last), next = square(last + 2); ; x -= 2n) {
    yield current;
    const own = x * x;
    const X = own + 2n * x;
    const up = x * (next - deGap) * (abSpan - next);
    const middle = 2n * (x + 1n) * (X * (linear - X) + constant);
    const down = (x + 2n) * (own - abGap) * (own - deSpan);
    [above, current, next] = [current, (up * above + middle * current) / down, own];
  }
}

/** Δ of each row and column. The other Δ factors each occur twice, and are part of the W. */
function prefactor({ j: [a, b, c, d, e, f, g, h, i] }: NineJSum): Powers {
  return triangle(a, b, c).concat(
    triangle(d, e, f),
    triangle(g, h, i),
    triangle(a, d, g),
    triangle(b, e, h),
    triangle(c, f, i),
  );
}

function byRecurrence(sum: NineJSum): Radical {
  const [u, v, w] = runs(sum).map((run) => descend(run, sum.last));
  let total = 0n;
  for (let x = sum.last; x >= sum.first; x -= 2) total += weight(x) * u.next().value * v.next().value * w.next().value;
  return Radical.ofPrimePowers(factorFactorials(prefactor(sum)), total);
}

/** For few terms with huge arguments, where the W would be huge but the 6j symbols are short. */
function termByTerm(sum: NineJSum): Radical {
  let total = Radical.ZERO;
  for (let x = sum.first; x <= sum.last; x += 2) {
    const symbols = runs(sum).map(([a, b, d, e, f]) => evaluate(formula6j(a, b, x, d, e, f)));
    total = total.plus(symbols.reduce((term, symbol) => term.times(symbol), Radical.of(weight(x))));
  }
  return total;
}

/** Estimated work for each of the two methods, judged by the term in the middle. */
function plan(sum: NineJSum): { recurrence: number; terms: number } {
  const count = (sum.last - sum.first) / 2 + 1;
  const x = sum.first + 2 * Math.floor(count / 2);
  let recurrence = factorialWork(prefactor(sum));
  let terms = 0;
  for (const [a, b, d, e, f] of runs(sum)) {
    const formula = formula6j(a, b, x, d, e, f);
    const bits = binomialBits(formula.sum);
    recurrence += 2 * sumWork(formula.sum) + (count + 30) * (500 + bits / 6 + 0.7 * multiplicationWork(1.5 * bits));
    terms += count * (formulaWork(formula) + 100 * multiplicationWork(formulaBits(formula)));
  }
  return { recurrence, terms };
}

/** Up to this doubled argument the recurrence is quick, whatever the symbol. */
const ALWAYS_RECURRENCE = 400;

export function evaluateNineJ(sum: NineJSum): Radical {
  if (Math.max(...sum.j) <= ALWAYS_RECURRENCE) return byRecurrence(sum);
  const { recurrence, terms } = plan(sum);
  undertake(Math.min(recurrence, terms), "The 9j symbol");
  return recurrence < terms ? byRecurrence(sum) : termByTerm(sum);
}
