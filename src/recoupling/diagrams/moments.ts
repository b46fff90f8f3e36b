// Polynomial weights are symbols with a small argument, so they join the graph. With N_k(j) = √[(2j+k+1)!/(2j-k)!]:
//   a polynomial in m is a combination of T_k = (-1)^(j-m) N_k(j) (j k j; -m 0 m), a leg of rank k on the line j;
//   (2x+1)² = 4a(a+1) + 4b(b+1) + 1 + 2 (-1)^(a+b+x) N_1(a) N_1(b) {a b x; b a 1}, a rung between the lines a and b.
import { LinearForm } from "../../symbolic/algebra/linear-form.js";
import {
  type Expression,
  linear,
  product,
  squareRoot,
  substitute,
  variablesOf,
} from "../../symbolic/expression/expression.js";
import { dimensionOf } from "../../symbolic/terms/term.js";
import {
  addPolynomials,
  type Coefficients,
  coefficientsIn,
  isIdenticallyZero,
  isPlainlyZero,
  MAX_MOMENT,
  multiplyPolynomials,
  numberOf,
  plus,
  times,
} from "../sums/coefficients.js";
import { raised, written, writtenFactors } from "../sums/expand.js";
import type { Diagram } from "./diagram.js";
import { addSymbol, isUnitStep } from "./draw.js";
import { endsWith, sumMomentum } from "./momentum-sums.js";
import { pairableIndices, withEdgesFor } from "./projection-sums.js";

/** Graphs that one weight may turn into. */
const MAX_GRAPHS = 200;

function norm(j: LinearForm, rank: number): Expression {
  const factors = Array.from({ length: 2 * rank + 1 }, (_, i) => linear(j.scaled(2).shifted(i + 1 - rank)));
  return squareRoot(factors.reduce(product));
}

/** Takes the written factors that have one of the indices out of the diagram, and gives their product. */
function takeFactors(diagram: Diagram, indices: readonly string[]): Expression {
  const has = (factor: Expression) => variablesOf(factor).some((name) => indices.includes(name));
  const factors = writtenFactors(diagram.term);
  diagram.term = {
    ...diagram.term,
    opaque: factors.filter((factor) => !has(factor)).flatMap((factor) => written(factor).opaque),
  };
  return factors.filter(has).reduce(product, numberOf(1));
}

/** The coefficients of the T_k in a polynomial in m, by 2(2k+1) m T_k = (k+1) T_(k+1) + k ((2j+1)² - k²) T_(k-1). */
function inRanks(polynomial: Coefficients, j: LinearForm): Coefficients {
  const dimension = dimensionOf(j);
  const timesM = (ranks: Coefficients): Coefficients => {
    const up = ranks.map((own, k) => times(numberOf(k + 1, 4 * k + 2), own));
    const gap = (k: number) => product(linear(dimension.shifted(-k)), linear(dimension.shifted(k)));
    const down = ranks.map((own, k) => times(times(numberOf(k, 4 * k + 2), gap(k)), own));
    return addPolynomials([numberOf(0), ...up], down.slice(1));
  };
  return polynomial.reduceRight<Coefficients>(
    (ranks, own) => addPolynomials(ranks.length > 0 ? timesM(ranks) : [], [own]),
    [],
  );
}

/** Renames the indices of the weight until each is the projection of a leg, and gives the momentum of each. */
function alignWithLegs(diagram: Diagram, indices: readonly string[]): Map<string, LinearForm> | undefined {
  const momenta = new Map<string, LinearForm>();
  const pending = () =>
    writtenFactors(diagram.term)
      .flatMap(variablesOf)
      .find((name) => indices.includes(name) && !momenta.has(name));
  for (let next = pending(); next !== undefined; next = pending()) {
    const index = next;
    const [leg] = diagram
      .legsOf(diagram.vertices)
      .filter((own) => isUnitStep(diagram.projection(own), index))
      .sort((a, b) => diagram.projection(a).names.length - diagram.projection(b).names.length);
    if (leg === undefined) return undefined;
    diagram.rename(index, diagram.projection(leg));
    momenta.set(index, diagram.momentum(leg));
  }
  return momenta;
}

