import { TooLarge } from "../numeric/errors.js";
import { canonicalTerm } from "../symbolic/terms/canonical.js";
import { type Domain, nonNegative } from "../symbolic/domain/domain.js";
import { concreteValue, evaluateOn } from "../symbolic/expression/evaluator.js";
import {
  call,
  type Expression,
  linear,
  phaseFactor,
  power,
  product,
  sum,
  type SymbolDefinition,
} from "../symbolic/expression/expression.js";
import { essentialBounds } from "../symbolic/symbols/general-sum.js";
import { LinearForm, namesIn } from "../symbolic/algebra/linear-form.js";
import { singleFormula, stripSlices } from "../symbolic/expression/merge-pieces.js";
import { equalityRule, halfIntegerRules, type Rule, triadRules } from "../symbolic/symbols/symbol-rules.js";
import { withinLimits } from "../symbolic/symbolic-errors.js";
import { substituteTerm } from "../symbolic/terms/restrict.js";
import { isClosed, type Opaque, type Piece, powers, symbolFactor, type Term } from "../symbolic/terms/term.js";
import { evaluateFormula } from "./formula/formula-value.js";
import type { RecouplingFormula } from "./formula/formula.js";
import { DEFINITIONS, symbolsOf } from "./formula/symbol-sum.js";
import { reducedPieces } from "./simplify/rewriter.js";

/** With more variables than this, the formula is given as it stands. */
const MAX_VARIABLES = 24;
/** Products of symbols that the sums of one coefficient are written out to, over all its cases. */
const MAX_PRODUCTS = 600;

/** A momentum counts as small beside one that is this many times as large. */
const LARGE_RATIO = 10;

/** The form that each label stands for. */
type Scope = ReadonlyMap<string, LinearForm>;

const lookUp = (labels: readonly string[], scope: Scope) => labels.map((label) => scope.get(label) ?? LinearForm.ZERO);

const sumsOf = ({ opaque }: Term) => opaque.flatMap(({ base }) => (base.type === "summation" ? [base] : []));

/** The product without the bounds of its sums that others make needless on the domain. */
function withEssentialBounds(nested: Term, domain: Domain): Term {
  const opaque = nested.opaque.map(({ base, exponent }) => {
    if (base.type !== "summation") return { base, exponent };
    const [lower, upper] = [essentialBounds(base.lower, 1, domain), essentialBounds(base.upper, -1, domain)];
    return { base: { ...base, lower, upper, body: withEssentialBounds(base.body, domain) }, exponent };
  });
  return { ...nested, opaque };
}

/** The product with every sum written out. Throws TooLarge if a range is not bounded, or the budget is spent. */
function writtenOut(nested: Term, domain: Domain, budget: { products: number }): Expression {
  const sums = sumsOf(nested).map(({ index, lower, upper, body }) => {
    const { first, span } = lower
      .flatMap((low) => upper.map((high) => ({ first: low, span: domain.maximum(high.minus(low)) })))
      .reduce((best, range) => (range.span < best.span ? range : best));
    if ((budget.products -= span + 1) < 0) throw new TooLarge("The sums are too long to write out.");
    return Array.from({ length: span + 1 }, (_, step) =>
      writtenOut(substituteTerm(body, new Map([[index, first.shifted(step)]])), domain, budget),
    ).reduce(sum, linear(LinearForm.ZERO));
  });
  return [
    phaseFactor(nested.phase),
    ...nested.linears.map(({ base, exponent }) => power(linear(base), linear(LinearForm.number(2 * exponent, 2)))),
    ...symbolsOf(nested).map(({ name, args }) => call(DEFINITIONS[name], args)),
    ...sums,
  ].reduce(product);
}

