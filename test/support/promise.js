// Holds a printed result to the promise: with its conditions it equals the symbol at every point, also outside them.
import { calculate } from "../../src/index.js";
import { clebschGordan, wigner3j, wigner6j, wigner9j } from "../../src/numeric/index.js";
import { fromNumber, plainFunction, resultFunction, toNumber } from "./plain.js";

const sign = (n) => (n % 2 === 0 ? 1 : -1);
const root = (...momenta) => Math.sqrt(momenta.reduce((product, j) => product * (2 * j + 1), 1));
const weighted = (value, weight) => (value === 0 ? 0 : value * weight());

/** The numeric path, which uses Racah's sums, and the textbook definitions on top of it. */
const NUMERIC = {
  w3f: wigner3j,
  w6f: wigner6j,
  w9f: wigner9j,
  cg: clebschGordan,
  racahW: (a, b, c, d, e, f) => sign(a + b + c + d) * wigner6j(a, b, e, d, c, f),
  gaunt: (a, b, c, x, y, z) =>
    weighted(wigner3j(a, b, c, 0, 0, 0) * wigner3j(a, b, c, x, y, z), () => root(a, b, c) / Math.sqrt(4 * Math.PI)),
  reducedC: (l, k, n) => weighted(wigner3j(l, k, n, 0, 0, 0), () => sign(l) * root(l, n)),
  lsjj: (...j) => weighted(wigner9j(...j), () => root(j[2], j[5], j[6], j[7])),
};

const safely = (symbol, args) => (args.every((x) => Number.isInteger(2 * x)) ? symbol(...args) : 0);

/** The symbols as functions of plain syntax. */
export const SYMBOLS = Object.fromEntries(
  Object.entries(NUMERIC).map(([name, symbol]) => [name, (...args) => fromNumber(safely(symbol, args.map(toNumber)))]),
);

export function seededRandom(seed) {
  return (below) => {
    seed = (seed * 48271 + 11) % 2147483647;
    return Math.floor((seed / 2147483647) * below);
  };
}

/** Every point with values from `low` to `high` in steps of 1/2. */
export function* latticePoints(variables, low, high, point = {}) {
  if (variables.length === 0) return yield point;
  for (let x = low; x <= high; x += 0.5)
    yield* latticePoints(variables.slice(1), low, high, { ...point, [variables[0]]: x });
}

export function* randomPoints(variables, count, seed = 1) {
  const random = seededRandom(seed);
  for (let i = 0; i < count; i++) {
    const reach = [2, 3, 5, 8, 13][i % 5];
    yield Object.fromEntries(
      variables.map((name) => [name, (random(6) === 0 ? -random(reach) : random(reach + 1)) / 2]),
    );
  }
}

/** The value of a single call by the numeric path. Its arguments are linear, so doubles hold them exactly. */
export function numericFunction(call) {
  const [, name, list] = /^(\w+)\((.*)\)$/.exec(call);
  const args = list.split(",").map((text) => plainFunction(text));
  const variables = [...new Set(list.match(/\p{L}[\p{L}\d_]*/gu))];
  const origin = Object.fromEntries(variables.map((variable) => [variable, 0]));
  const slopes = args.map((at) => variables.map((variable) => at({ ...origin, [variable]: 1 }) - at(origin)));
  const constants = args.map((at) => at(origin));
  return (point) =>
    safely(
      NUMERIC[name],
      constants.map((constant, i) =>
        variables.reduce((sum, variable, k) => sum + slopes[i][k] * point[variable], constant),
      ),
    );
}

/** Throws at the first point where the two differ. Returns the number of points at which they are not 0. */
export function compareAt(points, found, expected, label, { most = Infinity, tolerance = 1e-12, floor = 1e-30 } = {}) {
  let [nonZero, zeros] = [0, 0];
  for (const point of points) {
    const wanted = expected(point);
    if (wanted === 0 ? zeros++ > 5 * most : nonZero++ > most) continue;
    let value;
    try {
      value = found(point);
    } catch (error) {
      value = error.message;
    }
    if (!(Math.abs(value - wanted) <= tolerance * Math.abs(wanted) + floor)) {
      throw new Error(`${label} at ${JSON.stringify(point)}: printed ${value}, but the value is ${wanted}`);
    }
  }
  return nonZero;
}

/** Checks the printed form of one call. Returns the result, and the number of points at which it is not 0. */
export function checkCall(call, pointsFor, options) {
  const result = calculate(call);
  return {
    result,
    nonZero: compareAt(pointsFor(result.variables), resultFunction(result), numericFunction(call), call, options),
  };
}
