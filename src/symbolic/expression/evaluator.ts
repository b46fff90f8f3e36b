import { TooLarge } from "../../numeric/errors.js";
import { metered } from "../../numeric/work-limits.js";
import type { Radical } from "../../numeric/exact/radical.js";
import { type Constraint, Domain, integer, nonNegative } from "../domain/domain.js";
import { difference, type Expression, summands, type SymbolCall, type SymbolDefinition } from "./expression.js";
import { exclusionsOf } from "./exclusions.js";
import { LinearForm } from "../algebra/linear-form.js";
import { restrictTerm } from "../terms/restrict.js";
import { constraintsOf } from "../symbols/symbol-rules.js";
import { checkSafe, NoCanonicalForm, Undefined } from "../symbolic-errors.js";
import { absoluteValue, isNonNegative, squareRootOf } from "../terms/signs.js";
import { decide, multiplySums, raiseSum, Split } from "../terms/term-powers.js";
import { canonicalSum } from "../terms/term-sum.js";
import { isNumber, multiplyTerms, ONE, type Piece, powers, type Term, term } from "../terms/term.js";

/** Parts that a domain may be split into. */
const MAX_PARTS = 5000;
/** Terms that the sums in one expression are written out to. */
const MAX_SUMMANDS = 10_000;

/** The factorial of a negative integer: no value itself, but its reciprocal is 0. */
class Pole extends Undefined {}

/** A part of the domain on which an expression has no value, and why. */
export interface Gap {
  readonly domain: Domain;
  readonly cause: Undefined;
}

/** The pieces and the gaps cover a domain. A piece has no value where one of its divisors is 0. */
export interface Evaluation {
  readonly pieces: Piece[];
  readonly gaps: readonly Gap[];
  /** The selection rules that were met on the way. */
  readonly rules: readonly Constraint[];
}

/** A symbol at concrete arguments, as a sum of no term or one. */
export function concreteValue(definition: SymbolDefinition, args: readonly LinearForm[]): Term[] | undefined {
  if (definition.isDerivedOnly || !args.every((form) => form.isConstant)) return undefined;
  if (args.some((form) => form.denominator > 2)) return [];
  const coefficient = definition.exact(args.map((form) => 2 * form.value));
  return coefficient.isZero ? [] : [term({ coefficient })];
}

export function scalePieces(pieces: readonly Piece[], factor: Term): Piece[] {
  return pieces.map(({ domain, terms }) => {
    const own = restrictTerm(factor, domain);
    return {
      domain,
      terms: canonicalSum(
        terms.map((value) => multiplyTerms(own, value)),
        domain,
      ),
    };
  });
}

/** Selection rules outside which an expression is 0 or has no value. */
export function supportOf(value: Expression): readonly Constraint[] {
  if (value.type === "symbol") return (value.support ??= constraintsOf(value.definition.rules(value.args)));
  if (value.type === "product") return value.operands.flatMap(supportOf);
  if (value.type === "power") {
    const [base, exponent] = value.operands;
    return exponent.type === "linear" && exponent.form.isConstant && !exponent.form.isZero ? supportOf(base) : [];
  }
  if (value.type === "abs") return supportOf(value.operands[0]);
  if (value.type !== "sum") return [];
  const [first, ...others] = value.operands.map(supportOf);
  const domains = first.length > 0 ? others.flatMap((support) => Domain.of(support) ?? []) : [];
  return first.filter((constraint) => domains.every((domain) => domain.implies(constraint)));
}

/** Brings an expression to a sum of terms on one domain, or asks for the domain to be split. */
class Evaluator {
  /** A symbol that splits a domain has already been derived on the parts. */
  private readonly derived = new Map<Domain, Map<SymbolCall, readonly Term[]>>();

  summands = 0;
  /** What has been divided by; it may since have cancelled. */
  divisors: Term[] = [];
  readonly rules = new Set<readonly Constraint[]>();

  /** Whether a selection rule makes the expression 0, whatever else stands beside the symbol. */
  private vanishes(value: Expression, domain: Domain): boolean {
    const isZero = (operand: Expression) => this.vanishes(operand, domain);
    switch (value.type) {
      case "symbol": {
        const args = value.args.map((form) => domain.reduce(form));
        if (args.every((form) => form.isConstant) && this.symbol(value, domain).length > 0) return false;
        this.rules.add(supportOf(value));
        return !decide(supportOf(value), domain);
      }
      case "product":
        return !this.dividesByZero(value, domain) && value.operands.some(isZero);
      case "power":
        return exponentSign(value) > 0 && isZero(value.operands[0]);
      case "sum":
      case "abs":
      case "min":
      case "max":
        return value.operands.every(isZero);
      default:
        return false;
    }
  }

