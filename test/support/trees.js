// Random expressions in j, m and a constant g, each with its own evaluator in doubles, and a check of what is printed.
import { calculate, WignerError } from "../../src/index.js";
import { plainFunction, resultFunction } from "./plain.js";
import { latticePoints, numericFunction } from "./promise.js";

/** The 0 of a selection rule, which makes a product 0 whatever stands beside it. NaN is no value. */
const FORBIDDEN = -0;
const isForbidden = (x) => Object.is(x, FORBIDDEN);
const tidy = (x) => (Math.abs(x) < 1e-11 ? 0 : x);

function symbol(rank, shift) {
  const text = `w3f(j+${shift},j,${rank},m,-m,0)`;
  const value = numericFunction(text);
  const isAllowed = ({ j, m }) => Math.abs(m) <= j && Number.isInteger(j - m) && shift <= rank && 2 * j + shift >= rank;
  return { text, at: (point) => (isAllowed(point) ? tidy(value(point)) : FORBIDDEN) };
}

function leaf(text) {
  const value = plainFunction(text);
  return { text: `(${text})`, at: (point) => tidy(value(point)) };
}

const all = (text, operands, apply) => ({
  text,
  at: (point) => {
    const values = operands.map(({ at }) => at(point));
    return values.every(isForbidden) ? FORBIDDEN : tidy(apply(...values));
  },
});

/** The reader joins products within products, so a product keeps its factors. */
function product(...operands) {
  const factors = operands.flatMap((operand) => operand.factors ?? [operand]);
  const at = (point) => {
    if (factors.some(({ divisor }) => divisor && isForbidden(divisor.at(point)))) return NaN;
    const values = factors.map((factor) => factor.at(point));
    return values.some(isForbidden) ? FORBIDDEN : tidy(values.reduce((a, b) => a * b));
  };
  return { text: `(${factors.map(({ text }) => text).join("*")})`, factors, at };
}

const inverse = (divisor) => ({ text: `${divisor.text}^(-1)`, divisor, at: (point) => 1 / (divisor.at(point) || NaN) });

function randomTree(random) {
  const pick = (...options) => options[random(options.length)];
  const anySymbol = () => symbol(...pick([0, 0], [1, 0], [1, 0], [1, 1], [2, 0], [2, 1]));
  const anyLeaf = () => leaf(pick("j", "m", "m-1", "j-m", "2*j-1", "j+m+1", "1", "3/2", "g", "g-1/4", "g-j", "2*g+m"));
  const tree = (depth, base) => {
    if (depth === 0) return base();
    const [a, b] = [0, 1].map(() => tree(random(depth), base));
    const both = (name) => all(`${name}(${a.text},${b.text})`, [a, b], Math[name]);
    return pick(
      () => all(`(${a.text}+${b.text})`, [a, b], (x, y) => x + y),
      () => all(`(${a.text}-1*${b.text})`, [a, b], (x, y) => x - y),
      () => product(a, b),
      () => product(a, inverse(b)),
      () => product(a, inverse(b)),
      () => all(`abs(${a.text})`, [a], Math.abs),
      () => all(`sqrt(${a.text})`, [a], Math.sqrt),
      () => all(`(${a.text}^2)`, [a], (x) => x * x),
      () => both("min"),
      () => both("max"),
    )();
  };
  const weighted = () => (random(3) === 0 ? anySymbol() : product(tree(random(4), anyLeaf), anySymbol()));
  return tree(random(3), weighted);
}

/**
 * Throws unless the printed result equals the tree where that has a value, and says so just where it has none.
 * Returns the numbers of points of both kinds, or undefined for an expression that is refused.
 */
function checkTree({ text, at }) {
  let fields;
  try {
    fields = calculate(text).toJSON();
  } catch (error) {
    if (error instanceof WignerError) return undefined;
    throw error;
  }
  // The reader's roots are approximate, so it cannot tell whether a sum of them is exactly 0.
  if (/sqrt/.test(JSON.stringify(fields.undefinedWhere ?? []))) return undefined;
  const printed = resultFunction(fields, {}, null);
  const holes = (fields.undefinedWhere ?? []).map((conditions) => resultFunction({ conditions, text: "1" }));
  const counts = { valued: 0, undefined: 0 };
  for (const g of text.includes("g") ? [-4 / 3, 0, 1 / 4, 1 / 3, 1, 7 / 5] : [0]) {
    for (const point of latticePoints(["j", "m"], -1.5, 2.5, { g })) {
      const [wanted, found] = [at(point), printed(point)];
      const isHole = holes.some((hole) => hole(point) === 1);
      const isRight = Number.isNaN(wanted)
        ? isHole && found === null
        : !isHole && Math.abs(found - wanted) <= 1e-9 * (1 + Math.abs(wanted));
      if (!isRight)
        throw new Error(`${text} at ${JSON.stringify(point)} is ${wanted}; printed: ${found}, hole: ${isHole}`);
      if (wanted !== 0) counts[Number.isNaN(wanted) ? "undefined" : "valued"]++;
    }
  }
  return counts;
}

/** The totals of `checkTree` over so many random trees. */
export function checkTrees(count, random) {
  const checked = Array.from({ length: count }, () => checkTree(randomTree(random))).filter(Boolean);
  const total = (kind) => checked.reduce((sum, counts) => sum + counts[kind], 0);
  return { answered: checked.length, valued: total("valued"), undefined: total("undefined") };
}
