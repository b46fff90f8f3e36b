// Results that between them use every construct of the exported code, each with points inside and outside its domain.
// The expected values are those of the numeric path, which sums in exact integers.
import { calculate, recouple, simplify, WignerError } from "../../src/index.js";
import { parseCall } from "../../src/input/notation/call.js";
import { parseExpression } from "../../src/input/notation/call.js";
import { exportedFormula } from "../../src/render/export/exported-formula.js";
import { calculationOf } from "../../src/api/result.js";
import { mapChildren, variable } from "../../src/render/layout/display-tree.js";
import { expressionNode } from "../../src/render/layout/source-layout.js";
import { variablesOf } from "../../src/symbolic/expression/expression.js";
import { randomPoints, seededRandom } from "./promise.js";

const CALLS = [
  "w3f(j+1,j,2,m,-m-1,1)",
  "w3f(j+3/2,j,3/2,m,-m-1/2,1/2)",
  "w6f(a,b,c,2,c,b)",
  "w9f(a+1/2,b-1/2,c,a,b,c,3/2,1/2,1)",
  "w3f(a,b,1,m,-m,0)",
  "w3f(a,b,c,1,-1,0)",
  "w6f(a,b,a+b,a,b,f)",
  "w6f(a,b,c,a,b,c)",
  "w3f(j,j,j,m,-m,0)",
  "w9f(a,b,c,a,b,c,a,b,c)",
  "gaunt(l,1,l+1,m,0,-m)",
  "w3f(j,j,1,m,n,0)",
  "w6f(6,7,3,13/2,13/2,9/2)",
  "w6f(2,2,2,2,2,2)",
  "w3f(j+3,j,2,m,-m,0)",
  "w3f(j,j,0,m,-m,0)/w3f(j,j,1,m,-m,0)",
  "w3f(j,j,0,m,-m,0)+w3f(j,j,1,m,-m,0)",
  "1/w6f(j,j,j,j,j,j)",
  "w6f(lambda,I,E,1,E+1,I)",
  "w6f(λ,lambda,lambda_,1,lambda_,lambda)",
  "w6f(j',S,N,1/2,N+1/2,S-1/2)",
  "w6f(double,new,in,double,new,in)",
  "w6f(math,total,phase,math,total,phase)",
  "w6f(z,k,gamma,z,k,gamma)",
  "w6f(j,J,t1,j,J,t1)",
  `w6f(${"l".repeat(63)}a,${"l".repeat(63)}b,abs_,2,abs_,${"l".repeat(63)}b)`,
  "w3f(j/3,j/3,l,m/3,-m/3,0)",
  "w12f1(a,b,c,a,b,c,a,b,c,a,b,c)",
  "gaunt(l,l,2,m,-m,0)+w3f(l,l,1,m,-m,0)",
];

/** Points at which doubles overflow or cancel, and true zeros. */
const HARD = [
  [
    "w3f(a,b,c,m,n,-m-n)",
    [58, 58, 116, 0, 0],
    [1, 1, 1, 0, 0],
    [3, 3, 2, 2, -2],
    [300, 280, 250, 7, -90],
    [200, 200, 400, 200, 200],
  ],
  [
    "w6f(a,b,c,d,e,f)",
    [19, 19, 19, 19, 19, 19],
    [2, 2, 2, 1.5, 1.5, 1.5],
    [200, 200, 200, 200, 200, 200],
    [3000, 3000, 2, 3001, 2999, 3000],
  ],
  ["w9f(a,b,c,d,e,f,g,h,k)", Array(9).fill(14), Array(9).fill(3)],
  ["w3f(j,j,30,m,-m,0)", [20, 19]],
  ["w3f(j,j,2,m,-m,0)", [3, 2], [48, 28], [675, 390], [1e6, 577351]],
  ["lsjj(a,b,c,d,e,f,g,h,k)", Array(9).fill(6)],
  ["w3f(j,j,50,m,-m,0)", [1000, 0], [1e6, 333333], [25, 25]],
  ["w3f(j,j,1,m,-m,0)", [1, 0], [1e6 + 0.5, -0.5]],
  ["w6f(a,b,c,2,c,b)", [1e6, 1.5e6, 1e6], [1000, 1001, 999]],
  ["w6f(a,b,a+b,a,b,f)", [200, 190, 20], [1000, 1000, 0], [1000, 1000, 2000]],
  ["w3f(j,j,2j,j,-j,0)", [500], [520], [1000]],
  ["w3f(j,j,0,m,-m,0)-w3f(j,j,1,m,-m,0)", [1e6, 1e6], [8, 0]],
  ["w6f(a,a,a,a,a,a)-w6f(b,b,b,b,b,b)", [30, 30], [30, 31]],
  ["(w3f(j,j,0,m,-m,0)*10^400+1)/(10^400+7)", [2, 1]],
  ["w3f(j,j,0,m,-m,0)*(7^6000+1)/7^6000", [2, 1]],
  ["(g-2)*w3f(j,j,1,m,-m,0)+g^2*w3f(j,j,0,m,-m,0)", [2.5, 3, 1], [-0.125, 1e6, 7]],
  ["w3f(500,500,500,0,0,0)", []],
  ["w6f(4000,4000,4000,4000,4000,4000)", []],
];

