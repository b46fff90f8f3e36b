import { type Domain, zero } from "../symbolic/domain/domain.js";
import { stripSlices } from "../symbolic/domain/hull.js";
import { evaluateWithExclusions } from "../symbolic/expression/evaluator.js";
import { exclusionsOn, planeOf, rulesOut } from "../symbolic/expression/exclusions.js";
import type { Expression } from "../symbolic/expression/expression.js";
import { NoCanonicalForm } from "../symbolic/symbolic-errors.js";
import { restrictTerm } from "../symbolic/terms/restrict.js";
import { canonicalSum } from "../symbolic/terms/term-sum.js";
import { isClosed, negateTerm, type Piece } from "../symbolic/terms/term.js";
import type { Scope } from "./comparison-domain.js";

/** Parts of the domain that one proof may look at. */
const MAX_PARTS = 2000;
/** Planes of zeros that are cut out of a part; each can double the parts. */
const MAX_PLANES = 4;

/** A piece less the planes on which its term is 0, where a search for a counterexample would be wasted. */
function awayFromZeros({ domain, terms }: Piece): Domain[] {
  const planes =
    terms.length > 1 ? [] : terms[0].linears.filter(({ base }) => domain.canVanish(base)).slice(0, MAX_PLANES);
  return planes.reduce((parts, { base }) => parts.flatMap((part) => part.without([zero(base)])), [domain]);
}

/**
 * The parts of the scope on which the call, given with its pieces, has a value, and the formula is not shown to have
 * the same. Throws NoCanonicalForm where that cannot be told.
 */
export function doubtfulParts(call: Expression, pieces: readonly Piece[], formula: Expression, scope: Scope): Domain[] {
  let budget = MAX_PARTS;
  const inScope = (domain: Domain): Domain[] =>
    scope.parts.length === 1 ? [domain] : scope.parts.flatMap((part) => domain.and(part.constraints) ?? []);
  const afresh = (domain: Domain) => evaluateWithExclusions(call, domain).pieces.flatMap(compare);

  function compare({ domain: whole, terms: expected, divisors: poles = [] }: Piece): Domain[] {
    const matters = (domain: Domain) => exclusionsOn(poles, domain) !== undefined && inScope(domain).length > 0;
    if (!matters(whole)) return [];
    const found = evaluateWithExclusions(formula, whole);
    const unequal = found.pieces
      .filter(({ domain }) => matters(domain))
      .flatMap(({ domain, terms, divisors = [] }) => {
        const zeros = divisors
          .filter((divisor) => !rulesOut(poles, [divisor], domain))
          .flatMap((divisor) => {
            const plane = planeOf(divisor);
            if (!plane) throw new NoCanonicalForm("A denominator does not split into linear factors.");
            return domain.and([zero(plane)]) ?? [];
          });
        const gap = canonicalSum(
          [...expected.map((value) => restrictTerm(value, domain)), ...terms.map(negateTerm)],
          domain,
        );
        if (gap.length === 0) return zeros;
        if (!isClosed(gap)) {
          // On a smaller domain, a symbol may have a closed form, or another sum.
          if (domain !== whole && budget-- > 0) return afresh(domain);
          throw new NoCanonicalForm("The symbol has no closed form.");
        }
        const slices = stripSlices(domain);
        return slices && (budget -= slices.length) >= 0
          ? slices.flatMap(afresh)
          : [...zeros, ...awayFromZeros({ domain, terms: gap })];
      });
    return [...found.gaps.map(({ domain }) => domain), ...unequal].filter(matters);
  }

  return pieces.flatMap(compare).flatMap(inScope);
}
