import { type Constraint, integer, nonNegative, zero } from "../domain/domain.js";
import { LinearForm } from "../algebra/linear-form.js";

/** A selection rule: where it fails, the symbol is 0. */
export interface Rule {
  readonly constraints: readonly Constraint[];
  /** The rule in words, given a way to write a form. */
  readonly describe: (write: (form: LinearForm) => string) => string;
}

export function triadRules(a: LinearForm, b: LinearForm, c: LinearForm): Rule[] {
  const sum = a.plus(b).plus(c);
  const list = (write: (form: LinearForm) => string) => `(${[a, b, c].map(write).join(", ")})`;
  return [
    {
      constraints: [a, b, c].map((side) => nonNegative(sum.plus(side, -2))),
      describe: (write) => `${list(write)} must form a triangle`,
    },
    { constraints: [integer(sum)], describe: (write) => `the sum of the triad ${list(write)} must be an integer` },
  ];
}

export function projectionRules(j: LinearForm, m: LinearForm): Rule[] {
  return [
    {
      constraints: [nonNegative(j.minus(m)), nonNegative(j.plus(m))],
      describe: (write) => `the projection ${write(m)} must not exceed its momentum ${write(j)} in size`,
    },
    {
      constraints: [integer(j.minus(m))],
      describe: (write) => `the momentum ${write(j)} and its projection ${write(m)} must differ by an integer`,
    },
  ];
}

export function projectionSumRule(projections: readonly LinearForm[]): Rule {
  const sum = LinearForm.sum(projections);
  return {
    constraints: [zero(sum)],
    describe: (write) => `the projections must balance, but are off by ${write(sum)}`,
  };
}

export function integerRule(momentum: LinearForm): Rule {
  return {
    constraints: [integer(momentum)],
    describe: (write) => `the orbital momentum ${write(momentum)} must be an integer`,
  };
}

export function evenSumRule(momenta: readonly LinearForm[]): Rule {
  return {
    constraints: [integer(LinearForm.sum(momenta).scaled(1, 2))],
    describe: (write) => `the sum of (${momenta.map(write).join(", ")}) must be even`,
  };
}

export function equalityRule(a: LinearForm, b: LinearForm): Rule {
  return { constraints: [zero(a.minus(b))], describe: (write) => `${write(a)} and ${write(b)} must be equal` };
}

/** Only an argument with fractions, such as n/2, can miss the half-integers. */
export function halfIntegerRules(args: readonly LinearForm[]): Rule[] {
  return args
    .filter(
      ({ coefficients, denominator }) => denominator > 2 || coefficients.some((value) => value % denominator !== 0),
    )
    .map((form) => ({
      constraints: [integer(form.scaled(2))],
      describe: (write) => `${write(form)} must be an integer or a half-integer`,
    }));
}

export function constraintsOf(rules: readonly Rule[]): Constraint[] {
  return rules.flatMap((rule) => rule.constraints);
}