/**
 * Symbols in products, powers and sums, with phases, roots and quotients that have no value where a symbol is 0.
 * A second text is an equal one for the numeric path.
 */
const WITH_SYMBOLS = [
  ["sum((2x+1)*(2e+1)*w6f(a,b,x,a,b,e)*w6f(a,b,x,a,b,f),x,abs(a-b),a+b)"],
  ["sum((-1)^(a+b+x)*sqrt(2x+1)*w3f(a,b,x,m,-m,0)/(x+1),x,-2,3)"],
  ["sum(w3f(a,a,0,m,-m,0)*abs(x-m)/factorial(x),x,-2,3)", "w3f(a,a,0,m,-m,0)*(abs(m)+abs(1-m)+abs(2-m)/2+abs(3-m)/6)"],
  ["w9f(a,b,1,b,a,1,1,1,2)^2-w6f(a,b,1,b,a,1)/3+cg(a,m,b,-m,1,0)"],
  [
    "sum((-1)^(x-m)*sum(cg(a,m-q,1,q,x,m)^2*q,q,-1,1),x,a-1,a+1)",
    "sum(sum((-1)^(x-m)*cg(a,m-q,1,q,x,m)^2*q,q,-1,1),x,a-1,a+1)",
  ],
];

const SUMS = [
  "sum((2x+1)*w6f(a,b,x,a,b,e)*w6f(a,b,x,a,b,f),x)",
  "sum((2x+1)*w6f(a,b,x,a,b,e)^3/(x+1),x)",
  "sum((-1)^(a+b+x)*(2x+1)*w6f(a,b,x,b,a,e)*w6f(a,b,x,a,b,f),x)+w3f(a,b,e,0,0,0)",
];

/** The value by the numeric path, or NaN where there is none. */
function exactAt(evaluate, variables, args) {
  const values = Object.fromEntries(variables.map((name, i) => [name, args[i]]));
  try {
    return evaluate(values).value;
  } catch (error) {
    if (error instanceof WignerError && /by zero|by 0/i.test(error.message)) return NaN;
    throw error;
  }
}

/** Seeded points, of which up to ten have a value other than 0. */
function rowsFor(variables, valueAt) {
  const [zeros, others] = [[], []];
  for (const point of randomPoints(variables, variables.length > 0 ? 800 : 1)) {
    const args = Object.values(point);
    const value = valueAt(args);
    (value ? others : zeros).push({ args, value });
    if (others.length === 10) break;
  }
  return [...others, ...zeros.slice(0, 6)];
}

function resultCase(name, result, points) {
  const valueAt = (args) => exactAt((values) => result.evaluate(values), result.variables, args);
  const rows = points?.map((args) => ({ args, value: valueAt(args) })) ?? rowsFor(result.variables, valueAt);
  const formula = exportedFormula(calculationOf(result).answer);
  return { name: name.slice(0, 80), formula, rows };
}

export function formulaOf(value, variables, others = {}) {
  return { variables, constants: [], undefinedWhere: [], conditions: [], branches: [{ when: [], value }], ...others };
}

/** An expression as it is typed, with its symbols and sums left standing. */
export const nodeOf = (text) =>
  expressionNode(/w\df/.test(text) || text.includes("cg") ? parseCall(text) : parseExpression(text));

function symbolCase(text, equal = text) {
  const variables = variablesOf(parseCall(text));
  const at = (values) =>
    calculate(
      equal.replace(/(?<![a-z]|w\d)[a-z](?![a-z\d])/g, (name) => (name in values ? `(${values[name]})` : name)),
    );
  return {
    name: text,
    formula: formulaOf(nodeOf(text), variables),
    rows: rowsFor(variables, (args) => exactAt(at, variables, args)),
  };
}

