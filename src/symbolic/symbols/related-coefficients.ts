import { WignerError } from "../../numeric/errors.js";
import { Radical } from "../../numeric/exact/radical.js";
import { derivePieces, scalePieces } from "../expression/evaluator.js";
import {
  call,
  linear,
  number,
  phaseFactor,
  product,
  squareRoot,
  type SymbolDefinition,
} from "../expression/expression.js";
import { liftAffine, LinearForm } from "../algebra/linear-form.js";
import { evenSumRule, halfIntegerRules, integerRule, projectionRules, type Rule } from "./symbol-rules.js";
import { dimensionOf, powers, type SymbolFactor, symbolFactor, term } from "../terms/term.js";
import { W3F, W6F, W9F } from "./wigner-symbols.js";

/** (-1)^phase · √Π(2j+1), over the j in `weights`, · Π symbols. */
interface Layer {
  readonly phase: number;
  readonly weights: readonly number[];
  readonly symbols: readonly (readonly [SymbolDefinition, readonly number[]])[];
}

interface Related {
  readonly name: string;
  readonly parameters: readonly string[];
  /** Linear in the arguments. */
  readonly layer: (args: readonly number[]) => Layer;
  readonly constant?: () => Radical;
  readonly extraRules?: (args: readonly LinearForm[]) => Rule[];
}

/** A layer with its parameters as the variables. */
function inVariables(layer: Related["layer"], parameters: readonly string[]) {
  const read = liftAffine(
    layer,
    parameters.map((name) => LinearForm.variable(name)),
  );
  const symbols = layer(parameters.map(() => 0)).symbols.map(([inner], i) =>
    call(
      inner,
      read((parts) => parts.symbols[i][1]),
    ),
  );
  return { phase: read((parts) => [parts.phase])[0], weights: read((parts) => parts.weights), symbols };
}

function define({ name, parameters, layer, constant = () => Radical.ONE, extraRules }: Related): SymbolDefinition {
  let general: ReturnType<typeof inVariables> | undefined;
  const lift = (args: readonly LinearForm[]) => {
    const { phase, weights, symbols } = (general ??= inVariables(layer, parameters));
    const values = new Map(parameters.map((parameter, i) => [parameter, args[i]]));
    const put = (form: LinearForm) => form.substitute(values);
    return {
      phase: put(phase),
      weights: weights.map(put),
      symbols: symbols.map((inner) => call(inner.definition, inner.args.map(put))),
    };
  };
  return {
    name,
    parameters,
    rules: (args) => [
      ...halfIntegerRules(args),
      ...(extraRules?.(args) ?? []),
      ...lift(args).symbols.flatMap((inner) => inner.definition.rules(inner.args)),
    ],
    exact: (twice) => {
      const { phase, weights, symbols } = layer(twice);
      const value = symbols.reduce(
        (total, [inner, args]) => (total.isZero ? total : total.times(inner.exact(args))),
        constant(),
      );
      if (value.isZero) return value;
      const weighted = value.times(Radical.ofPowers(weights.map((twiceJ) => [twiceJ + 1, 1 / 2])));
      return phase % 4 === 0 ? weighted : weighted.negated();
    },
    derive: (args, domain) => {
      const { phase, weights, symbols } = lift(args);
      if (symbols.length === 1) {
        const factor = term({ coefficient: constant(), phase, linears: powers(weights.map(dimensionOf), 1 / 2) });
        return scalePieces(symbols[0].definition.derive(symbols[0].args, domain), factor);
      }
      const roots = weights.map((j) => squareRoot(linear(dimensionOf(j))));
      return derivePieces([number(constant()), phaseFactor(phase), ...roots, ...symbols].reduce(product), domain);
    },
    inSymbols: (args) => {
      const { phase, weights, symbols } = lift(args);
      const opaque = symbols.map(({ definition, args: own }) =>
        symbolFactor(definition.name as SymbolFactor["name"], own),
      );
      return term({ coefficient: constant(), phase, linears: powers(weights.map(dimensionOf), 1 / 2), opaque });
    },
    selfPhases: (args, domain) =>
      lift(args).symbols.flatMap((inner) => inner.definition.selfPhases?.(inner.args, domain) ?? []),
  };
}

const orbitalRules = (momenta: readonly LinearForm[]): Rule[] => [...momenta.map(integerRule), evenSumRule(momenta)];

export const CG = define({
  name: "cg",
  parameters: ["j1", "m1", "j2", "m2", "J", "M"],
  layer: ([a, x, b, y, c, z]) => ({ phase: a - b + z, weights: [c], symbols: [[W3F, [a, b, c, x, y, -z]]] }),
});

