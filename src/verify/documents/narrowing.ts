// Two sides are compared where the selection rules allow the call. A slip in a symbol can shrink that region until the
// equation is true on it: with a for α, C(a a, b β; a+b α+β) is allowed only at α = a, where the general formula holds.
import { certainIn } from "../../input/conditions/assumptions.js";
import { WignerError } from "../../numeric/errors.js";
import { metered } from "../../numeric/work-limits.js";
import { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { Domain, zero } from "../../symbolic/domain/domain.js";
import { supportOf } from "../../symbolic/expression/evaluator.js";
import { constantsOf, variablesOf } from "../../symbolic/expression/expression.js";
import { scopeOfComparison } from "../comparison-domain.js";
import { describePoint, verifyBySampling } from "../verify.js";
import { attempt, type Claim, namesInSymbols, partsOf, symbolsIn, writeForm } from "./claim.js";

/** Points, and work, for the comparison in the other direction. */
const [REVERSE_POINTS, REVERSE_WORK] = [15, 1e8];

/** With more, the search for points takes longer than the proof. */
const MAX_REVERSE_VARIABLES = 10;

/** Undefined if the rules allow the call nowhere. */
export function domainOf(claim: Claim): Domain | undefined {
  const { domain } = scopeOfComparison(claim.call, constantsOf(claim.call), certainIn(claim.assumptions));
  const everywhere = Domain.of(certainIn(claim.assumptions));
  const isUnbounded =
    everywhere && variablesOf(claim.call).length > 0 && domain.constraints.every((own) => everywhere.implies(own));
  return Domain.of([...supportOf(claim.call), ...certainIn(claim.assumptions)]) &&
    !(isUnbounded && claim.assumptions.length === 0)
    ? domain
    : undefined;
}

/** The equations that the rules force, and that the print does not lead a reader to expect. */
export function hiddenEquations(claim: Claim, domain: Domain): LinearForm[] {
  if (claim.formulaText === "0") return [];
  const deltas = [claim.call, claim.formula]
    .flatMap(partsOf)
    .flatMap((part) => (part.type === "symbol" && part.definition.name === "delta" ? supportOf(part) : []));
  const stated = Domain.of([
    ...deltas.filter(({ is }) => is === "zero"),
    ...supportOf(claim.formula),
    ...certainIn(claim.assumptions),
  ]);
  const used = symbolsIn(claim.formula).length === 0 ? variablesOf(claim.formula) : [];
  // That three projections add up goes without saying, unless a closed form lacks one of them.
  return domain.equations.filter(
    (form) =>
      stated &&
      !stated.implies(zero(form)) &&
      (form.names.length <= 2 || (used.length > 0 && form.names.some((name) => !used.includes(name)))),
  );
}

function writeEquation(form: LinearForm): string {
  const name = form.names[form.names.length - 1];
  return `${name} = ${writeForm(LinearForm.variable(name).minus(form.scaled(form.denominator, form.coefficientOf(name))))}`;
}

/** With symbols on both sides, the formula may be allowed where the call is not. */
function beyondTheCall(claim: Claim): string[] {
  const [variables, inFormula] = [variablesOf(claim.call), namesInSymbols(claim.formula)];
  // A variable that is in none of its symbols is surely meant to be as the call allows.
  if (
    inFormula.length === 0 ||
    variables.length > MAX_REVERSE_VARIABLES ||
    variables.some((name) => !inFormula.includes(name))
  )
    return [];
  const options = { skipsGaps: true, size: REVERSE_POINTS };
  const verdict = attempt(() =>
    metered(() => verifyBySampling(claim.formula, claim.call, claim.assumptions, options), REVERSE_WORK),
  );
  if (verdict instanceof WignerError || verdict?.verdict !== "different" || verdict.formulaValue !== "0") return [];
  return [
    `It holds only where the selection rules allow the first side. At ${describePoint(verdict.at)}, that is 0 and the other is ${verdict.symbolValue}.`,
  ];
}

/** For a claim that holds: why that may mean less than it seems to. */
export function narrowingOf(claim: Claim): string[] {
  const domain = domainOf(claim);
  if (!domain)
    return claim.formulaText === "0" ? [] : ["The selection rules allow the symbol nowhere, so both sides are 0."];
  const hidden = hiddenEquations(claim, domain);
  if (hidden.length === 0) return beyondTheCall(claim);
  return [
    `It was compared only at ${hidden.map(writeEquation).join(", ")}, which the selection rules force and the equation does not state.`,
  ];
}
