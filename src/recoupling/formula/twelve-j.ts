import { term } from "../../symbolic/terms/term.js";
import { arrange } from "./arrange.js";
import type { RecouplingFormula, SixJ } from "./formula.js";
import { distinct, phaseFrom, symbolIn, triadsOf, weightOf } from "./labels.js";

/** The arguments of a 12j symbol, row by row as printed, and its formula in them. */
export interface TwelveJ {
  readonly parameters: readonly string[];
  readonly formula: RecouplingFormula;
}

const INDEX = "k1";

/** Σ_k (-1)^phase (2k+1) × four 6j symbols. */
function singleSum(parameters: string[], phase: [string, number][], sixJs: SixJ[]): TwelveJ {
  const product = term({ phase: phaseFrom(phase), linears: [weightOf(INDEX, 1)], opaque: sixJs.map(symbolIn) });
  const triads = distinct(triadsOf(product).filter((triad) => !triad.includes(INDEX)));
  const expression = arrange({ indices: [INDEX], term: product, limits: [] }, parameters, triads);
  const formula = { variables: parameters, deltas: [], triads, expression, sums: 1, sixJs: sixJs.length, steps: [] };
  return { parameters, formula };
}

/** Varshalovich, Moskalev and Khersonskii, Eq. 10.13(6). */
export function twelveJFirstKind(): TwelveJ {
  const parameters = ["a1", "a2", "a3", "a4", "b12", "b23", "b34", "b41", "c1", "c2", "c3", "c4"];
  return singleSum(
    parameters,
    [...parameters.map((name): [string, number] => [name, 1]), [INDEX, -1]],
    [
      ["a1", "a2", "b12", "c2", "c1", INDEX],
      ["a2", "a3", "b23", "c3", "c2", INDEX],
      ["a3", "a4", "b34", "c4", "c3", INDEX],
      ["a4", "c1", "b41", "a1", "c4", INDEX],
    ],
  );
}

/** The symmetric form of Eq. 10.13(26), ibid., printed as four rows of three around an empty diagonal. */
export function twelveJSecondKind(): TwelveJ {
  return singleSum(
    ["a2", "a3", "a4", "b1", "b3", "b4", "c1", "c2", "c4", "d1", "d2", "d3"],
    [
      ["b3", 1],
      ["a4", -1],
      ["d1", -1],
      ["c2", 1],
    ],
    [
      ["a3", "b4", INDEX, "b1", "d3", "b3"],
      ["a3", "b4", INDEX, "c4", "a2", "a4"],
      ["b1", "d3", INDEX, "d2", "c1", "d1"],
      ["c4", "a2", INDEX, "d2", "c1", "c2"],
    ],
  );
}