export const RACAH_W = define({
  name: "racahW",
  parameters: ["a", "b", "c", "d", "e", "f"],
  layer: ([a, b, c, d, e, f]) => ({ phase: a + b + c + d, weights: [], symbols: [[W6F, [a, b, e, d, c, f]]] }),
});

/** ∫ Y(l1,m1) Y(l2,m2) Y(l3,m3) dΩ. */
export const GAUNT = define({
  name: "gaunt",
  parameters: ["l1", "l2", "l3", "m1", "m2", "m3"],
  layer: ([a, b, c, x, y, z]) => ({
    phase: 0,
    weights: [a, b, c],
    symbols: [
      [W3F, [a, b, c, 0, 0, 0]],
      [W3F, [a, b, c, x, y, z]],
    ],
  }),
  constant: () => Radical.of(1n, 2n).dividedBy(Radical.ROOT_PI),
  extraRules: (args) => orbitalRules(args.slice(0, 3)),
});

/** Racah's ⟨l‖C(k)‖l'⟩. */
export const REDUCED_C = define({
  name: "reducedC",
  parameters: ["l", "k", "l'"],
  layer: ([l, k, n]) => ({ phase: l, weights: [l, n], symbols: [[W3F, [l, k, n, 0, 0, 0]]] }),
  extraRules: orbitalRules,
});

/** ⟨(l1 l2)L, (s1 s2)S; J | (l1 s1)j1, (l2 s2)j2; J⟩. */
export const LS_JJ = define({
  name: "lsjj",
  parameters: ["l1", "s1", "j1", "l2", "s2", "j2", "L", "S", "J"],
  layer: (args) => ({ phase: 0, weights: [args[2], args[5], args[6], args[7]], symbols: [[W9F, args]] }),
});

/**
 * The integral over φ of three real harmonics, as a multiple of that of the complex ones with projections
 * (|m|, |m|, |m|), the largest negated. Harmonics with m < 0 go with sin |m|φ, the others with cos mφ.
 */
function azimuthalPart(projections: readonly number[]): { weight: Radical; complex: number[] } {
  const sizes = projections.map(Math.abs);
  const largest = sizes.indexOf(Math.max(...sizes));
  const complex = sizes.map((size, i) => (i === largest ? -size : size));
  const sines = projections.filter((m) => m < 0).length;
  if (sines % 2 === 1) return { weight: Radical.ZERO, complex };
  const size = sizes.includes(0) ? Radical.ONE : Radical.sqrt(1n, 2n);
  const signFlips = sizes[largest] + (sines === 2 && projections[largest] > 0 && !sizes.includes(0) ? 1 : 0);
  return { weight: signFlips % 2 === 0 ? size : size.negated(), complex };
}

function asComplexGaunt(args: readonly LinearForm[]): { weight: Radical; args: LinearForm[] } | undefined {
  if (!args.slice(3).every((m) => m.isConstant)) return undefined;
  const { weight, complex } = azimuthalPart(args.slice(3).map((m) => m.value));
  return { weight, args: [...args.slice(0, 3), ...complex.map((m) => LinearForm.number(2 * m, 2))] };
}

/** The integral of three real spherical harmonics. */
export const REAL_GAUNT: SymbolDefinition = {
  name: "realGaunt",
  parameters: GAUNT.parameters,
  rules: (args) => {
    const complex = asComplexGaunt(args);
    if (!complex) {
      const ranges = [0, 1, 2].flatMap((i) => projectionRules(args[i], args[i + 3]));
      return [...GAUNT.rules([...args.slice(0, 3), ...args.slice(3).map(() => LinearForm.ZERO)]), ...ranges];
    }
    const sineRule: Rule = {
      constraints: [{ is: "zero", form: LinearForm.number(Number(complex.weight.isZero)) }],
      describe: () => "an even number of the projections must be negative",
    };
    return [sineRule, ...GAUNT.rules(complex.args)];
  },
  exact: (twice) => {
    const { weight, complex } = azimuthalPart(twice.slice(3).map((m) => m / 2));
    return weight.times(GAUNT.exact([...twice.slice(0, 3), ...complex.map((m) => 2 * m)]));
  },
  inSymbols: (args) => {
    const complex = asComplexGaunt(args);
    const value = complex && GAUNT.inSymbols?.(complex.args);
    return value && { ...value, coefficient: value.coefficient.times(complex.weight) };
  },
  derive: (args, domain) => {
    const complex = asComplexGaunt(args);
    if (!complex) {
      throw new WignerError("realGaunt needs numbers for m1, m2 and m3: their signs choose between sines and cosines.");
    }
    return derivePieces(product(number(complex.weight), call(GAUNT, complex.args)), domain);
  },
};
