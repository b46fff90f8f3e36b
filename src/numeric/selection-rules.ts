// All arguments are doubled. The rules imply that no j is negative.

/** The lowest bit survives the conversion to 32 bits, so this holds for every safe integer. */
function isEven(n: number): boolean {
  return (n & 1) === 0;
}

export function isTriad(a: number, b: number, c: number): boolean {
  return c <= a + b && a <= b + c && b <= a + c && isEven(a + b + c);
}

export function isProjection(j: number, m: number): boolean {
  return m <= j && m + j >= 0 && isEven(j + m);
}

export function allows3j(j1: number, j2: number, j3: number, m1: number, m2: number, m3: number): boolean {
  return (
    m1 + m2 + m3 === 0 && isTriad(j1, j2, j3) && isProjection(j1, m1) && isProjection(j2, m2) && isProjection(j3, m3)
  );
}

export function allows6j(a: number, b: number, c: number, d: number, e: number, f: number): boolean {
  return isTriad(a, b, c) && isTriad(a, e, f) && isTriad(d, b, f) && isTriad(d, e, c);
}

/** The nine arguments row by row. */
export function allows9j(j: readonly number[]): boolean {
  for (let i = 0; i < 3; i++) {
    if (!isTriad(j[3 * i], j[3 * i + 1], j[3 * i + 2]) || !isTriad(j[i], j[i + 3], j[i + 6])) return false;
  }
  return true;
}