  private dividesByZero(value: Expression, domain: Domain): boolean {
    return (value.type === "product" ? value.operands : [value]).some(
      (factor) => factor.type === "power" && exponentSign(factor) < 0 && this.vanishes(factor.operands[0], domain),
    );
  }

  /** Settles which symbols a selection rule makes 0 before any is derived, so that splitting wastes little work. */
  settle(value: Expression, domain: Domain): void {
    if (this.vanishes(value, domain) || !("operands" in value) || value.type === "summation") return;
    if (!this.dividesByZero(value, domain)) value.operands.forEach((operand) => this.settle(operand, domain));
  }

  private symbol(node: SymbolCall, domain: Domain): readonly Term[] {
    const known = this.derived.get(domain)?.get(node);
    if (known) return known;
    const concrete = concreteValue(
      node.definition,
      node.args.map((form) => domain.reduce(form)),
    );
    const pieces = concrete ? [{ domain, terms: concrete }] : node.definition.derive(node.args, domain);
    for (const piece of pieces) {
      const part = pieces.length === 1 ? domain : piece.domain;
      this.derived.set(part, (this.derived.get(part) ?? new Map<SymbolCall, readonly Term[]>()).set(node, piece.terms));
    }
    if (pieces.length !== 1) throw new Split(pieces.map((piece) => piece.domain));
    return pieces[0].terms;
  }

  canonical(value: Expression, domain: Domain): readonly Term[] {
    const terms = this.terms(value, domain);
    return value.type === "symbol" || value.type === "sum" ? terms : canonicalSum(terms, domain);
  }

  private terms(value: Expression, domain: Domain): readonly Term[] {
    // A symbol that is 0 makes a product 0 even where its phase or weight has no value.
    if (this.vanishes(value, domain)) return [];
    if (this.dividesByZero(value, domain)) throw new Undefined("Division by zero.");
    switch (value.type) {
      case "number":
        return value.value.isZero ? [] : [term({ coefficient: value.value })];
      case "linear": {
        const form = domain.reduce(value.form);
        return form.isZero ? [] : [term({ linears: powers([form], 1) })];
      }
      case "symbol":
        return this.symbol(value, domain);
      case "sum":
        return canonicalSum(
          value.operands.flatMap((operand) => this.finite(operand, domain)),
          domain,
        );
      case "product":
        return this.product(value.operands, domain);
      case "power":
        return this.power(value.operands[0], this.linear(value.operands[1], "An exponent", domain), domain);
      case "abs":
        return absoluteValue(canonicalSum(this.finite(value.operands[0], domain), domain), domain);
      case "min":
      case "max": {
        const isAbove = (a: Expression, b: Expression) =>
          isNonNegative(canonicalSum(this.finite(difference(a, b), domain), domain), domain);
        const isBetter = value.type === "max" ? isAbove : (a: Expression, b: Expression) => isAbove(b, a);
        return this.finite(
          value.operands.reduce((best, other) => (isBetter(best, other) ? best : other)),
          domain,
        );
      }
      case "summation": {
        const [from, to] = value.operands.slice(1).map((bound) => this.linear(bound, "A bound of a sum", domain));
        const span = to.minus(from);
        if (!span.isConstant) throw new NoCanonicalForm("The bounds of a sum must differ by a number.");
        if ((this.summands += Math.max(0, span.value)) > MAX_SUMMANDS) {
          throw new TooLarge(`The sums have more than ${MAX_SUMMANDS} terms.`);
        }
        const written: Expression = { type: "sum", operands: summands(value, from, span) };
        this.settle(written, domain);
        return this.terms(written, domain);
      }
      case "factorial": {
        const argument = this.linear(value.operands[0], "The argument of a factorial", domain);
        if (!decide([integer(argument)], domain)) throw new Undefined("The argument of a factorial is not an integer.");
        if (!decide([nonNegative(argument)], domain)) throw new Pole("The argument of a factorial is negative.");
        return [term({ factorials: powers([argument], 1) })];
      }
    }
  }

  /** As `terms`, where a pole cannot be cancelled further out. */
  private finite(value: Expression, domain: Domain): readonly Term[] {
    try {
      return this.terms(value, domain);
    } catch (error) {
      throw error instanceof Pole ? new Undefined(error.message) : error;
    }
  }

  private product(factors: readonly Expression[], domain: Domain): readonly Term[] {
    let total: readonly Term[] = [ONE];
    let pole: Pole | undefined;
    for (const factor of factors) {
      try {
        total = multiplySums(total, this.terms(factor, domain), domain);
      } catch (error) {
        if (!(error instanceof Pole)) throw error;
        pole = error;
      }
    }
    if (pole) throw total.length === 0 ? new Undefined(pole.message) : pole;
    return total;
  }

  linear(value: Expression, role: string, domain: Domain): LinearForm {
    if (value.type === "linear") return domain.reduce(value.form);
    return formOfTerms(canonicalSum(this.finite(value, domain), domain), role);
  }

