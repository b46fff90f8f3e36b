// Sums Racah's series for a 3j symbol where its six factorials pair up around one centre, exactly or nearly.
// For (a b c; 0 0 0) they are (P+k)!(P-k)! with P = (b+c-a)/2, (c+a-b)/2 and (a+b-c)/2. If a+b+c is even, k is an
// integer and Dixon's theorem gives a product. If it is odd, the terms at k and -k cancel.
import { Radical } from "../../numeric/exact/radical.js";
import { factoredPolynomial } from "../terms/canonical.js";
import { type Domain, integer } from "../domain/domain.js";
import { smallLcm } from "../algebra/int.js";
import { LinearForm } from "../algebra/linear-form.js";
import { Polynomial } from "../algebra/polynomial.js";
import { permutations } from "./symmetries.js";
import { multiplyTerms, type Piece, powers, type Term, term } from "../terms/term.js";
import { stepOf } from "./theorems.js";

/** How far a summand may be from well-poised: the degree of the polynomial that makes up the difference. */
const MAX_IMBALANCE = 24;
const HALF = LinearForm.number(1, 2);

/** The summand 1/Π (p+δ+k)!(p-δ-k)!, with k = index + centre and each δ a number. */
interface Poised {
  readonly centre: LinearForm;
  readonly pairs: readonly { readonly middle: LinearForm; readonly twiceDelta: number }[];
}

function nearlyWellPoised(summand: Term, index: string): Poised | undefined {
  const atZero = new Map([[index, LinearForm.ZERO]]);
  const [rising, falling] = [1, -1].map((step) =>
    summand.factorials.filter(({ base }) => stepOf(base, index) === step).map(({ base }) => base.substitute(atZero)),
  );
  let best: { poised: Poised; imbalance: number } | undefined;
  for (const order of permutations(3)) {
    const differences = rising.map((form, i) => form.minus(falling[order[i]]));
    if (differences.some((form) => form.familyKey !== differences[0].familyKey)) continue;
    const median = differences.toSorted((a, b) => a.offset - b.offset)[1];
    const pairs = rising.map((form, i) => ({
      middle: form.plus(falling[order[i]]).scaled(1, 2),
      twiceDelta: differences[i].offset - median.offset,
    }));
    const imbalance = pairs.reduce((total, { twiceDelta }) => total + Math.abs(twiceDelta), 0);
    if (imbalance <= (best?.imbalance ?? MAX_IMBALANCE))
      best = { poised: { centre: median.scaled(1, 2), pairs }, imbalance };
  }
  return best?.poised;
}

/**
 * Dixon's theorem, and its companion for half-odd k and P:
 *   Σ (-1)^k / Π (P+k)!(P-k)!         = (P1+P2+P3)! / Π P! Π (Pi+Pj)!
 *   Σ (-1)^(k-1/2) k / Π (P+k)!(P-k)! = (P1+P2+P3-1/2)! / Π (P-1/2)! Π (Pi+Pj)!
 */
function dixon([p, q, r]: readonly LinearForm[], shift: LinearForm): Term {
  const below = [p.minus(shift), q.minus(shift), r.minus(shift), p.plus(q), q.plus(r), p.plus(r)];
  return term({ factorials: [...powers([LinearForm.sum([p, q, r]).minus(shift)], 1), ...powers(below, -1)] });
}

/**
 * With P = p+|δ| the summand is well-poised times a polynomial Q(k), of which only the even part counts (for half-odd
 * k, the odd part). In the basis Π ((P1-t)² - k²), each of its terms lowers P1, and Dixon's theorem does the rest.
 */
function sumPoised({ centre, pairs }: Poised, index: string, isHalfOdd: boolean): Term[] {
  const sizes = pairs.map(({ middle, twiceDelta }) => middle.plus(HALF, Math.abs(twiceDelta)));
  // In the polynomials, the index stands for scale·k, which keeps their coefficients integers.
  const scale = sizes.reduce((multiple, size) => smallLcm(multiple, size.denominator), 1);
  const k = LinearForm.variable(index);
  const factors = pairs.flatMap(({ twiceDelta }, i) =>
    Array.from({ length: Math.abs(twiceDelta) }, (_, t) => ({
      size: sizes[i].shifted(-t),
      sign: -Math.sign(twiceDelta),
    })),
  );
  const linear = (size: LinearForm, sign: number) => Polynomial.linear(size.scaled(scale).plus(k, sign));
  const [forward, mirrored] = [1, -1].map((mirror) =>
    factors.reduce((product, { size, sign }) => product.times(linear(size, sign * mirror)), Polynomial.constant(1)),
  );
  let rest = isHalfOdd ? forward.plus(mirrored, -1).dividedBy(Polynomial.linear(k)) : forward.plus(mirrored);
  const shift = isHalfOdd ? HALF : LinearForm.ZERO;
  const terms: Term[] = [];
  for (let t = 0; rest && !rest.isZero; t++) {
    const size = sizes[0].shifted(-t);
    const value = rest.substitute(index, size.scaled(scale)).numerator;
    const coefficient = Radical.ofPowers([
      [scale, 2 * t + Number(isHalfOdd) - factors.length],
      [2, -1],
    ]);
    const weight = multiplyTerms(term({ coefficient, phase: centre.minus(shift) }), term(factoredPolynomial(value)));
    terms.push(multiplyTerms(weight, dixon([size, sizes[1], sizes[2]], shift)));
    rest = rest.plus(value, -1).dividedBy(linear(size, 1).times(linear(size, -1)));
  }
  return terms;
}

/**
 * Σ (-1)^index / (three rising factorials · three falling ones), where they pair up to within constants.
 * The closed form depends on a parity, so there is a piece for each.
 */
export function sumByDixon(summand: Term, index: string, domain: Domain): Piece[] | undefined {
  const poised = nearlyWellPoised(summand, index);
  if (!poised) return undefined;
  return [false, true].flatMap((isHalfOdd) => {
    const part = domain.and([integer(poised.centre.plus(HALF, Number(isHalfOdd)))]);
    return part ? [{ domain: part, terms: sumPoised(poised, index, isHalfOdd) }] : [];
  });
}
