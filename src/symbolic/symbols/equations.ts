/** Π over! / Π under! */
export interface FactorialRatio {
  readonly over: readonly number[];
  readonly under: readonly number[];
}

/** (-1)^phase · √root · factor · Σ (-1)^(sum of the indices) · summand, over all indices at which no `under` is negative. */
export interface Series {
  readonly phase: number;
  readonly root: FactorialRatio;
  readonly factor: FactorialRatio;
  readonly summand: FactorialRatio;
}

/** `series` takes the symbol's arguments and then the indices. It is affine, so it also acts on linear forms. */
export interface Equation {
  readonly indices: readonly string[];
  readonly series: (values: readonly number[]) => Series;
}

const NOTHING: FactorialRatio = { over: [], under: [] };

function product(...ratios: FactorialRatio[]): FactorialRatio {
  const over: number[] = [];
  const under: number[] = [];
  for (const ratio of ratios) {
    over.push(...ratio.over);
    under.push(...ratio.under);
  }
  return { over, under };
}

const inverse = ({ over, under }: FactorialRatio): FactorialRatio => ({ over: under, under: over });

/** The square of Lai's Eq. (3). */
const delta = (a: number, b: number, c: number): FactorialRatio => ({
  over: [a + b - c, a - b + c, b + c - a],
  under: [a + b + c + 1],
});

/** The square of Lai's Eq. (10). */
const nabla = (a: number, b: number, c: number): FactorialRatio => ({
  over: [a - b + c, a + b - c, a + b + c + 1],
  under: [b + c - a],
});

/** Lai (1994), Eq. (1). */
export const LAI_3J: Equation = {
  indices: ["z"],
  series: ([j1, j, j2, m1, m, m2, z]) => {
    const u = j - j1 + j2;
    return {
      phase: 2 * j - j1 - m1,
      root: product(delta(j1, j2, j), { over: [j2 - m2, j2 + m2], under: [j + m, j - m, j1 - m - m2, j1 + m + m2] }),
      factor: NOTHING,
      summand: { over: [j + j2 - m - m2 - z, j1 + m + m2 + z], under: [z, j2 - m2 - z, u - z, j2 + m2 - u + z] },
    };
  },
};

/** Lai (1994), Eq. (7). */
export const LAI_6J: Equation = {
  indices: ["z"],
  series: ([e, a, f, b, d, c, z]) => ({
    phase: b + c + e + f,
    root: product(delta(a, b, c), delta(a, e, f), delta(c, d, e), delta(b, d, f)),
    factor: {
      over: [a + b + c + 1, b + d + f + 1],
      under: [a + b - c, c - d + e, c + d - e, a - e + f, e + f - a, b + d - f],
    },
    summand: {
      over: [2 * b - z, b + c - e + f - z, b + c + e + f + 1 - z],
      under: [z, b + c - a - z, b - d + f - z, a + b + c + 1 - z, b + d + f + 1 - z],
    },
  }),
};

/**
 * Lai (1994), Eq. (9). The bounds are read off the summand; his Eq. (11) prints 2j33 for 2j23.
 * Over a concrete range, the factorial with -y-z can have a negative argument. Those terms still add up to nothing:
 * their sum over x is a finite difference of a polynomial of lower degree.
 */
export const LAI_9J: Equation = {
  indices: ["x", "y", "z"],
  series: ([j11, j21, j31, j12, j22, j32, j13, j23, j33, x, y, z]) => ({
    phase: j13 + j23 - j33,
    root: product(
      nabla(j21, j11, j31),
      nabla(j12, j22, j32),
      nabla(j33, j31, j32),
      inverse(nabla(j21, j22, j23)),
      inverse(nabla(j12, j11, j13)),
      inverse(nabla(j33, j13, j23)),
    ),
    factor: NOTHING,
    summand: {
      over: [
        2 * j23 - x,
        j21 + j22 - j23 + x,
        j13 - j23 + j33 + x,
        j22 - j12 + j32 + y,
        j31 + j32 - j33 + y,
        j11 + j21 - j32 + j33 - y - z,
        2 * j11 - z,
        j12 - j11 + j13 + z,
      ],
      under: [
        x,
        j22 - j21 + j23 - x,
        j13 + j23 - j33 - x,
        j21 - j12 + j32 - j23 + x + y,
        j12 - j11 - j23 + j33 + x + z,
        y,
        j12 + j22 - j32 - y,
        j31 - j32 + j33 - y,
        2 * j32 + 1 + y,
        z,
        j11 + j21 - j31 - z,
        j11 - j12 + j13 - z,
        j11 + j21 + j31 + 1 - z,
      ],
    },
  }),
};

/** Racah's sum, which is shorter to print than Eq. (1) and has the shape of Dixon's theorem. */
export const RACAH_3J: Equation = {
  indices: ["z"],
  series: ([j1, j2, j3, m1, m2, m3, z]) => ({
    phase: j1 - j2 - m3,
    root: product(delta(j1, j2, j3), { over: [j1 + m1, j1 - m1, j2 + m2, j2 - m2, j3 + m3, j3 - m3], under: [] }),
    factor: NOTHING,
    summand: { over: [], under: [z, j3 - j2 + m1 + z, j3 - j1 - m2 + z, j1 + j2 - j3 - z, j1 - m1 - z, j2 + m2 - z] },
  }),
};

/** Racah's sum, which is shorter to print than Eq. (7). */
export const RACAH_6J: Equation = {
  indices: ["z"],
  series: ([a, b, c, d, e, f, z]) => ({
    phase: 0,
    root: product(delta(a, b, c), delta(a, e, f), delta(d, b, f), delta(d, e, c)),
    factor: NOTHING,
    summand: {
      over: [z + 1],
      under: [
        z - a - b - c,
        z - a - e - f,
        z - d - b - f,
        z - d - e - c,
        a + b + d + e - z,
        b + c + e + f - z,
        a + c + d + f - z,
      ],
    },
  }),
};
