import { exact3j, exact6j, exact9j } from "../../numeric/exact/exact-symbols.js";
import { byTheorems, deriveSymbol, type Method } from "./closed-form.js";
import { Domain } from "../domain/domain.js";
import { LAI_3J, LAI_6J, LAI_9J, RACAH_3J, RACAH_6J } from "./equations.js";
import { concreteValue, scalePieces } from "../expression/evaluator.js";
import type { SymbolDefinition } from "../expression/expression.js";
import { liftAffine, LinearForm, namesIn } from "../algebra/linear-form.js";
import {
  constraintsOf,
  halfIntegerRules,
  projectionRules,
  projectionSumRule,
  type Rule,
  triadRules,
} from "./symbol-rules.js";
import { symmetriesOf3j, symmetriesOf6j, symmetriesOf9j, type Symmetry } from "./symmetries.js";
import { type Piece, powers, term } from "../terms/term.js";

type Forms = readonly LinearForm[];

interface Primitive
  extends
    Pick<SymbolDefinition, "name" | "parameters" | "exact">,
    Pick<Method, "equation" | "shortSum" | "byTheorems"> {
  readonly rules: (args: Forms) => Rule[];
  readonly symmetries: () => Symmetry[];
  /** A simpler symbol that this one reduces to. */
  readonly reduce?: (args: Forms, domain: Domain, symmetries: readonly Symmetry[]) => Piece[] | undefined;
}

export function imageOf(symmetry: Symmetry, args: Forms): { image: LinearForm[]; phase: LinearForm } {
  const read = liftAffine((values) => [symmetry.phase(values), ...symmetry.image(values)], args);
  const [phase, ...image] = read((output) => output);
  return { image, phase };
}

/** Its calls are marked as pure, so that a bundler drops the symbols that a program does not use. */
function define(primitive: Primitive): SymbolDefinition {
  let group: readonly Symmetry[] | undefined;
  const symmetries = () => (group ??= primitive.symmetries());
  const definition: SymbolDefinition = {
    name: primitive.name,
    parameters: primitive.parameters,
    exact: primitive.exact,
    rules: (args) => [...halfIntegerRules(args), ...primitive.rules(args)],
    derive: (unreduced, domain) => {
      const args = unreduced.map((form) => domain.reduce(form));
      const value = concreteValue(definition, args);
      if (value) return [{ domain, terms: value }];
      return primitive.reduce?.(args, domain, symmetries()) ?? deriveSymbol(method, args, domain);
    },
    selfPhases: (args, domain) => {
      // Most symmetries already move the arguments at one point in general position, which is quicker to see.
      const reduced = args.map((form) => domain.reduce(form));
      const point = new Map(namesIn(reduced).map((name, i) => [name, LinearForm.number(4 * (i + 2) ** 3)]));
      const sample = reduced.map((form) => form.substitute(point).value);
      return symmetries()
        .filter((symmetry) => symmetry.image(sample).every((value, i) => Math.abs(value - sample[i]) < 1 / 4))
        .map((symmetry) => imageOf(symmetry, reduced))
        .filter(({ image }) => image.every((form, i) => form.minus(reduced[i]).isZero))
        .map(({ phase }) => phase);
    },
  };
  const method: Method = {
    ...primitive,
    symmetries,
    derive: definition.derive,
    margins: (args) =>
      constraintsOf(primitive.rules(args)).flatMap(({ is, form }) => (is === "nonNegative" ? [form] : [])),
  };
  return definition;
}

const triads = (args: Forms, positions: readonly (readonly number[])[]): Rule[] =>
  positions.flatMap(([i, j, k]) => triadRules(args[i], args[j], args[k]));

export const W3F = /* @__PURE__ */ define({
  name: "w3f",
  parameters: ["j1", "j2", "j3", "m1", "m2", "m3"],
  exact: ([a, b, c, x, y, z]) => exact3j(a, b, c, x, y, z),
  rules: (args) => [
    projectionSumRule(args.slice(3)),
    ...triads(args, [[0, 1, 2]]),
    ...[0, 1, 2].flatMap((i) => projectionRules(args[i], args[i + 3])),
  ],
  equation: LAI_3J,
  shortSum: RACAH_3J,
  symmetries: symmetriesOf3j,
});

export const W6F = /* @__PURE__ */ define({
  name: "w6f",
  parameters: ["j1", "j2", "j3", "j4", "j5", "j6"],
  exact: ([a, b, c, d, e, f]) => exact6j(a, b, c, d, e, f),
  rules: (args) =>
    triads(args, [
      [0, 1, 2],
      [0, 4, 5],
      [3, 1, 5],
      [3, 4, 2],
    ]),
  equation: LAI_6J,
  shortSum: RACAH_6J,
  byTheorems,
  symmetries: symmetriesOf6j,
});

/** {a b c; d e c; g g 0} = (-1)^(b+c+d+g) {a b c; e d g} / √((2c+1)(2g+1)), Varshalovich 10.9(1). */
function reduceAtZero(args: Forms, domain: Domain, symmetries: readonly Symmetry[]): Piece[] | undefined {
  const marks = args.map((form) => Number(form.isZero));
  const symmetry = marks.includes(1) ? symmetries.find(({ image }) => image(marks)[8] === 1) : undefined;
  if (!symmetry) return undefined;
  const { image, phase } = imageOf(symmetry, args);
  const [a, b, c, d, e, , g] = image;
  const weights = [c, g].map((j) => j.scaled(2).shifted(1));
  const factor = term({ phase: LinearForm.sum([phase, b, c, d, g]), linears: powers(weights, -1 / 2) });
  return scalePieces(W6F.derive([a, b, c, e, d, g], domain), factor);
}

export const W9F = /* @__PURE__ */ define({
  name: "w9f",
  parameters: ["j1", "j2", "j3", "j4", "j5", "j6", "j7", "j8", "j9"],
  exact: ([a, b, c, d, e, f, g, h, k]) => exact9j(a, b, c, d, e, f, g, h, k),
  rules: (args) =>
    triads(args, [
      [0, 1, 2],
      [3, 4, 5],
      [6, 7, 8],
      [0, 3, 6],
      [1, 4, 7],
      [2, 5, 8],
    ]),
  equation: LAI_9J,
  byTheorems,
  symmetries: symmetriesOf9j,
  reduce: reduceAtZero,
});
