// {a b c; d e f; g h i} = Σ_x (−1)^(2x) (2x+1) {a i x; f b c} {b f x; d h e} {d h x; i a g}
// All arguments are doubled, row by row.

/** The six orders of three rows or columns; the last three are odd. */
export const PERMUTATIONS = [
  [0, 1, 2],
  [1, 2, 0],
  [2, 0, 1],
  [1, 0, 2],
  [0, 2, 1],
  [2, 1, 0],
];

/** A 9j symbol equal to `sign` times the given one, and the range of its x. */
export interface NineJSum {
  readonly j: readonly number[];
  readonly sign: number;
  readonly first: number;
  readonly last: number;
}

/** Permutes the columns of an allowed symbol so that the sum has the fewest terms. */
export function shortestNineJSum(j: readonly number[]): NineJSum {
  let best = 0;
  let first = 0;
  let last = Infinity;
  for (let order = 0; order < 6; order++) {
    const columns = PERMUTATIONS[order];
    const a = j[columns[0]];
    const b = j[columns[1]];
    const d = j[3 + columns[0]];
    const f = j[3 + columns[2]];
    const h = j[6 + columns[1]];
    const i = j[6 + columns[2]];
    const low = Math.max(Math.abs(a - i), Math.abs(b - f), Math.abs(d - h));
    const high = Math.min(a + i, b + f, d + h);
    if (high - low >= last - first) continue;
    best = order;
    first = low;
    last = high;
  }
  const [p, q, r] = PERMUTATIONS[best];
  const total = j[0] + j[1] + j[2] + j[3] + j[4] + j[5] + j[6] + j[7] + j[8];
  return {
    j: [j[p], j[q], j[r], j[3 + p], j[3 + q], j[3 + r], j[6 + p], j[6 + q], j[6 + r]],
    sign: best < 3 ? 1 : 1 - (total & 2),
    first,
    last,
  };
}