function withRanks(
  diagram: Diagram,
  weight: Expression,
  lines: readonly (readonly [string, LinearForm])[],
): Diagram[] | undefined {
  if (lines.length === 0) {
    diagram.multiply(written(weight));
    return [diagram];
  }
  const [[index, j], ...others] = lines;
  const polynomial = coefficientsIn(weight, index);
  if (!polynomial) return undefined;
  const results: Diagram[] = [];
  const m = LinearForm.variable(index);
  for (const [rank, coefficient] of inRanks(polynomial, j).entries()) {
    if (isPlainlyZero(coefficient)) continue;
    const own = diagram.copy();
    if (rank > 0) {
      addSymbol(own, "w3f", [j, LinearForm.number(rank), j, m.negated(), LinearForm.ZERO, m]);
      own.multiply({ ...written(norm(j, rank)), phase: j.minus(m) });
    }
    const parts = withRanks(own, coefficient, others);
    if (!parts || results.push(...parts) > MAX_GRAPHS) return undefined;
  }
  return results;
}

/** Diagrams that add up to this one, without its sums over projections that have a polynomial weight. */
export function sumProjectionMoments(original: Diagram): Diagram[] | undefined {
  const indices = pairableIndices(
    original,
    original.term.linears.flatMap(({ base }) => base.names),
  );
  const diagram = original.copy();
  const momenta = alignWithLegs(diagram, indices);
  if (!momenta || momenta.size === 0) return undefined;
  const weight = takeFactors(diagram, indices);
  if (!withEdgesFor(diagram, indices)) return undefined;
  diagram.note((write) => {
    const lines = [...momenta].map(([index, j]) => `${write(LinearForm.variable(index))} on the line ${write(j)}`);
    return `The weight is a polynomial in ${lines.join(" and in ")}. It is written in the symbols (j k j; -m 0 m), each a leg of rank k.`;
  });
  const results = withRanks(diagram, weight, [...momenta])?.map((own) => withEdgesFor(own, indices));
  return results?.every((own) => own !== undefined) ? results : undefined;
}

/** The coefficients of the powers of (2x+1)² in the weight over 2x+1, if it is a polynomial in those. */
function inSquares(weight: Expression, exponent: number, index: string): Coefficients | undefined {
  const half = LinearForm.variable(index).shifted(-1).scaled(1, 2);
  const powers = coefficientsIn(substitute(weight, new Map([[index, half]])), index);
  if (!powers || !Number.isInteger(exponent) || powers.length + exponent > MAX_MOMENT + 2) return undefined;
  const squares: Expression[] = [];
  for (const [power, coefficient] of powers.entries()) {
    const place = (power + exponent - 1) / 2;
    if (isIdenticallyZero(coefficient)) continue;
    if (place < 0 || !Number.isInteger(place)) return undefined;
    squares[place] = coefficient;
  }
  return Array.from(squares, (coefficient) => coefficient ?? numberOf(0));
}

/** Diagrams that add up to this one, without its sum over a momentum with a weight (2x+1) P(x(x+1)). */
export function sumMomentumMoments(original: Diagram, index: string): Diagram[] | undefined {
  const diagram = original.copy();
  const x = LinearForm.variable(index);
  const exponent = diagram.term.linears.find(({ base }) => base.key === dimensionOf(x).key)?.exponent ?? 0;
  const squares = inSquares(takeFactors(diagram, [index]), exponent, index);
  const [a, b] =
    endsWith(diagram, index)
      .map((end) => diagram.triad(diagram.holder(end) ?? []).filter((j) => j.key !== x.key))
      .find((others) => others.length === 2) ?? [];
  if (!squares || !b) return undefined;
  diagram.weigh(x, 1 - exponent);
  if (squares.length > 1)
    diagram.note(
      (write) =>
        `The weight is a polynomial in ${write(x)}(${write(x.shifted(1))}), which is a constant plus a multiple of {${[a, b, x].map(write).join(" ")}; ${write(b)} ${write(a)} 1}.`,
    );
  const square = (j: LinearForm) => product(linear(j.scaled(2)), linear(j.scaled(2).shifted(2)));
  const inRung = [plus(plus(square(a), square(b)), numberOf(1)), numberOf(2)];
  const rungs = squares.reduceRight<Coefficients>(
    (total, own) => addPolynomials(multiplyPolynomials(total, inRung), [own]),
    [],
  );
  const results: Diagram[] = [];
  for (const [count, coefficient] of rungs.entries()) {
    const own = diagram.copy();
    for (let i = 0; i < count; i++) addSymbol(own, "w6f", [a, b, x, b, a, LinearForm.number(1)]);
    const norms = count > 0 ? [a, b].map((j) => raised(norm(j, 1), LinearForm.number(count))) : [];
    own.multiply({ ...written(norms.reduce(product, coefficient)), phase: a.plus(b).plus(x).scaled(count) });
    const result = sumMomentum(own, index);
    if (!result) return undefined;
    results.push(result);
  }
  return results;
}
