import { TooLarge } from "../../numeric/errors.js";
import { canonicalTerm } from "../../symbolic/terms/canonical.js";
import { type Domain, nonNegative } from "../../symbolic/domain/domain.js";
import { concreteValue, evaluateOn } from "../../symbolic/expression/evaluator.js";
import {
  call,
  type Expression,
  linear,
  phaseFactor,
  power,
  product,
  sum,
  type SymbolDefinition,
} from "../../symbolic/expression/expression.js";
import { essentialBounds } from "../../symbolic/symbols/general-sum.js";
import { LinearForm, namesIn } from "../../symbolic/algebra/linear-form.js";
import { singleFormula, stripSlices } from "../../symbolic/expression/merge-pieces.js";
import { equalityRule, halfIntegerRules, type Rule, triadRules } from "../../symbolic/symbols/symbol-rules.js";
import { withinLimits } from "../../symbolic/symbolic-errors.js";
import { W6F, W9F } from "../../symbolic/symbols/wigner-symbols.js";
import { isClosed, type Opaque, type Piece, powers, type Term, term } from "../../symbolic/terms/term.js";
import { evaluateFormula } from "./formula-value.js";
import type { Block, RecouplingFormula, Sum } from "./formula.js";

/** With more variables than this, the formula is given as it stands. */
const MAX_VARIABLES = 24;
/** Products of symbols that the sums of one coefficient are written out to, over all its cases. */
const MAX_PRODUCTS = 600;

/** A momentum counts as small beside one that is this many times as large. */
const LARGE_RATIO = 10;

/** The form that each label stands for. */
type Scope = ReadonlyMap<string, LinearForm>;

const lookUp = (labels: readonly string[], scope: Scope) => labels.map((label) => scope.get(label) ?? LinearForm.ZERO);
const dimension = (label: string, scope: Scope) => lookUp([label], scope)[0].scaled(2).shifted(1);

function phaseOf({ phase }: Block, scope: Scope): LinearForm {
  return LinearForm.sum(phase.map(([label, times]) => lookUp([label], scope)[0].scaled(times === 3 ? -1 : times)));
}

function boundsOf({ ranges }: Sum, scope: Scope): { lower: LinearForm[]; upper: LinearForm[] } {
  const pairs = ranges.map((pair) => lookUp(pair, scope));
  return { lower: pairs.flatMap(([a, b]) => [a.minus(b), b.minus(a)]), upper: pairs.map(([a, b]) => a.plus(b)) };
}

/** The block with its sums and symbols as they stand. */
function writtenTerm(block: Block, scope: Scope, domain?: Domain): Term {
  const symbols = (name: "w6f" | "w9f", list: readonly (readonly string[])[]) =>
    list.map((labels): Opaque => ({ type: "symbol", name, args: lookUp(labels, scope) }));
  const sums = block.sums.map((own): Opaque => {
    const taken = namesIn([...scope.values()]);
    let index = own.index;
    for (let number = 1; taken.includes(index); number++) index = `k${number}`;
    const { lower, upper } = boundsOf(own, scope);
    return {
      type: "summation",
      index,
      lower: domain ? essentialBounds(lower, 1, domain) : lower,
      upper: domain ? essentialBounds(upper, -1, domain) : upper,
      body: writtenTerm(own.body, new Map([...scope, [own.index, LinearForm.variable(index)]]), domain),
    };
  });
  return term({
    phase: phaseOf(block, scope),
    linears: block.weights.map(([label, exponent]) => ({ base: dimension(label, scope), exponent })),
    opaque: powers([...symbols("w6f", block.sixJs), ...symbols("w9f", block.nineJs), ...sums], 1),
  });
}

/** The block with every sum written out. Throws TooLarge if a range is not bounded, or the budget is spent. */
function writtenOut(block: Block, scope: Scope, domain: Domain, budget: { products: number }): Expression {
  const sums = block.sums.map((own) => {
    const { lower, upper } = boundsOf(own, scope);
    const { first, span } = lower
      .flatMap((low) => upper.map((high) => ({ first: low, span: domain.maximum(high.minus(low)) })))
      .reduce((best, range) => (range.span < best.span ? range : best));
    if ((budget.products -= span + 1) < 0) throw new TooLarge("The sums are too long to write out.");
    return Array.from({ length: span + 1 }, (_, step) =>
      writtenOut(own.body, new Map([...scope, [own.index, first.shifted(step)]]), domain, budget),
    ).reduce(sum, linear(LinearForm.ZERO));
  });
  return [
    phaseFactor(phaseOf(block, scope)),
    ...block.weights.map(([label, exponent]) =>
      power(linear(dimension(label, scope)), linear(LinearForm.number(2 * exponent, 2))),
    ),
    ...block.sixJs.map((labels) => call(W6F, lookUp(labels, scope))),
    ...block.nineJs.map((labels) => call(W9F, lookUp(labels, scope))),
    ...sums,
  ].reduce(product);
}

/** A closed form for each value of the bounded offsets, if the sums are finite and all their symbols have one. */
function closedPieces(block: Block, scope: Scope, domain: Domain, budget: { products: number }): Piece[] | undefined {
  const hasSymbols = block.sixJs.length + block.nineJs.length + block.sums.length > 0;
  const slices = hasSymbols && stripSlices(domain);
  if (slices) {
    const pieces: Piece[] = [];
    for (const slice of slices) {
      const own = closedPieces(block, scope, slice, budget);
      if (!own) return undefined;
      pieces.push(...own);
    }
    return pieces;
  }
  if (--budget.products < 0) return undefined;
  const { pieces, gaps } = evaluateOn(writtenOut(block, scope, domain, budget), domain);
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
  const definition: SymbolDefinition = {
    name,
    parameters,
    rules: (args) => {
      const scope = scopeOf(args);
      const isBound = (label: string) =>
        [...formula.triads, ...formula.deltas.map((pair) => pair.slice(1))].some((labels) => labels.includes(label));
      const inNoTriad = parameters.filter((label) => !isBound(label));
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
      const written = writtenTerm(formula.expression, scope);
      const deltas = formula.deltas.map((pair): Opaque => ({ type: "delta", args: lookUp(pair, scope) }));
      return { ...written, opaque: [...powers(deltas, 1), ...written.opaque] };
    },
    derive: (unreduced, domain) => {
      const args = unreduced.map((form) => domain.reduce(form));
      const value = concreteValue(definition, args);
      if (value) return [{ domain, terms: value }];
      const scope = scopeOf(args);
      const { expression } = shortened(parameters.filter((_, i) => args[i].isConstant));
      const closed = withinLimits(() => closedPieces(expression, scope, domain, { products: MAX_PRODUCTS }));
      return closed ?? [{ domain, terms: [canonicalTerm(writtenTerm(formula.expression, scope, domain), domain)] }];
    },
  };
  return definition;
}
