// Sums of symbols term by term, in doubles. It reads plain syntax with mathjs, and shares only the values of single
// symbols with the product. A product is 0 as soon as one of its symbols is, whatever its other factors are.
import { parse } from "mathjs/number";
import { clebschGordan, wigner3j, wigner6j, wigner9j } from "../../src/numeric/index.js";

const sign = (n) => (Number.isInteger(n) ? 1 - 2 * Math.abs(n % 2) : NaN);
const isTriad = (a, b, c) => Math.abs(a - b) <= c && c <= a + b && Number.isInteger(a + b + c);
const factorial = (n) => (!Number.isInteger(n) ? NaN : n < 0 ? Infinity : n === 0 ? 1 : n * factorial(n - 1));
const scaled = (value, weight) => (value === 0 ? 0 : value * weight);

const SYMBOLS = {
  w3f: wigner3j,
  w6f: wigner6j,
  w9f: wigner9j,
  cg: clebschGordan,
  racahW: (a, b, c, d, e, f) => scaled(wigner6j(a, b, e, d, c, f), sign(a + b + c + d)),
  gaunt: (a, b, c, ...m) =>
    scaled(
      wigner3j(a, b, c, 0, 0, 0) * wigner3j(a, b, c, ...m),
      Math.sqrt(((2 * a + 1) * (2 * b + 1) * (2 * c + 1)) / (4 * Math.PI)),
    ),
  reducedC: (l, k, n) => scaled(wigner3j(l, k, n, 0, 0, 0), sign(l) * Math.sqrt((2 * l + 1) * (2 * n + 1))),
  triangle: (a, b, c) => Number(isTriad(a, b, c)),
  delta: (a, b) => Number(a === b),
};
const FUNCTIONS = {
  sqrt: Math.sqrt,
  abs: Math.abs,
  min: Math.min,
  max: Math.max,
  factorial,
  mod: (x, n) => ((x % n) + n) % n,
};
const OPERATORS = {
  "+": (a, b) => a + b,
  "-": (a, b) => (b === undefined ? -a : a - b),
  "/": (a, b) => a / b,
  "^": (a, b) => (a === -1 ? sign(b) : a ** b),
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
};

const bare = (node) => (node.isParenthesisNode ? bare(node.content) : node);
const isCall = (node, name) => node.isFunctionNode && (name ? node.name === name : node.name in SYMBOLS);
const hasSymbol = (node) => node.filter((own) => isCall(own)).length > 0;
const namesIn = (node) => node.filter((own, path) => own.isSymbolNode && path !== "fn").map(({ name }) => name);

/** The factors of a product, each with whether it divides. */
function factorsOf(typed, isBelow = false) {
  const node = bare(typed);
  if (node.op === "*" || node.op === "/")
    return node.args.flatMap((own, i) => factorsOf(own, isBelow !== (node.op === "/" && i > 0)));
  if (node.op === "-" && node.args.length === 1)
    return [{ node: parse("-1"), isBelow, isSign: true }, ...factorsOf(node.args[0], isBelow)];
  return [{ node, isBelow }];
}

/** Tests that are false where a factor is 0 by a selection rule, each with the names that it needs. */
function screensOf({ node, isBelow }, reach) {
  const symbol = node.op === "^" ? bare(node.args[0]) : node;
  if (isBelow || !isCall(symbol)) return [];
  const whole = compile(symbol, reach);
  const places = { w3f: [[0, 3], [1, 4], [2, 5]], cg: [[0, 1], [2, 3], [4, 5]] }[symbol.name] ?? []; // prettier-ignore
  const ranges = places.map((pair) => {
    const [j, m] = pair.map((i) => compile(symbol.args[i], reach));
    const holds = (at) => Math.abs(m(at)) <= j(at) && Number.isInteger(j(at) - m(at));
    return { names: pair.flatMap((i) => namesIn(symbol.args[i])), holds };
  });
  return [...ranges, { names: namesIn(symbol), holds: (at) => whole(at) !== 0 }];
}