/** A closed form for each value of the bounded offsets, if the sums are finite and all their symbols have one. */
function closedPieces(nested: Term, domain: Domain, budget: { products: number }): Piece[] | undefined {
  const slices = nested.opaque.length > 0 && stripSlices(domain);
  if (slices) {
    const pieces: Piece[] = [];
    for (const slice of slices) {
      const own = closedPieces(nested, slice, budget);
      if (!own) return undefined;
      pieces.push(...own);
    }
    return pieces;
  }
  if (--budget.products < 0) return undefined;
  const { pieces, gaps } = evaluateOn(writtenOut(nested, domain, budget), domain);
  if (gaps.length > 0 || !pieces.every(({ terms }) => isClosed(terms))) return undefined;
  const terms = pieces.length > 1 && singleFormula(domain, pieces, gaps);
  return terms ? [{ domain, terms }] : pieces;
}

/**
 * A recoupling formula as a function of its variables, in the order of `parameters`. `shortened` gives an equal
 * formula whose sums the named variables keep short, for when the others are symbolic or large.
 */
export function defineByFormula(
  name: string,
  parameters: readonly string[],
  formula: RecouplingFormula,
  shortened: (small: readonly string[]) => RecouplingFormula = () => formula,
): SymbolDefinition {
  const scopeOf = (args: readonly LinearForm[]): Scope => new Map(parameters.map((label, i) => [label, args[i]]));
  const bound = [...formula.triads, ...formula.deltas.map((pair) => pair.slice(1))].flat();
  const inNoTriad = parameters.filter((label) => !bound.includes(label));
  const inSymbols = (args: readonly LinearForm[]): Term => {
    const scope = scopeOf(args);
    const nested = substituteTerm(formula.expression, scope);
    const conditions = [
      ...formula.deltas.map((pair) => symbolFactor("delta", lookUp(pair, scope))),
      ...formula.triads.map((triad) => symbolFactor("triangle", lookUp(triad, scope))),
      ...lookUp(inNoTriad, scope).map((j) => symbolFactor("triangle", [j, j, LinearForm.ZERO])),
    ];
    return { ...nested, opaque: [...conditions, ...nested.opaque] };
  };
  const definition: SymbolDefinition = {
    name,
    parameters,
    rules: (args) => {
      const scope = scopeOf(args);
      const signRules = lookUp(inNoTriad, scope).map((form): Rule => ({
        constraints: [nonNegative(form)],
        describe: (write) => `${write(form)} must not be negative`,
      }));
      return [
        ...halfIntegerRules(args),
        ...formula.deltas.map((pair) => lookUp(pair, scope)).map(([a, b]) => equalityRule(b, a)),
        ...formula.triads.map((triad) => lookUp(triad, scope)).flatMap(([a, b, c]) => triadRules(a, b, c)),
        ...signRules,
      ];
    },
    exact: (twice) => {
      const small = parameters.filter((_, i) => LARGE_RATIO * (twice[i] + 1) < Math.max(...twice));
      return evaluateFormula(
        small.length > 0 ? shortened(small) : formula,
        new Map(parameters.map((label, i) => [label, twice[i]])),
      );
    },
    asWritten: (args) => {
      const variables = namesIn(args).length;
      if (variables < args.length && variables <= MAX_VARIABLES) return undefined;
      const scope = scopeOf(args);
      const written = substituteTerm(formula.expression, scope);
      const deltas = formula.deltas.map((pair): Opaque => ({ type: "delta", args: lookUp(pair, scope) }));
      return { ...written, opaque: [...powers(deltas, 1), ...written.opaque] };
    },
    inSymbols,
    derive: (unreduced, domain) => {
      const args = unreduced.map((form) => domain.reduce(form));
      const value = concreteValue(definition, args);
      if (value) return [{ domain, terms: value }];
      const scope = scopeOf(args);
      const { expression } = shortened(parameters.filter((_, i) => args[i].isConstant));
      const closed = withinLimits(() =>
        closedPieces(substituteTerm(expression, scope), domain, { products: MAX_PRODUCTS }),
      );
      if (closed) return closed;
      // A line of momentum 0 drops out of the graph, which then falls apart further.
      if (args.some((form) => form.isZero)) return reducedPieces(inSymbols(args), domain);
      return [
        {
          domain,
          terms: [canonicalTerm(withEssentialBounds(substituteTerm(formula.expression, scope), domain), domain)],
        },
      ];
    },
  };
  return definition;
}
