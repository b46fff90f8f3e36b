import type { Constraint } from "../../symbolic/domain/domain.js";
import { modulo, smallGcd } from "../../symbolic/algebra/int.js";
import { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { apply, type Condition, linear, type Node, type Relation } from "./display-tree.js";
import { isBackward, momentumFirst, type Projections } from "./projections.js";

const comparison = (relation: Relation, ...sides: Node[]): Condition => ({ type: "comparison", relation, sides });

export const formsThatAre = (is: Constraint["is"], constraints: readonly Constraint[]): LinearForm[] =>
  constraints.flatMap((constraint) => (constraint.is === is ? [constraint.form] : []));

/** The multiple of a form whose variables have integer coefficients without a common divisor. */
export function normalised(form: LinearForm): LinearForm {
  return form.scaled(form.denominator, form.coefficients.reduce(smallGcd, 0));
}

/** form = left - right, with no negative coefficient on either side, and the constant on the right if it can be. */
function sidesOf(form: LinearForm): [left: LinearForm, right: LinearForm] {
  const left = LinearForm.of(
    form.names,
    form.coefficients.map((value) => Math.max(value, 0)),
    0,
    form.denominator,
  );
  return [left, left.minus(form)];
}

function inequality(form: LinearForm, [less, greater]: readonly Relation[] = ["<=", ">="]): Condition {
  const [left, right] = sidesOf(form);
  if (left.isConstant)
    return comparison(less, linear(right.withoutConstant()), linear(form.minus(form.withoutConstant())));
  if (right.constant >= 0 || right.isConstant) return comparison(greater, linear(left), linear(right));
  return comparison(less, linear(right.withoutConstant()), linear(form.plus(right.withoutConstant())));
}

/** The variable that was solved for stands on the left: e = c+1/2, or m1+m2+m3 = 0. */
export function equation(form: LinearForm, relation: Relation = "=="): Condition {
  const scaled = normalised(form);
  return comparison(
    relation,
    ...sidesOf(scaled.coefficients.some((value) => value > 0) ? scaled : scaled.negated()).map(linear),
  );
}

function congruence(form: LinearForm, projections: Projections): Condition {
  const modulus = form.denominator / smallGcd(form.coefficients.reduce(smallGcd, 0), form.denominator);
  if (modulus > 1 && (form.constant * modulus) % form.denominator === 0) {
    const whole = form.scaled(modulus);
    return {
      type: "congruence",
      value: linear(whole.withoutConstant()),
      modulus,
      remainder: modulo(-whole.constant, modulus),
    };
  }
  // j+m and j-m are integers together, and the books write j-m.
  const isPair = form.coefficients.length === 2 && form.coefficients.every((value) => value === form.denominator);
  const written = isPair ? form.plus(LinearForm.variable(form.names[1]), -2) : form;
  const value = momentumFirst(isBackward(written, projections) ? written.negated() : written, projections);
  return { type: "congruence", value, modulus: 1, remainder: 0 };
}

/** F+G >= 0 and F-G >= 0 as |G| <= F, where that is shorter. */
function asAbsolute(a: LinearForm, b: LinearForm): { inside: LinearForm; bound: LinearForm } | undefined {
  if (a.names.length !== b.names.length || a.names.some((name, i) => name !== b.names[i])) return undefined;
  if (
    a.coefficients.some((value, i) => Math.abs(value) * b.denominator !== Math.abs(b.coefficients[i]) * a.denominator)
  )
    return undefined;
  const bound = a.plus(b).scaled(1, 2);
  const inside = a.minus(bound);
  if (inside.isConstant || bound.coefficients.some((value) => value < 0)) return undefined;
  return inside.constant === 0 || bound.constant === 0
    ? { inside: inside.isUpright ? inside : inside.negated(), bound }
    : undefined;
}

/** Two bounds on one variable, as 1 <= j <= 5. */
function range(a: LinearForm, b: LinearForm): Condition {
  const [lower, upper] = a.isUpright ? [a, b] : [b, a];
  const variable = lower.withoutConstant();
  return comparison("<=", ...[variable.minus(lower), variable, upper.plus(variable)].map(linear));
}

function inequalities(unscaled: readonly LinearForm[]): Condition[] {
  const forms = [...new Map(unscaled.map(normalised).map((form) => [form.key, form])).values()];
  const conditions: Condition[] = [];
  for (let form = forms.shift(); form; form = forms.shift()) {
    const own = form;
    const pairs = forms.map((other) => asAbsolute(own, other));
    const position = pairs.findIndex((pair) => pair !== undefined);
    const pair = pairs[position];
    if (!pair) {
      const opposite = forms.findIndex((other) => own.names.length === 1 && other.plus(own).isConstant);
      conditions.push(opposite < 0 ? inequality(form) : range(form, forms.splice(opposite, 1)[0]));
      continue;
    }
    forms.splice(position, 1);
    const sides = [apply("abs", linear(pair.inside)), linear(pair.bound)];
    const third = forms.findIndex((other) => {
      const upper = other.plus(pair.bound);
      return (
        !pair.bound.isConstant &&
        upper.names.join() === pair.inside.names.join() &&
        upper.coefficients.every((value) => value > 0)
      );
    });
    if (third >= 0) sides.push(linear(forms.splice(third, 1)[0].plus(pair.bound)));
    conditions.push(comparison("<=", ...sides));
  }
  return conditions;
}

/** Constraints as a physicist states them: equations, then ranges and triangles, then what must be an integer. */
export function layOutConstraints(
  constraints: readonly Constraint[],
  print?: { projections: Projections },
): Condition[] {
  // Only a real constant has strict bounds. Programs read plain syntax, which has no sign for them.
  const strict = formsThatAre("positive", constraints);
  return [
    ...formsThatAre("zero", constraints).map((form) => equation(form)),
    ...inequalities([...formsThatAre("nonNegative", constraints), ...(print ? [] : strict)]),
    ...strict.map((form) => (print ? inequality(normalised(form), ["<", ">"]) : equation(form.direction, "!="))),
    ...formsThatAre("integer", constraints).map((form) => congruence(form, print?.projections ?? new Set())),
  ];
}
