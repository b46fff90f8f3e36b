// Symbols to test on, as doubled arguments.
import fc from "fast-check";

/** Every list of `length` integers from `low` to `high`. */
export function* lattice(length, low, high) {
  if (length === 0) yield [];
  else for (const rest of lattice(length - 1, low, high)) for (let n = low; n <= high; n++) yield [...rest, n];
}

/** From `first` to `last` in steps of 2. */
export function steps(first, last) {
  return Array.from({ length: Math.max((last - first) / 2 + 1, 0) }, (_, i) => first + 2 * i);
}

/** The j that form a triad with each of the pairs. */
function couplings(...pairs) {
  if (pairs.some(([a, b]) => (a + b + pairs[0][0] + pairs[0][1]) % 2 !== 0)) return [];
  return steps(Math.max(...pairs.map(([a, b]) => Math.abs(a - b))), Math.min(...pairs.map(([a, b]) => a + b)));
}

/** Each builder makes an allowed symbol from free j and a way to pick from a list, or leaves a gap in it. */
const BUILDERS = {
  3([j1, j2], pick) {
    const [m1, m2] = [pick(steps(-j1, j1)), pick(steps(-j2, j2))];
    return [j1, j2, pick(couplings([j1, j2]).filter((j) => j >= Math.abs(m1 + m2))), m1, m2, 0 - m1 - m2];
  },
  6([a, b, d], pick) {
    const c = pick(couplings([a, b]));
    const e = pick(couplings([c, d]));
    return [a, b, c, d, e, pick(couplings([a, e], [b, d]))];
  },
  9([a, b, d, e], pick) {
    const [c, f, g, h] = [
      [a, b],
      [d, e],
      [a, d],
      [b, e],
    ].map((pair) => pick(couplings(pair)));
    return [a, b, c, d, e, f, g, h, pick(couplings([c, f], [g, h]))];
  },
};

/** Seeded allowed symbols of a kind (3, 6 or 9) whose free j are at most `maxJ`. */
export function randomSymbols(kind, maxJ, count) {
  const fractions = fc.noBias(fc.array(fc.nat(2 ** 30 - 1), { minLength: 9, maxLength: 9 }));
  return fc
    .sample(fractions, { seed: 1000 * maxJ + kind, numRuns: count })
    .map((draws) => {
      const below = (n) => Math.floor((draws.pop() / 2 ** 30) * n);
      const free = Array.from({ length: 4 }, () => below(2 * maxJ + 1));
      return BUILDERS[kind](free, (list) => list[below(list.length)]);
    })
    .filter((symbol) => !symbol.includes(undefined));
}

export const physical = (doubled) => doubled.map((n) => n / 2);
export const doubled = (values) => values.map((j) => 2 * j);
