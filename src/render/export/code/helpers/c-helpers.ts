/** The helpers of a C function. wide-formula.ts explains the sizes; n digits are 28(n - 1) bits. */
export const C_HELPERS = `
/* A wide number is the sum of d[i]*W_BASE^(e - i) over n signed digits. It would be at most 2^size if no sum had
   cancelled, and that bounds its error. Special sizes: 1e30 has no value, 1e40 is a pole, and -1e60 is a 0 that
   overrides both. */
enum { W_DIGITS = 144, W_BASE = 1 << 28 };
typedef struct { int n; long long e; double size; int d[W_DIGITS]; } w_wide;

static w_wide w_zero(double size, int n) { return (w_wide){n, -(1LL << 50), size, {0}}; }

/* Carries n + 4 long digits, of which the first stands for W_BASE^e. */
static w_wide w_rounded(long long *t, long long e, double size, int n) {
  w_wide x = w_zero(size, n);
  int first = 0;
  for (int i = n + 3; i > 0; i--) {
    long long carry = (t[i] + (t[i] < 0 ? -W_BASE : W_BASE)/2)/W_BASE;
    t[i] -= carry*W_BASE;
    t[i - 1] += carry;
  }
  while (first < n + 4 && t[first] == 0) first++;
  for (int i = 0; i < n && first + i < n + 4; i++) x.d[i] = (int)t[first + i];
  if (first < n + 4) x.e = e - first;
  return x;
}

static double w_lead(const w_wide *x) { return x->d[0] + (x->d[1] + (x->d[2] + 1.0*x->d[3]/W_BASE)/W_BASE)/W_BASE; }

static double w_log2(const w_wide *x) { return x->d[0] ? 28.0*x->e + log2(fabs(w_lead(x))) : -1e99; }

static int w_is_known(const w_wide *x) { return w_log2(x) > x->size - 28*x->n + 100; }

static w_wide w_num(double x, int n) {
  long long t[W_DIGITS + 4];
  if (x == 0) return w_zero(-1e15, n);
  int e = ilogb(x)/28 + 2;
  double rest = ldexp(x, -28*e);
  for (int i = 0; i < n + 4; i++) {
    t[i] = (long long)rest;
    rest = (rest - t[i])*W_BASE;
  }
  return w_rounded(t, e, log2(fabs(x)), n);
}

static w_wide w_plus(w_wide a, w_wide b) {
  long long t[W_DIGITS + 4], e = 1 + (a.e > b.e ? a.e : b.e);
  for (int k = 0; k < a.n + 4; k++) {
    long long i = k + a.e - e, j = k + b.e - e;
    t[k] = (i >= 0 && i < a.n ? a.d[i] : 0) + (j >= 0 && j < a.n ? b.d[j] : 0);
  }
  w_wide x = w_rounded(t, e, 0, a.n);
  x.size = fmin(fmax(fmax(a.size, b.size), w_log2(&x)), 1e30);
  return x;
}

static w_wide w_times(w_wide a, w_wide b) {
  long long t[W_DIGITS + 4];
  for (int k = 0; k < a.n + 4; k++) t[k] = 0;
  for (int j = 0; j < a.n; j++)
    for (int i = 0; b.d[j] && i < a.n && i + j < a.n + 2; i++) t[i + j + 2] += (long long)a.d[i]*b.d[j];
  return w_rounded(t, a.e + b.e + 2, a.size + b.size, a.n);
}

static w_wide w_add(int count, ...) {
  va_list terms;
  va_start(terms, count);
  w_wide x = va_arg(terms, w_wide);
  while (--count) x = w_plus(x, va_arg(terms, w_wide));
  va_end(terms);
  return x;
}

static w_wide w_mul(int count, ...) {
  va_list factors;
  va_start(factors, count);
  w_wide x = va_arg(factors, w_wide);
  while (--count) x = w_times(x, va_arg(factors, w_wide));
  va_end(factors);
  return x;
}

static w_wide w_neg(w_wide x) {
  for (int i = 0; i < x.n; i++) x.d[i] = -x.d[i];
  return x;
}

static w_wide w_pow(w_wide x, int k) {
  if (k == 1) return x;
  return k % 2 ? w_times(w_pow(x, k - 1), x) : w_pow(w_times(x, x), k/2);
}

/* x^(-1/k) for k = 1 or 2, by Newton's method. */
static w_wide w_inverse_root(w_wide x, int k) {
  double lead = w_lead(&x)*(x.e % k ? W_BASE : 1);
  w_wide y = w_num(1/(k == 1 ? lead : sqrt(lead)), x.n);
  y.e -= (x.e - (x.e % k != 0))/k;
  for (int bits = 44; bits < 28*x.n; bits *= 2)
    y = w_plus(y, w_times(w_times(y, w_plus(w_num(1, x.n), w_neg(w_times(x, w_pow(y, k))))), w_num(1.0/k, x.n)));
  y.size = x.size - (1 + 1.0/k)*w_log2(&x);
  return y;
}

static w_wide w_div(w_wide a, w_wide b) {
  if (b.size > 1e35) return w_times(a, w_num(0, b.n));
  return w_times(a, w_is_known(&b) ? w_inverse_root(b, 1) : w_zero(b.size < -1e14 ? 1e30 : fmax(b.size, 1e20), b.n));
}

static w_wide w_sqrt(w_wide x) {
  if (!w_is_known(&x)) return w_zero((x.size + 28*x.n + 45)/2, x.n);
  return x.d[0] < 0 ? w_zero(1e30, x.n) : w_times(x, w_inverse_root(x, 2));
}

static w_wide w_phase(double k, int n) { return fmod(k, 1) != 0 ? w_zero(1e30, n) : w_num(fmod(k, 2) == 0 ? 1 : -1, n); }

static w_wide w_factorial(double k, int n) {
  w_wide x = w_num(1, n);
  if (k > 1e7 || fmod(k, 1) != 0) return w_zero(1e30, n);
  if (k < 0) return w_zero(1e40, n);
  while (k > 1) {
    double run = 1;
    while (k > 1 && run*k < 9e15) run *= k--;
    x = w_times(x, w_num(run, n));
  }
  return x;
}

static w_wide w_empty_sum(double span, int n) { return w_zero(span > 2e4 ? 1e30 : -1e60, n); }

static w_wide w_decimal(const char *digits, int n) {
  w_wide x = w_num(0, n);
  for (; *digits; digits++) x = w_plus(w_times(x, w_num(10, n)), w_num(*digits - '0', n));
  return x;
}

static w_wide w_pi(int n) {
  w_wide over = w_num(2, n), under = w_num(1, n);
  for (int k = 28*n; k > 0; k--) {
    over = w_plus(w_times(over, w_num(k, n)), w_times(under, w_num(4*k + 2, n)));
    under = w_times(under, w_num(2*k + 1, n));
  }
  return w_div(over, under);
}

/* Takes more digits until the error is far below the last place of the value, or below the smallest double. */
static double w_evaluate(w_wide (*part)(const double *, int), const double *values) {
  for (int n = 9; n <= W_DIGITS; n *= 2) {
    w_wide x = part(values, n);
    double power = w_log2(&x);
    if (x.size > 1e25) break;
    if (x.size - 28*n + 152 > fmax(power, -1020)) continue;
    return power < -1074 ? 0 : power < 1024 ? ldexp(w_lead(&x), (int)(28*x.e)) : NAN;
  }
  return NAN;
}

static int w_sign_of(w_wide (*part)(const double *, int), const double *values) {
  for (int n = 9; n <= W_DIGITS; n *= 2) {
    w_wide x = part(values, n);
    if (w_is_known(&x)) return x.d[0] < 0 ? -1 : 1;
  }
  return 0;
}
`;
