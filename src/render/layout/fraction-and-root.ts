import { abs, gcd } from "../../numeric/integers/integers.js";
import { primeForm } from "../../numeric/exact/prime-form.js";
import type { Radical } from "../../numeric/exact/radical.js";
import { apply, fraction, integer, isOne, type Node, power, product, type Signed, sizeOf } from "./display-tree.js";

/** A longer numerator stands beside the fraction, not on it. */
const MAX_SIZE_ON_FRACTION = 24;

/** The four places of a factor: above or below the line, outside or under the root. */
export class Places {
  readonly over: Node[] = [];
  readonly under: Node[] = [];
  readonly rootOver: Node[] = [];
  readonly rootUnder: Node[] = [];

  put(node: Node, exponent: number): void {
    const whole = Math.floor(Math.abs(exponent));
    if (whole > 0) (exponent > 0 ? this.over : this.under).push(power(node, whole));
    if (!Number.isInteger(exponent)) (exponent > 0 ? this.rootOver : this.rootUnder).push(node);
  }

  putInteger(value: bigint, exponent: number): void {
    if (value !== 1n) this.put(integer(value), exponent);
  }

  /** With `sharesRoot`, √2/2 becomes √(1/2), to join the other factors under the root. */
  putRadical({ numerator, denominator, radicand, rootPiPower }: Radical, sharesRoot: boolean): void {
    const moved = sharesRoot ? gcd(radicand, denominator) : 1n;
    this.putInteger(abs(numerator), 1);
    this.putInteger(denominator / moved, -1);
    this.putInteger(radicand / moved, 1 / 2);
    this.putInteger(moved, -1 / 2);
    this.put({ type: "pi" }, rootPiPower / 2);
  }

  /** The product, after a phase. Where nothing else stands above the line, the phase or the root does. */
  node(phase: Node): Node {
    const [over, under, rootOver, rootUnder] = [this.over, this.under, this.rootOver, this.rootUnder].map(product);
    const root = isOne(rootOver) && isOne(rootUnder) ? integer(1) : apply("sqrt", fraction(rootOver, rootUnder));
    if (sizeOf(over, false) > MAX_SIZE_ON_FRACTION) {
      const number = this.over.filter((node) => node.type === "integer");
      return product([phase, fraction(product(number), under), ...this.over.slice(number.length), root]);
    }
    if (isOne(rootOver)) {
      const below = product([under, isOne(rootUnder) ? rootUnder : apply("sqrt", rootUnder)]);
      return isOne(over) ? fraction(phase, below) : product([phase, fraction(over, below)]);
    }
    return product(
      isOne(over) && isOne(rootUnder) ? [phase, fraction(root, under)] : [phase, fraction(over, under), root],
    );
  }
}

/** n√s/q, or its prime factors. */
export function layOutNumber(value: Radical, inPrimes: boolean): Signed {
  const places = new Places();
  if (inPrimes) {
    const { powers, cofactor } = primeForm(value);
    for (const [prime, exponent] of powers) places.putInteger(prime, exponent);
    places.putInteger(cofactor, 1);
    places.put({ type: "pi" }, value.rootPiPower / 2);
  } else places.putRadical(value, false);
  const side = (outside: Node[], rooted: Node[]) =>
    product([...outside, ...(rooted.length > 0 ? [apply("sqrt", product(rooted))] : [])]);
  return {
    isNegative: value.sign < 0,
    node: fraction(side(places.over, places.rootOver), side(places.under, places.rootUnder)),
  };
}
