// Where a formula is compared with a call: wherever the selection rules allow one of its terms, even if the terms
// cancel there. The index of a sum joins the variables, and is projected out at the end. For Σ (j j 0; m -m 0)² over
// m = -j … j, that leaves j >= 0.
import { WignerError } from "../numeric/errors.js";
import { LinearForm, type Substitution } from "../symbolic/algebra/linear-form.js";
import { type Constraint, Domain, integer, nonNegative } from "../symbolic/domain/domain.js";
import { contains, facesAcross, hull, stripSlices } from "../symbolic/domain/hull.js";
import { project, type Projection } from "../symbolic/domain/projection.js";
import { evaluateOn, type Evaluation, formOfTerms, supportOf } from "../symbolic/expression/evaluator.js";
import { type Expression, hasSum, hasSymbol, substitute } from "../symbolic/expression/expression.js";
import { mergeCases } from "../symbolic/expression/merge-pieces.js";
import { ifCanonical } from "../symbolic/symbolic-errors.js";
import { ONE, type Piece } from "../symbolic/terms/term.js";
import { equationsOf } from "./points.js";

/** Past this many parts, the region is only known to lie in their hull, and each point is tested by itself. */
const MAX_PARTS = 300;

export interface Scope {
  /** Holds all the parts. */
  readonly domain: Domain;
  /** They may overlap. Together they hold every point of the comparison, and nearly always no other. */
  readonly parts: readonly Domain[];
  /** Where `parts` hold too much: the same with the indices of the call's sums as further variables. */
  readonly extended?: readonly Domain[];
  readonly includes: (point: Substitution) => boolean;
}

/** Leaves out each domain that another holds. */
function largest(domains: readonly Domain[]): Domain[] {
  return domains.reduce<Domain[]>(
    (kept, domain) =>
      kept.some((other) => contains(other, domain))
        ? kept
        : [...kept.filter((other) => !contains(domain, other)), domain],
    [],
  );
}

class AllowedTerms {
  /** No variable of a user's can have these names. */
  readonly indices: string[] = [];
  readonly rules: Constraint[] = [];
  /** Whether a part holds points at which no term is allowed. */
  isLoose = false;

  /** The parts of `outer`, extended by the indices of sums, on which the selection rules allow some term. */
  of(value: Expression, outer: Domain): Domain[] {
    if (!hasSymbol(value) && !hasSum(value)) return [outer];
    switch (value.type) {
      case "symbol": {
        this.rules.push(...supportOf(value));
        const domain = outer.and(supportOf(value));
        // The books print (a b c; 0 0 0) for even a+b+c alone.
        const even =
          domain && value.definition.selfPhases?.(value.args, domain).map((phase) => integer(phase.scaled(1, 2)));
        return domain ? [(even?.length && domain.and(even)) || domain] : [];
      }
      case "product":
        return value.operands.reduce(
          (parts, factor) =>
            this.few(
              parts.flatMap((part) => this.of(factor, part)),
              outer,
            ),
          [outer],
        );
      case "power": {
        const [base, exponent] = value.operands;
        return exponent.type === "linear" && exponent.form.isConstant && !exponent.form.isZero
          ? this.of(base, outer)
          : [outer];
      }
      case "summation":
        return this.ofSummation(value, outer);
      case "sum":
      case "abs":
      case "min":
      case "max":
        return this.few(
          value.operands.flatMap((term) => this.of(term, outer)),
          outer,
        );
      default:
        return [outer];
    }
  }

  private few(parts: readonly Domain[], outer: Domain): Domain[] {
    if (parts.length <= MAX_PARTS) return largest(parts);
    this.isLoose = true;
    return [hull(parts, outer)];
  }

  private ofSummation(
    { index: name, operands, isComplete }: Extract<Expression, { type: "summation" }>,
    outer: Domain,
  ): Domain[] {
    const index = LinearForm.variable(`#${this.indices.length}`);
    this.indices.push(index.names[0]);
    const [body, from, to] = operands;
    const bounded = (parts: readonly Domain[], bound: Expression, isLower: boolean) =>
      parts.flatMap((part) => {
        const within = ifCanonical(() =>
          evaluateOn(bound, part).pieces.flatMap(({ domain, terms }) => {
            const above = index.minus(formOfTerms(terms, "A bound"));
            return domain.and(isLower ? [nonNegative(above), integer(above)] : [nonNegative(above.negated())]) ?? [];
          }),
        );
        if (!within) this.isLoose = true;
        return within ?? [part];
      });
    const terms = this.of(substitute(body, new Map([[name, index]])), outer);
    return isComplete ? terms : this.few(bounded(bounded(terms, from, true), to, false), outer);
  }
}

/** Where a shadow is not exact, those of the steps of a short range may be. */
function shadowsOf(domain: Domain, indices: readonly string[], depth = indices.length): Projection[] {
  const shadow = project(domain, indices);
  const slices = shadow?.isExact === false && depth > 0 && stripSlices(domain);
  return slices ? slices.flatMap((slice) => shadowsOf(slice, indices, depth - 1)) : shadow ? [shadow] : [];
}

/** The last scope of each call. The check of a document asks for it several times. */
const scopes = new WeakMap<Expression, { key: string; scope: Scope }>();

/** A call that is allowed nowhere is compared wherever the assumptions hold. */
export function scopeOfComparison(
  value: Expression,
  constants: readonly string[],
  assumptions: readonly Constraint[],
): Scope {
  const key = [...constants, ...assumptions.map(({ is, form }) => `${is} ${form.key}`)].join(";");
  const known = scopes.get(value);
  const scope = known?.key === key ? known.scope : scopeOf(value, constants, assumptions);
  scopes.set(value, { key, scope });
  return scope;
}

function scopeOf(value: Expression, constants: readonly string[], assumptions: readonly Constraint[]): Scope {
  const everywhere = Domain.over(constants).and(assumptions);
  if (!everywhere) throw new WignerError("The assumptions contradict each other.");
  const allowed = new AllowedTerms();
  const extended = allowed.of(value, everywhere);
  const shadows = extended.flatMap((part) => shadowsOf(part, allowed.indices));
  const parts = largest(shadows.map(({ domain }) => domain));
  if (parts.length === 0) return { domain: everywhere, parts: [everywhere], includes: () => true };
  const faces = allowed.rules.filter(({ form }) => !form.names.some((name) => allowed.indices.includes(name)));
  const isWhole = parts.length === 1 && shadows.every(({ isExact }) => isExact);
  return {
    domain: parts.length === 1 ? parts[0] : hull(parts, everywhere, [...faces, ...facesAcross(parts)]),
    parts,
    extended: shadows.every(({ isExact }) => isExact) ? undefined : extended,
    includes: (point) =>
      (isWhole || extended.some((part) => part.and(equationsOf(point)))) &&
      (!allowed.isLoose || new AllowedTerms().of(substitute(value, point), Domain.ALL).length > 0),
  };
}

/** A domain and exclusions that hold the points at which the call has a value, and if possible no others. */
export function whereValued(evaluation: Evaluation, outer: Domain): Piece {
  const pieces = evaluation.pieces.map((piece) => ({ ...piece, terms: [ONE] }));
  const isAlwaysValued = evaluation.gaps.length === 0 && pieces.every(({ divisors }) => !divisors?.length);
  if (isAlwaysValued) return { domain: outer, terms: [] };
  const { domain, cases } = mergeCases(pieces, { ...evaluation, pieces }, outer);
  return cases.length === 1 ? cases[0] : { domain, terms: [] };
}
