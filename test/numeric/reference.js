// The symbols the plain, slow way: whole factorials, and fractions that are never reduced. Arguments are doubled.
// A value is { n, q }, the signed square: the symbol is sign(n)·√(|n|/q).

const factorials = [1n];

export function factorial(n) {
  while (factorials.length <= n) factorials.push(factorials.at(-1) * BigInt(factorials.length));
  return factorials[n];
}

const ZERO = { n: 0n, q: 1n };
const size = (n) => (n < 0n ? -n : n);
const factorialProduct = (doubled) => doubled.reduce((product, n) => product * factorial(n / 2), 1n);
const times = (...fractions) => fractions.reduce((a, b) => ({ n: a.n * b.n, q: a.q * b.q }));
const plus = (a, b) => ({ n: a.n * b.q + b.n * a.q, q: a.q * b.q });
const signedSquare = ({ n, q }) => ({ n: n * size(n), q: q * q });
const phase = (doubled) => (doubled % 4 === 0 ? 1n : -1n);
const areNatural = (doubled) => doubled.every((n) => n >= 0 && n % 2 === 0);

function deltaSquared(a, b, c) {
  const sides = [a + b - c, a - b + c, b + c - a];
  return areNatural(sides) ? { n: factorialProduct(sides), q: factorial((a + b + c) / 2 + 1) } : ZERO;
}

/** Σ (−1)^z above(z)/Π below(z)! for z up to `top`; every denominator divides the common one. */
function alternatingSum(top, above, below) {
  const allowed = Array.from({ length: top / 2 + 1 }, (_, z) => 2 * z).filter((z) => areNatural(below(z)));
  if (allowed.length === 0) return ZERO;
  const [first, last] = [below(allowed[0]), below(allowed.at(-1))];
  const q = factorialProduct(first.map((n, i) => Math.max(n, last[i])));
  return { n: allowed.reduce((sum, z) => sum + phase(z) * above(z) * (q / factorialProduct(below(z))), 0n), q };
}

export function reference3j(j1, j2, j3, m1, m2, m3) {
  const projections = [j1 + m1, j1 - m1, j2 + m2, j2 - m2, j3 + m3, j3 - m3];
  const delta = deltaSquared(j1, j2, j3);
  if (m1 + m2 + m3 !== 0 || !areNatural(projections) || delta.n === 0n) return ZERO;
  const sum = alternatingSum(
    j1 + j2 - j3,
    () => 1n,
    (z) => [z, j1 + j2 - j3 - z, j1 - m1 - z, j2 + m2 - z, j3 - j2 + m1 + z, j3 - j1 - m2 + z],
  );
  return times(delta, signedSquare(sum), { n: phase(j1 - j2 - m3) * factorialProduct(projections), q: 1n });
}

function racahSum(a, b, c, d, e, f) {
  const triads = [a + b + c, a + e + f, d + b + f, d + e + c];
  const quads = [a + b + d + e, b + c + e + f, a + c + d + f];
  return alternatingSum(
    quads[0],
    (z) => factorial(z / 2 + 1),
    (z) => [...triads.map((triad) => z - triad), ...quads.map((quad) => quad - z)],
  );
}

export function reference6j(a, b, c, d, e, f) {
  const deltas = times(deltaSquared(a, b, c), deltaSquared(a, e, f), deltaSquared(d, b, f), deltaSquared(d, e, c));
  return deltas.n === 0n ? ZERO : times(deltas, signedSquare(racahSum(a, b, c, d, e, f)));
}

export function reference9j(a, b, c, d, e, f, g, h, i) {
  const rows = times(deltaSquared(a, b, c), deltaSquared(d, e, f), deltaSquared(g, h, i));
  const outer = times(rows, deltaSquared(a, d, g), deltaSquared(b, e, h), deltaSquared(c, f, i));
  let sum = ZERO;
  for (let x = 0; outer.n !== 0n && x <= a + i; x++) {
    const inner = times(deltaSquared(a, i, x), deltaSquared(b, f, x), deltaSquared(d, h, x));
    if (inner.n === 0n) continue;
    const sums = times(racahSum(a, b, c, f, i, x), racahSum(d, e, f, b, x, h), racahSum(g, h, i, x, a, d));
    sum = plus(sum, times(inner, sums, { n: phase(2 * x) * BigInt(x + 1), q: 1n }));
  }
  return times(outer, signedSquare(sum));
}

export function equalsReference({ numerator, radicand, denominator }, { n, q }) {
  return numerator * size(numerator) * radicand * q === n * denominator * denominator;
}

/** A finite double that is not negative, times 2^1074, after moving it by so many places in the last digit. */
function scaledDouble(value, places) {
  const bits = new BigInt64Array(Float64Array.of(value).buffer)[0] + places;
  const [exponent, fraction] = [bits >> 52n, bits & (2n ** 52n - 1n)];
  return exponent === 0n ? fraction : (fraction + 2n ** 52n) << (exponent - 1n);
}

/** Whether the signed square's root lies between the midpoints on either side of the double. */
export function isNearestDouble(value, { n, q }) {
  if (n === 0n) return Object.is(value, 0);
  if (n < 0n !== (value < 0 || Object.is(value, -0))) return false;
  const midpoint = (places) => (scaledDouble(Math.abs(value), 0n) + scaledDouble(Math.abs(value), places)) ** 2n * q;
  const square = size(n) << 2150n;
  return (value === 0 || midpoint(-1n) <= square) && square <= midpoint(1n);
}
