// The recurrences are Schulten and Gordon's, made symmetric. Below the argument checks all values are doubled.
import { doubled } from "../doubled-arguments.js";
import { add, divide, multiply, squareRoot, wide, wideProduct, type Wide } from "./double-double.js";
import { solve, type Recurrence } from "./recurrence.js";
import { isProjection, isTriad } from "../selection-rules.js";

/** `values[i]` is the symbol with its running argument at `first + i`. Everywhere else the symbol is 0. */
export interface Family {
  readonly first: number;
  readonly values: Float64Array;
}

/** Up to here the products of two arguments in the recurrences are exact, and a family fits in 40 MB. */
const MAX_FAMILY_ARGUMENT = 1e6;

function emptyFamily(): Family {
  return { first: 0, values: new Float64Array(0) };
}

/** Solves a recurrence that is written in the running argument, from `first` to `last`. */
function family(first: number, last: number, terms: Omit<Recurrence, "length">): Family {
  if (first > last) return emptyFamily();
  const values = solve({
    length: (last - first) / 2 + 1,
    link: (i) => terms.link(first + 2 * i),
    diagonal: (i) => terms.diagonal(first + 2 * i),
    weight: (i) => terms.weight(first + 2 * i),
    lastSign: terms.lastSign,
  });
  return { first: first / 2 + 0, values };
}

/** 4j(j+1) */
function casimir(j: number): number {
  return j * (j + 2);
}

/** (−1)^(n/2) */
function phase(n: number): number {
  return 1 - (n & 2);
}

/** Vanishes where x leaves the triangle with a and b. */
function triangleEdges(x: number, a: number, b: number): Wide {
  return wideProduct(x * x - (a - b) * (a - b), (a + b + 2) * (a + b + 2) - x * x);
}

/** 2(x+1)·(linear + constant/casimir(x)). A family reaches x = 0 only if its constant is 0. */
function diagonalInJ(x: number, linear: number, constant: Wide): Wide {
  const inner = x === 0 ? wide(linear) : divide(add(wideProduct(linear, casimir(x)), constant), wide(casimir(x)));
  return multiply(inner, wide(2 * (x + 1)));
}

/** The 3j symbols (j1 j2 j3; m1 m2 −m1−m2) for all j3. */
export function wigner3jOverJ(j1: number, j2: number, m1: number, m2: number): Family {
  const [a, b, ma, mb] = doubled({ j1, j2, m1, m2 }, MAX_FAMILY_ARGUMENT);
  if (!isProjection(a, ma) || !isProjection(b, mb)) return emptyFamily();
  const m = ma + mb;
  const constant = wideProduct(casimir(a) - casimir(b), m / 2);
  return family(Math.max(Math.abs(a - b), Math.abs(m)), a + b, {
    link: (x) => squareRoot(multiply(triangleEdges(x, a, b), divide(wide(x * x - m * m), wide(4 * x * x)))),
    diagonal: (x) => diagonalInJ(x, (mb - ma) / 2, constant),
    weight: (x) => x + 1,
    lastSign: phase(a - b + m),
  });
}

/** The 3j symbols (j1 j2 j3; m1 m2 −m1−m2) for all m2. */
export function wigner3jOverM(j1: number, j2: number, j3: number, m1: number): Family {
  const [a, b, c, ma] = doubled({ j1, j2, j3, m1 }, MAX_FAMILY_ARGUMENT);
  if (!isTriad(a, b, c) || !isProjection(a, ma)) return emptyFamily();
  return family(Math.max(-b, -c - ma), Math.min(b, c - ma), {
    link: (m) => squareRoot(wideProduct((b - m + 2) * (b + m), (c - ma - m + 2) * (c + ma + m))),
    diagonal: (m) => wide(casimir(b) + casimir(c) - casimir(a) - 2 * m * (ma + m)),
    weight: () => a + 1,
    lastSign: phase(b - c - ma),
  });
}

/** The 6j symbols {j1 j2 j3; j4 j5 j6} for all j1. */
export function wigner6jOverJ(j2: number, j3: number, j4: number, j5: number, j6: number): Family {
  const [b, c, d, e, f] = doubled({ j2, j3, j4, j5, j6 }, MAX_FAMILY_ARGUMENT);
  if (!isTriad(d, b, f) || !isTriad(d, e, c)) return emptyFamily();
  const linear = casimir(b) + casimir(c) + casimir(e) + casimir(f) - 2 * casimir(d);
  const constant = wideProduct(casimir(b) - casimir(c), casimir(e) - casimir(f));
  return family(Math.max(Math.abs(b - c), Math.abs(e - f)), Math.min(b + c, e + f), {
    link: (x) => divide(squareRoot(multiply(triangleEdges(x, b, c), triangleEdges(x, e, f))), wide(x)),
    diagonal: (x) => diagonalInJ(x, linear - casimir(x), constant),
    weight: (x) => (x + 1) * (d + 1),
    lastSign: phase(b + c + e + f),
  });
}
