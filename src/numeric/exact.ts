import { checkWork } from "./limits.js";
import { factorFactorials, factorialWork, type Powers } from "./prime-powers.js";
import { scaledSum, sumUnit, sumWork, type RacahSum } from "./racah-sum.js";
import { Radical } from "./radical.js";
import { allows3j, allows6j, allows9j } from "./selection-rules.js";

function triangle(a: number, b: number, c: number): Powers {
  return [
    [(a + b - c) / 2, 0.5],
    [(a - b + c) / 2, 0.5],
    [(b + c - a) / 2, 0.5],
    [(a + b + c) / 2 + 1, -0.5],
  ];
}

function evaluate(sum: RacahSum, prefactor: Powers): Radical {
  const factorials = [...prefactor, ...sumUnit(sum)];
  checkWork(sumWork(sum) + factorialWork(factorials), "The symbol");
  return Radical.ofPrimePowers(factorFactorials(factorials), scaledSum(sum));
}

export function exact3j(j1: number, j2: number, j3: number, m1: number, m2: number, m3: number): Radical {
  if (!allows3j(j1, j2, j3, m1, m2, m3)) return Radical.ZERO;
  const value = evaluate(
    {
      lower: [0, (j2 - j3 - m1) / 2, (j1 - j3 + m2) / 2],
      upper: [(j1 + j2 - j3) / 2, (j1 - m1) / 2, (j2 + m2) / 2],
      rising: false,
    },
    [
      ...triangle(j1, j2, j3),
      ...[j1 + m1, j1 - m1, j2 + m2, j2 - m2, j3 + m3, j3 - m3].map((n) => [n / 2, 0.5] as const),
    ],
  );
  return (j1 - j2 - m3) % 4 === 0 ? value : value.negated();
}

export function exact6j(a: number, b: number, c: number, d: number, e: number, f: number): Radical {
  if (!allows6j(a, b, c, d, e, f)) return Radical.ZERO;
  return evaluate(
    {
      lower: [(a + b + c) / 2, (a + e + f) / 2, (d + b + f) / 2, (d + e + c) / 2],
      upper: [(a + b + d + e) / 2, (b + c + e + f) / 2, (a + c + d + f) / 2],
      rising: true,
    },
    [...triangle(a, b, c), ...triangle(a, e, f), ...triangle(d, b, f), ...triangle(d, e, c)],
  );
}

export function exact9j(
  a: number,
  b: number,
  c: number,
  d: number,
  e: number,
  f: number,
  g: number,
  h: number,
  i: number,
): Radical {
  if (!allows9j([a, b, c, d, e, f, g, h, i])) return Radical.ZERO;
  let total = Radical.ZERO;
  for (
    let x = Math.max(Math.abs(a - i), Math.abs(b - f), Math.abs(d - h));
    x <= Math.min(a + i, b + f, d + h);
    x += 2
  ) {
    const weight = Radical.of(BigInt(x % 2 === 0 ? x + 1 : -x - 1));
    total = total.plus(
      weight
        .times(exact6j(a, b, c, f, i, x))
        .times(exact6j(d, e, f, b, x, h))
        .times(exact6j(g, h, i, x, a, d)),
    );
  }
  return total;
}
