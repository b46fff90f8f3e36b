import { PERMUTATIONS } from "../../numeric/nine-j-order.js";
import type { NineJ, SixJ, Triad } from "./formula.js";

/** The 24 equal ways to write a 6j symbol. */
export function sixJImages(symbol: readonly string[]): SixJ[] {
  return PERMUTATIONS.flatMap((columns): SixJ[] => {
    const [a, b, c] = columns.map((column) => symbol[column]);
    const [d, e, f] = columns.map((column) => symbol[column + 3]);
    return [
      [a, b, c, d, e, f],
      [a, e, f, d, b, c],
      [d, b, f, a, e, c],
      [d, e, c, a, b, f],
    ];
  });
}

/** The 36 ways to write a 9j symbol that keep its value, or if `odd` the 36 that multiply it by (-1)^(Σ arguments). */
export function nineJImages(symbol: NineJ, odd: boolean): NineJ[] {
  return PERMUTATIONS.flatMap((rows, r) =>
    PERMUTATIONS.flatMap((columns, c): NineJ[] => {
      if ((r < 3 !== c < 3) !== odd) return [];
      const at = (row: number, column: number) => symbol[3 * rows[row] + columns[column]];
      const row = (i: number): Triad => [at(i, 0), at(i, 1), at(i, 2)];
      const column = (i: number): Triad => [at(0, i), at(1, i), at(2, i)];
      return [row, column].map((line) => [...line(0), ...line(1), ...line(2)]);
    }),
  );
}

/** The image that comes first when labels are ordered as in `labels`. */
export function firstImage<Image extends readonly string[]>(
  images: readonly Image[],
  labels: readonly string[],
): Image {
  return images.reduce((best, image) => {
    const differs = image.findIndex((label, position) => label !== best[position]);
    return differs >= 0 && labels.indexOf(image[differs]) < labels.indexOf(best[differs]) ? image : best;
  });
}
