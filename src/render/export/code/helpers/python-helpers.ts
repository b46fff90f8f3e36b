/** The helpers of a Python function that is a product of fractions and roots, in which nothing rounded can cancel. */
export const FRACTION_HELPERS = `
def phase(n):
    return Fraction(-1 if n % 2 else 1)

def sqrt(x):
    return Fraction(math.isqrt(x.numerator*x.denominator << 512), x.denominator << 256)
`;

/** The helpers of any other. wide-formula.ts explains the sizes. */
export const WIDE_HELPERS = `
class Wide:
    """m*2^e. It would be at most 2^size if no sum had cancelled, and that bounds its error.
    Special sizes: 1e30 has no value, 1e40 is a pole, and -1e60 is a 0 that overrides both."""
    bits, factorials = 0, []
    def __init__(x, m, e=0, size=-1e15):
        cut = max(0, m.bit_length() - Wide.bits)
        x.m, x.e = m >> cut, e + cut
        x.log = math.log2(abs(x.m)) + x.e if m else -math.inf
        x.size = max(size, x.log)
        x.is_known = x.log > x.size - Wide.bits + 72
    @staticmethod
    def of(x):
        if isinstance(x, Wide):
            return x
        return Wide(x.numerator) if x.denominator == 1 else Wide(x.numerator)/Wide(x.denominator)
    def __add__(a, b):
        b = Wide.of(b)
        e = math.floor(max(a.log, b.log, -1e15)) - Wide.bits
        m = sum(x.m >> e - x.e if e > x.e else x.m << x.e - e for x in (a, b) if x.m)
        return Wide(m, e, min(max(a.size, b.size), 1e30))
    def __mul__(a, b):
        b = Wide.of(b)
        return Wide(a.m*b.m, a.e + b.e, a.size + b.size)
    def __truediv__(a, b):
        b = Wide.of(b)
        if not b.is_known:
            return a*Wide(0, 0, -1e15 if b.size > 1e35 else 1e30 if b.size < -1e14 else max(b.size, 1e20))
        shift = Wide.bits + b.m.bit_length()
        return a*Wide((1 << shift)//b.m, -shift - b.e, b.size - 2*b.log)
    def __pow__(x, n):
        return x if n == 1 else (x*x)**(n//2)*(x if n % 2 else 1)
    def __neg__(x):
        return Wide(-x.m, x.e, x.size)
    def __abs__(x):
        return Wide(abs(x.m), x.e, x.size)
    def __sub__(a, b):
        return a + -b
    def __rsub__(a, b):
        return -a + b
    def __rtruediv__(a, b):
        return Wide.of(b)/a
    __radd__, __rmul__ = __add__, __mul__

def phase(n):
    return Wide(0, 0, 1e30) if n % 1 else Wide(-1 if n % 2 else 1)

def sqrt(x):
    x = Wide.of(x)
    if not x.is_known or x.m < 0:
        return Wide(0, 0, 1e30 if x.is_known else (x.size + Wide.bits + 73)/2)
    shift = 2*Wide.bits + x.e % 2
    return Wide(math.isqrt(x.m << shift), (x.e - shift)//2, x.size - x.log/2)

def factorial(n):
    if n % 1 or n > 10**7:
        return Wide(0, 0, 1e30)
    if n < 0:
        return Wide(0, 0, 1e40)
    n = int(n)
    for k in range(len(Wide.factorials), n//16 + 1):
        Wide.factorials.append(Wide.factorials[-1]*math.perm(16*k, 16))
    return Wide.factorials[n//16]*math.perm(n, n % 16)

def total(term, k, last):
    x = Wide(0, 0, 1e30 if last - k > 20000 else -1e60)
    while k <= last and x.size < 1e25:
        x, k = x + term(Fraction(k)), k + 1
    return x

def pi():
    over, under = 2, 1
    for k in range(Wide.bits, 0, -1):
        over, under = k*over + (4*k + 2)*under, (2*k + 1)*under
    return Wide(over)/under

def attempts(formula, count):
    for k in range(count):
        Wide.bits = 192 << k
        Wide.factorials = [Wide(1)]
        yield Wide.of(formula())

def evaluate(formula):
    """Takes more bits until the error is far below the last place of the value, or below the smallest float."""
    for x in attempts(formula, 10):
        if x.size > 1e25:
            break
        if x.size - Wide.bits + 124 <= max(x.log, -1020):
            return 0.0 if x.log < -1076 else math.nan if x.log > 1024 else float(x.m*Fraction(2)**x.e) + 0.0
    return math.nan

def sign_of(formula):
    return next((-1 if x.m < 0 else 1 for x in attempts(formula, 6) if x.is_known), 0)
`;
