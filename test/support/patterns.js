// Random calls with linear arguments. Each starts from an allowed symbol, so that few are 0 everywhere.
import { wigner3j, wigner6j, wigner9j } from "../../src/numeric/index.js";

const KINDS = {
  w3f: {
    value: wigner3j,
    draw: (random) =>
      withProjections(
        [0, 0, 0].map(() => random(7) / 2),
        random,
      ),
  },
  w6f: { value: wigner6j, draw: (random) => Array.from({ length: 6 }, () => random(6) / 2) },
  w9f: { value: wigner9j, draw: (random) => Array.from({ length: 9 }, () => random(5) / 2) },
};

function withProjections([a, b, c], random) {
  const [x, y] = [a, b].map((j) => j - random(2 * j + 1));
  return [a, b, c, x, y, 0 - x - y];
}

function allowed(name, random, isSmall = () => true) {
  for (;;) {
    const args = KINDS[name].draw(random);
    if (isSmall(args) && KINDS[name].value(...args) !== 0) return args;
  }
}

/** Each variable moves the arguments along another allowed symbol, or moves just one or two of them. */
export function randomCall(name, random) {
  const base = allowed(name, random);
  const directions = Array.from({ length: 1 + random(4) }, () => {
    if (random(6) === 0)
      return ((...moved) => base.map((_, i) => Number(moved.includes(i))))(random(base.length), random(base.length));
    const most = random(4) === 0 ? 1 : 0.5;
    return allowed(name, random, (args) => args.some(Boolean) && args.every((x) => Math.abs(x) <= most)).map(
      (x) => 2 * x,
    );
  });
  const args = base.map((constant, i) => {
    const terms = directions.map((direction, k) => (direction[i] ? `+${direction[i]}*${"abcd"[k]}` : ""));
    return `${2 * constant}/2${terms.join("")}`.replaceAll("+-", "-");
  });
  return `${name}(${args.join()})`;
}
