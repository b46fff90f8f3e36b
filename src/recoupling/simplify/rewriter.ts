// Turns reduced diagrams into expressions that the evaluator can add, cancel and split into cases. A graph that is one
// symbol becomes a call that stays a symbol where it has no closed form. All else becomes one call, a block, whose
// value is a nested sum. Equal blocks get the very same sum, so that they cancel.
import { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { type Constraint, type Domain, integer, nonNegative } from "../../symbolic/domain/domain.js";
import { concreteValue, evaluateOn, scalePieces, supportOf } from "../../symbolic/expression/evaluator.js";
import {
  call,
  type Expression,
  linear,
  number,
  phaseFactor,
  product,
  sum,
  type SymbolDefinition,
  variablesOf,
} from "../../symbolic/expression/expression.js";
import { withinLimits } from "../../symbolic/symbolic-errors.js";
import { caseCount } from "../../symbolic/symbols/closed-form.js";
import { constraintsOf } from "../../symbolic/symbols/symbol-rules.js";
import { namesInTerm } from "../../symbolic/terms/term-names.js";
import { decide, Split } from "../../symbolic/terms/term-powers.js";
import {
  isClosed,
  ONE,
  type Piece,
  type SymbolFactor,
  symbolFactor,
  type Term,
  term,
} from "../../symbolic/terms/term.js";
import type { Diagram } from "../diagrams/diagram.js";
import { draw } from "../diagrams/draw.js";
import { phaseBetween } from "../diagrams/match.js";
import { hasOpenLoop, isSymbol, type Reading, readWithProjections, takeSymbol } from "../diagrams/read-off.js";
import { reduceDiagram } from "../diagrams/reduce-diagram.js";
import { avoiding, DEFINITIONS, flatten, rulesOf, type SymbolSum, unsummed } from "../formula/symbol-sum.js";
import { numberOf } from "../sums/coefficients.js";
import { raised, written, writtenFactors } from "../sums/expand.js";
import { withLinearFactors } from "../sums/factors.js";
import { nestSum } from "../sums/nest-sum.js";
import { arranged, inClebschGordan, withFactorsInOrder, withSymbolsArranged } from "./arrangement.js";
import { blockSupport, splitOffBlock } from "./blocks.js";
import { polynomialSum } from "./polynomial-sum.js";

export interface Policy {
  /** The most cases that a symbol's closed form may have. With 0, every symbol stays one. */
  readonly cases: number;
  /** How a block is written. Without it, each block is only a name, which is enough to cancel it. */
  readonly read?: (block: Diagram) => Reading;
  readonly prefersClebschGordan?: boolean;
}

/** A call with its own rules and derivation, whose arguments only name its variables. */
function derivedCall(
  name: string,
  rules: readonly Constraint[],
  names: readonly string[],
  derive: (domain: Domain) => Piece[],
): Expression {
  const variables = [...new Set([...names, ...rules.flatMap(({ form }) => form.names)])];
  const definition: SymbolDefinition = {
    name,
    parameters: variables,
    rules: () => [{ constraints: rules, describe: () => "the selection rules of the sum must hold" }],
    exact: () => {
      throw new RangeError(`${name} has no value of its own.`);
    },
    isDerivedOnly: true,
    derive: (_, domain) => (decide(rules, domain) ? derive(domain) : [{ domain, terms: [] }]),
  };
  return call(
    definition,
    variables.map((variable) => LinearForm.variable(variable)),
  );
}

const pieceOf = (domain: Domain, value: Term): Piece[] => scalePieces([{ domain, terms: [value] }], ONE);

/** The pieces of an expression that the evaluator meets inside another. Each gap is met by itself, with its cause. */
function piecesOn(value: Expression, domain: Domain): Piece[] {
  const { pieces, gaps } = evaluateOn(value, domain);
  if (gaps.length === 0) return pieces;
  throw pieces.length + gaps.length > 1 ? new Split([...pieces, ...gaps].map((part) => part.domain)) : gaps[0].cause;
}

export class Rewriter {
  /** The blocks that have been met on each domain, with their values: without closed forms, and with them. */
  private readonly blocks = [0, 1].map(() => new WeakMap<Domain, { model: Diagram; value: Term }[]>());

  /** Of the variables, the `constants` take any real value. */
  constructor(
    private readonly variables: readonly string[],
    private readonly constants: readonly string[],
  ) {}

  drawn(own: SymbolSum): Diagram {
    return draw(avoiding(own, this.variables), this.variables);
  }

  reduced(own: SymbolSum): Diagram[] {
    return reduceDiagram(this.drawn(own));
  }

  /** The value of a diagram, which is 0 outside the expression's support. */
  expressionOf(original: Diagram, policy: Policy): Expression {
    const diagram = original.copy();
    const isFree = (graph: readonly number[][]) => !diagram.formsOf(graph).some((form) => diagram.hasIndex(form));
    const symbols = diagram
      .graphs()
      .filter((graph) => isSymbol(diagram, graph) && isFree(graph))
      .map((graph) => takeSymbol(diagram, graph).base as SymbolFactor);
    const block = splitOffBlock(diagram);
    // A momentum stays one, even where no symbol is left to hold it.
    const momenta = this.variables.filter((name) => !this.constants.includes(name));
    const { coefficient, phase, linears } = diagram.term;
    return [
      derivedCall("conditions", diagram.conditions, momenta, (domain) => [{ domain, terms: [ONE] }]),
      ...symbols.map((symbol) => this.keptSymbol(symbol, policy)),
      ...(block
        ? [derivedCall("block", blockSupport(block), block.variables, (domain) => this.blockOn(block, domain, policy))]
        : []),
      number(coefficient),
      phaseFactor(phase),
      ...linears.map(({ base, exponent }) => raised(linear(base), LinearForm.number(2 * exponent, 2))),
      ...writtenFactors(diagram.term),
    ].reduce(product);
  }

  total(diagrams: readonly Diagram[], policy: Policy): Expression {
    return diagrams.map((diagram) => this.expressionOf(diagram, policy)).reduce(sum, numberOf(0));
  }

  private keptSymbol({ name, args }: SymbolFactor, policy: Policy): Expression {
    const definition = DEFINITIONS[name];
    if (name === "triangle") return call(definition, args);
    const derive = (unreduced: readonly LinearForm[], domain: Domain): Piece[] => {
      const own = unreduced.map((form) => domain.reduce(form));
      const concrete = concreteValue(definition, own);
      if (concrete) return [{ domain, terms: concrete }];
      const symbol = symbolFactor(name, own);
      if (own.slice(0, name === "w3f" ? 3 : undefined).some((j) => j.isZero))
        return piecesOn(this.total(this.reduced(unsummed(term({ opaque: [symbol] }))), policy), domain);
      const closed = closedForm(name, own, domain, policy.cases);
      if (closed) return closed;
      const { args: image, phases } = arranged({ type: "symbol", name, args: own });
      const isEven = decide(
        phases.map((phase) => integer(phase.minus(phases[0]).scaled(1, 2))),
        domain,
      );
      return isEven
        ? pieceOf(domain, term({ phase: phases[0], opaque: [symbolFactor(name, image)] }))
        : [{ domain, terms: [] }];
    };
    return call({ ...definition, derive }, args);
  }

  private blockOn(block: Diagram, domain: Domain, policy: Policy): Piece[] {
    if (block.variables.some((name) => domain.solutions.has(name))) {
      const narrowed = block.copy();
      narrowed.substitute(domain.solutions);
      return piecesOn(this.total(reduceDiagram(narrowed), policy), domain);
    }
    const blocks = this.blocks[Number(policy.cases > 0)];
    const known = blocks.get(domain) ?? [];
    blocks.set(domain, known);
    for (const { model, value } of known) {
      const phase = phaseBetween(model, block);
      if (phase) return this.valued({ ...value, phase: value.phase.plus(phase) }, [], domain);
    }
    const body = (own: SymbolSum) => this.total(this.reduced(own), { ...policy, cases: 1 });
    const closed =
      policy.cases > 0 &&
      block.indices.length + Number(hasOpenLoop(block)) === 1 &&
      polynomialSum(readWithProjections(block), body, domain);
    if (closed) return closed;
    const { term: value, limits } = policy.read
      ? this.written(policy.read(block), domain, policy)
      : { term: nameOf(known.length), limits: [] };
    const pieces = this.valued(value, limits, domain);
    if (pieces[0].terms.length > 0) known.push({ model: block, value });
    return pieces;
  }

  private written(reading: SymbolSum, domain: Domain, { prefersClebschGordan }: Policy) {
    const flat = withSymbolsArranged(reading.term);
    const summand = withLinearFactors(prefersClebschGordan ? inClebschGordan(flat) : flat);
    return nestSum({ ...reading, term: withFactorsInOrder(summand) }, domain);
  }

  /** Where a sum has a term, the phase before it is an integer. */
  private valued(value: Term, limits: readonly Constraint[], domain: Domain): Piece[] {
    const weights = value.linears.map(({ base }) => nonNegative(base.shifted(-1)));
    const holds = decide([...limits, ...rulesOf(value), ...weights, integer(value.phase)], domain);
    return holds ? pieceOf(domain, value) : [{ domain, terms: [] }];
  }
}

/** A factor that equals only itself. */
const nameOf = (count: number): Term => written(derivedCall(`block ${count}`, [], [], () => []));

function closedForm(
  name: SymbolFactor["name"],
  args: readonly LinearForm[],
  domain: Domain,
  most: number,
): Piece[] | undefined {
  const definition = DEFINITIONS[name];
  const margins = constraintsOf(definition.rules(args)).flatMap(({ is, form }) => (is === "nonNegative" ? [form] : []));
  const count = most > 0 ? caseCount(margins, domain) : Infinity;
  // With no margin bounded, only Dixon's theorem for 3j symbols can close the sum.
  if (count > most || (count === 1 && name !== "w3f" && !margins.some((form) => form.isConstant))) return undefined;
  const pieces = withinLimits(() => definition.derive(args, domain));
  return pieces?.every(({ terms }) => isClosed(terms)) ? pieces : undefined;
}

/** A call whose value is a factor as it was written. */
export function keptAsWritten(factor: Expression): Expression {
  return derivedCall("written", supportOf(factor), variablesOf(factor), (domain) => pieceOf(domain, written(factor)));
}

/** A nested sum of symbols in its shortest form, on a domain where its selection rules hold. */
export function reducedPieces(nested: Term, domain: Domain): Piece[] {
  const rewriter = new Rewriter([...new Set([...namesInTerm(nested), ...domain.solutions.keys()])], []);
  const pieces = piecesOn(
    rewriter.total(rewriter.reduced(flatten(nested)), { cases: 1, read: readWithProjections }),
    domain,
  );
  return pieces.map((piece) => ({ domain: piece.domain, terms: piece.terms.map(withFactorsInOrder) }));
}
