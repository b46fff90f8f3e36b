// Conditions as a book states them. |a-b| ≤ c ≤ a+b with a+b+c integer is one triad {a, b, c}, and a formula that has
// the factor {a b c; d e f} needs no word about that triad, since the symbol is 0 outside it.
import { avoiding, flatten, rulesOfFactor } from "../../recoupling/formula/symbol-sum.js";
import { LinearForm, namesIn } from "../../symbolic/algebra/linear-form.js";
import { type Constraint, Domain, nonNegative } from "../../symbolic/domain/domain.js";
import { Lattice } from "../../symbolic/domain/lattice.js";
import { supportOf } from "../../symbolic/expression/evaluator.js";
import type { Expression } from "../../symbolic/expression/expression.js";
import { withinLimits } from "../../symbolic/symbolic-errors.js";
import type { Term } from "../../symbolic/terms/term.js";
import { layOutConstraints, normalised } from "./conditions.js";
import { type Condition, linear, symbol } from "./display-tree.js";
import type { Projections } from "./projections.js";

type Triad = readonly LinearForm[];
type Rules = readonly Constraint[];

/** A triad is worth stating if it takes the place of this many inequalities. */
const MIN_REPLACED = 2;
/** Beyond the rules of about ten 6j symbols, what they imply is not worth the search. */
const MAX_RULES = 160;

const formsThatAre = (is: Constraint["is"], constraints: Rules): LinearForm[] =>
  constraints.flatMap((constraint) => (constraint.is === is ? [constraint.form] : []));

const isSamePlane = (a: LinearForm, b: LinearForm): boolean => !a.isConstant && a.direction.key === b.direction.key;

/** Three margins b+c-a, a+c-b and a+b-c, and then their sum as an integer, are the rules of a triad. */
function triadsAmong(rules: Rules): Triad[] {
  return rules.flatMap(({ is, form: total }, i) => {
    const margins = is === "integer" && i >= 3 ? formsThatAre("nonNegative", rules.slice(i - 3, i)) : [];
    if (margins.length < 3 || LinearForm.sum(margins).key !== total.key) return [];
    return [margins.map((margin) => total.minus(margin).scaled(1, 2))];
  });
}

/** The triads of the symbols in an expression, in the order in which they were written. */
export function triadsOf(source: Expression): Triad[] {
  if (source.type === "symbol") return triadsAmong(supportOf(source));
  return "operands" in source ? source.operands.flatMap(triadsOf) : [];
}

/** Where a term is not 0, these rules of its symbols hold. */
function rulesOfTerm({ opaque }: Term): Constraint[] {
  return opaque.flatMap(({ base, exponent }) => {
    if (exponent < 0) return [];
    if (base.type === "summation") return rulesOfTerm(base.body).filter(({ form }) => !form.names.includes(base.index));
    if (base.type !== "bracket") return rulesOfFactor(base);
    const [first, ...others] = base.terms.map(rulesOfTerm);
    return first.filter(({ is, form }) =>
      others.every((rules) => rules.some((rule) => rule.is === is && rule.form.key === form.key)),
    );
  });
}

/** Whether the rules of the symbols under a complete sum imply a constraint, as those of Σ_x {a b x; …} do a ≥ 0. */
function impliedUnderSum(value: Term, variables: readonly string[]): (constraint: Constraint) => boolean {
  if (!value.opaque.some(({ base }) => base.type === "summation" && base.isComplete)) return () => false;
  const { term, limits } = avoiding(flatten(value), variables);
  const rules = rulesOfTerm(term);
  const domain = limits.length === 0 && rules.length <= MAX_RULES ? withinLimits(() => Domain.of(rules)) : undefined;
  return (constraint) => withinLimits(() => domain?.implies(constraint)) ?? false;
}

function latticeOf(integers: readonly LinearForm[], names: readonly string[]): Lattice {
  return integers.reduce((lattice, form) => lattice.where(form) ?? lattice, Lattice.halfIntegers(names));
}

