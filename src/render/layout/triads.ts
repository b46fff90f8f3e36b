// Conditions as a book states them: |a-b| ≤ c ≤ a+b with a+b+c integer is one triad {a, b, c}.
import { compareForms, LinearForm, namesIn } from "../../symbolic/algebra/linear-form.js";
import { type Constraint, type Domain, integer, nonNegative } from "../../symbolic/domain/domain.js";
import { Lattice } from "../../symbolic/domain/lattice.js";
import { supportOf } from "../../symbolic/expression/evaluator.js";
import type { Expression } from "../../symbolic/expression/expression.js";
import { withinLimits } from "../../symbolic/symbolic-errors.js";
import { formsThatAre, layOutConstraints, normalised } from "./conditions.js";
import { type Condition, linear, symbol } from "./display-tree.js";
import type { Projections } from "./projections.js";

type Forms = readonly LinearForm[];
type Rules = readonly Constraint[];

/** A triad is worth stating if it takes the place of this many inequalities. */
const MIN_REPLACED = 2;

/** Three margins b+c-a, a+c-b and a+b-c, and then their sum as an integer, are the rules of a triad. */
function triadsAmong(rules: Rules): Forms[] {
  return rules.flatMap(({ is, form: total }, i) => {
    const margins = is === "integer" && i >= 3 ? formsThatAre("nonNegative", rules.slice(i - 3, i)) : [];
    if (margins.length < 3 || LinearForm.sum(margins).key !== total.key) return [];
    return [margins.map((margin) => total.minus(margin).scaled(1, 2))];
  });
}

const bySide = (a: LinearForm, b: LinearForm): number =>
  Number(a.isConstant) - Number(b.isConstant) || compareForms(a, b);
const bySides = (a: Forms, b: Forms): number => a.reduce((order, side, i) => order || bySide(side, b[i]), 0);

/** The triads of the symbols in an expression as written, but sorted where a symmetry could put them in any order. */
export function triadsOf(source: Expression): Forms[] {
  if (source.type === "symbol") {
    const triads = triadsAmong(supportOf(source));
    if (!/^w\df$/.test(source.definition.name)) return triads;
    return triads.map((sides) => [...sides].sort(bySide)).sort(bySides);
  }
  return "operands" in source ? source.operands.flatMap(triadsOf) : [];
}

const latticeOf = (integers: Forms, names: readonly string[]): Lattice =>
  integers.reduce((lattice, form) => lattice.where(form) ?? lattice, Lattice.halfIntegers(names));

/** One condition as it is printed: a triad with these sides, or else a single constraint. */
interface Statement {
  readonly sides?: Forms;
  readonly rules: Rules;
}

/** The same constraints, with triads in place of as many as can be. Equations come first, and inequalities last. */
function statementsOf(constraints: Rules, domain: Domain, known: readonly Forms[]): Statement[] {
  const keyOf = (margin: LinearForm) => {
    const form = domain.reduce(margin);
    if (form.isConstant) return "";
    // On the domain's lattice, 2j ≥ 1 may have been tightened to j ≥ 1.
    return normalised(form.names.every((name) => domain.lattice.names.includes(name)) ? domain.unit(form) : form).key;
  };
  const inequalities = formsThatAre("nonNegative", constraints);
  const integers = formsThatAre("integer", constraints);
  const listed = new Set(inequalities.map(keyOf));
  const open = new Set(listed);

  // A sum can leave a triad that none of its symbols had.
  const triples = new Map(inequalities.map(({ names }) => [names.join(), names]));
  const bare = [...triples.values()].flatMap((names) =>
    names.length === 3 ? [names.map((name) => LinearForm.variable(name))] : [],
  );
  const candidates = [...known, ...bare].flatMap((unreduced) => {
    const sides = unreduced.map((side) => domain.reduce(side));
    const total = LinearForm.sum(sides);
    const margins = sides.map((side) => total.plus(side, -2));
    const keys = [...new Set(margins.map(keyOf))];
    // With two equal sides, 0 ≤ k ≤ 2j says more to a reader than {j, j, k}.
    return keys.length === 3 && !keys.includes("") ? [{ sides, total, margins, keys }] : [];
  });
  const holds = (total: LinearForm, margins: Forms) =>
    (domain.isInteger(total) || latticeOf(integers, namesIn([...integers, total])).isInteger(total)) &&
    margins.every((margin) => listed.has(keyOf(margin)) || domain.implies(nonNegative(margin)));
  const chosen = new Set<(typeof candidates)[number]>();
  for (let replaced = 3; replaced >= MIN_REPLACED; replaced--) {
    for (const triad of candidates) {
      if (triad.keys.filter((key) => open.has(key)).length < replaced || !holds(triad.total, triad.margins)) continue;
      chosen.add(triad);
      for (const key of triad.keys) open.delete(key);
    }
  }
  const triads = candidates.filter((triad) => chosen.has(triad));

  const totals = triads.map(({ total }) => total);
  let lattice = totals.length > 0 ? latticeOf(totals, namesIn([...integers, ...totals])) : undefined;
  const otherIntegers = integers.filter((form) => {
    if (lattice?.isInteger(form)) return false;
    lattice = lattice?.where(form);
    return true;
  });
  const single = (constraint: Constraint) => ({ rules: [constraint] });
  return [
    ...constraints.filter(({ is }) => is === "zero" || is === "positive").map(single),
    ...triads.map(({ sides, total, margins }) => ({ sides, rules: [integer(total), ...margins.map(nonNegative)] })),
    ...otherIntegers.map(integer).map(single),
    ...inequalities.flatMap((form) => (open.has(keyOf(form)) ? single(nonNegative(form)) : [])),
  ];
}

/** Without those that hold on each of the `supports` as soon as the statements before them do. */
function beyond(supports: readonly Domain[], statements: readonly Statement[]): Statement[] {
  return statements.filter(({ rules }) => {
    if (supports.every((support) => rules.every((rule) => support.implies(rule)))) return false;
    supports = supports.map((support) => support.and(rules) ?? support);
    return true;
  });
}

/** `constraints` are those that cut out `domain`, or all that there are if the domain is everything. */
export function layOutWithTriads(
  constraints: Rules,
  domain: Domain,
  { triads, projections }: { readonly triads: readonly Forms[]; readonly projections: Projections },
  supports?: () => readonly Domain[],
): Condition[] {
  const all = statementsOf(constraints, domain, triads);
  const needed = (supports && withinLimits(() => beyond(supports(), all))) ?? all;
  return [
    ...layOutConstraints(
      needed.flatMap(({ sides, rules }) => (sides ? [] : rules)),
      { projections },
    ),
    ...needed.flatMap(({ sides }): Condition[] =>
      sides ? [{ type: "triad", value: symbol("triangle", ...sides.map(linear)) }] : [],
    ),
  ];
}