function completeSum(node, reach) {
  const indices = [];
  let body = node;
  for (; isCall(body, "sum") && body.args.length === 2; body = bare(body.args[0]))
    indices.push(...namesIn(body.args[1]));
  const term = compile(body, reach);
  let screens = factorsOf(body).flatMap((factor) => screensOf(factor, reach));
  const levels = [];
  for (let open = indices; open.length > 0;) {
    const missing = ({ names }, index) => new Set(names.filter((name) => name !== index && open.includes(name))).size;
    const worth = (index) =>
      screens.reduce((total, own) => total + (own.names.includes(index) ? 4 ** -missing(own, index) : 0), 0);
    const index = open.reduce((best, other) => (worth(other) > worth(best) ? other : best));
    levels.push({ index, tests: screens.filter((own) => missing(own, index) === 0) });
    screens = screens.filter((own) => missing(own, index) > 0);
    open = open.filter((other) => other !== index);
  }
  const from = (depth, at) => {
    if (depth === levels.length) return term(at);
    let total = 0;
    for (let x = -reach; x <= reach; x += 0.5) {
      at[levels[depth].index] = x;
      if (levels[depth].tests.every(({ holds }) => holds(at))) total += from(depth + 1, at);
    }
    return total;
  };
  return (at) => from(0, { ...at });
}

function compile(typed, reach) {
  const node = bare(typed);
  if (node.isConstantNode) return () => node.value;
  if (node.isSymbolNode) return (at) => at[node.name] ?? (node.name === "pi" ? Math.PI : NaN);
  if (isCall(node, "sum") && node.args.length === 2) return completeSum(node, reach);
  if (node.op === "*" || node.op === "/") {
    const factors = factorsOf(node).map(({ node: own, isBelow, isSign }) => ({
      value: isSign ? () => -1 : compile(own, reach),
      isBelow,
      isSymbol: !isBelow && hasSymbol(own),
    }));
    return (at) => {
      const values = factors.map(({ value }) => value(at));
      if (factors.some(({ isSymbol }, i) => isSymbol && values[i] === 0)) return 0;
      return values.reduce((total, value, i) => (factors[i].isBelow ? total / value : total * value), 1);
    };
  }
  const args = node.args.map((own) => compile(own, reach));
  if (isCall(node, "sum")) {
    return (at) => {
      let total = 0;
      for (let x = args[2](at); x <= args[3](at); x++) total += args[0]({ ...at, [node.args[1].name]: x });
      return total;
    };
  }
  const apply = OPERATORS[node.op] ?? FUNCTIONS[node.name] ?? SYMBOLS[node.name];
  return (at) => {
    const values = args.map((value) => value(at));
    return isCall(node) && !values.every((x) => Number.isInteger(2 * x)) ? 0 : apply(...values);
  };
}

/** A function from a point to the value of a text. Sums without bounds run from -reach to reach. NaN is no value. */
export const bruteForce = (text, reach = 8) => compile(parse(text), reach);

/** The same for a result with its conditions and cases. */
export function printedValue({ conditions, cases, text }, reach) {
  const all = (tests) =>
    (
      (compiled) => (at) =>
        compiled.every((test) => test(at))
    )(tests.map((test) => bruteForce(test, reach)));
  const holds = all(conditions);
  const branches = (cases ?? [{ when: [], text }]).map((branch) => [all(branch.when), bruteForce(branch.text, reach)]);
  return (at) => (holds(at) ? (branches.find(([when]) => when(at))?.[1](at) ?? 0) : 0);
}

export const isClose = (a, b) => Math.abs(a - b) <= 1e-11 * Math.max(1, Math.abs(a));

export const indicesOf = (text) =>
  parse(text)
    .filter((node) => isCall(node, "sum"))
    .flatMap((node) => namesIn(node.args[1]));

/** The numbers of summation indices and of symbols in the longest branch of a result, or in a text. */
export function lengthOf({ cases, text }) {
  const lengths = (cases ?? [{ text }]).map((branch) => [
    indicesOf(branch.text).length,
    (branch.text.match(/\b(w[369]f|cg|racahW)\(/g) ?? []).length,
  ]);
  return lengths.reduce((most, own) => ((own[0] - most[0] || own[1] - most[1]) > 0 ? own : most));
}
