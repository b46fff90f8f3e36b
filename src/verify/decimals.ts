// Holds a printed number against an exact value, in exact arithmetic. 0.1666666667 agrees with 1/6, as it is off by
// less than 1e-10; 0.1666666669 does not.
import { type PrintedNumber, timesPowerOfTen, type Tolerance } from "../input/notation/printed/decimals.js";
import { toDecimal, toDouble } from "../numeric/exact/decimal.js";
import { Radical } from "../numeric/exact/radical.js";
import { layOutExact } from "../render/layout/display.js";
import { PLAIN, writeInfix } from "../render/print/infix.js";
import type { Verdict } from "./verify.js";

type Sum = readonly Radical[];

const negated = (sum: Sum): Sum => sum.map((term) => term.negated());
const isNegative = (sum: Sum): boolean => toDecimal(sum, 1).startsWith("-");
const size = (sum: Sum): Sum => (isNegative(sum) ? negated(sum) : sum);
const distance = (sum: Sum, number: Radical): Sum => size([...sum, number.negated()]);
const isAtMost = (sum: Sum, bound: Sum): boolean => !isNegative([...bound, ...negated(sum)]);

function nearestDouble(value: Sum): Sum {
  let [mantissa, shift] = [toDouble(value), 0n];
  if (!Number.isFinite(mantissa)) return value;
  for (; !Number.isInteger(mantissa); shift++) mantissa *= 2;
  return [Radical.of(BigInt(mantissa), 1n << shift)];
}

/** In words, the first allowance that covers the number's distance from the value. */
function allowance(value: Sum, { value: number, lastPlace }: PrintedNumber, tolerance?: Tolerance): string | undefined {
  const gap = distance(value, number);
  if (lastPlace !== undefined) {
    if (isAtMost(gap, [timesPowerOfTen(1n, lastPlace)])) return `1e${lastPlace}, one unit of its last digit`;
    // The 17th digit of a double is not the value's, however well it was computed.
    if (isAtMost(distance(nearestDouble(value), number), [timesPowerOfTen(5n, lastPlace - 1)]))
      return "the rounding to double precision";
  }
  if (!tolerance) return undefined;
  const bound = (tolerance.isRelative ? size(value) : [Radical.ONE]).map((term) => term.times(tolerance.size));
  return isAtMost(gap, bound) ? `the tolerance ${tolerance.text}` : undefined;
}

const written = (value: Sum): string => writeInfix(layOutExact(value, "radicals"), PLAIN);

/** The number over the value, where that is simple or only the sign is wrong. */
function ratioOf(value: Sum, printed: PrintedNumber, tolerance?: Tolerance): string | undefined {
  if (allowance(negated(value), printed, tolerance)) return "-1";
  if (value.length !== 1 || printed.value.isZero) return undefined;
  const ratio = written([printed.value.times(value[0].pow(-1))]);
  return /\d{3}/.test(ratio) && printed.lastPlace !== undefined ? undefined : ratio;
}

export function verifyNumber(value: Sum, printed: PrintedNumber, tolerance?: Tolerance): Verdict {
  const gap = toDecimal(distance(value, printed.value), 2);
  if (gap === "0") return { verdict: "proved", conditions: [] };
  const within = allowance(value, printed, tolerance);
  if (within) return { verdict: "sampled", conditions: [], points: 1, within, difference: gap };
  const ratio = ratioOf(value, printed, tolerance);
  return {
    verdict: "different",
    conditions: [],
    at: {},
    symbolValue: written(value),
    formulaValue: printed.text,
    ...(ratio && { ratio }),
    difference: gap,
  };
}

/** The verdict on a chain is that on its weakest link; the first, of several as weak. */
export function weakest<Link extends { readonly verdict: Verdict }>(links: readonly Link[]): Link {
  const rank = ({ verdict }: Link) => ["proved", "sampled", "different"].indexOf(verdict.verdict);
  return links.reduce((worst, link) => (rank(link) > rank(worst) ? link : worst));
}
