/** A seeded generator of integers from 0 to `top` (Marsaglia's xorshift). */
function randomIntegers(seed) {
  let state = seed;
  return (top) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * (top + 1));
  };
}

const TRIADS = {
  3: ["012"],
  6: ["012", "045", "315", "342"],
  9: ["012", "345", "678", "036", "147", "258"],
};

function isAllowed(kind, j) {
  return TRIADS[kind].every((triad) => {
    const [a, b, c] = [j[triad[0]], j[triad[1]], j[triad[2]]];
    return (a + b + c) % 2 === 0 && c <= a + b && c >= Math.abs(a - b);
  });
}

/** `count` symbols, as doubled arguments: the j are uniform over those that the selection rules allow up to `maxJ`. */
export function allowedSymbols(kind, maxJ, count) {
  const random = randomIntegers(0x9e3779b9 + 1000 * kind + maxJ);
  const symbols = [];
  const j = new Array(kind);
  while (symbols.length < count) {
    for (let i = 0; i < kind; i++) j[i] = random(2 * maxJ);
    if (!isAllowed(kind, j)) continue;
    const [m1, m2] = [2 * random(j[0]) - j[0], 2 * random(j[1]) - j[1]];
    if (kind !== 3) symbols.push([...j]);
    else if (Math.abs(m1 + m2) <= j[2]) symbols.push([...j, m1, m2, 0 - m1 - m2]);
  }
  return symbols;
}
