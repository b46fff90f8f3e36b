// Proves identities between symbols and sums of them. Both sides are reduced to their normal form as graphs, and equal
// graphs cancel. In what is left, short sums are written out and closed forms put in. What is left then must be a
// recursion relation. Each step is an identity at every point, so a failure proves nothing, and a success everything.
import { LinearForm } from "../symbolic/algebra/linear-form.js";
import { type Domain, zero } from "../symbolic/domain/domain.js";
import { contains, stripSlices } from "../symbolic/domain/hull.js";
import { evaluateOn, evaluateWithExclusions, supportOf } from "../symbolic/expression/evaluator.js";
import { planeOf } from "../symbolic/expression/exclusions.js";
import { type Expression, negative, product, variablesOf } from "../symbolic/expression/expression.js";
import { TooLarge } from "../numeric/errors.js";
import { telescopes } from "../symbolic/symbols/telescoping.js";
import { isClosed } from "../symbolic/terms/term.js";
import type { Diagram } from "../recoupling/diagrams/diagram.js";
import { constraintsOfSum, substituteSum, type SymbolSum } from "../recoupling/formula/symbol-sum.js";
import { Rewriter } from "../recoupling/simplify/rewriter.js";
import { shortestSum } from "../recoupling/simplify/short-sums.js";
import { numberOf } from "../recoupling/sums/coefficients.js";
import { expand, writtenFactors } from "../recoupling/sums/expand.js";
import { sortedFactors } from "../recoupling/sums/factors.js";

/** Cases of one closed form, terms that are written out, and strips that are taken step by step. */
const [MAX_CASES, MAX_TERMS, MAX_SLICES] = [200, 600, 600];

/** The parts of a domain, extended by the sum's indices, on which one of its allowed terms has no value. */
function gapsOf(typed: SymbolSum, domain: Domain): Domain[] {
  // No variable of a user's can have such a name.
  const sum = substituteSum(typed, new Map(typed.indices.map((index) => [index, LinearForm.variable(`#${index}`)])));
  const constraints = constraintsOfSum(sum);
  const factors = writtenFactors(sortedFactors(sum, constraints));
  const allowed = factors.length > 0 && domain.and(constraints);
  if (!allowed) return [];
  const { pieces, gaps } = evaluateWithExclusions(factors.reduce(product, numberOf(1)), allowed);
  const poles = pieces.flatMap((piece) =>
    (piece.divisors ?? []).flatMap((divisor) => {
      const plane = planeOf(divisor);
      return (plane ? piece.domain.and([zero(plane)]) : piece.domain) ?? [];
    }),
  );
  return [...gaps.map((gap) => gap.domain), ...poles];
}

class Prover {
  private terms = 0;
  private slices = 0;

  constructor(
    private readonly rewriter: Rewriter,
    private readonly call: readonly Diagram[],
  ) {}

  callHasNoValue(domain: Domain): boolean {
    return evaluateOn(this.rewriter.total(this.call, { cases: 0 }), domain).pieces.length === 0;
  }

  /** Whether the diagrams add up to 0 wherever the call has a value. */
  cancels(diagrams: readonly Diagram[], domain: Domain): boolean {
    const rest = this.uncancelled(diagrams, domain);
    if (rest.length === 0) return true;
    const written = this.uncancelled(
      rest.flatMap((diagram) => this.writtenOut(diagram, domain)),
      domain,
    );
    return this.isZero(this.rewriter.total(written, { cases: MAX_CASES }), domain);
  }

  /** Diagrams with the same support are added on it alone, which spares the split of all that lies outside. */
  private uncancelled(diagrams: readonly Diagram[], domain: Domain): Diagram[] {
    const groups: { support: Domain; members: Diagram[] }[] = [];
    for (const diagram of diagrams) {
      const support = this.supportOn(diagram, domain);
      const group = support && groups.find((own) => contains(own.support, support) && contains(support, own.support));
      if (group) group.members.push(diagram);
      else if (support) groups.push({ support, members: [diagram] });
    }
    return groups.flatMap(({ support, members }) => {
      if (members.length === 1) return members;
      const { pieces, gaps } = evaluateOn(this.rewriter.total(members, { cases: 0 }), support);
      return gaps.length === 0 && pieces.every(({ terms }) => terms.length === 0) ? [] : members;
    });
  }

  private supportOn(diagram: Diagram, domain: Domain): Domain | undefined {
    const rules = supportOf(this.rewriter.expressionOf(diagram, { cases: 0 }));
    return rules.every((rule) => domain.implies(rule)) ? domain : domain.and(rules);
  }

  private writtenOut(diagram: Diagram, domain: Domain): Diagram[] {
    const support = this.supportOn(diagram, domain);
    const short = support && shortestSum(diagram, support, MAX_TERMS);
    if (!short) return support ? [diagram] : [];
    if ((this.terms += short.terms.length) > MAX_TERMS) throw new TooLarge("The sums are too long to write out.");
    return short.terms.flatMap((own) => this.rewriter.reduced(own)).flatMap((own) => this.writtenOut(own, domain));
  }

  private isZero(value: Expression, domain: Domain): boolean {
    const { pieces, gaps } = evaluateOn(value, domain);
    return (
      gaps.every((gap) => this.callHasNoValue(gap.domain)) &&
      pieces.every((piece) => {
        if (piece.terms.length === 0 || (!isClosed(piece.terms) && telescopes(piece.terms, piece.domain))) return true;
        const slices = stripSlices(piece.domain);
        return (
          slices && (this.slices += slices.length) <= MAX_SLICES && slices.every((slice) => this.isZero(value, slice))
        );
      })
    );
  }
}

/** Whether the formula has the call's value wherever that has one, on all the domains. They name their constants. */
export function provesIdentity(call: Expression, formula: Expression, domains: readonly Domain[]): boolean {
  const rewriter = new Rewriter(variablesOf(call), domains[0].reals);
  const [left, right] = [call, negative(formula)].map(expand);
  const [own, opposite] = [left, right].map((sums) => sums.flatMap((sum) => rewriter.reduced(sum)));
  const prover = new Prover(rewriter, own);
  return domains.every(
    (domain) =>
      prover.cancels([...own, ...opposite], domain) &&
      right.every((sum) => gapsOf(sum, domain).every((gap) => prover.callHasNoValue(gap))),
  );
}
