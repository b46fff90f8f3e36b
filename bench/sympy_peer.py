"""Reads [kind, symbols] as JSON, with doubled arguments. Prints the seconds taken and each value's signed square."""
import json
import sys
import time

from sympy import Rational, sign
from sympy.physics import wigner

kind, symbols = json.load(sys.stdin)
symbol = getattr(wigner, f"wigner_{kind}j")
arguments = [[Rational(j, 2) for j in row] for row in symbols]
start = time.perf_counter()
values = [symbol(*row) for row in arguments]
seconds = time.perf_counter() - start
print(json.dumps({"seconds": seconds, "squares": [str((sign(value) * value**2).expand()) for value in values]}))
