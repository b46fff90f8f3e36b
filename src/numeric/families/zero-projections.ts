// The family (a b c; 0 0 0) in plain doubles needs no recurrence. With s = (a+b+c)/2 and g(n) = C(2n, n)/4ⁿ,
// Edmonds's (3.7.17) is
//
//   (a b c; 0 0 0) = (−1)^s √[g(s−a)·g(s−b)·g(s−c) / ((2s+1)·g(s))]
//
// for an integer s, and otherwise 0. So (1 1 2; 0 0 0) = √[(1/2)(1/2) / (5·3/8)] = √(2/15). Arguments are not doubled.
import { divide, multiply, squareRoot, wide } from "./double-double.js";

/** The largest a + b, at which the tables take 1 MB. */
export const MAX_TABLE_SUM = 2 ** 16 - 1;

/** √g(n) and (−1)ⁿ/√((2n+1)·g(n)), each rounded once. */
const tables = { above: new Float64Array(0), below: new Float64Array(0) };

function extendTables(last: number): void {
  const length = Math.min(2 * last, MAX_TABLE_SUM) + 1;
  tables.above = new Float64Array(length);
  tables.below = new Float64Array(length);
  for (let n = 0, g = wide(1); n < length; n++) {
    tables.above[n] = squareRoot(g).high;
    const next = multiply(g, wide(2 * n + 1));
    tables.below[n] = divide(wide(n % 2 === 0 ? 1 : -1), squareRoot(next)).high;
    g = divide(next, wide(2 * n + 2));
  }
}

/** Sets the members from c = |a − b| to a + b. */
export function fillZeroProjections(a: number, b: number, values: Float64Array): void {
  if (a + b >= tables.above.length) extendTables(a + b);
  const { above, below } = tables;
  const large = Math.max(a, b);
  const small = Math.min(a, b);
  for (let k = 0; k <= small; k++) {
    values[2 * k] = above[k] * above[large - small + k] * (above[small - k] * below[large + k]);
    if (k < small) values[2 * k + 1] = 0;
  }
}
