/** The helpers of a JavaScript function. wide-formula.ts explains the sizes. */
export const JAVASCRIPT_HELPERS = `
function phase(n) { return n % 2 === 0 ? 1 : Number.isInteger(n) ? -1 : NaN; }

function mod(x, n) { return x - n*Math.floor(x/n); }

// A wide number is m*2^e. It would be at most 2^size if no sum had cancelled, and that bounds its error.
// Special sizes: 1e30 has no value, 1e40 is a pole, and -1e60 is a 0 that overrides both.
function rounded(m, e, size) {
  const cut = 4*m.toString(16).length - bits;
  return m === 0n ? { m, e: -1e15, size } : { m: m >> BigInt(cut), e: e + cut, size };
}

function log2(x) { return Math.log2(Math.abs(Number(x.m >> BigInt(bits - 64)))) + bits - 64 + x.e; }

function isKnown(x) { return log2(x) > x.size - bits + 72; }

function num(x, size = x === 0 ? -1e15 : 1e30) {
  if (typeof x === "object") return x;
  if (x === 0 || Number.isNaN(x)) return rounded(0n, 0, size);
  let e = 0;
  for (; typeof x === "number" && !Number.isInteger(x); e--) x *= 2;
  const y = rounded(BigInt(x), e, 0);
  y.size = log2(y);
  return y;
}

function add(...terms) {
  return terms.map((x) => num(x)).reduce((a, b) => {
    const e = Math.max(a.e, b.e);
    const total = rounded((a.m >> BigInt(e - a.e)) + (b.m >> BigInt(e - b.e)), e, 0);
    total.size = Math.min(Math.max(a.size, b.size, log2(total)), 1e30);
    return total;
  });
}

function mul(...factors) { return factors.map((x) => num(x)).reduce((a, b) => rounded(a.m*b.m, a.e + b.e, a.size + b.size)); }

function neg(x) { return mul(-1, x); }

function pow(x, n) { return n === 1 ? x : mul(pow(mul(x, x), n >> 1), n % 2 ? x : 1); }

function div(a, b) {
  b = num(b);
  if (!isKnown(b)) return mul(a, num(0, b.size > 1e35 ? -1e15 : b.size < -1e14 ? 1e30 : Math.max(b.size, 1e20)));
  return mul(a, rounded((1n << BigInt(2*bits))/b.m, -2*bits - b.e, b.size - 2*log2(b)));
}

function sqrt(x) {
  x = num(x);
  if (!isKnown(x)) return num(0, (x.size + bits + 73)/2);
  if (x.m < 0n) return num(NaN);
  const shift = bits + Math.abs(x.e % 2), square = x.m << BigInt(shift);
  let root = 2n << BigInt(bits);
  for (let next; (next = (root + square/root) >> 1n) < root; ) root = next;
  return rounded(root, (x.e - shift)/2, x.size - log2(x)/2);
}

function factorial(n) {
  if (!Number.isInteger(n) || n > 1e7) return num(NaN);
  if (n < 0) return num(0, 1e40);
  const run = (from, to) => { let p = 1n; while (from < to) p *= BigInt(++from); return p; };
  for (let k = factorials.length; 16*k <= n; k++) factorials[k] = mul(factorials[k - 1], run(16*k - 16, 16*k));
  return mul(factorials[n >> 4], run(n - n % 16, n));
}

function sum(term, k, last) {
  let total = num(0, last - k > 2e4 ? 1e30 : -1e60);
  for (; k <= last && total.size < 1e25; k++) total = add(total, term(k));
  return total;
}

function pi() {
  let over = 2, under = 1;
  for (let k = bits; k > 0; k--) [over, under] = [add(mul(k, over), mul(4*k + 2, under)), mul(2*k + 1, under)];
  return div(over, under);
}

// Takes more bits until the error is far below the last place of the value, or below the smallest double.
function evaluate(formula) {
  for (bits = 192; bits < 1e5; bits *= 2) {
    factorials = [1];
    const x = num(formula());
    if (x.size > 1e25) break;
    if (x.size - bits + 124 > Math.max(log2(x), -1020)) continue;
    if (log2(x) < -1076) return 0;
    const e = x.e + bits - 80, value = Number(x.m >> BigInt(bits - 80))*2**Math.floor(e/2)*2**Math.ceil(e/2);
    return Number.isFinite(value) ? value + 0 : NaN;
  }
  return NaN;
}

function signOf(formula) {
  for (bits = 192; bits < 1e4; bits *= 2) {
    factorials = [1];
    const x = num(formula());
    if (isKnown(x)) return x.m < 0n ? -1 : 1;
  }
  return 0;
}
`;