/**
 * `constraints` are those that cut out `domain`, or all that there are if the domain is everything. What the symbols in
 * each of the `terms` say themselves is left out.
 */
export function layOutWithTriads(
  constraints: Rules,
  domain: Domain,
  { triads: known, projections }: { readonly triads: readonly Triad[]; readonly projections: Projections },
  terms: readonly Term[] = [],
): Condition[] {
  const keyOf = (margin: LinearForm) => {
    const form = domain.reduce(margin);
    if (form.isConstant) return "";
    // On the domain's lattice, 2j ≥ 1 may have been tightened to j ≥ 1.
    return normalised(form.names.every((name) => domain.lattice.names.includes(name)) ? domain.unit(form) : form).key;
  };
  const inequalities = formsThatAre("nonNegative", constraints);
  const integers = formsThatAre("integer", constraints);
  const stated = terms.length > 0 ? terms.map(rulesOfTerm) : [[]];
  const statedKeys = stated.map((rules) => new Set(formsThatAre("nonNegative", rules).map(keyOf)));
  const listed = new Set(inequalities.map(keyOf));
  const variables = namesIn(constraints.map(({ form }) => form));
  const implied = terms.length > 0 ? terms.map((value) => impliedUnderSum(value, variables)) : [() => false];
  const isStated = (form: LinearForm) =>
    statedKeys.every((keys, i) => keys.has(keyOf(form)) || implied[i](nonNegative(form)));
  const open = new Set(inequalities.filter((form) => !isStated(form)).map(keyOf));

  // A sum can leave a triad that none of its symbols had.
  const bare = inequalities.flatMap(({ names }) =>
    names.length === 3 ? [names.map((name) => LinearForm.variable(name))] : [],
  );
  let ownLattice: Lattice | undefined;
  const holds = (total: LinearForm, margins: Triad) =>
    (domain.isInteger(total) || (ownLattice ??= latticeOf(integers, namesIn(integers))).isInteger(total)) &&
    margins.every((margin) => listed.has(keyOf(margin)) || domain.implies(nonNegative(margin)));
  const candidates = (open.size < MIN_REPLACED ? [] : [...known, ...bare]).flatMap((unreduced) => {
    const sides = unreduced.map((side) => domain.reduce(side));
    const total = LinearForm.sum(sides);
    const margins = sides.map((side) => total.plus(side, -2));
    const keys = [...new Set(margins.map(keyOf))];
    // With two equal sides, 0 ≤ k ≤ 2j says more to a reader than {j, j, k}.
    return keys.length === 3 && !keys.includes("") ? [{ sides, total, margins, keys }] : [];
  });
  const chosen = new Set<(typeof candidates)[number]>();
  for (let replaced = 3; replaced >= MIN_REPLACED; replaced--) {
    for (const triad of candidates) {
      if (triad.keys.filter((key) => open.has(key)).length < replaced || !holds(triad.total, triad.margins)) continue;
      chosen.add(triad);
      for (const key of triad.keys) open.delete(key);
    }
  }
  const triads = candidates.filter((triad) => chosen.has(triad));

  const given = stated.map((rules) => [...formsThatAre("integer", rules), ...triads.map(({ total }) => total)]);
  const names = namesIn([...integers, ...given.flat()]);
  let lattices = given.some((forms) => forms.length > 0) ? given.map((forms) => latticeOf(forms, names)) : undefined;
  const rest = constraints.filter(({ is, form }) => {
    if (is === "nonNegative") return open.has(keyOf(form));
    if (is === "zero") return !stated.every((rules) => formsThatAre(is, rules).some((own) => isSamePlane(own, form)));
    if (is !== "integer" || !lattices) return true;
    if (lattices.every((lattice, i) => lattice.isInteger(form) || implied[i]({ is, form }))) return false;
    lattices = lattices.map((lattice) => lattice.where(form) ?? lattice);
    return true;
  });
  return [
    ...layOutConstraints(rest, { projections }),
    ...triads.map(({ sides }): Condition => ({ type: "triad", value: symbol("triangle", ...sides.map(linear)) })),
  ];
}
