// An evaluator of plain syntax that shares nothing with the product. It works in fractions, with roots to 256 bits,
// and throws wherever a printed formula has no value: 0/0, a negative root or factorial, a fractional power of -1.

const abs = (n) => (n < 0n ? -n : n);

function fraction(n, d = 1n) {
  if (d === 0n) throw new Error("division by zero");
  if (d === 1n) return { n, d };
  let [a, b] = [abs(n), abs(d)];
  // Approximations of roots are left unreduced: they are never exponents or bounds.
  if (b >> 128n) a = 1n;
  else while (b) [a, b] = [b, a % b];
  return d < 0n ? { n: -n / a, d: -d / a } : { n: n / a, d: d / a };
}

const add = (a, b) => fraction(a.n * b.d + b.n * a.d, a.d * b.d);
const negate = (a) => ({ n: -a.n, d: a.d });
const multiply = (a, b) => fraction(a.n * b.n, a.d * b.d);
const divide = (a, b) => fraction(a.n * b.d, a.d * b.n);
const compare = (a, b) => Number(a.n * b.d > b.n * a.d) - Number(a.n * b.d < b.n * a.d);

function whole(x) {
  if (x.d !== 1n) throw new Error("a fraction stands where an integer must");
  return x.n;
}

function root({ n, d }) {
  if (n < 0n) throw new Error("root of a negative number");
  const square = (n * d) << 512n;
  let x = 1n << BigInt(2 * square.toString(16).length);
  if (square === 0n) return fraction(0n);
  for (let next = (x + square / x) >> 1n; next < x; next = (x + square / x) >> 1n) x = next;
  return fraction(x, d << 256n);
}

function raise(base, exponent) {
  const k = whole(exponent);
  return k < 0n ? fraction(base.d ** -k, base.n ** -k) : fraction(base.n ** k, base.d ** k);
}

const FUNCTIONS = {
  sqrt: root,
  abs: (x) => ({ n: abs(x.n), d: x.d }),
  min: (...args) => args.reduce((a, b) => (compare(a, b) <= 0 ? a : b)),
  max: (...args) => args.reduce((a, b) => (compare(a, b) >= 0 ? a : b)),
  mod: (x, m) => fraction(((x.n % (m.n * x.d)) + m.n * x.d) % (m.n * x.d), x.d),
  factorial(x) {
    if (whole(x) < 0n) throw new Error("factorial of a negative number");
    let product = 1n;
    for (let k = 2n; k <= x.n; k++) product *= k;
    return fraction(product);
  },
};

const RELATIONS = { "==": (c) => c === 0, "!=": (c) => c !== 0, ">=": (c) => c >= 0, "<=": (c) => c <= 0 };

export function toNumber({ n, d }) {
  const shift = Math.max(0, 80 + 4 * (d.toString(16).length - abs(n).toString(16).length));
  return Number((n << BigInt(shift)) / d) / 2 ** (shift >> 1) / 2 ** (shift - (shift >> 1));
}

export const fromNumber = (x) => fraction(BigInt(Math.round(x * 2 ** 100)), 1n << 100n);

/** A function from a scope of fractions to a fraction, or to a truth value for a comparison. */
function compile(text, extra) {
  const tokens = text.match(/\d+|[\p{L}][\p{L}\d_']*|[=!<>]=|\S/gu);
  let next = 0;
  const accept = (...options) => (options.includes(tokens[next]) ? tokens[next++] : undefined);
  const expect = (token) => {
    if (!accept(token)) throw new Error(`expected ${token} at token ${next} of ${text}`);
  };
  const chain = (operand, operations) => () => {
    const first = operand();
    const rest = [];
    for (let mark; (mark = accept(...Object.keys(operations)));) rest.push([operations[mark], operand()]);
    return (scope) => rest.reduce((total, [operation, value]) => operation(total, value(scope)), first(scope));
  };
  const signed = () => {
    if (accept("-"))
      return (
        (value) => (scope) =>
          negate(value(scope))
      )(signed());
    const base = atom();
    const exponent = accept("^") && atom();
    return exponent ? (scope) => raise(base(scope), exponent(scope)) : base;
  };
  const sum = chain(chain(signed, { "*": multiply, "/": divide }), { "+": add, "-": (a, b) => add(a, negate(b)) });
  function atom() {
    const token = tokens[next++];
    if (/^\d/.test(token)) return () => fraction(BigInt(token));
    if (token === "pi") return () => fromNumber(Math.PI);
    if (token !== "(" && !accept("(")) return (scope) => scope[token] ?? fail(`unknown variable ${token}`);
    const args = [];
    let index;
    do {
      if (args.length === 1) index = tokens[next];
      args.push(sum());
    } while (accept(","));
    expect(")");
    if (token === "(") return args[0];
    if (token !== "sum") return (scope) => (FUNCTIONS[token] ?? extra[token])(...args.map((value) => value(scope)));
    return (scope) => {
      let total = fraction(0n);
      for (let k = args[2](scope); compare(k, args[3](scope)) <= 0; k = add(k, fraction(1n))) {
        total = add(total, args[0]({ ...scope, [index]: k }));
      }
      return total;
    };
  }
  const left = sum();
  const relation = accept(...Object.keys(RELATIONS));
  const right = relation && sum();
  if (next < tokens.length) fail(`unexpected ${tokens[next]} in ${text}`);
  return relation ? (scope) => RELATIONS[relation](compare(left(scope), right(scope))) : left;
}

function fail(message) {
  throw new Error(message);
}

/** Values are multiples of 1/840, which lets a constant be a third, a quarter, a fifth or a seventh. */
const scopeOf = (point) =>
  Object.fromEntries(Object.entries(point).map(([name, x]) => [name, fraction(BigInt(Math.round(840 * x)), 840n)]));

/** A function from a point, such as { j: 1.5 }, to the value of a text. `extra` holds more functions. */
export function plainFunction(text, extra = {}) {
  const value = compile(text, extra);
  return (point = {}) => toNumber(value(scopeOf(point)));
}

/** The same for a whole result with its conditions and cases, given as its JSON fields. */
export function resultFunction({ conditions, cases, text }, extra = {}, otherwise = 0) {
  const all = (tests) =>
    (
      (compiled) => (scope) =>
        compiled.every((test) => test(scope))
    )(tests.map((test) => compile(test, extra)));
  const holds = all(conditions);
  const branches = (cases ?? [{ when: [], text }]).map((branch) => [all(branch.when), compile(branch.text, extra)]);
  return (point = {}) => {
    const scope = scopeOf(point);
    const open = holds(scope) ? branches.filter(([when]) => when(scope)) : [];
    if (open.length > 1) fail("two cases overlap");
    return open.length === 0 ? otherwise : toNumber(open[0][1](scope));
  };
}
