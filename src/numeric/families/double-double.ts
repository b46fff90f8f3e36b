import { productError, sumError } from "../doubles/rounding-errors.js";

/** The unevaluated sum high + low, about 104 bits; `high` is the nearest double. */
export interface Wide {
  readonly high: number;
  readonly low: number;
}

function normalized(large: number, small: number): Wide {
  const high = large + small;
  return { high, low: small - (high - large) };
}

export function wide(value: number): Wide {
  return { high: value, low: 0 };
}

export function add(a: Wide, b: Wide): Wide {
  const sum = a.high + b.high;
  return normalized(sum, sumError(a.high, b.high, sum) + (a.low + b.low));
}

export function multiply(a: Wide, b: Wide): Wide {
  const product = a.high * b.high;
  return normalized(product, productError(a.high, b.high, product) + (a.high * b.low + a.low * b.high));
}

export function divide(a: Wide, b: Wide): Wide {
  const quotient = a.high / b.high;
  const back = quotient * b.high;
  const rest = a.high - back - productError(quotient, b.high, back) + (a.low - quotient * b.low);
  return normalized(quotient, rest / b.high);
}

/** For a > 0. */
export function squareRoot(a: Wide): Wide {
  const root = Math.sqrt(a.high);
  const back = root * root;
  return normalized(root, (a.high - back - productError(root, root, back) + a.low) / (2 * root));
}
