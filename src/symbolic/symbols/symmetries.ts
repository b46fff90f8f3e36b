/** A symbol equals (-1)^phase times the symbol at the image of its arguments. Both maps are linear. */
export interface Symmetry {
  readonly image: (args: readonly number[]) => number[];
  readonly phase: (args: readonly number[]) => number;
}

type Permutation = readonly number[];

export function permutations(size: number): Permutation[] {
  if (size === 0) return [[]];
  return permutations(size - 1).flatMap((rest) =>
    Array.from({ length: size }, (_, i) => rest.toSpliced(size - 1 - i, 0, size - 1)),
  );
}

function isOdd([a, b, c]: Permutation): boolean {
  return (b - a) * (c - a) * (c - b) < 0;
}

/** The 72 rearrangements of a 3×3 array by rows, columns and transposition. */
function squareSymmetries(
  toSquare: (args: readonly number[]) => readonly number[],
  fromSquare: (square: number[]) => number[],
  oddPhase: Symmetry["phase"],
): Symmetry[] {
  const orders = permutations(3);
  return [false, true].flatMap((transposed) =>
    orders.flatMap((rows) =>
      orders.map((columns) => {
        const sources = rows.flatMap((row) =>
          columns.map((column) => (transposed ? 3 * column + row : 3 * row + column)),
        );
        return {
          image: (args: readonly number[]) => {
            const square = toSquare(args);
            return fromSquare(sources.map((source) => square[source]));
          },
          phase: isOdd(rows) === isOdd(columns) ? () => 0 : oddPhase,
        };
      }),
    ),
  );
}

/** Regge's 72 symmetries: those of his magic square. */
export function symmetriesOf3j(): Symmetry[] {
  return squareSymmetries(
    ([a, b, c, x, y, z]) => [b + c - a, a + c - b, a + b - c, a - x, b - y, c - z, a + x, b + y, c + z],
    (r) => [r[6] + r[3], r[7] + r[4], r[8] + r[5], r[6] - r[3], r[7] - r[4], r[8] - r[5]].map((twice) => twice / 2),
    ([a, b, c]) => a + b + c,
  );
}

/** Regge's 144 symmetries: the permutations of the four triad sums and of the three sums of two columns. */
export function symmetriesOf6j(): Symmetry[] {
  const columnOrders = permutations(3);
  return permutations(4).flatMap(([i, j, k, l]) =>
    columnOrders.map(([p, q, r]) => ({
      image: (x: readonly number[]) => {
        const t = [x[0] + x[1] + x[2], x[0] + x[4] + x[5], x[3] + x[1] + x[5], x[3] + x[4] + x[2]];
        const s = [x[1] + x[2] + x[4] + x[5], x[0] + x[2] + x[3] + x[5], x[0] + x[1] + x[3] + x[4]];
        // prettier-ignore
        return [
          (t[i] + t[j] - s[p]) / 2, (t[i] + t[k] - s[q]) / 2, (t[i] + t[l] - s[r]) / 2,
          (t[k] + t[l] - s[p]) / 2, (t[j] + t[l] - s[q]) / 2, (t[j] + t[k] - s[r]) / 2,
        ];
      },
      phase: () => 0,
    })),
  );
}

export function symmetriesOf9j(): Symmetry[] {
  return squareSymmetries(
    (args) => args,
    (square) => square,
    (args) => args.reduce((sum, j) => sum + j),
  );
}
