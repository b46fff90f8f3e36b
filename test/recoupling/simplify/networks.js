// Random sums that the graphical rules apply to, with points at which they are not 0.
import { expect } from "vitest";
import { simplify } from "../../../src/index.js";
import { bruteForce, isClose, printedValue } from "../../support/brute-force.js";

function shuffled(random, items) {
  const rest = [...items];
  return items.map(() => rest.splice(random(rest.length), 1)[0]);
}

/** A random cubic graph: each vertex is three ends { line, sign }. The first `legs` lines have one end. */
function cubicGraph(random, vertices, legs) {
  const lines = legs + (3 * vertices - legs) / 2;
  const ends = Array.from({ length: lines }, (_, line) =>
    (line < legs ? [1] : [1, -1]).map((sign) => ({ line, sign })),
  ).flat();
  for (;;) {
    const order = shuffled(random, ends);
    const graph = Array.from({ length: vertices }, (_, i) => order.slice(3 * i, 3 * i + 3));
    // Loops and double lines make most graphs trivial, so few are kept.
    const keys = graph.flatMap((own) => own.map(({ line }, i) => String([line, own[(i + 1) % 3].line].sort())));
    const isSimple = new Set(keys).size === keys.length;
    if (isSimple || vertices < 4 || random(12) === 0) return { graph, lines };
  }
}

/** Momenta and projections that obey every vertex's rules: a few closed paths, or paths from leg to leg, of spin 1/2. */
function allowedValues(random, { graph, lines }, legs) {
  const [j, m] = [0, 0].map(() => Array(lines).fill(0));
  const slots = graph.flatMap((ends, vertex) => ends.map((end) => ({ ...end, vertex })));
  for (let paths = 0, tries = 0; paths < 2 + random(4) && tries < 200; tries++) {
    const start = slots[random(slots.length)];
    const path = [start];
    for (let end = start; ;) {
      const exit = slots.filter((other) => other.vertex === end.vertex && other !== end)[random(2)];
      const isDone = start.line < legs ? exit.line < legs : exit.line === start.line;
      if (isDone && start.line < legs) path.push({ ...exit, sign: -1 });
      if (isDone && path.every(({ line }) => j[line] < 1.5)) {
        const spin = random(2) - 0.5;
        for (const { line, sign } of path) [j[line], m[line]] = [j[line] + 0.5, m[line] + sign * spin];
        paths++;
      }
      end = slots.find((other) => other.line === exit.line && other !== exit);
      if (isDone || !end || path.some(({ vertex }) => vertex === end.vertex)) break;
      path.push(end);
    }
  }
  return { j, m };
}

/** A vertex as a 3j symbol, with or without its signs turned, or as a Clebsch-Gordan coefficient and its phase. */
function vertexText(random, ends, label, usesCg) {
  const turn = random(2) ? 1 : -1;
  const [a, b, c] = ends.map(({ line }) => label(line));
  const projection = ({ line, sign }, by) => `${sign * by > 0 ? "" : "-"}m${line}`;
  const [x, y, z] = ends.map((end) => projection(end, turn));
  const opposite = projection(ends[2], -turn);
  return usesCg
    ? `(-1)^(${a}-${b}+(${opposite}))*cg(${a},${x},${b},${y},${c},${opposite})`
    : `w3f(${a},${b},${c},${x},${y},${z})`;
}

const pointOf = ({ j, m }, names) =>
  Object.fromEntries(names.map((name) => [name, (name[0] === "j" ? j : m)[name.slice(1)]]));

/**
 * A sum over the projections of a random graph, with random arrows, column orders and phases. `weighted` lines get a
 * factor m, `summed` ones a sum over their momentum, `spoilt` ones lose their phase, and `numbers` are 0, 1/2 or 1.
 */
export function randomNetwork(random, vertices, legs, { weighted = 0, summed = 0, spoilt = 0, numbers = 0 } = {}) {
  const network = cubicGraph(random, vertices, legs);
  const samples = Array.from({ length: 6 }, () => allowedValues(random, network, legs));
  const inner = shuffled(random, [...Array(network.lines).keys()].slice(legs));
  const fixed = inner.toReversed().slice(0, numbers);
  const label = (line) => (fixed.includes(line) ? `${2 * samples[0].j[line]}/2` : `j${line}`);
  const usesCg = random(2) === 0;
  const factors = [
    ...network.graph.map((ends) => vertexText(random, ends, label, usesCg && random(4) > 0)),
    ...inner.slice(spoilt).map((line) => `(-1)^(${label(line)}${"+-"[random(2)]}m${line})`),
    ...inner.slice(0, weighted).map((line) => `(m${line}^${1 + random(2)}+${random(2)})`),
    ...inner.slice(0, summed).map((line) => `(2*j${line}+1)`),
  ];
  const indices = [...inner.map((line) => `m${line}`), ...inner.slice(0, summed).map((line) => `j${line}`)];
  const text = `sum(${shuffled(random, factors).join("*")},[${indices}])`;
  const names = [...new Set(text.match(/\b[jm]\d+/g))].filter((name) => !indices.includes(name));
  const points = samples.map((values) => pointOf(values, names));
  // A summed momentum is bounded by a triad with two that are not summed.
  const isSummed = ({ line }) => inner.slice(0, summed).includes(line);
  const bounded = network.graph.map((ends) => ends.filter(isSummed)).filter((ends) => ends.length === 1);
  const isBounded = new Set(bounded.map(([{ line }]) => line)).size === summed;
  return { text, isBounded, points: [...points, ...points.map((point) => nearby(random, point))] };
}

/** A point one or two small steps away, which is often just outside the selection rules. */
export function nearby(random, point) {
  const names = shuffled(random, Object.keys(point)).slice(0, 1 + random(2));
  return { ...point, ...Object.fromEntries(names.map((name) => [name, point[name] + [-1, -0.5, 0.5, 1][random(4)]])) };
}

/** Holds `simplify` to brute force. Gives the result, and the number of points at which the sum is not 0. */
export function checkSimplified(text, points, reach = 5) {
  const result = simplify(text);
  const [expected, found] = [bruteForce(text, reach), printedValue(result, reach)];
  const values = points.map((point) => {
    const [wanted, value] = [expected(point), found(point)];
    if (!isClose(wanted, value))
      expect.fail(`${text} at ${JSON.stringify(point)} is ${wanted}, not ${value}: ${result}`);
    return wanted;
  });
  return { result, nonZero: values.filter((value) => Math.abs(value) > 1e-12).length };
}