  private power(base: Expression, exponent: LinearForm, domain: Domain): readonly Term[] {
    let terms: readonly Term[];
    try {
      terms = this.canonical(base, domain);
    } catch (error) {
      if (error instanceof Pole && exponent.isConstant && exponent.value < 0) return [];
      throw error;
    }
    const size = terms.length === 1 && isNumber(terms[0]) ? terms[0].coefficient : undefined;
    if (size?.negated().equals(ONE.coefficient)) {
      if (!decide([integer(exponent)], domain)) throw new Undefined("The exponent of -1 is not an integer.");
      return [term({ phase: exponent })];
    }
    if (!exponent.isConstant) throw new NoCanonicalForm("Only -1 can be raised to a power with a variable in it.");
    if (exponent.denominator > 2) throw new NoCanonicalForm("An exponent must be an integer or a half-integer.");
    if (exponent.value < 0 && !terms.every(isNumber)) {
      this.divisors.push(terms.length === 1 ? terms[0] : term({ opaque: powers([{ type: "bracket", terms }], 1) }));
    }
    return raiseSum(exponent.denominator === 2 ? squareRootOf(terms, domain) : terms, exponent.constant, domain);
  }
}

/** A canonical sum as a linear form. `role` names it in the error if it is none. */
export function formOfTerms(terms: readonly Term[], role: string): LinearForm {
  const forms = terms.map((part) => {
    const [factor = { base: LinearForm.number(1), exponent: 1 }, ...others] = part.linears;
    if (factor.exponent !== 1 || !part.coefficient.isRational || !isNumber({ ...part, linears: others })) {
      throw new NoCanonicalForm(`${role} must be linear in the variables, with rational coefficients.`);
    }
    const { numerator, denominator } = part.coefficient;
    return factor.base.scaled(checkSafe(Number(numerator)), checkSafe(Number(denominator)));
  });
  return LinearForm.sum(forms);
}

function exponentSign({ operands }: Extract<Expression, { type: "power" }>): number {
  return operands[1].type === "linear" && operands[1].form.isConstant ? Math.sign(operands[1].form.constant) : 0;
}

/** The expression in canonical form on each part of a domain, and the parts on which it has no value. */
export function evaluateOn(value: Expression, domain: Domain): Evaluation {
  const evaluator = new Evaluator();
  const pieces: Piece[] = [];
  const gaps: Gap[] = [];
  let parts = 0;
  const visit = (part: Domain): void => {
    if (++parts > MAX_PARTS) throw new TooLarge(`The expression falls into more than ${MAX_PARTS} cases.`);
    try {
      evaluator.divisors = [];
      evaluator.settle(value, part);
      pieces.push({ domain: part, terms: evaluator.canonical(value, part), divisors: evaluator.divisors });
    } catch (error) {
      if (error instanceof Split) error.parts.forEach(visit);
      else if (error instanceof Undefined) gaps.push({ domain: part, cause: error });
      else throw error;
    }
  };
  metered(() => visit(domain));
  return { pieces, gaps, rules: [...evaluator.rules].flat() };
}

/** The same, with the factors that can be 0 as the divisors of each piece. */
export function evaluateWithExclusions(value: Expression, domain: Domain): Evaluation {
  const evaluation = evaluateOn(value, domain);
  return { ...evaluation, pieces: evaluation.pieces.map((piece) => ({ ...piece, divisors: exclusionsOf(piece) })) };
}

/** For an expression that has a value on the whole domain. */
export function derivePieces(value: Expression, domain: Domain): Piece[] {
  const { pieces, gaps } = evaluateOn(value, domain);
  if (gaps.length > 0) throw gaps[0].cause;
  return pieces;
}

/** The value of an expression without variables, as a canonical sum of radicals. `tally` counts the terms of its sums. */
export function exactValue(value: Expression, tally = { summands: 0 }): Radical[] {
  const evaluator = new Evaluator();
  try {
    const terms =
      (value.type === "symbol" && concreteValue(value.definition, value.args)) ||
      metered(() => evaluator.canonical(value, Domain.ALL));
    return terms.map(({ coefficient }) => coefficient);
  } finally {
    tally.summands += evaluator.summands;
  }
}

/** The expression as a linear form, if it is one at all points. */
export function linearFormOf(value: Expression): LinearForm | undefined {
  if (value.type === "linear") return value.form;
  try {
    const evaluator = new Evaluator();
    const form = evaluator.linear(value, "It", Domain.ALL);
    return exclusionsOf({ domain: Domain.ALL, terms: [], divisors: evaluator.divisors }).length > 0 ? undefined : form;
  } catch (error) {
    if (error instanceof Split || error instanceof NoCanonicalForm) return undefined;
    throw error;
  }
}