/** The expected values are those of the sum with its bounds written in. */
function simplifiedCase(text) {
  const formula = exportedFormula(calculationOf(simplify(text)).answer);
  return { ...symbolCase(text.replace(",x)", ",x,abs(a-b),a+b)")), name: `simplified ${text}`, formula };
}

function deltaAndTriangle() {
  const symbols = { d: ["delta", "a", "b"], t: ["triangle", "a", "b", "c"] };
  const place = (node) => {
    const [name, ...args] = symbols[node.name] ?? [];
    return name ? { type: "symbol", name, args: args.map(variable) } : mapChildren(node, place);
  };
  const valueAt = ([a, b, c]) => 2 * (a === b) + (Math.abs(a - b) <= c && c <= a + b && (a + b + c) % 1 === 0);
  const points = [
    [1, 1, 2],
    [1, 1, 3],
    [1, 0.5, 0.5],
    [1, 0.5, 1],
    [-1, -1, 0],
    [2, 0, 1],
  ];
  const rows = points.map((args) => ({ args, value: valueAt(args) }));
  return { name: "delta and triangle", formula: formulaOf(place(nodeOf("2*d+t")), ["a", "b", "c"]), rows };
}

/** (g² - 1)/(g - j), with no value for g = j. At g = 1 + 2^-30, g² - 1 has more bits than a double keeps of g². */
function withConstant() {
  const pole = { type: "comparison", relation: "==", sides: [nodeOf("g-j"), nodeOf("0")] };
  const formula = formulaOf(nodeOf("(g^2-1)/(g-j)"), ["g", "j"], { constants: ["g"], undefinedWhere: [[pole]] });
  const rows = [1 + 2 ** -30, 2.0023, -1e300, 5e-324].map((g) => ({ args: [g, 1], value: g + 1 }));
  return { name: "a constant", formula, rows: [...rows, { args: [1, 1], value: NaN }, { args: [1, 2], value: 0 }] };
}

/** Cases at small j. Each has a formula, and rows of arguments and values. */
export function exportCases() {
  const coupling = "<((a,b)c,(a2,b2)c)a|((a,a2)c,(b,b2)c)a>";
  return [
    ...CALLS.map(callCase),
    resultCase(coupling, recouple(coupling).evaluate({ a2: "a", b2: "b" })),
    ...SUMS.map(simplifiedCase),
    ...WITH_SYMBOLS.map((texts) => symbolCase(...texts)),
    deltaAndTriangle(),
    withConstant(),
  ];
}

const callCase = (call) => resultCase(call, calculate(call));
const hardCase = ([call, ...points]) => resultCase(call, calculate(call), points);

export const hardCases = () => HARD.map(hardCase);

/** A few of each kind. */
export const quickCases = () => [
  ...CALLS.slice(0, 3).map(callCase),
  ...HARD.slice(0, 5).map(hardCase),
  symbolCase(...WITH_SYMBOLS[1]),
  deltaAndTriangle(),
  withConstant(),
];

/** General and closed formulas at seeded points with j up to `most`. */
export function largeCases(most, count) {
  const random = seededRandom(most);
  const between = (low, high) => low + random(high - low + 1);
  const triad = (a = random(2 * most) / 2, b = random(2 * most) / 2) => [a, b, between(Math.abs(a - b), a + b)];
  const threeJ = (j = triad()) => [...j, between(-j[0], j[0]), between(-j[1], j[1])];
  const diagonal = (j = between(20, most)) => [j, between(-j, j)];
  const draws = {
    "w3f(j+3,j,7,m,-m-1,1)": diagonal,
    "w3f(j,j,2,m,-m,0)+w3f(j,j,3,m,-m,0)": diagonal,
    "w6f(a,b,c,4,c+1,b-2)": triad,
    ...(most <= 1000 && {
      "w3f(a,b,c,m,n,-m-n)": threeJ,
      "w6f(a,b,c,a,b,f)": ([a, b, c] = triad()) => [a, b, c, triad(a, b)[2]],
    }),
  };
  return Object.entries(draws).map(([call, draw]) =>
    resultCase(
      `${call} up to ${most}`,
      calculate(call),
      Array.from({ length: count }, () => draw()),
    ),
  );
}

/** The rows whose value was not found. A 0 must be +0, and where there is no value only NaN will do. */
export function mismatches(rows, found, tolerance = 1e-14) {
  const isRight = ({ value, found: own }) =>
    Object.is(own, value + 0) || (value !== 0 && Math.abs(own - value) <= tolerance * Math.abs(value) + 1e-323);
  return rows.map((row, i) => ({ ...row, found: found[i] })).filter((row) => !isRight(row));
}
